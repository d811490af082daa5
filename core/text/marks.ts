/**
 * Ranges are kept in blocks of neighbours. A repaint looks only at the blocks in view, and an edit
 * maps only the ranges of the block around it: those after it just move by as much as the text.
 */
import type { ChangeSet, TextRange } from './changes.js';

export const BLOCK_SIZE = 256;

export class Block {
  readonly marks: Mark[];
  /** Bounds of all its ranges. They may be wider than they need to be. */
  first = Infinity;
  last = -Infinity;

  /** `marks` are in no block yet. */
  constructor(marks: Mark[]) {
    this.marks = marks;
    for (const mark of marks) mark.join(this);
  }

  touches(from: number, to: number): boolean {
    return this.last >= from && this.first <= to;
  }

  cover({ from, to }: TextRange): void {
    if (from < this.first) this.first = from;
    if (to > this.last) this.last = to;
  }

  shift(distance: number): void {
    this.first += distance;
    this.last += distance;
    for (const mark of this.marks) {
      mark.from += distance;
      mark.to += distance;
    }
  }
}

let count = 0;

export class Mark implements TextRange {
  from: number;
  to: number;
  readonly style: string;
  readonly isLine: boolean;
  readonly #serial = count++;
  readonly #remove: (mark: Mark) => void;
  #block: Block | undefined;

  constructor(range: TextRange, style: string, isLine: boolean, remove: (mark: Mark) => void) {
    this.from = range.from;
    this.to = range.to;
    this.style = style;
    this.isLine = isLine;
    this.#remove = remove;
  }

  static byAge(this: void, a: Mark, b: Mark): number {
    return a.#serial - b.#serial;
  }

  remove(): void {
    this.#remove(this);
  }

  place({ from, to }: TextRange): void {
    this.from = from;
    this.to = to;
    this.#block?.cover(this);
  }

  /** Out of any block, it stays where it is. Returns whether it was in one. */
  moveTo(block: Block | undefined): boolean {
    const old = this.#block;
    old?.marks.splice(old.marks.lastIndexOf(this), 1);
    block?.marks.push(this);
    this.join(block);
    return old !== undefined;
  }

  /** For a block that lists it already. */
  join(block: Block | undefined): void {
    this.#block = block;
    block?.cover(this);
  }
}

/** Moves the ranges. Returns where those with an end inside the changes were. */
export function followChanges(blocks: readonly Block[], changes: ChangeSet): Map<Mark, TextRange> {
  const [start, end] = [changes.changes[0]?.from ?? 0, changes.changes.at(-1)?.to ?? 0];
  const shift = changes.map(end + 1, 'after') - end - 1;
  const isInside = (offset: number): boolean => offset >= start && offset <= end;
  const touched = new Map<Mark, TextRange>();
  for (const block of blocks) {
    if (!block.touches(start, end)) {
      if (block.first > end) block.shift(shift);
      continue;
    }
    [block.first, block.last] = [Infinity, -Infinity];
    for (const mark of block.marks) {
      const { from, to } = mark;
      if (isInside(from) || isInside(to)) touched.set(mark, { from, to });
      if (to >= start) changes.mapRange(mark);
      block.cover(mark);
    }
  }
  return touched;
}
