// Runs the browser tests beside the Node tests, and ends with all failures and one total.
// `--ci` then adds Firefox and WebKit, the built stories and the embedding tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { failuresIn } from './failures.mjs';

const isFull = process.argv.includes('--ci');
const total = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

/**
 * `patterns` find the runner's own counts; the last match of each is the final one. With `printAfter`,
 * the output waits for that promise, so that it does not mix with another runner's.
 */
async function run([command, ...args], patterns, { name, variables, printAfter }) {
  const env = { ...process.env, PANELWORK_BUNDLE: '1', ...variables };
  const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  let isPrinting = false;
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    output += chunk;
    if (isPrinting) process.stdout.write(chunk);
  });
  const closed = once(child, 'close');
  await printAfter;
  process.stdout.write(output);
  isPrinting = true;
  const [status] = await closed;
  const [passed, failed, skipped] = patterns.map((pattern) =>
    Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0),
  );
  total.passed += passed;
  total.skipped += skipped;
  if (failed === 0 && status === 0 && passed > 0) return;
  total.failed += failed || 1;
  failures.push(...failuresIn(output).map((failure) => `Failed in ${name}: ${failure}`));
}

function runInBrowser(engine, printAfter, files) {
  const display = engine === 'webkit' ? ['xvfb-run', '--auto-servernum'] : [];
  const choice = files ? ['--files', files] : [];
  return run(
    [...display, process.execPath, 'node_modules/@web/test-runner/dist/bin.js', ...choice],
    [/(\d+) passed/g, /(\d+) failed/g, /(\d+) skipped/g],
    { name: engine, variables: { PANELWORK_ENGINE: engine }, printAfter },
  );
}

function runInNode(folders, printAfter) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.test.mjs'))
      .map((name) => `${folder}/${name}`),
  );
  return run(
    [process.execPath, '--test', '--test-concurrency=1', '--test-reporter=spec', ...files],
    [/ℹ pass (\d+)/g, /ℹ fail (\d+)/g, /ℹ skipped (\d+)/g],
    { name: 'node', printAfter },
  );
}

/** One runner spends half of its time waiting for frames. The long run spares the machine that load. */
function runInChromium() {
  if (isFull) return runInBrowser('chromium');
  const first = runInBrowser('chromium', undefined, 'test/components/*/**/*.test.js');
  return Promise.all([
    first,
    runInBrowser('chromium', first, 'test/{core/**,components}/*.test.js'),
  ]);
}

// Each has browsers of its own, so they share no focus and no keyboard.
const inChromium = runInChromium();
await Promise.all([inChromium, runInNode(['test/node'], inChromium)]);

if (isFull) {
  // WebKit takes the longest, so the others run beside it in turn.
  const others = runInBrowser('firefox').then(() => runInNode(['test/stories', 'test/embedding']));
  await Promise.all([others, runInBrowser('webkit', others)]);
}

for (const failure of failures) console.log(`\n${failure}`);
const { passed, failed, skipped } = total;
console.log(`\n${skipped ? `${skipped} skipped\n` : ''}${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
