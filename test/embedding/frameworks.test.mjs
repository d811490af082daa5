import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build, createServer } from 'vite';
import { fill, useSite } from '../support/site.mjs';
import { install, newFolder, pack } from './installed.mjs';
import { pressButton, refuses, shows } from './steps.mjs';

const BORROWED = [
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  'vue',
  'svelte',
  'typescript',
  'eslint-linter-browserify',
  'eslint-plugin-react-hooks',
];
const ENTRIES = {
  react: 'react/main.tsx',
  vue: 'vue/main.js',
  svelte: 'svelte/main.js',
  audit: 'audit/main.js',
  plugins: 'audit/plugins.js',
};
const KIT = '/node_modules/panelwork/dist/browser';

const folder = newFolder();
const inFolder = (path) => join(folder, path);

async function buildApps() {
  install(folder, pack(folder), BORROWED);
  cpSync('test/embedding/apps', folder, { recursive: true });
  for (const [name, entry] of Object.entries(ENTRIES))
    writeFileSync(
      inFolder(`${name}.html`),
      `<!doctype html><script type="module" src="./${entry}"></script>`,
    );
  const isCustomElement = (tag) => tag.includes('-');
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [
      vue({ template: { compilerOptions: { isCustomElement } } }),
      svelte({ configFile: false }),
    ],
    build: {
      rolldownOptions: { input: Object.keys(ENTRIES).map((name) => inFolder(`${name}.html`)) },
    },
  });
}

const stateIs = (page, expected) =>
  page
    .waitForFunction(
      (expected) => {
        const state = JSON.parse(document.querySelector('output')?.textContent || '{}');
        const text = (value) =>
          JSON.stringify(value, typeof value === 'object' ? Object.keys(value).sort() : null);
        return Object.entries(expected).every(([key, value]) => text(state[key]) === text(value));
      },
      {},
      expected,
    )
    .catch(async () =>
      assert.fail(
        `${await page.$eval('output', (each) => each.textContent)} never had ${JSON.stringify(expected)}`,
      ),
    );

describe('an app that has installed the packed kit', () => {
  before(buildApps);
  after(() => rmSync(folder, { recursive: true }));
  const site = useSite({
    mounts: {
      '/node_modules/': inFolder('node_modules'),
      '/plain/': inFolder('plain'),
      '/': inFolder('dist'),
    },
    headers: { 'content-security-policy': "default-src 'self'" },
    pages: {
      '/module.html': `<!doctype html><script type="module" src="${KIT}/panelwork.js"></script><body><script src="/plain/app.js"></script>`,
      '/classic.html': `<!doctype html><script src="${KIT}/panelwork.iife.js"></script><body><script src="/plain/app.js"></script>`,
    },
  });

  for (const app of ['react', 'vue', 'svelte', 'module', 'classic']) {
    const visit = (body) => () => site.visit(`/${app}.html`, body);
    const LOADED = { user: 'Ada', beta: false, size: 'small', note: 'none' };
    const EDITED = { user: 'Grace', beta: true, size: 'large', note: 'some' };

    it(
      `${app}: keeps its own state in step through Cancel and Apply`,
      visit(async (page) => {
        for (const button of ['cancel', 'cancel', 'apply']) {
          await stateIs(page, { form: LOADED });
          await fill(page, '[name=user]', 'Grace');
          await fill(page, '[name=note]', 'some');
          await page.click('[name=beta]');
          await page.click('[value=large]');
          await stateIs(page, { form: EDITED });
          await pressButton(page, 'mdd-panel', button);
        }
        await stateIs(page, { form: EDITED, applied: EDITED });
        await page.waitForFunction(() => document.querySelector('mdd-panel').data.user === 'Grace');
      }),
    );

    it(
      `${app}: finishes a wizard`,
      visit(async (page) => {
        await fill(page, '[name=project]', 'cart');
        await pressButton(page, 'fsm-wizard', 'next');
        await pressButton(page, 'fsm-wizard', 'finish');
        await stateIs(page, { finished: 'cart' });
      }),
    );

    it(
      `${app}: binds the editor both ways under fast typing`,
      visit(async (page) => {
        await page.locator('basic-editor-pane >>> [role=textbox]').click();
        await page.keyboard.press('ArrowLeft');
        const typed = 'the quick brown fox jumps over the lazy dog';
        await Promise.all([...typed].map((key) => page.keyboard.press(key)));
        await stateIs(page, { text: `a${typed}c` });
        assert.deepEqual(
          await page.$eval('basic-editor-pane', ({ caretPosition, undoName }) => [
            caretPosition,
            undoName,
          ]),
          [typed.length + 1, 'Typing'],
        );
        await page.click('#change');
        await page.waitForFunction(
          () => document.querySelector('basic-editor-pane').value === 'new',
        );
      }),
    );

    it(
      `${app}: keeps pages from a changing list working`,
      visit(async (page) => {
        const open = (name) => page.locator(`mdd-panel >>> .label::-p-text(${name})`).click();
        await open('two');
        await fill(page, '[name=two]', '2');
        await open('one');
        await page.click('#change');
        await open('three');
        await fill(page, '[name=three]', '3');
        await pressButton(page, 'mdd-panel', 'apply');
        await stateIs(page, { applied: { two: '2', three: '3', note: 'none' } });
      }),
    );
  }

  it('vue: loads, refuses, cancels and saves a widget through useField', () =>
    site.visit('/vue.html', async (page) => {
      const give = (stars) => page.click(`.stars button:nth-child(${stars})`);
      await shows(page, '.stars samp', '2');
      await give(1);
      await pressButton(page, 'mdd-panel', 'apply');
      await refuses(page, 'mdd-panel', 'Give two stars or more.');
      await pressButton(page, 'mdd-panel', 'cancel');
      await shows(page, '.stars samp', '2');
      await give(3);
      await pressButton(page, 'mdd-panel', 'apply');
      await stateIs(page, { applied: { stars: 3, note: 'none' } });
    }));

  it('runs ESLint in a worker that its bundler has built', () =>
    site.visit('/audit.html', async (page) => {
      await page.waitForFunction(() => document.title);
      assert.deepEqual([await page.title(), page.workers().length], ['no-debugger', 1]);
    }));

  it('runs a plugin in a worker of its own, on TypeScript too, and shows its rules', () =>
    site.visit('/plugins.html', async (page) => {
      await page.waitForFunction(() => document.title);
      assert.deepEqual(JSON.parse(await page.title()), [
        'view.jsx react-hooks/rules-of-hooks',
        'view.tsx @typescript-eslint/no-explicit-any',
        'view.tsx react-hooks/rules-of-hooks',
      ]);
      await fill(page, 'audit-profile-panel >>> [part=search]', 'exhaustive-deps');
      await page.keyboard.press('Enter');
      await page.waitForSelector('audit-profile-panel >>> .sheet ::-p-text(Additional Hooks)', {
        visible: true,
      });
    }));

  it("logs only Lit's own notice under Vite's development server", async (context) => {
    const server = await createServer({
      root: folder,
      configFile: false,
      logLevel: 'error',
      // The build above has set NODE_ENV to production.
      resolve: { conditions: ['browser', 'development'] },
      optimizeDeps: { entries: ['react.html'] },
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    context.after(() => server.close());
    await server.listen();
    await site.visit('/module.html', async (page) => {
      const warnings = [];
      page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
      await page.goto(`${server.resolvedUrls.local[0]}react.html`);
      await fill(page, '[name=user]', 'Grace');
      await pressButton(page, 'mdd-panel', 'apply');
      await stateIs(page, { applied: { user: 'Grace', note: 'none' } });
      assert.deepEqual(
        warnings.map((text) => text.split('.')[0]),
        ['Lit is in dev mode'],
      );
    });
  });

  for (const [app, file, command] of [
    ['react', 'main.tsx', ['typescript/bin/tsc']],
    ['vue', 'App.vue', ['vue-tsc/bin/vue-tsc.js']],
    [
      'svelte',
      'App.svelte',
      ['svelte-check/bin/svelte-check', '--output=machine', '--threshold=error'],
    ],
  ]) {
    it(`${app}: passes the type check, and fails it for a wrong attribute or event field`, () => {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        jsx: app === 'react' ? 'react-jsx' : 'preserve',
        module: 'esnext',
        target: 'es2022',
        moduleResolution: 'bundler',
        types: [],
        skipLibCheck: true,
      };
      writeFileSync(
        inFolder(`${app}/tsconfig.json`),
        JSON.stringify({
          compilerOptions,
          include: [file],
          vueCompilerOptions: { strictTemplates: true },
        }),
      );
      const check = () =>
        spawnSync(process.execPath, [resolve('node_modules', command[0]), ...command.slice(1)], {
          cwd: inFolder(app),
          encoding: 'utf8',
        });
      const right = check();
      assert.equal(right.status, 0, right.stdout + right.stderr);
      const source = readFileSync(inFolder(`${app}/${file}`), 'utf8');
      const wrong = source
        .replace('<wizard-step label="Name"', '<wizard-step lable="Name"')
        .replace('<mdd-panel with-buttons', '<mdd-panel with-buttons="yes"')
        .replace(/\(\{ values \}\)|\$event\.values/, (found) =>
          found.replace('values', found.includes('$') ? 'detail' : 'detail: values'),
        );
      writeFileSync(inFolder(`${app}/${file}`), wrong);
      const { stdout } = check();
      for (const mistake of [/lable/, /not assignable to type 'boolean/, /'detail' does not exist/])
        assert.match(stdout, mistake);
    });
  }
});
