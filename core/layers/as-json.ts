import { hasMethod, isObject, toValues, type Values } from '../namespace/values.js';

/** `open` holds the objects that lead to `value`. */
function convert(given: unknown, open: readonly unknown[]): unknown {
  const value = hasMethod(given, 'toJSON') ? given.toJSON() : given;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (!isObject(value)) return value;
  if (open.includes(value)) return undefined;
  const inner = [...open, value];
  if (Array.isArray(value)) return Array.from(value, (item) => convert(item, inner) ?? null);
  const entries = Object.entries(value).map(([key, item]) => [key, convert(item, inner)] as const);
  return toValues(entries.filter(([, item]) => item !== undefined));
}

/** What JSON can say of a host's data. Unlike `JSON.stringify`, it takes cycles and big integers. */
export function asJson(values: Values): Values {
  return convert(values, []) as Values;
}
