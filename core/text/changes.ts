export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** Replaces a range with `text`. */
export interface TextChange extends TextRange {
  readonly text: string;
}

/**
 * Where an offset goes when text arrives at it: `before` or `after` the new text. `edge` is
 * `before`, except that it follows text which replaces what ended there.
 */
export type Side = 'before' | 'after' | 'edge';

/** Changes made at once: in order, not overlapping, and all in offsets of the text before them. */
export class ChangeSet {
  readonly changes: readonly TextChange[];
  /** How far the changes before each one have moved it. */
  readonly #shifts: number[] = [0];

  constructor(changes: readonly TextChange[]) {
    this.changes = changes;
    let shift = 0;
    for (const { from, to, text } of changes) this.#shifts.push((shift += text.length - to + from));
  }

  /** An offset inside deleted text goes to where the deletion began. */
  map(offset: number, side: Side): number {
    let [low, high] = [0, this.changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.changes[middle]?.from ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const change = this.changes[low - 1];
    if (!change) return offset;
    const follows = side === 'after' || (side === 'edge' && change.from < offset);
    if (offset > change.to || (offset === change.to && follows))
      return offset + (this.#shifts[low] ?? 0);
    return change.from + (this.#shifts[low - 1] ?? 0);
  }

  /** A range does not grow by what is inserted at its ends. */
  mapRange(range: { from: number; to: number }): void {
    range.to = this.map(range.to, 'before');
    range.from = Math.min(range.to, this.map(range.from, 'after'));
  }

  /** The changes that undo these. `read` gives the text before them. */
  invert(read: (from: number, to: number) => string): ChangeSet {
    return new ChangeSet(
      this.changes.map(({ from, to, text }, index) => {
        const start = from + (this.#shifts[index] ?? 0);
        return { from: start, to: start + text.length, text: read(from, to) };
      }),
    );
  }
}
