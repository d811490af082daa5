import { expect } from 'chai';
import '../../../components/define.ts';
import { field, frame, mount, press, until } from '../../support/dom.js';
import { openEditor, type } from '../../support/editors.js';
import { page } from '../../support/pages.js';
import { enter } from '../../support/typing.js';

const MIXED = '\ufeffone\r\ntwo\nthree\rfour\r\n';

describe('a text with mixed line ends and a byte-order mark', () => {
  for (const [caret, keys, result] of [
    [0, '!', '!one\r\ntwo\nthree\rfour\r\n'],
    [7, '\nnew', 'one\r\ntwo\nnew\r\nthree\rfour\r\n'],
    [0, ['Alt+ArrowDown'], 'two\none\r\nthree\rfour\r\n'],
    [9, ['Alt+ArrowUp', 'Alt+ArrowUp'], 'three\rone\r\ntwo\nfour\r\n'],
    [5, ['Shift+Alt+ArrowDown'], 'one\r\ntwo\ntwo\r\nthree\rfour\r\n'],
    [5, ['Control+Shift+K'], 'one\r\nthree\rfour\r\n'],
    [5, ['Control+c', 'ArrowDown', 'Control+v'], 'one\r\ntwo\ntwo\r\nthree\rfour\r\n'],
    [0, ['Control+a', 'Control+]'], '    one\r\n    two\n    three\r    four\r\n'],
  ]) {
    it(`changes no other line by ${JSON.stringify(keys)} at ${caret}`, async () => {
      const editor = await openEditor(MIXED);
      editor.caretPosition = caret;
      await enter(keys);
      const texts = [editor.toFileText()];
      while (editor.undo());
      texts.push(editor.toFileText());
      while (editor.redo());
      const edited = `\ufeff${result}`;
      expect([...texts, editor.toFileText()]).to.deep.equal([edited, MIXED, edited]);
    });
  }

  it('keeps them through a Replace All that takes in line breaks', async () => {
    const editor = await openEditor(MIXED);
    editor.invokeAction('replace-all', { query: '\\nt', replacement: '\\nT', regex: true });
    expect(editor.toFileText()).to.equal('\ufeffone\r\nTwo\nThree\rfour\r\n');
  });

  it('gives them to a form', async () => {
    const form = mount('<form><basic-editor-pane name="code"></basic-editor-pane></form>');
    const editor = form.elements.code;
    editor.value = MIXED;
    editor.focus();
    await type('!');
    expect(new FormData(form).get('code')).to.equal(MIXED.replace('one', '!one'));
    editor.lineEnding = '\n';
    expect(new FormData(form).get('code')).to.equal('\ufeff!one\ntwo\nthree\nfour\n');
  });

  async function openBound(script) {
    const editor = '<basic-editor-pane name="script" label="Script"></basic-editor-pane>';
    const panel = mount(`<tabbed-panel>${page('one', editor)}</tabbed-panel>`);
    panel.data = { script };
    const pane = await field(panel, 'script');
    await until(() => pane.toFileText() === script);
    pane.focus();
    return { panel, editor: pane };
  }

  it('saves them from a page', async () => {
    const { panel } = await openBound(MIXED);
    await type('!');
    await panel.apply();
    expect(panel.data.script).to.equal(MIXED.replace('one', '!one'));
  });

  it("takes a page's Cancel for no echo, though the user has typed that text", async () => {
    const { panel, editor } = await openBound('a');
    await press('x', 'Backspace', 'y');
    panel.cancel();
    await frame();
    expect(editor.value).to.equal('a');
  });
});
