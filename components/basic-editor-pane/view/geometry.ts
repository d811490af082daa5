import { snapToGrapheme, type Direction } from '../../../core/text/boundaries.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { FoldedText } from '../../../core/text/folds.js';
import { offsetNear, rowAround } from './hit-test.js';
import type { Metrics } from './metrics.js';
import { LONG_LINE, pieceAt, type Piece } from './pieces.js';
import type { Point } from './popover.js';
import type { RowEndCaret } from './row-end-caret.js';
import { fromPointer } from './screen-box.js';
import type { Surface } from './surface.js';
import type { Viewport } from './viewport.js';

/** What is drawn, and the means to bring it up to date before it is measured. */
export interface GeometryHost {
  readonly surface: Surface;
  readonly viewport: Viewport;
  readonly metrics: Pick<Metrics, 'wraps'>;
  readonly rowEnd: Pick<RowEndCaret, 'isAt'>;
  readonly pieces: readonly Piece[];
  readonly isShown: boolean;
  isStale: boolean;
  draw(): void;
  reveal(offset: number): void;
}

/**
 * Answers where text is on screen, and what text is at a place. Only columns come from the DOM.
 * Points are in the window's pixels; distances down or into the text are in the pane's own.
 */
export class Geometry {
  readonly #view: GeometryHost;
  readonly #model: FoldedText;

  constructor(view: GeometryHost, model: FoldedText) {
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
    const down = Math.max(
      viewport.top,
      Math.min(this.downOf({ x, y }), viewport.top + viewport.height - 1),
    );
    if (down >= viewport.heights.total && !folds.at(document.lineCount - 1)) return document.length;
    return this.#offsetNear(x, down);
  }

  /** Where an offset is on screen, if it is drawn. */
  pointAt(offset: number): Point | undefined {
    const view = this.#view;
    view.draw();
    const isRowEnd = view.rowEnd.isAt(offset);
    if (!view.isShown || !pieceAt(view.pieces, isRowEnd ? offset - 1 : offset)) return undefined;
    return isRowEnd ? view.surface.pointBefore(offset) : view.surface.pointAt(offset);
  }

  /** The row that a caret at `offset` is on. It is the whole line unless that wraps or is cut. */
  rowAt(offset: number): TextRange {
    const view = this.#view;
    const { document } = this.#model;
    const line = document.getLineFromOffset(offset);
    const whole = { from: document.getLineStartOffset(line), to: document.lineTextEnd(line) };
    if (!view.metrics.wraps && whole.to - whole.from <= LONG_LINE) return whole;
    view.reveal(offset);
    view.draw();
    const inside = view.rowEnd.isAt(offset) ? snapToGrapheme(document, offset - 1) : offset;
    const piece = view.isShown ? pieceAt(view.pieces, inside) : undefined;
    return piece ? rowAround(view.surface, document, piece, inside, this.rowOnScreen) : whole;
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
    view.reveal(offset);
    const point = this.pointAt(offset);
    const line = document.getLineFromOffset(offset);
    const rows = isPage ? Math.max(1, Math.floor(viewport.height / heights.rowHeight) - 1) : 1;
    const distance = direction * rows * heights.rowHeight;
    const { scaleX } = viewport.screen;
    const x =
      kept ??
      (point ? (point.x - this.#textLeft) / scaleX : offset - document.getLineStartOffset(line));
    const down = (point ? this.downOf(point) : heights.topOf(line)) + distance;
    if (down < 0 || down >= heights.total) return { offset: down < 0 ? 0 : document.length, x };
    const target = heights.lineAt(down);
    if (!point) {
      // With nothing to measure, as in a hidden pane, columns are characters.
      const column = Math.min(
        document.getLineStartOffset(target) + Math.round(x),
        document.lineTextEnd(target),
      );
      return { offset: snapToGrapheme(document, column), x };
    }
    const within = down - heights.topOf(target);
    if (isPage) {
      viewport.top += distance;
      view.isStale = true;
      view.draw();
    }
    return {
      offset: this.#offsetNear(x * scaleX + this.#textLeft, heights.topOf(target) + within),
      x,
    };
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
