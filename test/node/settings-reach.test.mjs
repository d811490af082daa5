// Goes through every setting of real schemas in the built panel, under a strict Content-Security-Policy.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { samplesIn, withSamples } from '../support/samples.mjs';
import { assertAccessible, useSite } from '../support/site.mjs';

const schemas = withSamples.skip ? [] : samplesIn('settings-schema');

const PAGE = `<!doctype html><html lang="en"><title>Settings</title>
  <script type="module" src="/dist/browser/settings-panel.js"></script>
  <main><h1>Settings</h1><settings-panel with-buttons></settings-panel></main>`;

/** Runs in the page. Returns what went wrong. A thousand settings would take too long with real keys. */
async function visitAll(panel, keys) {
  const TEXTS = [
    'x',
    '1',
    '2',
    '100',
    '0.5',
    '#112233',
    'a.b',
    '*',
    'daily',
    'vscode',
    '{"a":1}',
    '"x"',
    '[]',
  ];
  const rendered = async () => {
    const channel = new MessageChannel();
    await new Promise(
      (resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)),
    );
  };
  const root = () => panel.querySelector('panel-page:state(shown) schema-fields').shadowRoot;
  const rowOf = (key) =>
    [...root().querySelectorAll('[part~=setting]')].find(
      (row) => row.querySelector('[part=key]').textContent === key,
    );
  const hasProblem = (row) => row.querySelector('[part=field-error]') !== null;
  const isSet = (row) => row.querySelector('[part~=reset-button]') !== null && !hasProblem(row);

  async function put(control, values, isDone) {
    for (const value of values) {
      control.value = value;
      for (const type of ['input', 'change'])
        control.dispatchEvent(new Event(type, { bubbles: true }));
      await rendered();
      if (isDone()) return;
    }
  }

  /** Works the controls in turn, and those that appear, until the setting has a value that fits. */
  async function edit(row) {
    const tried = new Set();
    const selector =
      '[part=control] :is(input:not([readonly]), textarea, select, .add, [aria-expanded=false])';
    while (!isSet(row) && tried.size < 40) {
      const fresh = [...row.querySelectorAll(selector)].filter((each) => !tried.has(each));
      const control =
        fresh.find((each) => each.matches('[aria-invalid], [aria-required]')) ?? fresh[0];
      if (!control) return;
      tried.add(control);
      control.focus();
      const isDone = () => isSet(row) || (hasProblem(row) && control.ariaInvalid !== 'true');
      if (control.matches('button, [type=checkbox]')) control.click();
      else
        await put(
          control,
          control.options
            ? [...control.options].filter((option) => !option.selected).map(({ value }) => value)
            : [...Array.from(control.list?.options ?? [], ({ value }) => value), ...TEXTS],
          isDone,
        );
      control.blur();
      await rendered();
    }
  }

  const faults = [];
  for (const key of keys) {
    const row = (await panel.reveal(key)) && rowOf(key);
    if (!row?.matches(':focus-within')) {
      faults.push(`${key} was not revealed`);
      continue;
    }
    if (panel.dirty) faults.push(`${key} was edited by being shown`);
    await edit(row);
    if (!isSet(row) || !panel.dirty) faults.push(`${key} got no valid value`);
    panel.query = key;
    await rendered();
    if (!rowOf(key)) faults.push(`${key} was not found`);
    rowOf(key)?.querySelector('[part~=reset-button]')?.click();
    await rendered();
    if (panel.dirty) faults.push(`${key} was not reset`);
    if (panel.dirty) panel.cancel();
  }
  return faults;
}

describe('<settings-panel> with real schemas', withSamples, () => {
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    headers: { 'content-security-policy': "default-src 'self'" },
    pages: {
      '/index.html': PAGE,
      ...Object.fromEntries(schemas.map(({ name, bytes }) => [`/${name}`, String(bytes)])),
    },
  });

  for (const { name, bytes } of schemas) {
    it(`reveals, edits, finds and resets every setting of ${name}`, async () => {
      const { readCatalog } = await import('../../dist/core/schema/catalog.js');
      const keys = (await readCatalog(JSON.parse(bytes))).settings.map(({ key }) => key);
      assert.ok(keys.length >= 4);
      await site.visit('/', async (page) => {
        const panel = await page.$('settings-panel');
        await panel.evaluate((panel, src) => {
          Object.assign(panel, { src, layers: [{ name: 'user', text: '' }] });
        }, name);
        const faults = [];
        for (let at = 0; at < keys.length; at += 50)
          faults.push(...(await panel.evaluate(visitAll, keys.slice(at, at + 50))));
        assert.deepEqual(faults, []);
        await panel.evaluate((panel, key) => panel.reveal(key), keys[0]);
        await assertAccessible(page);
      });
    });
  }
});
