import { expect } from 'chai';
import { traceRows } from '../../core/namespace/trace-rows.ts';

const NEW = undefined;

describe('which row is which', () => {
  const cases = {
    'moved items': [
      ['b', 'c', 'a'],
      ['a', 'b', 'c'],
      [1, 2, 0],
    ],
    'an item edited in its place': [
      ['a', 'bx', 'c'],
      ['a', 'b', 'c'],
      [0, 1, 2],
    ],
    'a new item': [
      ['a', 'x', 'b'],
      ['a', 'b'],
      [0, NEW, 1],
    ],
    'an item added away from a removed one': [
      ['b', 'x'],
      ['a', 'b'],
      [1, NEW],
    ],
    'the one of two equal items that is left': [
      ['b', 'a'],
      ['a', 'b', 'a'],
      [1, 2],
    ],
    'a number and its text': [
      ['1', 1],
      [1, '1'],
      [1, 0],
    ],
    'members in another order': [
      [0, { b: 2, a: 1 }],
      [{ a: 1, b: 2 }, 0],
      [1, 0],
    ],
    'an edited row behind a new one that is a little like it': [
      [{ on: true }, { on: true, id: 1, port: 2 }],
      [{ on: true, id: 1, port: 1 }],
      [NEW, 0],
    ],
  };
  for (const [name, [items, original, sources]] of Object.entries(cases))
    it(`knows ${name}`, () => expect(traceRows(items, original)).to.eql(sources));

  it("takes the caller's clue, unless equal rows say otherwise", () => {
    expect(traceRows(['a', 'x', 'y'], ['a', 'a', 'b'], [1, NEW, 2])).to.eql([1, NEW, 2]);
    expect(traceRows(['b'], ['a', 'b'], [0])).to.eql([1]);
  });

  it('looks at each row of a long list only a few times', () => {
    let reads = 0;
    const row = (id, port) => ({
      on: true,
      port,
      get id() {
        return (reads++, id);
      },
    });
    const ids = Array.from({ length: 2000 }, (_, id) => id);
    const items = ids.map((id) => row(id, id % 2 ? 80 : 81)).reverse();
    expect(
      traceRows(
        items,
        ids.map((id) => row(id, 80)),
      ),
    ).to.eql(ids.toReversed());
    expect(reads).to.be.below(30 * ids.length);
  });
});
