import { expect } from 'chai';
import fc from 'fast-check';
import { partsOf } from '../../core/fields/names.ts';
import { readMoment } from '../../core/fields/moments.ts';
import { mergeLists } from '../../core/namespace/merge-lists.ts';

describe('merging two edits of a list', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((url, id) => ({ id, url, on: false }));

  it('keeps the edits of both to one row', () => {
    const merged = mergeLists([a, b], [a, { ...b, on: true }], [a, { ...b, url: 'x' }]);
    expect(merged).to.deep.equal([a, { id: 1, url: 'x', on: true }]);
  });

  it('finds an edited row that the other has moved, and drops one that it has removed', () => {
    const edited = [{ ...a, on: true }, { ...b, on: true }, c];
    expect(mergeLists([a, b, c], edited, [c, a])).to.deep.equal([c, { ...a, on: true }]);
  });

  it('keeps its own order while the rows are the same ones', () => {
    expect(mergeLists([a, b], [b, a], [{ ...a, url: 'x' }, b])).to.deep.equal([
      b,
      { ...a, url: 'x' },
    ]);
  });

  it('gives one side where the other has changed nothing', () => {
    const list = fc.array(fc.oneof(fc.nat(3), fc.record({ id: fc.nat(3), on: fc.boolean() })));
    const property = fc.property(list, list, (over, other) => {
      expect(mergeLists(over, other, over)).to.deep.equal(other);
      expect(mergeLists(over, over, other)).to.deep.equal(other);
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
