// TypeScript in a worker under a strict policy, against typescript-eslint in Node.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Linter } from 'eslint';
import { Auditor, Profile, ProfileRepository } from 'panelwork/core';
import 'panelwork/eslint/typescript';
import tseslint from 'typescript-eslint';
import { useSite } from '../support/site.mjs';

const SOURCE = ['core', 'components', 'cli', 'test/embedding']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .filter((name) => /\.tsx?$/.test(name) && !name.includes('.generated.'))
  .map((name) => ({ name, text: readFileSync(name, 'utf8') }));

const WITHOUT_TYPES = Object.entries(tseslint.plugin.rules)
  .filter(([, { meta }]) => !meta.docs.requiresTypeChecking)
  .map(([name]) => `@typescript-eslint/${name}`);

function inNode(files, config) {
  const linter = new Linter();
  return files.flatMap(({ name, text }) =>
    linter
      .verify(text, config, name)
      .map((each) => `${name} ${each.line}:${each.column} ${each.ruleId} ${each.message}`),
  );
}

function linesOf({ violations, failures }) {
  assert.deepEqual(failures, []);
  return violations.map(
    ({ file, line, column, rule, message }) =>
      `${file} ${line + 1}:${column + 1} ${rule === 'eslint' ? null : rule} ${message}`,
  );
}

describe('TypeScript in a browser', () => {
  const requested = [];
  const site = useSite({
    mounts: { '/dist/': 'dist' },
    headers: { 'content-security-policy': "default-src 'self'" },
    pages: {
      '/index.html': '<script type="module" src="/dist/browser/eslint-typescript.js"></script>',
    },
  });
  const audit = (page, files, ids = []) =>
    page.evaluate(
      async (files, ids) => {
        const { Auditor, Profile } = await import('/dist/browser/panelwork.js');
        const profile = new Profile('audit', 'Test');
        const defaults = profile.beans().filter(({ kind }) => kind === 'rule');
        profile.set(
          defaults.map(({ id }) => id),
          { enabled: false },
        );
        profile.set(ids, { enabled: true });
        return new Auditor(profile).run(files);
      },
      files,
      ids,
    );

  it('finds in our own source what typescript-eslint does, with every rule that needs no types', () =>
    site.visit('/', async (page) => {
      const ours = [];
      for (let at = 0; at < SOURCE.length; at += 100)
        ours.push(...linesOf(await audit(page, SOURCE.slice(at, at + 100), WITHOUT_TYPES)));
      const rules = Object.fromEntries(WITHOUT_TYPES.map((id) => [id, 'warn']));
      const theirs = inNode(SOURCE, [{ ...tseslint.configs.base, files: ['**/*.ts{,x}'], rules }]);
      assert.deepEqual(ours.sort(), theirs.sort());
      assert.ok(ours.length > 1000, `${ours.length} findings`);
    }));

  it('downloads the parser with the first TypeScript file, and not before', () =>
    site.visit('/', async (page) => {
      page.on('request', (request) => requested.push(request.url()));
      const hasParser = () => requested.some((url) => url.endsWith('/typescript-eslint.js'));
      await audit(page, [{ name: 'a.js', text: 'a;' }]);
      assert.ok(requested.some((url) => url.endsWith('/eslint-worker.js')));
      assert.equal(hasParser(), false);
      await audit(page, [{ name: 'a.ts', text: 'let a: 1;' }]);
      assert.equal(hasParser(), true);
    }));
});

describe('TypeScript profiles', () => {
  const store = { read: async () => ({}), write: async () => true };

  it('have a Recommended that is both recommended configurations', async () => {
    const { default: js } = await import('@eslint/js');
    const files = [
      { name: 'src/a.ts', text: 'var a: any = missing as Function;\nnamespace B {}\ndebugger;' },
      { name: 'src/broken.ts', text: 'let a: = 1;' },
    ];
    const profile = await new ProfileRepository({ store }).get('audit', 'Recommended');
    const ours = linesOf(await new Auditor(profile).run(files));
    const theirs = inNode(files, [js.configs.recommended, ...tseslint.configs.recommended]);
    assert.deepEqual(ours.sort(), theirs.sort());
    assert.ok(ours.length > 5);
  });

  it('keep a rule that needs types, do not run it, and leave its comments alone', async () => {
    const id = '@typescript-eslint/no-floating-promises';
    const profile = new Profile('audit', 'Typed', { settings: { [id]: { enabled: true } } });
    const text = `// eslint-disable-next-line ${id}\nPromise.resolve();\nPromise.resolve(); // eslint-disable-line`;
    const files = ['a.ts', 'a.js'].map((name) => ({ name, text }));
    assert.deepEqual(linesOf(await new Auditor(profile).run(files)), []);
    assert.match(profile.entryOf(id).definition.unavailable, /needs the types/);
  });

  it('report syntax errors and follow eslint comments with no rule switched on', async () => {
    const profile = new Profile('audit', 'None');
    profile.set(
      profile.beans().flatMap(({ id, kind }) => (kind === 'rule' ? id : [])),
      { enabled: false },
    );
    const { violations } = await new Auditor(profile).run([
      { name: 'a.js', text: 'let a = (;' },
      { name: 'b.js', text: '/* eslint eqeqeq: 2 */ 1 == 2;' },
    ]);
    assert.deepEqual(
      violations.map(({ rule }) => rule),
      ['eslint', 'eqeqeq'],
    );
  });
});
