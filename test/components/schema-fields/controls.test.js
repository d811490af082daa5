import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { setMessages } from '../../../index.ts';
import {
  all,
  buttonOf,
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
import { named, open, problemsIn, rowOf } from '../../support/schema-fields.js';

const type = (text) => sendKeys({ type: text });

/** Applies, and resolves to the data. */
async function saved(panel, data) {
  expect(await panel.apply()).to.equal(true);
  return data;
}

const TEXTS = { type: 'array', items: { type: 'string' } };
const MAP = { type: 'object', additionalProperties: { type: 'number' } };

describe('the controls of <schema-fields>', () => {
  it('edits a tick, a number, text and a choice', async () => {
    const data = {};
    const { panel, fields } = await open(
      {
        on: { type: 'boolean' },
        size: { type: 'number' },
        name: { type: 'string' },
        mode: { enum: ['a', 2], enumDescriptions: ['The first', 'The second'] },
      },
      { data },
    );
    await click(field(fields, 'on'));
    await press('Tab', 'Tab');
    await type('1.50');
    expect(focused().value).to.equal('1.50');
    await fill(field(fields, 'name'), '12');
    (await field(fields, 'mode')).focus();
    await press('2');
    await until(() => textOf(rowOf(fields, 'mode')).includes('The second'));
    expect(await saved(panel, data)).to.deep.equal({ on: true, size: 1.5, name: '12', mode: 2 });
  });

  it('steps a number with the arrow keys, within its limits', async () => {
    const { fields } = await open({ size: { type: 'integer', default: 8, maximum: 10 } });
    const size = await field(fields, 'size');
    size.focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown');
    expect(size.value).to.equal('9');
  });

  it('takes a decimal comma, unless it may stand for thousands', async () => {
    const { panel, fields } = await open({ ratio: { type: 'number', minimum: 0 } });
    await fill(field(fields, 'ratio'), '1,234');
    expect(await panel.apply()).to.equal(false);
    expect(problemsIn(fields)[0]).to.include('no separator for thousands');
    await fill(field(fields, 'ratio'), '2,5');
    expect([await panel.apply(), panel.values]).to.deep.equal([true, { ratio: 2.5 }]);
  });

  it('refuses a number that it would store as another', async () => {
    const { panel, fields } = await open({ id: { type: 'integer' } });
    await fill(field(fields, 'id'), '9007199254740993');
    expect(await panel.apply()).to.equal(false);
    expect(problemsIn(fields)[0]).to.include('too many digits');
  });

  it('refuses such a number inside JSON too', async () => {
    const { panel, fields } = await open({ any: {} });
    await fill(field(fields, 'any'), '[9007199254740993]');
    expect(await panel.apply()).to.equal(false);
    expect(problemsIn(fields)[0]).to.include('too many digits');
  });

  it('keeps the line breaks of a text that it edits', async () => {
    const data = { note: 'a\nb' };
    const { panel, fields } = await open({ note: { type: 'string' } }, { data });
    const note = await field(fields, 'note');
    note.focus();
    note.setSelectionRange(3, 3);
    await type('c');
    expect(await saved(panel, data)).to.deep.equal({ note: 'a\nbc' });
  });

  it('stores the empty text in place of a default', async () => {
    const data = {};
    const { panel, fields } = await open({ prefix: { type: 'string', default: '> ' } }, { data });
    await fill(field(fields, 'prefix'), '');
    expect(await saved(panel, data)).to.deep.equal({ prefix: '' });
  });

  it('reaches null, and comes back from it', async () => {
    const data = {};
    const { panel, fields } = await open(
      { limit: { type: ['number', 'null'], default: 5 } },
      { data },
    );
    await click(named(fields, 'None for Limit'));
    expect(await saved(panel, data)).to.deep.equal({ limit: null });
    await fill(field(fields, 'limit'), '3');
    expect(await saved(panel, data)).to.deep.equal({ limit: 3 });
  });

  it('tells null from false and from the empty text where it is the default', async () => {
    const data = {};
    const { panel, fields } = await open(
      {
        on: { type: ['boolean', 'null'], default: null },
        name: { type: ['string', 'null'], default: null },
      },
      { data },
    );
    const toggle = async () => {
      for (const title of ['On', 'Name']) await click(named(fields, `None for ${title}`));
    };
    await toggle();
    await toggle();
    expect(panel.dirty).to.equal(false);
    await toggle();
    expect(await panel.apply()).to.equal(false);
    for (let times = 0; times < 2; times++) await click(field(fields, 'on'));
    await click(named(fields, 'Leave empty: Name'));
    expect(await saved(panel, data)).to.deep.equal({ on: false, name: '' });
  });

  it('keeps the order and the unknown items of a set of ticks', async () => {
    const data = { set: ['b', 'a', 'old'] };
    const { panel, fields } = await open(
      { set: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] } } },
      { data },
    );
    const tick = (value) => click(visible(fields, `[value=${value}]`)[0]);
    await tick('b');
    await tick('b');
    expect(panel.dirty).to.equal(false);
    await tick('c');
    expect(await saved(panel, data)).to.deep.equal({ set: ['b', 'a', 'old', 'c'] });
  });

  it('adds, moves and removes items by keyboard, and never drops the focus', async () => {
    const data = {};
    const { panel, fields } = await open({ paths: { ...TEXTS, default: ['a', 'b'] } }, { data });
    (await named(fields, 'Add to Paths')).focus();
    await press('Enter');
    await until(() => focused().name === 'paths.2');
    await type('c');
    await press('Tab', 'Enter', 'Enter');
    expect(focused().ariaLabel).to.equal('Move up Paths, item 1');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    expect(focused().ariaLabel).to.equal('Add to Paths');
    expect(await saved(panel, data)).to.deep.equal({ paths: ['c', 'b'] });
  });

  it('moves text that is no value with its item', async () => {
    const { fields } = await open(
      { sizes: { type: 'array', items: { type: 'number' } } },
      { data: { sizes: [1, 2] } },
    );
    await fill(field(fields, 'sizes.0'), 'x');
    await click(named(fields, 'Move down Sizes, item 1'));
    expect(visible(fields, 'input').map(({ value }) => value)).to.deep.equal(['2', 'x']);
  });

  it('draws a long list a part at a time, and saves all of it', async () => {
    const data = { paths: Array.from({ length: 500 }, (_, at) => `p${at}`) };
    const { panel, fields } = await open({ paths: TEXTS }, { data });
    expect(all(fields, 'input')).to.have.length(50);
    await click(buttonOf(fields, 'Show 50 more'));
    await until(() => focused().name === 'paths.50');
    await fill(focused(), 'x');
    const { paths } = await saved(panel, data);
    expect([paths.length, paths[50], paths[499]]).to.deep.equal([500, 'x', 'p499']);
  });

  it('edits the positions of a tuple, and the items after them', async () => {
    const data = {};
    const { panel, fields } = await open(
      { run: { type: 'array', prefixItems: [{ type: 'string' }], items: { type: 'number' } } },
      { data },
    );
    await fill(field(fields, 'run.0'), 'go');
    await click(named(fields, 'Add to Run'));
    await fill(field(fields, 'run.1'), '7');
    expect(await saved(panel, data)).to.deep.equal({ run: ['go', 7] });
  });

  it('adds and renames the keys of a map, __proto__ among them', async () => {
    const data = JSON.parse('{"map": {"__proto__": 1, "a": 2}}');
    const { panel, fields } = await open({ map: MAP }, { data });
    await fill(field(fields, 'map.__proto__'), '5');
    await fill(named(fields, 'Map, key 2'), 'b');
    await click(named(fields, 'Add to Map'));
    await until(() => focused().ariaLabel === 'Map, key 3');
    await type('bc');
    await press('Tab');
    await fill(focused(), '3');
    expect(visible(fields, '.key > input').map(({ value }) => value)).to.deep.equal([
      '__proto__',
      'b',
      'bc',
    ]);
    expect(Object.entries((await saved(panel, data)).map).sort()).to.deep.equal([
      ['__proto__', 5],
      ['b', 2],
      ['bc', 3],
    ]);
  });

  it('refuses a duplicate key, once, and loses neither value', async () => {
    const data = { map: { a: 1, b: 2 } };
    const { panel, fields } = await open({ map: MAP }, { data });
    await fill(named(fields, 'Map, key 1'), 'b');
    expect(await panel.apply()).to.equal(false);
    await panel.updateComplete;
    expect(problemsIn(panel)).to.deep.equal(['Another entry has this key.']);
    expect(focused().value).to.equal('b');
    await fill(focused(), 'c');
    expect(await saved(panel, data)).to.deep.equal({ map: { b: 2, c: 1 } });
  });

  it('changes the form of a value, and brings back what was left in a form', async () => {
    const data = { from: 'base' };
    const { panel, fields } = await open(
      { from: { anyOf: [{ type: 'string' }, TEXTS, { const: false }] } },
      { data },
    );
    (await named(fields, 'Form of From')).focus();
    await press('ArrowDown');
    await named(fields, 'Add to From');
    await press('ArrowUp');
    expect(panel.dirty).to.equal(false);
    await press('ArrowDown', 'ArrowDown');
    expect(await saved(panel, data)).to.deep.equal({ from: false });
  });

  it('keeps a form whose last member is taken out, in a layer too', async () => {
    const user = {};
    const { panel, fields } = await open(
      {
        lint: {
          default: true,
          anyOf: [
            { type: 'boolean' },
            { type: 'object', properties: { fix: { type: 'boolean' } } },
          ],
        },
      },
      { layers: [{ name: 'user', data: user }] },
    );
    (await named(fields, 'Form of Lint')).focus();
    await press('ArrowDown', 'ArrowDown');
    await click(field(fields, 'lint.fix'));
    await click(field(fields, 'lint.fix'));
    expect(await saved(panel, user)).to.deep.equal({ lint: {} });
  });

  it('draws a schema that contains itself as far as it is unfolded', async () => {
    const data = {};
    const node = {
      type: 'object',
      properties: { name: { type: 'string' }, next: { $ref: '#/$defs/node' } },
    };
    const { panel, fields } = await open(
      { chain: { type: 'array', items: { $ref: '#/$defs/node' } } },
      { data },
      { $defs: { node } },
    );
    await click(named(fields, 'Add to Chain'));
    for (let depth = 0; depth < 2; depth++)
      await click(until(() => visible(fields, '[aria-expanded=false]')[0]));
    await fill(field(fields, 'chain.0.next.next.name'), 'x');
    expect(await saved(panel, data)).to.deep.equal({ chain: [{ next: { next: { name: 'x' } } }] });
  });

  it('edits as JSON what fits no control', async () => {
    const data = {};
    const { panel, fields } = await open({ any: {} }, { data });
    await fill(field(fields, 'any'), '{"a": [1');
    expect(await panel.apply()).to.equal(false);
    await type(']}');
    expect(await saved(panel, data)).to.deep.equal({ any: { a: [1] } });
  });

  it('keeps descriptions as text, with links only to the web and to other settings', async () => {
    const { fields } = await open({
      a: {
        type: 'boolean',
        title: '<i>A</i>',
        markdownDescription:
          '<img src=x> **bold** [web](https://example.com/) [bad](javascript:alert(1)) `#b#`',
      },
      b: { type: 'string' },
    });
    await until(() => all(fields, '.prose strong').length);
    expect(all(fields, 'img, i').length).to.equal(0);
    expect(all(fields, 'a').map((link) => link.getAttribute('href'))).to.deep.equal([
      'https://example.com/',
      null,
    ]);
    await click(all(fields, 'a')[1]);
    await until(() => focused().name === 'b');
    expect((await field(fields, 'a')).checked).to.equal(false);
  });

  it('follows the replaced words, those of checks and forms too', async () => {
    const { fields } = await open(
      { a: { type: 'number', minimum: 1 }, b: { anyOf: [{ type: 'string' }, TEXTS] } },
      { data: { a: 0 } },
    );
    try {
      setMessages({ schemaMinimum: (limit) => `Mindestens ${limit}`, formList: 'Liste' });
      await until(() => problemsIn(fields)[0] === 'Mindestens 1');
      expect(all(fields, 'option').map(textOf)).to.include('Liste');
    } finally {
      setMessages();
    }
  });

  it('is accessible, and fits 360 px in either direction', async () => {
    const { panel, fields } = await open(
      {
        on: { type: ['boolean', 'null'], description: 'A tick.' },
        size: { type: 'integer', minimum: 1 },
        name: { type: 'string', examples: ['a'] },
        mode: { enum: ['a'.repeat(90), 'b'] },
        set: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } },
        rows: {
          type: 'array',
          items: { type: 'object', properties: { host: { type: 'string' }, map: MAP } },
        },
        from: { anyOf: [{ type: 'string' }, TEXTS] },
        any: {},
      },
      { data: { size: 0, rows: [{ map: { a: 1 } }, {}], from: ['a', 'b'] } },
    );
    panel.style.width = '360px';
    for (const dir of ['ltr', 'rtl']) {
      panel.dir = dir;
      expect(fields.scrollWidth, dir).to.be.at.most(fields.clientWidth);
    }
    await expectAccessible(panel);
  });
});
