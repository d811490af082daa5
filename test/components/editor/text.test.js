import { expect } from 'chai';
import '../../../components/define.ts';
import { BasicDocument } from '../../../index.ts';
import { alerts, frame, press, record, textOf, until } from '../../support/dom.js';
import {
  drawnLines,
  isInView,
  linesInView,
  locate,
  numbered,
  openEditor,
  partOf,
  send,
  stateOf,
  type,
} from '../../support/editors.js';

const EXOTIC = '\ta  \u00a0👩‍👩‍👧e\u0301 שלום abc \n\n <b>&amp;</b> ';

describe("the editor's text", () => {
  it('offers the lines and the line ending of its document', async () => {
    const editor = await openEditor('ab\r\ncd');
    expect([editor.value, editor.lineCount, editor.lineEnding, editor.toFileText()]).to.deep.equal([
      'ab\ncd',
      2,
      '\r\n',
      'ab\r\ncd',
    ]);
    expect([
      editor.getLineFromOffset(3),
      editor.getLineStartOffset(1),
      editor.getLineEndOffset(0),
    ]).to.deep.equal([1, 3, 3]);
    editor.lineEnding = '\n';
    expect(editor.toFileText()).to.equal('ab\ncd');
  });

  it('is edited through the API, with the caret following', async () => {
    const editor = await openEditor('one ‸two‸');
    editor.insertString(0, '>');
    editor.removeText(1, 1);
    expect([stateOf(editor), editor.hasSelection]).to.deep.equal(['>ne ‸two‸', true]);
    editor.duplicateSelection();
    expect(stateOf(editor)).to.equal('>ne two‸two‸');
    editor.replaceSelection('2');
    editor.mergeReplaceSelection('!');
    expect([stateOf(editor), editor.duplicateSelection()]).to.deep.equal(['>ne two2!‸', false]);
    editor.undo();
    expect(stateOf(editor)).to.equal('>ne two‸two‸');
    expect(() => editor.insertString(99, 'x')).to.throw(RangeError, '99');
  });

  it('clamps caret positions, and selects from where the caret was set', async () => {
    const editor = await openEditor('abcd');
    editor.setCaretPosition(99);
    editor.moveCaretPosition(-5);
    expect([editor.caretPosition, editor.selectedText]).to.deep.equal([0, 'abcd']);
    Object.assign(editor, { selectionStart: 1, selectionEnd: 3 });
    editor.unselect();
    expect(stateOf(editor)).to.equal('abc‸d');
    editor.caretPosition = NaN;
    expect(editor.caretPosition).to.equal(0);
  });

  it('centres a place that is out of view, and leaves the view alone for one in it', async () => {
    const editor = await openEditor(numbered(1000));
    const at = (line) => editor.getLineStartOffset(line);
    const middle = async () => (
      await frame(),
      Number(/\d+/.exec(linesInView(editor)[linesInView(editor).length >> 1].textContent))
    );
    editor.setCaretPositionCenter(at(500));
    expect(await middle()).to.be.closeTo(500, 1);
    editor.ensurePositionVisible(at(503));
    expect(await middle()).to.be.closeTo(500, 1);
    editor.moveCaretPositionCenter(at(800));
    expect([await middle(), editor.selectionStart]).to.satisfy(
      ([line, start]) => Math.abs(line - 800) <= 1 && start === at(500),
    );
    editor.ensurePositionVisible(at(100));
    expect(await middle()).to.be.closeTo(100, 1);
    editor.ensureCaretVisible();
    expect(await middle()).to.be.closeTo(800, 1);
    expect(editor.visibleRange.from).to.be.within(at(780), at(795));
  });

  it('keeps tabs, spaces, emoji and mixed directions through typing, copy and paste', async () => {
    await send('allowClipboard', location.origin);
    const editor = await openEditor();
    editor.putProperty('autoIndent', false);
    editor.putProperty('useTabs', true);
    for (const piece of EXOTIC.split(/([\t\n])/).filter(Boolean)) {
      await (piece === '\t'
        ? press('Tab')
        : piece === '\n'
          ? press('Enter')
          : send('commit', piece));
    }
    await press('Control+a', 'Control+c', 'ArrowRight', 'Control+v');
    expect([editor.value, await navigator.clipboard.readText()]).to.deep.equal([
      EXOTIC + EXOTIC,
      EXOTIC,
    ]);
    expect(
      drawnLines(editor)
        .map((line) => line.textContent)
        .join('\n'),
    ).to.equal(editor.value);
  });

  const KEYS = [
    ['a‸👩‍👩‍👧e\u0301b', ['ArrowRight', 'ArrowRight'], 'a👩‍👩‍👧e\u0301‸b'],
    ['a🇩🇪🇫🇷‸b', ['Backspace'], 'a🇩🇪‸b'],
    ['a‸👍🏽b', ['Delete'], 'a‸b'],
    [
      '‸foo.bar  baz',
      ['Control+ArrowRight', 'Control+ArrowRight', 'Control+Shift+ArrowRight'],
      'foo.‸bar‸  baz',
    ],
    ['foo bar ‸', ['Control+Backspace'], 'foo ‸'],
    ['a‸ long\nb', ['Control+Delete', 'Control+Delete'], 'a‸b'],
    ['  ab‸', ['Home'], '  ‸ab'],
    ['  ab‸', ['Home', 'Shift+Home'], '‸  ‸ab'],
    ['long li‸ne\nx\n\tabcdef', ['ArrowDown', 'ArrowDown'], 'long line\nx\n\tabc‸def'],
    ['ab\nc‸d', ['ArrowUp', 'ArrowUp'], '‸ab\ncd'],
    ['a‸bc‸d', ['ArrowLeft'], 'a‸bcd'],
    ['a‸b', ['Tab'], 'a   ‸b'],
    ['‸a\n\nb\n‸c', ['Tab'], '‸    a\n\n    b\n‸c'],
    ['\t‸a\n      b‸', ['Shift+Tab'], '‸a\n  b‸'],
    ['a\nb‸b\nc', ['Control+Shift+K'], 'a\nc‸'],
    ['‸a😀\nb', ['Insert', 'x', 'y', 'z', 'Insert', 'Delete', '1'], 'xyz1‸b'],
    ['a\nb‸b\nc', ['Control+x', 'Control+End', 'Control+v'], 'a\nbb\nc‸'],
  ];
  for (const [before, keys, after] of KEYS) {
    it(`turns ${JSON.stringify(before)} into ${JSON.stringify(after)} with ${keys.join(', ')}`, async () => {
      const editor = await openEditor(before);
      await press(...keys);
      expect(stateOf(editor)).to.equal(after);
    });
  }

  it('selects a character, a word or a line by one, two or three clicks', async () => {
    const editor = await openEditor('first\nsay hello there\nlast');
    const { position } = locate(editor, 'llo');
    const states = [];
    for (const count of [1, 2, 3]) {
      await send('clicks', { position, count });
      states.push(stateOf(editor).slice(6, -4));
    }
    expect(states).to.deep.equal([
      'say he‸llo there\n',
      'say ‸hello‸ there\n',
      '‸say hello there\n‸',
    ]);
    await send('clicks', { position: [position[0], position[1] + 120] });
    expect(editor.caretPosition).to.equal(editor.value.length);
  });

  it('cuts, copies and pastes through its methods, taking the line when nothing is selected', async () => {
    await send('allowClipboard', location.origin);
    const editor = await openEditor('one\nt‸wo\n');
    expect([editor.canCut, editor.canCopy, editor.canPaste, await editor.cut()]).to.deep.equal([
      true,
      true,
      true,
      true,
    ]);
    expect([editor.value, editor.canCopy, await editor.isValidClipboardContent()]).to.deep.equal([
      'one\n',
      false,
      true,
    ]);
    expect([await editor.paste(), editor.value, editor.undoName]).to.deep.equal([
      true,
      'one\ntwo\n',
      'Paste',
    ]);
    editor.putProperty('cutCopyLine', false);
    editor.setCaretPosition(1);
    expect([editor.canCopy, await editor.copy()]).to.deep.equal([false, false]);
    editor.select(0, 2);
    editor.readOnly = true;
    expect([
      editor.canCut,
      editor.canPaste,
      await editor.copy(),
      await navigator.clipboard.readText(),
    ]).to.deep.equal([false, false, true, 'on']);
  });

  it('takes pasted HTML as plain text', async () => {
    await send('allowClipboard', location.origin);
    const editor = await openEditor();
    const blob = (type, text) => ({ [type]: new Blob([text], { type }) });
    const html = blob('text/html', '<p><b>Bold</b></p><p>next<img src="data:,"></p>');
    for (const item of [{ ...html, ...blob('text/plain', 'plain\r\n') }, html]) {
      await navigator.clipboard.write([new ClipboardItem(item)]);
      await press('Control+v');
    }
    expect([editor.value, editor.shadowRoot.querySelector('b,img')]).to.deep.equal([
      'plain\nBold\nnext',
      null,
    ]);
  });

  it('reports each typed character with its offset', async () => {
    const editor = await openEditor('a‸');
    const events = record(editor, 'pw-character-typed');
    await type('b');
    await send('commit', '😀c');
    editor.insertString(0, 'not typed');
    expect(events.map(({ offset, character }) => offset + character)).to.deep.equal([
      '1b',
      '2😀',
      '4c',
    ]);
  });

  for (const [lock, shown] of [
    ['readonly', 'Read only'],
    ['protected', 'Protected'],
  ]) {
    it(`stops all edits when ${lock}, says so, and lets the host unlock it`, async () => {
      const editor = await openEditor('‸text‸', lock);
      const events = record(editor, 'pw-make-editable');
      await press('x', 'Backspace', 'Enter', 'Control+x', 'Control+v');
      await send('compose', 'か');
      await send('commit', 'か');
      await until(() => drawnLines(editor)[0].textContent === 'text');
      expect([editor.insertString(0, 'x'), editor.makeEditable(), editor.value]).to.deep.equal([
        false,
        false,
        'text',
      ]);
      expect(events.length).to.be.at.least(7);
      expect(textOf(partOf(editor, 'status-bar'))).to.contain(shown);
      await until(() => alerts(editor).includes('This text is'));
      editor.addEventListener('pw-make-editable', () => editor.removeAttribute(lock));
      editor.select(0, 4);
      await type('new');
      expect([editor.value, editor.editable]).to.deep.equal(['new', true]);
    });
  }

  for (const [attempt, act] of Object.entries({
    'a letter': () => type('x'),
    Backspace: () => press('Backspace'),
    'a cut': () => press('Control+x'),
    'cut()': async (editor) => (await send('allowClipboard', location.origin), editor.cut()),
    'an edit from code': (editor) => editor.removeText(4, 3),
    undo: () => press('Control+z'),
  })) {
    it(`drops ${attempt} that was for the text before, if the host updates the text as it unlocks it`, async () => {
      const editor = await openEditor('one ‸two‸');
      editor.insertString(0, '!');
      editor.readOnly = true;
      editor.addEventListener('pw-make-editable', () => {
        editor.readOnly = false;
        editor.document.replaceRanges([{ from: 0, to: 0, text: 'the latest, ' }]);
      });
      await act(editor);
      expect([editor.value, editor.editable]).to.deep.equal(['the latest, !one two', true]);
    });
  }

  it('confines the caret and edits to bounds that follow edits, but leaves the document free', async () => {
    const editor = await openEditor('[ab]');
    editor.setValidOffsetBounds(1, 3);
    await press('Control+Home', 'Backspace', 'x', 'Control+End', 'Delete', 'y', 'Control+a');
    expect(stateOf(editor)).to.equal('[‸xaby‸]');
    expect(() => editor.insertString(0, '!')).to.throw(
      RangeError,
      'outside the valid bounds, 1 to 5',
    );
    expect(() => editor.removeText(4, 2)).to.throw(RangeError);
    editor.document.replaceRanges([{ from: 0, to: 1, text: '<<' }]);
    expect([editor.validOffsetStart, editor.validOffsetEnd]).to.deep.equal([2, 6]);
    await press('Control+Shift+K');
    editor.setValidOffsetBounds(-1, -1);
    expect([editor.value, editor.validOffsetStart, editor.validOffsetEnd]).to.deep.equal([
      '<<]',
      0,
      3,
    ]);
  });

  it('shares a document between panes, each with its own caret and view', async () => {
    const [first, second] = [await openEditor(), await openEditor()];
    first.document = second.document = new BasicDocument(numbered(500));
    second.setCaretPositionCenter(second.getLineStartOffset(300));
    first.focus();
    await type('\n'.repeat(20));
    expect([
      second.getLineFromOffset(second.caretPosition),
      isInView(second, 'line 300 '),
    ]).to.deep.equal([320, true]);
    expect([second.undo(), first.lineCount]).to.deep.equal([true, 519]);
    expect(() => (first.document = 'text')).to.throw(TypeError, 'as value');
  });
});

describe("the editor's undo", () => {
  const names = (steps) => steps.map(({ name }) => name);

  it('merges runs of one kind, up to the merge count', async () => {
    const editor = await openEditor('‸0123456789');
    await type('abcdefghijkl');
    await press(
      'Backspace',
      'Backspace',
      'Delete',
      'Delete',
      'Insert',
      'x',
      'y',
      'Insert',
      'z',
      'ArrowLeft',
      'z',
    );
    expect(names(editor.undoSteps).reverse()).to.deep.equal([
      'Typing',
      'Typing',
      'Delete',
      'Delete',
      'Overwrite',
      'Typing',
      'Typing',
    ]);
    await press(...Array(6).fill('Control+z'));
    expect([stateOf(editor), editor.redoSteps.length]).to.deep.equal(['abcdefghij‸0123456789', 6]);
    await press('Control+Shift+Z');
    expect([stateOf(editor), editor.redoName]).to.deep.equal(['abcdefghijkl‸0123456789', 'Delete']);
  });

  it('lets each kind of merging be switched off, and the count be set', async () => {
    const kinds = {
      mergeTypedInsert: ['a'],
      mergeTypedOverwrite: ['Insert', 'a'],
      mergeDeleteNext: ['Delete'],
      mergeDeletePrevious: ['Backspace'],
      undoMergeCount: ['a'],
    };
    for (const [key, keys] of Object.entries(kinds)) {
      const editor = await openEditor('abc‸def');
      editor.putProperty(key, key === 'undoMergeCount' ? 1 : false);
      await press(...keys, keys.at(-1));
      expect(editor.undoSteps, key).to.have.length(2);
      editor.remove();
    }
  });

  it('makes one named step of a group, however long it is open, and restores the selection', async () => {
    const editor = await openEditor('‸one‸ two');
    const events = record(editor, 'pw-undo-change');
    editor.beginEdit({ name: 'Add button' });
    editor.insertString(7, '!');
    await type('1');
    editor.endEdit();
    expect(() => editor.endEdit()).to.throw('without a matching beginEdit');
    await frame();
    expect([names(editor.undoSteps), events.length]).to.deep.equal([['Add button'], 1]);
    expect([editor.undo(), stateOf(editor), editor.redo(), stateOf(editor)]).to.deep.equal([
      true,
      '‸one‸ two',
      true,
      '1‸ two!',
    ]);
  });

  it('takes back a throwing edit, with the selection, and tells a wrapped edit that it is undone', async () => {
    const editor = await openEditor('‸one‸');
    expect(() =>
      editor.edit('Bad', () => (editor.replaceSelection('x'), expect.fail('No'))),
    ).to.throw('No');
    expect([stateOf(editor), editor.undoName]).to.deep.equal(['‸one‸', undefined]);
    let wasUndoing;
    editor.beginEdit();
    editor.endEdit({
      wrappedEdit: { undo: () => (wasUndoing = editor.undoInProgress), redo() {} },
    });
    editor.undo();
    expect(wasUndoing).to.equal(true);
  });

  it('keeps the caret by line and column over a format edit', async () => {
    const editor = await openEditor('a=1\nbc‸d=2');
    editor.beginFormatEdit();
    editor.replaceRanges([{ from: 0, to: 9, text: 'a = 1\nbcd = 2' }]);
    editor.endFormatEdit();
    expect([stateOf(editor), editor.undoName]).to.deep.equal(['a = 1\nbc‸d = 2', 'Format']);
    expect(() => editor.endFormatEdit()).to.throw('beginFormatEdit');
  });

  it('undoes a navigation and announces it, but not an arrow key, and not when switched off', async () => {
    const editor = await openEditor('‸abcdef');
    const [events, moves, steps] = [
      record(editor, 'pw-navigate'),
      record(editor, 'pw-selection-change'),
      [],
    ];
    editor.document.addUndoableEditListener((step) => steps.push(step));
    await press('ArrowRight');
    editor.beginNavigation();
    editor.setCaretPosition(2);
    editor.setCaretPosition(4, true);
    editor.endNavigation();
    expect([steps, editor.undo(), editor.caretPosition]).to.deep.equal([
      [{ name: 'Navigate', isNavigation: true }],
      true,
      1,
    ]);
    editor.putProperty('undoNavigation', false);
    editor.selectAll();
    await frame();
    expect([editor.undoName, events.map(({ offset }) => offset), moves.length]).to.deep.equal([
      undefined,
      [4, 6],
      2,
    ]);
    expect(() => editor.endNavigation()).to.throw('beginNavigation');
  });
});
