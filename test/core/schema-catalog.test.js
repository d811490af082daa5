import { expect } from 'chai';
import { readCatalog } from '../../core/schema/catalog.ts';
import { partOf } from '../../core/schema/part.ts';

const text = { type: 'string' };
const number = { type: 'number' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const named = (keys) => Object.fromEntries(keys.map((key) => [key, text]));
const numbered = (prefix, length) => Array.from({ length }, (_, at) => `${prefix}${at}`);
const outline = (pages) =>
  pages.map(({ label, settings, children }) => [
    label,
    ...settings.map(({ key }) => key),
    ...outline(children),
  ]);
const outlineOf = (schema) => outline(readCatalog(schema).pages);

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe('the catalog of a JSON Schema', () => {
  it('has a page for each nested object, after one for the plain properties', () => {
    const schema = object({
      editor: object({ font: object({ size: number }), tabs: text }),
      theme: text,
      env: object({ PATH: text }, { additionalProperties: text }),
    });
    expect(outlineOf(frozen(schema))).to.eql([
      ['General', 'theme', 'env'],
      ['Editor', 'editor.tabs', ['Font', 'editor.font.size']],
    ]);
  });

  it('has the members of allOf, of branches and of conditions', () => {
    const schema = {
      allOf: [object({ a: text }), { anyOf: [object({ b: text }), object({ c: text })] }],
      if: { required: ['a'] },
      then: object({ d: text }),
    };
    expect(outlineOf(schema)[0]).to.have.members(['General', 'a', 'b', 'c', 'd']);
  });

  it('ends recursion in a setting, and pages after four levels', () => {
    expect(outlineOf(object({ next: { $ref: '#' } }))).to.eql([['General', 'next']]);
    const deep = [...'fedcba'].reduce((inner, key) => object({ [key]: inner }), text);
    expect(readCatalog(deep).settings.map(({ key }) => key)).to.eql(['a.b.c.d.e']);
  });

  it("gives a member its object's default", () => {
    const schema = object({ font: object({ size: number }, { default: { size: 12 } }) });
    expect(readCatalog(schema).settings[0].part.default).to.equal(12);
  });

  it('does not name settings after a definition that they share', () => {
    const $defs = { flag: { ...text, title: 'Flag' }, own: { ...text, title: 'Own' } };
    const refs = {
      a: { $ref: '#/$defs/flag' },
      b: { $ref: '#/$defs/flag' },
      c: { $ref: '#/$defs/own' },
    };
    const { settings } = readCatalog(object(refs, { $defs }));
    expect(settings.map(({ title }) => title)).to.eql(['A', 'B', 'Own']);
  });

  it('finds a setting by its key, its description and its options', () => {
    const mode = { ...text, description: 'How', enum: ['x'], enumItemLabels: ['Quick'] };
    const [{ keywords }] = readCatalog(object({ textEditor: object({ mode }) })).settings;
    for (const word of ['Text Editor', 'textEditor.mode', 'How', 'Quick'])
      expect(keywords).to.contain(word);
  });

  it('takes __proto__ as a key, and keeps the names of pages apart', () => {
    const schema = object({
      ['__proto__']: text,
      general: object({ constructor: text }, { title: 'Other' }),
    });
    const { pages, settings, jsonSchema } = readCatalog(schema);
    expect(settings.map(({ path }) => path)).to.eql([['__proto__'], ['general', 'constructor']]);
    expect(new Set(pages.map(({ name }) => name)).size).to.equal(2);
    expect(Object.keys(jsonSchema.properties)).to.eql(['__proto__', 'general']);
  });

  it('reads no other setting again to check one value', () => {
    let reads = 0;
    const other = new Proxy({ ...text }, { get: (target, key) => (reads++, target[key]) });
    const catalog = readCatalog(object({ a: number, other }));
    reads = 0;
    expect(catalog.settings[0].part.check('x').length).to.equal(1);
    expect(reads).to.equal(0);
  });

  it('gives a schema for a layer, which may leave required keys to another', () => {
    const item = object({ url: text }, { required: ['url'] });
    const schema = object(
      { main: { $ref: '#/$defs/item' }, more: { items: { $ref: '#/$defs/item' } } },
      { required: ['main'], $defs: { item } },
    );
    const catalog = readCatalog(schema);
    const paths = (issues) => issues.map(({ path }) => path.join('.'));
    const values = { main: {}, more: [{}] };
    expect(paths(catalog.check(values))).to.eql(['main.url', 'more.0.url']);
    expect(paths(partOf(catalog.jsonSchema).check(values))).to.eql(['more.0.url']);
  });
});

describe('the catalog of a VS Code configuration', () => {
  const configuration = [
    { title: 'Late', properties: { 'x.late': text } },
    { title: 'Empty' },
    {
      title: 'Blame',
      order: 2,
      properties: { 'x.blame.a': text, 'x.blame.avatars.size': { order: 1 } },
    },
    { title: 'Early', order: 1, properties: { 'x.early': text } },
    { title: 'Blame', properties: { 'x.other.c': text, 'x.late': number } },
  ];

  it('merges sections by title, and sorts them and their settings', () => {
    for (const schema of [configuration, { contributes: { configuration } }]) {
      expect(outlineOf(frozen(schema))).to.eql([
        ['Early', 'x.early'],
        ['Blame', 'x.blame.avatars.size', 'x.blame.a', 'x.other.c'],
        ['Late', 'x.late'],
      ]);
    }
    expect(readCatalog(configuration).warnings.join()).to.contain('"x.late" is given twice');
  });

  it('keeps keys flat, with a category for what the page does not say', () => {
    const [size, a] = readCatalog(configuration).pages[1].settings;
    expect([size.path, size.title, size.category]).to.eql([
      ['x.blame.avatars.size'],
      'Size',
      'Avatars',
    ]);
    expect(a.category).to.equal('');
  });

  it('splits a huge section by the prefixes of its keys', () => {
    const keys = [...numbered('x.git.s', 20), ...numbered('x.ui.s', 20), 'x.rare.one', 'x.on'];
    const [page] = readCatalog({ title: 'X', properties: named(keys) }).pages;
    expect(page.children.map(({ label, settings }) => [label, settings.length])).to.eql([
      ['Git', 20],
      ['UI', 20],
    ]);
    expect(page.settings.map(({ category }) => category)).to.eql(['Rare', '']);
  });

  it('reads its own keywords', () => {
    const setting = {
      ...text,
      description: 'Plain',
      markdownDescription: '*Rich*',
      deprecationMessage: 'Gone',
      editPresentation: 'multilineText',
    };
    const [{ part }] = readCatalog({ properties: { 'x.a': setting } }).settings;
    expect([part.description, part.deprecation.text, part.shapeFor().isMultiline]).to.eql([
      { text: '*Rich*', isMarkdown: true },
      'Gone',
      true,
    ]);
  });
});

describe('the catalog of a list', () => {
  it('is empty for an empty one', () => {
    const catalog = readCatalog([]);
    expect([catalog.pages, catalog.settings, catalog.check({ a: 1 })]).to.eql([[], [], []]);
  });

  it('puts the plain properties of a later schema under its title', () => {
    const titled = ['One', 'Two'].map((title) => object({ [title]: text }, { title }));
    expect(outlineOf(titled)).to.eql([
      ['General', 'One'],
      ['Two', 'Two'],
    ]);
  });

  it('joins pages, and lets a closed schema stand beside another', () => {
    const closed = object({ a: number }, { additionalProperties: false });
    const catalog = readCatalog([
      closed,
      object({ a: number, b: text }),
      { properties: { 'x.c': text }, title: 'X' },
    ]);
    expect(outline(catalog.pages)).to.eql([
      ['General', 'a', 'b'],
      ['X', 'x.c'],
    ]);
    const values = { a: 1, b: '', 'x.c': '' };
    expect([catalog.check(values), partOf(catalog.jsonSchema).check(values)]).to.eql([[], []]);
    expect(catalog.check({ a: 'x', typo: 1 }).map(({ path }) => path[0])).to.eql(['a', 'typo']);
  });
});

describe('another document', () => {
  const schema = object({ port: { $ref: 'net.json#/$defs/port' }, name: text });

  it('is loaded once through the resolver, from the address of the one that names it', async () => {
    const documents = {
      'https://example.com/a/net.json': { $defs: { port: { $ref: '../int.json' } } },
      'https://example.com/int.json': { type: 'integer', $defs: { back: { $ref: 'a/net.json' } } },
    };
    const asked = [];
    const resolveSchema = async (url) => (asked.push(url), documents[url]);
    const catalog = await readCatalog(schema, {
      resolveSchema,
      baseUrl: 'https://example.com/a/s.json',
    });
    expect([asked, catalog.warnings]).to.eql([Object.keys(documents), []]);
    expect(catalog.settings[0].part.shapeFor().isInteger).to.equal(true);
    expect(partOf(catalog.jsonSchema).check({ port: 1.5 })).to.have.length(1);
  });

  it('makes no promise where there is none', () => {
    expect(readCatalog(object({ a: text }), { resolveSchema() {} }).settings).to.have.length(1);
  });

  for (const [cause, resolveSchema] of [
    ['there is no resolveSchema', undefined],
    ['net.json, which could not be loaded: 404', () => Promise.reject(new Error('404'))],
    ['must give an object', () => '{}'],
  ]) {
    it(`costs one setting its control, or fails the root, with "${cause}"`, async () => {
      const { settings, warnings } = await readCatalog(schema, { resolveSchema });
      expect(settings.map(({ part }) => part.shapeFor().kind)).to.eql(['json', 'text']);
      expect(settings[0].part.fault).to.contain(cause);
      expect(warnings).to.eql([settings[0].part.fault]);
      const read = async () => readCatalog({ $ref: 'net.json' }, { resolveSchema });
      expect(await read().catch(({ message }) => message)).to.contain(cause);
    });
  }

  it('cannot lead on without end', async () => {
    const resolveSchema = (url) => ({ $ref: `${url}x` });
    const message = await readCatalog(schema, { resolveSchema }).catch((error) => error.message);
    expect(message).to.contain('more than 100 other documents');
  });
});

describe('a bad schema', () => {
  const cyclic = object({});
  cyclic.properties.self = cyclic;
  for (const [cause, make] of [
    ['This is null', () => null],
    ['parse it first', () => '{}'],
    ['Await it first', () => Promise.resolve({})],
    ['not a schema of settings', () => ({ 'editor.fontSize': 12 })],
    ['not "array"', () => ({ type: 'array' })],
    ['"properties" must be an object', () => ({ properties: [] })],
    ['"app" has no contributes.configuration', () => ({ name: 'app', type: 'module' })],
    ['a list of them, as its configuration', () => ({ contributes: { configuration: [1] } })],
    [
      '"properties" of the section "A"',
      () => ({ contributes: { configuration: { title: 'A', properties: 1 } } }),
    ],
    ['gives no JSON Schema', () => ({ '~standard': { validate() {} } })],
    ['never ends', () => ({ $ref: '#/$defs/a', $defs: { a: { $ref: '#' } } })],
    ['more than 128 levels deep', () => cyclic],
    ['more than 20000 settings', () => object(named(numbered('s', 20_001)))],
    ['more than 1000000 values', () => object({ a: { enum: Array(1_000_000).fill(0) } })],
  ]) {
    it(`is refused with "${cause}"`, () => expect(() => readCatalog(make())).to.throw(cause));
  }

  it('warns of what it passes over', () => {
    expect(readCatalog(object({ a: { pattern: '(' } })).warnings.join()).to.contain(
      'The pattern (',
    );
    expect(readCatalog(object({ a: 'string', b: text })).warnings.join()).to.contain(
      '"a" is not a schema',
    );
    expect(readCatalog({ type: 'object' }).warnings.join()).to.contain('names no settings');
  });
});
