import type { Folds } from '../../../core/text/folds.js';

/**
 * Where each line is, from the top of the text. A line counts as one row high until it has been
 * drawn and found to wrap, so nothing has to be measured in advance.
 */
export class LineHeights {
  rowHeight = 20;
  readonly #folds: Folds;
  /** The lines that are known to wrap, in order, with their height beyond one row. */
  #tall: { line: number; extra: number }[] = [];

  constructor(folds: Folds) {
    this.#folds = folds;
  }

  get total(): number {
    return this.#tall.reduce(
      (sum, { extra }) => sum + extra,
      this.#folds.rowCount * this.rowHeight,
    );
  }

  clear(): void {
    this.#tall = [];
  }

  topOf(line: number): number {
    const row = this.#folds.rowOf(line);
    const shown = this.#folds.lineOf(row);
    let top = row * this.rowHeight;
    for (const tall of this.#tall) {
      if (tall.line >= shown) break;
      top += tall.extra;
    }
    return top;
  }

  bottomOf(line: number): number {
    const extra = this.#tall.find((tall) => tall.line === line)?.extra ?? 0;
    return this.topOf(line) + this.rowHeight + extra;
  }

  lineAt(y: number): number {
    let extras = 0;
    for (const { line, extra } of this.#tall) {
      const top = this.#folds.rowOf(line) * this.rowHeight + extras;
      if (y < top) break;
      if (y < top + this.rowHeight + extra) return line;
      extras += extra;
    }
    const row = Math.floor((y - extras) / this.rowHeight);
    return this.#folds.lineOf(Math.max(0, Math.min(row, this.#folds.rowCount - 1)));
  }

  /** A measured height as whole rows, where it is off only by the rounding that `zoom` brings. */
  snap(height: number): number {
    const whole = Math.max(1, Math.round(height / this.rowHeight)) * this.rowHeight;
    return height === 0 || Math.abs(height - whole) <= 1 ? whole : height;
  }

  /** Returns whether that is news. */
  measured(line: number, height: number): boolean {
    const extra = Math.max(0, height - this.rowHeight);
    const index = this.#tall.findLastIndex((tall) => tall.line < line) + 1;
    const known = this.#tall[index]?.line === line ? this.#tall[index] : undefined;
    if (extra === (known?.extra ?? 0)) return false;
    this.#tall.splice(index, known ? 1 : 0, ...(extra > 0 ? [{ line, extra }] : []));
    return true;
  }

  /** `count` lines have been added after `line`, or removed if it is negative. */
  shift(line: number, count: number): void {
    this.#tall = this.#tall.filter((tall) => tall.line <= line || tall.line + count > line);
    for (const tall of this.#tall) if (tall.line > line) tall.line += count;
  }
}
