import { expect } from 'chai';
import fc from 'fast-check';
import { planAcceptance } from '../../core/text/completion/accepting.ts';
import { MAX_ITEMS, readOffer } from '../../core/text/completion/answers.ts';
import { vocabularyOf } from '../../core/text/completion/keywords.ts';
import { Matcher } from '../../core/text/completion/matching.ts';
import { rank } from '../../core/text/completion/ranking.ts';
import { BATCH, finish } from '../../core/text/completion/slices.ts';
import { parseSnippet } from '../../core/text/completion/snippet.ts';
import { completeWord, WORD_REACH } from '../../core/text/completion/words.ts';
import { insertText } from '../../core/text/edits.ts';
import { markedOf, modelOf } from '../support/selections.js';

const joined = (...units) =>
  fc.array(fc.constantFrom(...units), { maxLength: 12 }).map((parts) => parts.join(''));

const offerOf = (...answer) => finish(readOffer(...answer));

function rankingOf(typed, ...lists) {
  const itemOf = (item) => (typeof item === 'string' ? { label: item } : item);
  const offers = lists.map((list) => offerOf({ from: 0, items: list.map(itemOf) }, 0, 0));
  return finish(rank(offers, () => typed));
}

function ranked(typed, ...lists) {
  const ranking = rankingOf(typed, ...lists);
  return Array.from({ length: ranking.length }, (_, index) => ranking.at(index).item.label);
}

describe('ranking completions', () => {
  it('goes from the whole label to scattered letters', () => {
    const best = ['map', 'mapAll', 'Mapper', 'makeAPlan', 'flatMap', 'remap', 'example_xmxaxp'];
    expect(ranked('map', [...best, 'pam'].toReversed())).to.deep.equal(best);
  });

  it('wants one letter at the start, and two together or at the starts of words', () => {
    expect(ranked('a', ['ba', 'b_a', 'Ab'])).to.deep.equal(['Ab']);
    expect(ranked('ab', ['axb', 'xab', 'ax_b'])).to.deep.equal(['ax_b', 'xab']);
  });

  it('settles ties by boost, then by the alphabet', () => {
    const items = ['ac', 'aB', { label: 'az', boost: 1 }, { label: 'aa', boost: -1 }];
    expect(ranked('a', items)).to.deep.equal(['az', 'aB', 'ac', 'aa']);
  });

  it('passes over an opening quote on either side', () => {
    for (const typed of ['"n', 'n'])
      expect(ranked(typed, ['name', '"note"', 'in'])).to.have.members(['name', '"note"']);
  });

  it('leaves out what repeats an earlier provider, but keeps overloads', () => {
    const first = [{ label: '"a"' }, { label: 'b', detail: '1' }, { label: 'b', detail: '2' }];
    const second = ['a', 'b', { label: 'b', detail: '2' }, { label: 'b', insert: 'b()' }, 'c'];
    expect(ranked('', first, second)).to.deep.equal(['"a"', 'b', 'b', 'b', 'c']);
  });

  it('can pause after each batch of items, as can the reading of an answer', () => {
    const answer = { from: 0, items: Array(20 * BATCH).fill({ label: 'a' }) };
    expect([...readOffer(answer, 0, 0)].length).to.equal(20);
    expect([...rank([offerOf(answer, 0, 0)], () => 'b')].length).to.equal(20);
  });

  it('gives what a full sort would, in whatever order it is read', () => {
    const labels = fc.uniqueArray(joined('a', 'b', 'c').filter(Boolean), { maxLength: 60 });
    fc.assert(
      fc.property(labels, fc.array(fc.nat(60)), (list, places) => {
        const ranking = rankingOf('', list);
        const sorted = list.toSorted();
        for (const place of places) expect(ranking.at(place)?.item.label).to.equal(sorted[place]);
        for (const label of list)
          expect(ranking.indexOf({ label })).to.equal(sorted.indexOf(label));
      }),
      { seed: 1 },
    );
  });

  for (const [typed, label, shown] of [
    ['gebi', 'getElementById', 'g..E......B.I.'],
    ['xp', 'XMLParser', 'X..P.....'],
    ['bc', 'background-color', 'b..........c....'],
    ['lem', 'element', '.lem...'],
    ['"na', '"name"', '.na...'],
    ['st', 'İİst', '..st'],
    ['ΟΔΟΣ', 'οδοσα', 'οδοσ.'],
    ['a😀', 'a😁_😀', 'a...😀'],
  ]) {
    it(`finds ${typed} in ${label}`, () => {
      const positions = new Matcher(typed).positions(label);
      const units = label.split('').map((unit, at) => (positions.includes(at) ? unit : '.'));
      expect(units.join('')).to.equal(shown);
    });
  }
});

describe("a provider's answer", () => {
  it('is refused with the name of what is wrong', () => {
    for (const [answer, message] of [
      [[{ label: 'a' }], /from, items/],
      [{ items: [] }, /"from".*0 to 2/],
      [{ from: 3, items: [] }, /"from"/],
      [{ from: 0.5, items: [] }, /"from"/],
      [{ from: 0, to: 1, items: [] }, /"to".*2 to 5/],
      [{ from: 0, items: [null] }, /"label"/],
      [{ from: 0, items: [{ label: 'a', info: {} }] }, /"info"/],
      [{ from: 0, items: [{ label: 'a', boost: NaN }] }, /"boost"/],
      [{ from: 0, items: [], validFor: 'a' }, /"validFor"/],
    ])
      expect(() => offerOf(answer, 2, 5)).to.throw(message);
  });

  it('is cut off at the limit', () => {
    const items = Array(MAX_ITEMS + 1).fill({ label: 'a' });
    expect(offerOf({ from: 0, items }, 0, 0).items.length).to.equal(MAX_ITEMS);
  });
});

describe('snippets', () => {
  const INDENT = { line: '  ', unit: '..' };

  function shown(source) {
    const { text, edges } = parseSnippet(source, INDENT);
    const mark = (rest, { stop, opens, offset }) =>
      rest.slice(0, offset) + (opens ? `<${stop}|` : '>') + rest.slice(offset);
    return edges.reduceRight(mark, text);
  }

  for (const [source, expected] of [
    ['f($1, ${2}, ${3:c})', 'f(<1|>, <2|>, <3|c>)<0|>'],
    ['$1 ${1:a} $0;', '<1|a> <1|a> <0|>;'],
    ['${1:a ${2:b}}$10', '<1|a <2|b>><10|><0|>'],
    ['\\$1 ${1:\\}} \\\\ \\n', '$1 <1|}> \\ \\n<0|>'],
    ['$schema ${name} } $', '$schema ${name} } $<0|>'],
    ['${1:a $2', '${1:a <2|><0|>'],
    ['{\r\n\t\t$0\n\n}\ta', '{\n  ....<0|>\n\n  }\ta'],
  ])
    it(`read ${JSON.stringify(source)}`, () => expect(shown(source)).to.equal(expected));

  it('keep any text that has been escaped', () => {
    fc.assert(
      fc.property(joined('$', '{', '}', '1', ':', '\\', 'a'), (text) => {
        expect(parseSnippet(text.replace(/[\\$}]/g, '\\$&'), INDENT).text).to.equal(text);
      }),
      { seed: 1 },
    );
  });

  it('survive any depth', () => {
    expect(parseSnippet(`${'${1:'.repeat(50_000)}a${'}'.repeat(50_000)}`, INDENT).text).to.include(
      'a',
    );
  });
});

describe('accepting a completion', () => {
  /** Replaces `before` and `after` characters around the main caret. Steps are `>`, `<` or text to type. */
  function accepted(marked, item, { before = 0, after = 0, steps = [], bounds } = {}) {
    const model = modelOf(marked);
    if (bounds) model.setBounds(...bounds);
    const range = { from: model.caret - before, to: model.caret + after };
    const style = { tabSize: 2, useTabs: false };
    const { changes, stops } = planAcceptance(item, range, model.selection, style, model);
    model.change(changes, { name: 'Completion' }, stops.selection);
    for (const step of steps) {
      if (step === '>' || step === '<') {
        stops.step(step === '>' ? 1 : -1);
        model.setSelection(stops.selection);
        continue;
      }
      stops.follow(model.document.prepare(model.plan(insertText(step)).changes));
      model.editRanges(insertText(step), { name: 'Typing' });
    }
    return markedOf(model);
  }

  it('inserts a label as it is', () => {
    expect(accepted('a‸', { label: '$1\\$' }, { before: 1 })).to.equal('$1\\$‸');
  });

  it('goes to each caret with the same text before it, and takes what follows where it is the same', () => {
    expect(accepted('‸ a‸ b‸" a‸"', { label: 'abc' }, { before: 1, after: 1 })).to.equal(
      '‸ abc‸ b‸" abc‸',
    );
  });

  for (const [marked, before, after, expected] of [
    ['{"n‸": 1}\n{"n‸ope": 3}', 2, 4, '{"n‸": 1}\n{X‸: 3}'],
    ['{"n‸ope": 3}\n{"n‸": 1}', 2, 1, '{"n‸ope": 3}\n{X‸: 1}'],
    ['{"n‸ b": 3}\n{"n‸\n{"n‸": 1}', 2, 1, '{"n‸ b": 3}\n{X‸\n{X‸: 1}'],
    ['{"n‸": 1}\n{"n‸', 2, 0, '{"n‸": 1}\n{X‸'],
    ['a‸bc a‸c a‸b a‸b', 1, 1, 'a‸bc a‸c X‸ X‸'],
    ['a‸b a‸', 1, 0, 'X‸b X‸'],
  ]) {
    it(`leaves no rest of what it replaces in ${JSON.stringify(marked)}`, () =>
      expect(accepted(marked, { label: 'X' }, { before, after })).to.equal(expected));
  }

  it('keeps other carets inside the bounds', () => {
    expect(accepted('a‸ a‸', { label: 'abc' }, { before: 1, bounds: [1, 3] })).to.equal('a‸ abc‸');
  });

  it('removes text once where carets are close', () => {
    expect(accepted('aa‸a‸', { label: 'X' }, { before: 2 })).to.equal('X‸X‸');
  });

  it("indents by each caret's own line", () => {
    expect(accepted('‸\n    ‸', { insert: '{\n\t$0\n}' })).to.equal(
      '{\n  ‸\n}\n    {\n      ‸\n    }',
    );
  });

  for (const [insert, steps, expected] of [
    ['${1:a}${2:b}', ['x', 'y', '>'], 'xy«b»'],
    ['${1:a}${2:b}', ['>', 'x', 'y', '<'], '«a»xy'],
    ['$2$1', ['x', '>', 'y', '>'], 'yx‸'],
    ['$1$2$0.', ['x', '>', 'y', '<', '<'], '«x»y.'],
    ['${1:a} $1 ${2:b}', ['xx', 'y', '>', '<'], '«xxy» «xxy» b'],
    ['${1:a${2:b}}', ['>', 'xy', '<'], '«axy»'],
    ['${1:a${2:b}} ${3:c}', ['x', '>'], 'x «c»'],
  ]) {
    it(`walks ${insert} by ${steps.join(' ')}`, () =>
      expect(accepted('‸', { insert }, { steps })).to.equal(expected));
  }
});

describe('keywords and words', () => {
  function offered(marked, language) {
    const model = modelOf(marked);
    const { from, items } = completeWord(model.caret, vocabularyOf(language), model);
    return { from, labels: items.map(({ label }) => label) };
  }

  it('are offered once each, without numbers and the word at the caret', () => {
    expect(offered('größe 12px null a größe gr‸ün $el', 'JSON')).to.deep.equal({
      from: 24,
      labels: ['false', 'null', 'true', 'größe', '$el'],
    });
  });

  it('have no keywords after a dot', () => {
    expect(offered('ab.‸', 'JavaScript').labels).to.deep.equal(['ab']);
    expect(offered('...‸', 'JavaScript').labels).to.include('await');
  });

  it('have hyphens in CSS', () => {
    const { from, labels } = offered('--my-gap font-s‸', 'CSS');
    expect([from, labels.at(-1)]).to.deep.equal([9, '--my-gap']);
  });

  it('come only from near the caret, and never in part', () => {
    const gap = ' '.repeat(WORD_REACH - 8);
    expect(offered(`far halved near${gap}‸${gap}next halved far`).labels).to.deep.equal([
      'near',
      'next',
    ]);
  });
});
