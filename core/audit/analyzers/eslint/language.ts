/** The options that all of ESLint's rules share. The worker and the exported file both go by them. */
export const ESLINT = 'eslint';
export const TYPESCRIPT_PLUGIN = '@typescript-eslint';

export const ENVIRONMENTS = [
  'browser',
  'node',
  'worker',
  'serviceworker',
  'mocha',
  'jest',
  'amd',
  'applescript',
  'atomtest',
  'commonjs',
  'embertest',
  'greasemonkey',
  'jasmine',
  'jquery',
  'meteor',
  'mongo',
  'nashorn',
  'phantomjs',
  'prototypejs',
  'protractor',
  'qunit',
  'shared-node-browser',
  'shelljs',
  'webextensions',
  'es2015',
  'es2016',
  'es2017',
  'es2018',
  'es2019',
  'es2020',
  'es2021',
  'es2022',
  'es2023',
  'es2024',
] as const;

export const SOURCE_TYPES = ['module', 'script', 'commonjs'] as const;
export const LEVELS = ['off', 'warn', 'error'] as const;
export const ECMA_VERSIONS = [
  3, 5, 2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025, 2026,
];
const ACCESSES = ['readonly', 'writable', 'off'] as const;

export type Environment = (typeof ENVIRONMENTS)[number];
export type Level = (typeof LEVELS)[number];
export type Access = (typeof ACCESSES)[number];

export interface EslintLanguage {
  readonly sourceType?: (typeof SOURCE_TYPES)[number];
  readonly ecmaVersion?: number;
  readonly jsx?: boolean;
  readonly globalReturn?: boolean;
  readonly impliedStrict?: boolean;
  readonly allowReserved?: boolean;
  /** Has typescript-eslint's parser read JavaScript files too. */
  readonly typescriptParser?: boolean;
  readonly environments?: readonly Environment[];
  /** Names that may be read, and those that may also be assigned. */
  readonly globals?: readonly string[];
  readonly writableGlobals?: readonly string[];
  /** These two win over the lists. An override can add to a list, but only these take something back. */
  readonly environmentExceptions?: Readonly<Record<string, boolean>>;
  readonly globalExceptions?: Readonly<Record<string, Access>>;
  readonly noInlineConfig?: boolean;
  readonly reportUnusedDisableDirectives?: Level;
  readonly reportUnusedInlineConfigs?: Level;
  /** The plugins whose rules a comment may name, even if they do not run here. */
  readonly plugins?: readonly string[];
  /** What the rules of plugins read as `context.settings`. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Gives these options, their defaults and `eslint-env` comments the meaning that they have in an eslintrc. */
  readonly eslintrc?: boolean;
}

const names = { type: 'array', items: { type: 'string', minLength: 1 }, uniqueItems: true };
const mapOf = (value: object): object => ({ type: 'object', additionalProperties: value });

export const LANGUAGE_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    sourceType: { title: 'Source type', enum: SOURCE_TYPES },
    ecmaVersion: { title: 'ECMAScript version', enum: ECMA_VERSIONS },
    jsx: { title: 'Allow JSX in every file', type: 'boolean' },
    environments: { title: 'Environments', ...names, items: { enum: ENVIRONMENTS } },
    globals: { title: 'Globals', ...names },
    writableGlobals: { title: 'Writable globals', ...names },
    environmentExceptions: {
      title: 'Exceptions to the environments',
      ...mapOf({ type: 'boolean' }),
    },
    globalExceptions: { title: 'Exceptions to the globals', ...mapOf({ enum: ACCESSES }) },
    globalReturn: { title: 'Allow return outside functions', type: 'boolean' },
    impliedStrict: { title: 'Take all code as strict', type: 'boolean' },
    allowReserved: { title: 'Allow reserved words in ECMAScript 3', type: 'boolean' },
    typescriptParser: { title: 'Read JavaScript as typescript-eslint does', type: 'boolean' },
    noInlineConfig: { title: 'Ignore eslint comments', type: 'boolean' },
    reportUnusedDisableDirectives: { title: 'Unused eslint-disable comments', enum: LEVELS },
    reportUnusedInlineConfigs: { title: 'Comments that change no rule', enum: LEVELS },
    plugins: { title: 'Plugins that comments may name', ...names },
    settings: { title: 'Settings for plugins', type: 'object' },
    eslintrc: {
      title: 'Behave as an .eslintrc',
      description:
        'As in ESLint 8: code is an ES5 script unless set otherwise, newer built-in names need an environment, and eslint-env comments work.',
      type: 'boolean',
    },
  },
};

/** An environment by any of its names in an eslintrc. */
export const environmentOf = (name: string): Environment | undefined =>
  ENVIRONMENTS.find((known) => known === (name === 'es6' ? 'es2015' : name));

/** The year of an environment such as `es2020`. */
export const yearOf = (name: string): number | undefined =>
  /^es\d+$/.test(name) ? Number(name.slice(2)) : undefined;

/** The environments in effect. */
export function environmentsOf(language: EslintLanguage): Environment[] {
  const { environments = [], environmentExceptions: exceptions = {} } = language;
  const named = new Set([...environments, ...ENVIRONMENTS.filter((name) => exceptions[name])]);
  return [...named].filter((name) => exceptions[name] !== false);
}

/** With what an eslintrc and its environments imply, where the options themselves are silent. */
function withDefaults(language: EslintLanguage): EslintLanguage {
  if (!language.eslintrc) return language;
  const environments = environmentsOf(language);
  const isInFunction = environments.includes('node') || environments.includes('commonjs');
  return {
    sourceType: 'script',
    ecmaVersion: environments.map(yearOf).find(Boolean) ?? 5,
    ...(isInFunction && language.sourceType !== 'module' && { globalReturn: true }),
    reportUnusedDisableDirectives: 'off',
    ...language,
  };
}

/** The members that are set, or `undefined` if none is. */
function present<T extends object>(object: T): Partial<T> | undefined {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Partial<T>) : undefined;
}

/** ESLint's `languageOptions`, without the globals of the environments. */
export function languageOptionsOf(language: EslintLanguage): { globals?: object } {
  const { sourceType, ecmaVersion, jsx, globalReturn, impliedStrict, allowReserved } =
    withDefaults(language);
  const { globals = [], writableGlobals = [], globalExceptions = {} } = language;
  const entries = [
    ...globals.map((name) => [name, 'readonly'] as const),
    ...writableGlobals.map((name) => [name, 'writable'] as const),
    ...Object.entries(globalExceptions),
  ];
  const ecmaFeatures = present({ jsx, globalReturn, impliedStrict });
  const parserOptions = present({ ecmaFeatures, allowReserved });
  return {
    ...present({
      sourceType,
      ecmaVersion,
      parserOptions,
      globals: present(Object.fromEntries(entries)),
    }),
  };
}

/** ESLint's `linterOptions` and `settings`, as far as they are set. */
export function linterConfigOf(language: EslintLanguage): object {
  const { noInlineConfig, reportUnusedDisableDirectives, reportUnusedInlineConfigs, settings } =
    withDefaults(language);
  const linterOptions = present({
    noInlineConfig,
    reportUnusedDisableDirectives,
    reportUnusedInlineConfigs,
  });
  return { ...present({ linterOptions, settings }) };
}

export const JSX_FILES = {
  files: ['**/*.jsx'],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
};

/** ESLint has two levels, so all but `error` are its warnings. */
export const levelOf = (severity: string | undefined): 'error' | 'warn' =>
  severity === 'error' ? 'error' : 'warn';

/** The plugin of a rule such as `import/first` or `@scope/plugin/rule`; `undefined` for a core rule. */
export function pluginOf(rule: string): string | undefined {
  const end = rule.startsWith('@') ? rule.lastIndexOf('/') : rule.indexOf('/');
  return end > 0 ? rule.slice(0, end) : undefined;
}
