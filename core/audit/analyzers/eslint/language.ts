/** The options that all of ESLint's rules share. The worker and the exported file both go by them. */
export const ESLINT = 'eslint';

export const ENVIRONMENTS = [
  'browser',
  'node',
  'worker',
  'serviceworker',
  'mocha',
  'jest',
] as const;

export const SOURCE_TYPES = ['module', 'script', 'commonjs'] as const;

export interface EslintLanguage {
  readonly sourceType?: (typeof SOURCE_TYPES)[number];
  readonly ecmaVersion?: number;
  readonly jsx?: boolean;
  readonly environments?: readonly (typeof ENVIRONMENTS)[number][];
  /** Names that may be read, and those that may also be assigned. */
  readonly globals?: readonly string[];
  readonly writableGlobals?: readonly string[];
}

const names = { type: 'array', items: { type: 'string', minLength: 1 }, uniqueItems: true };

export const LANGUAGE_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    sourceType: { title: 'Source type', enum: SOURCE_TYPES },
    ecmaVersion: { title: 'ECMAScript year', type: 'integer', minimum: 2015, maximum: 2026 },
    jsx: { title: 'Allow JSX in every file', type: 'boolean' },
    environments: { title: 'Environments', ...names, items: { enum: ENVIRONMENTS } },
    globals: { title: 'Globals', ...names },
    writableGlobals: { title: 'Writable globals', ...names },
  },
};

/** ESLint's `languageOptions`, without the globals of the environments. */
export function languageOptionsOf(language: EslintLanguage): { globals?: object } {
  const { sourceType, ecmaVersion, jsx, globals = [], writableGlobals = [] } = language;
  const entries = [
    ...globals.map((name) => [name, 'readonly'] as const),
    ...writableGlobals.map((name) => [name, 'writable'] as const),
  ];
  return {
    ...(sourceType && { sourceType }),
    ...(ecmaVersion && { ecmaVersion }),
    ...(jsx && { parserOptions: { ecmaFeatures: { jsx } } }),
    ...(entries.length > 0 && { globals: Object.fromEntries(entries) }),
  };
}

export const JSX_FILES = {
  files: ['**/*.jsx'],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
};

/** ESLint has two levels, so all but `error` are its warnings. */
export const levelOf = (severity: string | undefined): 'error' | 'warn' =>
  severity === 'error' ? 'error' : 'warn';
