import { expect } from 'chai';
import '../../../components/define.ts';
import { selectionOf } from '../../../core/text/selection.ts';
import { frame, press } from '../../support/dom.js';
import { openEditor, styleOf, type } from '../../support/editors.js';
import { markedOf, parseMarked } from '../../support/selections.js';

/** No public member sets several ranges, so this goes to the pane's model. */
async function openWithRanges(marked, attributes) {
  const { text, ranges } = parseMarked(marked);
  const editor = await openEditor(text, attributes);
  const { model } = editor.assembly;
  model.setSelection(selectionOf(ranges));
  await frame();
  return { editor, state: () => markedOf(model) };
}

describe('an editor with several ranges', () => {
  it('reports the main one, and highlights them all', async () => {
    const { editor } = await openWithRanges('«one» and »two«');
    const { selectionStart, selectionEnd, caretPosition, selectedText } = editor;
    expect([selectionStart, selectionEnd, caretPosition]).to.deep.equal([8, 11, 8]);
    expect(selectedText).to.equal('two');
    const background = (text) => styleOf(editor, text).backgroundColor;
    expect(background('one')).to.equal(background('two')).and.not.equal(background('and'));
  });

  it('types into all, tells of the main one, and undoes to all', async () => {
    const { editor, state } = await openWithRanges('«a»\nb‸');
    const offsets = [];
    editor.addEventListener('pw-character-typed', ({ offset }) => offsets.push(offset));
    await type('xy');
    expect([state(), offsets]).to.deep.equal(['xy‸\nbxy‸', [3, 5]]);
    editor.setCaretPosition(0);
    editor.undo();
    expect(state()).to.equal('«a»\nb‸');
  });

  it('keeps a column for each caret on the way down', async () => {
    const { state } = await openWithRanges('abcd‸\na\nabcd\nab‸\n\nabcd');
    await press('ArrowDown');
    await press('ArrowDown');
    expect(state()).to.equal('abcd\na\nabcd‸\nab\n\nab‸cd');
  });

  it('indents and comments at each, through the built-in plugins', async () => {
    const { editor, state } = await openWithRanges('a {‸\nb‸', 'filename="a.js"');
    await press('Enter');
    expect(state()).to.equal('a {\n    ‸\nb\n‸');
    editor.undo();
    editor.invokeAction('toggle-comment');
    expect(state()).to.equal('// a {‸\n// b‸');
  });

  it('moves only the carets that a fold hides', async () => {
    const { editor, state } = await openWithRanges('a\n b‸\nc‸');
    editor.fold(0, 1);
    expect([state(), editor.folds.length]).to.deep.equal(['a‸\n b\nc‸', 1]);
  });

  it('replaces only the match that is the main range', async () => {
    const { editor } = await openWithRanges('«a» «b»');
    editor.invokeAction('replace-next', { query: 'b', replacement: 'c' });
    expect(editor.value).to.equal('a c');
  });
});
