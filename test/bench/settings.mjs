// Opens one flat schema in each form, interleaved, and prints medians. See docs/performance.md.
import { basename } from 'node:path';
import { build } from 'esbuild';
import { judge, keyTime, mediansOf, serveBench, settle, TYPED, withPage } from './measure.mjs';

const PEERS = ['rjsf', 'jsonforms'];
const TARGETS = { 200: 0.5, 2000: 0.2 };
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
/** Each query, with a text setting that is among its first results and is not drawn before. */
const SEARCHES = [
  ['part 1996', 1996],
  ['option100', 100],
  ['margin', 12],
];

async function bundles() {
  const { outputFiles } = await build({
    entryPoints: ['panelwork', ...PEERS].map((name) => `test/bench/forms/${name}.js`),
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    outdir: 'unused',
    external: ['/dist/*'],
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

async function measure(tab, name, size) {
  const { page, time } = tab;
  const call = (method, ...args) =>
    page.evaluate((method, args) => window.bench[method](...args), method, args);
  await page.evaluate(async () => void (window.bench = await import('/bench/settings-page.js')));
  await call('load', name, size);
  const open = await time(() => call('open'));
  const background = await settle(tab);
  await call('focusField');
  await settle(tab);
  const key = await keyTime(tab);
  await settle(tab);
  if (!(await call('holds', `old${TYPED}`))) throw new Error(`${name} has the wrong value.`);
  if (name !== 'panelwork' || size !== 2000) return { open, background, key };
  const searches = [];
  for (const [query, first] of SEARCHES) searches.push(await call('search', query, first));
  return { open, background, key, search: Math.max(...searches) };
}

export async function benchSettings(browser) {
  const server = await serveBench(await bundles());
  try {
    for (const size of Object.keys(TARGETS).map(Number)) {
      const runs = {};
      for (let round = 0; round < ROUNDS; round++) {
        for (const name of ['panelwork', ...PEERS])
          (runs[name] ??= []).push(
            await withPage(browser, server.origin, (tab) => measure(tab, name, size)),
          );
      }
      const table = Object.fromEntries(
        Object.entries(runs).map(([name, each]) => [name, mediansOf(each)]),
      );
      console.log(`\n${size} settings. Times are in ms.`);
      console.table(table);
      for (const figure of ['open', 'key']) {
        const best = Math.min(...PEERS.map((peer) => table[peer][figure]));
        judge(`${figure}, against the best peer`, table.panelwork[figure] / best, TARGETS[size]);
      }
      if (size === 2000) judge('slowest search, against 50 ms', table.panelwork.search / 50, 1);
    }
  } finally {
    server.close();
  }
}
