import { expect } from 'chai';
import { z } from 'zod';
import '../../components/define.ts';
import {
  alerts,
  all,
  buttonOf,
  click,
  deferred,
  expectAccessible,
  field,
  fill,
  focused,
  frame,
  labelled,
  mount,
  press,
  record,
  textOf,
  until,
  visible,
} from '../support/dom.js';

const SCHEMA = Object.freeze({
  type: 'object',
  properties: {
    title: { type: 'string', default: 'Untitled', description: 'Shown in the window.' },
    editor: {
      type: 'object',
      properties: {
        fontSize: { type: 'integer', minimum: 8, default: 13 },
        fontFamily: { type: 'string', default: 'Menlo' },
        old: { type: 'string', deprecated: true },
      },
    },
    terminal: {
      type: 'object',
      properties: {
        fontSize: { type: 'integer', minimum: 8, default: 12 },
        shell: { type: 'string', description: 'The program to start.' },
      },
    },
  },
});

async function open(properties, content = '') {
  const panel = mount(`<settings-panel with-buttons>${content}</settings-panel>`, (element) =>
    Object.assign(element, { schema: SCHEMA }, properties),
  );
  const [applied, errors] = ['pw-apply', 'pw-error'].map((type) => record(panel, type));
  await until(() => panel.pwContainer.current?.entered);
  await frame();
  return { panel, applied, errors };
}

const rowsOf = (panel) => all(panel, '[role=treeitem]').map(textOf);
const namesOf = (panel) => visible(panel, 'input[name]:not([type=radio])').map(({ name }) => name);
const lists = (panel, ...names) => until(() => namesOf(panel).join() === names.join());
const search = (panel, text) => fill(all(panel, '[part=search]')[0], text);
const addressOf = (text) => URL.createObjectURL(new Blob([text]));

describe('<settings-panel>', () => {
  it('has the pages of the schema, and then those of the host', async () => {
    const data = {};
    const { panel, applied } = await open(
      { data },
      '<panel-page label="Editor"><input name="own" aria-label="Own"></panel-page>',
    );
    expect(rowsOf(panel).slice(1)).to.deep.equal(['Editor', 'Terminal', 'Editor']);
    expect((await field(panel, 'title')).value).to.equal('Untitled');
    await expectAccessible(panel);
    expect([await panel.reveal('own'), focused().name]).to.deep.equal([true, 'own']);
    await panel.apply();
    expect([data, applied[0].changes]).to.deep.equal([{}, {}]);
  });

  it('reveals, edits and resets a setting of a page that is not built', async () => {
    const layers = [{ name: 'user', text: '{ "terminal": { "shell": "sh" /* small */ } }' }];
    const { panel, applied } = await open({ layers });
    expect([panel.reset('terminal.shell'), await panel.reveal('editor.fontSize')]).to.deep.equal([
      true,
      true,
    ]);
    await fill(focused(), '20');
    await panel.apply();
    expect(applied[0].layers.user.values).to.deep.equal({ terminal: {}, editor: { fontSize: 20 } });
    expect(applied[0].layers.user.text).to.contain('/* small */');
    expect(await panel.reveal('no.such')).to.equal(false);
  });

  it('restores the defaults of one page', async () => {
    const data = { title: 'Mine', editor: { fontSize: 9, fontFamily: 'Mono', unknown: 1 } };
    const { panel } = await open({ data });
    await panel.reveal('editor');
    await click(buttonOf(panel, 'Restore defaults'));
    await until(async () => (await field(panel, 'editor.fontSize')).value === '13');
    await panel.apply();
    expect(data).to.deep.equal({ title: 'Mine', editor: { unknown: 1 } });
  });

  it('works in a dialog, where Enter is OK', async () => {
    const dialog = mount('<panel-dialog><settings-panel></settings-panel></panel-dialog>');
    Object.assign(dialog.firstChild, { schema: SCHEMA, data: {} });
    const result = dialog.show();
    await fill(field(dialog, 'title'), 'New\n');
    expect(await result).to.deep.equal({ title: 'New' });
  });

  it('keeps the edits and the page when extensions add schemas, and leaves a faulty one out', async () => {
    const { panel, errors } = await open({ data: {} });
    await panel.reveal('terminal.shell');
    await fill(focused(), 'zsh');
    const added = { title: 'Tasks', properties: { 'tasks.on': { type: 'boolean' } } };
    panel.schema = [SCHEMA, { $ref: '#' }, added];
    await until(() => rowsOf(panel).includes('Tasks') && alerts(panel).includes('Some settings'));
    expect([errors.length, (await field(panel, 'terminal.shell')).value]).to.deep.equal([1, 'zsh']);
  });
});

describe('searching settings', () => {
  it('lists those of all pages by title, key, description and value, ready to edit', async () => {
    const { panel, applied } = await open({ data: { terminal: { shell: 'fish' } } });
    for (const [query, ...names] of [
      ['font size', 'editor.fontSize', 'terminal.fontSize'],
      ['terminal.fontsize', 'terminal.fontSize'],
      ['program', 'terminal.shell'],
      ['FISH', 'terminal.shell'],
      ['menlo', 'editor.fontFamily'],
      ['@modified', 'terminal.shell'],
      ['old'],
    ]) {
      await search(panel, query);
      await lists(panel, ...names);
    }
    await search(panel, 'size');
    await lists(panel, 'editor.fontSize', 'terminal.fontSize');
    await expectAccessible(panel);
    await press('Enter');
    await until(() => focused().name === 'editor.fontSize');
    await fill(field(panel, 'terminal.fontSize'), '30');
    await until(() => all(panel, '[role=treeitem] [part~=edited-mark]').length > 0);
    const marked = all(panel, '[role=treeitem]').filter((row) => row.querySelector('.edited'));
    expect(marked.map(textOf)).to.deep.equal(['Terminal']);
    await panel.apply();
    expect(applied[0].values).to.deep.equal({ terminal: { shell: 'fish', fontSize: 30 } });
  });

  it('narrows to a page that is picked, and widens again', async () => {
    const { panel } = await open({ data: {} });
    await search(panel, 'size');
    await click(labelled(panel, '[role=treeitem]', 'Terminal'));
    await lists(panel, 'terminal.fontSize');
    await click(buttonOf(panel, 'Show all 2 found'));
    await lists(panel, 'editor.fontSize', 'terminal.fontSize');
    await press('Escape');
    await lists(panel, 'terminal.fontSize', 'terminal.shell');
  });

  it("finds the host's pages too, and leaves one of those for the results", async () => {
    const { panel } = await open(
      { data: {} },
      '<panel-page label="Proxy"><label>Port size <input name="port"></label></panel-page>',
    );
    await panel.select('Proxy');
    await search(panel, 'size');
    await lists(panel, 'editor.fontSize', 'terminal.fontSize');
    await click(labelled(panel, '[role=treeitem]', 'Proxy'));
    await lists(panel, 'port');
  });

  it('does not save an invalid edit that another search has hidden', async () => {
    const { panel, applied } = await open({ data: {} });
    await search(panel, 'size');
    await fill(field(panel, 'terminal.fontSize'), '2');
    await search(panel, 'window');
    await lists(panel, 'title');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'terminal.fontSize');
    expect([applied.length, focused().value]).to.deep.equal([0, '2']);
    await lists(panel, 'terminal.fontSize', 'terminal.shell');
  });
});

describe('JSON that did not parse for a while', () => {
  it('takes in what the host changed meanwhile, and does not write the old values over it', async () => {
    const { panel, applied } = await open({
      layers: [{ name: 'user', text: '{"title":"a"}' }],
      view: 'form',
    });
    panel.view = 'json';
    const editor = await until(() => all(panel, 'basic-editor-pane').find(({ value }) => value));
    editor.focus();
    await press('Control+End', 'x');
    panel.layers = [{ name: 'user', text: '{"title":"b","other":1}' }];
    await press('Backspace', ' ');
    await until(() => editor.value === '{"title":"b","other":1} ');
    await panel.apply();
    expect(applied[0].layers.user.changes).to.deep.equal({});
  });
});

describe('the check before Apply', () => {
  it('passes over what was wrong before', async () => {
    const data = { title: 5, editor: { fontSize: 'big' } };
    const { panel } = await open({ data });
    await panel.reveal('editor.fontFamily');
    await fill(focused(), 'Mono');
    expect(await panel.apply()).to.equal(true);
    expect(data).to.deep.equal({ title: 5, editor: { fontSize: 'big', fontFamily: 'Mono' } });
  });

  it('stops what a validator refuses, and goes to that layer and setting', async () => {
    const schema = z
      .object({ least: z.number().default(1), most: z.number().default(5) })
      .refine(({ least, most }) => least <= most, { path: ['most'], message: 'Below the least.' });
    const layers = [
      { name: 'user', data: {} },
      { name: 'project', data: { least: 0 } },
    ];
    const { panel } = await open({ schema, layers, layer: 'user' });
    await fill(field(panel, 'least'), '9');
    panel.layer = 'project';
    expect(await panel.apply()).to.equal(false);
    await until(() => alerts(panel).includes('Below the least.') && focused().name === 'most');
    expect([panel.layer, layers[0].data]).to.deep.equal(['user', {}]);
  });
});

describe('loading a schema', () => {
  it('reads src, with comments, and starts at its first page', async () => {
    const src = addressOf(`// Settings\n${JSON.stringify(SCHEMA)}`);
    const { panel } = await open(
      { schema: undefined, src, data: {} },
      '<panel-page label="Own"></panel-page>',
    );
    await lists(panel, 'title');
    expect([await panel.reveal('terminal.shell'), rowsOf(panel).length]).to.deep.equal([true, 4]);
  });

  it('takes only the latest', async () => {
    const slow = deferred();
    const schema = { properties: { a: { $ref: 'https://schemas.example/a.json' } } };
    const { panel } = await open({ schema, resolveSchema: () => slow.promise, data: {} });
    panel.schema = SCHEMA;
    await lists(panel, 'title');
    slow.resolve({ type: 'string' });
    await frame();
    expect(namesOf(panel)).to.deep.equal(['title']);
  });

  for (const [name, properties, message] of [
    ['a 404', { schema: undefined, src: '/no-such-schema.json' }, /no-such-schema.json.*404/],
    ['a file that is no JSON', { schema: undefined, src: addressOf('\n<html>') }, /Line 2/],
    ['a schema that is none', { schema: 'text' }, /schema/i],
    ['an endless reference', { schema: { $ref: '#' } }, /\$ref|refer/],
  ]) {
    it(`names the cause of ${name}, loses nothing, and can go on`, async () => {
      const data = { title: 'Kept' };
      const { panel, errors } = await open({ ...properties, data });
      await until(() => message.test(alerts(panel)));
      await panel.apply();
      expect([errors.length, data]).to.deep.equal([1, { title: 'Kept' }]);
      await click(buttonOf(panel, 'Retry'));
      await until(() => errors.length === 2);
      panel.schema = SCHEMA;
      expect((await field(panel, 'title')).value).to.equal('Kept');
    });
  }
});
