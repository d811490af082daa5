import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  all,
  click,
  expectAccessible,
  field,
  fill,
  focused,
  press,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { choose, named, openOne, problemsIn } from '../../support/schema-fields.js';

const type = (text) => sendKeys({ type: text });
const TEXT = { type: 'string' };
const NUMBER = { type: 'number' };
const listOf = (items) => ({ type: 'array', items });
const mapOf = (additionalProperties) => ({ type: 'object', additionalProperties });
const objectOf = (properties, required) => ({ type: 'object', properties, required });

const KINDS = {
  text: { ...TEXT, minLength: 1, examples: ['a'] },
  date: { ...TEXT, format: 'date' },
  number: { ...NUMBER, minimum: 1 },
  tick: { type: 'boolean' },
  choice: { enum: ['a', 'b'] },
  list: { ...listOf(TEXT), minItems: 2 },
  tuple: { type: 'array', prefixItems: [TEXT, NUMBER], minItems: 2 },
  object: objectOf({ name: TEXT }, ['name']),
  forms: { anyOf: [TEXT, NUMBER] },
  JSON: {},
};

async function add(fields, label = 'It') {
  const button = await named(fields, `Add to ${label}`);
  await click(button);
  await until(() => focused() !== button && focused().closest('.item'));
}

describe('a new row', () => {
  for (const [kind, schema] of Object.entries(KINDS)) {
    it(`of ${kind} is no edit while it is untouched, and needs a value once it has a key`, async () => {
      const { panel, fields, saved } = await openOne(
        objectOf({ list: listOf(schema), map: mapOf(schema) }),
        { list: [], map: {} },
      );
      await add(fields, 'List');
      await add(fields, 'Map');
      expect(panel.dirty).to.equal(false);
      expect(problemsIn(fields)).to.eql([]);
      await type('key');
      expect(await panel.apply()).to.equal(false);
      await until(() => focused().closest('[name$="map.key"]'));
      await fill(named(fields, 'Map, key 1'), '');
      expect(await saved()).to.eql({ list: [], map: {} });
    });
  }

  it('holds what is typed and no more, under the same hands', async () => {
    const { fields, saved } = await openOne(listOf(KINDS.text), ['x']);
    await add(fields);
    const input = focused();
    await type('pat');
    expect([focused() === input, input.value]).to.eql([true, 'pat']);
    await add(fields);
    expect(await saved()).to.eql(['x', 'pat']);
  });

  it('goes with Cancel', async () => {
    const { panel, fields } = await openOne(listOf(TEXT));
    await add(fields);
    await panel.cancel();
    await until(() => visible(fields, '.item').length === 0);
  });

  it('stops Apply at its missing member, and then has only the required defaults', async () => {
    const item = objectOf(
      {
        name: TEXT,
        mode: KINDS.choice,
        port: { ...NUMBER, default: 80 },
        tries: { ...NUMBER, default: 3 },
        v: { const: 2 },
      },
      ['name', 'mode', 'port', 'v'],
    );
    const { panel, fields, saved } = await openOne(listOf(item));
    await add(fields);
    expect(textOf((await field(fields, 'it.0.mode')).selectedOptions[0])).to.equal('Not set');
    await type('web');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'it.0.mode');
    await choose(focused(), 'b');
    await expectAccessible(panel);
    expect(await saved()).to.eql([{ name: 'web', mode: 'b', port: 80, v: 2 }]);
  });

  it('stops Apply with text that is no value, and not once that is deleted', async () => {
    const { panel, fields, saved } = await openOne(listOf(NUMBER));
    await add(fields);
    await type('-');
    expect(await panel.apply()).to.equal(false);
    await fill(field(fields, 'it.0'), '');
    expect(await saved()).to.equal(undefined);
  });

  for (const [schema, label, value] of [
    [TEXT, 'Leave empty: It, item 1', ''],
    [objectOf({ name: TEXT }), 'Leave empty: It, item 1', {}],
    [listOf(TEXT), 'Leave empty: It, item 1', []],
    [{ ...NUMBER, default: 4 }, 'Keep It, item 1', 4],
    [objectOf({ name: TEXT }, ['name']), 'Leave empty: Name', { name: '' }],
  ]) {
    it(`takes ${JSON.stringify(value)} on purpose`, async () => {
      const { panel, fields, saved } = await openOne(listOf(schema));
      await add(fields);
      expect(panel.dirty).to.equal(false);
      (await named(fields, label)).focus();
      await press('Enter');
      await until(() => all(fields, '.confirm').length === 0);
      expect(focused().closest('.item') !== null).to.equal(true);
      expect(await saved()).to.eql([value]);
    });
  }

  it('takes false on purpose', async () => {
    const { fields, saved } = await openOne(listOf(KINDS.tick));
    await add(fields);
    expect(focused().indeterminate).to.equal(true);
    await type('  ');
    expect(await saved()).to.eql([false]);
  });

  it('of a map stops Apply with a value and no key', async () => {
    const { panel, fields, saved } = await openOne(mapOf(NUMBER));
    await add(fields);
    await press('Tab');
    await type('12');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().ariaLabel === 'It, key 1');
    expect(problemsIn(fields)).to.eql(['Enter a key.']);
    await type('ab');
    expect(await saved()).to.eql({ ab: 12 });
  });

  it('of a map takes the default for its key', async () => {
    const { fields, saved } = await openOne({
      type: 'object',
      patternProperties: {
        '^a$': { ...NUMBER, default: 1 },
        '^ab$': TEXT,
        '^abc$': { ...TEXT, default: 'c' },
      },
    });
    await add(fields);
    await type('abc');
    expect(await saved()).to.eql({ abc: 'c' });
  });

  it('of a map inside a new row makes both real', async () => {
    const { fields, saved } = await openOne(listOf(mapOf(TEXT)));
    await add(fields);
    await add(fields, 'It, item 1');
    await type('key');
    await press('Tab');
    await type('value');
    expect(await saved()).to.eql([{ key: 'value' }]);
  });
});

describe('a renamed key', () => {
  it('keeps its position', async () => {
    const { fields, saved } = await openOne(listOf(mapOf(NUMBER)), [{ a: 1, b: 2 }]);
    await fill(named(fields, 'It, item 1, key 1'), 'cd');
    expect(JSON.stringify(await saved())).to.equal('[{"cd":1,"b":2}]');
  });
});

describe('a tuple', () => {
  it('stops Apply at a position that is left out before a later one', async () => {
    const { panel, fields, saved } = await openOne({
      type: 'array',
      prefixItems: [{ type: ['number', 'null'] }, TEXT],
      items: TEXT,
    });
    await add(fields);
    await type('rest');
    await fill(field(fields, 'it.1'), 'two');
    expect(panel.values.it).to.equal(undefined);
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'it.0');
    await type('12');
    expect(await saved()).to.eql([12, 'two', 'rest']);
  });

  it('takes the defaults of the positions that it needs', async () => {
    const prefixItems = [
      { ...NUMBER, default: 1 },
      TEXT,
      { const: 'c' },
      { ...NUMBER, default: 4 },
    ];
    const { fields, saved } = await openOne({ type: 'array', prefixItems, minItems: 3 });
    await fill(field(fields, 'it.1'), 'b');
    expect(await saved()).to.eql([1, 'b', 'c']);
  });
});

describe('None', () => {
  it('gives way to the value from before, or else to a gap', async () => {
    const { panel, fields, saved } = await openOne(listOf({ type: ['number', 'null'] }), [7, null]);
    for (const item of [1, 1, 2]) await click(named(fields, `None for It, item ${item}`));
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'it.1');
    await type('25');
    expect(await saved()).to.eql([7, 25]);
  });
});
