// A check that a profile demands and that was not made is never a pass.
import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Auditor, Profile } from 'panelwork/core';
import { profileText, project } from '../support/audit-command.mjs';

const ERROR = { enabled: true, severity: 'error' };
const TYPED = '@typescript-eslint/no-floating-promises';
const FILES = {
  'a.js': 'export {};\n',
  'b.ts': 'export {};\n',
  'c.vue': '<p></p>',
  'docs/d.md': '',
};

const native = (content, type = 'audit') => profileText(type, content);
const eslintrc = (config) =>
  JSON.stringify({ parserOptions: { ecmaVersion: 2022, sourceType: 'module' }, ...config });

function auditWith(t, profile, files = FILES) {
  const space = project(t, {}, files);
  space.write('rules.json', profile);
  return space;
}

describe('panelwork audit fails in every format', () => {
  for (const [what, profile, cause, paths = '.'] of [
    [
      'a misspelt rule',
      native({ settings: { eqeqe: ERROR } }),
      /checked: eqeqe\. No analyzer.*spelling/,
    ],
    [
      "a plugin's rule",
      eslintrc({ rules: { 'react/jsx-key': 2 } }),
      /react\/jsx-key.*make the rules warnings/,
    ],
    [
      'a rule that needs types',
      native({ settings: { [TYPED]: ERROR } }),
      /no-floating-promises\. It needs the types/,
      'b.ts',
    ],
    [
      'options that do not fit',
      native({ settings: { eqeqeq: { ...ERROR, options: ['x'] } } }),
      /eqeqeq.*Correct that/,
    ],
    [
      'options that an eslintrc loses',
      eslintrc({ rules: { eqeqeq: [2, 'x'] } }),
      /left out.*put right/,
    ],
    [
      'a rule that throws',
      eslintrc({ rules: { 'id-match': [2, '('] } }),
      /id-match.*Invalid regular/,
    ],
    ['a base that is not read', eslintrc({ extends: 'airbnb' }), /airbnb.*panelwork import/],
    [
      'files that only an override names',
      eslintrc({ overrides: [{ files: '*.vue', rules: { eqeqeq: 2 } }] }),
      /eqeqeq\. An override names such files/,
    ],
    [
      'an unknown metric',
      native({ settings: { depth: { threshold: 3 } } }, 'metrics'),
      /checked: depth\./,
    ],
    ['a folder with nothing to check', native({}), /no file that the profile checks/, 'a.js docs'],
    ['a glob with nothing to check', native({}), /no file that the profile checks/, 'a.js *.vue'],
  ]) {
    it(`for ${what}`, (t) => {
      const { audit } = auditWith(t, profile);
      const [text, json, sarif] = ['text', 'json', 'sarif'].map((format) =>
        audit(`${paths} --format ${format}`),
      );
      assert.deepEqual([text.status, json.status, sarif.status], [1, 1, 1]);
      assert.match(text.stdout, /failed|Not passed/);
      assert.match(text.stderr, new RegExp(`Error: .*${cause.source}`));
      assert.equal(JSON.parse(json.stdout).passed, false);
      assert.match(json.stdout, cause);
      const [invocation] = JSON.parse(sarif.stdout).runs[0].invocations;
      assert.equal(invocation.executionSuccessful, false);
      assert.match(JSON.stringify(invocation), cause);
    });
  }
});

describe('panelwork audit', () => {
  it('only warns of a rule that cannot run and is a warning, or is for other files', (t) => {
    const settings = {
      'team/a': { enabled: true, severity: 'warning' },
      'team/b': { ...ERROR, enabled: false },
    };
    const overrides = [
      { files: ['test/**'], settings: { 'team/c': ERROR } },
      { files: ['**/*.vue'], settings: { 'no-undef': { enabled: false } } },
    ];
    const { status, stderr } = auditWith(t, native({ settings, overrides })).audit('.');
    assert.match(stderr, /Warning: .*not checked: team\/a, team\/c/);
    assert.equal(status, 0);
  });

  it('tells a cause once, and still reports and fixes the rest', (t) => {
    const { audit, read } = project(
      t,
      { 'team/a': 2, semi: 2, eqeqeq: 2 },
      { 'a.js': 'a', 'b.js': 'a == b;' },
    );
    const { stdout, stderr } = audit('. --fix');
    assert.equal(stderr.match(/^Error:/gm).length, 1);
    assert.match(stdout, /b\.js:1:3: error/);
    assert.equal(String(read('a.js')), 'a;');
  });

  it('fails for a file that is too large, and exits with 2 for no file at all', (t) => {
    const { audit, folder } = auditWith(t, native({}));
    truncateSync(join(folder, 'a.js'), 65 * 1024 * 1024);
    assert.match(audit('.').stderr, /a\.js: Not read: .*64 MB\. Add it to the ignores/);
    assert.deepEqual([audit('.').status, audit('docs').status], [1, 2]);
  });

  it('warns of a file that the metrics cannot parse, which may be valid', (t) => {
    const files = {
      'a.js': 'function f( {',
      'b.py': 'def f(:\n',
      'valid.ts': 'export const f = (a: unknown): a is string => true;\n',
    };
    const { audit } = auditWith(t, native({}, 'metrics'), files);
    for (const name of Object.keys(files)) {
      const { status, stdout } = audit(name);
      assert.match(stdout, /warning: The metrics cannot read the syntax here/);
      assert.equal(status, 0);
    }
  });
});

describe('an auditor', () => {
  const analyzer = {
    id: 'prose',
    extensions: ['md'],
    schema: { type: 'object', properties: { language: { type: 'string' } } },
    rules: [
      {
        id: 'long',
        severity: 'error',
        schema: { type: 'object', properties: { max: { type: 'number' } } },
      },
      { id: 'links', severity: 'error', enabled: false, unavailable: 'It needs a network.' },
    ],
    create: () => ({ check() {} }),
  };

  for (const [what, settings, expected, cause] of [
    ['an unknown rule', { gone: ERROR }, ['a.md gone', 'b.txt gone'], /No analyzer/],
    ['an unavailable rule', { links: { enabled: true } }, ['a.md links'], /needs a network/],
    [
      "a rule's bad options",
      { long: { options: { max: 'x' } } },
      ['a.md long'],
      /options of "long"/,
    ],
    [
      "an analyzer's bad options",
      { prose: { options: { language: 1 } } },
      ['a.md long'],
      /options of "prose"/,
    ],
    [
      'nothing else',
      { long: { options: { max: 1 } }, links: { enabled: true, severity: 'warning' } },
      [],
    ],
  ]) {
    it(`lists among its failures ${what}`, async () => {
      const profile = new Profile('audit', 'Test', {
        analyzers: [analyzer],
        settings,
        ignores: ['c.md'],
      });
      const files = ['a.md', 'b.txt', 'c.md'].map((name) => ({ name, text: '' }));
      const { failures } = await new Auditor(profile).run(files);
      assert.deepEqual(
        failures.map(({ file, rules }) => `${file} ${rules}`),
        expected,
      );
      for (const { error } of failures) assert.match(error.message, cause);
    });
  }
});
