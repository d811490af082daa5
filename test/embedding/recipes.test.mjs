// The recipes of docs/frameworks.md, on the built kit. They run in the development builds of their
// libraries, which report a faulty hydration and much else as errors.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { click, fill, useSite } from '../support/site.mjs';
import { newFolder } from './installed.mjs';
import { pressButton, refuses, shows, showsJson } from './steps.mjs';

const RECIPES = 'test/embedding/recipes';
const APPS = {
  hydrated: 'hydrated/client.tsx',
  components: 'components.tsx',
  'hook-form': 'hook-form.tsx',
  mui: 'mui.tsx',
  angular: 'angular/main.ts',
};

const folder = newFolder();
const script = (name) => `<script type="module" src="/${name}.js"></script>`;
const pages = Object.fromEntries(
  Object.keys(APPS).map((name) => [`/${name}.html`, `<!doctype html>${script(name)}`]),
);

const node = (args, input) => spawnSync(process.execPath, args, { input, encoding: 'utf8' });

/** Node imports the kit and React itself, as a server that has no bundler does. */
async function renderOnServer() {
  const { outputFiles } = await build({
    entryPoints: [`${RECIPES}/hydrated/server.tsx`],
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
  });
  const { stdout, stderr } = node(['--input-type=module'], outputFiles[0].text);
  assert.equal(stderr, '');
  return `<!doctype html><main>${stdout.trim()}</main>`;
}

async function buildApps() {
  const entryPoints = Object.entries(APPS).map(([out, file]) => ({ in: join(RECIPES, file), out }));
  await build({
    entryPoints: [...entryPoints, { in: 'dist/components/define.js', out: 'define' }],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
  });
  pages['/server.html'] = await renderOnServer();
}

/** The two containers of `mount.tsx`. */
const HOSTS = [
  {
    kind: 'panel',
    tag: 'tabbed-panel',
    leave: (page) => pressButton(page, 'tabbed-panel', 'apply'),
    save: (page) => pressButton(page, 'tabbed-panel', 'apply'),
  },
  {
    kind: 'wizard',
    tag: 'fsm-wizard',
    leave: (page) => pressButton(page, 'fsm-wizard', 'next'),
    async save(page) {
      await pressButton(page, 'fsm-wizard', 'next');
      await pressButton(page, 'fsm-wizard', 'finish');
    },
  },
];

describe('the recipes', () => {
  before(buildApps);
  after(() => rmSync(folder, { recursive: true }));
  const site = useSite({ mounts: { '/': folder }, pages });
  const visit = (path, body) => () => site.visit(path, body);

  it('pass the type check', () => {
    const { status, stdout } = node(['node_modules/typescript/bin/tsc', '--project', RECIPES]);
    assert.equal(status, 0, stdout);
  });

  describe('React components', () => {
    const load = (page, name) => page.evaluate(`import('/${name}.js').then(() => {})`);

    it("put their plain props and their content in the server's HTML", () => {
      const html = pages['/server.html'];
      assert.match(html, /<mdd-panel [^>]*with-buttons[^>]* class="clean" selected="user"/);
      assert.match(html, /<panel-page [^>]*name="network" label="Network" scope="network">/);
      assert.match(html, /help-id="account"><input name="user"/);
      assert.doesNotMatch(html, /without-search|data=|Ada/);
    });

    for (const [when, first] of [
      ['by themselves', []],
      ['before React has come', ['define']],
    ]) {
      it(
        `load and save once hydrated, with the tags defined ${when}`,
        visit('/server.html', async (page) => {
          const served = await page.$('[name=user]:not(panel-page)');
          for (const name of [...first, 'hydrated']) await load(page, name);
          await shows(page, 'input[name=user], #stars', 'Ada', '2');
          assert.ok(await served.evaluate(({ isConnected }) => isConnected));
          await fill(page, 'input[name=user]', 'Grace');
          await page.click('#stars');
          await page.locator('mdd-panel >>> .label::-p-text(Network)').click();
          await fill(page, '[name=port]', '81');
          await pressButton(page, 'field-list', 'add');
          await page.keyboard.type('b');
          await pressButton(page, 'mdd-panel', 'apply');
          const network = { port: 81, hosts: ['a', 'b'] };
          await showsJson(page, 'output', { user: 'Grace', beta: false, stars: 3, network });
          // React has rendered `selected="user"` several times since the user left that page.
          await page.waitForSelector('mdd-panel.clean[selected=network]');
        }),
      );
    }

    it(
      'bind the editor both ways, and turn boolean props on and off',
      visit('/components.html', async (page) => {
        await page.locator('basic-editor-pane >>> [role=textbox]').click();
        await page.keyboard.press('ArrowLeft');
        const typed = 'the quick brown fox';
        await Promise.all([...typed].map((key) => page.keyboard.press(key)));
        await shows(page, 'samp, basic-editor-pane', `a${typed}c`, `a${typed}c`);
        const flags = () => page.$eval('basic-editor-pane', (e) => [e.readOnly, e.softWrap]);
        for (const isLocked of [true, false]) {
          await page.click('#lock');
          assert.deepEqual(await flags(), [isLocked, isLocked]);
        }
      }),
    );

    it(
      'give their element to a ref, which opens a dialog',
      visit('/components.html', async (page) => {
        await page.locator('#open').click();
        await shows(page, '[name=user]', 'Ada');
        await fill(page, '[name=user]', 'Grace');
        await click(page, 'button', 'OK');
        await showsJson(page, 'output', { user: 'Grace' });
      }),
    );
  });

  for (const { kind, tag, leave, save } of HOSTS) {
    describe(`React Hook Form in a ${kind}`, () => {
      const proxy = { host: 'gate', user: 'ada' };
      const a = { id: 1, url: 'a', port: 81, tls: true, weight: 10 };
      const b = { id: 2, url: 'b', port: 82, tls: false, weight: 20 };
      const twin = { ...b, id: 3, weight: 30 };
      const saves = (expected, act) =>
        visit(`/hook-form.html?${kind}`, async (page) => {
          await shows(page, '.weight', '10', '20', '30');
          await act(page);
          const servers = expected.servers;
          await shows(page, '[name$=url]', ...servers.map(({ url }) => url));
          await shows(page, '.weight', ...servers.map(({ weight }) => `${weight ?? 'No weight'}`));
          await save(page);
          await showsJson(page, 'output', { proxy, ...expected });
        });

      it(
        'edits nested values',
        saves(
          { proxy: { ...proxy, host: 'door' }, servers: [a, { ...b, port: 9, tls: true }, twin] },
          async (page) => {
            await fill(page, '[name="proxy.host"]', 'door');
            await fill(page, '[name="servers.1.port"]', '9');
            await page.click('[name="servers.1.tls"]');
          },
        ),
      );

      it(
        'appends a row',
        saves({ servers: [a, b, twin, { url: 'd', port: 80, tls: false }] }, async (page) => {
          await page.click('#add');
          await fill(page, '[name="servers.3.url"]', 'd');
        }),
      );

      it(
        'prepends a row',
        saves({ servers: [{ url: 'd', port: 80, tls: false }, a, b, twin] }, async (page) => {
          await page.click('#add-first');
          await fill(page, '[name="servers.0.url"]', 'd');
        }),
      );

      it(
        'removes a row',
        saves({ servers: [b, twin] }, (page) => page.click('#remove-0')),
      );

      it(
        'removes the last row',
        saves({ servers: [a, b] }, (page) => page.click('#remove-2')),
      );

      it(
        'removes every row',
        saves({ servers: [] }, async (page) => {
          for (const index of [1, 0, 0]) await page.click(`#remove-${index}`);
        }),
      );

      it(
        'swaps two rows',
        saves({ servers: [b, a, twin] }, (page) => page.click('#up-1')),
      );

      it(
        'swaps two rows whose plain fields are alike',
        saves({ servers: [a, twin, b] }, (page) => page.click('#up-2')),
      );

      it(
        'keeps edits with their rows as those come, move and go',
        saves(
          {
            servers: [{ ...b, url: 'x', weight: 21 }, { url: 'd', port: 80, tls: false }, twin],
          },
          async (page) => {
            await fill(page, '[name="servers.1.url"]', 'x');
            await page.click('p:nth-of-type(2) .weight');
            await page.click('#add');
            await fill(page, '[name="servers.3.url"]', 'd');
            await page.click('#up-3');
            await page.click('#remove-0');
          },
        ),
      );

      if (kind === 'panel') {
        it(
          'starts afresh after Cancel',
          saves({ servers: [{ ...a, url: 'x' }, b, twin] }, async (page) => {
            await fill(page, '[name="proxy.host"]', 'door');
            await page.click('#up-1');
            await page.click('#remove-0');
            await pressButton(page, tag, 'cancel');
            await shows(page, 'samp', 'gate');
            await shows(page, '.weight', '10', '20', '30');
            await fill(page, '[name="servers.0.url"]', 'x');
          }),
        );
      }
    });

    describe(`MUI through useField in a ${kind}`, () => {
      const loaded = (body) =>
        visit(`/mui.html?${kind}`, async (page) => {
          await shows(page, '#level, #fruit', 'Two', 'banana');
          await body(page);
        });
      const choose = async (page, selector, option) => {
        await page.click(selector);
        await page.locator(`[role=option]::-p-text(${option})`).click();
        await page.waitForSelector('[role=listbox]', { hidden: true });
        await page.waitForSelector('.MuiModal-root', { hidden: true });
      };

      it(
        'keeps their values when another field is edited',
        loaded(async (page) => {
          await fill(page, '[name=note]', 'new');
          await save(page);
          await showsJson(page, 'output', { fruit: 'banana', level: 2, note: 'new' });
        }),
      );

      it(
        'saves what is chosen, and stops the user while there is an error',
        loaded(async (page) => {
          await choose(page, '#level', 'Three');
          assert.equal(await page.$eval(tag, ({ dirty }) => dirty), true);
          await page.click('#fruit', { count: 3 });
          await page.keyboard.press('Backspace');
          await page.click('[name=note]');
          await leave(page);
          await refuses(page, tag, 'Choose a fruit.');
          await choose(page, '#fruit', 'cherry');
          await save(page);
          await showsJson(page, 'output', { fruit: 'cherry', level: 3, note: 'old' });
        }),
      );

      if (kind === 'panel') {
        it(
          'gets its values back on Cancel',
          loaded(async (page) => {
            await choose(page, '#level', 'Three');
            await choose(page, '#fruit', 'apple');
            await pressButton(page, tag, 'cancel');
            await shows(page, '#level, #fruit', 'Two', 'banana');
          }),
        );
      }
    });
  }

  describe('Angular', () => {
    const LOADED = { user: 'Ada', beta: true, level: 2, retries: null };

    it(
      'keeps ngModel in step through Cancel and Apply, and saves an ngValue as a number',
      visit('/angular.html', async (page) => {
        const edited = { user: 'Grace', beta: false, level: 3, retries: 3 };
        for (const button of ['cancel', 'apply']) {
          await showsJson(page, '#model', LOADED);
          await shows(page, '[name=user], [name=level] :checked', 'Ada', 'Level 2');
          await fill(page, '[name=user]', 'Grace');
          await page.click('[name=beta]');
          for (const name of ['level', 'retries']) {
            await page.focus(`[name=${name}]`);
            await page.keyboard.press('ArrowDown');
          }
          await showsJson(page, '#model', edited);
          await pressButton(page, 'tabbed-panel', button);
        }
        await showsJson(page, 'output', edited);
      }),
    );

    it(
      'stops a move while a reactive validator objects, and binds the editor in a step',
      visit('/angular.html', async (page) => {
        await showsJson(page, '#form', { title: 'cart', script: 'run' });
        await fill(page, '[name=title]', 'ab');
        await pressButton(page, 'fsm-wizard', 'next');
        await refuses(page, 'fsm-wizard', 'Use three letters or more.');
        await fill(page, '[name=title]', 'abc');
        await page.locator('[name=script] >>> [role=textbox]').click();
        await page.keyboard.type(' it');
        await showsJson(page, '#form', { title: 'abc', script: 'run it' });
        await HOSTS[1].save(page);
        await showsJson(page, 'output', { title: 'abc', script: 'run it' });
      }),
    );

    it(
      'stops a move for a validator that has no directive to report it',
      visit('/angular.html', async (page) => {
        await page.locator('[name=script] >>> [role=textbox]').click();
        await page.keyboard.type(' away');
        await showsJson(page, '#form', { title: 'cart', script: 'run away' });
        await pressButton(page, 'fsm-wizard', 'next');
        await refuses(page, 'fsm-wizard', 'This value is not valid.');
      }),
    );

    it(
      'reads, writes and disables the editor through formControlName',
      visit('/angular.html', async (page) => {
        await page.locator('#alone >>> [role=textbox]').click();
        await page.keyboard.type('er');
        await showsJson(page, '#notes', { text: 'older' });
        await page.click('#alone button');
        await shows(page, '#alone basic-editor-pane:disabled', 'new');
      }),
    );
  });
});
