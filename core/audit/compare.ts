import type { Setting } from './analyzer.js';
import type { Profile } from './profile.js';
import { beanOf, differences } from './settings.js';

export interface ProfileDifference {
  readonly id: string;
  readonly label: string;
  readonly key: keyof Setting;
  readonly left: unknown;
  readonly right: unknown;
}

/** Each value in effect that differs between two profiles, by id. */
export function compareProfiles(left: Profile, right: Profile): ProfileDifference[] {
  const ids = [
    ...new Set([...left.resolved.settings.keys(), ...right.resolved.settings.keys()]),
  ].sort();
  return ids.flatMap((id) => {
    const entry = left.entryOf(id);
    const [a, b] = [left.resolved.settings.get(id), right.resolved.settings.get(id)];
    return differences(entry, a, b).map((key) => ({
      id,
      key,
      label: entry.label,
      left: beanOf(entry, a)[key],
      right: beanOf(entry, b)[key],
    }));
  });
}
