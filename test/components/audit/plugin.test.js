import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../components/define.ts';
import { AuditPlugin, Profile } from '../../../index.ts';
import { demo, useAnalyzer } from '../../support/audit.js';
import {
  alerts,
  deferred,
  frame,
  labelled,
  press,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import { locate, openEditor, type } from '../../support/editors.js';

const underlined = (editor) =>
  visible(editor, '.line span')
    .filter((span) => getComputedStyle(span).textDecorationStyle === 'wavy')
    .map(textOf);

async function openAudited(text, profile = new Profile('audit', 'Test')) {
  const editor = await openEditor(text);
  const plugin = new AuditPlugin({ profile, delay: 0 });
  editor.installPlugin(plugin);
  await plugin.check();
  await frame();
  return { editor, plugin, profile };
}

describe('the audit plugin', () => {
  useAnalyzer(demo);

  it('underlines and marks violations as the user types, and follows the profile', async () => {
    const { editor, plugin, profile } = await openAudited('one\n‸');
    await type('a TODO');
    await until(() => underlined(editor).join() === 'TODO');
    const gutter = editor.shadowRoot.querySelector('[part~=audit-gutter]');
    expect([...gutter.children].map((cell) => cell.firstChild?.className)).to.deep.equal([
      undefined,
      'audit warning',
    ]);
    profile.set('no-todo', { enabled: false });
    await until(() => underlined(editor).length === 0);
    plugin.profile = new Profile('audit', 'Other');
    await until(() => underlined(editor).length === 1);
    editor.deinstallPlugin(plugin);
    await until(() => underlined(editor).length === 0 && !gutter.isConnected);
  });

  it('names the rule in a tooltip, as text', async () => {
    const { editor } = await openAudited('a TODO');
    await sendMouse({ type: 'move', position: locate(editor, 'DO').position });
    await labelled(editor, '[role=tooltip]', 'Left <i>to do</i>. (no-todo) Alt+Enter shows fixes.');
  });

  it('offers fixes for the text as it is now, and one undoes as a named step', async () => {
    const { editor } = await openAudited('‸a TODO');
    await type('xyz');
    await press('Alt+Enter');
    await labelled(editor, '[role=menuitem]', 'Remove it');
    await press('Enter');
    expect([editor.value, editor.undoName]).to.deep.equal(['xyza DONE', 'Mark as done']);
    await press('Alt+Enter');
    await until(() => alerts(editor) === 'There is no fix here.');
    await press('Control+z');
    expect(editor.value).to.equal('xyza TODO');
  });

  it('does not show a result that comes after the text has changed', async () => {
    const gate = deferred();
    const results = [];
    const create = () => ({
      check: (...args) => gate.promise.then(() => demo.create().check(...args)),
    });
    const profile = new Profile('audit', 'Slow', { analyzers: [{ ...demo, create }] });
    const editor = await openEditor('TODO');
    const plugin = new AuditPlugin({
      profile,
      onResult: ({ violations }) => results.push(violations[0].range),
    });
    editor.installPlugin(plugin);
    editor.insertString(0, 'ab ');
    gate.resolve();
    await plugin.check();
    expect(results).to.deep.equal([{ from: 3, to: 7 }]);
  });

  for (const [what, options, cause] of [
    [
      'an error rule that is unknown',
      { settings: { gone: { severity: 'error' } } },
      'checked: gone.',
    ],
    ['a profile that cannot run', { parent: 'Gone' }, 'inherits from "Gone"'],
  ]) {
    it(`tells the user and the host of ${what}`, async () => {
      const editor = await openEditor('clean');
      const [errors, results] = [record(editor, 'pw-error'), []];
      const profile = new Profile('audit', 'Test', options);
      const plugin = new AuditPlugin({ profile, onResult: (result) => results.push(result) });
      editor.installPlugin(plugin);
      await plugin.check();
      await until(() => alerts(editor).includes(cause));
      expect(results.at(-1).failures.map(({ error }) => error)).to.deep.equal([errors[0].error]);
    });
  }

  it('reports a failing analyzer once, and goes on with the others', async () => {
    const create = () => Promise.reject(new Error('No engine.'));
    const analyzers = [{ id: 'broken', rules: [{ id: 'x' }], create }, demo];
    const editor = await openEditor('TODO‸');
    const errors = record(editor, 'pw-error');
    const plugin = new AuditPlugin({ profile: new Profile('audit', 'Mixed', { analyzers }) });
    editor.installPlugin(plugin);
    await type(' TODO');
    await plugin.check();
    await frame();
    expect([errors.map(({ error }) => error.message), underlined(editor)]).to.deep.equal([
      ['No engine.'],
      ['TODO', 'TODO'],
    ]);
  });
});
