import { isObject, isSameJson, memberOf } from '../files/json-values.js';
import type { Bean, Setting } from './analyzer.js';
import { entryIn, type Catalog } from './catalog.js';
import { withChanges, withOverrides, type Content } from './content.js';
import type { ProfileOverride } from './profile-data.js';
import { beanOf, beansOf, checkSetting, over, type Settings } from './settings.js';

/** Settings that lie over others: a profile's over its parent's, or an override's over its profile's. */
export interface ProfileLayer {
  /** Only what this layer stores. */
  readonly settings: ReadonlyMap<string, Setting>;
  beans(): Bean[];
  getBean(id: string): Bean | undefined;
  /** What `reset` would leave. */
  inheritedBean(id: string): Bean;
  set(ids: string | Iterable<string>, changes: Setting): void;
  reset(id: string): void;
}

/** The same checked copy of `changes` for each of `ids`. */
export function changesTo(ids: string | Iterable<string>, changes: Setting): [string, Setting][] {
  const list = typeof ids === 'string' ? [ids] : [...ids];
  checkSetting(list[0] ?? '', changes);
  const copy = structuredClone(changes);
  return list.map((id) => [id, copy]);
}

interface Owner {
  readonly catalog: Catalog;
  readonly resolved: Content;
  readonly inherited: Content;
  overrides: readonly ProfileOverride[];
}

/** The override at one position of a profile. It holds nothing itself, so it is never out of date. */
export class OverrideLayer implements ProfileLayer {
  readonly #profile: Owner;
  readonly #at: number;

  constructor(profile: Owner, at: number) {
    if (!profile.overrides[at]) throw new RangeError(`The profile has no override at ${at}.`);
    this.#profile = profile;
    this.#at = at;
  }

  get settings(): Settings {
    return new Map(Object.entries(this.#own));
  }

  get #own(): ProfileOverride['settings'] {
    return this.#profile.overrides[this.#at]?.settings ?? {};
  }

  beans(): Bean[] {
    const { catalog, resolved } = this.#profile;
    return beansOf(catalog, withOverrides(catalog, resolved.settings, [{ settings: this.#own }]));
  }

  getBean(id: string): Bean | undefined {
    const { catalog, resolved } = this.#profile;
    const below = resolved.settings.get(id);
    const own = Object.hasOwn(this.#own, id) ? this.#own[id] : undefined;
    if (!below && !own && !catalog.entries.has(id)) return undefined;
    const one = new Map([[id, below ?? {}]]);
    const settings = withOverrides(catalog, one, [{ settings: { [id]: own ?? {} } }]);
    return beanOf(entryIn(catalog, id), settings.get(id));
  }

  inheritedBean(id: string): Bean {
    const { catalog, resolved } = this.#profile;
    return beanOf(entryIn(catalog, id), resolved.settings.get(id));
  }

  set(ids: string | Iterable<string>, changes: Setting): void {
    const { catalog, resolved, inherited, overrides } = this.#profile;
    const earlier = [...inherited.overrides, ...overrides.slice(0, this.#at)];
    const overridden = new Set(earlier.flatMap(({ settings }) => Object.keys(settings)));
    const all = changesTo(ids, changes).map(
      ([id, change]) => [id, this.#narrow(id, change)] as const,
    );
    const plain = all.filter(([id]) => !overridden.has(id));
    const settings = new Map(withChanges(catalog, this.settings, plain, resolved.settings));
    // The profile's own value is worth storing where it takes back an earlier override.
    for (const [id, change] of all.filter(([each]) => overridden.has(each))) {
      const setting = over(undefined, { ...settings.get(id), ...change });
      if (Object.keys(setting).length > 0) settings.set(id, setting);
      else settings.delete(id);
    }
    this.#store(settings);
  }

  reset(id: string): void {
    const settings = new Map(this.settings);
    if (settings.delete(id)) this.#store(settings);
  }

  /** A category's options merge by key, so those that are left out go on following the profile. */
  #narrow(id: string, change: Setting): Setting {
    const { options } = change;
    const below = this.inheritedBean(id);
    if (below.kind !== 'category' || !isObject(options)) return change;
    const isNeeded = ([key, value]: [string, unknown]): boolean =>
      !isSameJson(value, memberOf(below.options, key));
    const needed = Object.entries(options).filter(isNeeded);
    return { ...change, options: needed.length > 0 ? Object.fromEntries(needed) : undefined };
  }

  #store(settings: Settings): void {
    this.#profile.overrides = this.#profile.overrides.map((override, at) =>
      at === this.#at ? { ...override, settings: Object.fromEntries(settings) } : override,
    );
  }
}
