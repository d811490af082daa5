import assert from 'node:assert/strict';
import { chmodSync, linkSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Validator } from '@cfworker/json-schema';
import { profileText, project } from '../support/audit-command.mjs';

const SARIF = 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';
const sarifFaults = (log) =>
  new Validator(JSON.parse(readFileSync(SARIF, 'utf8')), '7', false).validate(log).errors;

describe('panelwork audit', () => {
  it('prints a line for each finding, and exits with 1 only for an error', (t) => {
    const files = {
      'src/a.js': 'var a = 1;\n',
      'src/b.ts': 'let b: number;\nb == 1;\n',
      'c.txt': 'var',
    };
    const { audit } = project(t, { 'no-var': 'warn', eqeqeq: 'error' }, files, {
      overrides: [{ files: '*.ts' }],
    });
    const all = audit('.');
    assert.match(
      all.stdout,
      /^src\/a.js:1:1: warning: .* \[no-var\]\nsrc\/b.ts:2:3: error: .* \[eqeqeq\]\n/,
    );
    assert.match(all.stdout, /1 error and 1 warning in 2 files/);
    assert.deepEqual([all.status, all.stderr, audit('src/a.js').status], [1, '', 0]);
  });

  it('takes each file once, by path or glob, and leaves out what the profile ignores', (t) => {
    const names = ['a.js', 'src/b.js', 'src/made/c.js', 'node_modules/d/d.js', '.cache/e.js'];
    const files = Object.fromEntries(names.map((name) => [name, '']));
    const { json, audit } = project(t, {}, files, { ignorePatterns: 'made' });
    const checked = (line) =>
      json(line)
        .files.map(({ file }) => file)
        .sort();
    assert.deepEqual(checked('. src src/b.js'), ['a.js', 'src/b.js']);
    assert.deepEqual(checked('src/**/*.js'), ['src/b.js']);
    const ignored = audit('src/made/c.js');
    assert.match(ignored.stderr, /Skipped: The profile ignores it[^]*No file was checked/);
    assert.equal(ignored.status, 2);
  });

  it('reports what cannot be read, and goes on', (t) => {
    const { json, audit, folder } = project(
      t,
      { eqeqeq: 1 },
      { 'a.js': '1 == 2', 'z.js': '1 == 2' },
    );
    symlinkSync('nowhere', join(folder, 'm.js'));
    const { files } = json('. absent.js');
    assert.deepEqual(
      files.map(({ file, violations, failures }) => [file, violations.length, failures.length]),
      [
        ['a.js', 1, 0],
        ['m.js', 0, 1],
        ['z.js', 1, 0],
        ['absent.js', 0, 1],
      ],
    );
    const { status, stderr } = audit('.');
    assert.deepEqual(
      [status, stderr],
      [1, 'Error: m.js: Not read: There is no such file or folder.\n'],
    );
  });

  it('goes on after a named path that cannot be looked at', (t) => {
    const { audit, folder } = project(t, { eqeqeq: 2 }, { 'a.js': 'a == b;' });
    symlinkSync('loop.js', `${folder}/loop.js`);
    const { stdout, stderr } = audit('loop.js a.js');
    assert.match(stderr, /loop\.js: Not read: The link leads back to itself/);
    assert.match(stdout, /a\.js:1:3: error/);
  });

  it('writes SARIF that fits the 2.1.0 schema, with fixes, failures and odd names', (t) => {
    const files = { 'a b#ü.js': 'var a = "😀" == 1;\n', 'broken.js': 'var  (', 'clean.js': '' };
    const { audit } = project(t, { 'no-var': 1, eqeqeq: 2, 'team/rule': 2 }, files);
    const log = JSON.parse(audit('. absent.js --format sarif').stdout);
    assert.deepEqual(sarifFaults(log), []);
    assert.notDeepEqual(sarifFaults({ ...log, version: '2' }), []);
    const [{ results, invocations }] = log.runs;
    assert.deepEqual(
      results.map(({ ruleId, level, locations: [{ physicalLocation: place }] }) => [
        ruleId,
        level,
        place.artifactLocation.uri,
        place.region.startColumn,
      ]),
      [
        ['no-var', 'warning', 'a%20b%23%C3%BC.js', 1],
        ['eqeqeq', 'error', 'a%20b%23%C3%BC.js', 14],
        ['eslint', 'error', 'broken.js', 6],
      ],
    );
    assert.equal(invocations[0].executionSuccessful, false);
  });

  it("gives a SARIF fix the file's own line ends", (t) => {
    const { audit } = project(t, { 'eol-last': 2 }, { 'a.js': 'a;\r\nb;' });
    const [{ fixes }] = JSON.parse(audit('a.js --format sarif').stdout).runs[0].results;
    assert.equal(fixes[0].artifactChanges[0].replacements[0].insertedContent.text, '\r\n');
  });

  it('runs a metrics profile, and exits with 1 over a threshold', (t) => {
    const { run, write } = project(
      t,
      {},
      { 'a.js': 'function f(a) {\n  if (a) if (a.b) f();\n}\n' },
    );
    const statusAt = (threshold) => {
      write(
        'm.json',
        profileText('metrics', { settings: { complexity: { enabled: true, threshold } } }),
      );
      const { status, stdout } = run('audit a.js --profile m.json --format sarif');
      assert.deepEqual(sarifFaults(JSON.parse(stdout)), []);
      return status;
    };
    assert.deepEqual([statusAt(1), statusAt(50)], [1, 0]);
  });

  it('names the mistake in a command or a profile', (t) => {
    const { run, write } = project(t, {}, { 'a.js': '' });
    write('child.json', profileText('audit', { parent: 'Base' }));
    write('bad.yml', 'rules:\n  semi: fatal\n');
    for (const [line, status, message] of [
      ['audit a.js', 2, /Name the profile/],
      ['audit --profile rules.json', 2, /Name the files/],
      ['audit a.js --profile rules.json --format xml', 2, /text, json, sarif/],
      ['audit a.js --profile none.json', 1, /none.json: There is no such file/],
      ['audit a.js --profile bad.yml', 1, /bad.yml: Line 2: "semi" has the severity/],
      ['audit a.js --profile child.json', 1, /inherits from "Base"/],
    ]) {
      const result = run(line);
      assert.match(result.stderr, message);
      assert.deepEqual([result.status, result.stdout], [status, '']);
    }
  });
});

describe('panelwork audit --fix', () => {
  const RULES = { 'no-var': 2, 'prefer-const': 2, 'eol-last': 2, eqeqeq: 1 };

  it('fixes in passes, and keeps line ends, the byte-order mark, the mode and links', (t) => {
    const files = { 'a.js': '\uFEFFvar a = 1;\r\nf(a == b);', 'real/b.txt': 'var b = 1;\n' };
    const { audit, read, folder } = project(t, RULES, files);
    chmodSync(join(folder, 'a.js'), 0o751);
    symlinkSync('real/b.txt', join(folder, 'b.js'));
    const { status, stdout } = audit('. --fix');
    assert.equal(String(read('a.js')), '\uFEFFconst a = 1;\r\nf(a == b);\r\n');
    assert.equal(String(read('real/b.txt')), 'const b = 1;\n');
    assert.equal(statSync(join(folder, 'a.js')).mode & 0o777, 0o751);
    assert.match(stdout, /a.js:2:5: warning[^]*Fixed 2 files/);
    assert.equal(status, 0);
  });

  it('leaves a file alone that is not UTF-8, or is read-only', (t) => {
    const files = { 'a.js': Buffer.from('var a = "\xe9";\n', 'latin1'), 'b.js': 'var b;\n' };
    const { audit, read, folder } = project(t, RULES, files);
    chmodSync(join(folder, 'b.js'), 0o444);
    const { status, stderr } = audit('. --fix');
    assert.match(
      stderr,
      /a.js: Not fixed: It is not valid UTF-8.\n.*b.js: Not fixed: It is read-only/,
    );
    assert.deepEqual(
      [status, read('a.js'), String(read('b.js'))],
      [1, files['a.js'], files['b.js']],
    );
  });

  /** Lets half of each write through, and then does `then`. */
  const halfWrites = (then) => `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const write = fs.writeFileSync;
    fs.writeFileSync = (file, text) => { write(file, text.slice(0, 4)); ${then}; };
    syncBuiltinESMExports();`;

  it('leaves a file alone that has another hard link', (t) => {
    const { audit, folder, read } = project(t, { semi: 2 }, { 'a.js': 'a' });
    linkSync(`${folder}/a.js`, `${folder}/b.txt`);
    assert.match(audit('a.js --fix').stderr, /Not fixed: It has other hard links/);
    assert.equal(String(read('a.js')), 'a');
  });

  it('leaves the whole old file when the disk fills up, or the process is killed', (t) => {
    const { audit, read, preloading, folder } = project(t, RULES, { 'src/a.js': 'var a = 1;\n' });
    const full = preloading(halfWrites("throw Object.assign(new Error(), { code: 'ENOSPC' })"));
    assert.match(audit('src --fix', full).stderr, /Not fixed: The disk is full/);
    assert.deepEqual(readdirSync(join(folder, 'src')), ['a.js']);
    const killed = audit(
      'src --fix',
      preloading(halfWrites("process.kill(process.pid, 'SIGKILL')")),
    );
    assert.deepEqual([killed.signal, String(read('src/a.js'))], ['SIGKILL', 'var a = 1;\n']);
  });
});
