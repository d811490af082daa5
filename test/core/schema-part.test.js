import { expect } from 'chai';
import { faultInOptions } from '../../core/audit/options.ts';
import { partOf } from '../../core/schema/part.ts';
import { titleOf } from '../../core/schema/titles.ts';
import { schemaWords, useSchemaWords } from '../../core/schema/words.ts';

const text = { type: 'string' };
const number = { type: 'number' };
const shapeOf = (schema, value) => partOf(schema).shapeFor(value);
const namesIn = ({ members }) => members.map(({ name }) => name);
const labelsOf = (schema) => shapeOf(schema).forms.map(({ label }) => label);
const said = (schema, value) =>
  partOf(schema)
    .check(value)
    .map(({ path, message }) => [...path, message].join(' | '));
const tagged = (kind, properties) => ({
  type: 'object',
  properties: { kind: { const: kind }, ...properties },
  required: ['kind', ...Object.keys(properties)],
});
const store = { oneOf: [tagged('file', { path: text }), tagged('web', { port: number })] };

describe('the shape of a part', () => {
  for (const [kind, schema] of [
    ['tick', { type: ['boolean', 'null'] }],
    ['tick', { enum: [false, true] }],
    ['number', { type: ['integer', 'number'] }],
    ['number', { minimum: 1 }],
    ['text', { anyOf: [text, { type: 'null' }] }],
    ['text', { allOf: [{ type: ['string', 'number'] }, text] }],
    ['choice', { anyOf: [{ type: 'boolean' }, { const: 'auto' }] }],
    ['ticks', { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } }],
    ['list', { type: 'array', items: { enum: ['a', 'b'] } }],
    ['tuple', { type: 'array', items: [text] }],
    ['tuple', { prefixItems: [text], items: false }],
    ['object', { properties: { a: text }, oneOf: [{ required: ['a'] }, { required: ['b'] }] }],
    ['forms', { type: ['string', 'array'] }],
    ['json', {}],
    ['json', { type: 'any' }],
  ]) {
    it(`is ${kind} for ${JSON.stringify(schema)}`, () =>
      expect(shapeOf(schema).kind).to.equal(kind));
  }

  it('has the limits of a number in either draft', () => {
    const old = { type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 9 };
    expect(shapeOf(old)).to.include({ min: 1, max: 9, isInteger: true });
    expect(shapeOf({ type: 'integer', exclusiveMaximum: 5 })).to.include({
      min: undefined,
      max: 4,
    });
  });

  it('describes options from constants and from lists beside enum', () => {
    const brief = (schema) =>
      shapeOf(schema).options.map(({ value, label, description }) => [
        value,
        label,
        description?.text,
      ]);
    expect(
      brief({ oneOf: [{ const: 1, title: 'One', description: 'Few' }, { enum: [2] }] }),
    ).to.eql([
      [1, 'One', 'Few'],
      [2, '2', undefined],
    ]);
    const listed = {
      enum: [null, 'a'],
      enumItemLabels: [null, 'A'],
      enumDescriptions: ['', 'First'],
    };
    expect(brief(listed)).to.eql([['a', 'A', 'First']]);
    expect(partOf(listed).isNullable).to.equal(true);
  });

  it('is a choice for any number of constants', () => {
    const oneOf = Array.from({ length: 1500 }, (_, at) => ({ const: at }));
    expect(shapeOf({ oneOf }).options).to.have.length(1500);
  });

  it('suggests the options of text that may be anything', () => {
    expect(shapeOf({ anyOf: [{ enum: ['a', 'b'] }, text] }).suggestions).to.eql(['a', 'b']);
  });

  it('gives each further key the part of its pattern, or none', () => {
    const { partFor } = shapeOf({
      patternProperties: { '^n': number },
      additionalProperties: false,
    });
    expect([partFor('n1').shapeFor().kind, partFor('x')]).to.eql(['number', undefined]);
    expect(partFor('n1') === partFor('n2')).to.equal(true);
    expect(shapeOf({ properties: { a: text } }).partFor).to.equal(undefined);
  });

  it('follows if, then and else, and keeps its identity while the outcome does', () => {
    const part = partOf({
      properties: { on: { type: 'boolean' } },
      if: { properties: { on: { const: true } }, required: ['on'] },
      then: { properties: { host: text }, required: ['host'] },
      else: { properties: { reason: text } },
    });
    expect(namesIn(part.shapeFor({ on: true }))).to.eql(['on', 'host']);
    expect(namesIn(part.shapeFor(undefined))).to.eql(['on', 'reason']);
    expect(part.shapeFor({ on: true }) === part.shapeFor({ on: true, host: 'a' })).to.equal(true);
  });

  it('labels forms so that they can be told apart', () => {
    expect(labelsOf(store)).to.eql(['file', 'web']);
    expect(labelsOf({ anyOf: [{ const: 'tab' }, number, { ...text, title: 'Name' }] })).to.eql([
      'tab',
      'Number',
      'Name',
    ]);
    expect(labelsOf({ anyOf: [{ items: text }, { items: number }] })).to.eql([
      'List (Text)',
      'List (Number)',
    ]);
  });

  it('finds the form of a value, finished or not', () => {
    const values = [{ kind: 'web', port: 1 }, { kind: 'web', path: 'a' }, 'text', undefined];
    expect(values.map((value) => partOf(store).formOf(value))).to.eql([1, 1, -1, -1]);
  });
});

describe('a reference', () => {
  for (const [name, $ref, $defs] of [
    ['a pointer with escapes', '#/$defs/a~1b~0%20c', { 'a/b~ c': number }],
    ['an anchor', '#n', { a: { $anchor: 'n', ...number } }],
    ['an id of draft 4', '#n', { a: { id: '#n', ...number } }],
    ['a nested $id', 'in.json', { a: { $id: 'in.json', $ref: '#/$defs/a', $defs: { a: number } } }],
  ]) {
    it(`may be ${name}`, () => expect(said({ $ref, $defs }, 'a')).to.eql(['Enter a number.']));
  }

  it('yields to the words beside it, and adds their rules', () => {
    const $defs = { a: { ...number, title: 'Far', default: 3, maximum: 5 } };
    const part = partOf({ $ref: '#/$defs/a', title: 'Near', minimum: 2, $defs });
    expect([part.title, part.default]).to.eql(['Near', 3]);
    expect(part.shapeFor()).to.include({ min: 2, max: 5 });
  });

  it('may be recursive', () => {
    const tree = { anyOf: [text, { type: 'array', uniqueItems: true, items: { $ref: '#' } }] };
    expect(labelsOf(tree)).to.eql(['Text', 'List']);
    expect(said(tree, [['a', [1]]])).to.eql(['0 | 1 | 0 | Enter text or a list.']);
    const endless = { type: 'object', properties: { a: { $ref: '#' } }, required: ['a'] };
    expect(partOf(endless).seed()).to.equal(undefined);
  });

  for (const [cause, schema] of [
    ['#/nope, which does not exist', { $ref: '#/nope' }],
    ['#/constructor, which does not exist', { $ref: '#/constructor' }],
    ['never ends', { $ref: '#' }],
    ['never ends', { allOf: [{ $ref: '#' }] }],
    ['other.json, and there is no resolveSchema', { $ref: 'other.json' }],
  ]) {
    it(`in ${JSON.stringify(schema)} leaves JSON, and says why`, () => {
      expect(partOf(schema).fault).to.contain(cause);
      expect([shapeOf(schema).kind, said(schema, 1)]).to.eql(['json', []]);
    });
  }

  it('that is broken turns no value away under oneOf or not', () => {
    expect(said({ oneOf: [number, { $ref: '#/a' }], not: { $ref: '#/b' } }, 1)).to.eql([]);
  });

  it('cannot make a check take for ever', () => {
    const $defs = { 0: number };
    for (let at = 1; at <= 40; at++)
      $defs[at] = { allOf: [{ $ref: `#/$defs/${at - 1}` }, { $ref: `#/$defs/${at - 1}` }] };
    expect(said({ $ref: '#/$defs/40', $defs }, 1)).to.eql([schemaWords.schemaUncheckable]);
  });
});

describe('a check', () => {
  const either = [{ required: ['a'] }, { required: ['b'] }];
  for (const [schema, value, ...sentences] of [
    [{ minimum: 1 }, 0, 'Enter 1 or more.'],
    [{ minimum: 1, exclusiveMinimum: true }, 1, 'Enter more than 1.'],
    [{ type: ['integer', 'null'], minimum: 2 }, 1.5, 'Enter a whole number.'],
    [{ enum: ['a', 'b'] }, 'c', 'Choose "a" or "b".'],
    [{ minLength: 1 }, '', 'Enter at least 1 character.'],
    [{ pattern: '(?i)^a$' }, 'A'],
    [{ pattern: '(?i)^a$' }, 'b', 'Enter text that matches (?i)^a$.'],
    [{ format: 'email', pattern: '@' }, 'a', 'Enter an email address.'],
    [{ pattern: '^a', patternErrorMessage: 'Start with a.' }, 'b', 'Start with a.'],
    [{ pattern: '^[\\w-.]\\_$' }, 'ab', 'Enter text that matches ^[\\w-.]\\_$.'],
    [{ pattern: '^[\\w-.]\\_$' }, '-_'],
    [{ pattern: '(', format: '__proto__', required: true, minimum: '3' }, 'a'],
    [{ uniqueItems: true }, [{ a: 1 }, 2, { a: 1 }], '2 | Remove this duplicate.'],
    [{ items: [text], additionalItems: false }, ['a', 1, 2], 'Keep at most 1 item.'],
    [{ required: ['a', 'b'] }, { a: undefined }, 'a | Set "a".', 'b | Set "b".'],
    [{ dependencies: { a: ['b'] } }, { a: 1 }, 'b | Set "b", which "a" needs.'],
    [
      { propertyNames: { maxLength: 1 } },
      { ab: 1 },
      'ab | Rename "ab". Enter at most 1 character.',
    ],
    [
      { allOf: [{ properties: { a: number } }], unevaluatedProperties: false },
      { a: 1, 'b/ c': 2 },
      'b/ c | Remove "b/ c", which is not known here.',
    ],
    [{ anyOf: [{ const: 'tab' }, number] }, true, 'Enter "tab" or a number.'],
    [{ anyOf: [text, { ...number, maximum: 3 }] }, 4, 'Enter 3 or less.'],
    [store, { kind: 'web', path: 'a' }, 'port | Set "port".'],
    [store, { kind: 'x', path: 'a', port: 1 }, 'kind | Choose "file" or "web".'],
    [{ oneOf: either }, {}, 'Set "a" or "b".'],
    [{ oneOf: either }, { a: 1, b: 1 }, 'Set only one of "a" or "b".'],
    [number, NaN, 'Enter a number.'],
    [number, undefined],
  ]) {
    it(`of ${JSON.stringify(value)} against ${JSON.stringify(schema)} says ${sentences.length}`, () =>
      expect(said(schema, value)).to.eql(sentences));
  }

  it('takes __proto__ as a key', () => {
    const schema = JSON.parse(
      '{"properties":{"__proto__":{"type":"number","default":0}},"required":["__proto__"]}',
    );
    expect(said(schema, JSON.parse('{"__proto__":"a"}'))).to.eql(['__proto__ | Enter a number.']);
    expect(JSON.stringify(partOf(schema).seed())).to.equal('{"__proto__":0}');
  });

  it('ends for a value that contains itself', () => {
    const value = {};
    value.self = value;
    expect(said({}, value)).to.eql([schemaWords.schemaUncheckable]);
  });

  it('speaks the words in use, as labels do', () => {
    const schema = { anyOf: [text, { ...number, minimum: 1 }] };
    expect(labelsOf(schema)).to.eql(['Text', 'Number']);
    useSchemaWords({ ...schemaWords, schemaFormNumber: 'Zahl', schemaMinimum: (n) => `Ab ${n}.` });
    try {
      expect([labelsOf(schema), said(schema, 0)]).to.eql([['Text', 'Zahl'], ['Ab 1.']]);
    } finally {
      useSchemaWords(schemaWords);
    }
  });

  it("of a rule's options passes over a broken reference", () => {
    const schema = { properties: { a: { $ref: '#/nope' }, b: { minimum: 2 } } };
    expect(faultInOptions(schema, { a: 1, b: 1 })).to.equal('b: 1 is less than 2.');
  });
});

describe('a seed', () => {
  for (const [schema, seed] of [
    [{ ...number, default: 4 }, 4],
    [{ ...number, default: 'wrong', maximum: -2 }, undefined],
    [{ type: ['string', 'null'], default: null }, null],
    [{ ...text, default: null }, undefined],
    [{ type: 'boolean' }, undefined],
    [{ enum: ['a', 'b'] }, undefined],
    [{ const: 'a' }, 'a'],
    [{ ...text, format: 'date', minLength: 1, examples: ['2000-01-01'] }, undefined],
    [{ items: { type: 'integer', default: 1 }, minItems: 2 }, undefined],
    [{ prefixItems: [{ const: 'a' }, number, { const: 'b' }], minItems: 3 }, ['a']],
    [store, undefined],
    [
      {
        properties: { a: { const: 1 }, b: { ...number, default: 2 }, c: text, d: { default: 4 } },
        required: ['a', 'b', 'c'],
        if: { properties: { c: { const: 'x' } } },
        then: { required: ['d'] },
      },
      { a: 1, b: 2 },
    ],
  ]) {
    it(`for ${JSON.stringify(schema)} is ${JSON.stringify(seed)}`, () =>
      expect(partOf(schema).seed()).to.eql(seed));
  }

  it('is a copy of the default', () => {
    const schema = { type: 'array', default: [] };
    partOf(schema).seed().push(1);
    expect(schema.default).to.eql([]);
  });
});

describe('a title', () => {
  for (const [name, title] of [
    ['fontSize', 'Font Size'],
    ['baseUrl', 'Base URL'],
    ['ignoreJSXText', 'Ignore JSX Text'],
    ['allowedURLs', 'Allowed URLs'],
    ['enforceForTypeScript', 'Enforce for TypeScript'],
    ['open-pull-requests_limit', 'Open Pull Requests Limit'],
    ['größeÄndern', 'Größe Ändern'],
    ['**/*.js', '**/*.js'],
  ]) {
    it(`for ${name} is ${title}`, () => expect(titleOf(name)).to.equal(title));
  }
});
