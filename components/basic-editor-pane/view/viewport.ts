/**
 * What part of the text is in view. That is kept as an offset and a distance from its line, so the
 * view stays on the same text when lines above it are added, folded or found to wrap. The browser's
 * scroll position is derived from it, and scaled where the text is higher than an element can be.
 */
import type { ChangeSet } from '../../../core/text/changes.js';
import type { FoldedText } from '../../../core/text/folds.js';
import { LineHeights } from './line-heights.js';

/** Below every browser's limit, and below where single-precision pixels lose whole numbers. */
const MAX_HEIGHT = 15_000_000;

export class Viewport {
  readonly scroller = document.createElement('div');
  readonly sizer = document.createElement('div');
  readonly heights: LineHeights;
  height = 0;
  width = 0;
  /** How many rows are drawn beyond each edge. */
  overscan = 1;
  readonly #model: FoldedText;
  #anchor = { offset: 0, distance: 0 };
  #scrollTop = 0;
  #lineCount = 1;

  constructor(model: FoldedText) {
    this.#model = model;
    this.heights = new LineHeights(model.folds);
  }

  /** How far down the text the view starts. */
  get top(): number {
    const top = this.heights.topOf(this.anchorLine) + this.#anchor.distance;
    return Math.max(0, Math.min(top, this.#range));
  }

  set top(top: number) {
    const clamped = Math.max(0, Math.min(top, this.#range));
    const line = this.heights.lineAt(clamped);
    this.#anchor = {
      offset: this.#model.document.getLineStartOffset(line),
      distance: clamped - this.heights.topOf(line),
    };
  }

  /** The line that the view is kept on. */
  get anchorLine(): number {
    return this.#model.document.getLineFromOffset(this.#anchor.offset);
  }

  /** Whether the scroll position is other than `write` left it. */
  get isScrolled(): boolean {
    return this.scroller.scrollTop !== this.#scrollTop;
  }

  get isResized(): boolean {
    return this.scroller.clientHeight !== this.height || this.scroller.clientWidth !== this.width;
  }

  /** The lines to draw. */
  get lines(): number[] {
    const { heights, top } = this;
    const { folds } = this.#model;
    const first = Math.max(0, folds.rowOf(heights.lineAt(top)) - this.overscan);
    const last = Math.min(
      folds.rowCount - 1,
      folds.rowOf(heights.lineAt(top + this.height)) + this.overscan,
    );
    return Array.from({ length: last - first + 1 }, (_, index) => folds.lineOf(first + index));
  }

  follow(changes: ChangeSet | undefined): void {
    const { document } = this.#model;
    const [change, another] = changes?.changes ?? [];
    const added = document.lineCount - this.#lineCount;
    this.#lineCount = document.lineCount;
    if (!change || (another && added !== 0)) this.heights.clear();
    else if (added !== 0) this.heights.shift(document.getLineFromOffset(change.from), added);
    this.#anchor = changes
      ? { ...this.#anchor, offset: changes.map(this.#anchor.offset, 'before') }
      : { offset: 0, distance: 0 };
  }

  /** Takes in the user's scrolling. */
  read(): void {
    const { scrollTop, clientHeight, clientWidth, scrollHeight } = this.scroller;
    // A pane that has been hidden or moved has lost its scroll position, but not its place.
    const wasShown = this.height > 0;
    this.height = clientHeight;
    this.width = clientWidth;
    if (wasShown && clientHeight > 0 && scrollTop !== this.#scrollTop) {
      const isAtEnd = scrollTop > 0 && scrollTop >= scrollHeight - clientHeight - 1;
      this.top = scrollTop * this.#scale;
      // The last lines may yet turn out to wrap, and the end must stay in view then.
      if (isAtEnd) this.#anchor = { offset: this.#model.document.length, distance: Infinity };
    }
    this.#scrollTop = scrollTop;
  }

  /** Sets the scrollbar. Returns how far from their own place lines have to be drawn to be in view. */
  write(): number {
    const { top, scroller } = this;
    if (this.height > 0) this.top = top;
    this.sizer.style.height = `${Math.min(this.heights.total, MAX_HEIGHT)}px`;
    if (Math.abs(top / this.#scale - this.#scrollTop) >= 1) {
      scroller.scrollTop = top / this.#scale;
      this.#scrollTop = scroller.scrollTop;
    }
    return this.#scale > 1 ? this.#scrollTop - top : 0;
  }

  /** Scrolls a row at `y` into view, by as little as it takes or to the middle. */
  reveal(y: number, toCenter: boolean): void {
    const { top, height } = this;
    const bottom = y + this.heights.rowHeight;
    if (y >= top && bottom <= top + height) return;
    this.top = toCenter ? (y + bottom - height) / 2 : y < top ? y : bottom - height;
  }

  get #range(): number {
    return Math.max(0, this.heights.total - this.height);
  }

  get #scale(): number {
    return Math.max(1, this.#range / (MAX_HEIGHT - this.height));
  }
}
