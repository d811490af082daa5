// Runs every script and page in the manual that no other test runs as a whole page.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useSite } from '../support/site.mjs';

const KIT = '/node_modules/panelwork/dist/browser';
const imports = {
  panelwork: `${KIT}/panelwork.js`,
  'panelwork/core': `${KIT}/panelwork.js`,
  'panelwork/eslint': `${KIT}/eslint.js`,
  'panelwork/eslint/typescript': `${KIT}/eslint-typescript.js`,
};

/** What the examples take for granted. */
const PRELUDE = `<script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module">
    import * as kit from 'panelwork';
    import 'panelwork/eslint';
    const add = (tag, more) => document.body.appendChild(Object.assign(document.createElement(tag), more));
    Object.assign(window, kit, {
      LitElement: Object.getPrototypeOf(kit.AuditProfilePanel),
      ProxyPage: () => document.createElement('p'),
      ColumnPage: () => document.createElement('p'),
      z: { object: () => undefined, number: () => ({ min() {} }) },
      profile: new kit.Profile('audit', 'Team'),
      signal: new AbortController().signal,
      panel: add('mdd-panel', { pages: [{ name: 'proxy' }] }),
      wizard: add('fsm-wizard', { machine: [{ name: 'kind' }] }),
      editor: add('basic-editor-pane', { value: '\\n'.repeat(9) }),
    });
    await panel.updateComplete;
    window.isReady = true;
  </script>`;

const examples = readdirSync('docs')
  .filter((name) => name.endsWith('.md') && name !== 'guide.md')
  .flatMap((name) =>
    Array.from(
      readFileSync(`docs/${name}`, 'utf8').matchAll(/```(js|html)\n(.*?)```/gs),
      ([, language, code], at) => ({
        title: `${name}, example ${at + 1}`,
        path: `/${name}-${at}.${language}`,
        // A comment with a value after an expression is a claim.
        code: code.replace(
          /^(\w.*); \/\/ ('.*')$/gm,
          'if ($1 !== $2) throw new Error(`Not ${$2}`);',
        ),
      }),
    ),
  )
  // It needs a bundler, and test/embedding runs one like it.
  .filter(({ code }) => !code.includes('serveEslint'));

describe('the manual', () => {
  const pages = examples.map(({ path, code }) => [
    path,
    path.endsWith('.js')
      ? code
      : PRELUDE.replace(
          /<script type="module">.*/s,
          `<script type="module" src="${KIT}/panelwork.js"></script>`,
        ) + code,
  ]);
  const site = useSite({
    mounts: { '/node_modules/panelwork/dist/': 'dist' },
    pages: { '/index.html': PRELUDE, ...Object.fromEntries(pages) },
  });

  for (const { title, path } of examples) {
    it(`runs ${title}`, () =>
      site.visit(path.endsWith('.js') ? '/' : path, async (page) => {
        if (path.endsWith('.js'))
          await page
            .waitForFunction(() => window.isReady)
            .then(() => page.evaluate((path) => import(path).then(() => {}), path));
        assert.deepEqual(
          await page.$$eval(':not(:defined)', (all) => all.map(({ localName }) => localName)),
          [],
        );
        assert.deepEqual(await page.$$('>>> [part~=error]'), []);
      }));
  }

  it('has no link to a page or a heading that is not there', () => {
    for (const file of [
      'README.md',
      ...readdirSync('docs')
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ]) {
      for (const [link, path, anchor] of readFileSync(file, 'utf8').matchAll(
        /\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g,
      )) {
        const target = readFileSync(path ? file.replace(/[^/]+$/, path) : file, 'utf8');
        const slugs = (target.match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
        assert.ok(!anchor || slugs.includes(anchor), `${file}: ${link}`);
      }
    }
  });
});
