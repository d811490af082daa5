// Where our commands are meant to do what CodeMirror's do, random texts and ranges must agree.
import * as commands from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorSelection, EditorState } from '@codemirror/state';
import { expect } from 'chai';
import fc from 'fast-check';
import { toggleComment } from '../../core/text/commenting.ts';
import { deleteBy, duplicate, insertText } from '../../core/text/edits.ts';
import { indentLines, unindentLines } from '../../core/text/indenting.ts';
import { byGrapheme, moveCaret } from '../../core/text/motions.ts';
import { caretAt, extentOf } from '../../core/text/selection.ts';
import { modelWith, selectedTexts } from '../support/selections.js';

const name = 'Edit';
const SPACES = { tabSize: 2, useTabs: false };
const extensions = [
  EditorState.allowMultipleSelections.of(true),
  EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
  indentUnit.of('  '),
];

const anyText = selectedTexts('a', 'b', ' ', '\t', '\n', '😀', 'e\u0301');
// The two differ on purpose over empty lines, which we do not indent.
const filledLines = selectedTexts('a', 'b', ' b', '\na', '\n a', '\n   a', '\n// a').map(
  ({ text, ranges }) => ({
    text: `a${text}`,
    ranges: ranges.map(({ anchor, head }) => ({ anchor: anchor + 1, head: head + 1 })),
  }),
);

function stateWith(text, ranges, mainIndex) {
  const theirs = ranges.map(({ anchor, head }) => EditorSelection.range(anchor, head));
  const selection = EditorSelection.create(theirs, mainIndex);
  return EditorState.create({ doc: text, selection, extensions });
}

function compare(texts, ours, theirs) {
  const property = fc.property(texts, (start) => {
    const model = modelWith(start);
    const { ranges, main } = model.selection;
    let state = stateWith(start.text, ranges, ranges.indexOf(main));
    ours(model);
    theirs({ state, dispatch: (transaction) => (state = transaction.state) });
    expect(model.document.value).to.equal(state.doc.toString());
    const ends = ({ anchor, head }) => [anchor, head];
    expect(model.selection.ranges.map(ends)).to.deep.equal(state.selection.ranges.map(ends));
    expect(ends(model.selection.main)).to.deep.equal(ends(state.selection.main));
  });
  fc.assert(property, { seed: 20261221, numRuns: 300 });
}

describe('several ranges, against CodeMirror', () => {
  it('are replaced by text', () => {
    compare(
      anyText,
      (model) => model.editRanges(insertText('x\ny'), { name }),
      ({ state, dispatch }) => dispatch(state.update(state.replaceSelection('x\ny'))),
    );
  });

  it('each get the range that their own edit gives, as in changeByRange', () => {
    const copying = (state) =>
      state.changeByRange(({ from, to }) => ({
        changes: { from: to, insert: state.sliceDoc(from, to) },
        range: EditorSelection.range(to, to + to - from),
      }));
    compare(
      anyText,
      (model) => model.editRanges(duplicate, { name }),
      ({ state, dispatch }) => dispatch(state.update(copying(state))),
    );
  });

  it('delete forward by grapheme', () => {
    compare(
      anyText,
      (model) => model.editRanges(deleteBy(byGrapheme(1)), { name }),
      commands.deleteCharForward,
    );
  });

  it('move by grapheme, and leave selected text at its edge', () => {
    const moving = (direction, edge) => (model) =>
      model.moveRanges(moveCaret(byGrapheme(direction), edge));
    compare(anyText, moving(1, 'to'), commands.cursorCharForwardLogical);
    compare(anyText, moving(-1, 'from'), commands.cursorCharBackwardLogical);
  });

  it('indent and unindent each of their lines once', () => {
    const reindenting = (edit) => (model) => model.editLines(edit, { name, keepsLineStarts: true });
    compare(filledLines, reindenting(indentLines(SPACES)), commands.indentMore);
    compare(filledLines, reindenting(unindentLines(SPACES)), commands.indentLess);
  });

  it('toggle a line comment', () => {
    // Ranges that share a line get one column here, and one each there.
    const carets = filledLines.map(({ text, ranges }) => ({
      text,
      ranges: ranges.map(({ head }) => caretAt(head)),
    }));
    const oneRange = filledLines.map(({ text, ranges }) => ({ text, ranges: ranges.slice(0, 1) }));
    compare(
      fc.oneof(carets, oneRange),
      (model) =>
        model.editLines(
          toggleComment(
            { rulesAt: () => ({ lineComment: '//' }), isInComment: () => false },
            model,
          ),
          { name },
        ),
      commands.toggleLineComment,
    );
  });

  it('cover the same text once they are joined', () => {
    const covered = (extents) =>
      new Set(
        extents.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, at) => from + at)),
      );
    const property = fc.property(anyText, (start) => {
      const ours = modelWith(start).selection.ranges.map(extentOf);
      const theirs = stateWith(start.text, start.ranges, 0).selection.ranges;
      expect(covered(ours)).to.deep.equal(covered(theirs));
    });
    fc.assert(property, { seed: 20261221, numRuns: 300 });
  });
});
