/** A setting holds only what differs from the defaults. These functions go between the two forms. */
import { quote } from '../files/file-error.js';
import { isList, isObject, isSameJson, memberOf } from '../files/json-values.js';
import { SEVERITIES, type Bean, type Setting } from './analyzer.js';
import { entryIn, type Catalog, type Entry } from './catalog.js';

export type Settings = ReadonlyMap<string, Setting>;

const KEYS = ['enabled', 'severity', 'threshold', 'options', 'properties'] as const;

function mergeObjects(base: unknown, over: unknown): unknown {
  if (!isObject(base) || !isObject(over)) return over === undefined ? base : over;
  const keys = Object.keys({ ...base, ...over });
  return Object.fromEntries(
    keys.map((key) => [key, mergeObjects(memberOf(base, key), memberOf(over, key))]),
  );
}

/** Objects merge by key, and an outermost list by position, as ESLint's options do. */
export function mergeOptions(base: unknown, over: unknown): unknown {
  if (!isList(base) || !isList(over)) return mergeObjects(base, over);
  const length = Math.max(base.length, over.length);
  return Array.from({ length }, (_, at) => mergeObjects(base[at], over[at]));
}

export function isEnabled({ kind, definition }: Entry, setting: Setting | undefined): boolean {
  return setting?.enabled ?? definition.enabled ?? kind !== 'unknown';
}

export function beanOf(entry: Entry, setting: Setting = {}): Bean {
  const { id, kind, label, definition } = entry;
  return {
    id,
    kind,
    label,
    enabled: isEnabled(entry, setting),
    severity: setting.severity ?? definition.severity ?? (kind === 'rule' ? 'warning' : undefined),
    threshold: setting.threshold === undefined ? definition.threshold : setting.threshold,
    options: mergeOptions(definition.options, setting.options),
    properties: setting.properties,
  };
}

/** The beans of all that is in the catalog, then of the settings that it does not know. */
export function beansOf(catalog: Catalog, settings: Settings): Bean[] {
  const ids = new Set([...catalog.entries.keys(), ...settings.keys()]);
  return Array.from(ids, (id) => beanOf(entryIn(catalog, id), settings.get(id)));
}

/** Which values two settings give differently. */
export function differences(entry: Entry, a?: Setting, b?: Setting): (keyof Setting)[] {
  if (a === b) return [];
  const [one, other] = [beanOf(entry, a), beanOf(entry, b)];
  return KEYS.filter((key) => !isSameJson(one[key], other[key]));
}

/** `base` with each value that `setting` has in place of its own. */
export function over(base: Setting | undefined, setting: Setting | undefined): Setting {
  const given = Object.entries(setting ?? {}).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** `setting` with `changes`, less the changed values that are the inherited ones or defaults again. */
export function changed(
  entry: Entry,
  setting: Setting | undefined,
  changes: Setting,
  inherited?: Setting,
): Setting {
  const result: Record<string, unknown> = {};
  const [wanted, below] = [beanOf(entry, changes), beanOf(entry, inherited)];
  for (const key of KEYS) {
    // The defaults of what no analyzer knows are not known either.
    const isKnown = entry.kind !== 'unknown' || inherited?.[key] !== undefined;
    const isGiven = isKnown && isSameJson(wanted[key], below[key]);
    const value = key in changes ? (isGiven ? undefined : changes[key]) : setting?.[key];
    if (value !== undefined) result[key] = value;
  }
  return result;
}

/** What is wrong with a value that is to be a setting, and in which member. */
export function faultOf(setting: unknown): { key?: string; cause: string } | undefined {
  if (!isObject(setting)) return { cause: `must be an object, not ${quote(setting)}` };
  const fits: Record<string, [boolean, string]> = {
    enabled: [typeof setting.enabled === 'boolean', 'true or false'],
    severity: [SEVERITIES.some((name) => name === setting.severity), SEVERITIES.join(', ')],
    threshold: [setting.threshold === null || Number.isFinite(setting.threshold), 'a number'],
    options: [true, ''],
    properties: [isObject(setting.properties), 'an object'],
  };
  for (const [key, value] of Object.entries(setting)) {
    if (!Object.hasOwn(fits, key)) return { key, cause: `has an unknown member ${quote(key)}` };
    const [isFit, expected] = fits[key] ?? [];
    if (!isFit && value !== undefined)
      return { key, cause: `has ${quote(value)} for "${key}". Expected: ${expected}` };
  }
  return undefined;
}

export function checkSetting(id: string, setting: unknown): void {
  const fault = faultOf(setting);
  if (fault) throw new TypeError(`The setting of "${id}" ${fault.cause}.`);
}
