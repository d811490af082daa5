/**
 * Ranges are kept in blocks of neighbours, and count from their block's origin. An edit moves the
 * blocks after it as wholes, so only the ranges of the block around it are looked at.
 */
import type { ChangeSet, TextRange } from './changes.js';

export const BLOCK_SIZE = 256;

export class Block {
  readonly marks: Mark[] = [];
  origin = 0;
  /** Bounds of all its ranges, from the origin. They may be wider than they need to be. */
  first = Infinity;
  last = -Infinity;

  touches(from: number, to: number): boolean {
    return this.origin + this.last >= from && this.origin + this.first <= to;
  }
}

let count = 0;

export class Mark implements TextRange {
  declare readonly from: number;
  declare readonly to: number;
  readonly style: string;
  readonly isLine: boolean;
  readonly #serial = count++;
  readonly #remove: (mark: Mark) => void;
  #block: Block | undefined;
  #from = 0;
  #to = 0;

  /** Own members, so that a handle can be spread or turned into JSON like a plain range. */
  static readonly #ends: Record<'from' | 'to', PropertyDescriptor> = {
    from: {
      enumerable: true,
      get(this: Mark) {
        return this.#from + (this.#block?.origin ?? 0);
      },
    },
    to: {
      enumerable: true,
      get(this: Mark) {
        return this.#to + (this.#block?.origin ?? 0);
      },
    },
  };

  constructor(range: TextRange, style: string, isLine: boolean, remove: (mark: Mark) => void) {
    Object.defineProperty(this, 'from', Mark.#ends.from);
    Object.defineProperty(this, 'to', Mark.#ends.to);
    this.style = style;
    this.isLine = isLine;
    this.#remove = remove;
    this.place(range);
  }

  static byAge(this: void, a: Mark, b: Mark): number {
    return a.#serial - b.#serial;
  }

  remove(): void {
    this.#remove(this);
  }

  place({ from, to }: TextRange): void {
    const block = this.#block;
    this.#from = from - (block?.origin ?? 0);
    this.#to = to - (block?.origin ?? 0);
    if (!block) return;
    block.first = Math.min(block.first, this.#from);
    block.last = Math.max(block.last, this.#to);
  }

  /** Out of any block, it stays where it is. Returns whether it was in one. */
  moveTo(block: Block | undefined): boolean {
    const old = this.#block;
    const range = { from: this.from, to: this.to };
    old?.marks.splice(old.marks.lastIndexOf(this), 1);
    block?.marks.push(this);
    this.#block = block;
    this.place(range);
    return old !== undefined;
  }
}

/** Moves the ranges. Returns where those with an end inside the changes were. */
export function followChanges(blocks: readonly Block[], changes: ChangeSet): Map<Mark, TextRange> {
  const [start, end] = [changes.changes[0]?.from ?? 0, changes.changes.at(-1)?.to ?? 0];
  const shift = changes.map(end + 1, 'after') - end - 1;
  const touched = new Map<Mark, TextRange>();
  for (const block of blocks) {
    if (!block.touches(start, end)) {
      if (block.origin + block.first > end) block.origin += shift;
      continue;
    }
    [block.first, block.last] = [Infinity, -Infinity];
    for (const mark of block.marks) {
      const range = { from: mark.from, to: mark.to };
      const isInside = (offset: number): boolean => offset >= start && offset <= end;
      if (isInside(range.from) || isInside(range.to)) touched.set(mark, { ...range });
      if (range.to >= start) changes.mapRange(range);
      mark.place(range);
    }
  }
  return touched;
}
