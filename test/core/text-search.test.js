import { expect } from 'chai';
import fc from 'fast-check';
import { findAll } from '../../core/text/search.ts';

function replaced(text, search) {
  return findAll(text, { matchCase: true, ...search }).reduceRight(
    (result, change) => result.slice(0, change.from) + change.text + result.slice(change.to),
    text,
  );
}

const joined = (...units) =>
  fc.array(fc.constantFrom(...units), { maxLength: 8 }).map((parts) => parts.join(''));

describe('replacing a regular expression', () => {
  it('gives what String.prototype.replace gives', () => {
    const queries = String.raw`. [😀] [^a] a* ^ $ ^$ \b (a)(b)? (?<é>a)|(?<n>b) (?<=a). (?<!b)a \p{L}+ \n`;
    const templates = joined(..."$ $ $1 $2 $0 0 1 & ` ' $<n> $<é> $<x> $< > x".split(' '));
    const property = fc.property(
      joined('a', 'b', ' ', '\n', '😀', '😎', 'é'),
      fc.constantFrom(...queries.split(' ')),
      templates,
      (text, query, replacement) => {
        const expected = text.replace(new RegExp(query, 'gmu'), replacement);
        expect(replaced(text, { query, replacement, regex: true })).to.equal(expected);
      },
    );
    fc.assert(property, { seed: 20261221, numRuns: 3000 });
  });

  it('matches what a pattern matches without the u flag, where the text is ASCII', () => {
    const sources = joined(
      ...String.raw`a - \- \_ \w \. \" { } {2} ] [ [^ ( ) ?= * | \1 \c \k`.split(' '),
    );
    const texts = joined(...'aa-_."{}]2\\ck');
    const property = fc.property(sources, texts, (query, text) => {
      const search = () => replaced(text, { query, replacement: '<$&>', regex: true });
      let pattern;
      try {
        pattern = new RegExp(query, 'gm');
      } catch {
        return void expect(search).to.throw(SyntaxError);
      }
      expect(search()).to.equal(query ? text.replace(pattern, '<$&>') : text);
    });
    fc.assert(property, { seed: 20261221, numRuns: 5000 });
  });

  const SLOPPY = [
    [String.raw`\-[😀]`, '-😀-😎', '_-😎'],
    [String.raw`{\p{L}}`, '{é}{1}', '_{1}'],
    [String.raw`[\w-😀]+`, 'a-😀😎', '_😎'],
    [String.raw`(?=.)?.`, 'a😀', '_😀'],
  ];
  for (const [query, text, expected] of SLOPPY) {
    it(`keeps characters whole with ${query}, which the u flag forbids`, () => {
      expect(replaced(text, { query, replacement: '_', regex: true })).to.equal(expected);
    });
  }
});

describe('a search for whole words', () => {
  const EXAMPLES = [
    [{ query: 'size(' }, 'size(x) resize(x)', '_x) resize(x)'],
    [{ query: '.a' }, 'b.a b.ab', 'b_ b.ab'],
    [{ query: 'a a' }, 'aa a a', 'aa _'],
    [{ query: 'cafe' }, 'cafe\u0301 cafe', 'cafe\u0301 _'],
    [{ query: 'a' }, '𝒳a a𝒳 😀a ❤️a', '𝒳a a𝒳 😀_ ❤️_'],
    [{ query: 'in|int', regex: true }, 'int in into', '_ _ into'],
  ];
  for (const [search, text, expected] of EXAMPLES) {
    it(`finds ${search.query} in ${text}`, () => {
      expect(replaced(text, { ...search, replacement: '_', wholeWord: true })).to.equal(expected);
    });
  }
});
