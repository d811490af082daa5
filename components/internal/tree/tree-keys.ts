import type { TreeRow } from './tree-rows.js';

export type TreeCommand<T> =
  { readonly go: TreeRow<T> | undefined } | { readonly toggle: TreeRow<T> };

/** What a key does in the WAI-ARIA tree pattern. Left and right are as in left-to-right text. */
export function commandFor<T>(
  key: string,
  rows: readonly TreeRow<T>[],
  row: TreeRow<T>,
  pageSize: number,
): TreeCommand<T> | undefined {
  const steps = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: pageSize,
    PageUp: -pageSize,
    End: rows.length,
    Home: -rows.length,
    Enter: 0,
    ' ': 0,
  }[key];
  const next = rows[row.index + 1];
  if (steps !== undefined)
    return { go: rows[Math.max(0, Math.min(rows.length - 1, row.index + steps))] };
  if (key === 'ArrowLeft') return row.expanded ? { toggle: row } : { go: row.parent };
  if (key === 'ArrowRight')
    return row.expanded === false
      ? { toggle: row }
      : { go: next?.parent === row ? next : undefined };
  return undefined;
}

const PAUSE_MS = 700;

/** Finds rows by the letters typed in quick succession. */
export class TypeAhead {
  #text = '';
  #time = -Infinity;

  /** Whether a space belongs to the word being typed. */
  isTyping({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.#time < PAUSE_MS;
  }

  find<T>(
    event: KeyboardEvent,
    rows: readonly TreeRow<T>[],
    from: number,
    textOf: (item: T) => string,
  ): TreeRow<T> | undefined {
    const letter = event.key.toLowerCase();
    // The same letter again steps through the rows that start with it.
    const continues = this.isTyping(event) && this.#text !== letter;
    this.#text = continues ? this.#text + letter : letter;
    this.#time = event.timeStamp;
    const start = continues ? from : from + 1;
    return [...rows.slice(start), ...rows.slice(0, start)].find(({ item }) =>
      textOf(item).toLowerCase().startsWith(this.#text),
    );
  }
}
