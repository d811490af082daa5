/**
 * Copying, comparing and patching the values in a draft. Plain objects and arrays are data and are
 * copied deeply. A class instance is passed by reference, unless it has `clone()`.
 */

export type Values = Record<string, unknown>;

/** Property names that lead into nested plain objects. */
export type Path = readonly string[];

export interface Change {
  readonly path: Path;
  /** `undefined` removes the property. */
  readonly value: unknown;
}

interface Cloneable {
  clone(): unknown;
  equals?: (other: unknown) => boolean;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: unknown): value is Values {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not a comparison with Object.prototype, which differs between frames.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isCloneable(value: unknown): value is Cloneable {
  return isObject(value) && !isPlainObject(value) && hasMethod(value, 'clone');
}

export function hasMethod<K extends string>(
  value: unknown,
  name: K,
): value is Record<K, (...args: unknown[]) => unknown> {
  return isObject(value) && typeof Reflect.get(value, name) === 'function';
}

export function isCopyable(value: unknown): boolean {
  return isPlainObject(value) || Array.isArray(value) || isCloneable(value);
}

/** Sets or, for `undefined`, deletes an own property, even one named `__proto__`. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(target, key);
  else if (key !== '__proto__') Reflect.set(target, key, value);
  else {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Reflect.defineProperty(target, key, property);
  }
}

/** What can be seen of an instance: its own properties and its class's getters. */
function stateOf(value: object): [string, unknown][] {
  if (value instanceof Map || value instanceof Set) return [['entries', [...value]]];
  const keys = Object.keys(value);
  let type: unknown = Object.getPrototypeOf(value);
  for (; isObject(type) && Object.getPrototypeOf(type); type = Object.getPrototypeOf(type)) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (property.get) keys.push(key);
    }
  }
  return keys.map((key) => [key, Reflect.get(value, key)]);
}

function isComparable(value: Cloneable): boolean {
  return hasMethod(value, 'equals') || stateOf(value).length > 0;
}

function deepCopy(value: unknown, always: boolean, copies: Map<unknown, unknown>): unknown {
  if (isCloneable(value)) return always || isComparable(value) ? value.clone() : value;
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const result = Array.isArray(value) ? new Array<unknown>(value.length) : {};
  copies.set(value, result);
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) Reflect.set(result, key, item);
    else setOwn(result, key, deepCopy(item, always, copies));
  }
  // Only cycles stay shared: two properties that held one object can be edited apart.
  copies.delete(value);
  return result;
}

/** A copy that a page may change freely. */
export function copy(value: unknown): unknown {
  return deepCopy(value, true, new Map());
}

/**
 * A copy to compare with later. An instance whose state cannot be seen is kept as it is, so a clone
 * of it counts as a change: better a needless Apply than a lost edit.
 */
export function snapshot(value: unknown): unknown {
  return deepCopy(value, false, new Map());
}

/** Getters can build new objects for ever, so comparing instances stops at this depth. */
const MAX_INSTANCE_DEPTH = 4;

function deepEqual(a: unknown, b: unknown, depth: number, open: Map<object, object>): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (open.get(a) === b) return true;
  let pairs: [unknown, unknown][];
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    pairs = Array.from(a, (item, index) => [item, b[index]]);
  } else if (isPlainObject(a) && isPlainObject(b)) {
    pairs = keysOf(a, b).map((key) => [valueAt(a, [key]), valueAt(b, [key])]);
  } else if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) {
    return false;
  } else if (a instanceof Date && b instanceof Date) {
    return Object.is(a.getTime(), b.getTime());
  } else if (depth > 0 || isCloneable(a)) {
    if (hasMethod(a, 'equals')) return Boolean(a.equals(b));
    if (++depth > MAX_INSTANCE_DEPTH) return true;
    pairs = [[stateOf(a), stateOf(b)]];
    if (stateOf(a).length === 0) return false;
  } else {
    return false;
  }
  open.set(a, b);
  const same = pairs.every(([left, right]) => deepEqual(left, right, depth, open));
  open.delete(a);
  return same;
}

export function equal(a: unknown, b: unknown): boolean {
  return deepEqual(a, b, 0, new Map());
}

function keysOf(a: Values, b: Values): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(
    (outer, key) => (isPlainObject(outer) && Object.hasOwn(outer, key) ? outer[key] : undefined),
    value,
  );
}

/** `target` with one change made, sharing all that the change does not touch. */
export function patch(target: unknown, { path, value }: Change): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (value === undefined && valueAt(target, path) === undefined) return target;
  const result = isPlainObject(target) ? { ...target } : {};
  setOwn(result, key, patch(valueAt(target, [key]), { path: rest, value }));
  return result;
}

/** The smallest changes that turn `before` into `after`. Arrays change as a whole. */
export function diff(before: unknown, after: unknown, path: Path, open: unknown[] = []): Change[] {
  if (equal(before, after)) return [];
  if (!isPlainObject(before) || !isPlainObject(after) || open.includes(after)) {
    return [{ path, value: after }];
  }
  return keysOf(before, after).flatMap((key) =>
    diff(valueAt(before, [key]), valueAt(after, [key]), [...path, key], [...open, after]),
  );
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, index) => path[index] === key);
}

/** The string-keyed entries as a plain object. */
export function toValues(entries: Iterable<readonly [unknown, unknown]>): Values {
  return Object.fromEntries([...entries].filter(([key]) => typeof key === 'string')) as Values;
}
