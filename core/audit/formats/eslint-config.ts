import { isList, isObject, sorted } from '../../files/json-values.js';
import type { Bean } from '../analyzer.js';
import {
  ESLINT,
  JSX_FILES,
  languageOptionsOf,
  levelOf,
  type EslintLanguage,
} from '../analyzers/eslint/language.js';
import type { Catalog } from '../catalog.js';
import type { ProfileData } from '../profile-data.js';
import { beansOf } from '../settings.js';

/** In a script, a plain `"__proto__"` key would set the prototype. */
const literal = (value: unknown): string =>
  JSON.stringify(sorted(value)).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');

const memberLines = (object: object, indent: string): string[] =>
  Object.entries(object).map(
    ([key, value]) => `${indent}${literal({ [key]: 0 }).slice(1, -2)} ${literal(value)},`,
  );

function ruleLines(profile: ProfileData, beans: Bean[], indent: string): string[] {
  const entries = beans.map(({ id, enabled, severity }): [string, unknown] => {
    const options = profile.settings.get(id)?.options;
    const level = enabled ? levelOf(severity) : 'off';
    return [
      id,
      options === undefined ? level : [level, ...(isList(options) ? options : [options])],
    ];
  });
  return memberLines(sorted(Object.fromEntries(entries)) as object, indent);
}

export function writeEslintConfig(profile: ProfileData, catalog: Catalog): string {
  if (profile.type !== 'audit') throw new RangeError('ESLint has no place for a metrics profile.');
  const beans = beansOf(catalog, profile.settings);
  const shared = beans.find(({ id }) => id === ESLINT)?.options;
  const language: EslintLanguage = isObject(shared) ? shared : {};
  const { environments = [] } = language;
  const { globals = {}, ...languageOptions } = languageOptionsOf(language);
  const { entries } = catalog;
  // Without the analyzer, the form of a name is all that tells a core rule.
  const isCore = ({ id, kind }: Bean): boolean =>
    entries.has(ESLINT)
      ? entries.get(id)?.analyzer?.id === ESLINT
      : kind === 'unknown' && /^[a-z\d-]+$/.test(id);
  const rules = beans.filter(({ id, kind }) => id !== ESLINT && kind !== 'category');
  const own = rules.filter(
    (bean) => isCore(bean) && (bean.enabled || profile.settings.has(bean.id)),
  );
  const others = rules.filter((bean) => !isCore(bean) && profile.settings.has(bean.id));
  const globalLines = [
    ...environments.map((name) => `        ...globals[${literal(name)}],`),
    ...memberLines(globals, '        '),
  ];
  return [
    environments.length > 0
      ? ['// Needs the package "globals".', 'import globals from "globals";', '']
      : [],
    'export default [',
    '  {',
    `    name: ${literal(profile.name)},`,
    '    languageOptions: {',
    memberLines(languageOptions, '      '),
    globalLines.length > 0 ? ['      globals: {', ...globalLines, '      },'] : [],
    '    },',
    '    rules: {',
    ruleLines(profile, own, '      '),
    '    },',
    '  },',
    `  ${literal(JSX_FILES)},`,
    '];',
    others.length > 0
      ? [
          '',
          '// ESLint does not have these. Move one to the rules above once its plugin is added.',
          'export const otherRules = {',
          ...ruleLines(profile, others, '  '),
          '};',
        ]
      : [],
    '',
  ]
    .flat()
    .join('\n');
}
