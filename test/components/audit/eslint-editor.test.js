// The built analyzer, since a worker cannot load the source.
import { expect } from 'chai';
import '../../../components/define.ts';
import '../../../dist/browser/eslint.js';
import { AuditPlugin, BasicDocument, Profile } from '../../../index.ts';
import { press, textOf, until, visible } from '../../support/dom.js';
import { openEditor } from '../../support/editors.js';

async function openAudited(text, settings, options) {
  const editor = await openEditor('‸');
  Object.assign(editor, { filename: 'a.js', document: new BasicDocument(text) });
  const off = { 'no-undef': { enabled: false }, 'no-unused-vars': { enabled: false } };
  const profile = new Profile('audit', 'Test', { settings: { ...off, ...settings } });
  let found;
  const onResult = ({ violations }) => (found = violations);
  const plugin = new AuditPlugin({ profile, delay: 0, onResult, ...options });
  editor.installPlugin(plugin);
  await plugin.check();
  return { editor, found: () => found };
}

async function fixesAt(editor, offset) {
  editor.select(offset, offset);
  await press('Alt+Enter');
  await until(() => visible(editor, '[role=menuitem]').length > 0);
  return visible(editor, '[role=menuitem]').map(textOf);
}

const on = (...options) => ({ enabled: true, options });

describe('ESLint in the editor', () => {
  it('sees the line ends of the file, and places findings and fixes in the editor', async () => {
    const settings = { 'linebreak-style': on('windows'), 'no-var': on() };
    const { editor, found } = await openAudited('a;\r\nb;\r\nvar c;\r\n', settings);
    expect(found().map(({ rule, range }) => [rule, range.from])).to.deep.equal([['no-var', 6]]);
    expect(await fixesAt(editor, 6)).to.deep.equal(['Replace “var” with “let” (no-var)']);
    await press('Enter');
    expect(editor.toFileText()).to.equal('a;\r\nb;\r\nlet c;\r\n');
  });

  it('changes the line ends of the whole file as a fix', async () => {
    const { editor, found } = await openAudited('a;\nb;\n', { 'linebreak-style': on('windows') });
    expect(await fixesAt(editor, 2)).to.deep.equal(['End all lines with CRLF']);
    await press('Enter');
    await until(() => found().length === 0);
    expect(editor.toFileText()).to.equal('a;\r\nb;\r\n');
  });

  it('sees mixed line ends, keeps them through a fix, and makes them alike on request', async () => {
    const settings = { 'linebreak-style': on('unix'), 'no-var': on() };
    const { editor, found } = await openAudited('a;\r\nb;\nvar c;\n', settings);
    expect(found().map(({ range }) => range.from)).to.deep.equal([2, 6]);
    await fixesAt(editor, 6);
    await press('Enter');
    expect(editor.toFileText()).to.equal('a;\r\nb;\nlet c;\n');
    expect(await fixesAt(editor, 2)).to.deep.equal(['End all lines with LF']);
    await press('Enter');
    await until(() => found().length === 0);
    expect(editor.toFileText()).to.equal('a;\nb;\nlet c;\n');
  });

  it("removes the text's own byte-order mark as a fix", async () => {
    const { editor, found } = await openAudited('\uFEFFa;', { 'unicode-bom': on('never') });
    await fixesAt(editor, 0);
    await press('Enter');
    await until(() => found().length === 0);
    expect(editor.toFileText()).to.equal('a;');
  });

  it("sees a byte-order mark that the editor's host keeps", async () => {
    const settings = { 'unicode-bom': on('always'), 'no-var': on() };
    const { found } = await openAudited('var a;', settings, { hasByteOrderMark: () => true });
    expect(found().map(({ rule, range }) => [rule, range.from])).to.deep.equal([['no-var', 0]]);
  });

  for (const [text, offset, settings, label] of [
    ['a()', 3, { semi: on() }, 'Insert “;” (semi)'],
    ['a == b;', 2, { eqeqeq: on() }, "Use '===' instead of '=='."],
    [
      'a;   ',
      3,
      { 'no-trailing-spaces': on() },
      'Fix no-trailing-spaces: Trailing spaces not allowed',
    ],
  ])
    it(`offers "${label}"`, async () => {
      const { editor } = await openAudited(text, settings);
      expect(await fixesAt(editor, offset)).to.deep.equal([label]);
    });
});
