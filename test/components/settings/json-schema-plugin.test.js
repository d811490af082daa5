import { expect } from 'chai';
import { z } from 'zod';
import '../../../components/define.ts';
import { jsonSchemaPlugin } from '../../../index.ts';
import { asked, COMPLETE, labelsOf, listOf, seen } from '../../support/completion.js';
import { alerts, all, expectAccessible, press, record, until } from '../../support/dom.js';
import { openCode, partOf, stateOf, type } from '../../support/editors.js';

const LONG = 'a.very.long.key'.repeat(5);

const schemaOf = () => ({
  type: 'object',
  additionalProperties: false,
  definitions: {
    port: { type: 'integer', minimum: 1, default: 80, description: 'A <b>port</b>.' },
  },
  properties: {
    $schema: { const: 'https://schemas.test/a.json' },
    port: { $ref: '#/definitions/port' },
    mode: {
      enum: ['fast', 'safe'],
      markdownDescription: 'See `#port#` and [the guide](https://schemas.test/guide).',
      enumDescriptions: ['Checks nothing.', 'Checks all.'],
    },
    name: { type: 'string' },
    [LONG]: { type: 'boolean' },
    old: { deprecated: true },
    older: { markdownDeprecationMessage: 'Use `#name#`.' },
  },
});

async function open(text, schema = schemaOf(), options) {
  const editor = await openCode(text, 'a.jsonc');
  const plugin = jsonSchemaPlugin(schema, options);
  const errors = record(editor, 'pw-error');
  editor.installPlugin(plugin);
  const problems = await plugin.check();
  const found = problems.map(({ range, severity }) => [text.slice(range.from, range.to), severity]);
  return { editor, plugin, problems, found, errors };
}

async function toolTipOf(text) {
  const { editor } = await open(text);
  await press('Control+k', 'Control+i');
  return until(() => editor.shadowRoot.querySelector('[part~=tooltip]:popover-open'));
}

const marksOf = (editor) => all(partOf(editor, 'json-schema-gutter'), '.json-schema').length;

describe('jsonSchemaPlugin', () => {
  it('says at once that a string is no schema', () => {
    expect(() => jsonSchemaPlugin('schema.json')).to.throw(TypeError, 'as an object');
  });

  it('allows comments, trailing commas and a byte-order mark', async () => {
    const { found } = await open('\ufeff// Mine\n{ "port": 1, /* and */ "mode": "safe", }');
    expect(found).to.deep.equal([]);
  });

  it('finds what is no JSON, not allowed or deprecated', async () => {
    const { found } = await open('{ "port": 0, "what": 1, "older": 1 "name": "" }');
    expect(found).to.deep.equal([
      ['0', 'warning'],
      ['"what"', 'warning'],
      ['"older": 1', 'info'],
      ['"name"', 'error'],
    ]);
  });

  it('marks problems after typing, and takes the marks away with itself', async () => {
    const { editor, plugin } = await open('{ "port": ‸1 }', schemaOf(), { delay: 0 });
    await type('-');
    await until(() => marksOf(editor) === 1);
    await expectAccessible(editor);
    await press('Backspace');
    await until(() => marksOf(editor) === 0);
    editor.deinstallPlugin(plugin);
    await until(() => !partOf(editor, 'json-schema-gutter'));
  });

  it('goes round the problems with F8, and says each', async () => {
    const { editor } = await open('‸{ "port": 0, "name": 5 }');
    for (const [key, rest, words] of [
      ['F8', '0, "name": 5 }', 'minimum of 1'],
      ['F8', '5 }', 'Expected "string"'],
      ['F8', '0, "name": 5 }', 'minimum of 1'],
      ['Shift+F8', '5 }', 'Expected "string"'],
    ]) {
      await press(key);
      await until(() => alerts(editor).includes(words));
      expect(editor.value.slice(editor.caretPosition)).to.equal(rest);
    }
  });

  it('shows a problem and the description as text', async () => {
    const tip = await toolTipOf('{ "port": -‸10 }');
    expect([tip.textContent, tip.children.length]).to.deep.equal([
      'Value is below the minimum of 1.\n\nA <b>port</b>.\n\nDefault: 80',
      0,
    ]);
  });

  it('describes a key and its option without the marks of Markdown', async () => {
    const tip = await toolTipOf('{ "mo‸de": "safe" }');
    expect(tip.textContent).to.equal('See port and the guide.\n\n"safe": Checks all.');
  });

  it('lists the keys that are neither set nor deprecated', async () => {
    const { editor } = await open('{ "name": "", ‸ }');
    await press(COMPLETE);
    await seen(editor);
    expect(labelsOf(editor)).to.have.members(['$schema', LONG, 'mode', 'port']);
  });

  for (const [before, typed, after] of [
    ['{ ‸ }', '"po', '{ "port": ‸80‸ }'],
    ['{ ‸ }', 'na', '{ "name": "‸" }'],
    ['{\n  ‸\n  "port": 1\n}', '"na', '{\n  "name": "‸",\n  "port": 1\n}'],
    ['{ "‸x": 1 }', 'po', '{ "port"‸: 1 }'],
    ['{ "mode": ‸ }', '"sa', '{ "mode": "safe"‸ }'],
    ['{ "mode": "‸ }', 'sa', '{ "mode": "safe"‸ }'],
  ]) {
    it(`completes ${typed} in ${JSON.stringify(before)}`, async () => {
      const { editor } = await open(before);
      await type(typed);
      await seen(editor);
      await press('Enter');
      expect(stateOf(editor)).to.equal(after);
    });
  }

  it('goes on from a key to its options', async () => {
    const { editor } = await open('{ ‸ }');
    await type('"mo');
    await seen(editor);
    await press('Enter');
    await until(() => labelsOf(editor).join() === '"fast","safe"');
  });

  it('offers nothing over a number that is being typed', async () => {
    const { editor } = await open('{ "port":‸ }');
    await type(' ');
    await seen(editor);
    await type('8');
    await asked();
    await until(() => !listOf(editor));
  });

  const section = { title: 'A', properties: { 'a.size': { type: 'number' } } };
  for (const [kind, schema] of Object.entries({
    "VS Code's configuration": section,
    'a package.json': { name: 'a', contributes: { configuration: [section] } },
    'a validator': z.object({ 'a.size': z.number() }),
    'a list': [{ properties: { other: {} } }, section],
  })) {
    it(`takes ${kind}`, async () => {
      const { found } = await open('{ "a.size": true }', schema);
      expect(found).to.deep.equal([['true', 'warning']]);
    });
  }

  it("never changes the host's schema", async () => {
    const schema = schemaOf();
    await open('{ "port": 0 }', schema);
    expect(schema).to.deep.equal(schemaOf());
  });

  it('keeps to its schema where the text names another that it cannot get', async () => {
    const { found } = await open('{ "$schema": "https://schemas.test/a.json", "port": 0 }');
    expect(found).to.deep.equal([['0', 'warning']]);
  });

  it('gets other schemas through resolveSchema, once each', async () => {
    const urls = [];
    const resolveSchema = (url) => (urls.push(url), { type: 'array' });
    const schema = { $id: 'https://schemas.test/a.json', properties: { b: { $ref: 'b.json' } } };
    const { editor, plugin, found } = await open('{ "b": 1 }', schema, { resolveSchema });
    expect(found).to.deep.equal([['1', 'warning']]);
    editor.value = '{ "$schema": "https://schemas.test/c.json" }';
    await plugin.check();
    expect((await plugin.check())[0].message).to.contain('Expected "array"');
    expect(urls).to.deep.equal(['https://schemas.test/b.json', 'https://schemas.test/c.json']);
  });

  for (const [$ref, words] of [
    ['https://schemas.test/b.json', 'resolveSchema'],
    ['#/nowhere', '/nowhere'],
  ]) {
    it(`says that it cannot follow ${$ref}`, async () => {
      const { problems } = await open('{}', { properties: { b: { $ref } } });
      expect(problems[0].message).to.contain(words);
    });
  }

  it('tells of a schema without an end once, and stays installed', async () => {
    const { editor, plugin, errors } = await open('{}', { allOf: [{ $ref: '#' }] });
    await plugin.check();
    expect([errors.length, editor.plugins.includes(plugin)]).to.deep.equal([1, true]);
  });

  it('has one problem for a text that is too long, shows it, and checks a shorter one', async () => {
    const { editor, plugin, problems } = await open(`{${'\n'.repeat(1_000_000)}"port": 0 }`);
    const message = `This text was not checked: it has more than ${(1e6).toLocaleString()} characters.`;
    expect(problems).to.deep.equal([{ range: { from: 0, to: 0 }, severity: 'warning', message }]);
    await until(() => marksOf(editor) === 1 && alerts(editor).includes(message));
    editor.value = '{}';
    expect(await plugin.check()).to.deep.equal([]);
  });

  it('has one problem, at each check, if the schema fails', async () => {
    const { plugin, problems } = await open('{}', { allOf: [{ $ref: '#' }] });
    expect(problems).to.have.length(1);
    expect(problems[0].message).to.match(/^This text was not checked: ./);
    expect(await plugin.check()).to.deep.equal(problems);
  });

  it('has one problem while it is not installed', async () => {
    const [{ message }] = await jsonSchemaPlugin({}).check();
    expect(message).to.contain('not installed');
  });

  it('serves one editor, and goes on with that when a second is refused', async () => {
    const { plugin } = await open('{ "port": 0 }');
    const other = await openCode('{}', 'b.json');
    const errors = record(other, 'pw-error');
    other.installPlugin(plugin);
    expect([errors.length, (await plugin.check()).length]).to.deep.equal([1, 1]);
  });
});
