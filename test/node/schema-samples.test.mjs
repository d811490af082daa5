// The schema model on real schemas, with Ajv as a second opinion.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import fc from 'fast-check';
import { z } from 'zod';
import { samplesIn, withSamples } from '../support/samples.mjs';

// The package does not export the model.
const contents = "export * from './core/schema/catalog.ts'; export * from './core/schema/part.ts'";
const options = { stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', write: false };
const [{ text: code }] = buildSync(options).outputFiles;
const { readCatalog, partOf } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

// The Ajv at the top of node_modules is ESLint's, which is older.
const requireAjv = createRequire(import.meta.resolve('@rjsf/validator-ajv8'));
const Ajv = requireAjv('ajv').default;
const LAX = { strict: false, allErrors: true, validateSchema: false, validateFormats: false };

const parse = ({ bytes }) => JSON.parse(String(bytes));
const sample = (name) =>
  parse(samplesIn('settings-schema').find((each) => each.name === `${name}.json`));

/** The sample as Ajv reads it, made without the model's help. */
function plainSchema(schema) {
  if (!schema.contributes) return { ...schema, $schema: undefined, id: undefined };
  const sections = [schema.contributes.configuration].flat();
  return { properties: Object.assign({}, ...sections.map(({ properties }) => properties)) };
}

const PROBES = [null, true, -1, 1.5, 1e6, '', 'other', [], ['a', 'a'], [1], {}, { a: 1 }];

describe('real schemas', () => {
  for (const [name, total, asJson] of [
    ['gitlens', 462, 15],
    ['rust-analyzer', 217, 0],
    ['vscode-eslint', 40, 0],
    ['tsconfig', 284, 0],
    ['prettierrc', 30, 0],
    ['dependabot-2.0', 5, 0],
  ]) {
    it(`${name} has ${total} settings, of which ${asJson} are edited as JSON`, withSamples, () => {
      const { settings, warnings } = readCatalog(sample(name));
      const json = settings.filter(({ part }) => part.shapeFor(undefined).kind === 'json');
      assert.deepEqual([settings.length, json.length, warnings], [total, asJson, []]);
      assert.ok(json.every(({ part }) => part.deprecation));
      assert.equal(new Set(settings.map(({ key }) => key)).size, total);
      for (const { key, keywords } of settings) assert.ok(keywords.includes(key), key);
    });

    it(`${name} starts from values that fit, and checks others as Ajv does`, withSamples, () => {
      const catalog = readCatalog(sample(name));
      const [original, bundled] = [plainSchema(sample(name)), catalog.jsonSchema].map((schema) =>
        new Ajv(LAX).compile(schema),
      );
      for (const { key, path, part } of catalog.settings) {
        const accepts = (validate, value) => {
          validate(path.reduceRight((inner, step) => ({ [step]: inner }), value));
          const at = `/${path.join('/')}/`;
          return !validate.errors?.some(({ instancePath }) => `${instancePath}/`.startsWith(at));
        };
        const value = part.seed();
        if (value !== undefined) {
          const verdicts = [accepts(original, value), accepts(bundled, value), part.check(value)];
          assert.deepEqual(verdicts, [true, true, []], key);
        }
        // One of these four may be wrong in a tsconfig.json, as long as another is not.
        if (name === 'tsconfig' && /^(files|exclude|include|references)$/.test(key)) continue;
        for (const probe of PROBES)
          assert.equal(
            part.check(probe).length === 0,
            accepts(original, probe),
            `${key}: ${JSON.stringify(probe)}`,
          );
      }
    });
  }
});

describe('real settings files', () => {
  it('have no issue if they are valid', withSamples, () => {
    for (const schema of ['dependabot-2.0', 'prettierrc', 'tsconfig']) {
      const catalog = readCatalog(sample(schema));
      for (const file of samplesIn(`settings-files/${schema}/valid`))
        assert.deepEqual(catalog.check(parse(file)), [], file.name);
    }
  });

  it('have their own if they are not', withSamples, () => {
    const catalog = readCatalog(sample('dependabot-2.0'));
    const found = samplesIn('settings-files/dependabot-2.0/invalid').map((file) => {
      const [{ path, message }] = catalog.check(parse(file));
      return `${path.join('.')}: ${message}`;
    });
    assert.deepEqual(found, [
      'updates.0.allow.0: Set "dependency-name" or "dependency-type".',
      'updates.0.assignees.1: Remove this duplicate.',
      'updates.0.assignees.0: Enter text.',
      'updates.0.commit-message.easy-street: Remove "easy-street", which is not known here.',
      'updates.0.commit-message.prefix-development: Enter text.',
      'updates.0.commit-message.scope: Remove "scope", which is not known here.',
      'updates.0: Set "directories" or "directory".',
      'updates.0.groups: Enter an object.',
    ]);
  });
});

describe("the options of ESLint's rules", () => {
  it('have a control at every level, and forms with different labels', () => {
    function visit(part, rule) {
      const { kind, items = [], item, rest, members = [], forms = [] } = part.shapeFor(undefined);
      assert.notEqual(kind, 'json', rule);
      assert.equal(new Set(forms.map(({ label }) => label)).size, forms.length, rule);
      const inner = [...items, item, rest, ...[...members, ...forms].map((each) => each.part)];
      for (const each of inner) if (each) visit(each, rule);
    }
    for (const [rule, { meta }] of builtinRules) {
      const { schema } = meta;
      const part = partOf(
        Array.isArray(schema) ? { items: schema, maxItems: schema.length } : schema,
      );
      visit(part, rule);
    }
  });
});

describe('a Zod schema', () => {
  const schema = z
    .strictObject({
      retries: z.int().min(1).default(3).describe('How often to try'),
      email: z.email().nullable().optional(),
      since: z.date().optional(),
      features: z.record(z.string(), z.boolean()).optional(),
      range: z.object({ from: z.number(), to: z.number() }),
      store: z
        .discriminatedUnion('kind', [
          z.object({ kind: z.literal('memory') }),
          z.object({ kind: z.literal('web'), url: z.url() }),
        ])
        .optional(),
    })
    .refine(({ range }) => range.from < range.to, { message: 'End later.', path: ['range', 'to'] });
  const range = { from: 1, to: 2 };

  it('gives controls, and JSON for what JSON Schema cannot say', () => {
    const { settings } = readCatalog(schema);
    assert.equal(
      settings.map(({ key, part }) => `${key}:${part.shapeFor(undefined).kind}`).join(' '),
      'retries:number email:text since:json features:object store:forms range.from:number range.to:number',
    );
    const [{ part }] = settings;
    assert.deepEqual(
      [part.default, part.description.text, part.shapeFor(1).max],
      [3, 'How often to try', undefined],
    );
  });

  it('adds its own rules, and repeats no other', async () => {
    const catalog = readCatalog(schema);
    assert.deepEqual(catalog.check({ retries: 0, range: { from: 2, to: 1 } }), [
      { path: ['retries'], message: 'Enter 1 or more.' },
      { path: ['range', 'to'], message: 'End later.' },
    ]);
    assert.equal(catalog.check({ range, typo: 1 }).length, 1);
    const slow = z.object({ a: z.string().refine(async () => false, 'Taken.') });
    assert.deepEqual(await readCatalog(slow).check({ a: '' }), [
      { path: ['a'], message: 'Taken.' },
    ]);
  });
});

describe('a random schema', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const scalar = fc.constantFrom(null, true, 0, 1, 2.5, '', 'a', 'bc');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  const { schema } = fc.letrec((tie) => {
    const inner = fc.oneof(
      { maxDepth: 2, withCrossShrink: true },
      tie('leaf'),
      fc.boolean(),
      tie('schema'),
    );
    const some = fc.array(inner, { minLength: 1, maxLength: 3 });
    const few = (keywords) =>
      fc
        .subarray(Object.keys(keywords), { maxLength: 3 })
        .chain((names) =>
          fc.record(Object.fromEntries(names.map((name) => [name, keywords[name]]))),
        );
    const own = {
      type: fc.subarray(['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'], {
        minLength: 1,
      }),
      enum: fc.uniqueArray(scalar, { minLength: 1 }),
      const: scalar,
      required: fc.uniqueArray(key),
      pattern: fc.constant('^a'),
      uniqueItems: fc.boolean(),
      ...Object.fromEntries(
        ['minimum', 'exclusiveMaximum', 'minLength', 'maxItems', 'minProperties'].map((name) => [
          name,
          fc.nat(2),
        ]),
      ),
    };
    const each = (names, arbitrary) =>
      Object.fromEntries(names.split(' ').map((name) => [name, arbitrary]));
    return {
      leaf: few(own),
      schema: fc
        .tuple(
          few(own),
          few({
            ...each('allOf anyOf oneOf', some),
            ...each('not if then else items additionalProperties propertyNames', inner),
            ...each('properties patternProperties dependencies', fc.dictionary(key, inner)),
          }),
        )
        .map(([plain, nested]) => ({ ...plain, ...nested })),
    };
  });

  it('gives an issue for just the values that Ajv refuses, and a shape for all', () => {
    const ajv = new Ajv(LAX);
    const agrees = (given, values) => {
      const [part, validate] = [partOf(given), ajv.compile(given)];
      for (const each of values) {
        assert.equal(part.check(each).length === 0, validate(each), JSON.stringify(each));
        const { forms = [] } = part.shapeFor(each);
        assert.ok(part.formOf(each) < forms.length && forms.every(({ label }) => label));
      }
    };
    fc.assert(fc.property(schema, fc.array(value, { minLength: 8 }), agrees), {
      seed: 1,
      numRuns: 500,
    });
  });
});
