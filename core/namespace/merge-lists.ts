/**
 * A page has turned the list `over` into `value`. Since then another page, or the host, has turned
 * the same list into `under`. The merge makes the page's own changes to `under`.
 */
import { diff, equal, isPlainObject, patch, type Values } from './values.js';

type List = readonly unknown[];

function likeness(a: Values, b: Values): number {
  return Object.keys(a).filter((key) => equal(a[key], b[key])).length;
}

/** For each of `items`, its index in `original`: that of an equal item, or of the row it was made from. */
function trace(items: List, original: List): (number | undefined)[] {
  const free = new Set(original.keys());
  const sources: (number | undefined)[] = items.map(() => undefined);
  const match = (find: (item: unknown, at: number) => number | undefined): void => {
    items.forEach((item, at) => {
      sources[at] ??= find(item, at);
      free.delete(sources[at] ?? -1);
    });
  };
  match((item, at) => (free.has(at) && equal(item, original[at]) ? at : undefined));
  match((item) => [...free].find((index) => equal(item, original[index])));
  match((item, at) => {
    if (!isPlainObject(item)) return undefined;
    let best: number | undefined;
    let most = 0;
    for (const index of free) {
      const row = original[index];
      if (!isPlainObject(row)) continue;
      const score = likeness(row, item) + (index === at ? 0.5 : 0);
      if (score > most) [best, most] = [index, score];
    }
    return best;
  });
  return sources;
}

export function mergeLists(over: List, value: List, under: List): unknown[] {
  const edited = trace(value, over);
  const present = trace(under, over);
  const editsOf = new Map(edited.map((source, at) => [source, value[at]]));
  const withEdits = (row: unknown, source: number): unknown =>
    diff(over[source], editsOf.get(source), []).reduce((result, each) => patch(result, each), row);

  if (under.length === over.length && present.every((source, at) => source === at)) {
    // The rows are the same ones, so the page's order of them holds too.
    return edited.map((source, at) =>
      source === undefined ? value[at] : withEdits(under[source], source),
    );
  }
  const kept = present.flatMap((source, at) => {
    if (source === undefined) return [under[at]];
    return editsOf.has(source) ? [withEdits(under[at], source)] : [];
  });
  const added = value.filter(
    (item, at) => edited[at] === undefined && !under.some((other) => equal(item, other)),
  );
  return [...kept, ...added];
}
