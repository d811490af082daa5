import { Tree } from '@lezer/common';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';
import { expect } from 'chai';
import fc from 'fast-check';
import { BasicDocument } from '../../core/text/basic-document.ts';
import { ChangeSet } from '../../core/text/changes.ts';
import { hollowOut, hollowsIn } from '../../core/text/hollow-tree.ts';
import { Syntax } from '../../core/text/syntax.ts';

const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
// Both are over 200,000 characters, below which a tree is kept whole.
const SCRIPT = `(() => {\n${repeated(
  3200,
  (at) => `/* ${at}\n let no; */\nfunction f${at}(a) {\n  return \`x\n\${a / ${at}}\` + /b/;\n}\n`,
)}})();\n`;
const PYTHON = repeated(
  3000,
  (at) =>
    `class C${at}:\n    def f(a):\n        """x\n        def no\n        """\n        return ${at}\n`,
);

/** A parser that says it has wrappers is left its whole tree. */
const whole = (parser) => ({ startParse: (...args) => parser.startParse(...args) });

function certainTokens(syntax, range) {
  expect(syntax.work([range], Infinity)).to.equal(true);
  return syntax.tokens([range]);
}

describe('colours in a long text', () => {
  const CASES = [
    ['JavaScript', javascript, SCRIPT, 'function f', ['let z = "1";\n', '/* new */\n']],
    ['Python', python, PYTHON, 'class C', ['z = "1"\n', '# new\n']],
  ];
  for (const [name, parser, text, landmark, insertions] of CASES) {
    it(`are those of a whole parse, after any jumps and edits in ${name}`, () => {
      const step = fc.tuple(fc.nat(text.length - 5000), fc.constantFrom('', '', ...insertions));
      const property = fc.property(fc.array(step, { minLength: 8, maxLength: 8 }), (steps) => {
        const document = new BasicDocument(text);
        const syntax = new Syntax(parser, () => document);
        for (const [offset, insertion] of steps) {
          const from = document.getText().indexOf(landmark, offset);
          if (insertion) {
            document.buffer.replace(from, from, insertion);
            syntax.follow({ changes: [{ from, to: from, text: insertion }], map: (at) => at });
          }
          const range = { from: offset, to: offset + 2000 };
          expect(certainTokens(syntax, range)).to.deep.equal(
            certainTokens(new Syntax(whole(parser), () => document), range),
          );
        }
      });
      fc.assert(property, { seed: 20261220, numRuns: 4 });
    });
  }

  it('are right on the first screen of a comment that runs past it', () => {
    const document = new BasicDocument(`/*\n${'let no;\n'.repeat(1000)}*/\n${SCRIPT}`);
    const tokens = new Syntax(javascript, () => document).tokens([{ from: 0, to: 500 }]);
    expect(tokens).to.deep.equal([{ from: 0, to: 500, styles: 'comment' }]);
  });

  it('are guessed for lines that scroll in before the parse arrives, and kept for the others', () => {
    const document = new BasicDocument(SCRIPT);
    const syntax = new Syntax(javascript, () => document);
    const from = SCRIPT.indexOf('/* 2000');
    const [comment] = syntax.tokens([{ from, to: from + 500 }]);
    // On its own, this stretch would start with the keyword `let`.
    const inside = SCRIPT.indexOf(' let', from);
    const tokens = syntax.tokens([{ from: inside, to: from + 1000 }]);
    expect(tokens[0]).to.deep.equal({ ...comment, from: inside });
    expect(tokens.at(-1).from).to.be.above(from + 900);
  });

  it('are guessed anew for what is typed before the parse arrives, but not where they were certain', () => {
    const stylesAfterTyping = (colour) => {
      const document = new BasicDocument(SCRIPT);
      const syntax = new Syntax(javascript, () => document);
      const from = SCRIPT.indexOf('function f2000');
      colour(syntax, { from, to: from + 500 });
      for (const text of [';', '"a"']) {
        document.buffer.replace(from, from, text);
        syntax.follow(new ChangeSet([{ from, to: from, text }]));
        syntax.tokens([{ from, to: from + 500 }]);
      }
      return syntax.tokens([{ from, to: from + 12 }]).map(({ styles }) => styles);
    };
    const guess = (syntax, range) => syntax.tokens([range]);
    expect(stylesAfterTyping(guess)).to.deep.equal(['string', 'keyword']);
    expect(stylesAfterTyping(certainTokens)).to.deep.equal(['keyword']);
  });

  it('are not worked out again until the text or the view changes', () => {
    const document = new BasicDocument(SCRIPT);
    const syntax = new Syntax(javascript, () => document);
    const range = { from: 0, to: 500 };
    const tokens = certainTokens(syntax, range);
    expect(certainTokens(syntax, { ...range })).to.equal(tokens);
    document.buffer.replace(0, 1, '"');
    syntax.follow({ changes: [{ from: 0, to: 1, text: '"' }], map: (at) => at });
    expect(certainTokens(syntax, range)[0]).to.include({ from: 0, styles: 'string' });
  });

  it('are guessed after a jump to where the tree has no detail, but not in a short text', () => {
    const guessesAtStart = (text) => {
      const syntax = new Syntax(javascript, () => new BasicDocument(text));
      certainTokens(syntax, { from: text.length - 500, to: text.length });
      return syntax.shouldGuess([{ from: 1000, to: 1500 }]);
    };
    expect([SCRIPT, SCRIPT.slice(0, 150_000)].map(guessesAtStart)).to.deep.equal([true, false]);
  });

  it('come from a tree that has its detail only where it is asked to', () => {
    const full = javascript.parse(SCRIPT);
    const kept = { from: 90_000, to: 92_000 };
    const thin = hollowOut(full, [kept]);
    const count = (tree) => {
      let nodes = 0;
      tree.iterate({ enter: () => void nodes++ });
      return nodes;
    };
    expect(count(thin)).to.be.below(count(full) / 20);
    expect([thin.length, hollowsIn(thin, kept)]).to.deep.equal([SCRIPT.length, []]);
  });
});

describe('reading ahead', () => {
  function readAll(syntax) {
    for (let steps = 0; syntax.canReadAhead; steps++) {
      expect(steps).to.be.below(50);
      syntax.readAhead(Infinity);
    }
  }

  /** Whether the tree is there, with no time to parse. */
  const isReady = (syntax, from) => syntax.work([{ from, to: from + 500 }], -1);

  it('leaves all of a short text ready, with the colours of a whole parse', () => {
    const document = new BasicDocument(SCRIPT.slice(0, 150_000));
    const syntax = new Syntax(javascript, () => document);
    expect(isReady(syntax, 149_500)).to.equal(false);
    readAll(syntax);
    expect([0, 70_000, 149_500].filter((from) => !isReady(syntax, from))).to.deep.equal([]);
    const range = { from: 0, to: 140_000 };
    expect(syntax.tokens([range])).to.deep.equal(
      certainTokens(new Syntax(whole(javascript), () => document), range),
    );
  });

  it('stops early in a long text', () => {
    const document = new BasicDocument(SCRIPT.repeat(2));
    const syntax = new Syntax(javascript, () => document);
    readAll(syntax);
    expect([199_000, 220_000].map((from) => isReady(syntax, from))).to.deep.equal([true, false]);
  });

  it('is done again for a new text, but not for an edit', () => {
    const document = new BasicDocument(SCRIPT.slice(0, 30_000));
    const syntax = new Syntax(javascript, () => document);
    readAll(syntax);
    const change = { from: 30_000, to: 30_000, text: SCRIPT };
    document.buffer.replace(change.from, change.to, change.text);
    syntax.follow({ changes: [change], map: (at) => at });
    expect(syntax.canReadAhead).to.equal(false);
    syntax.follow(undefined);
    expect(syntax.canReadAhead).to.equal(true);
  });

  it('ends for a parser whose tree does not cover the text', () => {
    const parser = { startParse: () => ({ parsedPos: 0, stopAt() {}, advance: () => Tree.empty }) };
    const syntax = new Syntax(parser, () => new BasicDocument(SCRIPT));
    syntax.readAhead(Infinity);
    expect(syntax.canReadAhead).to.equal(false);
  });
});
