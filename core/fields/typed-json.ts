/** Remembers which values of a draft the user has typed as JSON. No field or code has vouched for their type. */
import type { Draft } from '../namespace/draft.js';
import type { Place } from '../namespace/place.js';
import { equal, startsWith, valueAt, type Change } from '../namespace/values.js';

const typed = new WeakMap<Draft, Map<unknown, Change[]>>();

export function noteTypedJson(draft: Draft, key: unknown, change: Change): void {
  const byKey = typed.get(draft) ?? new Map<unknown, Change[]>();
  const others = (byKey.get(key) ?? []).filter(({ path }) => !startsWith(path, change.path));
  typed.set(draft, byKey.set(key, [...others, change]));
}

export function savedAt({ entry, path }: Place): unknown {
  return entry.readCommitted(path, 'whole');
}

/** Whether `value`, or a part of it, was typed at `place`, and has yet to be saved. */
export function isTypedJson(place: Place, value: unknown): boolean {
  const { author, entry, path } = place;
  const agrees = (change: Change): boolean =>
    (startsWith(path, change.path) || startsWith(change.path, path)) &&
    equal(
      valueAt(change.value, path.slice(change.path.length)),
      valueAt(value, change.path.slice(path.length)),
    );
  const changes = typed.get(author.draft)?.get(entry.key) ?? [];
  return changes.some(agrees) && !equal(value, savedAt(place));
}
