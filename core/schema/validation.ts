/**
 * Whether a value fits. The library writes to schemas and throws on broken ones, so it is given a clean
 * copy of each node. A copy is made once, and what it refers to only when a check gets there.
 */
import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { isList, isObject } from '../files/json-values.js';
import { withFormats } from './formats.js';
import { innerKeywords, ownKeywords } from './keywords.js';
import { LIMITS } from './limits.js';
import type { SchemaNode } from './node.js';

const copies = /* @__PURE__ */ new WeakMap<SchemaNode, Schema>();
let stepsLeft: number | undefined;

/** Counts a step of the running check, and ends one that has taken too many. */
export function step(): void {
  if (stepsLeft !== undefined && --stepsLeft < 0) throw new RangeError('The check is too long.');
}

/** Runs a check within the limits. It gives `undefined` for one that cannot be finished. */
export function bounded<T>(check: () => T): T | undefined {
  if (stepsLeft !== undefined) return check();
  stepsLeft = LIMITS.steps;
  try {
    return check();
  } catch (error) {
    // The library cannot write the path of a key that has half of a surrogate pair.
    if (error instanceof RangeError || error instanceof URIError) return undefined;
    throw error;
  } finally {
    stepsLeft = undefined;
  }
}

function copyOf(node: SchemaNode): Schema | false {
  if (node.isNever) return false;
  let copy = copies.get(node);
  if (copy) return copy;
  copy = { ...ownKeywords(node), ...innerKeywords(node, copyOf) };
  const { conjuncts } = node;
  if (conjuncts.length > 0) {
    const get = (): (Schema | false)[] => {
      step();
      return conjuncts.map(copyOf);
    };
    Object.defineProperty(copy, 'allOf', { get });
  }
  copies.set(node, copy);
  return copy;
}

/** A copy as JSON would hold it, which is all that the library takes. */
export function asJson(value: unknown, depth = 0): unknown {
  if (depth > LIMITS.depth) throw new RangeError('The value is too deep.');
  if (isList(value)) return Array.from(value, (item) => asJson(item, depth + 1) ?? null);
  if (value instanceof Date) return value.toJSON();
  if (isObject(value)) {
    const entries = Object.entries(value).map(([key, each]) => [key, asJson(each, depth + 1)]);
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  }
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value;
}

const run = (schema: Schema | false, json: unknown, stopsEarly: boolean): OutputUnit[] =>
  withFormats(() => validate(json, schema, '2019-09', {}, stopsEarly).errors);

export const errorsIn = (node: SchemaNode, json: unknown): OutputUnit[] =>
  run(copyOf(node), json, false);

/** The keywords of `node` that `json` breaks, among those that need no other schema. */
export const brokenKeywords = (node: SchemaNode, json: unknown): Set<string> =>
  new Set(run(ownKeywords(node), json, false).map(({ keyword }) => keyword));

export const accepts = (node: SchemaNode, json: unknown): boolean =>
  run(copyOf(node), json, true).length === 0;

/** Whether any value, JSON or not, fits all of `nodes`. */
export function fits(nodes: readonly SchemaNode[], value: unknown): boolean {
  const verdict = bounded(() => {
    const json = asJson(value);
    return json !== undefined && nodes.every((node) => accepts(node, json));
  });
  return verdict ?? false;
}
