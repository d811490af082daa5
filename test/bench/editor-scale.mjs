// Measures how the editor's costs grow with the text. See docs/performance.md.
import { heapOf, judge, keyTime, mediansOf, serveBench, settle, withPage } from './measure.mjs';

const ROUNDS = 3;
const LINE = 'total = add(total, "item", 42);';

const CASES = {
  '200,000 lines': { unit: `${LINE}\n`, count: 200_000 },
  '2,000,000 lines': { unit: `${LINE}\n`, count: 2_000_000 },
  'one 5 MB line': { unit: LINE, count: Math.ceil(5e6 / LINE.length) },
  '10,000 matches': { unit: `${LINE}\n`, count: 10_000, replaces: true },
  '100,000 matches': { unit: `${LINE}\n`, count: 100_000, replaces: true },
};

async function measure(tab, { unit, count, replaces }) {
  const { page, time } = tab;
  const act = (action, argument) =>
    time(() =>
      page.evaluate(
        (...args) => (
          document.querySelector('basic-editor-pane').invokeAction(...args),
          window.bench.painted()
        ),
        action,
        argument,
      ),
    );
  await page.evaluate(async () => void (window.bench = await import('/bench/editor-page.js')));
  await page.evaluate((...args) => window.bench.prepareRepeated(...args), unit, count);
  const before = await heapOf(tab);
  const open = await time(() => page.evaluate(() => window.bench.open()));
  if (replaces) return { replace: await act('replace-all', { query: 'item', replacement: 'x' }) };
  await page.evaluate(() => window.bench.goToEnd());
  const parse = await settle(tab);
  const key = await keyTime(tab);
  return { open, parse, key, heap: (await heapOf(tab)) - before };
}

export async function benchScale(browser) {
  const server = await serveBench();
  const table = {};
  try {
    for (const [name, subject] of Object.entries(CASES)) {
      const runs = [];
      for (let round = 0; round < ROUNDS; round++)
        runs.push(await withPage(browser, server.origin, (tab) => measure(tab, subject)));
      table[name] = mediansOf(runs);
    }
  } finally {
    server.close();
  }
  console.log('\nTimes are in ms and the heap in MB.');
  console.table(table);
  const growth = (figure, small, large) =>
    judge(`${figure}, for ten times the text`, table[large][figure] / table[small][figure], 10);
  for (const figure of ['open', 'parse', 'key', 'heap'])
    growth(figure, '200,000 lines', '2,000,000 lines');
  growth('replace', '10,000 matches', '100,000 matches');
}
