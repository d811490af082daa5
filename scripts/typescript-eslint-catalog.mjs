// Lists typescript-eslint's rules for the page, which must show them without loading their code.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fingerprint } from './build-record.mjs';

const SCRIPT = 'scripts/typescript-eslint-catalog.mjs';
const FILE = 'core/audit/analyzers/eslint/typescript-catalog.generated.ts';

const factsOf = ({ docs: { description, url, requiresTypeChecking }, ...meta }) => ({
  docs: { description, url, requiresTypeChecking },
  deprecated: meta.deprecated ? true : undefined,
  schema: meta.schema,
  defaultOptions: meta.defaultOptions,
});

async function catalog() {
  const { plugin, configs } = await import('typescript-eslint');
  const { builtinRules } = await import('eslint/use-at-your-own-risk');
  const levels = Object.entries(
    Object.assign({}, ...configs.recommended.map(({ rules }) => rules)),
  );
  return {
    facts: Object.fromEntries(
      Object.entries(plugin.rules).map(([name, { meta }]) => [name, factsOf(meta)]),
    ),
    recommended: Object.fromEntries(levels.filter(([id]) => id.startsWith('@'))),
    coreRules: Object.fromEntries(levels.filter(([id]) => builtinRules.has(id))),
  };
}

// Loading the plugin takes seconds, which a build that has nothing to do should not pay.
const head = `// Made by ${SCRIPT}, from ${fingerprint([SCRIPT, 'node_modules/typescript-eslint/package.json'])}.`;
if (!existsSync(FILE) || !readFileSync(FILE, 'utf8').startsWith(head)) {
  const text = `${head}
import type { PluginFacts } from './plugins.js';
export const TYPESCRIPT_ESLINT: {
  facts: PluginFacts;
  recommended: Record<string, string>;
  /** What its recommended configuration says of ESLint's own rules. */
  coreRules: Record<string, string>;
} = JSON.parse(${JSON.stringify(JSON.stringify(await catalog()))});
`;
  writeFileSync(FILE, text);
}
