import { snapToGrapheme, type Direction } from '../../../core/text/boundaries.js';
import type { FoldedText } from '../../../core/text/folds.js';
import { offsetNear } from './hit-test.js';
import { pieceAt, type Piece } from './pieces.js';
import type { Point } from './popover.js';
import type { Surface } from './surface.js';
import type { Viewport } from './viewport.js';

/** What is drawn, and the means to bring it up to date before it is measured. */
export interface GeometryHost {
  readonly surface: Surface;
  readonly viewport: Viewport;
  readonly pieces: readonly Piece[];
  readonly isShown: boolean;
  isStale: boolean;
  draw(): void;
  reveal(offset: number): void;
}

/** Answers where text is on screen, and what text is at a place. Only columns come from the DOM. */
export class Geometry {
  readonly #view: GeometryHost;
  readonly #model: FoldedText;

  constructor(view: GeometryHost, model: FoldedText) {
    this.#view = view;
    this.#model = model;
  }

  /** The offset under a point. A point beyond the view gives the nearest one in it. */
  offsetAt(x: number, y: number): number {
    const { viewport } = this.#view;
    const { document, folds } = this.#model;
    this.#view.draw();
    const down = Math.max(
      viewport.top,
      Math.min(y - this.#origin, viewport.top + viewport.height - 1),
    );
    if (down >= viewport.heights.total && !folds.at(document.lineCount - 1)) return document.length;
    return this.#offsetNear(x, down);
  }

  /** Where an offset is on screen, if it is drawn. */
  pointAt(offset: number): Point | undefined {
    const view = this.#view;
    view.draw();
    return view.isShown && pieceAt(view.pieces, offset) ? view.surface.pointAt(offset) : undefined;
  }

  /** How far down the whole text a point on screen is. */
  downOf({ y }: Point): number {
    return y - this.#origin;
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
    const x =
      kept ?? (point ? point.x - this.#textLeft : offset - document.getLineStartOffset(line));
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
    return { offset: this.#offsetNear(x + this.#textLeft, heights.topOf(target) + within), x };
  }

  /** Where on screen the top of the whole text would be. */
  get #origin(): number {
    const { viewport } = this.#view;
    return viewport.scroller.getBoundingClientRect().top - viewport.top;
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
    return offsetNear(surface, document, piece, { x, y: down + this.#origin }, heights.rowHeight);
  }
}
