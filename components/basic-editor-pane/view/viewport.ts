/**
 * What part of the text is in view. That is kept as an offset and a distance from its line, so the
 * view stays on the same text when lines above it are added, folded or found to wrap. The browser's
 * scroll position is derived from it, and scaled where the text is higher than an element can be.
 */
import type { ChangeSet } from '../../../core/text/changes.js';
import type { FoldedText } from '../../../core/text/folds.js';
import { windowOf } from '../../internal/realm.js';
import { LineHeights } from './line-heights.js';
import { ScreenBox } from '../../internal/popups/screen-box.js';

/** Below every browser's limit, and below where single-precision pixels lose whole numbers. */
const MAX_HEIGHT = 15_000_000;

export interface Band {
  readonly top: number;
  readonly height: number;
}

export class Viewport {
  readonly scroller = document.createElement('div');
  readonly sizer = document.createElement('div');
  readonly heights: LineHeights;
  height = 0;
  width = 0;
  /** How many rows are drawn beyond each edge. */
  overscan = 1;
  /** Whether the pane takes its height from the text. */
  grows = false;
  /** The least height of the content. */
  floor = 0;
  readonly #model: FoldedText;
  #anchor = { offset: 0, line: 0, distance: 0 };
  #scrollTop = 0;
  /** The part of a tall scroller that is in the window, or else nearest to it. */
  #inWindow: Band | undefined;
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
      line,
      distance: clamped - this.heights.topOf(line),
    };
  }

  /** Whether it has grown higher than the window, so that the page scrolls some of it out of sight. */
  get isTall(): boolean {
    return this.grows && this.height > windowOf(this.scroller).innerHeight;
  }

  /** The part of the text that can be seen, from the top of the text. */
  get shown(): Band {
    const band = this.#inWindow ?? { top: 0, height: this.height };
    return { top: this.top + band.top, height: band.height };
  }

  /** The line that the view is kept on. */
  get anchorLine(): number {
    return this.#model.document.getLineFromOffset(this.#anchor.offset);
  }

  /** The first line in view, and how many of its rows are above the view. */
  get position(): { line: number; rows: number } {
    const { heights, top } = this;
    const line = heights.lineAt(top);
    return { line, rows: (top - heights.topOf(line)) / heights.rowHeight };
  }

  set position({ line, rows }: { line: number; rows: number }) {
    const offset = this.#model.document.getLineStartOffset(line);
    this.#anchor = { offset, line, distance: rows * this.heights.rowHeight };
  }

  /** Where the view is on screen. It is measured each time. */
  get screen(): ScreenBox {
    return new ScreenBox(this.scroller);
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
    const { heights } = this;
    const { top, height } = this.shown;
    const { folds } = this.#model;
    const first = Math.max(0, folds.rowOf(heights.lineAt(top)) - this.overscan);
    const last = Math.min(
      folds.rowCount - 1,
      folds.rowOf(heights.lineAt(top + height)) + this.overscan,
    );
    return Array.from({ length: last - first + 1 }, (_, index) => folds.lineOf(first + index));
  }

  /** With `keepsLine`, the view stays on its line number, whatever becomes of the text there. */
  follow(changes: ChangeSet | undefined, keepsLine: boolean): void {
    const { document } = this.#model;
    const [change, another] = changes?.changes ?? [];
    const added = document.lineCount - this.#lineCount;
    this.#lineCount = document.lineCount;
    if (!change || (another && added !== 0)) this.heights.clear();
    else if (added !== 0) this.heights.shift(document.getLineFromOffset(change.from), added);
    const { offset, line, distance } = this.#anchor;
    const around = changes?.changes.find(({ from, to }) => from < offset && offset <= to);
    const wasMissing = line >= document.lineCount - added;
    const isMissing = around !== undefined && line >= document.lineCount;
    if (keepsLine || isMissing || (changes && wasMissing)) {
      // The number outlasts a moment with fewer lines, as between a removal and an insertion.
      const start = document.getLineStartOffset(Math.min(line, document.lineCount - 1));
      this.#anchor = { offset: start, line, distance };
    } else if (changes) {
      // Inside replaced text there is nothing to follow, and the line number is the best guess.
      const from = changes.map(offset, 'before');
      const to = from + (around?.text.length ?? 0);
      const guess = document.getLineStartOffset(Math.min(line, document.getLineFromOffset(to)));
      const kept = Math.max(from, guess);
      this.#anchor = { offset: kept, line: document.getLineFromOffset(kept), distance };
    } else this.#anchor = { offset: 0, line: 0, distance: 0 };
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
      const { length, lineCount } = this.#model.document;
      if (isAtEnd) this.#anchor = { offset: length, line: lineCount - 1, distance: Infinity };
    }
    this.#scrollTop = scrollTop;
    this.#inWindow = this.isTall ? this.#measureWindow() : undefined;
  }

  /** Gives the content the height of the text. A pane that grows with it has then to be read again. */
  resize(): void {
    this.sizer.style.height = `${Math.min(Math.max(this.heights.total, this.floor), MAX_HEIGHT)}px`;
  }

  /** Sets the scrollbar. Returns how far from their own place lines have to be drawn to be in view. */
  write(): number {
    const { top, scroller } = this;
    if (this.height > 0) this.top = top;
    this.resize();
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

  #measureWindow(): Band {
    const { screen } = this;
    const height = Math.min(this.height, windowOf(this.scroller).innerHeight / screen.scaleY);
    const { y } = screen.toOwn({ x: 0, y: 0 });
    return { top: Math.max(0, Math.min(y, this.height - height)), height };
  }

  get #range(): number {
    return Math.max(0, this.heights.total - this.height);
  }

  get #scale(): number {
    return Math.max(1, this.#range / (MAX_HEIGHT - this.height));
  }
}
