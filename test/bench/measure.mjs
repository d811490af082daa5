import { setTimeout as pause } from 'node:timers/promises';
import { serve } from '../../scripts/serve.mjs';

export const TYPED = ' '.repeat(9);
/** A key is charged with all that happens until the next one, at a fast typist's pace. */
const KEY_INTERVAL_MS = 120;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The median of each figure in some runs, to one decimal. */
export function mediansOf(runs) {
  const entryOf = (figure) => [figure, Number(median(runs.map((run) => run[figure])).toFixed(1))];
  return Object.fromEntries(Object.keys(runs[0]).map(entryOf));
}

/** Serves the benchmarks, the build and `pages`, with an empty page at the root. */
export const serveBench = (pages) =>
  serve({
    mounts: { '/bench/': 'test/bench', '/dist/': 'dist', '/node_modules/': 'node_modules' },
    pages: { '/index.html': '<!doctype html><meta charset="utf-8"><body></body>', ...pages },
  });

/** Opens a new page, in a context of its own, for the time that `use` takes. */
export async function withPage(browser, address, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const client = await page.createCDPSession();
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const taskTime = async () => {
    const { metrics } = await client.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  /** Milliseconds of main-thread CPU time while `work` runs. */
  const time = async (work) => {
    const start = await taskTime();
    await work();
    return (await taskTime()) - start;
  };
  try {
    await page.setViewport({ width: 1000, height: 700 });
    await page.goto(address);
    return await use({ page, client, time });
  } finally {
    await context.close();
  }
}

export function judge(label, ratio, target) {
  const isMet = ratio <= target;
  console.log(
    `${label}: ${ratio.toFixed(2)} (target ${target.toFixed(2)}: ${isMet ? 'met' : 'MISSED'})`,
  );
  if (!isMet) process.exitCode = 1;
}

/** Megabytes after collection: the JavaScript heap and typed arrays, of the page and its workers. */
export async function heapOf({ page, client }) {
  let bytes = 0;
  for (const session of [client, ...page.workers().map((worker) => worker.client)]) {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  return bytes / 1e6;
}

/** Waits until the main thread is nearly idle, and returns the time that it used meanwhile. */
export async function settle({ time }) {
  let total = 0;
  for (let used = Infinity; used > 10; total += used) used = await time(() => pause(700));
  return total;
}

export async function keyTimes({ page, time }, keys) {
  const times = [];
  for (const key of keys)
    times.push(await time(() => page.keyboard.type(key).then(() => pause(KEY_INTERVAL_MS))));
  return times;
}

export const keyTime = async (tab) => median(await keyTimes(tab, TYPED));
