/** The search of a settings window. It looks at the catalog and the values, so no page has to be built. */
import { patch, valueAt, type Values } from '../namespace/values.js';
import { fold } from '../traversal/search.js';
import { isSecret, pathsWhere } from './find-parts.js';
import type { Part, Setting } from './setting.js';

export interface SettingsQuery {
  /** From `wordsOf`. */
  readonly words: readonly string[];
  /** What is in effect. */
  readonly values: Values;
  /** Leaves out the settings for which it is false. */
  qualifies(setting: Setting): boolean;
  /** More words that a setting is found by, such as the label of its page. */
  trailOf(setting: Setting): string;
}

/** So that one huge value does not hold up each key. */
const MAX_VALUE_LENGTH = 2000;

const texts = new WeakMap<Setting, readonly [title: string, name: string, all: string]>();

function textsOf(
  setting: Setting,
  query: Pick<SettingsQuery, 'trailOf'>,
): readonly [string, string, string] {
  const known = texts.get(setting);
  if (known) return known;
  const name = fold(`${setting.category} ${setting.title} ${setting.key}`);
  const made = [
    fold(setting.title),
    name,
    `${name} ${fold(`${setting.keywords} ${query.trailOf(setting)}`)}`,
  ] as const;
  texts.set(setting, made);
  return made;
}

/** Works out the words of a setting ahead of the first search. */
export function prepareSearch(setting: Setting, query: Pick<SettingsQuery, 'trailOf'>): void {
  textsOf(setting, query);
}

function textOfValue(value: unknown): string {
  if (value === undefined) return '';
  try {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return fold(text.slice(0, MAX_VALUE_LENGTH));
  } catch {
    // The host's data need not be JSON.
    return '';
  }
}

function withoutSecrets(part: Part, value: unknown): unknown {
  const paths = pathsWhere(part, value, isSecret);
  return paths.reduce((rest, path) => patch(rest, { path, value: undefined }), value);
}

/** Secrets are looked for only in a value that matches, as few do. */
function valueHas(
  { part, path, holders }: Setting,
  values: Values,
  words: readonly string[],
): boolean {
  const matches = (value: unknown): boolean => {
    const text = textOfValue(value);
    return words.every((word) => text.includes(word));
  };
  const unset = holders.find(({ depth }) => valueAt(values, path.slice(0, depth)) === undefined);
  const value =
    valueAt(values, path) ?? valueAt(unset?.default, path.slice(unset?.depth)) ?? part.default;
  return matches(value) && matches(withoutSecrets(part, value));
}

/** The best come first: the very key, then those with all words in the title, in the name, and anywhere. */
export function findSettings(settings: readonly Setting[], query: SettingsQuery): Setting[] {
  const { words, values } = query;
  const ranks: [Setting[], Setting[], Setting[], Setting[]] = [[], [], [], []];
  const hasAll = (text: string): boolean => words.every((word) => text.includes(word));
  for (const setting of settings) {
    const [title, name, all] = textsOf(setting, query);
    const missing = words.filter((word) => !all.includes(word));
    if (missing.length > 0 && !valueHas(setting, values, missing)) continue;
    if (!query.qualifies(setting)) continue;
    const isKey =
      words.length === 1 && name.endsWith(` ${words.join('')}`) && fold(setting.key) === words[0];
    ranks[isKey ? 0 : hasAll(title) ? 1 : hasAll(name) ? 2 : 3].push(setting);
  }
  return ranks.flat();
}
