import { expect } from 'chai';
import fc from 'fast-check';
import { readLayerText } from '../../core/layers/layer-text.ts';
import { mergeComments } from '../../core/layers/merge-comments.ts';
import { patchText } from '../../core/layers/patch-text.ts';

const valuesOf = (text) => readLayerText(text).values;

describe('the text of a layer', () => {
  it('may have comments, trailing commas, a byte-order mark, or nothing', () => {
    expect(valuesOf('\ufeff// a\n{ "a": [1,], /* b */ }')).to.deep.equal({ a: [1] });
    expect(['', ' \n', '// only'].map(valuesOf)).to.deep.equal([{}, {}, {}]);
  });

  it('keeps __proto__ as a key', () => {
    const values = valuesOf('{ "__proto__": { "a": 1 } }');
    expect([Object.keys(values), values.a]).to.deep.equal([['__proto__'], undefined]);
    expect(patchText('{}', values)).to.contain('"__proto__"');
  });

  for (const [text, message] of [
    ['{\n"a": 1\n"b": 2 }', 'Line 3: The JSON is not valid: comma expected.'],
    ['{\r"a": {\r"b": 1,\r"b": 2 } }', 'Line 4: The key "b" is there twice.'],
    ['\r\n[1]', 'Line 2: The JSON must be one object'],
    ['{ "a": NaN }', 'Line 1: The JSON is not valid: invalid symbol "NaN".'],
    ['{} {}', 'Line 1: The JSON is not valid: end of file expected.'],
    [`{"a":${'['.repeat(200)}${']'.repeat(200)}}`, 'nested more than 100 deep'],
    [`{"a":${'['.repeat(100_000)}`, 'nested more than 100 deep'],
  ]) {
    it(`is refused with "${message}" at ${text.length} characters`, () => {
      expect(() => readLayerText(text)).to.throw(message);
    });
  }
});

describe('patching text', () => {
  const CASES = [
    ['{ "a" : 1.0 /* x */, "b": 2 }', { a: 1, b: 3 }, '{ "a" : 1.0 /* x */, "b": 3 }'],
    [
      '{"n":12345678901234567890,"b":1}',
      { n: 1.2345678901234567e19 },
      '{"n":12345678901234567890}',
    ],
    ['{"a":1}', { a: 1, b: [1] }, '{"a":1,"b":[1]}'],
    ['{ "a": 1, "b": 2, "c": 3 }', { a: 1 }, '{ "a": 1 }'],
    ['{ "a": 1, "b": 2, "c": 3 }', { c: 3 }, '{ "c": 3 }'],
    ['{\n\t"a": 1 // one\n}', { a: 1, b: 2 }, '{\n\t"a": 1, // one\n\t"b": 2\n}'],
    ['{\n  "a": 1,\n}', { a: 1, b: 2 }, '{\n  "a": 1,\n  "b": 2,\n}'],
    ['{\r\n  "a": 1,\r\n  // b\r\n  "b": 2\r\n}', { a: 1 }, '{\r\n  "a": 1\r\n  // b\r\n}'],
    ['{\n  "a": 1, // why\n  "b": 2\n}', { b: 2 }, '{\n  // why\n\n  "b": 2\n}'],
    ['{"l": [\n  1, // one\n  2 // two\n]}', { l: [2, 1] }, '{"l": [\n  2, // two\n  1 // one\n]}'],
    ['{"l": [\n  // one\n  1, // 1\n  2\n]}', { l: [2] }, '{"l": [\n  2\n]}'],
    ['{"l": [1, 2 // two\n]}', { l: [2, 1] }, '{"l": [2, // two\n  1\n]}'],
    ['{"l": [1 /* one */, 2 /* two */]}', { l: [2, 1] }, '{"l": [2 /* two */, 1 /* one */]}'],
    ['{"l": [\n  // All\n\n  1,\n  2\n]}', { l: [2, 1] }, '{"l": [\n  // All\n\n  2,\n  1\n]}'],
    ['{"l": [1.50, 9007199254740993]}', { l: [2 ** 53, 1.5] }, '{"l": [9007199254740993, 1.50]}'],
    ['{ "a": 1\n, "b": 2\n, "c": 3\n}', { a: 1, c: 3 }, '{ "a": 1\n, "c": 3\n}'],
    ['{\n  "a": 1\n}', { b: 2 }, '{\n  "b": 2\n}'],
    [
      '\ufeff{\r\n    "a": 1\r\n}',
      { a: { b: 2 } },
      '\ufeff{\r\n    "a": {\r\n        "b": 2\r\n    }\r\n}',
    ],
    ['{ /* none */ }', { a: 1 }, '{ /* none */\n  "a": 1\n}'],
    ['{\n  // none\n}\n', { a: 1 }, '{\n  // none\n  "a": 1\n}\n'],
    ['{\n\t// none\n}', { a: 1 }, '{\n\t// none\n\t"a": 1\n}'],
    ['// none', { a: 1 }, '// none\n{\n  "a": 1\n}\n'],
    ['', { a: 1 }, '{\n  "a": 1\n}\n'],
    ['{ "l": [] }', { l: ['x', 'y'] }, '{ "l": ["x", "y"] }'],
    ['{ "l": [1, /* two */ 2, 3] }', { l: [0, 1, 2, 3] }, '{ "l": [0, 1, /* two */ 2, 3] }'],
    ['{"l": [\n  1, // one\n  2,\n  3\n]}', { l: [1, 3] }, '{"l": [\n  1, // one\n  3\n]}'],
    [
      '{"l": [{"a": 1 /* c */}, {"a": 2}]}',
      { l: [{ a: 5 }, { a: 2 }] },
      '{"l": [{"a": 5 /* c */}, {"a": 2}]}',
    ],
    ['{ "\\u0061": "\\/", "b": 1 }', { a: '/', b: 2 }, '{ "\\u0061": "\\/", "b": 2 }'],
  ];
  for (const [text, values, result] of CASES) {
    it(`turns ${JSON.stringify(text)} into ${JSON.stringify(result)}`, () => {
      expect(patchText(text, values)).to.equal(result);
    });
  }

  it('leaves each line its own end, where a text has several kinds', () => {
    const text = '{\n  "a": 1,\r\n  "b": 2,\n  "c": 3\r\n}';
    expect(patchText(text, { a: 1, c: 3 })).to.equal('{\n  "a": 1,\r\n  "c": 3\r\n}');
    expect(patchText(text, { a: 1, b: 2, c: 3, d: 4 })).to.equal(
      '{\n  "a": 1,\r\n  "b": 2,\n  "c": 3,\r\n  "d": 4\r\n}',
    );
  });

  it('says any new values, and keeps the comments between the members that stay', () => {
    const key = fc.constantFrom('a', 'b', 'c', 'd.e', '"');
    const { object } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, 2, null, 'x', '// no'),
        tie('list'),
        tie('object'),
      ),
      list: fc.array(tie('value'), { maxLength: 4 }),
      object: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    }));
    const gap = fc.constantFrom(
      '',
      '',
      ' ',
      '\n',
      '\r\n  ',
      '\n\t',
      '/*#*/',
      ' //#\n',
      ' /*#\n*/ ',
    );
    const property = fc.property(
      object,
      object,
      fc.infiniteStream(gap),
      fc.boolean(),
      (before, after, gaps, trails) => {
        const outermost = [];
        let count = 0;
        const next = (isOutermost) =>
          gaps.next().value.replace('#', () => {
            if (isOutermost) outermost.push(`<${count}>`);
            return `<${count++}>`;
          });
        const write = (value, isRoot) => {
          if (Object(value) !== value) return JSON.stringify(value);
          const isList = Array.isArray(value);
          const parts = Object.entries(value).map(
            ([name, item]) =>
              `${next(isRoot)}${isList ? '' : `${JSON.stringify(name)}${next()}:${next()}`}${write(item)}${next(isRoot)}`,
          );
          const body = parts.join(',') + (trails && parts.length > 0 ? ',' : '') + next(isRoot);
          return isList ? `[${body}]` : `{${body}}`;
        };
        const text = next(true) + write(before, true) + next(true);
        expect(patchText(text, before)).to.equal(text);
        const patched = patchText(text, after);
        expect(valuesOf(patched)).to.deep.equal(after);
        for (const comment of outermost) expect(patched).to.contain(comment);
      },
    );
    fc.assert(property, { seed: 20261224, numRuns: 3000 });
  });
});

describe('merging comments', () => {
  it("leaves the values alone and has both sides' new comments, in any layout", () => {
    const TOKENS = '{ "a" : [ 1 , { "b" : 2 } , [ ] ] , "c" : { } }'.split(' ');
    const space = fc.constantFrom('', ' ', '\n', '\r\n  ', '\n\n');
    const comment = fc.constantFrom('', '', '', '/*#*/', ' //#\n', '/*#\n*/');
    const gaps = fc.array(fc.tuple(space, comment), {
      minLength: TOKENS.length + 1,
      maxLength: TOKENS.length + 1,
    });
    const property = fc.property(gaps, gaps, gaps, (...layouts) => {
      const [own, their, base] = layouts.map((layout, side) => {
        const parts = layout.map(
          (gap, at) => gap.join('').replace('#', `<${side}.${at}>`) + (TOKENS[at] ?? ''),
        );
        return { text: parts.join(''), values: valuesOf(parts.join('')) };
      });
      const merged = mergeComments(own, their, [base]);
      expect(valuesOf(merged)).to.deep.equal(own.values);
      const commentsOf = (text) => text.match(/<.*?>/g) ?? [];
      expect(commentsOf(merged)).to.have.members(commentsOf(own.text + their.text));
    });
    fc.assert(property, { seed: 20270102, numRuns: 1000, includeErrorInReport: true });
  });
});
