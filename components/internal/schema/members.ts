/** The members of an object. Those that are not set show the fallback's, and are never copied from it. */
import { memberOf } from '../../../core/files/json-values.js';
import { mergeLayers } from '../../../core/layers/merge.js';
import { isPlainObject, setOwn, type Values } from '../../../core/namespace/values.js';
import type { Part } from '../../../core/schema/setting.js';
import { put, putBlank, type Field } from './field.js';

/** The fallback's members. `null` in place of the object hides them. */
export function fallbackMembersOf({ value, fallback }: Field): Values {
  return value !== null && isPlainObject(fallback) ? fallback : {};
}

export function fallbackOfMember(field: Field, name: string, part: Part): unknown {
  return mergeLayers([part.default, memberOf(fallbackMembersOf(field), name)]);
}

/** Reports the object with some members changed, or taken out where they are `undefined`. */
export function putMembers(
  field: Field,
  changes: readonly (readonly [string, unknown])[],
  isUnfinished?: boolean,
): void {
  const next: Values = isPlainObject(field.value) ? { ...field.value } : {};
  for (const [name, member] of changes) setOwn(next, name, member);
  if (Object.keys(next).length === 0) putBlank(field, next);
  else put(field, next, isUnfinished);
}
