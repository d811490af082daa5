import { expect } from 'chai';
import fc from 'fast-check';
import { BasicDocument } from '../../core/text/basic-document.ts';

const MIXED = '\ufeffone\r\ntwo\nthree\rfour\r\n';
const plain = (text) => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
const linesOf = (text) => text.match(/[^\r\n]*(?:\r\n?|\n)/g) ?? [];

describe("a document's line ends and byte-order mark", () => {
  for (const [text, change, result] of [
    ['x\nx\r\nx\n', { from: 0, to: 2, text: '' }, 'x\r\nx\n'],
    ['x\nx\r\nx\n', { from: 1, to: 3, text: '' }, 'x\nx\n'],
    ['a\r\nb\nc\n', { from: 1, to: 1, text: '\r' }, 'a\r\n\nb\nc\n'],
    ['a\r\nb\nc\n', { from: 1, to: 2, text: '' }, 'ab\nc\n'],
    ['a\nb\r\nc\n', { from: 0, to: 6, text: 'A\nnew\nb\nC\n' }, 'A\nnew\nb\r\nC\n'],
    ['a\rb\nc\n', { from: 2, to: 3, text: '' }, 'a\r\r\nc\n'],
  ]) {
    it(`makes ${JSON.stringify(result)} of ${JSON.stringify([text, change])}`, () => {
      const document = new BasicDocument(text);
      document.replaceRanges([change]);
      expect(document.toFileText()).to.equal(result);
    });
  }

  it('outlast the same text, and are taken from a text that has others', () => {
    const document = new BasicDocument(MIXED);
    document.insertString(0, '!');
    document.value = `${document.value}`;
    expect(document.toFileText()).to.equal(MIXED.replace('one', '!one'));
    document.value = '!one\ntwo\r\nthree\nfour\n';
    document.undo();
    expect(document.toFileText()).to.equal('one\ntwo\r\nthree\nfour\n');
  });

  it('can be set for the whole text, and then stay so through an undo', () => {
    const document = new BasicDocument(MIXED);
    document.removeText(4, 10);
    Object.assign(document, { lineEnding: '\r\n', hasByteOrderMark: false });
    document.undo();
    expect(document.toFileText()).to.equal('one\r\ntwo\r\nthree\r\nfour\r\n');
  });

  it('come back when an edit throws', () => {
    const document = new BasicDocument(MIXED);
    const work = () => {
      document.removeText(4, 10);
      document.value = 'a\r\nb\n';
      throw new Error('No');
    };
    expect(() => document.edit('Try', work)).to.throw('No');
    expect(document.toFileText()).to.equal(MIXED);
  });

  it('follow edits in a long text of one kind', () => {
    const text = 'a line\r\n'.repeat(2000);
    const document = new BasicDocument(text);
    expect(document.toFileText()).to.equal(text);
    document.insertString(7000, '\n');
    expect(document.toFileText()).to.equal(`${text.slice(0, 8000)}\r\n${text.slice(8000)}`);
  });

  const inserted = fc.string({ unit: fc.constantFrom('a', '\n', '\r\n'), maxLength: 4 });

  it('stay on every line that an edit does not touch, and through undo and redo', () => {
    const endings = fc.array(fc.constantFrom('\n', '\r\n'), { maxLength: 12 });
    const step = fc.array(fc.tuple(fc.nat(), fc.nat(5), inserted), { minLength: 1, maxLength: 3 });
    const property = fc.property(endings, fc.array(step, { maxLength: 5 }), (ends, steps) => {
      const original = ends.map((end, line) => `<${line}>${end}`).join('');
      const document = new BasicDocument(original);
      const states = [original];
      let untouched = linesOf(original);
      for (const edits of steps) {
        const changes = edits
          .map(([at, length, text]) => {
            const from = at % (document.length + 1);
            return { from, to: Math.min(document.length, from + length), text };
          })
          .sort((a, b) => a.from - b.from)
          .filter(({ from }, at, all) => all.slice(0, at).every(({ to }) => to < from));
        untouched = untouched.filter((line) => {
          const start = document.value.indexOf(plain(line));
          return changes.every(({ from, to }) => to < start || from >= start + plain(line).length);
        });
        document.replaceRanges(changes);
        if (document.undoSteps.length === states.length) states.push(document.toFileText());
        expect(plain(document.toFileText())).to.equal(document.value);
        expect(linesOf(document.toFileText())).to.include.members(untouched);
      }
      const seen = [document.toFileText()];
      while (document.undo()) seen.push(document.toFileText());
      while (document.redo()) seen.push(document.toFileText());
      expect(seen).to.deep.equal([...states.toReversed(), ...states.slice(1)]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
