// Runs the browser tests, then the Node tests, and prints one total.
// `--ci` adds Firefox and WebKit, the built stories and the embedding tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';

const isFull = process.argv.includes('--ci');
const total = { passed: 0, failed: 0, skipped: 0 };

/** `patterns` find the runner's own counts; the last match of each is the final one. */
async function run([command, ...args], patterns, variables) {
  const env = { ...process.env, PANELWORK_BUNDLE: '1', ...variables };
  const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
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

for (const engine of isFull ? ['chromium', 'firefox', 'webkit'] : ['chromium']) {
  const display = engine === 'webkit' ? ['xvfb-run', '--auto-servernum'] : [];
  await run(
    [...display, process.execPath, 'node_modules/@web/test-runner/dist/bin.js'],
    [/(\d+) passed/g, /(\d+) failed/g, /(\d+) skipped/g],
    { PANELWORK_ENGINE: engine },
  );
}

const nodeTests = ['test/node', ...(isFull ? ['test/stories', 'test/embedding'] : [])].flatMap(
  (folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.test.mjs'))
      .map((name) => `${folder}/${name}`),
);
await run(
  [process.execPath, '--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeTests],
  [/ℹ pass (\d+)/g, /ℹ fail (\d+)/g, /ℹ skipped (\d+)/g],
);

const { passed, failed, skipped } = total;
console.log(`\n${skipped ? `${skipped} skipped\n` : ''}${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
