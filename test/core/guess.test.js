import { expect } from 'chai';
import { guessTokens } from '../../core/text/guess.ts';
import { languageFor } from '../../core/text/languages.ts';
import { ParserInput } from '../../core/text/parser-input.ts';
import { TextBuffer } from '../../core/text/text-buffer.ts';
import { tokensOf } from '../../core/text/tokens.ts';

/** The guess for what stands between two `‸`, and what a parse of the whole text says of it. */
async function compare(filename, marked) {
  const parser = await languageFor(filename).load();
  const [before, inView] = marked.split('‸');
  const text = marked.replaceAll('‸', '');
  const range = { from: before.length, to: before.length + inView.length };
  return {
    guessed: guessTokens(parser, new TextBuffer(text, 16), range),
    certain: tokensOf(parser.parse(text), range.from, range.to),
  };
}

describe('guessed colours', () => {
  const CASES = [
    ['members of a class', 'a.js', 'class A {\n  a() {}\n\n‸  static b = 1;\n  get c() {}‸\n}\n'],
    ['the middle of a comment', 'a.js', '/**\n * One.\n‸ * let no = "1";\n */\nlet yes;‸\n'],
    ['keys of an object', 'a.js', 'f({\n\ta: {\n\t\tb: 1,\n‸\t\tc: 2,\n\t},\n\td: 3,‸\n});\n'],
    ['a view that starts with a closer', 'a.js', 'class A {\n  a() {\n‸\n  }\n  static b = 1;‸\n}'],
    [
      'a block that follows another',
      'a.js',
      'class A {\n  a() {\n    if (a) {\n      b;\n    } else {\n      c;\n‸    }\n  }\n  static d = 1;‸\n}',
    ],
    ['an interface', 'a.ts', 'interface A {\n  a: B;\n‸  readonly c: D<E>;\n  f(g: H): I;‸\n}\n'],
    ['keys in JSON', 'a.json', '{\n  "a": {\n    "b": 1,\n‸    "c": "d"\n  },\n  "e": 2‸\n}\n'],
    ['a block of text in YAML', 'a.yml', 'a:\n  b: |\n    one\n‸    no: "key"\n  c: "d"‸\n'],
    ['a script in a page', 'a.html', '<body>\n  <script>\n    a;\n‸    let b = 1;‸\n  </script>\n'],
    ['the start of the text', 'a.js', '‸  let a = 1;‸\n'],
    ['a row of a long line', 'a.js', 'a = `\n  `; ‸let b = 1;‸ let c;'],
  ];
  for (const [name, filename, marked] of CASES) {
    it(`are right for ${name}`, async () => {
      const { guessed, certain } = await compare(filename, marked);
      expect(certain).to.not.have.length(0);
      expect(guessed).to.deep.equal(certain);
    });
  }

  it('read only so much of the text, however far away or long the lines that open it are', async () => {
    const parser = await languageFor('a.js').load();
    const body = '  a;\n'.repeat(100_000);
    for (const before of [`{\n${body}`, `if (${'a + '.repeat(5000)}a) {\n`]) {
      const buffer = new TextBuffer(`${before}  let b;\n${body}}`);
      const from = before.length;
      let length;
      const watched = { startParse: (input) => (({ length } = input), parser.startParse(input)) };
      expect(guessTokens(watched, buffer, { from, to: from + 8 })).to.deep.equal([
        { from: from + 2, to: from + 5, styles: 'keyword' },
      ]);
      expect(length).to.equal(50_000);
    }
  });
});

describe("a parser's input", () => {
  it('is its lead and then its stretch, wherever it is read', () => {
    const input = new ParserInput(new TextBuffer('0123456789', 3), { from: 2, to: 8 }, 'abc');
    const whole = 'abc234567';
    expect(input.length).to.equal(whole.length);
    for (let from = 0; from < whole.length; from++) {
      expect(input.chunk(from)[0]).to.equal(whole[from]);
      for (let to = from; to < whole.length + 2; to++)
        expect(input.read(from, to)).to.equal(whole.slice(from, to));
    }
  });
});
