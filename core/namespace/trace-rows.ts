/**
 * Tells which row is which in two versions of a list. Equal rows pair up first, then rows that have
 * members in common, and last a row with the one whose place it has taken.
 */
import { equal, isObject, isPlainObject } from './values.js';

type List = readonly unknown[];

/** For each item of a list, its index in an earlier version, or `undefined` if the item is new. */
export type Sources = readonly (number | undefined)[];

const PRINT_DEPTH = 4;
/** A member that more rows than this have in common does not tell them apart. */
const MAX_SHARERS = 16;

/** Equal values have the same print, and different ones seldom do. */
function printOf(value: unknown, depth = PRINT_DEPTH): string {
  if (!isObject(value)) return String(value);
  return depth === 0 ? '' : `{${membersOf(value, depth).sort().join()}}`;
}

function membersOf(row: unknown, depth = PRINT_DEPTH): string[] {
  if (Array.isArray(row)) return row.map((item) => printOf(item, depth - 1));
  if (!isPlainObject(row)) return [];
  return Object.entries(row).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}:${printOf(value, depth - 1)}`,
  );
}

function indexBy(
  indexes: Iterable<number>,
  keysOf: (index: number) => Iterable<string>,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const index of indexes) {
    for (const key of keysOf(index)) {
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(index);
    }
  }
  return groups;
}

class Tracer {
  readonly sources: (number | undefined)[];
  readonly #items: List;
  readonly #original: List;
  readonly #isTaken: boolean[];

  constructor(items: List, original: List) {
    this.#items = items;
    this.#original = original;
    this.sources = Array.from(items, () => undefined);
    this.#isTaken = Array.from(original, () => false);
  }

  /** Pairs the two if both are still free. */
  pair(at: number, source: number | undefined): boolean {
    if (source === undefined || this.#isTaken[source] !== false) return false;
    if (this.sources[at] !== undefined) return false;
    this.sources[at] = source;
    this.#isTaken[source] = true;
    return true;
  }

  pairIfEqual(at: number, source: number | undefined): boolean {
    if (source === undefined || this.#isTaken[source] !== false) return false;
    return equal(this.#items[at], this.#original[source]) && this.pair(at, source);
  }

  pairEnds(): void {
    const [count, originalCount] = [this.#items.length, this.#original.length];
    let start = 0;
    while (start < count && this.pairIfEqual(start, start)) start++;
    let back = 1;
    while (back <= count - start && this.pairIfEqual(count - back, originalCount - back)) back++;
  }

  pairEquals(): void {
    const open = this.#open;
    if (open.length === 0) return;
    // Reversed, so that the first of several equal rows is the cheapest to take out.
    const groups = indexBy(this.#free.reverse(), (index) => [printOf(this.#original[index])]);
    for (const at of open) {
      if (this.pairIfEqual(at, this.#placeOf(at))) continue;
      const group = groups.get(printOf(this.#items[at])) ?? [];
      while (this.#isTaken[group.at(-1) ?? -1]) group.pop();
      group.findLast((source) => this.pairIfEqual(at, source));
    }
  }

  /** The rows that have most in common go first, so that a new row cannot take an edited one's source. */
  pairAlike(): void {
    const open = this.#open;
    if (open.length === 0) return;
    const members = new Map(this.#free.map((at) => [at, new Set(membersOf(this.#original[at]))]));
    const sharers = indexBy(members.keys(), (index) => members.get(index) ?? []);
    const pairs = open.flatMap((at) => {
      const own = membersOf(this.#items[at]);
      const groups = own.map((member) => sharers.get(member) ?? []);
      const telling = groups.filter((group) => group.length <= MAX_SHARERS);
      const place = this.#placeOf(at) ?? at;
      return Array.from(new Set(telling.flat()), (source) => {
        const shared = own.filter((member) => members.get(source)?.has(member)).length;
        return { at, source, score: shared + (source === place ? 0.5 : 0) };
      });
    });
    for (const { at, source } of pairs.sort((a, b) => b.score - a.score)) this.pair(at, source);
  }

  pairInPlace(): void {
    for (const at of this.#open) this.pair(at, this.#placeOf(at));
    if (this.#items.length === this.#original.length)
      for (const at of this.#open) this.pair(at, at);
  }

  /** The index that follows the source of the item before. */
  #placeOf(at: number): number | undefined {
    const previous = at === 0 ? -1 : this.sources[at - 1];
    return previous === undefined ? undefined : previous + 1;
  }

  get #open(): number[] {
    return [...this.sources.keys()].filter((at) => this.sources[at] === undefined);
  }

  get #free(): number[] {
    return [...this.#isTaken.keys()].filter((index) => !this.#isTaken[index]);
  }
}

/**
 * For each of `items`, its index in `original`: that of an equal row, or of the row that it was made from.
 * `likely` is for a caller that has a better clue than the items' places. Only equal rows overrule the clue.
 */
export function traceRows(items: List, original: List, likely?: Sources): (number | undefined)[] {
  const tracer = new Tracer(items, original);
  if (likely) likely.forEach((source, at) => tracer.pairIfEqual(at, source));
  else tracer.pairEnds();
  tracer.pairEquals();
  if (likely) likely.forEach((source, at) => tracer.pair(at, source));
  else {
    tracer.pairAlike();
    tracer.pairInPlace();
  }
  return tracer.sources;
}
