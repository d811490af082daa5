import { expect } from 'chai';
import { LayerSession } from '../support/layer-session.js';

const BIG = '9007199254740993';
const lines = (...all) => all.join('\n');
const listOf = (...items) => lines('{ "l": [', ...items, '] }');
const mapOf = (...members) => lines('{ "m": {', ...members, '} }');

describe('an entry of a text layer', () => {
  it('keeps its comments when it is moved and then edited', () => {
    const session = new LayerSession(listOf('"a", // staging', '// Careful', '"b" // PRODUCTION'));
    session.at('l').move(1, 0);
    session.at('l').write(['c', 'a']);
    expect(session.text).to.equal(listOf('// Careful', '"c", // PRODUCTION', '"a" // staging'));
  });

  it('is told from an equal one', () => {
    const session = new LayerSession(listOf('1, // a', '1, // b', '1 // c'));
    session.at('l').move(1, 2);
    expect(session.dirty).to.equal(false);
    session.at('l').move(0);
    expect(session.text).to.equal(listOf('1, // c', '1 // b'));
  });

  it('leaves no comment to a new one, even one that is typed through its value', () => {
    const session = new LayerSession('{ "l": ["a" /* A */], "m": { "a": 1 /* A */ } }');
    session.at('l').move(0);
    for (const text of ['', 'a', 'ab']) session.at('l').write([text]);
    session.at('m').move('a');
    session.at('m').write({ a: 1 });
    session.at('m').move('a', 'ab');
    expect(session.text).to.equal('{ "l": ["ab"], "m": { "ab": 1 } }');
  });

  it('keeps its place, its comments and its digits as its key is typed', () => {
    const session = new LayerSession(mapOf('// Id', `"a": ${BIG}, // A`, '"b": 1, // B', '"c": 2'));
    for (const [from, to] of [
      ['a', 'ax'],
      ['ax', 'x'],
      ['b', 'a'],
    ])
      session.at('m').move(from, to);
    session.at('m', 'a').write(5);
    expect(session.text).to.equal(mapOf('// Id', `"x": ${BIG}, // A`, '"a": 5, // B', '"c": 2'));
    expect(Object.keys(session.values.m)).to.deep.equal(['x', 'a', 'c']);
  });

  it('is no edit once it has its old key again', () => {
    const session = new LayerSession(mapOf('"a": 1'));
    session.at('m').move('a', 'b');
    session.at('m').move('b', 'a');
    expect(session.draft.editsOf(session.draft.root).size).to.equal(0);
  });

  it('has its comment again once its removal is undone in the JSON view', () => {
    const text = listOf('1, // a', '2 // b');
    const session = new LayerSession(text);
    session.retype('1, // a\n', '');
    session.type(text);
    session.at('l', 0).write(3);
    expect(session.text).to.equal(text.replace('1', '3'));
  });

  it('keeps its digits when its list is copied down from an earlier layer', () => {
    const text = `{ "l": [${BIG}, { "id": ${BIG}, "on": 1e999 }, 1] }`;
    const session = new LayerSession('{"a":1}', [{ name: 'team', text }]);
    session.at('l').write(session.at('l').read().with(2, 2));
    session.at('l').move(0, 2);
    expect(session.text).to.equal(`{"a":1,"l":[{"id":${BIG},"on":1e999},2,${BIG}]}`);
  });
});

describe('JSON typed over data', () => {
  for (const digits of [BIG, '0.12345678901234567890123', '1e999', '1e-999'])
    it(`is refused with ${digits}`, () => {
      const session = new LayerSession({ id: 1 });
      session.retype('1', digits);
      expect(session.layer.faultIn(session.draft).message).to.equal(
        `Line 2: The number ${digits} would be rounded to ${Number(digits)}.`,
      );
      expect(session.values).to.deep.equal({ id: 1 });
    });

  it('takes any spelling of a number that a double holds', () => {
    const session = new LayerSession({});
    session.type('{ "l": [1.50, 1E3, -0.0, 0.1, 1e21, 100e-2] }');
    expect(session.values.l).to.deep.equal([1.5, 1000, -0, 0.1, 1e21, 1]);
  });

  it('leaves alone what JSON cannot say in the rows of a list', () => {
    const row = { since: new Date(0), id: BigInt(BIG), run() {}, port: 81 };
    const session = new LayerSession({ l: [row, new Date(5)] });
    expect(session.text).to.contain(BIG);
    session.retype('[', '[7,');
    session.retype('81', '82');
    expect(session.values.l).to.deep.equal([7, { ...row, port: 82 }, new Date(5)]);
  });

  it('keeps its comments beside their entries through Apply and a new copy of the data', async () => {
    const session = new LayerSession({ m: { a: 1 } });
    session.type(mapOf('"a": 1 // A'));
    session.at('m').move('a', 'b');
    await session.apply();
    session.give({ m: { b: 2 } });
    expect(session.text).to.equal(mapOf('"b": 2 // A'));
  });
});

describe('a change from outside', () => {
  for (const [name, give] of [
    ['text', JSON.stringify],
    ['data', (data) => data],
  ]) {
    it(`merges with a list and an object that are new in ${name}`, () => {
      const session = new LayerSession(give({}));
      session.at('l').write(['mine']);
      session.at('m').write({ mine: 1, both: 1 });
      session.give(give({ l: ['theirs'], m: { theirs: 2, both: 2 } }));
      expect(session.values).to.deep.equal({
        l: ['theirs', 'mine'],
        m: { theirs: 2, mine: 1, both: 1 },
      });
    });

    it(`reaches a key that the user has renamed in ${name}`, () => {
      const session = new LayerSession(give({ m: { a: 1 } }));
      session.at('m').move('a', 'b');
      session.give(give({ m: { a: 2, c: 3 } }));
      expect(session.values).to.deep.equal({ m: { b: 2, c: 3 } });
    });
  }

  it("is seen by Apply when it is made inside the host's own array", async () => {
    const data = { l: ['a', 'b'] };
    const session = new LayerSession(data);
    session.at('l').write(['a', 'b', 'mine']);
    expect(session.dirty).to.equal(true);
    data.l[0] = 'theirs';
    await session.apply();
    expect(data.l).to.deep.equal(['theirs', 'b', 'mine']);
  });

  it('merges with text that does not parse for a while', () => {
    const session = new LayerSession(listOf('1 // one'));
    session.retype('1 // one', '1, // one\n"mine // Mine');
    session.give(`// Top\n${listOf('1, // ONE', `${BIG} // Theirs`)}`);
    session.retype('"mine', '"mine"');
    expect(session.text).to.equal(
      `// Top\n${listOf('1, // ONE', `${BIG}, // Theirs`, '"mine" // Mine')}`,
    );
  });

  it('keeps both comments where both have written one', () => {
    const session = new LayerSession(listOf('1'));
    session.type(listOf('// Mine', '1 // mine'));
    session.give(listOf('// Theirs', '1 // theirs'));
    expect(session.text).to.equal(listOf('// Mine', '// Theirs', '1 // mine // theirs'));
  });

  it('takes the comments of a setting that it removes out of typed text', () => {
    const session = new LayerSession(mapOf('"a": 1, // A', '"b": 2'));
    session.retype('2', '3');
    session.give(mapOf('"b": 2'));
    expect(session.text).to.equal(mapOf('"b": 3'));
  });
});

describe('layers that are set during a save', () => {
  const OLD = listOf('"a" // A');
  const withTheirs = (text) => text.replace('[', '[\n"t", // T');
  const GIVEN = {
    'the old text': () => OLD,
    'the saved text': (saved) => saved,
    'a reformatted text': (saved) => `${saved.replace('{ ', '{\n')}\n`,
    "the saved text with someone else's item": withTheirs,
    "the old text with someone else's item": () => withTheirs(OLD),
  };
  const EDITS = {
    form: [
      (session) => session.at('l').write(['a', 'x']),
      (session) => session.at('l').write(session.values.l.with(-1, 'xy')),
    ],
    JSON: [
      (session) => session.retype(' // A', ', // A\n"x" // X'),
      (session) => session.retype('"x" // X', '"xy" // XY'),
    ],
  };
  for (const [name, textFor] of Object.entries(GIVEN))
    for (const [view, [add, typeOn]] of Object.entries(EDITS))
      for (const when of ['never', 'before', 'after'])
        it(`keep an item added in the ${view}, given ${name} (typed on: ${when})`, async () => {
          const session = new LayerSession(OLD);
          const items = [
            ...(name.includes('else') ? ['t'] : []),
            'a',
            when === 'never' ? 'x' : 'xy',
          ];
          add(session);
          await session.apply((saved) => {
            if (when === 'before') typeOn(session);
            session.give(textFor(saved));
            if (when === 'after') typeOn(session);
            expect(session.values.l).to.deep.equal(items);
          });
          expect(session.values.l).to.deep.equal(items);
          // The host's latest text lacks the item, so the item has to be saved again.
          expect(session.dirty).to.equal(when !== 'never' || name.startsWith('the old text with'));
          await session.apply();
          const comments = items.filter((item) => view === 'JSON' || !item.startsWith('x'));
          expect(
            session.descriptor.text.match(/"\w+",? \/\/.*/g).map((line) => line.replace(',', '')),
          ).to.deep.equal(comments.map((item) => `"${item}" // ${item.toUpperCase()}`));
          expect([session.layer.valuesIn().l, session.dirty]).to.deep.equal([items, false]);
        });

  it('keep a renamed key with its comment and digits', async () => {
    const text = mapOf(`"a": ${BIG}, // A`, '"c": 1');
    const session = new LayerSession(text);
    session.at('m').move('a', 'b');
    await session.apply(() => session.give(text.replace(': 1', ': 2 // C')));
    expect(session.text).to.equal(mapOf(`"b": ${BIG}, // A`, '"c": 2 // C'));
  });

  it('keep the edit though the layer is read-only for a while', async () => {
    const session = new LayerSession(OLD);
    session.at('l', 0).write('x');
    await session.apply(() => {
      session.stack.follow([{ ...session.descriptor, readonly: true }], session.draft);
      session.give(OLD);
    });
    expect([session.text, session.dirty]).to.deep.equal([OLD.replace('"a"', '"x"'), false]);
  });

  it('keep a comment that was typed, and one of the host', async () => {
    const session = new LayerSession(OLD);
    session.retype('// A', '// Mine');
    await session.apply(() => session.give(`// Theirs\n${OLD}`));
    expect([session.text, session.dirty]).to.deep.equal([
      `// Theirs\n${listOf('"a" // Mine')}`,
      true,
    ]);
  });

  for (const l of [['a'], ['a', 'x'], ['t', 'a'], ['t', 'a', 'x']])
    it(`add an item once to data that has ${l}`, async () => {
      const session = new LayerSession({ l: ['a'] });
      session.at('l').write(['a', 'x']);
      await session.apply(() => session.give({ l }));
      expect([session.descriptor.data.l, session.dirty]).to.deep.equal([
        [...new Set([...l, 'x'])],
        false,
      ]);
    });
});
