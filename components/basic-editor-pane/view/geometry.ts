import type { VisualRow } from '../../../core/text/bidi.js';
import { snapToGrapheme, type Direction } from '../../../core/text/boundaries.js';
import type { TextRange } from '../../../core/text/changes.js';
import { columnAt, offsetAtColumn } from '../../../core/text/columns.js';
import type { FoldedText } from '../../../core/text/folds.js';
import { offsetNear, rowAround } from './hit-test.js';
import type { Metrics } from './metrics.js';
import { isMixed, orderOf, pointOfStop } from './mixed-directions.js';
import { LONG_LINE, pieceAt, type Piece } from './pieces.js';
import type { Point } from '../../internal/popups/popover.js';
import type { RowEndCaret } from './row-end-caret.js';
import { fromPointer } from '../../internal/popups/screen-box.js';
import type { Surface } from './surface.js';
import type { Viewport } from './viewport.js';

/** The padding at the left of a line. */
const INSET = 6;

type Model = FoldedText & { readonly caret: number };

/** What is drawn, and the means to bring it up to date before it is measured. */
export interface GeometryHost {
  readonly surface: Surface;
  readonly viewport: Viewport;
  readonly metrics: Pick<Metrics, 'wraps' | 'tabSize' | 'measure'>;
  readonly rowEnd: Pick<RowEndCaret, 'isAt'>;
  readonly pieces: readonly Piece[];
  readonly isShown: boolean;
  draw(): void;
  reveal(offset: number): void;
  scrollBy(distance: number): void;
}

/**
 * Answers where text is on screen, and what text is at a place. Only columns come from the DOM.
 * Points are in the window's pixels; distances down or into the text are in the pane's own.
 */
export class Geometry {
  readonly #view: GeometryHost;
  readonly #model: Model;

  constructor(view: GeometryHost, model: Model) {
    this.#view = view;
    this.#model = model;
  }

  /** How high a row is in the window's pixels. */
  get rowOnScreen(): number {
    const { heights, screen } = this.#view.viewport;
    return heights.rowHeight * screen.scaleY;
  }

  /** The offset under a point. A point beyond the view gives the nearest one in it. */
  offsetAt(clientX: number, clientY: number): number {
    const { viewport } = this.#view;
    const { x, y } = fromPointer(viewport.scroller, { x: clientX, y: clientY });
    const { document, folds } = this.#model;
    this.#view.draw();
    const { top, height } = viewport.shown;
    const down = Math.max(top, Math.min(this.downOf({ x, y }), top + height - 1));
    if (down >= viewport.heights.total && !folds.at(document.lineCount - 1)) return document.length;
    return this.#offsetNear(x, down);
  }

  /** Where an offset is on screen, if it is drawn. */
  pointAt(offset: number): Point | undefined {
    const view = this.#view;
    view.draw();
    const piece = this.#drawnPieceAt(offset);
    if (!piece) return undefined;
    const { document } = this.#model;
    if (isMixed(document, piece)) {
      const row = orderOf(view.surface, document, piece, this.#rowIn(piece, offset));
      const stop = row.stops.indexOf(offset);
      if (stop >= 0) return pointOfStop(view.surface, row, stop);
    }
    return view.rowEnd.isAt(offset)
      ? view.surface.pointBefore(offset)
      : view.surface.pointAt(offset);
  }

  /** The row that a caret at `offset` is on. It is the whole line unless that wraps or is cut. */
  rowAt(offset: number): TextRange {
    const line = this.#lineAround(offset);
    if (!this.#view.metrics.wraps && line.to - line.from <= LONG_LINE) return line;
    this.#bringIntoView(offset);
    const piece = this.#drawnPieceAt(offset);
    return piece ? this.#rowIn(piece, offset) : line;
  }

  /** The order of that row, if its line has right-to-left text. */
  mixedRowAt(offset: number): VisualRow | undefined {
    const { document } = this.#model;
    const line = this.#lineAround(offset);
    const piece = line.to - line.from <= LONG_LINE ? line : this.rowAt(offset);
    if (piece.to - piece.from > LONG_LINE || !isMixed(document, piece)) return undefined;
    this.#bringIntoView(offset);
    const surface = this.#drawnPieceAt(offset) && this.#view.surface;
    return orderOf(surface, document, piece, this.rowAt(offset));
  }

  /** The line and the column under a point, which may be beyond the end of the line. */
  cellAt(clientX: number, clientY: number): { line: number; column: number } {
    const { document } = this.#model;
    const { viewport, metrics } = this.#view;
    const offset = this.offsetAt(clientX, clientY);
    const line = document.getLineFromOffset(offset);
    const end = offset === document.lineTextEnd(line) ? this.pointAt(offset) : undefined;
    const { x } = fromPointer(viewport.scroller, { x: clientX, y: clientY });
    const beyond = end ? Math.max(0, x - end.x) / viewport.screen.scaleX / metrics.measure() : 0;
    return { line, column: columnAt(document, offset, metrics.tabSize) + Math.round(beyond) };
  }

  /** How far down the whole text a point on screen is. */
  downOf(point: Point): number {
    const { screen, top } = this.#view.viewport;
    return screen.toOwn(point).y + top;
  }

  /** Where a row or a page up or down leads. `x` is from the left of the text; `kept` is an earlier one. */
  moveVertically(
    offset: number,
    direction: Direction,
    isPage: boolean,
    kept?: number,
  ): { offset: number; x: number } {
    const view = this.#view;
    const { viewport } = view;
    const { heights } = viewport;
    const { document } = this.#model;
    const { metrics } = view;
    this.#bringIntoView(offset);
    const point = this.pointAt(offset);
    const line = document.getLineFromOffset(offset);
    const rows = isPage
      ? Math.max(1, Math.floor(viewport.shown.height / heights.rowHeight) - 1)
      : 1;
    const distance = direction * rows * heights.rowHeight;
    const x =
      kept ??
      (point
        ? (point.x - this.#textLeft) / viewport.screen.scaleX
        : INSET + columnAt(document, offset, metrics.tabSize) * metrics.measure());
    // A line that is not drawn has no rows to go by.
    const edge = direction > 0 ? heights.bottomOf(line) - heights.rowHeight : heights.topOf(line);
    const down = (point ? this.downOf(point) : edge) + distance;
    if (down < 0 || down >= heights.total) return { offset: down < 0 ? 0 : document.length, x };
    const target = heights.lineAt(down);
    const within = down - heights.topOf(target);
    if (isPage && point && offset === this.#model.caret) {
      view.scrollBy(distance);
      view.draw();
    }
    if (!view.isShown || !view.pieces.some((piece) => piece.line === target)) {
      const column = (x - INSET) / metrics.measure();
      return { offset: offsetAtColumn(document, target, column, metrics.tabSize), x };
    }
    const left = x * viewport.screen.scaleX + this.#textLeft;
    return { offset: this.#offsetNear(left, heights.topOf(target) + within), x };
  }

  /** Only for the main caret. Drawing the place of each of a thousand would take seconds. */
  #bringIntoView(offset: number): void {
    if (offset === this.#model.caret) this.#view.reveal(offset);
    this.#view.draw();
  }

  #lineAround(offset: number): TextRange {
    const { document } = this.#model;
    const line = document.getLineFromOffset(offset);
    return { from: document.getLineStartOffset(line), to: document.lineTextEnd(line) };
  }

  #drawnPieceAt(offset: number): Piece | undefined {
    const { isShown, pieces, rowEnd } = this.#view;
    return isShown ? pieceAt(pieces, rowEnd.isAt(offset) ? offset - 1 : offset) : undefined;
  }

  #rowIn(piece: Piece, offset: number): TextRange {
    const { metrics, rowEnd, surface } = this.#view;
    const { document } = this.#model;
    if (!metrics.wraps) return piece;
    const inside = rowEnd.isAt(offset) ? snapToGrapheme(document, offset - 1) : offset;
    return rowAround(surface, document, piece, inside, this.rowOnScreen);
  }

  get #textLeft(): number {
    return this.#view.surface.element.getBoundingClientRect().left;
  }

  #offsetNear(x: number, down: number): number {
    const { viewport, surface, pieces } = this.#view;
    const { heights } = viewport;
    const { document } = this.#model;
    const line = heights.lineAt(down);
    const row = Math.floor((down - heights.topOf(line)) / heights.rowHeight);
    const isAtOrBefore = (piece: Piece): boolean => piece.line === line && (piece.row ?? 0) <= row;
    const piece = pieces.findLast(isAtOrBefore);
    if (!piece) return document.getLineStartOffset(line);
    const { screen } = viewport;
    const { y } = screen.toScreen({ x: 0, y: down - viewport.top });
    return offsetNear(surface, document, piece, { x, y }, heights.rowHeight * screen.scaleY);
  }
}
