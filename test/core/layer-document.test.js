import { expect } from 'chai';
import fc from 'fast-check';
import { LayerDocument } from '../../core/layers/layer-document.ts';
import { diffText } from '../../core/layers/text-diff.ts';

const MIXED = '\ufeffone\r\ntwo\nthree\rfour\r\n';
const plain = (text) => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

function open(text) {
  const told = [];
  const source = new LayerDocument(text, (each) => told.push(each));
  return { source, document: source.document, told };
}

describe("a layer's document", () => {
  it('shows neither the mark nor the kinds of line end, and tells of no edit', () => {
    const { source, document, told } = open(MIXED);
    expect([document.value, source.text, told]).to.deep.equal([plain(MIXED), MIXED, []]);
    expect(document.lineEnding).to.equal('\r\n');
  });

  for (const [change, result] of [
    [{ from: 0, to: 0, text: '!' }, '\ufeff!one\r\ntwo\nthree\rfour\r\n'],
    [{ from: 5, to: 5, text: '\n' }, '\ufeffone\r\nt\r\nwo\nthree\rfour\r\n'],
    [{ from: 4, to: 8, text: '' }, '\ufeffone\r\nthree\rfour\r\n'],
    [{ from: 4, to: 14, text: 'three\ntwo\n' }, '\ufeffone\r\nthree\rtwo\nfour\r\n'],
    [{ from: 0, to: 19, text: 'two\nthree\nfour\n' }, '\ufefftwo\nthree\rfour\r\n'],
  ]) {
    it(`keeps the other line ends through ${JSON.stringify(change)} and its undoing`, () => {
      const { document, told } = open(MIXED);
      document.replaceRanges([change]);
      document.undo();
      expect(told).to.deep.equal([result, MIXED]);
    });
  }

  it('follows a text from outside without telling of it', () => {
    const { source, document, told } = open(MIXED);
    source.show('one\ntwo\r\n');
    document.insertString(0, '!');
    expect(told).to.deep.equal(['!one\ntwo\r\n']);
  });

  const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

  it('always reads as the text in the editor', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), pieces('a', '\n')), { maxLength: 6 });
    const property = fc.property(pieces('a', '\r', '\n'), edits, (text, changes) => {
      const { source, document } = open(text);
      for (const [at, length, inserted] of changes) {
        const from = at % (document.length + 1);
        const to = Math.min(document.length, from + length);
        document.replaceRanges([{ from, to, text: inserted }]);
        expect(plain(source.text)).to.equal(document.value);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('can be brought from any text to any other', () => {
    const text = pieces('a', 'b', 'c\n', ',', '\n');
    const property = fc.property(text, text, (before, after) => {
      const { source, document } = open(before);
      source.show(after);
      expect(document.value).to.equal(after);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('leaves alone the lines between two changes', () => {
    expect(diffText('a: 1,\nb: 2,\nc: 3', 'a: 7,\nb: 2,\nc: 3,\nd')).to.deep.equal([
      { from: 3, to: 4, text: '7' },
      { from: 16, to: 16, text: ',\nd' },
    ]);
  });
});
