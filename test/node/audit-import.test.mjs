// Configurations are imported, and what the profile finds is compared with their own ESLint.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readProfile, writeProfile } from 'panelwork/core';
import 'panelwork/eslint';
import { workspace } from '../support/command.mjs';
import { eslintProject, REAL } from '../support/eslint-peers.mjs';
import { samplesIn, withSamples } from '../support/samples.mjs';

const SLIPS = 'var a = b == window.c;\nprocess.exit(Promise, $, describe, mine);\nmine = 1;\n';
const FILES = {
  'lib/keyword.js': REAL.es5,
  'lib/rule.js': REAL.node,
  'lib/slips.js': SLIPS,
  'lib/slips.test.js': SLIPS,
  'lib/deep/slips.test.js': SLIPS,
  'lib/deep/kept.test.js': SLIPS,
  'lib/early.js':
    'if (module) return;\ntry { BigInt(globalThis); } catch (e) { while (true) {} }\n',
  'lib/comments.js':
    '/* global $ */\n// eslint-disable-next-line eqeqeq\n$();\n$(1 == 2); // eslint-disable-line\n',
  'web/repeat.js': REAL.module,
  'web/css-tag.js': REAL.browser,
  'web/slips.js': SLIPS,
  'web/view.js': 'export const view = <p>{1 == 2}</p>;\n',
  'old/slips.js': `${SLIPS}var o = { class: 1 };\nvar int = 2; // eslint-disable-line no-unused-vars\n`,
  'old/arrow.js': 'var f = () => 1;\n',
  'strict/with.js': 'with (a) {}\n',
  'dist/slips.js': SLIPS,
  'lib/dist/slips.js': SLIPS,
  'made/slips.js': SLIPS,
  'made/kept.js': SLIPS,
  'lib/made/slips.js': SLIPS,
  '.hidden/slips.js': SLIPS,
};

const ESLINTRC = {
  $schema: 'https://json.schemastore.org/eslintrc',
  root: true,
  extends: 'eslint:recommended',
  env: { node: true, es2021: true, browser: false },
  globals: { mine: 'readonly', process: 'off' },
  parser: 'espree',
  plugins: [],
  settings: { shared: 1 },
  reportUnusedDisableDirectives: true,
  ignorePatterns: ['dist', '/made/*', '!/made/kept.js'],
  rules: { eqeqeq: ['warn', 'smart'], quotes: [2, 'single'], 'no-var': 1, 'prefer-const': 'error' },
  overrides: [
    {
      files: 'web/**',
      env: { node: false, browser: true },
      parserOptions: { ecmaVersion: 13, sourceType: 'module', ecmaFeatures: { jsx: true } },
      rules: { quotes: 'warn', 'no-unused-vars': ['error', { args: 'all' }] },
    },
    {
      files: ['*.test.js'],
      excludedFiles: 'kept.*',
      env: { mocha: true, jquery: true },
      globals: { mine: 'writable' },
      rules: { eqeqeq: 'off' },
      overrides: [{ files: 'lib/deep/**', rules: { 'no-var': 'error' } }],
    },
    {
      files: './old/*.js',
      parserOptions: { ecmaVersion: 5, ecmaFeatures: { globalReturn: false } },
      noInlineConfig: true,
    },
    { files: 'strict/*', parserOptions: { ecmaFeatures: { impliedStrict: true } } },
  ],
};

const FLAT = `
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';

export default defineConfig([
  globalIgnores(['**/dist/', 'made/*', '!made/kept.js']),
  { files: ['**/*.{js,mjs,cjs}'], plugins: { js }, extends: ['js/recommended'] },
  {
    name: 'ours',
    languageOptions: { sourceType: 'commonjs', globals: { ...globals.node, mine: 'readonly', process: 'off' } },
    linterOptions: { reportUnusedDisableDirectives: 'error', reportUnusedInlineConfigs: 'warn' },
    settings: { shared: 1 },
    rules: { eqeqeq: ['warn', 'smart'], quotes: [2, 'single'], 'max-depth': [1, Infinity] },
  },
  {
    files: ['web/**'],
    languageOptions: { sourceType: 'module', globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { quotes: ['warn', 'double'], 'no-var': 'off' },
  },
  {
    files: ['**/*.test.js'],
    ignores: ['**/kept.*'],
    languageOptions: { globals: { mine: 'writable' } },
    extends: [{ files: ['lib/deep/**', 'old/**'], rules: { 'no-undef': 'warn' } }],
  },
  { basePath: 'old', languageOptions: { ecmaVersion: 3, sourceType: 'script', parserOptions: { allowReserved: true } }, linterOptions: { noInlineConfig: true } },
  { files: ['strict/*.js'], languageOptions: { parserOptions: { ecmaFeatures: { impliedStrict: true } } } },
  { rules: { 'no-var': 'warn', quotes: 'error' } },
]);
`;
const FLAT_PACKAGES = ['@eslint/js', 'globals'];

function assertAgrees(project, profile, atLeast, ...args) {
  const theirs = project.theirs(...args);
  const ours = project.ours(profile);
  const only = (some, others) => some.filter((line) => !others.includes(line));
  assert.deepEqual(
    { extra: only(ours, theirs), missed: only(theirs, ours), count: ours.length },
    { extra: [], missed: [], count: theirs.length },
  );
  assert.ok(theirs.length >= atLeast, `${theirs.length} findings`);
}

function imported(project) {
  const { status, stderr } = project.run('import --out profile.json');
  assert.equal(status, 0, stderr);
  return { warnings: stderr, record: JSON.parse(project.read('profile.json')) };
}

describe('an eslintrc, against ESLint 8.57', () => {
  it('finds the same with every key, read as a file and by "panelwork import"', (t) => {
    const project = eslintProject(t, 8, { ...FILES, '.eslintrc.json': ESLINTRC });
    assertAgrees(project, '.eslintrc.json', 150);
    imported(project);
    assertAgrees(project, 'profile.json', 150);
  });

  it('finds the same from package.json, with eslint-env comments', (t) => {
    const eslintConfig = { root: true, rules: { 'no-undef': 2, 'no-inner-declarations': 2 } };
    const project = eslintProject(t, 8, {
      ...FILES,
      'env.js':
        '/* eslint-env browser, es6 */\nconst a = () => window.b + c;\nif (a) { function d() {} }',
      'package.json': { name: 'a', eslintConfig, eslintIgnore: ['made'] },
    });
    assertAgrees(project, 'package.json', 30);
  });

  it('finds the same from what --print-config prints', (t) => {
    const web = Object.entries(FILES).filter(([name]) => name.startsWith('web/'));
    const project = eslintProject(t, 8, { ...Object.fromEntries(web), '.eslintrc.json': ESLINTRC });
    project.write('printed.json', project.eslint('--print-config', 'web/view.js'));
    assertAgrees(project, 'printed.json', 5);
  });

  it('finds the same with the files of real projects', withSamples, (t) => {
    const samples = samplesIn('lint-config').filter(({ name }) => /express|backbone/.test(name));
    assert.equal(samples.length, 2);
    for (const { bytes } of samples) {
      const project = eslintProject(t, 8, { ...FILES, '.eslintrc': String(bytes) });
      assertAgrees(project, '.eslintrc', 30);
    }
  });

  it('takes from a folder only the kinds of file that ESLint 8 takes, and says so', (t) => {
    const eslintrc = { root: true, rules: { eqeqeq: 2 }, overrides: [{ files: '*.cjs' }] };
    const names = ['a.js', 'b.cjs', 'c.mjs', 'd.ts', '.tools/e.js'];
    const files = Object.fromEntries(names.map((name) => [name, 'a == b;']));
    const project = eslintProject(t, 8, { ...files, '.eslintrc.json': eslintrc });
    imported(project);
    for (const profile of ['.eslintrc.json', 'profile.json']) {
      assertAgrees(project, profile, 2);
      const audit = (path) => project.run(`audit ${path} --profile ${profile}`);
      assert.match(audit('.').stderr, /end in \.mjs \.ts were passed over/);
      assert.match(audit('**/*.ts').stdout, /d\.ts/);
      assert.match(audit('.tools').stdout, /e\.js/);
    }
  });

  it('says that an .eslintignore is not read with the file alone', (t) => {
    const files = { 'a.js': '', '.eslintignore': 'dist', '.eslintrc.json': { rules: {} } };
    const { stderr } = eslintProject(t, 8, files).run('audit . --profile .eslintrc.json');
    assert.match(stderr, /\.eslintignore beside it is not read/);
  });

  it('follows a script, a package that it extends, a plugin and the folders below', (t) => {
    const project = eslintProject(t, 8, {
      ...FILES,
      'node_modules/eslint-config-team/index.js': `module.exports = ${JSON.stringify({ ...ESLINTRC, $schema: undefined, parser: undefined })};`,
      'node_modules/eslint-plugin-team/index.js':
        'module.exports = { environments: { kit: { globals: { b: false } } } };',
      '.eslintrc.js':
        "module.exports = { root: true, extends: ['team'], plugins: ['team'], env: { 'team/kit': true } };",
      '.eslintignore': 'strict/\n',
      'lib/deep/.eslintrc.yml': 'root: true\nrules:\n  no-undef: warn\n  quotes: [error]\n',
      'web/.eslintrc.json': { rules: { semi: [2, 'never'] }, globals: { mine: 'off' } },
    });
    assert.match(imported(project).warnings, /carried over for the files that exist now/);
    assertAgrees(project, 'profile.json', 150);
  });
});

describe('a flat configuration, against ESLint 10', () => {
  it('finds the same with every key, in files made later too', (t) => {
    const project = eslintProject(t, 10, { 'eslint.config.mjs': FLAT }, FLAT_PACKAGES);
    const { warnings, record } = imported(project);
    assert.equal(warnings, '');
    assert.deepEqual(record.settings['no-debugger'], { enabled: true, severity: 'error' });
    for (const [path, text] of Object.entries(FILES)) project.write(path, text);
    assertAgrees(project, 'profile.json', 150);
  });

  it('finds the same from what --print-config prints', (t) => {
    const web = Object.entries(FILES).filter(([name]) => name.startsWith('web/'));
    const files = { ...Object.fromEntries(web), 'eslint.config.mjs': FLAT };
    const project = eslintProject(t, 10, files, FLAT_PACKAGES);
    project.write('printed.json', project.eslint('--print-config', 'web/view.js'));
    const inWeb = (lines) => lines.filter((line) => line.startsWith('web/'));
    assert.deepEqual(inWeb(project.ours('printed.json')), inWeb(project.theirs()));
    assert.ok(inWeb(project.theirs()).length > 10);
  });

  it('finds the same with the eslint.config.js that the imported profile exports', (t) => {
    const project = eslintProject(t, 10, { ...FILES, 'eslint.config.mjs': FLAT }, FLAT_PACKAGES);
    const { record } = imported(project);
    const before = project.theirs();
    assert.ok(record.overrides.length > 1 && record.ignores.length > 0);
    const { profile } = readProfile(JSON.stringify(record));
    project.write('eslint.config.mjs', writeProfile(profile, 'eslint'));
    const inSources = (lines) => lines.filter((line) => !line.startsWith('eslint.config'));
    assert.deepEqual(inSources(project.theirs()), inSources(before));
  });

  it('asks for each file where a function chooses them, or a folder has a configuration', (t) => {
    const project = eslintProject(t, 10, {
      ...FILES,
      'web/unchecked.ts': 'var a = b == c;',
      'eslint.config.mjs': `export default [
        { ignores: [(path) => path.includes('dist')] },
        { rules: { 'no-var': 'warn', quotes: ['error', 'double'] } },
        { files: [(path) => path.endsWith('.test.js')], rules: { eqeqeq: 'error' } },
      ];`,
      'web/eslint.config.mjs': "export default [{ rules: { 'no-undef': 'error' } }];",
    });
    assert.match(imported(project).warnings, /carried over for the files that exist now/);
    assertAgrees(project, 'profile.json', 50);
  });

  it('checks other files than JavaScript only where a glob names them, in files made later too', (t) => {
    const project = eslintProject(t, 10, {
      'vite.config.ts': 'a == b;',
      'eslint.config.mjs': `export default [
        { rules: { eqeqeq: 2 } },
        { files: ['src/**/*.ts', 'web/**'], rules: { 'no-undef': 2 } },
      ];`,
    });
    assert.equal(imported(project).warnings, '');
    for (const path of ['src/a.ts', 'b.ts', 'web/c.jsx', 'web/d.js'])
      project.write(path, 'a == b;');
    assertAgrees(project, 'profile.json', 6);
  });

  it("gives JavaScript files to typescript-eslint's rules and parser where the configuration does", (t) => {
    const configs = [
      '...ts.configs.recommended',
      "{ plugins: { '@typescript-eslint': ts.plugin }, rules: { '@typescript-eslint/no-unused-vars': 2 } }",
    ];
    for (const config of configs) {
      const files = {
        'a.js': 'const unused = 1;\n',
        'typed.js': 'let a: any;\n',
        'eslint.config.mjs': `import ts from 'typescript-eslint'; export default [${config}];`,
      };
      const project = eslintProject(t, 10, files, ['typescript-eslint']);
      assert.equal(imported(project).warnings, '');
      assertAgrees(project, 'profile.json', 2);
    }
  });

  it('names the kinds of file, the suppressions and the typescript-eslint that it cannot follow', (t) => {
    const project = eslintProject(t, 10, {
      'eslint-suppressions.json': {},
      'node_modules/@typescript-eslint/eslint-plugin/package.json': { version: '7.18.0' },
      'eslint.config.mjs': `export default [
        { plugins: { '@typescript-eslint': { rules: {} } } },
        { files: ['**/*.{js,vue}', 'bin/run', '**/*.[jt]s?(x)'], rules: { eqeqeq: 2 } },
      ];`,
    });
    const { warnings } = imported(project);
    assert.match(warnings, /Of the files \*\*\/\*\.\{js,vue\}, bin\/run, only/);
    assert.match(warnings, /eslint-suppressions\.json is not carried over/);
    assert.match(warnings, /has typescript-eslint 7, and version 8 runs here/);
  });

  it('runs the rules of typescript-eslint, and names those of other plugins', (t) => {
    const files = {
      'a.ts': 'let a: any = 1;\nexport const b = <T,>(c: T, d: T): T => c;\n',
      'eslint.config.mjs': `import ts from 'typescript-eslint';
        import lit from 'eslint-plugin-lit';
        export default [
          ...ts.configs.recommended,
          { plugins: { lit }, settings: { pick: () => 1 }, rules: { 'lit/no-useless-template-literals': 2 } },
        ];`,
    };
    const project = eslintProject(t, 10, files, ['typescript-eslint', 'eslint-plugin-lit']);
    const { warnings } = imported(project);
    assert.match(warnings, /lit\/no-useless-template-literals.*serveEslint/);
    assert.match(warnings, /"settings.pick" holds a function/);
    assertAgrees(project, 'profile.json', 3);
  });
});

describe('panelwork import', () => {
  it('says what is missing or broken, and writes nothing', (t) => {
    const broken = { 'eslint.config.mjs': 'throw new Error("No licence key.");' };
    for (const [project, message] of [
      [workspace(t), /ESLint is not installed in/],
      [eslintProject(t, 10, { '.eslintrc.json': {} }), /has no eslint.config.js/],
      [eslintProject(t, 10, broken), /cannot load its configuration. No licence key/],
      [
        eslintProject(t, 8, { '.eslintrc.json': { extends: 'absent' } }),
        /Failed to load config "absent"/,
      ],
    ]) {
      const { status, stderr } = project.run('import --out profile.json');
      assert.match(stderr, message);
      assert.deepEqual([status, existsSync(`${project.folder}/profile.json`)], [1, false]);
    }
  });

  it('takes a folder and a name, and writes from the current folder', (t) => {
    const project = eslintProject(t, 10, {
      'app/eslint.config.mjs': 'export default [{ rules: { semi: 1 } }];',
    });
    assert.equal(
      project.run('import app --out out/p.json --name Team').stdout,
      'Wrote out/p.json.\n',
    );
    const { name, version, settings } = JSON.parse(project.read('out/p.json'));
    assert.deepEqual([name, version, settings.semi.enabled], ['Team', 2, true]);
    assert.equal(project.run('import app').status, 2);
  });
});
