/**
 * What is drawn is a list of pieces. A piece is a whole line or, for a line too long for the browser
 * to lay out on each key, one row of it: such a line is cut into rows that fit the pane, and only
 * the rows in view are drawn.
 */
import type { BasicDocument } from '../../../core/text/basic-document.js';
import { snapToGrapheme } from '../../../core/text/boundaries.js';
import type { TextRange } from '../../../core/text/changes.js';

export const LONG_LINE = 10_000;

export interface Piece extends TextRange {
  readonly line: number;
  /** Which row of a long line it is. */
  readonly row?: number;
  readonly isLast: boolean;
}

/** One line, and how it is cut into pieces. */
export class LineCut implements TextRange {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly isLong: boolean;
  readonly rows: number;
  readonly #document: BasicDocument;
  readonly #columns: number;

  constructor(document: BasicDocument, line: number, columns: () => number) {
    this.#document = document;
    this.line = line;
    this.from = document.getLineStartOffset(line);
    this.to = document.lineTextEnd(line);
    this.isLong = this.to - this.from > LONG_LINE;
    this.#columns = this.isLong ? columns() : 0;
    this.rows = this.isLong ? Math.ceil((this.to - this.from) / this.#columns) : 1;
  }

  piece(row: number): Piece {
    const { line, from, to } = this;
    if (!this.isLong) return { line, from, to, isLast: true };
    return {
      line,
      row,
      from: this.#startOf(row),
      to: this.#startOf(row + 1),
      isLast: row === this.rows - 1,
    };
  }

  /** The pieces from `first` to `last`, as far as there are any. */
  pieces(first: number, last: number): Piece[] {
    const [start, end] = [Math.max(0, first), Math.min(this.rows - 1, last)];
    return Array.from({ length: Math.max(0, end - start + 1) }, (_, index) =>
      this.piece(start + index),
    );
  }

  rowOf(offset: number): number {
    const row = this.isLong ? Math.floor((offset - this.from) / this.#columns) : 0;
    return Math.min(this.rows - 1, this.#startOf(row + 1) <= offset ? row + 1 : row);
  }

  #startOf(row: number): number {
    if (row >= this.rows) return this.to;
    return Math.max(this.from, snapToGrapheme(this.#document, this.from + row * this.#columns));
  }
}

/** The piece that shows the caret at `offset`. At a cut, that is the later one. */
export function pieceAt<T extends Piece>(pieces: readonly T[], offset: number): T | undefined {
  return pieces.find(
    ({ from, to, isLast }) => from <= offset && (offset < to || (isLast && offset === to)),
  );
}
