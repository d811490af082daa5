/**
 * All that can be edited in a profile, as one value that is never changed in place, so that copies and
 * the saved state can share it. A file gets the parent's settings, then the profile's own, then the
 * parent's overrides, then the profile's own. A child is thus a copy of its parent with some edits.
 */
import { isList, isObject, isSameJson, memberOf } from '../files/json-values.js';
import type { Setting } from './analyzer.js';
import { entryIn, type Catalog } from './catalog.js';
import type { ProfileOverride } from './profile-data.js';
import { changed, differences, over, type Settings } from './settings.js';

export interface Content {
  readonly settings: Settings;
  readonly parent: string | undefined;
  readonly overrides: readonly ProfileOverride[];
  readonly ignores: readonly string[];
}

export const EMPTY: Content = {
  settings: /* @__PURE__ */ new Map(),
  parent: undefined,
  overrides: [],
  ignores: [],
};

/** Names are compared without case and without the spaces around them. */
export const foldName = (name: string): string => name.trim().normalize().toLowerCase();

export const isSameName = (a: string | undefined, b: string | undefined): boolean =>
  a === undefined || b === undefined ? a === b : foldName(a) === foldName(b);

/** `own` with what it inherits, standing alone. */
export function flatten(inherited: Content, own: Content): Content {
  const settings = new Map(inherited.settings);
  for (const [id, setting] of own.settings) settings.set(id, over(settings.get(id), setting));
  return {
    settings,
    parent: undefined,
    overrides: [...inherited.overrides, ...own.overrides],
    ignores: [...inherited.ignores, ...own.ignores],
  };
}

/** `settings` with `changes` to each of `ids`. What equals `inherited` is not stored. */
export function withChanges(
  catalog: Catalog,
  settings: Settings,
  changes: Iterable<readonly [string, Setting]>,
  inherited: Settings,
): Settings {
  const result = new Map(settings);
  for (const [id, change] of changes) {
    const setting = changed(entryIn(catalog, id), result.get(id), change, inherited.get(id));
    if (Object.keys(setting).length > 0) result.set(id, setting);
    else result.delete(id);
  }
  return result;
}

const withoutStart = <T>(list: readonly T[], start: readonly T[]): readonly T[] =>
  isSameJson(list.slice(0, start.length), start) ? list.slice(start.length) : list;

/** `own` less what `inherited` gives anyway. */
export function withoutInherited(catalog: Catalog, own: Content, inherited: Content): Content {
  return {
    parent: own.parent,
    settings: withChanges(catalog, EMPTY.settings, own.settings, inherited.settings),
    overrides: withoutStart(own.overrides, inherited.overrides),
    ignores: withoutStart(own.ignores, inherited.ignores),
  };
}

function joinOptions(base: unknown, added: unknown): unknown {
  if (isList(base) && isList(added))
    return [...base, ...added.filter((item) => !base.some((known) => isSameJson(known, item)))];
  if (!isObject(base) || !isObject(added)) return added === undefined ? base : added;
  const keys = Object.keys({ ...base, ...added });
  return Object.fromEntries(
    keys.map((key) => [key, joinOptions(memberOf(base, key), memberOf(added, key))]),
  );
}

/** The settings for a file that `overrides` apply to. */
export function withOverrides(
  catalog: Catalog,
  settings: Settings,
  overrides: readonly Pick<ProfileOverride, 'settings'>[],
): Settings {
  const result = new Map(settings);
  for (const [id, setting] of overrides.flatMap((override) => Object.entries(override.settings))) {
    const before = result.get(id);
    const { kind, definition } = entryIn(catalog, id);
    // A rule's options are a list where no analyzer tells it from a category.
    const isCategory = kind === 'category' || (kind === 'unknown' && isObject(setting.options));
    const options =
      isCategory && setting.options !== undefined
        ? joinOptions(before?.options ?? definition.options, setting.options)
        : setting.options;
    result.set(id, over(before, { ...setting, options }));
  }
  return result;
}

/** Whether two contents with the same inherited settings come to the same. */
export function isSameContent(
  catalog: Catalog,
  a: Content,
  b: Content,
  inherited: Settings,
): boolean {
  if (a === b) return true;
  const isSame = (id: string): boolean => {
    const [one, other] = [a, b].map(({ settings }) => over(inherited.get(id), settings.get(id)));
    return differences(entryIn(catalog, id), one, other).length === 0;
  };
  // In a child, a value of its own differs from an equal one that follows the parent.
  const isSameOwn = (id: string): boolean => {
    const [one, other] = [a, b].map(({ settings }) => Object.keys(settings.get(id) ?? {}).sort());
    return a.parent === undefined || isSameJson(one, other);
  };
  const ids = [...a.settings.keys(), ...b.settings.keys()];
  return (
    isSameName(a.parent, b.parent) &&
    isSameJson([a.overrides, a.ignores], [b.overrides, b.ignores]) &&
    ids.every((id) => a.settings.get(id) === b.settings.get(id) || (isSame(id) && isSameOwn(id)))
  );
}
