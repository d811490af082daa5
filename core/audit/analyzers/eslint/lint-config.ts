/** A profile's values for one file, as ESLint's configuration. */
import type { Linter } from 'eslint-linter-browserify';
import { GLOBALS } from './globals.generated.js';
import { JSX_FILES, languageOptionsOf, type EslintLanguage } from './language.js';

export type LintConfig = Extract<Parameters<Linter['verify']>[1], unknown[]>;

export function lintConfigOf(
  rules: Record<string, unknown[]>,
  language: EslintLanguage,
): LintConfig {
  const shared = (language.environments ?? []).map((each) => ({
    languageOptions: { globals: GLOBALS[each] },
  }));
  const config = [...shared, { languageOptions: languageOptionsOf(language), rules }, JSX_FILES];
  // ESLint fills defaults into the options, which on the page would be the profile's own.
  return structuredClone(config) as LintConfig;
}
