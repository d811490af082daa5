// Runs each case at a usual size and at ten times that, and compares what they cost.
import { judge, keyTime, mediansOf, serveBench, TYPED, withPage } from './measure.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** The usual size of each case. */
const CASES = {
  fields: 100,
  rows: 1_000,
  list: 100,
  wizard: 20,
  nesting: 2,
  pages: 20,
  edits: 1_000,
};
const TARGETS = { open: 12, key: 2, save: 12 };

async function measure(tab, name, size) {
  const { page, time } = tab;
  await page.evaluate(
    async (...args) => {
      window.subject = await (await import('/bench/data-page.js')).prepare(...args);
    },
    name,
    size,
  );
  const open = await time(() => page.evaluate(() => window.subject.open()));
  await page.evaluate(() => window.subject.focus());
  const key = await keyTime(tab);
  const save = await time(() => page.evaluate(() => window.subject.save()));
  if (!(await page.evaluate((text) => window.subject.hasSaved(text), `old${TYPED}`))) {
    throw new Error(`The case "${name}" of size ${size} did not save what was typed.`);
  }
  return { open, key, save };
}

export async function benchData(browser) {
  const server = await serveBench();
  const subjects = Object.entries({ plain: CASES.fields, ...CASES }).flatMap(([name, size]) => [
    [name, size],
    [name, size * 10],
  ]);
  const runs = subjects.map(() => []);
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, subject] of subjects.entries()) {
        runs[index].push(await withPage(browser, server.origin, (tab) => measure(tab, ...subject)));
      }
    }
  } finally {
    server.close();
  }
  const table = Object.fromEntries(
    subjects.map((subject, index) => [subject.join(' '), mediansOf(runs[index])]),
  );
  console.table(table);
  for (const [name, size] of Object.entries(CASES)) {
    const [usual, large] = [table[`${name} ${size}`], table[`${name} ${size * 10}`]];
    for (const [figure, target] of Object.entries(TARGETS)) {
      judge(`${name}, ${figure}, at ten times the size`, large[figure] / usual[figure], target);
    }
  }
  const [own, plain] = ['fields', 'plain'].map((name) => table[`${name} ${CASES.fields}`].key);
  judge('A key, against the same fields without the kit', own / plain, 1.5);
}
