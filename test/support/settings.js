// A settings panel, and its JSON view.
import '../../components/define.ts';
import { click, frame, labelled, mount, press, record, until, visible } from './dom.js';
import { type } from './editors.js';

export const object = (properties, more) => ({ type: 'object', properties, ...more });

export async function openSettings(properties, content = '') {
  const panel = mount(`<settings-panel with-buttons>${content}</settings-panel>`, (element) =>
    Object.assign(element, { schema: object({ title: { type: 'string' } }) }, properties),
  );
  const applied = record(panel, 'pw-apply');
  await until(() => panel.pwContainer.current?.entered || visible(panel, 'basic-editor-pane')[0]);
  await frame();
  return { panel, applied };
}

/** Clicks the name of a view or of a layer. */
export async function choose(panel, label) {
  await click(labelled(panel, '[part~=view], [part~=layer]', label));
  await frame();
}

export async function editorOf(panel) {
  if (panel.view !== 'json') await choose(panel, 'JSON');
  const editor = await until(() => visible(panel, 'basic-editor-pane')[0]);
  await frame();
  return editor;
}

/** Types over the first `old` in the JSON view, with real keys. */
export async function retype(panel, old, text) {
  const editor = await editorOf(panel);
  const at = editor.value.indexOf(old);
  if (at < 0) throw new Error(`${old} is not in ${editor.value}`);
  editor.select(at, at + old.length);
  editor.focus();
  await (text ? type(text) : press('Backspace'));
}

/** Replaces the whole text, as a paste does. */
export async function writeJson(panel, values) {
  const editor = await editorOf(panel);
  editor.selectAll();
  editor.replaceSelection(typeof values === 'string' ? values : JSON.stringify(values));
  await frame();
}
