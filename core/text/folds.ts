import type { BasicDocument } from './basic-document.js';
import type { ChangeSet } from './changes.js';

/** Line `from` stays on screen; the lines after it, up to and including `to`, are hidden. */
export interface Fold {
  readonly from: number;
  readonly to: number;
}

/** A text as one pane shows it. */
export interface FoldedText {
  readonly document: BasicDocument;
  readonly folds: Folds;
}

/** The folded parts of a text, and the mapping between lines and the rows that are left. */
export class Folds {
  /** Goes up whenever lines are hidden or shown. */
  revision = 0;
  readonly #document: () => BasicDocument;
  /** In offsets, from the end of the first line to the end of the last, so that they follow edits. */
  #ranges: { from: number; to: number }[] = [];
  #all: Fold[] | undefined;
  #outermost: Fold[] | undefined;

  constructor(document: () => BasicDocument) {
    this.#document = document;
  }

  get all(): readonly Fold[] {
    const lineOf = (offset: number): number => this.#document().getLineFromOffset(offset);
    return (this.#all ??= this.#ranges.map(({ from, to }) => ({
      from: lineOf(from),
      to: lineOf(to),
    })));
  }

  get rowCount(): number {
    return this.rowOf(this.#document().lineCount - 1) + 1;
  }

  add(from: number, to: number): void {
    const document = this.#document();
    const range = { from: document.lineTextEnd(from), to: document.lineTextEnd(to) };
    if (to <= from) throw new RangeError(`A fold from line ${from} must end on a later line.`);
    this.#keep((known) => known.from !== range.from);
    this.#ranges.push(range);
    this.#ranges.sort((a, b) => a.from - b.from);
    this.#reset(true);
  }

  /** Replaces all folds. Of two that start on one line, the later counts. */
  set(folds: readonly Fold[]): void {
    const endOf = (line: number): number => this.#document().lineTextEnd(line);
    const byLine = new Map(folds.map(({ from, to }) => [from, to]));
    this.#ranges = Array.from(byLine, ([from, to]) => ({ from: endOf(from), to: endOf(to) }));
    this.#ranges.sort((a, b) => a.from - b.from);
    this.#reset(true);
  }

  /** Opens the fold that starts on `line`. Returns whether there was one. */
  open(line: number): boolean {
    const end = this.#document().lineTextEnd(line);
    return this.#keep(({ from }) => from !== end);
  }

  /** Opens the folds that hide `offset`. */
  reveal(offset: number): boolean {
    return this.#keep(({ from, to }) => offset <= from || offset > to);
  }

  /** The outermost fold that starts on or hides `line`. */
  at(line: number): Fold | undefined {
    return this.#merged.find(({ from, to }) => from <= line && line <= to);
  }

  /** A hidden line is on the row of its fold. */
  rowOf(line: number): number {
    let row = line;
    for (const { from, to } of this.#merged) if (from < line) row -= Math.min(line, to) - from;
    return row;
  }

  lineOf(row: number): number {
    let line = row;
    for (const { from, to } of this.#merged) if (from < line) line += to - from;
    return line;
  }

  /** An edit to hidden text opens its fold, so nothing changes unseen. */
  follow(set: ChangeSet | undefined): void {
    this.#keep(
      ({ from, to }) =>
        set?.changes.every((change) => {
          const splitsFirstLine = change.to === from && change.text.includes('\n');
          return (change.to <= from && !splitsFirstLine) || change.from > to;
        }) ?? false,
    );
    for (const range of this.#ranges) set?.mapRange(range);
    this.#reset(false);
  }

  get #merged(): Fold[] {
    return (this.#outermost ??= this.all.reduce<Fold[]>((merged, fold) => {
      const last = merged.at(-1);
      if (!last || fold.from > last.to) merged.push(fold);
      else merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, fold.to) };
      return merged;
    }, []));
  }

  #keep(isKept: (range: { from: number; to: number }) => boolean): boolean {
    const kept = this.#ranges.filter(isKept);
    if (kept.length === this.#ranges.length) return false;
    this.#ranges = kept;
    this.#reset(true);
    return true;
  }

  #reset(isStructural: boolean): void {
    this.#all = this.#outermost = undefined;
    if (isStructural) this.revision++;
  }
}
