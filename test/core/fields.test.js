import { expect } from 'chai';
import fc from 'fast-check';
import { partsOf } from '../../core/fields/names.ts';
import { readMoment } from '../../core/fields/moments.ts';
import { mergeValues } from '../../core/namespace/merge-values.ts';

describe('merging two edits of a list', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((url, id) => ({ id, url, on: false }));

  it('keeps the edits of both to one row', () => {
    const merged = mergeValues([a, b], [a, { ...b, on: true }], [a, { ...b, url: 'x' }]);
    expect(merged).to.deep.equal([a, { id: 1, url: 'x', on: true }]);
  });

  it('finds an edited row that the other has moved, and keeps one that it has removed unless that is to go', () => {
    const edited = [{ ...a, on: true }, { ...b, on: true }, c];
    expect(mergeValues([a, b, c], edited, [c, a], false)).to.deep.equal([c, edited[0]]);
    expect(mergeValues([a, b, c], edited, [c, a])).to.deep.equal([edited[1], c, edited[0]]);
  });

  it('keeps its own order while the rows are the same ones', () => {
    expect(mergeValues([a, b], [b, a], [{ ...a, url: 'x' }, b])).to.deep.equal([
      b,
      { ...a, url: 'x' },
    ]);
  });

  for (const [name, over, ours, theirs, merged] of [
    ['adds the new items of both', [1], [1, 2], [1, 3], [1, 3, 2]],
    ['adds an item that both have added once', [1], [1, 2, 4], [1, 2, 3], [1, 2, 3, 4]],
    ['removes one of two equal items once', [1, 1], [1], [1, 5], [1, 5]],
    ['keeps their new item beside a move', [1, 2], [2, 1], [1, 2, 3], [2, 1, 3]],
    ['keeps their item in the place of a removed one', [1, 2], [1], [1, 3], [1, 3]],
    ['merges the positions of a pair', [8, 6], [9, 6], [8, 7], [9, 7]],
    ['keeps its own where both changed a position', [8, 6], [9, 6], [7, 6], [9, 6]],
    ['merges a list in a row', [{ l: [1] }], [{ l: [1, 2] }], [{ l: [1, 3] }], [{ l: [1, 3, 2] }]],
  ])
    it(name, () => expect(mergeValues(over, ours, theirs)).to.deep.equal(merged));

  it('gives one side where the other has changed nothing', () => {
    const list = fc.array(fc.oneof(fc.nat(3), fc.record({ id: fc.nat(3), on: fc.boolean() })));
    const property = fc.property(list, list, (over, other) => {
      expect(mergeValues(over, other, over)).to.deep.equal(other);
      expect(mergeValues(over, over, other)).to.deep.equal(other);
      expect(mergeValues(over, other, structuredClone(other))).to.deep.equal(other);
    });
    fc.assert(property, { seed: 20261221, numRuns: 500 });
  });
});

describe('the parts of a name', () => {
  it('are those between dots and in brackets', () => {
    expect(partsOf('a[0].b.1[c]')).to.deep.equal(['a', '0', 'b', '1', 'c']);
  });

  it('are the whole name if it is no path', () => {
    for (const name of ['tags[]', 'a..b', '.a', 'a.', 'a[0', '.'])
      expect(partsOf(name)).to.deep.equal([name]);
  });
});

describe('a timestamp in a month field', () => {
  it('moves to the last day of a shorter month', () => {
    expect(readMoment('2021-02', '2020-01-31T10:00Z', 'month', false)).to.equal(
      '2021-02-28T10:00Z',
    );
  });
});
