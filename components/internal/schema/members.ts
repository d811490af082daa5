/** The members of an object. Those that are not set show the fallback's, and are never copied from it. */
import { memberOf } from '../../../core/files/json-values.js';
import { equal, isPlainObject, setOwn, type Values } from '../../../core/namespace/values.js';
import { overDefault } from '../../../core/schema/defaults.js';
import type { Part } from '../../../core/schema/setting.js';
import { put, putBlank, type Field } from './field.js';

/** The fallback's members. `null` in place of the object hides them. */
export function fallbackMembersOf({ value, fallback }: Field): Values {
  return value !== null && isPlainObject(fallback) ? fallback : {};
}

export function fallbackOfMember(field: Field, name: string, part: Part): unknown {
  return overDefault(part, memberOf(fallbackMembersOf(field), name));
}

/** What a new object in a row starts from. Nothing is merged into a row, so its defaults are written. */
function seedOf({ part, fallback, isKept, isInKept }: Field): Values {
  const seed = (isKept || isInKept) && !isPlainObject(fallback) ? part.seed() : undefined;
  return isPlainObject(seed) ? seed : {};
}

/** Reports the object with one member changed, or taken out if it is `undefined`. */
export function putMember(
  field: Field,
  name: string,
  member: unknown,
  isUnfinished?: boolean,
): void {
  const next = isPlainObject(field.value) ? { ...field.value } : seedOf(field);
  setOwn(next, name, member);
  const isBare =
    Object.keys(next).length === 0 || (member === undefined && equal(next, seedOf(field)));
  if (isBare) putBlank(field, next);
  else put(field, next, isUnfinished);
}

/** Reports the object with some members under other names, in the same positions. */
export function renameMembers(
  field: Field,
  byOldName: ReadonlyMap<string, readonly [name: string, member: unknown]>,
  isUnfinished?: boolean,
): void {
  const entries = Object.entries(isPlainObject(field.value) ? field.value : {});
  const renamed = entries.map((entry) => byOldName.get(entry[0]) ?? entry);
  put(field, Object.fromEntries(renamed), isUnfinished);
}
