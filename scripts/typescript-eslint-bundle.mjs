// Builds typescript-eslint's parser, and its rules that need no types, as one module that needs
// nothing else. A worker and Node both import it by its address, so a host's bundler only copies it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const quoted = JSON.stringify;

const rules = Object.entries(require('typescript-eslint').plugin.rules)
  .filter(([, { meta }]) => !meta.docs.requiresTypeChecking)
  .map(([name]) => [
    name,
    join(folderOf('@typescript-eslint/eslint-plugin'), `dist/rules/${name}.js`),
  ]);

/** Some of them build on one of ESLint's own, which its browser build does not export. */
const baseRules = rules
  .flatMap(([, file]) => [...readFileSync(file, 'utf8').matchAll(/getESLintCoreRule\)\('(.+?)'/gi)])
  .map(([, name]) => [name, join(folderOf('eslint'), `lib/rules/${name}.js`)]);

const required = (list, suffix = '') =>
  list.map(([name, file]) => `${quoted(name)}: require(${quoted(file)})${suffix}`).join();

const ENTRY = `
  const { parseForESLint, meta } = require('@typescript-eslint/parser');
  export const parser = { parseForESLint, meta };
  export const plugins = { '@typescript-eslint': { rules: { ${required(rules, '.default')} } } };`;

const STAND_INS = {
  // typescript-eslint extends these classes as it loads, and linting uses none of them.
  eslint: `for (const name of ['ESLint', 'Linter', 'RuleTester', 'SourceCode']) exports[name] = class {};`,
  'eslint/use-at-your-own-risk': `exports.builtinRules = new Map(Object.entries({ ${required(baseRules)} }));`,
  // Node's own is hidden too, so that both run the same code.
  process: `export const process = { env: {}, argv: [], features: {}, cwd: () => '/', emitWarning() {} };`,
};

/** These find and read a project's files, which only rules with types ask for. */
const UNUSED =
  /^(node:fs|tinyglobby|minimatch|@typescript-eslint\/project-service|(@typescript\/native|tsrs)\/.*)$/;

const standIns = {
  name: 'stand-ins',
  setup({ onResolve, onLoad }) {
    const standIn = ({ path }) => ({ path, namespace: 'stand-in' });
    onResolve({ filter: new RegExp(`^(${Object.keys(STAND_INS).join('|')})$`) }, standIn);
    onResolve({ filter: UNUSED }, standIn);
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: STAND_INS[path] ?? 'module.exports = {};',
      resolveDir: '.',
    }));
  },
};

await build({
  stdin: { contents: ENTRY, resolveDir: '.' },
  outfile: 'dist/browser/lib/typescript-eslint.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  legalComments: 'none',
  banner: {
    js:
      '/*! TypeScript: Apache-2.0, (c) Microsoft. typescript-eslint: MIT, (c) its contributors. ' +
      'ESLint: MIT, (c) OpenJS Foundation and others. With the libraries that they use. */',
  },
  alias: { 'node:path': 'path-browserify' },
  inject: ['process'],
  plugins: [standIns],
  logLevel: 'error',
});
