// Edits one document at random with a schema's controls, with fields of the host's own and as JSON, while the
// host changes it too. The oracle is a plain list of entries, each with its comment.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ajv from '@rjsf/validator-ajv8';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { samplesIn, withSamples } from '../support/samples.mjs';
import { useSite } from '../support/site.mjs';
import { ThreeWays } from '../support/three-ways.mjs';

/** A failure prints the seed. */
const SEED = Number(process.env.PANELWORK_SEED ?? 1);
const RUNS = Number(process.env.PANELWORK_RUNS ?? 6);

const sample = (name) =>
  JSON.parse(samplesIn('settings-schema').find((each) => each.name === name).bytes);
const strings = { type: 'array', items: { type: 'string', minLength: 1 } };

/** `holder` is the object that has the three keys. `entry` is the JSON of a value in the map. */
const DOCUMENTS = {
  'a small schema': {
    schema: () => ({
      properties: {
        size: { type: 'integer' },
        hosts: strings,
        env: { additionalProperties: { type: 'string' } },
      },
    }),
    keys: { number: 'size', list: 'hosts', map: 'env' },
    entry: '"x"',
  },
  tsconfig: {
    schema: () => sample('tsconfig.json'),
    holder: 'compilerOptions',
    keys: { number: 'maxNodeModuleJsDepth', list: 'types', map: 'paths' },
    entry: '["x"]',
    options: withSamples,
  },
  'rust-analyzer': {
    schema: () => sample('rust-analyzer.json'),
    keys: {
      number: 'rust-analyzer.assist.termSearch.fuel',
      list: 'rust-analyzer.check.extraArgs',
      map: 'rust-analyzer.server.extraEnv',
    },
    entry: '9007199254740993',
    options: withSamples,
  },
};

const STEPS = fc.array(
  fc.record({
    act: fc.constantFrom(
      'number',
      'tooLarge',
      'wrongType',
      'edit',
      'move',
      'move',
      'add',
      'remove',
      'rename',
      'hostAdds',
      'hostComments',
      'apply',
    ),
    way: fc.constantFrom('schema', 'own', 'json'),
    pick: fc.nat(11),
  }),
  { minLength: 10, maxLength: 14 },
);

class Run {
  number = 1;
  list = ['a', 'b', 'c'].map((name) => ({ name: `item${name}`, comment: `of ${name}` }));
  map = ['p', 'q', 'r'].map((name) => ({ name: `key${name}`, comment: `of ${name}` }));
  hostComments = [];
  #count = 0;

  constructor(ways, document, schema) {
    Object.assign(this, { ways, document, schema });
  }

  get text() {
    const { holder, keys, entry } = this.document;
    const lines = [
      `"${keys.number}": 1, // of the number`,
      `"${keys.list}": [`,
      ...this.list.map(({ name, comment }) => `  "${name}", // ${comment}`),
      '],',
      `"${keys.map}": {`,
      ...this.map.map(({ name, comment }) => `  "${name}": ${entry}, // ${comment}`),
      '},',
    ];
    const inner = holder ? [`"${holder}": {`, ...lines.map((line) => `  ${line}`), '},'] : lines;
    return `{\n${inner.map((line) => `  ${line}\n`).join('')}}\n`;
  }

  get #fresh() {
    return `new${++this.#count}x`;
  }

  async step({ act, way, pick }) {
    const { ways, list, map } = this;
    const at = pick % list.length;
    if (act === 'number') await ways.setNumber(way, String((this.number = pick + 2)));
    if (act === 'tooLarge') await this.#refuse(way, '999');
    if (act === 'wrongType') await this.#refuse(way, way === 'json' ? '"1"' : '1e');
    if (act === 'edit') await ways.editItem(way, at, list[at].name, (list[at].name = this.#fresh));
    if (act === 'move' && at > 0) {
      await ways.moveItemUp(way, at, list[at].name);
      list.splice(at - 1, 2, list[at], list[at - 1]);
    }
    if (act === 'add') {
      const name = this.#fresh;
      await ways.addItem(way, list.length, list.at(-1).name, name);
      list.push({ name });
    }
    if (act === 'remove' && list.length > 2)
      await ways.removeItem(way, at, list.splice(at, 1)[0].name);
    if (act === 'rename') {
      const row = map[pick % map.length];
      await ways.renameKey(way, row.name, (row.name = this.#fresh));
    }
    if (act === 'hostAdds') await this.#hostAdds();
    if (act === 'hostComments') {
      this.hostComments.push(`// ${this.#fresh} from the host`);
      await ways.setText(`${this.hostComments.at(-1)}\n${await ways.savedText()}`);
    }
    if (act === 'apply') await this.apply();
  }

  async apply() {
    const { ways, list, map, document } = this;
    const names = list.map(({ name }) => name);
    assert.deepEqual(await ways.shown(), { number: String(this.number), list: names });
    assert.equal(await ways.apply(), true);
    const text = await ways.savedText();
    const values = parse(text, [], { allowTrailingComma: true });
    const { holder, keys, entry } = document;
    const entries = map.map(({ name }) => [name, JSON.parse(entry)]);
    const expected = {
      [keys.number]: this.number,
      [keys.list]: names,
      [keys.map]: Object.fromEntries(entries),
    };
    // As text, so that the order of the keys counts.
    assert.equal(
      JSON.stringify(values),
      JSON.stringify(holder ? { [holder]: expected } : expected),
    );
    assert.deepEqual(ajv.rawValidation(this.schema, values), {
      errors: undefined,
      validationError: undefined,
    });
    const lineOf = (name) => text.split('\n').find((line) => line.includes(`"${name}"`));
    const all = [{ name: keys.number, comment: 'of the number' }, ...list, ...map];
    for (const { name, comment } of all)
      assert.equal(lineOf(name).split('// ')[1], comment, `${name} in ${text}`);
    for (const { name } of map) assert.ok(lineOf(name).includes(entry), text);
    for (const comment of this.hostComments) assert.ok(text.includes(comment), text);
    const count = all.filter(({ comment }) => comment).length + this.hostComments.length;
    assert.equal(text.split('//').length - 1, count, text);
  }

  /** Only the host's own field has the upper limit. */
  async #refuse(way, text) {
    const { ways } = this;
    const saved = await ways.savedText();
    await ways.setNumber(way, text);
    assert.deepEqual([await ways.apply(), await ways.savedText()], [false, saved]);
    await ways.setNumber(await ways.shownWay(), String(this.number));
  }

  /** Where a merge puts the new item among moved ones is open, so that is taken from the screen. */
  async #hostAdds() {
    const { ways, document } = this;
    const name = this.#fresh;
    const opening = new RegExp(`( *)"${document.keys.list}": \\[\n`);
    await ways.setText(
      (await ways.savedText()).replace(opening, `$&$1  "${name}", // of ${name}\n`),
    );
    const at = (await ways.shown()).list.indexOf(name);
    assert.ok(at >= 0, `${name} is lost`);
    this.list.splice(at, 0, { name, comment: `of ${name}` });
  }
}

/** What Ajv is given: the three settings, as the real schema has them. */
function schemaForAjv(schema, { keys }) {
  const sections = schema.contributes?.configuration;
  if (!sections) return { ...schema, $schema: undefined, id: undefined };
  const all = Object.assign({}, ...sections.map(({ properties }) => properties));
  return { properties: Object.fromEntries(Object.values(keys).map((key) => [key, all[key]])) };
}

describe('one document that is edited in all three ways', () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    pages: {
      '/index.html':
        '<!doctype html><script type="module" src="/dist/browser/panelwork.js"></script>',
    },
  });

  for (const [name, document] of Object.entries(DOCUMENTS)) {
    it(
      `is saved as it was shown, with each comment beside its entry: ${name}`,
      document.options ?? {},
      () =>
        site.visit('/', async (page) => {
          const schema = document.schema();
          const forAjv = schemaForAjv(schema, document);
          const property = fc.asyncProperty(STEPS, async (steps) => {
            const run = new Run(new ThreeWays(page, document), document, forAjv);
            await run.ways.open(schema, run.text);
            for (const step of steps) await run.step(step);
            await run.apply();
          });
          await fc.assert(property, {
            seed: SEED,
            numRuns: RUNS,
            endOnFailure: true,
            includeErrorInReport: true,
          });
        }),
    );
  }
});
