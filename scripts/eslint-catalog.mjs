// The browser build of ESLint does not list its rules, so the list is made from the same version's.
import { readFileSync, writeFileSync } from 'node:fs';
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

function write(name, declaration, value) {
  const text = `${declaration} = JSON.parse(${JSON.stringify(JSON.stringify(value))});\n`;
  writeFileSync(
    `${FOLDER}/${name}.generated.ts`,
    `// Made by scripts/eslint-catalog.mjs.\n${text}`,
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
write(
  'catalog',
  "import type { Rule } from '../../analyzer.js';\nexport const RULES: readonly Rule[]",
  rules,
);
const names = /ENVIRONMENTS = \[([^\]]*)/.exec(readFileSync(`${FOLDER}/language.ts`, 'utf8'))[1];
const environments = names.match(/\w+/g).map((name) => [name, globals[name]]);
write(
  'globals',
  'export const GLOBALS: Record<string, Record<string, boolean>>',
  Object.fromEntries(environments),
);
