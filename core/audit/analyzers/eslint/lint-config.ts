/** A profile's values for one file, as ESLint's configuration. */
import type { Linter } from 'eslint-linter-browserify';
import { ESLINTRC_BUILTINS, ESLINTRC_GLOBALS, GLOBALS } from './globals.generated.js';
import {
  environmentOf,
  environmentsOf,
  JSX_FILES,
  languageOptionsOf,
  linterConfigOf,
  pluginOf,
  yearOf,
  type EslintLanguage,
} from './language.js';
import { DROPPED_RULES, optionsToday, rulesWithNewDefaults } from './older-rules.js';

export type LintConfig = Extract<Parameters<Linter['verify']>[1], unknown[]>;

type Rules = Record<string, unknown[]>;
type Message = ReturnType<Linter['verify']>[0];

/** ESLint 8 finds `eslint-env` comments by a pattern too, since they decide how the text is parsed. */
export function withEnvComments(language: EslintLanguage, text: string): EslintLanguage {
  if (!language.eslintrc || language.noInlineConfig) return language;
  const before = environmentsOf(language);
  const named = [...text.matchAll(/\/\*\s*eslint-env\s(.+?)(\*\/|$)/gs)]
    .flatMap(([, body = '', end]) => (end ? (body.split(/\s-{2,}\s/)[0]?.split(',') ?? []) : []))
    .flatMap((name) => environmentOf(name.trim().replace(/^(['"])(.*)\1$/, '$2')) ?? [])
    .filter((name) => !before.includes(name));
  // The first year in the list decides the syntax, and the last environment the access to a name.
  const years = named.filter(yearOf).reverse();
  return { ...language, environments: [...years, ...before, ...named], environmentExceptions: {} };
}

function globalsOf(language: EslintLanguage): object[] {
  const table = language.eslintrc ? ESLINTRC_GLOBALS : GLOBALS;
  const chosen = environmentsOf(language).map((name) => table[name] ?? {});
  return language.eslintrc ? [ESLINTRC_BUILTINS, ...chosen] : chosen;
}

/** For a rule that only a comment turns on. */
const eslintrcDefaults = (): Rules =>
  Object.fromEntries(
    rulesWithNewDefaults(8).map((id) => [id, ['off', ...optionsToday(id, [], 8)]]),
  );

/** Whether ESLint objects to a comment that is right in the project which the profile came from. */
function isMoot({ ruleId, message }: Message, rules: Rules, language: EslintLanguage): boolean {
  const { eslintrc = false, plugins = [] } = language;
  if (ruleId && message.startsWith('Definition for rule'))
    return plugins.includes(pluginOf(ruleId) ?? '') || (eslintrc && DROPPED_RULES.includes(ruleId));
  if (ruleId) return false;
  if (message.startsWith('/* eslint-env */')) return eslintrc;
  // A comment that disables all rules may be there for one that does not run here.
  const runs = (plugin: string): boolean =>
    Object.keys(rules).some((id) => pluginOf(id) === plugin);
  return message.endsWith('directive (no problems were reported).') && !plugins.every(runs);
}

export function lintConfigOf(rules: Rules, language: EslintLanguage): LintConfig {
  const config = [
    ...globalsOf(language).map((globals) => ({ languageOptions: { globals } })),
    // ESLint fills defaults into the options, which on the page would be the profile's own.
    structuredClone({
      languageOptions: languageOptionsOf(language),
      ...linterConfigOf(language),
      rules: { ...(language.eslintrc && eslintrcDefaults()), ...rules },
    }),
    structuredClone(JSX_FILES),
  ];
  if (!language.eslintrc && !language.plugins) return config as LintConfig;
  const processor = {
    supportsAutofix: true,
    preprocess: (whole: string) => [whole],
    postprocess: (lists: Message[][]) =>
      lists.flat().filter((each) => !isMoot(each, rules, language)),
  };
  return [...config, { processor }] as LintConfig;
}
