/**
 * Copying, comparing and patching the values in a draft. Plain objects, arrays, dates, maps and sets are
 * data and are copied deeply. An instance of another class is passed by reference, unless it has `clone()`.
 */
import { isDate, isMap, isSet } from './built-ins.js';

export type Values = Record<string, unknown>;

/** The way into a value: names of properties of plain objects, and indexes of arrays. */
export type Path = readonly (string | number)[];

export function isIndex(step: unknown): step is number {
  return typeof step === 'number';
}

/** The path of the outermost array that `path` leads into, if it leads into one. */
export function listPathOf(path: Path): Path | undefined {
  const at = path.findIndex(isIndex);
  return at < 0 ? undefined : path.slice(0, at);
}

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
  if (isPlainObject(value) || Array.isArray(value) || isCloneable(value)) return true;
  return isDate(value) || isMap(value) || isSet(value);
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
  if (!isObject(value)) return value;
  if (isCloneable(value)) return always || isComparable(value) ? value.clone() : value;
  if (copies.has(value)) return copies.get(value);
  const result = copyObject(value, always, copies);
  // Only cycles stay shared: two properties that held one object can be edited apart.
  copies.delete(value);
  return result;
}

function copyObject(value: object, always: boolean, copies: Map<unknown, unknown>): object {
  if (Array.isArray(value)) {
    const result: unknown[] = [];
    copies.set(value, result);
    for (const item of value) result.push(deepCopy(item, always, copies));
    return result;
  }
  if (isPlainObject(value)) {
    const result = { ...value };
    copies.set(value, result);
    for (const key of Object.keys(result))
      if (isObject(result[key])) setOwn(result, key, deepCopy(result[key], always, copies));
    return result;
  }
  if (isMap(value)) {
    const result = new Map<unknown, unknown>();
    copies.set(value, result);
    // A copy of a key would find nothing.
    for (const [key, item] of value) result.set(key, deepCopy(item, always, copies));
    return result;
  }
  if (isSet(value)) {
    const result = new Set<unknown>();
    copies.set(value, result);
    for (const item of value) result.add(deepCopy(item, always, copies));
    return result;
  }
  return isDate(value) ? new Date(value.getTime()) : value;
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

/** `open` holds the pairs that are being compared further up, so that cycles end. */
function deepEqual(a: unknown, b: unknown, depth: number, open: object[]): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  for (let at = 0; at < open.length; at += 2) if (open[at] === a && open[at + 1] === b) return true;
  open.push(a, b);
  const same = sameContent(a, b, depth, open);
  open.length -= 2;
  return same;
}

function sameContent(a: object, b: object, depth: number, open: object[]): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    const differs = (item: unknown, at: number): boolean => !deepEqual(item, b[at], depth, open);
    return a.length === b.length && a.findIndex(differs) < 0;
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    return (
      Object.keys(a).every((key) => deepEqual(a[key], childOf(b, key), depth, open)) &&
      Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined)
    );
  }
  if (isDate(a) && isDate(b)) return Object.is(a.getTime(), b.getTime());
  if ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b))) {
    return a.size === b.size && deepEqual([...a], [...b], depth, open);
  }
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (depth === 0 && !isCloneable(a)) return false;
  if (hasMethod(a, 'equals')) return Boolean(a.equals(b));
  if (depth >= MAX_INSTANCE_DEPTH) return true;
  const state = stateOf(a);
  return state.length > 0 && deepEqual(state, stateOf(b), depth + 1, open);
}

export function equal(a: unknown, b: unknown): boolean {
  return deepEqual(a, b, 0, []);
}

function keysOf(a: Values, b: Values): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

function childOf(value: unknown, key: Path[number]): unknown {
  if (isIndex(key)) return Array.isArray(value) ? value[key] : undefined;
  return isPlainObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(childOf, value);
}

/**
 * `target` with one change made, sharing all that the change does not touch. A run of changes
 * passes one set of `copies`, so that each object is copied only once.
 */
export function patch(target: unknown, change: Change, copies = new Set<unknown>()): unknown {
  const { path, value } = change;
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (value === undefined && valueAt(target, path) === undefined) return target;
  const child = patch(childOf(target, key), { path: rest, value }, copies);
  if (isIndex(key)) {
    const original: unknown[] = Array.isArray(target) ? target : [];
    const items = copies.has(original) ? original : [...original];
    copies.add(items);
    setItem(items, key, child);
    return items;
  }
  const original = isPlainObject(target) ? target : {};
  const result = copies.has(original) ? original : { ...original };
  copies.add(result);
  setOwn(result, key, child);
  return result;
}

/** The other items keep their indexes, and `null` fills what would be a hole. */
function setItem(items: unknown[], index: number, item: unknown): void {
  while (items.length < index) items.push(null);
  if (item === undefined && index === items.length - 1) items.pop();
  else items[index] = item ?? null;
}

/** The smallest changes that turn `before` into `after`. Arrays change as a whole. */
export function diff(before: unknown, after: unknown, path: Path, open: unknown[] = []): Change[] {
  if (equal(before, after)) return [];
  if (!isPlainObject(before) || !isPlainObject(after) || open.includes(after)) {
    return [{ path, value: after }];
  }
  return keysOf(before, after).flatMap((key) =>
    diff(childOf(before, key), childOf(after, key), [...path, key], [...open, after]),
  );
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, index) => path[index] === key);
}

/** The string-keyed entries as a plain object. */
export function toValues(entries: Iterable<readonly [unknown, unknown]>): Values {
  return Object.fromEntries([...entries].filter(([key]) => typeof key === 'string')) as Values;
}
