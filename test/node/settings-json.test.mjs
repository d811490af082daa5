// The JSON view in the built files: what it loads and when, and what it makes of real settings files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { getLocation, parse, visit } from 'jsonc-parser';
import { LayerDocument } from '../../dist/core/layers/layer-document.js';
import { patchText } from '../../dist/core/layers/patch-text.js';
import { samplesIn, withSamples } from '../support/samples.mjs';
import { click, useSite } from '../support/site.mjs';

const SCHEMA = { properties: { port: { type: 'integer', description: 'Where it listens.' } } };
const FOLDERS = [
  'dependabot-2.0/valid',
  'dependabot-2.0/invalid',
  'prettierrc/valid',
  'tsconfig/valid',
];

/** Each sample as it is, and with a byte-order mark and all three kinds of line end. */
function samplesOf(folder) {
  return samplesIn(`settings-files/${folder}`).flatMap(({ name, bytes }) => {
    let line = 0;
    const mixed = String(bytes).replace(/\r?\n/g, () => ['\r\n', '\r', '\r\n', '\n'][line++ % 4]);
    return [
      { name, text: String(bytes) },
      { name: `${name}, mixed`, text: `\ufeff${mixed}` },
    ];
  });
}

function schemaOf(folder) {
  const wanted = `${folder.split('/')[0]}.json`;
  return JSON.parse(samplesIn('settings-schema').find(({ name }) => name === wanted).bytes);
}

const addPanel = (page, properties) =>
  page.evaluate((properties) => {
    window.panel = Object.assign(document.createElement('settings-panel'), properties);
    document.body.replaceChildren(window.panel);
  }, properties);

const editorOf = (page) =>
  page.waitForSelector('settings-panel >>> basic-editor-pane', { visible: true });

const problemsIn = (editor) =>
  editor.evaluate(({ plugins }) => plugins.find(({ name }) => name === 'json-schema').check());

const loadedBy = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /lib\/(editor|json-service|wizard)\.js/.exec(name)?.[1] ?? [])
      .sort(),
  );

describe('the JSON view, as built', () => {
  let isDown = false;
  const script = (name) =>
    `<!doctype html><script type="module" src="/dist/browser/${name}.js"></script>`;
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    headers: { 'content-security-policy': "default-src 'self'" },
    pages: {
      '/settings.html': script('settings-panel'),
      '/all.html': script('panelwork'),
      '/dist/browser/lib/json-editor.js': (response) =>
        response
          .writeHead(isDown ? 503 : 200, { 'content-type': 'text/javascript' })
          .end(isDown ? '' : readFileSync('dist/browser/lib/json-editor.js')),
    },
  });

  it('loads the editor and the language service on first use, under a strict policy', () =>
    site.visit('/settings.html', async (page) => {
      await addPanel(page, { schema: SCHEMA, data: { port: 'high' } });
      await page.waitForSelector('>>> [part~=setting]', { visible: true });
      assert.deepEqual(await loadedBy(page), []);
      await click(page, 'radio', 'JSON');
      assert.equal((await problemsIn(await editorOf(page))).length, 1);
      assert.deepEqual(await loadedBy(page), ['editor', 'json-service']);
    }));

  it('is not loaded with the whole kit', () =>
    site.visit('/all.html', async (page) =>
      assert.deepEqual(await loadedBy(page), ['editor', 'wizard']),
    ));

  it('says that the editor could not be loaded, and loads it on Retry', () =>
    site.visit(
      '/settings.html',
      async (page) => {
        isDown = true;
        await addPanel(page, { schema: SCHEMA, data: { port: 1 }, view: 'json' });
        await page.waitForSelector('::-p-text(The JSON editor could not be loaded)', {
          visible: true,
        });
        isDown = false;
        await click(page, 'button', 'Retry');
        const editor = await editorOf(page);
        assert.equal(await editor.evaluate(({ value }) => value), '{\n  "port": 1\n}\n');
      },
      /503/,
    ));

  for (const folder of FOLDERS) {
    it(
      `shows the problems of the samples in ${folder}, and saves only what is typed`,
      withSamples,
      () =>
        site.visit('/settings.html', async (page) => {
          for (const { name, text } of samplesOf(folder)) {
            await addPanel(page, {
              schema: schemaOf(folder),
              layers: [{ name, text }],
              view: 'json',
            });
            const editor = await editorOf(page);
            const faults = (await problemsIn(editor)).filter(({ severity }) => severity !== 'info');
            assert.equal(
              faults.length > 0,
              folder.endsWith('invalid'),
              `${name}: ${faults[0]?.message}`,
            );
            const saved = await editor.evaluate(async (editor) => {
              const save = async () => (await window.panel.apply()) && window.panel.layers[0].text;
              const untouched = await save();
              editor.insertString(editor.value.lastIndexOf('}'), '/**/');
              return [untouched, await save()];
            });
            assert.deepEqual(saved, [text, text.replace(/\}\s*$/, '/**/$&')], name);
          }
        }),
    );
  }
});

describe('a change to one value of a sample', () => {
  function literalsIn(text) {
    const literals = [];
    visit(text.replace(/^\ufeff/, ' '), {
      onLiteralValue: (_, from, length) => void literals.push({ from, to: from + length }),
    });
    return literals;
  }

  for (const folder of FOLDERS) {
    it(`changes only its text in ${folder}, from the form or from the editor`, withSamples, () => {
      for (const { name, text } of samplesOf(folder)) {
        const json = text.replace(/^\ufeff/, ' ');
        const shown = literalsIn(new LayerDocument(text).document.value);
        assert.ok(shown.length > 0, name);
        for (const [index, { from, to }] of literalsIn(text).entries()) {
          const expected = `${text.slice(0, from)}"new"${text.slice(to)}`;
          const values = parse(json);
          const { path } = getLocation(json, from);
          path.slice(0, -1).reduce((holder, step) => holder[step], values)[path.at(-1)] = 'new';
          assert.equal(patchText(text, values), expected, `${name}: ${path}`);
          const source = new LayerDocument(text, () => {});
          source.document.replaceRanges([{ ...shown[index], text: '"new"' }]);
          assert.equal(source.text, expected, `${name}: ${path}`);
        }
      }
    });
  }
});
