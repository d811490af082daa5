import { expect } from 'chai';
import fc from 'fast-check';
import { clippingOf } from '../../core/text/clipping.ts';
import { toggleComment } from '../../core/text/commenting.ts';
import * as edits from '../../core/text/edits.ts';
import * as indenting from '../../core/text/indenting.ts';
import { RangeLayer } from '../../core/text/layer.ts';
import { copyLines, moveLines } from '../../core/text/line-moves.ts';
import * as motions from '../../core/text/motions.ts';
import { allOccurrences, withNextOccurrence } from '../../core/text/select-occurrences.ts';
import { caretAt, extentOf, isCaret, selectionOf } from '../../core/text/selection.ts';
import { Structure } from '../../core/text/structure.ts';
import { markedOf, modelOf, modelWith, selectedTexts } from '../support/selections.js';

const { byGrapheme, byWord, extendSelection, moveCaret, overFolds } = motions;
const SPACES = { tabSize: 2, useTabs: false };
const noStyle = () => undefined;
const name = 'Edit';

const move = (motion) => (model) => model.moveRanges(motion);
const edit = (rangeEdit) => (model) => model.editRanges(rangeEdit, { name });
const editLines = (lineEdit, keepsLineStarts) => (model) =>
  model.editLines(lineEdit, { name, keepsLineStarts });
const commenting = (rules) => (model) => {
  const toggle = toggleComment({ rulesAt: () => rules, isInComment: () => false }, model);
  return toggle !== undefined && editLines(toggle)(model);
};
const rearranging = (plan, direction) => (model) => {
  const { changes, selection } = plan(model.selection, direction, model);
  return model.change(changes, { name }, selection);
};
const unparsed = (model) =>
  new Structure(model, { language: { indentAfter: /\{$/ }, treeFor: () => undefined });

const MOTIONS = {
  right: move(moveCaret(overFolds(byGrapheme, 1), 'to')),
  left: move(moveCaret(overFolds(byGrapheme, -1), 'from')),
  'select to the next word': move(extendSelection(byWord(1))),
  home: move(moveCaret(motions.toLineBegin)),
  end: move(moveCaret(motions.toLineEnd)),
  'select to the top': move(extendSelection(motions.toTextBegin)),
  bottom: move(moveCaret(motions.toTextEnd)),
  'select word': move(motions.selectWord),
  'select line': move(motions.selectLine),
  'next occurrence': (model) => model.setSelection(withNextOccurrence(model.selection, model)),
  'all occurrences': (model) => model.setSelection(allOccurrences(model.selection, model)),
};

const EDITS = {
  type: edit(edits.insertText('x')),
  paste: edit(edits.insertText('1\r\n2')),
  overwrite: edit(edits.overwriteText('xy')),
  backspace: edit(edits.deleteBy(byGrapheme(-1))),
  'delete word': edit(edits.deleteBy(byWord(1))),
  'delete to line start': edit(edits.deleteToLineStart),
  'delete line': edit(edits.deleteLines),
  duplicate: edit(edits.duplicate),
  tab: edit(indenting.insertTab(SPACES)),
  enter: (model) => edit(indenting.insertIndentedBreak(SPACES, unparsed(model)))(model),
  'align brace': (model) =>
    edit(indenting.alignClosingLine(() => SPACES, unparsed(model), noStyle))(model),
  indent: editLines(indenting.indentLines(SPACES), true),
  unindent: editLines(indenting.unindentLines(SPACES), true),
  'line comment': commenting({ lineComment: '//' }),
  'block comment': commenting({ blockComment: ['/*', '*/'] }),
  'move up': rearranging(moveLines, -1),
  'move down': rearranging(moveLines, 1),
  'copy up': rearranging(copyLines, -1),
  'copy down': rearranging(copyLines, 1),
};

const COMMANDS = { ...MOTIONS, ...EDITS };

describe('a selection', () => {
  it('orders its ranges, and keeps the main one', () => {
    expect(selectionOf([caretAt(5), caretAt(9), caretAt(1)])).to.deep.equal({
      ranges: [caretAt(1), caretAt(5), caretAt(9)],
      main: caretAt(1),
    });
  });

  it('joins ranges that overlap, and a caret with what it touches', () => {
    const ranges = [{ anchor: 0, head: 3 }, { anchor: 5, head: 2 }, caretAt(5)];
    const joined = { anchor: 5, head: 0 };
    expect(selectionOf(ranges, 0)).to.deep.equal({ ranges: [joined], main: joined });
    expect(markedOf(modelOf('«a»«b»'))).to.equal('«a»«b»');
  });

  it('needs a range', () => {
    expect(() => selectionOf([])).to.throw(RangeError);
  });

  it('follows edits that are made to the document', () => {
    const model = modelOf('a‸b«cd»e‸');
    model.document.replaceRanges([
      { from: 0, to: 0, text: '12' },
      { from: 3, to: 4, text: '' },
    ]);
    expect(markedOf(model)).to.equal('12a‸b«c»e‸');
    model.document.value = 'new';
    expect(markedOf(model)).to.equal('‸new');
  });

  it('keeps the line and column of each range through a format edit', () => {
    const model = modelOf('a‸b\n«cd»');
    model.beginEdit(name, true);
    model.change([{ from: 0, to: 5, text: 'ABC\nDEF' }], { name });
    model.endEdit(undefined, true);
    expect(markedOf(model)).to.equal('A‸BC\n«DE»F');
  });
});

describe('a command on several ranges', () => {
  const examples = [
    ['right', '‸😀«ab»c‸', '😀‸ab‸c‸'],
    ['left', '‸a‸b«cd»', '‸ab‸cd'],
    ['select to the next word', '‸one ‸two', '«one» «two»'],
    ['home', '  a‸\n  ‸b', '  ‸a\n‸  b'],
    ['end', '‸a‸b\n‸c', 'ab‸\nc‸'],
    ['select to the top', 'a‸b‸c', '»ab«c'],
    ['bottom', '‸a\n‸b', 'a\nb‸'],
    ['select word', 'o‸n‸e t‸wo', '«one» «two»'],
    ['select line', 'a‸\nb\n‸c', '«a\n»b\n«c»'],
    ['type', '‸a«bc»d»e«', 'x‸ax‸dx‸'],
    ['paste', '‸a‸', '1\n2‸a1\n2‸'],
    ['overwrite', '‸😀bc‸d\n«e»f', 'xy‸cxy‸\nxy‸f'],
    ['overwrite', '‸a‸bcd', 'xy‸xy‸d'],
    ['backspace', '‸a😀‸b«cd»', '‸a‸b‸'],
    ['delete word', 'o‸n‸e two', 'o‸ two'],
    ['delete to line start', 'ab‸c\nd\n‸e', '‸c\nd‸e'],
    ['delete line', 'a‸b‸\nc\nd‸\ne', 'c‸\ne‸'],
    ['duplicate', '«a»«b» ‸', 'a«a»b«b» ‸'],
    ['tab', '‸a\nb‸', '  ‸a\nb ‸'],
    ['enter', ' a {‸}\nb‸', ' a {\n   ‸\n }\nb\n‸'],
    ['align brace', '{\n  }‸\n {\n}‸', '{\n}‸\n {\n }‸'],
    ['indent', 'a‸b‸\n«c\n\nd\n»e', '  a‸b‸\n«  c\n\n  d\n»e'],
    ['unindent', '   a‸b‸\n\tc‸\nd‸', ' a‸b‸\nc‸\nd‸'],
    ['line comment', 'a‸b‸\n// c‸', '// a‸b‸\n// // c‸'],
    ['line comment', '// a‸b‸\n// c‸', 'a‸b‸\nc‸'],
    ['line comment', ' «a\n\n  b»', ' // «a\n\n //  b»'],
    ['block comment', 'a‸b\n/* c‸d */', '/* a‸b */\n/* c‸d */'],
    ['block comment', '/* a‸b */\n/* c‸d */', 'a‸b\nc‸d'],
    ['move up', 'a‸\nb\nc\n«d\ne»', 'a‸\nb\n«d\ne»\nc'],
    ['move down', 'a‸\nb‸\nc\nd‸\ne', 'c\na‸\nb‸\ne\nd‸'],
    ['copy up', '«a\n»b\nc‸', '«a\n»a\nb\nc‸\nc'],
    ['copy down', '‸a‸\nb\nc‸', 'a\n‸a‸\nb\nc\nc‸'],
  ];
  for (const [command, before, after] of examples) {
    it(`${command} turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, () => {
      const model = modelOf(before);
      COMMANDS[command](model);
      expect(markedOf(model)).to.equal(after);
    });
  }

  it('steps over a fold, and opens one that a caret is put in', () => {
    const model = modelOf('a‸\nb\n‸c');
    model.folds.add(0, 1);
    MOTIONS.right(model);
    expect([markedOf(model), model.folds.all.length]).to.deep.equal(['a\nb\n‸c‸', 1]);
    model.setSelection(selectionOf([caretAt(2), caretAt(5)]));
    expect(model.folds.all).to.deep.equal([]);
  });

  it('changes nothing in locked text', () => {
    const model = modelOf('a‸b‸', { makeEditable: () => false });
    expect([EDITS.type(model), markedOf(model)]).to.deep.equal([false, 'a‸b‸']);
  });

  it('makes a run of keys one step, until any caret moves', () => {
    const model = modelOf('‸a‸b');
    const type = () =>
      model.editRanges(edits.insertText('x'), { name, run: { kind: 'typing', limit: 10 } });
    type();
    type();
    expect(model.document.undoSteps).to.have.length(1);
    model.setSelection(selectionOf([caretAt(0), model.selection.main]));
    type();
    expect(model.document.undoSteps).to.have.length(2);
  });

  it('cuts the selected texts or, with only carets, each of their lines once', () => {
    const cut = (marked) => {
      const model = modelOf(marked);
      const clipping = clippingOf(model.selection, true, model);
      const text = clipping.read();
      const { changes, selection } = clipping.planRemoval();
      model.change(changes, { name }, selection);
      return [text, markedOf(model)];
    };
    expect(cut('«a»b‸c«d»')).to.deep.equal(['a\nd', '‸b‸c‸']);
    expect(cut('‸a‸\nb\nc‸\n')).to.deep.equal(['a\nc\n', '‸b\n‸']);
    const model = modelOf('‸a‸');
    expect(clippingOf(model.selection, false, model).isEmpty).to.equal(true);
  });
});

describe('random commands on random ranges', () => {
  const few = selectedTexts('a', 'b', ' ', '\t', '\n', '\n', '{', '}', '//', '/*', '*/', '😀');
  const crowded = fc.array(few, { minLength: 2, maxLength: 12, size: 'max' }).map((parts) =>
    parts.reduce(({ text, ranges }, part) => ({
      text: text + part.text,
      ranges: ranges.concat(
        part.ranges.map(({ anchor, head }) => ({
          anchor: anchor + text.length,
          head: head + text.length,
        })),
      ),
    })),
  );
  const texts = fc.oneof(few, crowded);
  const commands = fc.array(fc.constantFrom(...Object.keys(COMMANDS)), { maxLength: 10 });
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20261221, numRuns: 300 });

  it('leave ranges in order and apart, and undo and redo restore them all', () => {
    check(texts, commands, (start, names) => {
      const model = modelWith(start);
      const state = () => ({ text: model.document.value, selection: model.selection });
      const steps = [];
      for (const command of names) {
        const before = state();
        if (COMMANDS[command](model)) steps.push({ before, after: state() });
        const { ranges, main } = model.selection;
        expect(ranges).to.include(main);
        ranges.slice(1).forEach((range, index) => {
          const gap = isCaret(range) || isCaret(ranges[index]) ? 1 : 0;
          expect(extentOf(range).from).to.be.at.least(extentOf(ranges[index]).to + gap);
        });
      }
      expect(model.document.undoSteps).to.have.length(steps.length);
      for (const { before } of steps.toReversed()) {
        model.travel('done');
        expect(state()).to.deep.equal(before);
      }
      for (const { after } of steps) {
        model.travel('undone');
        expect(state()).to.deep.equal(after);
      }
    });
  });

  it('keep layers and folds true, with up to sixty ranges', () => {
    const stretches = fc.array(fc.tuple(fc.nat(), fc.nat(6)), { maxLength: 8 });
    check(crowded, commands, stretches, (start, names, places) => {
      const model = modelWith(start);
      const { document, folds } = model;
      const layer = new RangeLayer(model, 'highlight');
      const marks = layer.set(
        places.map(([place, size]) => {
          const from = place % (document.length + 1);
          return { from, to: Math.min(document.length, from + size), style: 'find' };
        }),
      );
      for (const [place, size] of places) {
        const line = place % document.lineCount;
        if (size > 0 && line + size < document.lineCount) folds.add(line, line + size);
      }
      model.setSelection(model.selection);
      const hidden = ({ from, to }) =>
        document.getText(document.lineTextEnd(from), document.lineTextEnd(to));
      let changes;
      document.addChangeListener((made) => changes.push(...made));
      for (const command of names) {
        const before = marks.map(({ from, to }) => ({
          from,
          to,
          text: document.getText(from, to),
        }));
        const hiddenBefore = folds.all.map(hidden);
        changes = [];
        COMMANDS[command](model);
        before.forEach(({ from, to, text }, index) => {
          const now = document.getText(marks[index].from, marks[index].to);
          if (changes.every((change) => change.to <= from || change.from >= to))
            expect(now).to.equal(text);
        });
        expect(hiddenBefore).to.include.members(folds.all.map(hidden));
        for (const { head } of model.selection.ranges) {
          const line = document.getLineFromOffset(head);
          expect(folds.at(line)?.from ?? line).to.equal(line);
        }
      }
    });
  });

  it('stay inside the bounds', () => {
    check(texts, commands, fc.nat(8), fc.nat(8), (start, names, head, tail) => {
      const model = modelWith(start);
      const from = Math.min(head, start.text.length);
      const to = Math.max(from, start.text.length - tail);
      model.setBounds(from, to);
      for (const command of names) COMMANDS[command](model);
      const { bounds, document, selection } = model;
      expect(document.value.slice(0, from)).to.equal(start.text.slice(0, from));
      expect(document.value.slice(bounds.to)).to.equal(start.text.slice(to));
      for (const range of selection.ranges)
        for (const end of [range.anchor, range.head]) expect(end).to.be.within(from, bounds.to);
    });
  });

  it('delete together just what each would delete alone', () => {
    const deletions = [
      edits.deleteBy(byWord(1)),
      edits.deleteBy(byWord(-1)),
      edits.deleteToLineStart,
      edits.deleteLines,
    ];
    check(texts, fc.constantFrom(...deletions), (start, deletion) => {
      const model = modelWith(start);
      const doomed = model.selection.ranges.flatMap((range) => deletion(range, model).changes);
      const isKept = (_, at) => !doomed.some(({ from, to }) => from <= at && at < to);
      model.editRanges(deletion, { name });
      expect(model.document.value).to.equal(start.text.split('').filter(isKept).join(''));
    });
  });
});
