/** Plain objects merge across layers by key. Any other value replaces what is below it. */
import { isPlainObject, setOwn, valueAt, type Values } from '../namespace/values.js';

/** `values` is outermost first. The result shares what it can with them. */
export function mergeLayers(values: readonly unknown[]): unknown {
  return values.reduce(mergeTwo, undefined);
}

function mergeTwo(below: unknown, above: unknown): unknown {
  if (above === undefined) return below;
  if (!isPlainObject(below) || !isPlainObject(above)) return above;
  const merged: Values = { ...below };
  for (const [key, value] of Object.entries(above))
    setOwn(merged, key, mergeTwo(valueAt(below, [key]), value));
  return merged;
}

/** Those of `sources`, outermost first, whose values are not replaced by a later one's. */
export function unreplaced<Source>(
  sources: readonly Source[],
  valueOf: (source: Source) => unknown,
): Source[] {
  const kept: Source[] = [];
  for (const source of sources.toReversed()) {
    const value = valueOf(source);
    if (value === undefined) continue;
    if (!isPlainObject(value)) return kept.length > 0 ? kept : [source];
    kept.unshift(source);
  }
  return kept;
}
