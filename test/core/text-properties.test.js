import { expect } from 'chai';
import fc from 'fast-check';
import { EditingModel } from '../../core/text/editing-model.ts';
import { RangeLayer } from '../../core/text/layer.ts';
import { TextBuffer } from '../../core/text/text-buffer.ts';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '\t', '😀'), maxLength: 30 });
const place = fc.record({ at: fc.nat(), length: fc.nat(25) });
const action = fc.record({
  type: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'twoEdits',
    'begin',
    'end',
    'end',
    'undo',
    'undo',
    'redo',
    'mark',
    'fail',
    'fold',
  ),
  place,
  text,
});

const host = { textChanged() {}, changed() {}, makeEditable: () => true };

/** Where a mark goes when `from` to `to` becomes `length` characters. */
function moveMark(mark, { from, to, length }) {
  const shift = length - (to - from);
  const end = mark.to < from ? mark.to : mark.to > to ? mark.to + shift : from;
  const start = mark.from < from ? mark.from : mark.from >= to ? mark.from + shift : from;
  return { from: Math.min(start, end), to: end };
}

describe('a document against a plain string', () => {
  it('agrees on text, lines, ranges and rows after any edits, groups, undo and redo', () => {
    const property = fc.property(
      text,
      fc.array(action, { maxLength: 40, size: 'max' }),
      (first, actions) => {
        const editor = new EditingModel(host);
        const { document } = editor;
        // Chunks of four characters put a boundary in almost every edit.
        document.buffer = new TextBuffer(first, 4);
        const layer = new RangeLayer(editor, 'highlight');
        let string = first;
        let marks = [];
        let group = [];
        let depth = 0;
        const stacks = { undo: [], redo: [] };

        const replace = ({ from, to, text }) => {
          const inverse = { from, to: from + text.length, text: string.slice(from, to) };
          string = string.slice(0, from) + text + string.slice(to);
          marks = marks.map((mark) => moveMark(mark, { from, to, length: text.length }));
          return inverse;
        };
        const closeGroup = () => {
          if (depth > 0 || group.length === 0) return;
          stacks.undo.push(group);
          [group, stacks.redo] = [[], []];
        };

        for (const { type, place, text } of actions) {
          const from = place.at % (string.length + 1);
          const change = { from, to: Math.min(string.length, from + place.length), text };
          const isChange = change.from < change.to || text !== '';
          if (type === 'edit' && isChange) {
            editor.change([change], { name: 'Edit' });
            group.unshift(replace(change));
          }
          if (type === 'twoEdits' && isChange && from > 1) {
            const earlier = { from: 0, to: 1, text: 'b\n' };
            editor.change([change, earlier], { name: 'Edit' });
            group.unshift(replace(change));
            group.unshift(replace(earlier));
          }
          if (type === 'fail' && isChange) {
            const failing = () => (
              editor.beginEdit('Failing'),
              editor.change([change], { name: 'Edit' }),
              expect.fail('Failed')
            );
            expect(() => editor.attempt(failing)).to.throw('Failed');
          }
          if (type === 'begin') [depth] = [depth + 1, editor.beginEdit('Group')];
          if (type === 'end' && depth > 0) [depth] = [depth - 1, editor.endEdit()];
          if ((type === 'undo' || type === 'redo') && depth === 0) {
            const step = stacks[type].pop();
            expect(document[type]()).to.equal(step !== undefined);
            if (step) stacks[type === 'undo' ? 'redo' : 'undo'].push(step.map(replace).reverse());
          }
          if (type === 'mark') {
            layer.add({ ...change, style: 'find' });
            marks.push({ from: change.from, to: change.to });
          }
          const [top, bottom] =
            type === 'fold'
              ? [change.from, change.to].map((at) => document.getLineFromOffset(at))
              : [];
          if (top < bottom) editor.folds.add(top, bottom);
          closeGroup();

          const starts = [0, ...[...string.matchAll(/\n/g)].map(({ index }) => index + 1)];
          expect([document.value, document.length, document.lineCount]).to.deep.equal([
            string,
            string.length,
            starts.length,
          ]);
          expect(starts.map((_, line) => document.getLineStartOffset(line))).to.deep.equal(starts);
          const offset = Math.min(from, string.length);
          expect(document.getLineFromOffset(offset)).to.equal(
            starts.findLastIndex((start) => start <= offset),
          );
          expect(layer.ranges.map(({ from, to }) => ({ from, to }))).to.deep.equal(marks);
          const rows = starts
            .map((_, line) => line)
            .filter((line) => !editor.folds.all.some(({ from, to }) => from < line && line <= to));
          expect(rows.map((_, row) => editor.folds.lineOf(row))).to.deep.equal(rows);
          expect(starts.map((_, line) => editor.folds.rowOf(line))).to.deep.equal(
            starts.map((_, line) => rows.findLastIndex((shown) => shown <= line)),
          );
        }

        for (; depth > 0; depth--) editor.endEdit();
        while (document.undo());
        expect(document.value).to.equal(first);
      },
    );
    fc.assert(property, { seed: 20261220, numRuns: 400 });
  });
});

describe('a layer of many ranges', () => {
  it('follows edits and finds ranges as a plain list would', () => {
    const range = fc.tuple(fc.nat(4900), fc.nat(40));
    const ranges = fc.array(range, { minLength: 700, maxLength: 700 });
    const edits = fc.array(fc.tuple(range, fc.nat(60)), { minLength: 20, maxLength: 20 });
    const property = fc.property(ranges, edits, (given, steps) => {
      const editor = new EditingModel(host);
      editor.document.value = 'a'.repeat(6000);
      const layer = new RangeLayer(editor, 'highlight');
      let marks = given.map(([from, length]) => ({ from, to: from + length }));
      const handles = layer.set(marks.map((mark) => ({ ...mark, style: 'find' })));
      const plain = (list) => list.map((handle) => ({ from: { ...handle }.from, to: handle.to }));
      for (const [[from, removed], length] of steps) {
        const to = from + removed;
        editor.document.replaceRanges([{ from, to, text: 'b'.repeat(length) }]);
        marks = marks.map((mark) => moveMark(mark, { from, to, length })).slice(1);
        handles.shift().remove();
        const near = marks.filter((mark) => mark.to >= to && mark.from <= to + 500);
        expect(plain(layer.between(to, to + 500))).to.deep.equal(near);
      }
      expect(plain(layer.ranges)).to.deep.equal(marks);
    });
    fc.assert(property, { seed: 20261220, numRuns: 10 });
  });
});
