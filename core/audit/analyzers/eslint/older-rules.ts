/** How the core rules of ESLint 8 and 9 differ from those of the ESLint that runs here. */
import { isList, isObject, memberOf } from '../../../files/json-values.js';

export type EslintVersion = 8 | 9 | 10;

type Options = readonly unknown[];

/** ESLint 9 removed these. */
export const DROPPED_RULES = ['require-jsdoc', 'valid-jsdoc'];

const firstWith =
  (defaults: object) =>
  ([first, ...rest]: Options): Options => [{ ...defaults, ...(isObject(first) && first) }, ...rest];

function listWith(option: unknown, key: string, added: string[]): unknown[] {
  const list = memberOf(option, key);
  return [...new Set([...(isList(list) ? list : []), ...added])];
}

/** Each gives the options with which today's rule does what it did `until` that version. */
const RESTORED: Record<string, { until: EslintVersion; restore(options: Options): Options }> = {
  // It now excuses only those built-in functions that an environment declares.
  'new-cap': {
    until: 9,
    restore([first]) {
      const capIsNewExceptions = listWith(first, 'capIsNewExceptions', ['BigInt', 'Symbol']);
      return [{ ...(isObject(first) && first), capIsNewExceptions }];
    },
  },
  'no-constant-condition': { until: 8, restore: firstWith({ checkLoops: true }) },
  'no-implicit-coercion': {
    until: 8,
    restore([first]) {
      const allow = listWith(first, 'allow', ['-', '- -']);
      return [{ ...(isObject(first) && first), allow }];
    },
  },
  'no-inner-declarations': {
    until: 8,
    restore: ([kind = 'functions']) => [kind, { blockScopedFunctions: 'disallow' }],
  },
  'no-shadow-restricted-names': { until: 9, restore: firstWith({ reportGlobalThis: false }) },
  'no-unused-vars': {
    until: 8,
    restore: ([first]) =>
      firstWith({ caughtErrors: 'none' })([typeof first === 'string' ? { vars: first } : first]),
  },
  'no-useless-computed-key': { until: 8, restore: firstWith({ enforceForClassMembers: false }) },
};

/** The rules whose defaults have changed since a version. */
export const rulesWithNewDefaults = (version: EslintVersion): string[] =>
  Object.entries(RESTORED).flatMap(([id, { until }]) => (version <= until ? id : []));

/** The options that mean today what `options` meant in a version. */
export function optionsToday(id: string, options: Options, version: EslintVersion): Options {
  const change = Object.hasOwn(RESTORED, id) ? RESTORED[id] : undefined;
  return change && version <= change.until ? change.restore(options) : options;
}

interface Use {
  /** All that any file is given. */
  readonly options: Options;
  readonly hasJsx: boolean;
}

const hasMember = (options: Options, key: string): boolean =>
  options.some((option) => memberOf(option, key) !== undefined);

/** What no option takes back, by the last version that did not do it. `when` it matters. */
const CHANGED: Record<string, { until: EslintVersion; does: string; when?(use: Use): boolean }[]> =
  {
    complexity: [{ until: 8, does: 'counts optional chains and default values' }],
    'no-invalid-regexp': [
      {
        until: 8,
        does: 'tells the case of allowConstructorFlags',
        when: ({ options }) => hasMember(options, 'allowConstructorFlags'),
      },
    ],
    'no-restricted-imports': [
      {
        until: 8,
        does: 'heeds every entry for one module, not only the last',
        when({ options }) {
          const paths = options.flatMap((option) => memberOf(option, 'paths') ?? option);
          const names = paths.flatMap((path) => memberOf(path, 'name') ?? []);
          return new Set(names).size < names.length;
        },
      },
    ],
    'no-shadow': [{ until: 8, does: 'reports a named function within the value of its namesake' }],
    'no-undef': [{ until: 9, does: 'checks the names of JSX elements', when: (use) => use.hasJsx }],
    'no-unused-vars': [
      { until: 9, does: 'counts a JSX element as a use', when: (use) => use.hasJsx },
      {
        until: 8,
        does: 'does not apply varsIgnorePattern to caught errors',
        when: ({ options }) =>
          hasMember(options, 'varsIgnorePattern') &&
          options.some((option) => memberOf(option, 'caughtErrors') === 'all'),
      },
    ],
    radix: [
      {
        until: 9,
        does: 'always asks for a radix',
        when: (use) => use.options.includes('as-needed'),
      },
    ],
  };

/** What a rule does today that it did not in a version, whatever its options. */
export function changeSince(version: EslintVersion, id: string, use: Use): string {
  const changes = Object.hasOwn(CHANGED, id) ? (CHANGED[id] ?? []) : [];
  return changes
    .filter((change) => version <= change.until && (change.when?.(use) ?? true))
    .map(({ does }) => does)
    .join(', and ');
}
