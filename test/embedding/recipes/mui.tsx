import Autocomplete from '@mui/material/Autocomplete';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import { useEffect, type ReactNode } from 'react';
import { useField } from 'panelwork/react';
import { Host, mount } from './mount.js';

function Fruit(): ReactNode {
  const { value, set, setError, ref } = useField<string | null>('fruit');
  useEffect(() => setError(value ? undefined : 'Choose a fruit.'), [value, setError]);
  return (
    <Autocomplete
      ref={ref}
      id="fruit"
      options={['apple', 'banana', 'cherry']}
      value={value ?? null}
      onChange={(_, fruit) => set(fruit)}
      renderInput={(props) => <TextField {...props} label="Fruit" />}
    />
  );
}

function Level(): ReactNode {
  const { value, set, ref } = useField<number>('level');
  return (
    <Select ref={ref} id="level" value={value ?? ''} onChange={({ target }) => set(target.value)}>
      <MenuItem value={2}>Two</MenuItem>
      <MenuItem value={3}>Three</MenuItem>
    </Select>
  );
}

mount(
  <Host data={{ fruit: 'banana', level: 2, note: 'old' }}>
    <input name="note" />
    <Level />
    <Fruit />
  </Host>,
);
