import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as kit from 'panelwork/core';
import { bundleOf, centerOf } from '../support/bundles.mjs';
import { samplesIn, withSamples } from '../support/samples.mjs';

const { ExtensionHost, Profile, readBundle, readUpdates } = kit;

function memoryStore(records = {}) {
  return {
    records,
    read: async () => structuredClone(records),
    async write(changes) {
      for (const { key, record } of changes)
        if (record) records[key] = structuredClone(record);
        else delete records[key];
    },
  };
}

const hostOf = (options) =>
  new ExtensionHost({
    id: 'app',
    version: '2.0',
    store: memoryStore(),
    origins: ['*'],
    ...options,
  });
const install = (host, ...extensions) =>
  host.install(extensions.map((each) => readBundle(bundleOf(each))));
const labelsOf = ({ pages }) => pages.map(({ label }) => label);
const statesOf = ({ installed }) =>
  Object.fromEntries(installed.map(({ id, active, reason }) => [id, reason ?? active]));

describe('an extension host', () => {
  it('opens the frozen store of version 1 whole, and writes the same records', async () => {
    const frozen = JSON.parse(
      readFileSync('test/fixtures/installed-extensions-v1.json', 'utf8'),
      (key, value) =>
        key === 'files'
          ? value.map(([path, text]) => [path, new TextEncoder().encode(text)])
          : value,
    );
    const store = memoryStore(structuredClone(frozen));
    const host = hostOf({ store });
    await host.start();
    assert.deepEqual(
      [labelsOf(host), statesOf(host), host.problems],
      [['Frozen page'], { frozen: true, off: false }, []],
    );
    await host.setEnabled('frozen', true);
    await host.addCenter(host.centers[0].url);
    assert.deepEqual(store.records, frozen);
  });

  it('reports damaged and later records, leaves them, and runs the rest in dependency order', async () => {
    const store = memoryStore({
      'extension/new': { version: 2 },
      'extension/bad': { version: 1, extension: {} },
    });
    await install(
      hostOf({ store }),
      { id: 'a', needs: ['b'] },
      { id: 'b', needs: ['c'] },
      { id: 'c' },
    );
    const host = hostOf({ store });
    await host.start();
    assert.deepEqual(labelsOf(host), ['c 1.0', 'b 1.0', 'a 1.0']);
    assert.match(host.problems.join(), /needs a later Panelwork.*It is damaged/);
    assert.deepEqual(store.records['extension/new'], { version: 2 });
  });

  it('stops only a throwing extension and those that need it, and withdraws what it had added', async () => {
    const host = hostOf();
    await install(
      host,
      { id: 'bad', code: 'throw new Error("No luck.")' },
      { id: 'user', needs: ['bad'] },
      { id: 'other' },
    );
    assert.deepEqual(statesOf(host), {
      bad: 'It failed to start: No luck.',
      user: 'It needs bad, which could not start.',
      other: true,
    });
    assert.deepEqual(labelsOf(host), ['other 1.0']);
    await install(host, { id: 'bad', version: '1.1' });
    assert.deepEqual(statesOf(host), { bad: true, user: true, other: true });
  });

  it('withdraws every kind of contribution on disabling, of dependants too', async () => {
    const host = hostOf();
    const plugins = new Set();
    host.attachEditor({
      installPlugin: (plugin) => plugins.add(plugin),
      deinstallPlugin: (plugin) => plugins.delete(plugin),
    });
    const code = `host.addWizard({ label: 'W', steps: [] }); host.addEditorPlugin(() => ({ install() {} }));
      host.addSettings({ properties: { 'x.on': { type: 'boolean' } } });
      host.addAnalyzer({ id: 'x', rules: [{ id: 'x.r' }], create() {} }); globalThis.late = host;`;
    await install(host, { id: 'base' }, { id: 'all', needs: ['base'], code });
    const counts = () => [
      host.pages.length,
      host.wizards.length,
      plugins.size,
      new Profile('audit', '').analyzers().length,
      host.settings.length,
    ];
    assert.deepEqual(counts(), [2, 1, 1, 1, 1]);
    await host.setEnabled('base', false);
    assert.deepEqual(
      [counts(), statesOf(host)],
      [[0, 0, 0, 0, 0], { base: false, all: 'It needs base, which is disabled.' }],
    );
    assert.throws(() => globalThis.late.addPreferencePage({ label: 'Late' }), /has been stopped/);
    await host.setEnabled('base', true);
    assert.deepEqual(counts(), [2, 1, 1, 1, 1]);
    await host.remove('base');
    assert.deepEqual(statesOf(host), { all: 'It needs base, which is not available.' });
  });

  it("links imports to the host's kit, a dependency, a library and the archive's own modules", async () => {
    const host = hostOf({ modules: { panelwork: kit } });
    const main = `import { Namespace } from 'panelwork'; import { answer } from 'base'; import lib from 'lib1';
      export async function activate() { globalThis.linked = [Namespace, answer, lib, (await import('./in/a.js')).b, "import 'base'"]; }`;
    const inner = {
      'main.js': main,
      'lib/lib1/index.js': 'export default "lib"',
      'in/a.js': 'export * from "../b.js"',
      'b.js': 'export const b = "b"',
    };
    await install(
      host,
      { id: 'base', inner: { 'main.js': 'export const answer = 42, activate = () => {};' } },
      { id: 'user', needs: ['base'], inner },
    );
    assert.deepEqual(globalThis.linked, [kit.Namespace, 42, 'lib', 'b', "import 'base'"]);
  });

  for (const [extension, reason, options] of [
    [{ inner: { 'main.js': 'import "https://example.invalid/a.js"' } }, /neither in the archive/],
    [{ inner: { 'main.js': 'export {}' } }, /exports no activate/],
    [{ inner: { 'main.js': 'import "./main.js"' } }, /in a circle/],
    [{ code: 'host.addSettings("a.json")' }, /takes one schema/],
    [{ code: 'host.addPreferencePage({})' }, /needs a label/],
    [{}, /takes no pages/, { registries: ['analyzers'] }],
  ]) {
    it(`does not start one that fails with ${reason}`, async () => {
      const [installed] = await install(hostOf(options), { id: 'a', ...extension });
      assert.match(installed.reason, reason);
    });
  }

  for (const [added, message, sabotage] of [
    [
      [{ id: 'base', version: '1.5', code: 'throw new Error("Oops.")' }, { id: 'new' }],
      /base would no longer run.*Oops/,
    ],
    [[{ id: 'base', version: '3' }], /user needs base 1 to 2/],
    [[{ id: 'base', version: '1.5', needs: ['user'] }], /circular: base → user → base/],
    [[{ id: 'new', needs: ['app 3'] }], /needs app 3 or later, and this is version 2.0/],
    [[{ id: 'new', agreement: 'https://example.invalid/terms' }], /has not been accepted/],
    [
      [{ id: 'base', version: '1.5' }],
      /Disk full/,
      (store) => (store.write = () => Promise.reject(new Error('Disk full.'))),
    ],
  ]) {
    it(`leaves all as it was after ${message}`, async () => {
      const store = memoryStore();
      const host = hostOf({ store });
      await install(host, { id: 'base' }, { id: 'user', needs: ['base 1 2'] });
      const state = () => structuredClone([host.installed, labelsOf(host), store.records]);
      const before = state();
      sabotage?.(store);
      await assert.rejects(install(host, ...added), message);
      assert.deepEqual(state(), before);
    });
  }
});

describe('resolving a center', () => {
  const resolve = (updates, host = hostOf()) =>
    host.resolve(readUpdates(centerOf(updates)).updates);
  const offersOf = ({ offers }) =>
    offers.map(({ update, reason }) => `${update.id} ${update.version} ${reason ?? ''}`.trim());

  it('offers the newest version that fits the host, from a real center', withSamples, () => {
    const { updates } = readUpdates(
      samplesIn('update-center').find(({ name }) => name.includes('pmd')).bytes,
    );
    const offered = (version) =>
      hostOf({ id: 'oracle.jdeveloper', version })
        .resolve(updates)
        .offers.map(({ update, reason }) => (reason ? 'none' : update.version));
    assert.deepEqual(['10.1.3', '11.1.1.7', '13'].flatMap(offered), [
      '10.1.3.4300',
      '11.1.1.5050',
      'none',
    ]);
  });

  it('gives the reason for each that does not fit, and leaves out what is installed', async () => {
    const host = hostOf({ origins: ['https://example.invalid'] });
    await install(host, { id: 'had' });
    const resolution = resolve(
      [
        { id: 'had' },
        { id: 'edge', needs: ['app 2 2', 'had'] },
        { id: 'old', needs: ['app 1 1.9.9'] },
        { id: 'x', needs: ['y'] },
        { id: 'y', needs: ['x'] },
        { id: 'z', needs: ['x'] },
        { id: 'far', url: 'https://other.invalid/a.zip' },
        { id: 'script', url: 'javascript:0' },
      ],
      host,
    );
    assert.deepEqual(offersOf(resolution), [
      'edge 1.0',
      'old 1.0 It needs app 1 to 1.9.9, and this is version 2.0.',
      'x 1.0 Its dependencies are circular: x → y → x.',
      'y 1.0 Its dependencies are circular: x → y → x.',
      'z 1.0 It needs x, which cannot be installed.',
      'far 1.0 This application does not allow downloads from https://other.invalid.',
      'script 1.0 "javascript:0" is not an http or https address.',
    ]);
  });

  it('plans a dependency in the newest version that is allowed', () => {
    const resolution = resolve([
      { id: 'a', needs: ['b 1 2'] },
      ...['1', '2', '3'].map((version) => ({ id: 'b', version })),
    ]);
    assert.deepEqual(
      resolution.plan([resolution.offers[0].update]).map(({ id, version }) => id + version),
      ['a1.0', 'b2'],
    );
  });

  for (const [shape, needsOf] of [
    ['a chain', (at, size) => (at + 1 < size ? [at + 1] : [])],
    ['a circle', (at, size) => [(at + 1) % size]],
    ['a ladder', (at, size) => [at + 1, at + 2].filter((other) => other < size)],
  ]) {
    it(`looks at each update of ${shape} no more often as the center grows`, () => {
      const readsEach = (size) => {
        let reads = 0;
        const counted = (object) =>
          new Proxy(object, { get: (target, key) => (reads++, target[key]) });
        const updates = Array.from({ length: size }, (_, at) =>
          counted({
            id: `e${at}`,
            name: 'E',
            version: '1',
            bundleUrl: 'https://example.invalid/',
            requirements: needsOf(at, size).map((other) => counted({ id: `e${other}` })),
          }),
        );
        const resolution = hostOf().resolve(updates);
        if (shape !== 'a circle') assert.equal(resolution.plan([updates[0]]).length, size);
        return reads / size;
      };
      assert.ok(readsEach(2000) < 1.1 * readsEach(200));
    });
  }
});
