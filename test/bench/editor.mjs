// Opens the same JavaScript in each editor, interleaved, and prints medians. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import {
  heapOf,
  judge,
  keyTime,
  mediansOf,
  serveBench,
  settle,
  TYPED,
  withPage,
} from './measure.mjs';

const PEERS = ['codemirror', 'monaco', 'ace'];
const SIZES = (process.env.BENCH_LINES ?? '2000,20000,200000').split(',').map(Number);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const TARGETS_AT_200000 = { open: 0.7, key: 0.8, heap: 0.6 };

const source = readFileSync('node_modules/typescript/lib/typescript.js', 'utf8')
  .replaceAll('\r', '')
  .split('\n');

async function bundles() {
  const entryPoints = Object.fromEntries(
    ['panelwork', ...PEERS].map((name) => [name, `test/bench/editors/${name}.js`]),
  );
  entryPoints['monaco-worker'] = 'monaco-editor/editor/editor.worker.js';
  const options = {
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    outdir: 'unused',
    external: ['/dist/*'],
    loader: { '.ttf': 'dataurl' },
  };
  const { outputFiles } = await build({ entryPoints, ...options });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

async function measure(tab, name, size, ranges) {
  const { page, time } = tab;
  const call = (method, ...args) =>
    page.evaluate((method, args) => window.bench[method](...args), method, args);
  const lineFrom = (start) =>
    source.findIndex((text, line) => line >= start && /^\s*\w.{24,80}$/.test(text));
  const [middle, far] = [lineFrom(size * 0.5), lineFrom(size * 0.9)];
  await page.evaluate(async () => void (window.bench = await import('/bench/editor-page.js')));
  await call('fetchText', size);
  const load = await time(() => call('load', name));
  const before = await heapOf(tab);
  const open = await time(() => call('open'));
  await call('watchTasks');
  if (ranges) await call('addRanges', ranges);
  let background = await settle(tab);
  const jump = await time(() => call('jump', far, source[far]));
  background += await settle(tab);
  await call('jump', middle, source[middle]);
  background += await settle(tab);
  const key = await keyTime(tab);
  background += await settle(tab);
  const longest = await page.evaluate(() => window.bench.longestTask);
  const heap = (await heapOf(tab)) - before;
  const offset = source.slice(0, middle).join('\n').length + 1;
  if (!(await call('holds', offset, TYPED))) throw new Error(`${name} ended with the wrong text.`);
  return { load, open, key, jump, heap, background, longest };
}

async function textareaKey(tab) {
  await tab.page.evaluate(() =>
    document.body.appendChild(document.createElement('textarea')).focus(),
  );
  return { key: await keyTime(tab) };
}

function report(size, runs) {
  const table = {};
  for (const [name, results] of Object.entries(runs)) table[name] = mediansOf(results);
  console.log(
    `\n${size} lines. Times are in ms and the heap in MB; a longest task of 0 is under 50 ms.`,
  );
  console.table(table);
  for (const figure of ['open', 'key', 'jump', 'heap']) {
    const best = Math.min(...PEERS.map((peer) => table[peer][figure]));
    judge(
      `${figure}, against the best peer`,
      table.panelwork[figure] / best,
      (size === 200_000 && TARGETS_AT_200000[figure]) || 1,
    );
  }
  if (size !== 200_000) return;
  judge('longest task, against 50 ms', table.panelwork.longest / 50, 1);
  judge(
    'key with 50,000 ranges, against none',
    table['with ranges'].key / table.panelwork.key,
    1.25,
  );
}

export async function benchEditor(browser) {
  const texts = Object.fromEntries(
    SIZES.map((size) => [`/text/${size}.txt`, source.slice(0, size).join('\n')]),
  );
  const server = await serveBench({ ...texts, ...(await bundles()) });
  try {
    for (const size of SIZES) {
      const subjects = {
        ...Object.fromEntries(
          ['panelwork', ...PEERS].map((name) => [name, (tab) => measure(tab, name, size)]),
        ),
        ...(size === 200_000 && {
          'with ranges': (tab) => measure(tab, 'panelwork', size, 50_000),
        }),
        textarea: textareaKey,
      };
      const runs = {};
      for (let round = 0; round < ROUNDS; round++) {
        for (const [name, run] of Object.entries(subjects))
          (runs[name] ??= []).push(await withPage(browser, server.origin, run));
      }
      report(size, runs);
    }
  } finally {
    server.close();
  }
}
