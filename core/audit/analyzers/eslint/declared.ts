/** What the ESLint analyzer declares. It grows when TypeScript or a worker's plugins are added. */
import type { Category, PredefinedProfile, Rule } from '../../analyzer.js';
import { RULES } from './catalog.generated.js';
import { categoryOf, rulesOf } from './plugin-rules.js';
import type { PluginFacts } from './plugins.js';

export interface TypescriptSupport {
  readonly extensions: readonly string[];
  /** Where the parser and the rules are. */
  readonly address: () => string;
  readonly plugins: Readonly<Record<string, PluginFacts>>;
  /** What it adds to the profile Recommended. */
  readonly recommended: Pick<PredefinedProfile, 'settings' | 'overrides'>;
}

export interface Additions {
  readonly typescript?: TypescriptSupport;
  readonly served?: Readonly<Record<string, PluginFacts>>;
}

export interface Declared extends Additions {
  readonly extensions: readonly string[];
  readonly categories: readonly Category[];
  readonly rules: readonly Rule[];
  readonly profiles: readonly PredefinedProfile[];
  /** The ids of the rules that cannot run on a file of each language. */
  readonly idle: Readonly<Record<'javascript' | 'typescript', ReadonlySet<string>>>;
}

const CATEGORIES: readonly Category[] = [
  {
    id: 'eslint.problem',
    label: 'Possible problems',
    explanation: 'Code that is likely to be wrong.',
  },
  {
    id: 'eslint.suggestion',
    label: 'Suggestions',
    explanation: 'Code that works, and could be written better.',
  },
  { id: 'eslint.layout', label: 'Layout', explanation: 'How the text looks, not what it does.' },
  {
    id: 'eslint.deprecated',
    label: 'Deprecated',
    explanation: 'Rules that still work, and that a later ESLint will remove.',
    collapsed: true,
  },
];

const idsOf = (rules: readonly Rule[]): string[] => rules.map(({ id }) => id);

export function declare({ typescript, served = {} }: Additions): Declared {
  const plugins = Object.entries({ ...typescript?.plugins, ...served });
  const rules = [...RULES, ...plugins.flatMap(([name, facts]) => rulesOf(name, facts))];
  const unavailable = idsOf(rules.filter((rule) => rule.unavailable));
  const onlyForTypescript = plugins.flatMap(([name, facts]) =>
    Object.hasOwn(served, name) ? [] : idsOf(rulesOf(name, facts)),
  );
  const off = idsOf(rules.filter((rule) => !rule.enabled && !rule.unavailable));
  return {
    typescript,
    served,
    extensions: ['js', 'mjs', 'cjs', 'jsx', ...(typescript?.extensions ?? [])],
    categories: [...CATEGORIES, ...plugins.map(([name]) => categoryOf(name))],
    rules,
    profiles: [
      { name: 'Recommended', ...typescript?.recommended },
      { name: 'All rules', settings: Object.fromEntries(off.map((id) => [id, { enabled: true }])) },
    ],
    idle: {
      javascript: new Set([...unavailable, ...onlyForTypescript]),
      typescript: new Set(unavailable),
    },
  };
}
