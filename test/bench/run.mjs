// Opens the same tree in each library, interleaved, and prints medians of main-thread time.
import { cpus } from 'node:os';
import { launch } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

const SIZES = [1_000, 10_000];
const ROUNDS = 7;
// Web Awesome takes many seconds a round, and is too far off for the noise to matter.
const SUBJECTS = { panelwork: ROUNDS, 'panelwork-html': ROUNDS, wunderbaum: ROUNDS, webawesome: 3 };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const server = await serve({
  mounts: { '/bench/': 'test/bench', '/dist/': 'dist', '/node_modules/': 'node_modules' },
  pages: { '/index.html': '<!doctype html><meta charset="utf-8"><body></body>' },
});
const browser = await launch();

async function measure(subject, size) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const client = await page.createCDPSession();
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const taskTime = async () => {
    const { metrics } = await client.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  await page.setViewport({ width: 1000, height: 700 });
  await page.goto(server.origin);
  await page.evaluate(
    async (...args) => {
      window.tree = await (await import('/bench/trees.js')).prepare(...args);
    },
    subject,
    size,
  );
  const start = await taskTime();
  await page.evaluate(() => window.tree.open());
  const time = (await taskTime()) - start;
  const rows = await page.evaluate(() => window.tree.countRows());
  if (rows !== size) throw new Error(`${subject} has ${rows} expanded rows instead of ${size}.`);
  await context.close();
  return time;
}

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  const table = {};
  for (const size of SIZES) {
    const times = Object.fromEntries(Object.keys(SUBJECTS).map((subject) => [subject, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [subject, rounds] of Object.entries(SUBJECTS)) {
        if (round < rounds) times[subject].push(await measure(subject, size));
      }
    }
    for (const [subject, values] of Object.entries(times)) {
      (table[subject] ??= {})[`${size} rows, ms`] = Math.round(median(values));
    }
    const ratio = median(times.panelwork) / median(times.wunderbaum);
    console.log(
      `${size} rows: ${ratio.toFixed(2)} × Wunderbaum (target 1.00: ${ratio <= 1 ? 'met' : 'MISSED'})`,
    );
    if (ratio > 1) process.exitCode = 1;
  }
  console.table(table);
} finally {
  await browser.close();
  server.close();
}
