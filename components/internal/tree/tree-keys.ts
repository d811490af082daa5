import type { TreeRow } from './tree-rows.js';

export type TreeCommand<T> =
  { readonly go: TreeRow<T> | undefined } | { readonly toggle: readonly TreeRow<T>[] };

/** What a key does in the WAI-ARIA tree pattern. Left and right are as in left-to-right text. */
export function commandFor<T>(
  key: string,
  rows: readonly TreeRow<T>[],
  row: TreeRow<T>,
  pageSize: number,
): TreeCommand<T> | undefined {
  const by = (steps: number): TreeCommand<T> => ({
    go: rows[Math.max(0, Math.min(rows.length - 1, row.index + steps))],
  });
  const next = rows[row.index + 1];
  switch (key) {
    case 'ArrowDown':
      return by(1);
    case 'ArrowUp':
      return by(-1);
    case 'PageDown':
      return by(pageSize);
    case 'PageUp':
      return by(-pageSize);
    case 'End':
      return by(Infinity);
    case 'Home':
      return by(-Infinity);
    case 'Enter':
    case ' ':
      return by(0);
    case 'ArrowRight':
      if (row.expanded === false) return { toggle: [row] };
      return { go: next?.parent === row ? next : undefined };
    case 'ArrowLeft':
      return row.expanded ? { toggle: [row] } : { go: row.parent };
    case '*':
      return { toggle: rows.filter((r) => r.parent === row.parent && r.expanded === false) };
    default:
      return undefined;
  }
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
