// Opens the same tree in each library, interleaved, and prints medians of main-thread time.
import { judge, median, serveBench, withPage } from './measure.mjs';

const SIZES = [1_000, 10_000];
const ROUNDS = 7;
// Web Awesome takes many seconds a round, and is too far off for the noise to matter.
const SUBJECTS = { panelwork: ROUNDS, 'panelwork-html': ROUNDS, wunderbaum: ROUNDS, webawesome: 3 };

async function measure({ page, time }, subject, size) {
  await page.evaluate(
    async (...args) => {
      window.tree = await (await import('/bench/trees.js')).prepare(...args);
    },
    subject,
    size,
  );
  const result = await time(() => page.evaluate(() => window.tree.open()));
  const rows = await page.evaluate(() => window.tree.countRows());
  if (rows !== size) throw new Error(`${subject} has ${rows} expanded rows instead of ${size}.`);
  return result;
}

export async function benchTree(browser) {
  const server = await serveBench();
  const table = {};
  try {
    for (const size of SIZES) {
      const times = Object.fromEntries(Object.keys(SUBJECTS).map((subject) => [subject, []]));
      for (let round = 0; round < ROUNDS; round++) {
        for (const subject of Object.keys(SUBJECTS).filter((name) => round < SUBJECTS[name])) {
          times[subject].push(
            await withPage(browser, server.origin, (tab) => measure(tab, subject, size)),
          );
        }
      }
      for (const [subject, values] of Object.entries(times)) {
        (table[subject] ??= {})[`${size} rows, ms`] = Math.round(median(values));
      }
      judge(
        `Tree of ${size} rows, against Wunderbaum`,
        median(times.panelwork) / median(times.wunderbaum),
        1,
      );
    }
    console.table(table);
  } finally {
    server.close();
  }
}
