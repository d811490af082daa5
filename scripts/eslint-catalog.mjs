// The browser build of ESLint does not list its rules, so the list is made from the same version's.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import js from '@eslint/js';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import globals from 'globals';

const FOLDER = 'core/audit/analyzers/eslint';

const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`)).version;

/** The schema of the whole list of options, as ESLint makes it from a rule's. */
function schemaOf({ schema }) {
  if (!schema || schema.length === 0) return undefined;
  const whole = Array.isArray(schema)
    ? { type: 'array', items: schema, maxItems: schema.length }
    : schema;
  return { $schema: 'http://json-schema.org/draft-04/schema#', ...whole };
}

/** `constants` has a value for each declaration. */
function write(name, constants, imports = []) {
  const lines = Object.entries(constants).map(
    ([declaration, value]) =>
      `export const ${declaration} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
  );
  writeFileSync(
    `${FOLDER}/${name}.generated.ts`,
    ['// Made by scripts/eslint-catalog.mjs.', ...imports, ...lines, ''].join('\n'),
  );
}

const versions = ['eslint', 'eslint-linter-browserify'].map(versionOf);
if (versions[0] !== versions[1])
  throw new Error(
    `eslint and its browser build must be one version, not ${versions.join(' and ')}.`,
  );
const rules = [...builtinRules].map(([id, { meta }]) => ({
  id,
  category: `eslint.${meta.deprecated ? 'deprecated' : meta.type}`,
  explanation: `${meta.docs.description.replace(/\.$/, '').replace(/`(.*?)`/g, '“$1”')}.`,
  url: meta.docs.url,
  enabled: id in js.configs.recommended.rules,
  severity: id in js.configs.recommended.rules ? 'error' : undefined,
  schema: schemaOf(meta),
  options: meta.defaultOptions?.length ? meta.defaultOptions : undefined,
}));
write('catalog', { 'RULES: readonly Rule[]': rules }, [
  "import type { Rule } from '../../analyzer.js';",
]);

// An eslintrc means what it does in ESLint 8, so its lists come from that version.
const fromEslint8 = createRequire(import.meta.resolve('eslint8'));
const { environments } = fromEslint8('@eslint/eslintrc').Legacy;
const { configs } = fromEslint8('@eslint/js');

const names = /ENVIRONMENTS = \[([^\]]*)/
  .exec(readFileSync(`${FOLDER}/language.ts`, 'utf8'))[1]
  .match(/[\w-]+/g);
const tableOf = (globalsOf) => Object.fromEntries(names.map((name) => [name, globalsOf(name)]));
// ESLint defines these by the version and the source type. In an eslintrc only environments do.
const implied = Object.keys({ ...globals.builtin, ...globals.commonjs });
write('globals', {
  'GLOBALS: Record<string, object>': tableOf((name) => globals[name]),
  'ESLINTRC_GLOBALS: Record<string, object>': tableOf((name) => environments.get(name).globals),
  'ESLINTRC_BUILTINS: object': {
    ...Object.fromEntries(implied.map((name) => [name, 'off'])),
    ...environments.get('builtin').globals,
  },
});
write('presets', {
  'RECOMMENDED: readonly string[]': Object.keys(js.configs.recommended.rules),
  'RECOMMENDED_IN_8: readonly string[]': Object.keys(configs.recommended.rules),
  'ALL_IN_8: readonly string[]': Object.keys(configs.all.rules),
});
