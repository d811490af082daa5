/** `panelwork/eslint`. Importing it registers the analyzer; ESLint itself loads with the first audit. */
import type { Analyzer } from '../../analyzer.js';
import { checkAnalyzers, registerAnalyzer, registry } from '../../registry.js';
import { declare, type Additions } from './declared.js';
import { createInstance } from './instance.js';
import { ESLINT, LANGUAGE_SCHEMA } from './language.js';
import { pluginFacts, replaceWorker } from './lint-client.js';
import { servedFacts } from './plugins.js';

let declared = declare({ served: servedFacts() });
let isInUse = false;

/** @internal */
export function addToEslint(additions: Additions): void {
  const next = declare({ ...declared, ...additions });
  const shared = registry();
  const others = shared.analyzers.filter(({ id }) => id !== ESLINT);
  checkAnalyzers([
    ...others,
    { ...eslintAnalyzer, categories: next.categories, rules: next.rules },
  ]);
  declared = next;
  // Catalogs are kept by the identity of this list.
  shared.analyzers = [...shared.analyzers];
  shared.changed.emit();
}

async function loadPlugins(): Promise<void> {
  isInUse = true;
  const served = await pluginFacts();
  if (served !== declared.served) addToEslint({ served });
}

/** Says how to start a worker of your own, which loads `panelwork/eslint/worker`. */
export function setEslintWorker(create: () => Worker): void {
  replaceWorker(create);
  if (isInUse) loadPlugins().catch(console.error);
}

// One analyzer for all rules, since a file's `eslint` comments must be read in a single run.
export const eslintAnalyzer: Analyzer = {
  id: ESLINT,
  label: 'ESLint',
  explanation: "ESLint's rules. All of them share the options below.",
  url: 'https://eslint.org/docs/latest/rules/',
  schema: LANGUAGE_SCHEMA,
  checksWithoutRules: true,
  checksOptions: true,
  get extensions() {
    return declared.extensions;
  },
  get categories() {
    return declared.categories;
  },
  get rules() {
    return declared.rules;
  },
  get profiles() {
    return declared.profiles;
  },
  load: loadPlugins,
  create: () => createInstance(() => declared),
};

registerAnalyzer(eslintAnalyzer);
