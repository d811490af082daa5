import { FileError, quote } from '../../files/file-error.js';
import { isList, isObject, memberOf, type JsonObject } from '../../files/json-values.js';
import type { JsonFile } from '../../files/json.js';
import type { Setting } from '../analyzer.js';
import {
  ENVIRONMENTS,
  ESLINT,
  SOURCE_TYPES,
  type EslintLanguage,
} from '../analyzers/eslint/language.js';
import { catalogOf } from '../catalog.js';
import { faultInOptions } from '../options.js';
import type { DataReading } from '../profile-data.js';
import { registry } from '../registry.js';
import { mergeOptions } from '../settings.js';

const LEVELS = new Map<unknown, Setting>([
  ...[0, 'off'].map((level) => [level, { enabled: false }] as const),
  ...[1, 'warn'].map((level) => [level, { enabled: true, severity: 'warning' }] as const),
  ...[2, 'error'].map((level) => [level, { enabled: true, severity: 'error' }] as const),
]);

const CARRIED = ['rules', 'env', 'globals', 'parserOptions', 'languageOptions', 'root', '$schema'];
/** A hostile file must not make a list that takes minutes to work out or to show. */
const MAX_WARNINGS = 200;

type Warn = (path: string[], text: string) => void;

export function isEslintrc(value: unknown): value is JsonObject {
  // TypeScript's configuration has `extends` too.
  if (!isObject(value) || 'compilerOptions' in value) return false;
  return ['rules', 'extends', 'env', 'parserOptions'].some((key) => key in value);
}

const entriesOf = (value: unknown): [string, unknown][] =>
  isObject(value) ? Object.entries(value) : [];

function readParserOptions(config: JsonObject, section: string, warn: Warn): EslintLanguage {
  const language: Record<string, unknown> = {};
  for (const [key, value] of entriesOf(config[section])) {
    const year = typeof value === 'number' && value >= 6 && value < 2015 ? value + 2009 : value;
    if (key === 'sourceType' && SOURCE_TYPES.some((type) => type === value)) language[key] = value;
    else if (key === 'ecmaVersion' && Number(year) >= 2015 && Number(year) <= 2026)
      language[key] = Number(year);
    else if (key === 'ecmaFeatures' && memberOf(value, 'jsx')) language.jsx = true;
    else if (value !== 'latest' && key !== 'globals')
      warn([section, key], `"${section}.${key}" is not carried over.`);
  }
  return language;
}

function readLanguage(config: JsonObject, warn: Warn): EslintLanguage {
  const chosen = entriesOf(config.env).flatMap(([name, isOn]) => (isOn ? name : []));
  for (const name of chosen) {
    if (!/^es\d+$/.test(name) && !ENVIRONMENTS.some((known) => known === name))
      warn(['env', name], `The environment ${quote(name)} is not carried over.`);
  }
  const given = entriesOf(config.globals ?? memberOf(config.languageOptions, 'globals'));
  const named = (pattern: RegExp): string[] =>
    given.flatMap(([name, access]) => (pattern.test(String(access)) ? name : [])).sort();
  const lists = {
    environments: ENVIRONMENTS.filter((name) => chosen.includes(name)),
    globals: named(/^(read|false|null)/),
    writableGlobals: named(/^(writ|true)/),
  };
  return {
    ...readParserOptions(config, 'parserOptions', warn),
    ...readParserOptions(config, 'languageOptions', warn),
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
  };
}

export function readEslintrc(file: JsonFile, config: JsonObject, name: string): DataReading {
  const warnings: string[] = [];
  const warn: Warn = (path, text) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(`Line ${file.lineOf(path)}: ${text}`);
  };
  const { entries } = catalogOf(registry().analyzers, 'audit');
  const settings = new Map<string, Setting>();
  const bases = [config.extends ?? []].flat();
  const isRecommended = bases.includes('eslint:recommended');
  for (const [key, value] of Object.entries(config)) {
    if (CARRIED.includes(key) || (isList(value) && value.length === 0)) continue;
    const but =
      key === 'extends' && isRecommended ? ", except for this ESLint's recommended rules" : '';
    warn([key], `${quote(key)} is not carried over${but}.`);
  }
  if (!entries.has(ESLINT))
    warnings.push(
      'The ESLint analyzer is not loaded. With it, its recommended rules are on as well.',
    );
  // Here the recommended rules are on by default; in ESLint a rule is off unless it is named.
  for (const { id, kind, analyzer, definition } of isRecommended ? [] : entries.values()) {
    if (analyzer?.id === ESLINT && kind === 'rule' && definition.enabled)
      settings.set(id, { enabled: false });
  }
  if (config.rules !== undefined && !isObject(config.rules))
    throw new FileError('"rules" must be an object.', file.lineOf(['rules']));
  for (const [id, value] of entriesOf(config.rules)) {
    const [level, ...options] = isList(value) ? value : [value];
    const setting = LEVELS.get(typeof level === 'string' ? level.toLowerCase() : level);
    if (!setting) {
      const cause = `${quote(id)} has the severity ${quote(level)}. Expected: off, warn, error, 0, 1 or 2.`;
      throw new FileError(cause, file.lineOf(['rules', id]));
    }
    const { schema, options: defaults } = entries.get(id)?.definition ?? {};
    const noOptions = entries.has(id) ? 'It has no options.' : undefined;
    const fault =
      options.length > 0 &&
      (schema ? faultInOptions(schema, mergeOptions(defaults, options)) : noOptions);
    if (fault)
      warn(['rules', id], `The options ${quote(options)} of "${id}" are left out. ${fault}`);
    settings.set(id, options.length > 0 && !fault ? { ...setting, options } : setting);
  }
  const language = readLanguage(config, warn);
  if (Object.keys(language).length > 0) settings.set(ESLINT, { options: language });
  return { data: { type: 'audit', name, settings }, warnings };
}
