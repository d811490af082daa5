import type { ReactNode } from 'react';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
import { useField } from 'panelwork/react';
import { Host, mount } from './mount.js';

interface Settings {
  proxy: { host: string; user: string };
  servers: { id?: number; url: string; port: number; tls: boolean; weight?: number }[];
}

const data: Settings = {
  proxy: { host: 'gate', user: 'ada' },
  servers: [
    { id: 1, url: 'a', port: 81, tls: true, weight: 10 },
    { id: 2, url: 'b', port: 82, tls: false, weight: 20 },
    { id: 3, url: 'b', port: 82, tls: false, weight: 30 },
  ],
};

function Weight({ name }: { name: string }): ReactNode {
  const { value, set, ref } = useField<number>(name);
  return (
    <button ref={ref} className="weight" onClick={() => set((value ?? 0) + 1)}>
      {value ?? 'No weight'}
    </button>
  );
}

function Servers(): ReactNode {
  const { register, control, reset, watch } = useForm<Settings>({ defaultValues: data });
  const { fields, append, prepend, remove, swap } = useFieldArray({ control, name: 'servers' });
  return (
    <Host data={data} onCancel={() => reset(data)}>
      <input {...register('proxy.host')} />
      {fields.map((field, index) => (
        <p key={field.id}>
          <input {...register(`servers.${index}.url`)} required />
          <input {...register(`servers.${index}.port`, { valueAsNumber: true })} type="number" />
          <Controller
            control={control}
            name={`servers.${index}.tls`}
            render={({ field: { value, ...tick } }) => (
              <input {...tick} type="checkbox" checked={value} />
            )}
          />
          <Weight name={`servers.${index}.weight`} />
          <button id={`remove-${index}`} onClick={() => remove(index)}>
            Remove
          </button>
          {index > 0 && (
            <button id={`up-${index}`} onClick={() => swap(index, index - 1)}>
              Up
            </button>
          )}
        </p>
      ))}
      <button id="add" onClick={() => append({ url: '', port: 80, tls: false })}>
        Add
      </button>
      <button id="add-first" onClick={() => prepend({ url: '', port: 80, tls: false })}>
        Add first
      </button>
      <samp>{watch('proxy.host')}</samp>
    </Host>
  );
}

mount(<Servers />);
