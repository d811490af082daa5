import { expect } from 'chai';
import { BasicDocument } from '../../core/index.ts';
import { canonical, defaultKeymap, namesOf } from '../../core/text/keymap.ts';
import { findAll } from '../../core/text/search.ts';

describe('BasicDocument', () => {
  it('counts lines from 0, with the break at the end of its line', () => {
    const text = new BasicDocument('ab\n\ncd\n');
    const lines = [0, 1, 2, 3];
    expect([text.lineCount, text.length, new BasicDocument().lineCount]).to.deep.equal([4, 7, 1]);
    expect(lines.map((line) => text.getLineStartOffset(line))).to.deep.equal([0, 3, 4, 7]);
    expect(lines.map((line) => text.getLineEndOffset(line))).to.deep.equal([3, 4, 7, 7]);
    expect([2, 3, 7].map((offset) => text.getLineFromOffset(offset))).to.deep.equal([0, 1, 3]);
    expect([text.getLineText(2), text.getText(1, 5)]).to.deep.equal(['cd', 'b\n\nc']);
  });

  it('keeps \\n inside, and restores the ending that the file had', () => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const text = new BasicDocument(`\uFEFFa${ending}b${ending}`);
      text.insertString(1, '\r\n');
      expect([text.value, text.lineEnding]).to.deep.equal(['a\n\nb\n', ending]);
      expect(text.toFileText()).to.equal(`\uFEFFa${ending}${ending}b${ending}`);
    }
    expect(new BasicDocument('a\nb\r\nc\r\n').lineEnding).to.equal('\r\n');
  });

  it('keeps its history for the same text, and starts a new one for other text', () => {
    const text = new BasicDocument('a');
    text.insertString(1, 'b');
    text.value = 'ab';
    expect(text.undoName).to.equal('Edit');
    text.value = 'c';
    expect([text.undo(), text.value]).to.deep.equal([false, 'c']);
  });

  it('names the cause of bad input, and changes nothing', () => {
    const text = new BasicDocument('abc');
    const faults = {
      'offset 4 is out of range: it must be a whole number from 0 to 3': () =>
        text.insertString(4, 'x'),
      'offset 1.5': () => text.getLineFromOffset(1.5),
      'offset NaN': () => text.removeText(NaN, 1),
      'ends before it starts': () => text.removeText(2, -1),
      'line 1 is out of range': () => text.getLineStartOffset(1),
      'must be a string': () => text.insertString(0, 7),
      'overlap at offset 1': () =>
        text.replaceRanges([
          { from: 0, to: 2, text: '' },
          { from: 1, to: 3, text: '' },
        ]),
      'without a matching beginEdit': () => text.endEdit(),
      'A line ending is': () => (text.lineEnding = 'crlf'),
    };
    for (const [message, fault] of Object.entries(faults)) expect(fault).to.throw(message);
    expect([text.value, text.undoSteps]).to.deep.equal(['abc', []]);
  });

  it('makes one step of nested groups, under the outermost name, and announces it once', () => {
    const text = new BasicDocument();
    const heard = [];
    text.addUndoableEditListener(({ name }) => heard.push(name));
    text.beginEdit({ name: 'Outer' });
    text.insertString(0, 'a');
    text.edit('Inner', () => text.insertString(1, 'b'));
    expect(() => text.undo()).to.throw('Call endEdit() before');
    text.endEdit();
    text.edit('Empty', () => {});
    expect([heard, text.undo(), text.value, text.redoName]).to.deep.equal([
      ['Outer'],
      true,
      '',
      'Outer',
    ]);
  });

  it('takes back a failing edit, and keeps what could be redone', () => {
    const text = new BasicDocument('a');
    text.edit('First', () => text.insertString(1, 'b'));
    text.undo();
    const failing = () => {
      text.insertString(0, 'x');
      text.value = 'replaced';
      text.beginEdit();
      expect.fail('Broken');
    };
    expect(() => text.edit('Second', failing)).to.throw('Broken');
    expect([text.value, text.redo(), text.value]).to.deep.equal(['a', true, 'ab']);
  });

  it("joins the host's own undo to a step, and stays whole if that throws", () => {
    const text = new BasicDocument();
    const log = [];
    const wrappedEdit = {
      undo: () => log.push(`undo ${text.undoInProgress}`),
      redo: () => log.push('redo'),
    };
    text.beginEdit({ name: 'Add field' });
    text.endEdit({ wrappedEdit });
    text.beginEdit();
    text.insertString(0, 'a');
    text.endEdit({ mergeIntoPrevious: true });
    expect([text.undo(), text.redo(), log, text.undoInProgress]).to.deep.equal([
      true,
      true,
      ['undo true', 'redo'],
      false,
    ]);
    wrappedEdit.undo = () => expect.fail('Locked');
    expect(() => text.undo()).to.throw('Locked');
    expect([text.value, text.undoSteps]).to.deep.equal([
      'a',
      [{ name: 'Add field', isNavigation: false }],
    ]);
  });

  it('tells listeners of changes, and survives one that edits', () => {
    const text = new BasicDocument('a');
    const heard = [];
    const { error } = console;
    console.error = ({ message }) => heard.push(message);
    text.addChangeListener(() => text.insertString(0, '!'));
    const remove = text.addChangeListener((changes) => heard.push(changes));
    text.insertString(1, 'b');
    remove();
    console.error = error;
    expect(heard[0]).to.contain('must not edit');
    expect([heard[1], text.value]).to.deep.equal([[{ from: 1, to: 1, text: 'b' }], 'ab']);
  });
});

describe('searching', () => {
  const found = (text, search) => findAll(text, search).map(({ from, text }) => `${from}${text}`);

  it('takes a plain query and its replacement literally', () => {
    expect(found('a.b axb A.B', { query: 'a.b', replacement: '$&' })).to.deep.equal(['0$&', '8$&']);
  });

  it('can match case, whole words and expressions with groups', () => {
    expect(found('Cat cat écat', { query: 'cat', matchCase: true, wholeWord: true })).to.deep.equal(
      ['4'],
    );
    expect(
      found('a=1\nb=2', { query: '^(\\w)=(?<n>\\d)', replacement: '$<n>\\t$1$$', regex: true }),
    ).to.deep.equal(['01\ta$', '42\tb$']);
  });
});

describe('the keymap', () => {
  it('follows the habits of macOS there', () => {
    const actionOf = (keys, isMac) =>
      Object.entries(defaultKeymap(isMac)).find(([bound]) => canonical(bound, isMac) === keys)?.[1];
    expect(
      ['meta+z', 'alt+arrowleft', 'meta+arrowdown', 'ctrl+e'].map((keys) => actionOf(keys, true)),
    ).to.deep.equal(['undo', 'caret-previous-word', 'caret-end', 'caret-end-line']);
    expect(
      ['ctrl+z', 'ctrl+arrowleft', 'ctrl+a'].map((keys) => actionOf(keys, false)),
    ).to.deep.equal(['undo', 'caret-previous-word', 'select-all']);
  });

  it('finds shortcuts on other layouts, and names a malformed key', () => {
    expect(namesOf({ key: 'я', code: 'KeyZ', ctrlKey: true })).to.include('ctrl+z');
    expect(namesOf({ key: '/', code: 'Digit7', ctrlKey: true, shiftKey: true })).to.include(
      'ctrl+/',
    );
    expect(() => canonical('Strg+S', false)).to.throw('"strg" in "Strg+S"');
  });
});
