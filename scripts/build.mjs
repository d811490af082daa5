// Runs the steps of the build side by side, and skips those that are done for the present sources.
// `node scripts/build.mjs <step>…` runs only those steps, and what they need.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { doneSteps, fingerprint, recordSteps } from './build-record.mjs';

const INPUTS = [
  'index.ts',
  'core',
  'components',
  'cli',
  'stories/workbench/extensions',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
  'rollup.config.mjs',
  'custom-elements-manifest.config.mjs',
];
const OUTPUTS = ['dist', 'custom-elements.json', 'stories/workbench/center'];
const RECORD = '.build-record.json';

const ROLLUP = 'node_modules/rollup/dist/bin/rollup --config --failAfterWarnings --silent';

/** Each `command` is for Node. */
const STEPS = {
  typings: { command: 'node_modules/typescript/bin/tsc --project tsconfig.build.json' },
  modules: { command: `${ROLLUP} --configBuild=modules` },
  browser: { command: `${ROLLUP} --configBuild=browser` },
  classic: { command: `${ROLLUP} --configBuild=classic` },
  worker: { command: `${ROLLUP} --configBuild=worker` },
  typescript: { command: 'scripts/typescript-eslint-bundle.mjs' },
  manifest: { command: 'node_modules/@custom-elements-manifest/analyzer/cem.js analyze --quiet' },
  frameworks: { command: 'scripts/framework-types.mjs', needs: 'manifest' },
  wrappers: { command: 'scripts/framework-modules.mjs', needs: 'manifest' },
  center: { command: 'scripts/workbench-center.mjs', needs: 'modules' },
};

async function run(command) {
  const child = spawn(process.execPath, command.split(' '), { stdio: 'inherit' });
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The build failed at: node ${command}`);
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) throw new Error(`"${unknown}" is not a step. Use ${Object.keys(STEPS).join(', ')}.`);

// These write some of the sources, so they come before those are read.
await Promise.all(['scripts/eslint-catalog.mjs', 'scripts/typescript-eslint-catalog.mjs'].map(run));

const inputs = fingerprint(INPUTS);
const done = doneSteps(RECORD, { inputs, outputs: fingerprint(OUTPUTS) });
if (done.length === 0) {
  for (const path of OUTPUTS) rmSync(path, { recursive: true, force: true });
}

const started = new Map(done.map((name) => [name, Promise.resolve()]));

function start(name) {
  if (!started.has(name)) {
    const { command, needs } = STEPS[name];
    const ready = needs ? start(needs) : Promise.resolve();
    started.set(
      name,
      ready.then(() => run(command)),
    );
  }
  return started.get(name);
}

const results = await Promise.allSettled(wanted.map(start));
const failure = results.find(({ status }) => status === 'rejected');
if (failure) {
  console.error(failure.reason.message);
  process.exit(1);
}
// If a source changed meanwhile, some steps may have read it before and some after.
if (fingerprint(INPUTS) === inputs) {
  recordSteps(RECORD, { inputs, outputs: fingerprint(OUTPUTS) }, [...started.keys()]);
}
