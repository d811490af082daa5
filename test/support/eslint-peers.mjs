// The real ESLint 8.57 and 10, and their findings in the same form as the auditor's.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { workspace } from './command.mjs';

const PACKAGES = { 8: 'eslint8', 10: 'eslint' };
// Their comments for plugins would be errors in a project without those plugins.
const real = (path) =>
  readFileSync(`node_modules/${path}`, 'utf8').replace(/eslint-\S+ (?=@typescript)/g, '');

/** Source files of other projects, from ES5 to modules. */
export const REAL = {
  es5: real('esutils/lib/keyword.js'),
  node: real('eslint8/lib/rules/no-unused-vars.js'),
  module: real('lit-html/development/directives/repeat.js'),
  browser: real('@lit/reactive-element/development/css-tag.js'),
};

/** A project with `files`, in which ESLint of `version` and `packages` are installed. */
export function eslintProject(t, version, files, packages = []) {
  const space = workspace(t);
  const link = (name, target) => {
    const path = join(space.folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(resolve('node_modules', target), path, 'junction');
  };
  link('eslint', PACKAGES[version]);
  for (const name of packages) link(name, name);
  for (const [path, content] of Object.entries(files))
    space.write(path, typeof content === 'string' ? content : JSON.stringify(content, null, 1));
  const eslint = (...args) => {
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [resolve('node_modules', PACKAGES[version], 'bin/eslint.js'), ...args],
      { cwd: space.folder, encoding: 'utf8', maxBuffer: 1e8 },
    );
    assert.ok(stdout, stderr);
    return stdout;
  };
  return {
    ...space,
    eslint,
    /** What ESLint finds in the whole folder. The words of a message change between versions. */
    theirs: (...args) =>
      JSON.parse(eslint('.', '--format=json', ...args))
        .flatMap(({ filePath, messages }) =>
          messages.map(({ line, column, ruleId, severity }) => {
            const level = severity === 2 ? 'error' : 'warning';
            return `${relative(space.folder, filePath)} ${line}:${column} ${ruleId ?? 'eslint'} ${level}`;
          }),
        )
        .sort(),
    ours(profile) {
      const { stdout, stderr } = space.run(`audit . --profile ${profile} --format json`);
      assert.ok(stdout, stderr);
      return JSON.parse(stdout)
        .files.flatMap(({ file, violations }) =>
          violations.map(
            ({ line, column, rule, severity }) => `${file} ${line}:${column} ${rule} ${severity}`,
          ),
        )
        .sort();
    },
  };
}
