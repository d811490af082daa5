/** What of an answer may be stored as JSON, and whether that is all of it. */
import { isHolder } from '../namespace/lineage.js';
import { equal, toValues } from '../namespace/values.js';
import type { Answer } from './snapshot.js';

/** Whether a value, at a key and the properties below it, must not be stored. */
export type IsSecret = (key: readonly string[], value: unknown) => boolean;

/** A value or a part of one, with its key and the properties that lead to it. */
export interface Piece {
  readonly key: readonly string[];
  readonly value?: unknown;
}

/** The pieces of a value that have no members. */
export function leavesOf({ key, value }: Piece, open: unknown[] = []): Piece[] {
  if (!isHolder(value)) return value === undefined ? [] : [{ key, value }];
  if (open.includes(value)) return [];
  return Object.entries(value).flatMap(([name, member]: [string, unknown]) =>
    leavesOf({ key: [...key, name], value: member }, [...open, value]),
  );
}

/** Rows move, so this names a piece by its key with any index. */
export function patternOf(key: readonly unknown[]): string {
  return JSON.stringify(key.map((part) => (/^\d+$/.test(String(part)) ? 0 : part)));
}

function isJson(value: unknown): boolean {
  return value === null || Number.isFinite(value) || /string|boolean/.test(typeof value);
}

/** A copy without secrets and without what JSON cannot hold, and the pieces that it lacks. */
function strip(whole: Piece, isSecret: IsSecret): { kept: unknown; lost: Piece[] } {
  const lost: Piece[] = [];
  const keep = (key: readonly string[], value: unknown, open: unknown[]): unknown => {
    if (value === undefined) return undefined;
    const canHold = isHolder(value) ? !open.includes(value) : isJson(value);
    if (!canHold || (value !== '' && isSecret(key, value))) return void lost.push({ key, value });
    if (!isHolder(value)) return value;
    const members = Object.entries(value).map(
      ([name, member]) => [name, keep([...key, name], member, [...open, value])] as const,
    );
    const kept = members.filter(([, member]) => member !== undefined);
    if (!Array.isArray(value)) return toValues(kept);
    // Without one of its items, an array would have the others in the wrong places.
    if (kept.length < value.length) return void lost.push({ key, value });
    return kept.map(([, item]) => item);
  };
  return { kept: keep(whole.key, whole.value, []), lost };
}

/** `stored` is absent if nothing of the answer is left. */
export function storable(
  { value, over, ...address }: Answer,
  isSecret: IsSecret,
): { stored?: Answer; isWhole: boolean } {
  if (value === undefined) return { stored: address, isWhole: true };
  const after = strip({ key: address.key, value }, isSecret);
  if (after.kept === undefined) return { isWhole: false };
  const before = strip({ key: address.key, value: over }, isSecret);
  // What an edit of an array has left as it was comes back from the array under the edit.
  const isUnchanged = (piece: Piece, at: number): boolean => equal(piece, before.lost[at]);
  const isWhole =
    after.lost.every(isUnchanged) && (over === undefined || before.kept !== undefined);
  const stored = { ...address, value: after.kept, ...(before.kept ? { over: before.kept } : {}) };
  return { stored, isWhole };
}
