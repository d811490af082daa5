/**
 * Finds the checks that a profile demands and that cannot be made. A check is demanded if it could fail
 * an audit: a rule at the severity `error`, or a metric with a threshold.
 */
import type { ProfileType, Setting } from './analyzer.js';
import { entryIn, type Catalog, type Entry } from './catalog.js';
import { beanOf, type Settings } from './settings.js';

/** Demanded checks that share a cause. */
export interface Unmet {
  /** The id of their analyzer. It is empty if none knows them. */
  readonly analyzer: string;
  readonly rules: readonly string[];
  /** Names the rules, the cause and the way out. */
  readonly message: string;
}

/** Why options do not fit a schema, if they do not. */
export type OptionsCheck = (schema: object, options: unknown) => string | undefined;

const UNKNOWN =
  'No analyzer here has them. Check the spelling, or run them where their plugin or analyzer is loaded.';
const OPT_OUT = 'To pass without them, turn them off in the profile, or make the rules warnings.';

function isDemanded(type: ProfileType, entry: Entry, setting: Setting | undefined): boolean {
  const { enabled, severity, threshold } = beanOf(entry, setting);
  const isUnknown = entry.kind === 'unknown';
  // Where its analyzer is loaded, what the profile leaves unsaid is on, and a metric has a threshold.
  const isOn = isUnknown ? setting?.enabled !== false : enabled;
  if (!isOn || entry.kind === 'category') return false;
  if (type === 'audit') return severity === 'error';
  return typeof threshold === 'number' || (isUnknown && enabled && threshold !== null);
}

export function demandedIn(type: ProfileType, catalog: Catalog, settings: Settings): Entry[] {
  const ids = new Set([...catalog.entries.keys(), ...settings.keys()]);
  return Array.from(ids, (id) => entryIn(catalog, id)).filter((entry) =>
    isDemanded(type, entry, settings.get(entry.id)),
  );
}

/** Whether the kit must check the options that a profile gives to `entry`. */
export const needsOptionsCheck = ({ definition, analyzer }: Entry, setting?: Setting): boolean =>
  setting?.options !== undefined && definition.schema !== undefined && !analyzer?.checksOptions;

/** Why a demanded check cannot be made as the profile asks. A rule also depends on its categories' options. */
export function causeOf(
  entry: Entry,
  catalog: Catalog,
  settings: Settings,
  check: OptionsCheck | undefined,
): string | undefined {
  const { id, kind, definition, analyzer } = entry;
  if (kind === 'unknown' || !analyzer) return UNKNOWN;
  if (definition.unavailable) return definition.unavailable;
  const setting = settings.get(id);
  const { options } = beanOf(entry, setting);
  const fault = needsOptionsCheck(entry, setting) && check?.(definition.schema ?? {}, options);
  if (fault) return `Correct the options of "${id}". ${fault}`;
  if (id === analyzer.id) return undefined;
  return causeOf(entryIn(catalog, definition.category ?? analyzer.id), catalog, settings, check);
}

/** Groups `entries` by analyzer and cause, and leaves out those without a cause. */
export function unmetAmong(
  entries: readonly Entry[],
  causeFor: (entry: Entry) => string | undefined,
): Unmet[] {
  const groups = new Map<string, { analyzer: string; cause: string; rules: string[] }>();
  for (const entry of entries) {
    const cause = causeFor(entry);
    if (!cause) continue;
    const analyzer = entry.analyzer?.id ?? '';
    const key = `${analyzer}\n${cause}`;
    const group = groups.get(key) ?? { analyzer, cause, rules: [] };
    group.rules.push(entry.id);
    groups.set(key, group);
  }
  return Array.from(groups.values(), ({ analyzer, cause, rules }) => ({
    analyzer,
    rules,
    message: `These must pass, and could not be checked: ${rules.join(', ')}. ${cause} ${OPT_OUT}`,
  }));
}
