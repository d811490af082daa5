// Values that come from elsewhere, and that a widget or a field has no use for.
import { expect } from 'chai';
import { z } from 'zod';
import '../../../components/define.ts';
import { bindField } from '../../../index.ts';
import {
  alerts,
  click,
  field,
  fill,
  frame,
  labelled,
  mount,
  press,
  record,
  until,
  visible,
} from '../../support/dom.js';
import { openPanel, openSteps, options, saved } from '../../support/forms.js';
import { input, page, spyPage } from '../../support/pages.js';

const WIDGET = '<div><button>Pick</button></div>';

function bind(container, settings, name = 'c') {
  const seen = [];
  const listener = (value) => seen.push(value);
  return { seen, bound: bindField(container.querySelector('div'), name, listener, settings) };
}

async function openSettings(content, own, defaults = {}) {
  const layers = [
    { name: 'defaults', data: defaults, readonly: true },
    { name: 'user', text: JSON.stringify(own) },
  ];
  const panel = mount(
    `<settings-panel with-buttons selected="a">${page('a', content)}</settings-panel>`,
    (element) => Object.assign(element, { schema: { type: 'object' }, layers }),
  );
  await until(() => visible(panel, 'panel-page').length);
  await frame();
  return panel;
}

async function openJson(panel) {
  await click(labelled(panel, '[part~=view]', 'JSON'));
  return until(() => visible(panel, 'basic-editor-pane')[0]);
}

async function openForm(panel) {
  await click(labelled(panel, '[part~=view]', 'Form'));
  await frame();
}

/** Makes `{ c: value }` the whole text of the JSON view, and goes back to the form, whose pages then catch up. */
async function typeJson(panel, value) {
  const editor = await openJson(panel);
  editor.select(0, editor.value.length);
  editor.focus();
  // At once, as a paste does: on the way, typing would give values of the right type.
  editor.replaceSelection(JSON.stringify({ c: value }));
  await until(() => editor.value.includes(JSON.stringify(value)));
  await openForm(panel);
}

async function refusalOf(panel) {
  expect(await panel.apply(), 'Apply').to.equal(false);
  return until(() => alerts(panel));
}

const savedText = async (panel) => {
  expect(await panel.apply(), 'Apply').to.equal(true);
  return JSON.parse(panel.layers[1].text);
};

describe('a widget, and a value that is typed as JSON', () => {
  for (const [stored, typed, message] of [
    ['red', 42, 'must be text'],
    ['red', null, 'must be text'],
    [1, '1', 'must be a number'],
    [['a'], 'a', 'must be a list'],
    [['a'], ['a', 2], 'Each item must be text'],
    [{ r: 1 }, { r: 'x' }, '"r" must be a number'],
    [{ r: 1 }, {}, '"r" must be a number'],
  ]) {
    it(`does not get ${JSON.stringify(typed)} in the place of ${JSON.stringify(stored)}`, async () => {
      const panel = await openSettings(WIDGET, { c: stored });
      const { bound, seen } = bind(panel);
      await typeJson(panel, typed);
      expect(seen).not.to.deep.include(typed);
      expect(bound.value).to.deep.equal(stored);
      expect(await refusalOf(panel)).to.contain(message);
    });
  }

  it('does not get a number that is typed, key by key, over its text', async () => {
    const panel = await openSettings(WIDGET, { c: 'red' });
    const { bound, seen } = bind(panel);
    const editor = await openJson(panel);
    const at = editor.value.indexOf('"red"');
    editor.select(at, at + '"red"'.length);
    editor.focus();
    await press('4', '2');
    await until(() => editor.value.includes('42'));
    await openForm(panel);
    expect([bound.value, ...new Set(seen)]).to.deep.equal(['red', 'red']);
  });

  it('goes by the inherited value, and gets one of that type', async () => {
    const panel = await openSettings(WIDGET, {}, { c: 'red' });
    const { bound, seen } = bind(panel);
    await typeJson(panel, 42);
    await typeJson(panel, 'blue');
    expect([bound.value, seen.includes(42)]).to.deep.equal(['blue', false]);
    expect(await savedText(panel)).to.deep.equal({ c: 'blue' });
  });

  it('can put it right with the value that it still shows', async () => {
    const panel = await openSettings(WIDGET, { c: 'red' });
    const { bound } = bind(panel);
    await typeJson(panel, 42);
    bound.set('red');
    expect(await savedText(panel)).to.deep.equal({ c: 'red' });
  });

  it('gets nothing while no type is known, which its first edit tells', async () => {
    const panel = await openSettings(WIDGET, {});
    await typeJson(panel, 42);
    const first = bind(panel);
    expect(first.seen).to.deep.equal([undefined]);
    expect(await refusalOf(panel)).to.contain('is not known');
    first.bound.set('red');
    first.bound.dispose();
    const { bound } = bind(panel);
    await typeJson(panel, 'blue');
    expect(bound.value).to.equal('blue');
  });

  for (const [name, accepts] of Object.entries({
    guard: (value) => value === false || typeof value === 'string',
    schema: z.union([z.literal(false), z.string()]),
  })) {
    it(`gets just what a ${name} accepts`, async () => {
      const panel = await openSettings(WIDGET, {});
      const { seen } = bind(panel, { accepts });
      for (const value of ['red', false, 42]) await typeJson(panel, value);
      expect(seen).to.include.members(['red', false]).and.not.include(42);
      await refusalOf(panel);
    });
  }
});

describe('a widget, and a value from elsewhere', () => {
  it("does not get the host's value of another type, which is kept and reported", async () => {
    const panel = await openPanel(WIDGET + input('other'), { c: 'red' });
    const errors = record(panel, 'pw-error');
    const { seen } = bind(panel);
    panel.data = { c: 42 };
    await fill(field(panel, 'other'), 'new');
    expect([seen, await saved(panel)]).to.deep.equal([['red'], { c: 42, other: 'new' }]);
    expect(errors.map(({ error }) => error.message).join()).to.match(/"c".*text.*accepts/);
  });

  it("does not get a layer's value that is unlike the one below it", async () => {
    const panel = await openSettings(WIDGET, { c: 42 }, { c: 'red' });
    expect(bind(panel).seen).to.deep.equal([undefined]);
    expect(await savedText(panel)).to.deep.equal({ c: 42 });
  });

  it("does not get another page's value of another type", async () => {
    const other = page('b', input('c', 'type="number"'));
    const panel = mount(
      `<tabbed-panel data='{"c":"red"}'>${page('a', WIDGET)}${other}</tabbed-panel>`,
    );
    await frame();
    const { seen } = bind(panel);
    await panel.select('b');
    await fill(field(panel, 'c'), '42');
    await panel.select('a');
    expect(seen).to.deep.equal(['red']);
    expect(await refusalOf(panel)).to.equal('This value must be text.');
  });

  it('gets what the code of a page puts in a key without a value', async () => {
    const tag = spyPage('a', [], { onEntry: (context) => context.put('c', 'made') });
    expect(bind(await openSteps(`${WIDGET}<${tag}></${tag}>`)).seen).to.deep.equal(['made']);
  });

  it('gets undefined for a null that its key has never had', async () => {
    const panel = await openPanel(WIDGET, { c: 'red' });
    const { bound, seen } = bind(panel);
    panel.data = { c: null };
    bound.set(null);
    panel.data = { c: 'blue' };
    panel.data = { c: null };
    expect(seen).to.deep.equal(['red', undefined, 'blue', null]);
  });

  it('gets the types of all rows', async () => {
    const panel = await openPanel(WIDGET, { rows: [{ c: 'a' }, { c: 1 }] });
    const { seen } = bind(panel, {}, 'rows.0.c');
    for (const c of [1, true]) panel.data = { rows: [{ c }] };
    expect(seen).to.deep.equal(['a', 1]);
  });

  it('names an `accepts` that is of no use', () => {
    expect(() => bindField(document.body, 'c', () => {}, { accepts: 'string' })).to.throw(
      'must be a function',
    );
  });
});

describe('a field, and a value that it cannot show as it is', () => {
  const NUMBER = input('c', 'type="number"');
  const SELECT = `<select name="c">${options(1, 2, 'auto')}</select>`;

  for (const [html, stored, typed, message] of [
    [NUMBER, 1, 'abc', 'must be a number'],
    [NUMBER, 1, '2', 'must be a number'],
    [NUMBER, 1, { a: 1 }, 'must be a number'],
    [NUMBER, 1, [2], 'must be a number'],
    [input('c', 'type="checkbox"'), false, 'yes', 'true or false'],
    [input('c'), 'a', 42, 'must be text'],
    [input('c', 'type="range"'), 1, 500, 'not valid'],
    [input('c', 'type="date"'), '2020-02-03', 'soon', 'not valid'],
    [SELECT, 1, 3, 'Choose one'],
  ]) {
    it(`refuses ${JSON.stringify(typed)} for ${/<(input|select).*?>/.exec(html)[0]}`, async () => {
      const panel = await openSettings(html, { c: stored });
      await typeJson(panel, typed);
      expect(await refusalOf(panel)).to.contain(message);
      expect(JSON.parse(panel.layers[1].text)).to.deep.equal({ c: stored });
    });
  }

  for (const [html, stored, typed] of [
    [NUMBER, 1, null],
    [SELECT, 1, 'auto'],
    [input('c', 'type="color"'), '#000000', '#FF0000'],
    ['<select name="c"></select>', 'a', 'loading'],
  ]) {
    it(`takes ${JSON.stringify(typed)} over ${stored}`, async () => {
      const panel = await openSettings(html, { c: stored });
      await typeJson(panel, typed);
      expect(await savedText(panel)).to.deep.equal({ c: typed });
    });
  }

  it('keeps the saved type when the user puts it right in the form', async () => {
    const panel = await openSettings(input('c'), { c: 'a' });
    await typeJson(panel, 42);
    await click(labelled(panel, '[part~=view]', 'Form'));
    await fill(field(panel, 'c'), '42');
    expect(await savedText(panel)).to.deep.equal({ c: '42' });
  });

  it("refuses such a value from a page's code, and leaves a saved one alone", async () => {
    const tag = spyPage('a', [], { onEntry: (context) => context.put('c', 'abc') });
    const panel = await openPanel(`${NUMBER}<${tag}></${tag}>`, { c: 1 });
    expect(await refusalOf(panel)).to.contain('must be a number');
    expect(await saved(await openPanel(NUMBER, { c: 'abc' }))).to.deep.equal({ c: 'abc' });
  });
});
