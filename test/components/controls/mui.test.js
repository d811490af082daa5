import * as mui from '/libraries/mui.js';
import { expect } from 'chai';
import '../../../components/define.ts';
import { bindField } from '../../../index.ts';
import {
  controlContract,
  inputOf,
  stillness,
  typedControl,
} from '../../support/control-contract.js';
import { alerts, click, field, fill, frame, mount, press, until } from '../../support/dom.js';
import { input, page } from '../../support/pages.js';
import { openWith, renderer } from '../../support/react.js';

const {
  React,
  Autocomplete,
  Checkbox,
  MenuItem,
  Radio,
  RadioGroup,
  Select,
  Slider,
  Switch,
  TextField,
} = mui;
const h = React.createElement;
const ABC = ['a', 'b', 'c'];
const FRUITS = ['apple', 'banana', 'cherry'];
const rendering = renderer(mui);

const tick = (type) => ({
  render: rendering(h(type, { name: 'x' })),
  from: false,
  to: true,
  shows: (spot) => spot.querySelector('.Mui-checked') !== null,
  edit: (spot) => click(spot.querySelector('input')),
});

function popup(opener) {
  const options = () => [...document.querySelectorAll('[role=option]')];
  const isOpen = () => options().length > 0;
  async function open(spot) {
    await click(spot.querySelector(opener));
    await stillness(await until(() => options().at(-1)));
  }
  async function edit(spot) {
    await open(spot);
    await click(options().at(-1));
    await until(() => !isOpen());
  }
  return { open, isOpen, edit };
}

const menu = (values, from, to) => ({
  render: rendering(
    h(
      Select,
      { name: 'x', defaultValue: '' },
      ...values.map((value) => h(MenuItem, { value }, value)),
    ),
  ),
  from,
  to,
  shows: (spot) =>
    values.find((value) => String(value) === spot.querySelector('[role=combobox]').textContent),
  cannotBeEmptied: true,
  ...popup('[role=combobox]'),
});

const autocomplete = (properties) =>
  h(Autocomplete, {
    options: FRUITS,
    renderInput: (params) => h(TextField, { ...params, name: 'x' }),
    ...properties,
  });

/** An Autocomplete keeps its value in React's state, where only `bindField` can put it. */
function BoundAutocomplete() {
  const [value, setValue] = React.useState(null);
  const bound = React.useRef(null);
  const ref = React.useCallback((element) => {
    bound.current = bindField(element, 'x', (loaded) => setValue(loaded ?? null));
    return () => bound.current.dispose();
  }, []);
  function onChange(_, next) {
    setValue(next);
    bound.current.set(next);
  }
  return autocomplete({ ref, value, onChange });
}

controlContract('MUI', {
  dialogAttributes: 'without-top-layer',
  required: rendering(h(TextField, { name: 'x', required: true })),
  limited: rendering(
    h(TextField, { name: 'x', type: 'number', slotProps: { htmlInput: { max: 100 } } }),
  ),
  controls: {
    TextField: typedControl(rendering(h(TextField, { name: 'x' })), 'old', 'new'),
    'number TextField': typedControl(
      rendering(h(TextField, { name: 'x', type: 'number' })),
      80,
      443,
    ),
    Checkbox: tick(Checkbox),
    Switch: tick(Switch),
    RadioGroup: {
      render: rendering(h(RadioGroup, { name: 'x' }, ...ABC.map((value) => h(Radio, { value })))),
      from: 'b',
      to: 'c',
      shows: (spot) => spot.querySelector('.Mui-checked input')?.value,
      edit: (spot) => click(spot.querySelector('[value=c]')),
      cannotBeEmptied: true,
    },
    Slider: {
      render: rendering(h(Slider, { name: 'x', defaultValue: 0 })),
      from: 30,
      to: 31,
      shows: (spot) => Number(spot.querySelector('input').ariaValueNow),
      edit(spot) {
        spot.querySelector('input').focus();
        return press('ArrowRight');
      },
    },
    Select: menu(ABC, 'b', 'c'),
    'Select of numbers': menu([1, 2, 3], 2, 3),
    'Autocomplete through bindField': {
      render: rendering(h(BoundAutocomplete)),
      from: 'banana',
      to: 'cherry',
      shows: (spot) => spot.querySelector('input').value,
      ...popup('input'),
    },
  },
});

describe('MUI: an Autocomplete with only a name', () => {
  async function open() {
    const data = { x: 'banana', other: 'old' };
    const content = `<div style="min-height: 200px"></div>${input('other')}`;
    const panel = mount(
      `<tabbed-panel>${page('a', content)}</tabbed-panel>`,
      (element) => (element.data = data),
    );
    const spot = panel.querySelector('div');
    rendering(autocomplete())(spot);
    await frame();
    await frame();
    return { panel, spot, data };
  }

  it('does not open its list on being loaded', async () => {
    await open();
    expect(popup('input').isOpen()).to.equal(false);
  });

  it('keeps its value when another field is edited', async () => {
    const { panel, data } = await open();
    await fill(field(panel, 'other'), 'new');
    await panel.apply();
    expect(data).to.deep.equal({ x: 'banana', other: 'new' });
  });

  it('keeps its value when the user only passes through it', async () => {
    const { panel, spot, data } = await open();
    await click(inputOf(spot));
    await press('Tab');
    await fill(field(panel, 'other'), 'new');
    await panel.apply();
    expect(data).to.deep.equal({ x: 'banana', other: 'new' });
  });

  it('says that it cannot show its value, and keeps that whatever is picked', async () => {
    const { panel, spot, data } = await open();
    await until(() => alerts(panel).includes('useField'));
    await popup('input').edit(spot);
    await panel.apply();
    expect(data.x).to.equal('banana');
  });

  it('saves the option that is picked, where its key has no value', async () => {
    const { panel, spot, errors } = await openWith(rendering(autocomplete()), {});
    await popup('input').edit(spot);
    await panel.apply();
    expect([panel.values, errors]).to.deep.equal([{ x: 'cherry' }, []]);
  });
});

describe('MUI: controls that cannot be given every value', () => {
  const items = ABC.map((value) => h(MenuItem, { value }, value));

  for (const stored of [['a'], ['a', 'b']]) {
    it(`a multiple Select says so, and keeps ${stored}`, async () => {
      const select = h(Select, { name: 'x', multiple: true, defaultValue: [] }, ...items);
      const { panel, spot, errors } = await openWith(rendering(select), { x: [...stored] });
      await until(() => errors.length);
      expect(errors[0].error.message).to.contain('useField');
      await popup('[role=combobox]').open(spot);
      await click(document.querySelector('[role=option]:last-child'));
      await press('Escape');
      await panel.apply();
      expect(panel.values).to.deep.equal({ x: stored });
    });
  }

  const UNEMPTIED = {
    Select: menu(ABC),
    RadioGroup: {
      render: rendering(h(RadioGroup, { name: 'x' }, ...ABC.map((value) => h(Radio, { value })))),
      edit: (spot) => click(spot.querySelector('[value=c]')),
    },
  };

  for (const [name, { render, edit }] of Object.entries(UNEMPTIED)) {
    it(`a ${name} says that it shows a cancelled choice, until that is chosen again`, async () => {
      const { panel, spot, errors } = await openWith(render, {});
      await edit(spot);
      await until(() => panel.dirty);
      panel.cancel();
      await until(() => alerts(panel).includes('shows a value that is not stored'));
      await edit(spot);
      await until(() => alerts(panel) === '');
      await panel.apply();
      expect([panel.values, errors.length]).to.deep.equal([{ x: 'c' }, 1]);
    });
  }

  it('raises no alarm for disabled ticks, a slider that clamps, or options that are to come', async () => {
    const controls = h(
      'div',
      {},
      h(Checkbox, { name: 'tick', disabled: true }),
      h(Slider, { name: 'size', defaultValue: 0 }),
      h(Select, { name: 'later', defaultValue: '' }),
      autocomplete(),
    );
    const data = { tick: true, size: -5, later: 'b', x: 'banana' };
    const { panel, errors } = await openWith(rendering(controls), { ...data });
    // All are judged together, so the Autocomplete's alarm is the last chance for another.
    await until(() => errors.length);
    expect(errors.map(({ error }) => error.message.split(' ')[0])).to.deep.equal(['"x"']);
    await panel.apply();
    expect(panel.values).to.deep.equal(data);
  });
});
