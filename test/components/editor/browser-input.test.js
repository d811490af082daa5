// Input that comes from the browser's own selection and editing commands, not from our keys.
import { expect } from 'chai';
import '../../../components/define.ts';
import { frame, press, until } from '../../support/dom.js';
import {
  drawnLines,
  numbered,
  openEditor,
  partOf,
  send,
  stateOf,
  type,
} from '../../support/editors.js';

/** The text node and the offset in it, for a column of a drawn line. */
function placeOf(editor, line, column) {
  const walker = document.createTreeWalker(drawnLines(editor)[line], NodeFilter.SHOW_TEXT);
  let offset = column;
  while (offset > walker.nextNode().length) offset -= walker.currentNode.length;
  return [walker.currentNode, offset];
}

const selectInDom = (editor, from, to) =>
  getSelection().setBaseAndExtent(...placeOf(editor, 0, from), ...placeOf(editor, 0, to));

/** No driver can give the system's own commands, so this is the event that they fire. */
function command(editor, inputType, { data = null, target, text } = {}) {
  const event = new InputEvent('beforeinput', { data, bubbles: true, cancelable: true });
  // Chromium's constructor drops the types that it never fires itself.
  Object.defineProperty(event, 'inputType', { value: inputType });
  if (target) {
    const [[startContainer, startOffset], [endContainer, endOffset]] = target.map((column) =>
      placeOf(editor, 0, column),
    );
    event.getTargetRanges = () => [
      new StaticRange({ startContainer, startOffset, endContainer, endOffset }),
    ];
  }
  if (text) {
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text/plain', text);
    Object.defineProperty(event, 'dataTransfer', { value: dataTransfer });
  }
  partOf(editor, 'text').dispatchEvent(event);
}

function copied(editor) {
  const event = new Event('copy', { bubbles: true, cancelable: true });
  event.clipboardData = new DataTransfer();
  partOf(editor, 'text').dispatchEvent(event);
  return event.clipboardData.getData('text/plain');
}

describe("the browser's own selection", () => {
  const TEXT = numbered(500);

  it('selects all of the text for Select All, wherever the view is', async () => {
    const editor = await openEditor(TEXT);
    editor.setCaretPositionCenter(editor.getLineStartOffset(250));
    await frame();
    document.execCommand('selectAll');
    await until(() => editor.hasSelection);
    expect(editor.selectedText).to.equal(TEXT);
    await type('x');
    expect(editor.value).to.equal('x');
  });

  it('keeps a Select All when the view is drawn before its event has come', async () => {
    const editor = await openEditor(TEXT);
    document.execCommand('selectAll');
    editor.ensurePositionVisible(editor.getLineStartOffset(400));
    await frame();
    expect(editor.selectedText).to.equal(TEXT);
  });

  it('gives way to a selection that the host makes after it', async () => {
    const editor = await openEditor(TEXT);
    document.execCommand('selectAll');
    editor.select(1, 3);
    await frame();
    await frame();
    expect([editor.selectionStart, editor.selectionEnd]).to.deep.equal([1, 3]);
  });

  it('copies all of it in the same task', async () => {
    const editor = await openEditor(TEXT);
    document.execCommand('selectAll');
    expect(copied(editor)).to.equal(TEXT);
  });

  it('selects all where all that is drawn was selected already', async function () {
    // WebKit fires no event for a Select All that changes nothing in the DOM.
    if (navigator.vendor.startsWith('Apple')) this.skip();
    const editor = await openEditor(TEXT);
    editor.select(editor.getLineStartOffset(100), 0);
    await frame();
    document.execCommand('selectAll');
    await until(() => editor.selectedText === TEXT);
  });

  it('keeps the far end of a selection when the near one is moved, as by a handle', async () => {
    const editor = await openEditor(TEXT);
    const far = editor.getLineStartOffset(100);
    editor.select(far, 2);
    await frame();
    getSelection().extend(...placeOf(editor, 0, 5));
    await until(() => editor.selectionStart === 5);
    expect(editor.selectionEnd).to.equal(far);
  });

  it('is replaced by text that is inserted in the same task, as by press-and-hold', async () => {
    for (const insert of [
      (editor) => command(editor, 'insertText', { data: 'é' }),
      () => document.execCommand('insertText', false, 'é'),
    ]) {
      const editor = await openEditor('cafe‸');
      selectInDom(editor, 3, 4);
      insert(editor);
      await frame();
      expect(stateOf(editor)).to.equal('café‸');
    }
  });
});

describe('an input method that takes up a word again', () => {
  for (const [updates, result] of [
    [['food'], 'a food b'],
    [[], 'a foo b'],
  ]) {
    it(`that says only in compositionstart which word it is gives "${result}"`, async () => {
      const editor = await openEditor('a fo‸o b');
      const fire = (name, data) =>
        partOf(editor, 'text').dispatchEvent(new CompositionEvent(name, { data, bubbles: true }));
      fire('compositionstart', 'foo');
      for (const data of updates) command(editor, 'insertCompositionText', { data });
      fire('compositionend', updates.at(-1) ?? 'foo');
      expect(editor.value).to.equal(result);
    });
  }

  // Last, since Chromium crashes on made-up composition events that follow this real one.
  it('replaces the word, as one step', async () => {
    const editor = await openEditor('a foo‸ b');
    await send('recompose', { text: 'food', from: 2, to: 5 });
    await send('commit', 'food');
    expect(stateOf(editor)).to.equal('a food‸ b');
    editor.undo();
    expect(editor.value).to.equal('a foo b');
  });
});

describe('the editing commands of Input Events', () => {
  const CASES = [
    ['insertText', 'cafe‸', { data: 'é', target: [3, 4] }, 'café‸'],
    ['insertReplacementText', 'teh cat‸', { text: 'the', target: [0, 3] }, 'the‸ cat'],
    ['insertFromYank', 'a‸', { data: 'b\nc' }, 'ab\nc‸'],
    ['insertFromPaste', 'a‸', { text: 'b' }, 'ab‸'],
    ['insertFromPasteAsQuotation', 'a‸', { text: 'b' }, 'ab‸'],
    ['insertFromDrop', 'ac‸', { text: 'b', target: [1, 1] }, 'ab‸c'],
    ['insertParagraph', 'a‸b', {}, 'a\n‸b'],
    ['insertLineBreak', 'a‸b', {}, 'a\n‸b'],
    ['insertTranspose', 'a‸😀c', {}, '😀a‸c'],
    ['insertTranspose', 'ab‸\nc', {}, 'ba‸\nc'],
    ['insertTranspose', 'a\n‸b', {}, 'a\n‸b'],
    ['deleteContent', 'a‸b‸c', {}, 'a‸c'],
    ['deleteContent', 'a‸c', {}, 'a‸c'],
    ['deleteByCut', 'a‸b‸c', {}, 'a‸c'],
    ['deleteByDrag', 'abc‸', { target: [0, 2] }, '‸c'],
    ['deleteContentBackward', 'a😀‸', {}, 'a‸'],
    ['deleteContentBackward', 'a teh‸', { target: [2, 5] }, 'a ‸'],
    ['deleteContentForward', '‸ab', { target: [0, 1] }, '‸b'],
    ['deleteWordBackward', 'one two‸', {}, 'one ‸'],
    ['deleteWordForward', 'one ‸two', {}, 'one ‸'],
    ['deleteSoftLineBackward', 'one two three‸', { target: [8, 13] }, 'one two ‸'],
    ['deleteSoftLineBackward', 'a\nb‸c', {}, 'a\n‸c'],
    ['deleteSoftLineForward', '‸one two', { target: [0, 4] }, '‸two'],
    ['deleteSoftLineForward', 'a‸b\nc', {}, 'a‸\nc'],
    ['deleteEntireSoftLine', 'a\nb‸c\nd', {}, 'a\n‸\nd'],
    ['deleteHardLineBackward', 'a\nb‸c', {}, 'a\n‸c'],
    ['deleteHardLineForward', 'a‸b\nc', {}, 'a‸\nc'],
    ['deleteHardLineForward', 'a‸\nc', {}, 'a‸c'],
    ['deleteHardLineForward', 'a‸', {}, 'a‸'],
    ['formatIndent', 'a‸', {}, '    a‸'],
    ['formatOutdent', '    a‸', {}, 'a‸'],
    ['formatBold', '‸a‸', {}, '‸a‸'],
  ];

  for (const [inputType, before, details, after] of CASES) {
    it(`${inputType} turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, async () => {
      const editor = await openEditor(before);
      const { value } = editor;
      command(editor, inputType, details);
      expect(stateOf(editor)).to.equal(after);
      command(editor, 'historyUndo');
      expect(editor.value).to.equal(value);
    });
  }

  it('change nothing in text that is read-only', async () => {
    for (const [inputType, before, details] of CASES) {
      const editor = await openEditor(before, 'readonly');
      command(editor, inputType, details);
      expect(editor.value, inputType).to.equal(before.replaceAll('‸', ''));
      editor.remove();
    }
  });

  it("take the system's own key for deleting to the end of the line", async () => {
    const editor = await openEditor('one‸ two\nthree');
    await send('editingCommand', 'deleteToEndOfParagraph');
    expect(stateOf(editor)).to.equal('one‸\nthree');
  });
});

describe('keyboard layouts', () => {
  /** Returns whether the editor took the key. No driver can change the layout. */
  const pressOn = (editor, key, code, more) =>
    !partOf(editor, 'text').dispatchEvent(
      new KeyboardEvent('keydown', {
        key,
        code,
        ctrlKey: true,
        bubbles: true,
        cancelable: true,
        ...more,
      }),
    );

  const CASES = [
    ['German Ctrl+minus', '-', 'Slash', {}, undefined],
    ['French Ctrl+!', '!', 'Slash', {}, undefined],
    ['German Ctrl+Shift+Ü', 'Ü', 'BracketLeft', { shiftKey: true }, undefined],
    ['Dvorak Ctrl+;', ';', 'KeyZ', {}, undefined],
    ['Dvorak Ctrl+Z', 'z', 'Slash', {}, 'undo'],
    ['German Ctrl+Shift+7', '/', 'Digit7', { shiftKey: true }, 'toggle-comment'],
    ['US Ctrl+Shift+[', '{', 'BracketLeft', { shiftKey: true }, 'fold'],
    ['Russian Ctrl+Z', 'я', 'KeyZ', {}, 'undo'],
    ['Russian Ctrl+Shift+[', 'Х', 'BracketLeft', { shiftKey: true }, 'fold'],
    ['Greek Ctrl+A', 'α', 'KeyA', {}, 'select-all'],
    ['Thai Ctrl+Y', 'ั', 'KeyY', {}, 'redo'],
  ];

  async function openWatched() {
    const editor = await openEditor('a‸', 'filename="a.js"');
    const actions = [];
    editor.addPreActionInvoker((name) => actions.push(name) > 0);
    return { editor, actions };
  }

  for (const [title, key, code, more, action] of CASES) {
    it(`${title} ${action ? `is ${action}` : 'is left to the browser'}`, async () => {
      const { editor, actions } = await openWatched();
      expect([pressOn(editor, key, code, more), actions[0]]).to.deep.equal([
        action !== undefined,
        action,
      ]);
    });
  }

  it('go by the place of a punctuation key for as long as the letters are not Latin', async () => {
    const { editor, actions } = await openWatched();
    pressOn(editor, 'ф', 'KeyA', { ctrlKey: false });
    expect([pressOn(editor, '.', 'Slash'), actions]).to.deep.equal([true, ['toggle-comment']]);
    await press('a');
    expect(pressOn(editor, '.', 'Slash')).to.equal(false);
  });
});
