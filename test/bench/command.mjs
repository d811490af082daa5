// `panelwork audit` against the `eslint` command, on real files. See docs/performance.md.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import js from '@eslint/js';
import { judge, mediansOf } from './measure.mjs';

const FILES = 1000;
const ROUNDS = 3;
const COPIES = 4;
/** They ship the source that their authors wrote, not bundles. */
const PACKAGES = ['eslint/lib', 'svelte/src', 'eslint8/lib'];
const RULES = {
  ...js.configs.recommended.rules,
  eqeqeq: 'error',
  curly: 'warn',
  'prefer-const': 'warn',
  'no-shadow': 'warn',
};

const ESLINT = [resolve('node_modules/eslint/bin/eslint.js'), '--config', 'eslint.config.mjs'];
const PANELWORK = [resolve('dist/cli/panelwork.js'), 'audit', '--profile', 'profile.json'];

const USAGE = `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync('usage.json', JSON.stringify(process.resourceUsage())));`;

/** Writes the same rules in the form of each command, and the files, several times over. */
function prepare(folder) {
  const all = PACKAGES.flatMap((name) =>
    readdirSync(`node_modules/${name}`, { recursive: true })
      .filter((path) => path.endsWith('.js'))
      .sort()
      .map((path) => `${name}/${path}`),
  );
  const files = all.slice(0, FILES);
  assert.equal(files.length, FILES);
  for (let copy = 0; copy < COPIES; copy++)
    for (const file of files) cpSync(`node_modules/${file}`, join(folder, `all/${copy}`, file));
  const settings = Object.fromEntries(
    Object.entries(RULES).map(([id, level]) => [
      id,
      { enabled: true, severity: level === 'warn' ? 'warning' : 'error' },
    ]),
  );
  const profile = {
    format: 'panelwork-profile',
    version: 1,
    type: 'audit',
    name: 'Bench',
    settings,
  };
  writeFileSync(join(folder, 'profile.json'), JSON.stringify(profile));
  writeFileSync(
    join(folder, 'eslint.config.mjs'),
    `export default [${JSON.stringify({ rules: RULES })}];`,
  );
  writeFileSync(join(folder, 'usage.mjs'), USAGE);
  return files.reduce((sum, file) => sum + statSync(`node_modules/${file}`).size, 0);
}

function measure(cwd, command, path) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import=./usage.mjs', ...command, '--format', 'json', path],
    { cwd, maxBuffer: Infinity },
  );
  const seconds = (performance.now() - start) / 1000;
  assert.equal(status, 1, String(stderr));
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(join(cwd, 'usage.json')));
  const figures = {
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMB: maxRSS / 1024,
  };
  return { figures, report: JSON.parse(stdout) };
}

function compareFindings(folder, theirs, ours) {
  const expected = theirs.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId, severity, message }) =>
        `${relative(folder, filePath)}:${line}:${column} ${ruleId ?? 'eslint'} ${severity === 2} ${message}`,
    ),
  );
  const actual = ours.files.flatMap(({ file, violations }) =>
    violations.map(
      ({ line, column, rule, severity, message }) =>
        `${file}:${line}:${column} ${rule} ${severity === 'error'} ${message}`,
    ),
  );
  assert.deepEqual(
    [theirs.length, ours.summary.files, ours.summary.failedFiles],
    [FILES, FILES, 0],
  );
  // Panelwork has typescript-eslint, so a comment may name its rules.
  const isShared = (line) => !line.includes("Definition for rule '@typescript-eslint/");
  assert.deepEqual(actual.sort(), expected.filter(isShared).sort());
  return actual.length;
}

export function benchCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'panelwork-bench-'));
  try {
    const bytes = prepare(folder);
    const runs = { eslint: [], panelwork: [] };
    let findings;
    for (let round = 0; round < ROUNDS; round++) {
      const [theirs, ours] = [
        measure(folder, ESLINT, 'all/0'),
        measure(folder, PANELWORK, 'all/0'),
      ];
      findings = compareFindings(folder, theirs.report, ours.report);
      runs.eslint.push(theirs.figures);
      runs.panelwork.push(ours.figures);
    }
    const many = measure(folder, PANELWORK, 'all');
    assert.equal(many.report.summary.files, COPIES * FILES);
    const [eslint, panelwork, more] = [runs.eslint, runs.panelwork, [many.figures]].map(mediansOf);
    console.log(
      `\n${FILES} files, ${(bytes / 1e6).toFixed(1)} MB, ${Object.keys(RULES).length} rules, ${findings} findings, the same in both.`,
    );
    console.table({ eslint, panelwork, [`panelwork, ${COPIES * FILES} files`]: more });
    judge('panelwork audit, against eslint', panelwork.seconds / eslint.seconds, 1.25);
    judge(`peak memory with ${COPIES} times the files`, more.peakMB / panelwork.peakMB, 1.25);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
