import { expect } from 'chai';
import '../../../components/define.ts';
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
  until,
  visible,
} from '../../support/dom.js';
import { partOf, stateOf, type } from '../../support/editors.js';

const SCHEMA = { type: 'object', properties: { port: { type: 'integer' } } };
const PAGE = `<panel-page name="own" label="Own">
  <label>Tab size <input name="tabSize" type="number" min="1"></label>
</panel-page>`;
const TEXT = '\ufeff{\r\n\t// Narrow\n\t"tabSize": 2,\r\n\t"other": 1.0\r\n}\r\n';
const SHOWN = '{\n\t// Narrow\n\t"tabSize": 2,\n\t"other": 1.0\n}\n';

const layersOf = () => [
  { name: 'team', label: 'Team', data: { tabSize: 4 }, readonly: true },
  { name: 'user', label: 'User', data: { fontSize: 30 } },
  { name: 'project', label: 'Project', text: TEXT },
];

const editorOf = (panel) => until(() => visible(panel, 'basic-editor-pane')[0]);

async function open(properties = { layers: layersOf() }) {
  const panel = mount(
    `<settings-panel with-buttons selected="own">${PAGE}</settings-panel>`,
    (element) => Object.assign(element, { schema: SCHEMA, view: 'json' }, properties),
  );
  const editor = await editorOf(panel);
  return { panel, editor, layers: panel.layers, applied: record(panel, 'pw-apply') };
}

async function choose(panel, label) {
  await click(labelled(panel, '[part~=view], [part~=layer]', label));
  await frame();
}

/** Types over the first `old` in the editor, with real keys. */
async function retype(editor, old, text) {
  const at = editor.value.indexOf(old);
  editor.select(at, at + old.length);
  editor.focus();
  await (text ? type(text) : press('Backspace'));
}

describe('the JSON view', () => {
  it('shows the text without its mark, and changes nothing by that', async () => {
    const { panel, editor, layers, applied } = await open();
    expect([editor.value, panel.dirty, editor.undoName]).to.deep.equal([SHOWN, false, undefined]);
    await expectAccessible(panel);
    await panel.apply();
    expect([applied[0].layers, layers[2].text]).to.deep.equal([{}, TEXT]);
  });

  it('says which layer has the value that stops Apply', async () => {
    const { panel, editor } = await open();
    await retype(editor, '"other": 1.0', '"port": 1.5');
    expect(await panel.apply()).to.equal(false);
    await choose(panel, 'User');
    expect(alerts(panel)).to.contain('port (Project)');
  });

  it('shares its edits with the form, and saves every other byte as it was', async () => {
    const { panel, editor, layers } = await open();
    await retype(editor, '2', '3');
    await retype(editor, 'Narrow', 'Wide');
    await choose(panel, 'Form');
    expect((await field(panel, 'tabSize')).value).to.equal('3');
    await fill(field(panel, 'tabSize'), '12');
    await choose(panel, 'JSON');
    expect(editor.value).to.contain('// Wide\n\t"tabSize": 12,');
    await click(buttonOf(panel, 'Apply'));
    await until(() => !panel.dirty);
    expect(layers[2].text).to.equal(TEXT.replace('2', '12').replace('Narrow', 'Wide'));
  });

  it('is clean again once its edits are undone', async () => {
    const { panel, editor } = await open();
    await retype(editor, 'Narrow\n', '');
    expect(panel.dirty).to.equal(true);
    await press('Control+z');
    expect(panel.dirty).to.equal(false);
  });

  it('is put back by Cancel, which undo cannot take back', async () => {
    const { panel, editor } = await open();
    await retype(editor, '2', 'x');
    await click(buttonOf(panel, 'Cancel'));
    await until(() => editor.value === SHOWN);
    expect([panel.dirty, editor.undo()]).to.deep.equal([false, false]);
  });

  it('keeps a caret and a history for each layer', async () => {
    const { panel, editor } = await open();
    await retype(editor, '2', '3');
    const state = stateOf(editor);
    await choose(panel, 'User');
    expect([editor.value, editor.undo()]).to.deep.equal(['{\n  "fontSize": 30\n}\n', false]);
    await choose(panel, 'Form');
    await choose(panel, 'Project');
    await choose(panel, 'JSON');
    expect(stateOf(editor)).to.equal(state);
    editor.undo();
    expect([editor.value, panel.dirty]).to.deep.equal([SHOWN, false]);
  });

  it('keeps its scroll position while the form is shown', async () => {
    const text = `{${'\n// A line'.repeat(300)}\n}`;
    const { panel, editor } = await open({ layers: [{ name: 'long', text }] });
    editor.caretPosition = 2000;
    await frame();
    const { line } = editor.saveViewState().scroll;
    await choose(panel, 'Form');
    await choose(panel, 'JSON');
    expect(editor.saveViewState().scroll.line).to.equal(line).and.be.above(100);
  });

  it('does not edit a read-only layer', async () => {
    const { panel, editor } = await open();
    await choose(panel, 'Team');
    await retype(editor, '4', '5');
    expect([editor.value, panel.dirty]).to.deep.equal(['{\n  "tabSize": 4\n}\n', false]);
  });

  it("shows the host's changes around the caret", async () => {
    const { panel, editor } = await open();
    editor.caretPosition = SHOWN.indexOf('Size');
    panel.layers = [{ name: 'project', text: `// New\n${SHOWN.replace('1.0', '[]')}` }];
    await until(() => editor.value.startsWith('// New'));
    expect(stateOf(editor)).to.contain('"tab‸Size": 2,\n\t"other": []');
    expect([panel.dirty, editor.undo()]).to.deep.equal([false, false]);
  });

  it('keeps text that does not parse, locks its form, and takes Apply to its line', async () => {
    const { panel, editor, applied } = await open();
    await retype(editor, ',', '');
    await choose(panel, 'Form');
    expect((await field(panel, 'tabSize')).disabled).to.equal(true);
    await choose(panel, 'User');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused() === partOf(editor, 'text'));
    expect([panel.layer, panel.view, applied.length]).to.deep.equal(['project', 'json', 0]);
    expect(stateOf(editor)).to.contain('2\n\t‸"other"');
    expect(alerts(panel)).to.contain('Project cannot be readLine 4');
    await expectAccessible(panel);
    await retype(editor, '2', '3,');
    await until(() => alerts(panel) === '');
    expect(await panel.apply()).to.equal(true);
  });

  it('mends a text that the host gave broken', async () => {
    const { panel, editor, layers } = await open({ layers: [{ name: 'a', text: '{"b": 1; }' }] });
    await retype(editor, ';', '');
    await panel.apply();
    expect([layers[0].text, panel.values]).to.deep.equal(['{"b": 1 }', { b: 1 }]);
  });

  it('stays away while the page refuses to be left', async () => {
    const { panel } = await open();
    await choose(panel, 'Form');
    await fill(field(panel, 'tabSize'), '0');
    await choose(panel, 'JSON');
    await until(() => alerts(panel));
    expect([panel.view, visible(panel, 'basic-editor-pane').length]).to.deep.equal(['form', 0]);
  });

  it('gives way to the form when Apply is refused for a field', async () => {
    const { panel, editor } = await open();
    await choose(panel, 'Form');
    await fill(field(panel, 'tabSize'), '7');
    await choose(panel, 'JSON');
    await retype(editor, '7', '0');
    expect(await panel.apply()).to.equal(false);
    await until(() => focused().name === 'tabSize');
    expect([panel.view, focused().value]).to.deep.equal(['form', '0']);
  });

  it('shows a failing save, and keeps what is typed during one that works', async () => {
    const { panel, editor, layers } = await open();
    let saving = deferred();
    panel.addEventListener('pw-apply', (event) => event.waitUntil(saving.promise));
    await retype(editor, '2', '3');
    await click(buttonOf(panel, 'Apply'));
    saving.reject(new Error('The disk is full.'));
    await until(() => alerts(panel).includes('The disk is full.'));
    saving = deferred();
    const applying = panel.apply();
    await retype(editor, 'Narrow', 'Wide');
    saving.resolve();
    await applying;
    await frame();
    expect([layers[2].text, panel.dirty]).to.deep.equal([TEXT.replace('2', '3'), true]);
    expect(editor.value).to.equal(SHOWN.replace('2', '3').replace('Narrow', 'Wide'));
  });

  it('keeps the text that the host gives while it saves', async () => {
    const { panel, editor, layers } = await open();
    panel.addEventListener('pw-apply', () => (layers[2].text = '{ "tabSize": 3 }'));
    await retype(editor, '2', '3');
    await panel.apply();
    await frame();
    expect([layers[2].text, editor.value]).to.deep.equal(Array(2).fill('{ "tabSize": 3 }'));
    expect(panel.dirty).to.equal(false);
  });

  it('loses nothing of what was typed when the host gives a broken text', async () => {
    const { panel, editor, applied } = await open({
      layers: [{ name: 'a', text: '{"b": {"c": 1, "d": 2}, "e": 3}' }],
    });
    await retype(editor, '1', '7');
    panel.layers = [{ name: 'a', text: '{"b": ' }];
    await panel.apply();
    expect(applied[0].layers.a.text).to.equal('{"b": {"c": 7, "d": 2}, "e": 3}');
  });

  it('takes no settings from the draft, and keeps its events to itself', async () => {
    const { panel, editor } = await open({ layers: layersOf(), layer: 'user' });
    const events = [record(panel, 'input'), record(panel.shadowRoot, 'change')];
    await retype(editor, '30', '40');
    await choose(panel, 'Project');
    expect([editor.getProperty('fontSize'), events.flat().length]).to.deep.equal([13, 0]);
  });

  it("has the schema's help", async () => {
    const { editor } = await open({ data: { port: 'high' } });
    editor.focus();
    await press('F8');
    await until(() => alerts(editor).includes('Expected "integer"'));
  });

  it('reports no layer of data in which only a comment was typed', async () => {
    const { panel, editor, applied } = await open({ layers: layersOf(), layer: 'user' });
    editor.insertString(0, '// Mine\n');
    await panel.apply();
    expect([applied[0].layers, panel.dirty]).to.deep.equal([{}, false]);
  });

  describe('with no layers', () => {
    it('edits the data, and leaves alone what JSON cannot say', async () => {
      const kept = { since: new Date(0), run() {}, limit: Infinity, big: 5n };
      const data = { tabSize: 2, inner: { ...kept, size: 7777 }, gone: true };
      const { panel, editor, applied } = await open({ data });
      expect(panel.dirty).to.equal(false);
      await retype(editor, '7777', '8');
      await retype(editor, '"gone": true', '');
      await panel.apply();
      expect(data).to.deep.equal({ tabSize: 2, inner: { ...kept, size: 8 } });
      expect([applied[0].layers, Object.keys(applied[0].changes)]).to.deep.equal([
        {},
        ['inner', 'gone'],
      ]);
    });

    it('is dirty, locked and refused while the text does not parse, until Cancel', async () => {
      const { panel, editor } = await open({ data: { tabSize: 2 } });
      await retype(editor, '2', '?');
      await choose(panel, 'Form');
      expect([panel.dirty, (await field(panel, 'tabSize')).disabled]).to.deep.equal([true, true]);
      expect(await panel.apply()).to.equal(false);
      await until(() => panel.view === 'json' && alerts(panel).includes('Line 2'));
      panel.cancel();
      await until(() => editor.value.includes('2'));
      expect([panel.dirty, alerts(panel)]).to.deep.equal([false, '']);
    });

    it('drops its text when the panel is given layers', async () => {
      const { panel, editor } = await open({ data: { tabSize: 2 } });
      await retype(editor, '2', '?');
      panel.layers = layersOf();
      await until(() => editor.value === SHOWN);
      expect([panel.dirty, await panel.apply()]).to.deep.equal([false, true]);
    });
  });

  describe('in a dialog', () => {
    async function openDialog() {
      const data = { tabSize: 2 };
      const dialog = mount(`<panel-dialog><settings-panel>${PAGE}</settings-panel></panel-dialog>`);
      Object.assign(dialog.firstElementChild, { schema: SCHEMA, view: 'json' });
      dialog.data = data;
      void dialog.show();
      return { data, dialog, editor: await editorOf(dialog) };
    }

    it("edits the dialog's data, and has Enter and Tab for itself", async () => {
      const { data, dialog, editor } = await openDialog();
      await retype(editor, '2', '6');
      await press('Enter', 'Tab');
      expect([dialog.open, focused() === partOf(editor, 'text')]).to.deep.equal([true, true]);
      await click(buttonOf(dialog, 'OK'));
      await until(() => !dialog.open);
      expect(data).to.deep.equal({ tabSize: 6 });
    });

    it('stays open on text that does not parse, and says why once', async () => {
      const { dialog, editor } = await openDialog();
      await retype(editor, '2', '?');
      await click(buttonOf(dialog, 'OK'));
      await until(() => focused() === partOf(editor, 'text'));
      expect([dialog.open, alerts(dialog).match(/Line 2/g).length]).to.deep.equal([true, 1]);
    });

    it('is left by Escape and Tab, and closed by a second Escape', async () => {
      const { dialog, editor } = await openDialog();
      editor.focus();
      await press('Escape', 'Tab');
      expect([dialog.open, all(dialog, 'button').includes(focused())]).to.deep.equal([true, true]);
      editor.focus();
      await press('Escape', 'Escape');
      await until(() => !dialog.open);
    });
  });
});
