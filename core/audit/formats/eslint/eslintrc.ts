/** An eslintrc, which is also what ESLint 8 prints for `--print-config`. */
import { quote } from '../../../files/file-error.js';
import { isList, isObject, type JsonObject } from '../../../files/json-values.js';
import { environmentOf, yearOf } from '../../analyzers/eslint/language.js';
import { ALL_IN_8, RECOMMENDED_IN_8 } from '../../analyzers/eslint/presets.generated.js';
import { Block } from './block.js';
import { DOTFILES, fromIgnorePatterns, fromOverridePattern, scopeOf } from './globs.js';
import type { Place } from './place.js';
import * as sections from './sections.js';
import type { Configuration } from './to-profile.js';

/** Other tools' files have the rest of its keys too. */
const TELLING_KEYS = [
  'rules',
  'extends',
  'parserOptions',
  'noInlineConfig',
  'reportUnusedDisableDirectives',
];
const COMMON_KEYS = ['env', 'overrides', 'globals', 'ignorePatterns', 'parser', 'plugins', 'root'];
const IMPORT = 'Run "panelwork import" in the project, which asks its own ESLint.';

/** Which files an override is for: those in one glob of each list, and in none of `excluded`. */
interface Criteria {
  readonly lists: readonly string[][];
  readonly excluded: readonly string[];
}

export function isEslintrc(value: unknown): value is JsonObject {
  // TypeScript's configuration has `extends` too, and a package's manifest `overrides`.
  if (!isObject(value) || 'compilerOptions' in value) return false;
  if (TELLING_KEYS.some((key) => key in value)) return true;
  const keys = Object.keys(value).filter((key) => key !== '$schema' && key !== 'settings');
  const { env, overrides = [] } = value;
  if (isObject(env) && Object.keys(env).some((name) => environmentOf(name))) return true;
  // Prettier's overrides have options.
  const isForEslint = (override: unknown): boolean =>
    isObject(override) && !('options' in override);
  const hasOnlyCommon = keys.length > 0 && keys.every((key) => COMMON_KEYS.includes(key));
  return hasOnlyCommon && isList(overrides) && overrides.every(isForEslint);
}

function readEnvironments(block: Block, env: unknown, section: Place): void {
  const members = section.members(env);
  const isYear = ([name]: (typeof members)[0]): boolean =>
    yearOf(environmentOf(name) ?? '') !== undefined;
  // In ESLint the last year decides the syntax, and in a profile the first.
  const ordered = [...members.filter((each) => !isYear(each)), ...members.filter(isYear).reverse()];
  for (const [name, value, place] of ordered) {
    const known = environmentOf(name);
    if (known) block.environments.set(known, Boolean(value));
    else if (value && name !== 'builtin') {
      const advice = name.includes('/') ? IMPORT : 'Add its names to the globals.';
      place.warn(`The environment ${quote(name)} is not carried over. ${advice}`);
    }
  }
}

/** `eslint-plugin-a` is `a` in a rule's name, and `@b/eslint-plugin` is `@b`. */
const shortName = (plugin: string): string =>
  plugin.replace(/(?<=^|\/)eslint-plugin-/, '').replace(/\/eslint-plugin$/, '');

function readPresets(block: Block, bases: unknown, place: Place): void {
  const presets = new Map([
    ['eslint:recommended', RECOMMENDED_IN_8],
    ['eslint:all', ALL_IN_8],
  ]);
  for (const base of place.texts(bases)) {
    for (const id of presets.get(base) ?? []) block.rules.set(id, { level: 'error', place });
    if (!presets.has(base))
      place.warnOfGap(`"extends" of ${quote(base)} is not carried over. ${IMPORT}`);
    // Comments may name its rules all the same.
    const plugin = /^plugin:(.+)\//.exec(base)?.[1];
    if (plugin) block.plugins.add(shortName(plugin));
  }
}

function readKey(block: Block, key: string, value: unknown, place: Place): void {
  if (key === 'rules') sections.readRules(block, value, place);
  else if (key === 'env') readEnvironments(block, value, place);
  else if (key === 'globals') sections.readGlobals(block, value, place);
  else if (key === 'parserOptions') sections.readParserOptions(block, value, place);
  else if (key === 'parser') sections.readParser(block, place.texts(value).join(), place);
  else if (key === 'settings') sections.readSettings(block, value, place);
  else if (key === 'noInlineConfig') block.values[key] = place.flag(value);
  else if (key === 'reportUnusedDisableDirectives')
    block.values[key] = place.flag(value) ? 'warn' : 'off';
  else if (key === 'plugins')
    for (const name of place.texts(value)) block.plugins.add(shortName(name));
  else if (key === 'processor') place.leaveOut(sections.NO_PROCESSORS);
  else if (key === 'ecmaFeatures') place.leaveOut('ESLint ignores it outside "parserOptions".');
  else place.leaveOut('An eslintrc has no such key here.');
}

function criteriaOf(override: JsonObject, outer: Criteria, place: Place): Criteria {
  const [files = [], excluded = []] = ['files', 'excludedFiles'].map((key) =>
    place.at(key).texts(override[key]).filter(Boolean).map(fromOverridePattern),
  );
  // Excluding what is not a pattern is to ask for the pattern.
  const required = excluded.flatMap((glob) => (glob.startsWith('!') ? [[glob.slice(1)]] : []));
  return {
    lists: [...outer.lists, files, ...required],
    excluded: [...outer.excluded, ...excluded.filter((glob) => !glob.startsWith('!'))],
  };
}

function blocksOf(config: JsonObject, criteria: Criteria, place: Place): Block[] {
  const isOverride = criteria.lists.length > 0;
  const scope = isOverride ? scopeOf(criteria.lists, criteria.excluded) : undefined;
  if (criteria.lists.some((list) => list.length === 0)) {
    place.warnOfGap('"overrides" is not carried over where an entry has no "files".');
    return [];
  }
  if (isOverride && !scope) {
    place.warnOfGap(`"overrides" that are nested this deeply are not carried over. ${IMPORT}`);
    return [];
  }
  const block = new Block(scope);
  const handled = isOverride ? ['files', 'excludedFiles'] : ['root', '$schema', 'ignorePatterns'];
  readPresets(block, config.extends, place.at('extends'));
  for (const [key, value, at] of place.members(config)) {
    if (value !== null && !['extends', 'overrides', ...handled].includes(key))
      readKey(block, key, value, at);
  }
  const [overrides, section] = [config.overrides ?? [], place.at('overrides')];
  if (!isList(overrides)) throw section.error('"overrides" must be a list.');
  const nested = overrides.flatMap((item, index) => {
    const at = section.at(index);
    const override = at.object(item);
    return blocksOf(override, criteriaOf(override, criteria, at), at);
  });
  return [block, ...nested];
}

export function readEslintrc(config: JsonObject, place: Place): Configuration {
  const blocks = blocksOf(config, { lists: [], excluded: [] }, place);
  const ignores = fromIgnorePatterns(place.at('ignorePatterns').texts(config.ignorePatterns));
  return {
    version: 8,
    isEslintrc: true,
    blocks,
    ignores: ignores.length > 0 ? [...DOTFILES, ...ignores] : [],
  };
}
