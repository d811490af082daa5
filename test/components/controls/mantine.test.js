import * as mantine from '/libraries/mantine.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { controlContract, stillness, typedControl } from '../../support/control-contract.js';
import { alerts, click, field, fill, press, textOf, until, visible } from '../../support/dom.js';
import { openWith, renderer } from '../../support/react.js';

const { React, MantineProvider, MultiSelect, Radio, Select, Slider, TagsInput, useField } = mantine;
const h = React.createElement;
const rendering = renderer(mantine, (element) => h(MantineProvider, { env: 'test' }, element));
const named = (type, properties) => rendering(h(type, { name: 'x', ...properties }));
const XYZ = ['x', 'y', 'z'];

const pills = (spot) => [...spot.querySelectorAll('.mantine-Pill-label')].map(textOf);

async function pickLast(spot) {
  spot.querySelector('input').focus();
  await press('ArrowDown');
  await click(await stillness(await until(() => visible(document, '[role=option]').at(-1))));
  await press('Tab');
}

/** The controls whose `name` goes to a hidden input. */
const STATEFUL = {
  TagsInput: {
    type: TagsInput,
    empty: [],
    from: ['x', 'y'],
    to: XYZ,
    shows: pills,
    async edit(spot) {
      await click(spot.querySelector('input'));
      await sendKeys({ type: 'z' });
      await press('Enter');
    },
  },
  MultiSelect: {
    type: MultiSelect,
    properties: { data: XYZ },
    empty: [],
    from: ['x', 'y'],
    to: XYZ,
    shows: pills,
    edit: pickLast,
  },
  Select: {
    type: Select,
    properties: { data: XYZ },
    empty: null,
    from: 'x',
    to: 'z',
    shows: (spot) => spot.querySelector('input').value,
    edit: pickLast,
  },
  Slider: {
    type: Slider,
    empty: 0,
    from: 70,
    to: 71,
    shows: (spot) => Number(spot.querySelector('[role=slider]').ariaValueNow),
    edit(spot) {
      spot.querySelector('[role=slider]').focus();
      return press('ArrowRight');
    },
  },
};

function Bound({ type, properties, empty }) {
  const { value, set, ref } = useField('x');
  return h('div', { ref }, h(type, { ...properties, value: value ?? empty, onChange: set }));
}

const tick = (type) => ({
  render: named(type, { label: 'On' }),
  from: false,
  to: true,
  shows: (spot) => spot.querySelector('input').checked,
  edit: (spot) => click(spot.querySelector('input')),
});

const bound = Object.entries(STATEFUL).map(([name, control]) => [
  `${name} through useField`,
  { ...control, render: rendering(h(Bound, control)) },
]);

controlContract('Mantine', {
  required: named(mantine.TextInput, { required: true }),
  limited: named(mantine.TextInput, { type: 'number', max: 100 }),
  controls: {
    TextInput: typedControl(named(mantine.TextInput), 'old', 'new'),
    Textarea: typedControl(named(mantine.Textarea), 'old', 'new'),
    NumberInput: typedControl(named(mantine.NumberInput), 80, 443),
    Checkbox: tick(mantine.Checkbox),
    'Radio.Group': {
      render: named(Radio.Group, { children: XYZ.map((value) => h(Radio, { value, key: value })) }),
      from: 'y',
      to: 'z',
      shows: (spot) => spot.querySelector(':checked')?.value,
      edit: (spot) => click(spot.querySelector('[value=z]')),
      cannotBeEmptied: true,
    },
    ...Object.fromEntries(bound),
  },
});

for (const [name, { type, properties, from, edit }] of Object.entries(STATEFUL)) {
  describe(`Mantine: a ${name} with only a name`, () => {
    const open = () => openWith(named(type, properties), { x: structuredClone(from) });

    it('fails loudly, once, and names the fix', async () => {
      const { panel, errors } = await open();
      await until(() => alerts(panel).includes('"x" cannot show its value'));
      panel.cancel();
      await fill(field(panel, 'other'), 'new');
      expect(errors.map(({ error }) => error.message)).to.deep.equal([alerts(panel)]);
      expect(alerts(panel)).to.contain('useField');
    });

    it('keeps its value whatever the user does, and lets the rest be saved', async () => {
      const { panel, spot } = await open();
      await edit(spot);
      await fill(field(panel, 'other'), 'new');
      expect(await panel.apply()).to.equal(true);
      panel.cancel();
      await edit(spot);
      await panel.apply();
      expect(panel.values).to.deep.equal({ x: from, other: 'new' });
    });
  });
}

describe('Mantine: a control that starts with the stored value', () => {
  it('saves a list as a list, and raises no alarm', async () => {
    const render = named(TagsInput, { defaultValue: ['x', 'y'] });
    const { panel, spot, errors } = await openWith(render, { x: ['x', 'y'] });
    await STATEFUL.TagsInput.edit(spot);
    await panel.apply();
    expect([panel.values, errors]).to.deep.equal([{ x: XYZ }, []]);
  });
});
