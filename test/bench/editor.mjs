// Opens the same JavaScript in each editor, interleaved, and prints medians. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import {
  heapOf,
  judge,
  keyTime,
  keyTimes,
  mean,
  mediansOf,
  serveBench,
  settle,
  TYPED,
  withPage,
} from './measure.mjs';

const PEERS = ['codemirror', 'monaco', 'ace'];
const SIZES = (process.env.BENCH_LINES ?? '2000,20000,200000').split(',').map(Number);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const TARGETS = { open: 1, space: 0.8, letter: 0.8, jump: 0.8, jumps: 0.8, heap: 1 };
const TARGETS_AT_200000 = { ...TARGETS, open: 0.7, heap: 0.6 };
/** Thirty letters. The first few open a list of completions. */
const LETTERS = 'returnvaluefunctiondeclaration';
/** How far down the text each of the repeated jumps goes. */
const STOPS = [0.1, 0.8, 0.3, 0.6, 0.2, 0.95, 0.4, 0.7, 0.15, 0.5];
const CARETS = 1000;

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

const lineFrom = (start) =>
  source.findIndex((text, line) => line >= start && /^\s*\w.{24,80}$/.test(text));

const offsetOf = (line) => source.slice(0, line).reduce((sum, { length }) => sum + length + 1, 0);

/** Prepares the page, and returns what calls the functions of editor-page.js. */
async function prepare({ page }, size) {
  const call = (method, ...args) =>
    page.evaluate((method, args) => window.bench[method](...args), method, args);
  await page.evaluate(async () => void (window.bench = await import('/bench/editor-page.js')));
  await call('fetchText', size);
  return call;
}

async function measure(tab, name, size, ranges) {
  const { page, time } = tab;
  const call = await prepare(tab, size);
  const jumpTo = (line) => time(() => call('jump', line, source[line]));
  const stops = STOPS.map((share) => lineFrom(size * share));
  const load = await time(() => call('load', name));
  const before = await heapOf(tab);
  const open = await time(() => call('open'));
  await call('watchTasks');
  if (ranges) await call('addRanges', ranges);
  let background = await settle(tab);
  const jump = await jumpTo(lineFrom(size * 0.9));
  background += await settle(tab);
  const jumps = [];
  for (const line of stops) jumps.push(await jumpTo(line));
  background += await settle(tab);
  const space = await keyTime(tab);
  const letter = mean(await keyTimes(tab, LETTERS));
  background += await settle(tab);
  const longest = await page.evaluate(() => window.bench.longestTask);
  const heap = (await heapOf(tab)) - before;
  if (!(await call('holds', [offsetOf(stops.at(-1))], TYPED + LETTERS)))
    throw new Error(`${name} ended with the wrong text.`);
  await keyTimes(tab, ' ret');
  await settle(tab);
  if (!(await call('isCompleting'))) throw new Error(`${name} offered no completions.`);
  return { load, open, space, letter, jump, jumps: mean(jumps), heap, background, longest };
}

/** A caret at the start of each of a thousand lines in a row, with the first in view. */
async function measureCarets(tab, name, size) {
  const call = await prepare(tab, size);
  const first = lineFrom(size * 0.4);
  const offsets = [offsetOf(first)];
  while (offsets.length < CARETS)
    offsets.push(offsets.at(-1) + source[first + offsets.length - 1].length + 1);
  await call('load', name);
  await call('open');
  await call('jump', first, source[first]);
  await call('setCarets', offsets);
  await settle(tab);
  const letter = mean(await keyTimes(tab, LETTERS));
  if (!(await call('holds', offsets, LETTERS)))
    throw new Error(`${name} ended with the wrong text.`);
  return { letter };
}

async function textareaKey(tab) {
  await tab.page.evaluate(() =>
    document.body.appendChild(document.createElement('textarea')).focus(),
  );
  return { space: await keyTime(tab) };
}

function report(size, runs) {
  const table = {};
  for (const [name, results] of Object.entries(runs)) table[name] = mediansOf(results);
  console.log(
    `\n${size} lines. Times are in ms and the heap in MB; a longest task of 0 is under 50 ms.`,
  );
  console.table(table);
  for (const [figure, target] of Object.entries(size === 200_000 ? TARGETS_AT_200000 : TARGETS)) {
    const best = Math.min(...PEERS.map((peer) => table[peer][figure]));
    judge(`${figure}, against the best peer`, table.panelwork[figure] / best, target);
  }
  if (size === 20_000) {
    const ratio = table['panelwork, carets'].letter / table['codemirror, carets'].letter;
    judge('letter with 1,000 carets, against CodeMirror', ratio, 1);
  }
  if (size !== 200_000) return;
  const ranged = table['with ranges'];
  judge('longest task, against 50 ms', table.panelwork.longest / 50, 1);
  judge('longest task with 50,000 ranges, against 50 ms', ranged.longest / 50, 1);
  judge('space with 50,000 ranges, against none', ranged.space / table.panelwork.space, 1.25);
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
        ...(size === 20_000 && {
          'panelwork, carets': (tab) => measureCarets(tab, 'panelwork', size),
          'codemirror, carets': (tab) => measureCarets(tab, 'codemirror', size),
        }),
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
