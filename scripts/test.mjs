// Runs the browser tests, then the Node tests, and prints one total. `--ci` adds the built stories.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';

process.env.PANELWORK_BUNDLE = '1';

const total = { passed: 0, failed: 0, skipped: 0 };

/** `patterns` find the runner's own counts; the last match of each is the final one. */
async function run(args, patterns) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [status] = await once(child, 'close');
  const [passed, failed, skipped] = patterns.map((pattern) =>
    Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0),
  );
  total.passed += passed;
  total.skipped += skipped;
  total.failed += failed || (status !== 0 || passed === 0 ? 1 : 0);
}

const folders = ['test/node', ...(process.argv.includes('--ci') ? ['test/stories'] : [])];
const nodeTests = folders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => `${folder}/${name}`),
);

await run(
  ['node_modules/@web/test-runner/dist/bin.js'],
  [/(\d+) passed/g, /(\d+) failed/g, /(\d+) skipped/g],
);
await run(
  ['--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeTests],
  [/ℹ pass (\d+)/g, /ℹ fail (\d+)/g, /ℹ skipped (\d+)/g],
);

const { passed, failed, skipped } = total;
console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
