import { expect } from 'chai';
import '../../../components/define.ts';
import { setMessages } from '../../../index.ts';
import {
  buttonOf,
  click,
  expectAccessible,
  focused,
  frame,
  isVisible,
  press,
  record,
  textOf,
  until,
  visible,
} from '../../support/dom.js';
import {
  drawnLines,
  isInView,
  locate,
  numbered,
  openEditor,
  partOf,
  stateOf,
  styleOf,
  type,
} from '../../support/editors.js';

async function openCode(text, filename = 'a.js') {
  const editor = await openEditor(text, `filename="${filename}"`);
  await editor.language.load();
  await frame();
  return editor;
}

const highlighted = (editor) =>
  [...editor.shadowRoot.querySelectorAll('.line span')].filter(
    (span) => getComputedStyle(span).backgroundColor !== 'rgba(0, 0, 0, 0)',
  );

describe('the built-in plugins', () => {
  it('show line numbers, the current line and the status, each until it is switched off', async () => {
    const editor = await openEditor('a\r\nb', 'filename="a.py"');
    await press('ArrowDown', 'Shift+ArrowRight', 'Insert');
    expect(textOf(partOf(editor, 'status-bar'))).to.match(
      /^Ln 2, Col 2 \(1 selected\) ?Overwrite ?CRLF ?Python$/,
    );
    await press('End');
    const state = () => [
      textOf(partOf(editor, 'line-numbers-gutter')),
      getComputedStyle(locate(editor, 'b').line).backgroundColor !== 'rgba(0, 0, 0, 0)',
      isVisible(partOf(editor, 'status-bar')),
    ];
    expect(state()).to.deep.equal(['12', true, true]);
    for (const key of ['lineNumbers', 'currentLine', 'statusBar']) editor.putProperty(key, false);
    await frame();
    expect(state()).to.deep.equal(['', false, false]);
  });

  it("use the host's messages", async () => {
    const editor = await openEditor();
    setMessages({ plainText: 'Nur Text' });
    await until(() => textOf(partOf(editor, 'status-bar')).includes('Nur Text'));
    setMessages();
  });

  it('match braces, but not those in strings or comments, and jump between them', async () => {
    const editor = await openCode('f(‸")" /* ) */, [1]) + 1');
    expect(highlighted(editor).map((span) => span.nextSibling.textContent[0])).to.deep.equal([
      '"',
      ' ',
    ]);
    await press('Control+Shift+Backslash');
    expect(stateOf(editor)).to.equal('f(")" /* ) */, [1])‸ + 1');
    editor.putProperty('braceMatching', false);
    await frame();
    expect(highlighted(editor)).to.deep.equal([]);
  });

  const EDITS = [
    ['a.js', '  a‸', ['Enter'], '  a\n  ‸'],
    ['a.js', 'if (a) {‸}', ['Enter'], 'if (a) {\n    ‸\n}'],
    ['a.js', '// {‸', ['Enter'], '// {\n‸'],
    ['a.js', '  if (a) {‸', ['Enter', 'b', 'Enter', '}'], '  if (a) {\n      b\n  }‸'],
    ['a.py', 'def f():‸', ['Enter'], 'def f():\n    ‸'],
    ['a.html', '<p>‸</p>', ['Enter'], '<p>\n    ‸\n</p>'],
    ['a.js', '  ‸a\n\n    b‸', ['Control+/'], '  // ‸a\n\n  //   b‸'],
    ['a.js', '‸// a\n//b‸', ['Control+/'], '‸a\nb‸'],
    ['a.css', ' a‸ {}', ['Control+/'], ' /* a‸ {} */'],
    ['a.xml', '<!-- <a‸/> -->', ['Control+/'], '<a‸/>'],
    ['a.json', '‸1', ['Control+/'], '‸1'],
  ];
  for (const [filename, before, keys, after] of EDITS) {
    it(`turn ${JSON.stringify(before)} into ${JSON.stringify(after)} in ${filename}`, async () => {
      const editor = await openCode(before, filename);
      await press(...keys);
      expect(stateOf(editor)).to.equal(after);
      while (editor.undo());
      expect(stateOf(editor)).to.equal(before);
    });
  }

  describe('find and replace', () => {
    it('finds text far outside the window, as an undoable navigation', async () => {
      const editor = await openEditor(numbered(50_000));
      const inputs = record(editor, 'input');
      await press('Control+f');
      await type('E 4000');
      expect([textOf(partOf(editor, 'find-bar')), highlighted(editor).length]).to.satisfy(
        ([text, count]) => text.includes('11 found') && count === 1,
      );
      await expectAccessible(editor);
      await press('Enter', 'Enter', 'Enter', 'Shift+Enter');
      expect([
        editor.getLineFromOffset(editor.caretPosition),
        isInView(editor, 'line 40000 '),
      ]).to.deep.equal([40_000, true]);
      await press('Escape', 'F3');
      expect([
        focused().role,
        editor.selectedText,
        highlighted(editor).length,
        inputs,
      ]).to.deep.equal(['textbox', 'e 4000', 1, []]);
      expect([
        editor.undoName,
        editor.undo(),
        editor.getLineFromOffset(editor.caretPosition),
      ]).to.deep.equal(['Find', true, 40_000]);
    });

    it('starts from the selection, replaces one match, and then all as one step', async () => {
      const editor = await openEditor('‸cat‸ cat Cat');
      await press('Control+h');
      await click(visible(editor, '[aria-label="Match case"]')[0]);
      await click(visible(editor, '[aria-label=Replace]')[0]);
      await type('dog\n');
      expect(stateOf(editor)).to.equal('dog ‸cat‸ Cat');
      await click(visible(editor, '[aria-label="Match case"]')[0]);
      await click(buttonOf(editor, 'Replace all'));
      expect([editor.value, editor.undoName, editor.undo(), editor.value]).to.deep.equal([
        'dog dog dog',
        'Replace all',
        true,
        'dog cat Cat',
      ]);
    });

    it('says what is wrong with an expression, and takes a query as an argument', async () => {
      const editor = await openEditor('a1 b2');
      editor.invokeAction('find', { query: '(', regex: true });
      await frame();
      expect([focused().ariaInvalid, textOf(partOf(editor, 'find-bar'))]).to.satisfy(
        ([invalid, text]) =>
          invalid === 'true' && /regular expression|unterminated parenthetical/.test(text),
      );
      editor.invokeAction('replace-all', { query: '(\\w)(\\d)', replacement: '$2$1', regex: true });
      expect(editor.value).to.equal('1a 2b');
    });
  });

  it('go to a line and column, refusing what is no number', async () => {
    const editor = await openEditor(numbered(5000));
    await press('Control+g');
    await type('x\n');
    expect(focused().ariaInvalid).to.equal('true');
    await press('Backspace');
    await type('4000:3\n');
    expect([editor.caretPosition, isInView(editor, 'line 3999 '), focused().role]).to.deep.equal([
      editor.getLineStartOffset(3999) + 2,
      true,
      'textbox',
    ]);
    await press('Control+z');
    expect(editor.caretPosition).to.equal(0);
  });

  describe('folding', () => {
    const CODE = 'a {\n  b {\n    c\n  }\n\n  d\n}\ne {\n  f\n}';
    const shown = (editor) => drawnLines(editor).map(textOf).join('|');

    it('maps rows to lines, and the caret steps over a fold', async () => {
      const editor = await openEditor(CODE.replace('c', 'c‸'));
      await press('Control+Shift+BracketLeft');
      expect([shown(editor), editor.folds]).to.deep.equal([
        'a {|b {|}||d|}|e {|f|}',
        [{ from: 1, to: 2 }],
      ]);
      await press('Control+Shift+BracketLeft');
      expect([0, 3, 6, 9].map((line) => editor.getRowForLine(line))).to.deep.equal([0, 0, 1, 4]);
      expect([0, 1, 4].map((row) => editor.getLineFromRow(row))).to.deep.equal([0, 6, 9]);
      expect(() => editor.getLineFromRow(5)).to.throw(RangeError);
      const lines = [];
      for (const key of ['ArrowRight', 'ArrowLeft', 'ArrowDown']) {
        await press(key);
        lines.push(editor.getLineFromOffset(editor.caretPosition));
      }
      expect([lines, editor.value]).to.deep.equal([[6, 0, 6], CODE]);
    });

    it('works from the gutter and for all at once, and follows edits above', async () => {
      const editor = await openEditor(CODE);
      await click(partOf(editor, 'folding-gutter').children[7]);
      await type('top\n');
      expect(editor.folds).to.deep.equal([{ from: 8, to: 9 }]);
      await press('Control+k', 'Control+0');
      expect(shown(editor)).to.equal('top|a {|}|e {|}');
      await press('Control+k', 'Control+j');
      expect(editor.folds).to.deep.equal([]);
    });

    it('opens a fold that an edit or a search goes into', async () => {
      const editor = await openEditor(CODE);
      const ways = [
        () => editor.invokeAction('find-next', 'c'),
        () => editor.insertString(8, 'x'),
        () => editor.unfold(0),
        () => press('Delete'),
      ];
      for (const way of ways) {
        editor.setCaretPosition(3);
        editor.fold(0, 5);
        await way();
        expect(editor.folds).to.deep.equal([]);
      }
    });
  });

  it('leave colours readable, in light and dark', async () => {
    const editor = await openCode('// note\nclass A { b = f("c", 1); ‸d() {}‸ }');
    const light = styleOf(editor, 'class').color;
    await expectAccessible(editor);
    editor.style.colorScheme = 'dark';
    await expectAccessible(editor);
    expect(styleOf(editor, 'class').color).not.to.equal(light);
  });
});
