import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { failuresIn } from '../../scripts/failures.mjs';

describe('the failures that end a test run', () => {
  it("are each of Node's, with its cause", (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'panelwork-'));
    context.after(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'a.test.mjs');
    writeFileSync(
      file,
      `import { it } from 'node:test';
      for (const name of ['one', 'two']) it(name, () => Promise.reject(new Error('No ' + name)));
      it('fine', () => {});`,
    );
    // Without its parent's variables, Node reports in words.
    const options = { encoding: 'utf8', env: {} };
    const { stdout } = spawnSync(
      process.execPath,
      ['--test', '--test-reporter=spec', file],
      options,
    );
    const causes = failuresIn(stdout).map((failure) => failure.match(/Error: .*/)[0]);
    assert.deepEqual(causes, ['Error: No one', 'Error: No two']);
  });

  it("are Web Test Runner's, without its other reports and its progress", () => {
    const output = [
      ...['\x1b[2Ktest/a.test.js:', '', ' 🚧 404 network requests:', '    - a.json', ''],
      ...['\x1b[2Ktest/b.test.js:', '', ' ❌ saves', '      Error: Lost', ''],
      'Chrome: 2/2 test files | 1 passed, 1 failed',
    ].join('\n');
    assert.deepEqual(failuresIn(output), ['test/b.test.js:\n ❌ saves\n      Error: Lost']);
  });

  it('are the last words of a runner that reported none', () => {
    assert.deepEqual(failuresIn('Starting\n\nNo browser\n'), ['Starting\nNo browser']);
  });
});
