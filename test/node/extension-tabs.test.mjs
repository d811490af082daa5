// Two tabs of one application, and downloads as real servers send them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bundleOf, centerOf } from '../support/bundles.mjs';
import { useSite } from '../support/site.mjs';

const zips = Object.fromEntries(
  ['1.0', '1.5', '2.0'].map((version) => [`/${version}.zip`, bundleOf({ id: 'a', version })]),
);
const CENTER = centerOf(Array.from({ length: 60 }, (_, at) => ({ id: `e${at}`, url: 'a.zip' })));
/** With `?deaf`, the tab hears nothing of the others, as a frozen tab does not. */
const PAGE = `<!doctype html><base href="/updates/"><script type="module">
  import { ExtensionHost, readBundle } from '/dist/browser/panelwork.js';
  if (location.search) Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} });
  const host = new ExtensionHost({ id: 'app', version: '1.0', origins: ['*'] });
  window.install = async (version) => host.install([readBundle(await (await fetch('/' + version + '.zip')).arrayBuffer())]);
  window.state = () => host.installed.map(({ version, enabled }) => version + ' ' + enabled + ' ' + host.pages.map(({ label }) => label)).join();
  await host.start();
  window.host = host;
</script>`;

const site = useSite({
  mounts: { '/dist/': 'dist' },
  pages: {
    ...zips,
    '/index.html': PAGE,
    '/updates/plain.xml': (response) =>
      response.writeHead(200, { 'content-length': CENTER.length }).end(CENTER),
    '/updates/center.xml': (response) => {
      const body = gzipSync(CENTER);
      const headers = { 'content-encoding': 'gzip', 'content-length': body.length };
      response.writeHead(200, headers).end(body);
    },
  },
});

async function tab(other, search = '') {
  const page = await other.browserContext().newPage();
  await page.goto(`${site.origin}/${search}`);
  await page.waitForFunction('window.host', { polling: 20 });
  return page;
}

const reaches = (page, state) =>
  page.waitForFunction((state) => window.state() === state, { polling: 20 }, state);
const stored = async (other) => (await tab(other)).evaluate('state()');

describe('extensions in two tabs', () => {
  const withTabs = (search, body) => () =>
    site.visit('/', async (page) => {
      const first = await tab(page);
      await first.evaluate("install('1.0')");
      await body(first, await tab(page, search));
    });

  it(
    'follow an update, a disable, a removal and a center',
    withTabs('', async (first, second) => {
      await first.evaluate("install('2.0')");
      await reaches(second, '2.0 true a 2.0');
      await second.evaluate("host.setEnabled('a', false)");
      await reaches(first, '2.0 false ');
      await first.evaluate("host.remove('a').then(() => host.addCenter('one.xml'))");
      await second.waitForFunction("host.centers.length === 1 && state() === ''", { polling: 20 });
    }),
  );

  it(
    'do not restart an extension for a change to something else',
    withTabs('', async (first, second) => {
      await first.evaluate("host.addCenter('one.xml')");
      await second.waitForFunction('host.centers.length === 1', { polling: 20 });
      for (const page of [first, second]) assert.deepEqual(await page.evaluate('ran'), ['a 1.0']);
    }),
  );

  it(
    'keep an update that the other has not heard of',
    withTabs('?deaf', async (first, second) => {
      await first.evaluate("install('2.0')");
      await second.evaluate("host.setEnabled('a', false)");
      assert.equal(await stored(first), '2.0 false ');
    }),
  );

  it(
    'do not put an older update over it',
    withTabs('?deaf', async (first, second) => {
      await first.evaluate("install('2.0')");
      await assert.rejects(second.evaluate("install('1.5')"), /updated to 2.0 in the meantime/);
      assert.equal(await stored(first), '2.0 true a 2.0');
    }),
  );

  it(
    'do not bring back what has been removed',
    withTabs('?deaf', async (first, second) => {
      await first.evaluate("host.remove('a')");
      await assert.rejects(second.evaluate("host.setEnabled('a', false)"), /is not installed/);
      assert.deepEqual([await second.evaluate('state()'), await stored(first)], ['', '']);
    }),
  );

  it(
    'keep all the centers that both add at once',
    withTabs('?deaf', async (...pages) => {
      const add = (name) =>
        Promise.all(Array.from({ length: 10 }, (_, at) => window.host.addCenter(name + at)));
      await Promise.all(pages.map((page, at) => page.evaluate(add, `tab${at}-`)));
      assert.equal(await (await tab(pages[0])).evaluate('host.centers.length'), 20);
    }),
  );
});

describe('a download', () => {
  it("starts from the page's <base>, and has a total only where that is the size read", () =>
    site.visit('/', async (page) => {
      await page.waitForFunction('window.host');
      const read = (name) =>
        page.evaluate(async (name) => {
          const steps = [];
          const { updates } = await window.host.readCenter(name, {
            onProgress: (step) => steps.push(step),
          });
          return [
            updates[0].bundleUrl,
            steps.at(-1).loaded,
            steps.flatMap(({ total }) => total ?? []).at(-1) ?? 'none',
          ];
        }, name);
      const zip = `${site.origin}/updates/a.zip`;
      assert.deepEqual(await read('center.xml'), [zip, CENTER.length, 'none']);
      assert.deepEqual(await read('plain.xml'), [zip, CENTER.length, CENTER.length]);
    }));
});
