// The profile panel with 10,000 rules, and typing with the audit plugin. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { judge, keyTime, mediansOf, serveBench, settle, withPage } from './measure.mjs';

const ROUNDS = 7;
const RULES = 10_000;

const driver =
  ({ page }) =>
  (method, ...args) =>
    page.evaluate(
      async (method, args) => (await import('/bench/audit-page.js'))[method](...args),
      method,
      args,
    );

async function panel(tab) {
  const call = driver(tab);
  const figures = {};
  await call('prepare', RULES);
  for (const step of ['open', 'switchProfile', 'filter', 'clearFilter', 'tick']) {
    figures[step] = await tab.time(() => call(step));
    await call('check', step);
  }
  return figures;
}

async function wunderbaum({ page, time }) {
  await page.evaluate(async (size) => {
    window.tree = await (await import('/bench/trees.js')).prepare('wunderbaum', size);
  }, RULES);
  return { open: await time(() => page.evaluate(() => window.tree.open())) };
}

const typing = (withPlugin) => async (tab) => {
  const call = driver(tab);
  await call('openEditor', withPlugin);
  await settle(tab);
  const key = await keyTime(tab);
  return { key, pause: await tab.time(() => call('finishAudit')) };
};

export async function benchAudit(browser) {
  const source = readFileSync('node_modules/eslint/lib/rules/indent.js', 'utf8');
  const server = await serveBench({ '/text.txt': source });
  const subjects = { panel, wunderbaum, editor: typing(false), 'with plugin': typing(true) };
  const runs = {};
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, run] of Object.entries(subjects))
        (runs[name] ??= []).push(await withPage(browser, server.origin, run));
    }
  } finally {
    server.close();
  }
  const table = Object.fromEntries(
    Object.entries(runs).map(([name, each]) => [name, mediansOf(each)]),
  );
  console.log('\nTimes are in ms.');
  console.table(table);
  judge('open, against Wunderbaum', table.panel.open / table.wunderbaum.open, 1.5);
  for (const step of ['switchProfile', 'filter', 'clearFilter', 'tick'])
    judge(`${step}, against opening`, table.panel[step] / table.panel.open, 0.5);
  judge('key with the plugin, against none', table['with plugin'].key / table.editor.key, 1.25);
}
