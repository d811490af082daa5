import { expect } from 'chai';
import { asAnswered } from '../../core/namespace/host-answer.ts';

describe('a saved value, as the answer of the host has it', () => {
  for (const [what, before, saved, given, expected] of [
    [
      'a blank id that is filled',
      [],
      [{ id: '', n: 'b' }],
      [{ id: 2, n: 'b' }],
      [{ id: 2, n: 'b' }],
    ],
    [
      'a row in the place of a removed one',
      [{ n: 'a' }],
      [{ n: 'b' }],
      [{ n: 'b', id: 2 }],
      [{ n: 'b', id: 2 }],
    ],
    ['a number as text', 1, 5, '5', '5'],
    ['a row in a section', {}, { l: ['A'] }, { l: ['t', 'a'] }, { l: ['a'] }],
    ['one of two equal rows', [], ['B', 'B'], ['b'], ['b', 'B']],
  ]) {
    it(`takes ${what}`, () => expect(asAnswered(before, saved, given)).to.deep.equal(expected));
  }

  for (const [what, before, saved, given] of [
    ['the old spelling', 'foo', 'Foo', 'foo'],
    ['the old spelling of a row', ['foo'], ['Foo'], ['foo', 'bar']],
    ['another number', 1, 15, 1.5],
    ['a row that shares only a member', [], [{ kind: 'web', n: 'b' }], [{ kind: 'web', n: 'c' }]],
    ['a row that lacks a member', [], [{ kind: 'web', n: 'b' }], [{ kind: 'web' }]],
    [
      'a row that still has what was cleared',
      [{ n: 'a', x: 1 }],
      [{ n: 'a' }],
      [{ n: 'a', x: 1, y: 2 }],
    ],
    ['any row, for a blank one', [], [{ n: '' }], [{ n: 'c' }]],
  ]) {
    it(`does not take ${what}`, () => expect(asAnswered(before, saved, given)).to.equal(saved));
  }

  it('comes to an end in values with cycles', () => {
    const [before, saved, given] = [1, 2, 3].map((n) => {
      const value = { n };
      return Object.assign(value, { self: value, rows: [value] });
    });
    expect(asAnswered(before, saved, given)).to.equal(saved);
  });
});
