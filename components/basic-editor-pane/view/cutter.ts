import type { FoldedText } from '../../../core/text/folds.js';
import type { Metrics } from './metrics.js';
import { LineCut, type Piece } from './pieces.js';
import type { Viewport } from './viewport.js';

/** The columns that gutters and padding take, beside the digits of the line numbers. */
const GUTTER_COLUMNS = 7;

export const digitsOf = (lineCount: number): number => Math.max(2, String(lineCount).length);

/** Cuts the lines in view into the pieces to draw. */
export class Cutter {
  readonly #model: FoldedText;
  readonly #viewport: Viewport;
  readonly #metrics: Pick<Metrics, 'wraps' | 'measure'>;

  constructor(model: FoldedText, viewport: Viewport, metrics: Metrics) {
    this.#model = model;
    this.#viewport = viewport;
    this.#metrics = metrics;
  }

  /** A long line's height follows from its length, so it is noted as soon as the line is looked at. */
  cut(line: number): LineCut {
    const { heights } = this.#viewport;
    const cut = new LineCut(this.#model.document, line, this.#columns);
    if (cut.isLong || !this.#metrics.wraps) heights.measured(line, cut.rows * heights.rowHeight);
    return cut;
  }

  /** The piece that holds an offset, in view or not. */
  pieceOf(offset: number): Piece {
    const { document } = this.#model;
    const cut = new LineCut(document, document.getLineFromOffset(offset), this.#columns);
    return cut.piece(cut.rowOf(offset));
  }

  /** How far down an offset is, unless its line wraps. */
  estimate(offset: number): number {
    const { heights } = this.#viewport;
    const cut = this.cut(this.#model.document.getLineFromOffset(offset));
    return heights.topOf(cut.line) + cut.rowOf(offset) * heights.rowHeight;
  }

  piecesInView(): Piece[] {
    const viewport = this.#viewport;
    const { heights, overscan } = viewport;
    const cuts = viewport.lines.map((line) => this.cut(line));
    if (!cuts.some(({ isLong }) => isLong)) return cuts.map((cut) => cut.piece(0));
    const { top, height } = viewport.shown;
    const pieces: Piece[] = [];
    for (const cut of viewport.lines.map((line) => this.cut(line))) {
      const first = Math.floor((top - heights.topOf(cut.line)) / heights.rowHeight) - overscan;
      const last = first + Math.ceil(height / heights.rowHeight) + 2 * overscan;
      // What is drawn has no gaps, so nothing is kept beyond a line that is cut short.
      if (cut.isLong && first > 0) pieces.length = 0;
      pieces.push(...(cut.isLong ? cut.pieces(first, last) : [cut.piece(0)]));
      if (cut.isLong && last < cut.rows - 1) break;
    }
    return pieces;
  }

  /** How many characters make a row of a long line. */
  readonly #columns = (): number => {
    const all = Math.floor(this.#viewport.width / this.#metrics.measure());
    return Math.max(20, all - digitsOf(this.#model.document.lineCount) - GUTTER_COLUMNS);
  };
}
