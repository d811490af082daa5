import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { bombOf, bundleFiles, bundleOf, centerOf, zipOf } from '../support/bundles.mjs';
import { workspace } from '../support/command.mjs';
import { assertAccessible, click, fill, STRICT_POLICY, useSite } from '../support/site.mjs';

const PAGE =
  '<!doctype html><html lang="en"><title>App</title><script type="module" src="/app.js"></script><main><h1>App</h1><update-center-wizard></update-center-wizard></main>';
const APP = `import * as kit from '/dist/browser/panelwork.js';
  const host = (window.host = new kit.ExtensionHost({ id: 'app', version: '1.0', centers: ['/updates/center.xml'], allowsLocalFiles: true }));
  document.querySelector('update-center-wizard').host = host;
  window.kit = kit;`;
const MANUAL = /```html\n(.*?)```/s.exec(readFileSync('docs/extensions.md', 'utf8'))[1];

const says = (page, text) =>
  page.waitForSelector(`::-p-text(${JSON.stringify(text)})`, { visible: true });
const tick = (page, name) =>
  page
    .locator(
      `update-center-wizard > :state(shown) > div >>> label::-p-text(${JSON.stringify(name)})`,
    )
    .click();
const at = (page, step) =>
  page.waitForFunction(
    (step) => document.querySelector('update-center-wizard').current === step,
    {},
    step,
  );

async function next(page, step) {
  await page.locator('update-center-wizard >>> [part~=next-button][aria-disabled=false]').click();
  if (step) await at(page, step);
}

async function choose(page, name) {
  await next(page, 'updates');
  await tick(page, name);
}

const finish = (page) =>
  page.locator('update-center-wizard >>> [part~=finish-button][aria-disabled=false]').click();
const installedIs = (page, expected) =>
  page.waitForFunction(
    (expected) =>
      window.host.installed
        .map(({ id, version, active }) => `${id} ${version} ${active}`)
        .join() === expected,
    {},
    expected,
  );

describe('Check for Updates', () => {
  const pages = {
    '/index.html': PAGE,
    '/strict.html': PAGE.replace(
      '<main>',
      `<meta http-equiv="Content-Security-Policy" content="script-src 'self'"><main>`,
    ),
    '/app.js': APP,
  };
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    pages,
    headers: { 'content-security-policy': STRICT_POLICY },
  });
  const manual = useSite({
    mounts: { '/node_modules/panelwork/dist/': 'dist' },
    pages: Object.assign(pages, { '/manual.html': MANUAL }),
  });
  const publish = (updates) => {
    for (const { id, zip } of updates) pages[`/updates/${id}.zip`] = zip;
    pages['/updates/center.xml'] = centerOf(
      updates.map((update) => ({ url: `${update.id}.zip`, ...update })),
    );
  };
  const packed = (extension) => ({ ...extension, zip: bundleOf(extension) });

  it("goes from init to install, reload, update, disable and remove, in the manual's page", (t) =>
    manual.visit('/manual.html', async (page) => {
      const { run, read, write } = workspace(t);
      const release = (version, ...zips) => {
        assert.equal(run(`pack hello --out site/hello-${version}.zip`).status, 0);
        assert.equal(
          run(`center ${zips.join(' ')} site/hello-${version}.zip --out site/center.xml`).status,
          0,
        );
        for (const name of [`hello-${version}.zip`, 'center.xml'])
          pages[`/updates/${name}`] = read(`site/${name}`);
      };
      const open = () => click(page, 'button', 'Check for Updates…');
      const closed = () => page.waitForFunction(() => !document.querySelector('panel-dialog').open);
      const install = async () => {
        await open();
        await choose(page, 'hello');
        await next(page, 'summary');
        await finish(page);
        await closed();
      };
      const messages = () =>
        page.evaluate(async () => {
          const { Auditor, Profile } =
            await import('/node_modules/panelwork/dist/browser/panelwork.js');
          return (
            await new Auditor(new Profile('audit', '')).run([{ name: 'a', text: 'FIXME' }])
          ).violations.map(({ message }) => message);
        });
      const greeting = async () =>
        (await page.waitForSelector('mdd-panel [name=greeting]', { visible: true })).evaluate(
          ({ value }) => value,
        );
      const manage = async () => {
        await open();
        await tick(page, 'Manage installed');
        await next(page, 'installed');
      };

      const warnings = [];
      page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
      run('init hello');
      release('1.0.0');
      await install();
      assert.deepEqual(warnings, []);
      for (const reload of [false, true]) {
        if (reload) await page.reload();
        assert.deepEqual(
          [await greeting(), await messages()],
          ['Hello', ['Fix this before it ships.']],
        );
      }
      await fill(page, '[name=greeting]', 'Hi');
      await click(page, 'button', 'Apply');
      await page.waitForFunction(() => localStorage.settings);
      await page.reload();
      assert.equal(await greeting(), 'Hi');

      write(
        'hello/META-INF/extension.xml',
        String(read('hello/META-INF/extension.xml')).replace('1.0.0', '1.1.0'),
      );
      write(
        'hello/index.js',
        String(read('hello/index.js'))
          .replace('before it ships', 'now')
          .replace("'Greeting ", "'Salute "),
      );
      release('1.1.0', 'site/hello-1.0.0.zip');
      await install();
      assert.deepEqual(await messages(), ['Fix this now.']);
      await says(page, 'Salute');

      await manage();
      await tick(page, 'hello');
      await page.waitForSelector('[name=greeting]', { hidden: true });
      await page.reload();
      await manage();
      assert.deepEqual([await messages(), await page.$('[name=greeting]')], [[], null]);
      await click(page, 'button', 'Remove hello');
      // The focus goes to Keep, and from there back to where it was.
      await page.waitForSelector('>>> .keep:focus', { visible: true });
      await page.keyboard.press('Enter');
      await page.waitForSelector('>>> [aria-label="Remove hello"]:focus', { visible: true });
      await page.keyboard.press('Enter');
      await click(page, 'button', 'Remove');
      await says(page, 'No extensions are installed.');
      await page.reload();
      await open();
      await says(page, 'Manage installed extensions (0)');
    }));

  it('ticks dependencies along, keeps text as text, and runs nothing before Finish', () =>
    site.visit('/', async (page) => {
      const markup = '&lt;img src=x onerror=alert(1)>';
      const more = `<u:description>${markup}</u:description><u:author>Someone</u:author><u:author-url>javascript:alert(1)</u:author-url>`;
      const terms = {
        agreement: 'META-INF/terms.html',
        outer: { 'META-INF/terms.html': '<p>Be nice.</p>' },
      };
      publish([
        packed({ id: 'user', name: `User ${markup}`, needs: ['base'], more }),
        packed({ id: 'base', ...terms }),
        { id: 'later', needs: ['app 2'] },
      ]);
      await says(page, 'Search update centers');
      await assertAccessible(page);
      await choose(page, 'User <img');
      await says(page, 'Needed by User');
      await says(page, 'It needs app 2 or later, and this is version 1.0.');
      assert.deepEqual(await page.$$('body >>> :is(img, a)'), []);
      await assertAccessible(page);
      await next(page, 'agreements');
      const frame = await page.waitForSelector('body >>> iframe', { visible: true });
      assert.deepEqual(
        await frame.evaluate((element) => [
          element.getAttribute('sandbox'),
          element.srcdoc.endsWith('<p>Be nice.</p>'),
        ]),
        ['', true],
      );
      await tick(page, 'I accept');
      await next(page, 'summary');
      await says(page, 'full rights');
      await assertAccessible(page);
      assert.equal(await page.evaluate(() => window.ran), undefined);
      await finish(page);
      await installedIs(page, 'user 1.0 true,base 1.0 true');
      assert.deepEqual(await page.evaluate(() => window.ran), ['base 1.0', 'user 1.0']);
    }));

  it("installs a local zip that uses the host's kit, and tells of an activator that throws", (t) =>
    site.visit('/', async (page) => {
      const { write, folder } = workspace(t);
      const main =
        'import { Profile } from "panelwork"; export function activate() { throw new Error(`Same kit: ${Profile === kit.Profile}`); }';
      write('a.zip', bundleOf({ id: 'a', inner: { 'main.js': main } }));
      await tick(page, 'local file');
      await (await page.$('body >>> [type=file]')).uploadFile(join(folder, 'a.zip'));
      await next(page, 'summary');
      await finish(page);
      await says(page, 'It failed to start: Same kit: true');
      await says(page, 'These extensions are installed.');
      await installedIs(page, 'a 1.0 false');
      await page.$eval('update-center-wizard', (wizard) => wizard.cancel());
      await page.waitForSelector('body >>> #address', { visible: true });
    }));

  it('says that the update of a disabled extension will not start', () =>
    site.visit('/', async (page) => {
      await page.waitForFunction(() => window.kit);
      await page.evaluate(
        (bytes) => window.host.install([window.kit.readBundle(new Uint8Array(bytes))]),
        [...bundleOf({ id: 'kept' })],
      );
      publish([packed({ id: 'kept', version: '2.0' })]);
      await choose(page, 'kept');
      await next(page, 'summary');
      await page.evaluate(() => window.host.setEnabled('kept', false));
      await says(page, 'It is disabled, and stays so');
      await finish(page);
      await installedIs(page, 'kept 2.0 false');
    }));

  it('adds and removes a center, which a reload keeps', () =>
    site.visit('/', async (page) => {
      await fill(page, 'body >>> #address', '/more.xml');
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => window.host.centers.length === 2);
      await page.reload();
      await click(page, 'button', `Remove ${site.origin}/more.xml`);
      await page.waitForFunction(() => window.host.centers.length === 1);
    }));

  const files = bundleFiles({ id: 'kept', version: '2' });
  const update = (zip, more) => () =>
    publish([
      packed({ id: 'first' }),
      { id: 'kept', version: '2', needs: ['first'], zip, ...more },
    ]);
  const center = (content) => () => (pages['/updates/center.xml'] = content);
  const served = (handler) => () => (
    update(zipOf(files))(),
    (pages['/updates/kept.zip'] = handler)
  );
  const stall = (response) =>
    response.writeHead(200, { 'content-length': 9999 }).write('PK', () => response.emit('started'));
  const download = async (page) => (await choose(page, 'kept'), next(page));

  for (const [message, prepare, act = download] of [
    ['Line 1: The XML is not well-formed', center('<updates><a></updates>'), next],
    ['This is an HTML page', center('<!doctype html><h1>Sign in</h1>'), next],
    ['status 404', update(undefined, { url: 'gone.zip' })],
    [
      'connection was lost',
      served((response) => (stall(response), response.on('started', () => response.socket.end()))),
    ],
    [
      'The download was cancelled',
      served(stall),
      async (page) => (
        await download(page),
        await says(page, '(1 of 2)'),
        click(page, 'button', 'Cancel download')
      ),
    ],
    ['SHA-256', served(zipOf({ ...files, more: '' }))],
    ['truncated', update(zipOf(files).subarray(0, 300))],
    ['leads out of the archive', update(zipOf({ ...files, '../a.js': '' }))],
    ['limit of 256 MB', update(bombOf(2 ** 29))],
    [
      'limit of 64 MB',
      served((response) => response.writeHead(200, { 'content-length': 2 ** 27 }).write('PK')),
    ],
    [
      'promises kept 2, but the bundle holds kept 3',
      update(bundleOf({ id: 'kept', version: '3' })),
    ],
    [
      'It needs gone, which is not available',
      update(bundleOf({ id: 'kept', version: '2', needs: ['gone'] })),
    ],
    ['circular', update(undefined, { needs: ['kept 2'] }), next],
    [
      'unless you accept its agreement',
      update(zipOf(files), { agreement: '/app.js' }),
      async (page) => (
        await download(page),
        await at(page, 'agreements'),
        await says(page, 'I accept'),
        next(page)
      ),
    ],
    [
      'does not allow downloads from https://example.invalid',
      update(undefined, { url: 'https://example.invalid/a.zip' }),
      next,
    ],
    [
      'Java extension',
      update(
        bundleOf({
          id: 'kept',
          version: '2',
          inner: { 'META-INF/MANIFEST.MF': undefined, 'A.class': '' },
        }),
      ),
    ],
  ]) {
    it(`says "${message}", and changes nothing`, () =>
      site.visit(
        '/',
        async (page) => {
          await page.waitForFunction(() => window.kit);
          await page.evaluate(
            (bytes) => window.host.install([window.kit.readBundle(new Uint8Array(bytes))]),
            [...bundleOf({ id: 'kept' })],
          );
          prepare();
          await act(page);
          await says(page, message);
          assert.deepEqual(await page.evaluate(() => window.ran), ['kept 1.0']);
          await page.reload();
          await installedIs(page, 'kept 1.0 true');
        },
        /Failed to load resource/,
      ));
  }

  it('says so when the policy of the page forbids loading extensions', () =>
    site.visit(
      '/strict.html',
      async (page) => {
        publish([packed({ id: 'kept' })]);
        await download(page);
        await finish(page);
        await says(page, 'It needs script-src blob:');
        await installedIs(page, '');
      },
      /Content Security Policy/,
    ));
});
