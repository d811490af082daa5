// Follows the guide: makes each step's file as the text says, and does what it tells the reader to.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { click, fill, useSite } from '../support/site.mjs';

const blocks = readFileSync('docs/guide.md', 'utf8').matchAll(/```(?:js|html)\n(.*?)```/gs);
const [first, pages, editor, using, saving, layers, settings, schema, ...rest] = Array.from(
  blocks,
  ([, code]) => code,
);

const withDialog = (file, html) => file.replace(/<panel-dialog.*<\/panel-dialog>/s, html);
const withScript = (file, change) =>
  file.replace(/(?<=<script type="module">).*(?=<\/script>)/s, change);

const files = { 1: first };
files[2] = withDialog(files[1], pages);
files[3] = withScript(files[2].replace('</button>', `</button>${editor}`), (old) => old + using);
files[4] = withScript(files[3], saving);
files[5] = withScript(files[4], layers);
files[6] = withScript(withDialog(files[5], settings), (old) =>
  old.replace('prefs.data = defaults;', schema),
);
for (const step of [5, 6])
  files[`${step}-larger`] = files[step].replace('fontSize: 13', 'fontSize: 24');

describe('the guide', () => {
  const site = useSite({
    mounts: { '/node_modules/panelwork/dist/': 'dist' },
    pages: Object.fromEntries(Object.entries(files).map(([at, file]) => [`/${at}.html`, file])),
  });
  const SIZE = '[name=fontSize]';
  const press = (page, name) => click(page, 'button', name);
  const open = (page) => press(page, 'Preferences…');
  const closed = (page) => page.waitForFunction(() => !window.prefs.open);
  const stored = (page, key) => page.evaluate((key) => JSON.parse(localStorage[key] ?? null), key);
  const editorHas = (page, size) =>
    page.waitForFunction(
      (size) => document.querySelector('basic-editor-pane').getProperty('fontSize') === size,
      {},
      size,
    );
  const shows = async (page, selector, value) =>
    page.waitForFunction(
      (field, value) => field.value === value,
      {},
      await page.waitForSelector(selector, { visible: true }),
      value,
    );

  async function enterProxy(page, address) {
    await click(page, 'treeitem', 'Proxy');
    await page.locator('[name=on]').click();
    await fill(page, '[name=address]:enabled', address);
  }

  it('has no example that is not followed here', () => assert.deepEqual(rest, []));

  it('step 1 discards, refuses and saves', () =>
    site.visit('/1.html', async (page) => {
      await open(page);
      await fill(page, SIZE, '16');
      await press(page, 'Cancel');
      await press(page, 'Discard');
      await open(page);
      await shows(page, SIZE, '13');
      await fill(page, SIZE, '99');
      await press(page, 'OK');
      await page.waitForSelector('>>> [part~=field-error]', { visible: true });
      await fill(page, SIZE, '16');
      await press(page, 'OK');
      await closed(page);
      await page.reload();
      await open(page);
      await shows(page, SIZE, '16');
    }));

  it('step 2 saves both pages', () =>
    site.visit('/2.html', async (page) => {
      await open(page);
      await fill(page, SIZE, '16');
      await enterProxy(page, 'https://proxy.example');
      await press(page, 'OK');
      await closed(page);
      assert.deepEqual(await stored(page, 'prefs'), {
        fontSize: 16,
        proxy: { on: true, address: 'https://proxy.example' },
      });
    }));

  it('step 3 restyles the editor', () =>
    site.visit('/3.html', async (page) => {
      await open(page);
      await fill(page, SIZE, '20');
      await press(page, 'Apply');
      await editorHas(page, 20);
      await page.reload();
      await editorHas(page, 20);
    }));

  it('step 4 keeps the edits when the save fails', () =>
    site.visit(
      '/4.html',
      async (page) => {
        await open(page);
        await enterProxy(page, 'http://proxy.example');
        await press(page, 'OK');
        await page.waitForSelector('::-p-text(The proxy must use HTTPS.)', { visible: true });
        assert.equal(await stored(page, 'prefs'), null);
        await fill(page, '[name=address]', 'https://proxy.example');
        await press(page, 'OK');
        await closed(page);
        assert.equal((await stored(page, 'prefs')).proxy.address, 'https://proxy.example');
      },
      /HTTPS/,
    ));

  for (const step of [5, 6])
    it(`step ${step} gives the editor the defaults`, () =>
      site.visit(`/${step}-larger.html`, (page) => editorHas(page, 24)));

  it('steps 5 and 6 keep each layer apart, in fields and then from the schema', () =>
    site.visit('/5.html', async (page) => {
      await open(page);
      await fill(page, SIZE, '20');
      await page.locator('#panel >>> ::-p-text(Project)').click();
      await page.waitForSelector('::-p-text(From User)', { visible: true });
      await fill(page, SIZE, '11');
      await press(page, 'Apply');
      await editorHas(page, 11);
      assert.deepEqual(
        [await stored(page, 'User'), await stored(page, 'Project')],
        [{ fontSize: 20 }, { fontSize: 11 }],
      );
      await page.reload();
      await editorHas(page, 11);

      await page.goto(`${site.origin}/6.html`);
      await editorHas(page, 11);
      await open(page);
      await shows(page, '::-p-aria([name="Font Size"][role="spinbutton"])', '20');
      await page.locator('#panel >>> ::-p-text(JSON)').click();
      await shows(
        page,
        '#panel >>> basic-editor-pane',
        await page.evaluate(() => localStorage.User),
      );
    }));
});
