import { expect } from 'chai';
import '../../../components/define.ts';
import { buttonOf, click, focused, press, visible } from '../../support/dom.js';
import { openEditor, stateOf, type } from '../../support/editors.js';

const control = (editor, label) => visible(editor, `[aria-label="${label}"]`)[0];
const focusedLabel = () => focused().getAttribute('aria-label');

async function openReplace(text, query, replacement) {
  const editor = await openEditor(text);
  await press('Control+h');
  await type(query);
  await press('Control+h');
  await type(replacement);
  return editor;
}

describe('the find bar', () => {
  it('replaces a whole emoji', async () => {
    const editor = await openEditor('a😀😎b');
    editor.invokeAction('replace', { query: '[😀]', regex: true });
    await click(buttonOf(editor, 'Replace all'));
    expect(editor.value).to.equal('a😎b');
  });

  it('replaces empty matches one by one', async () => {
    const editor = await openEditor('a\nb\nc');
    editor.invokeAction('replace', { query: '$', replacement: ';', regex: true });
    await click(control(editor, 'Replace'));
    await press('Enter', 'Enter', 'Enter');
    expect(stateOf(editor)).to.equal('a;\nb;\nc‸');
  });

  for (const [button, after] of [
    ['Replace all', 'dog dog'],
    ['Replace', 'dog cat'],
  ]) {
    it(`undoes and redoes the text after the ${button} button`, async () => {
      const editor = await openReplace('‸cat‸ cat', 'cat', 'dog');
      await click(buttonOf(editor, button));
      expect(editor.value).to.equal(after);
      await press('Control+z');
      expect([editor.value, control(editor, 'Replace').value]).to.deep.equal(['cat cat', 'dog']);
      await press('Control+y');
      expect(editor.value).to.equal(after);
    });
  }

  it('undoes the text after Enter in the field, but not after more typing there', async () => {
    const editor = await openReplace('‸cat‸ cat', 'cat', 'dog');
    await press('Enter', 'Enter', 'Control+z');
    expect(editor.value).to.equal('dog cat');
    await press('s', 'Control+z');
    expect(editor.value).to.equal('dog cat');
  });

  it("answers to the editor's keys, and keeps the query that was typed", async () => {
    const editor = await openEditor('‸one‸ two two');
    await press('Control+f');
    await type('two');
    await press('Control+h');
    expect([focusedLabel(), control(editor, 'Find').value]).to.deep.equal(['Replace', 'two']);
    await press('F3', 'F3', 'Shift+F3', 'Control+f');
    expect([focusedLabel(), stateOf(editor)]).to.deep.equal(['Find', 'one ‸two‸ two']);
    await press('Control+g');
    expect(focusedLabel()).to.match(/^go to line/i);
    await press('Control+f');
    expect(focusedLabel()).to.equal('Find');
  });

  it("follows the host's bindings, except those that type", async () => {
    const editor = await openEditor('a/ a/');
    editor.addKeyBinding('F2', 'find-next');
    editor.addKeyBinding('/', 'find');
    await type('/a/');
    await press('F2');
    expect(stateOf(editor)).to.equal('‸a/‸ a/');
  });
});

describe('Tab in the find bar', () => {
  it('goes from Find to Replace, then to every button and the text, and back', async () => {
    await openEditor('a');
    await press('Control+h');
    const visit = async (key, count) => {
      const names = [];
      while (names.length < count) {
        await press(key);
        names.push(focusedLabel() ?? focused().textContent.trim());
      }
      return names;
    };
    expect(await visit('Tab', 2)).to.deep.equal(['Replace', 'Match case']);
    expect(await visit('Shift+Tab', 2)).to.deep.equal(['Replace', 'Find']);
    expect(await visit('Tab', 10)).to.deep.equal([
      'Replace',
      'Match case',
      'Whole words',
      'Regular expression',
      'Previous match',
      'Next match',
      'Close',
      'Replace',
      'Replace all',
      'Code editor',
    ]);
  });
});

describe('typing a query in folded text', () => {
  it('leaves open only the fold of its match, and one that the user went into', async () => {
    const editor = await openEditor('‸x\n  b\ny\n  ba\nz\n  bar');
    const folded = () => editor.folds.map(({ from }) => from);
    editor.invokeAction('fold-all');
    await press('Control+f');
    await type('bar');
    expect(folded()).to.deep.equal([0, 2]);
    await type('n');
    expect(folded()).to.deep.equal([0, 2, 4]);
    await press('Backspace', 'Enter');
    await type('n');
    expect([folded(), editor.selectedText]).to.deep.equal([[0, 2], 'bar']);
  });
});
