import { windowOf } from '../../internal/realm.js';
import type { Point } from '../../internal/popups/popover.js';
import type { Viewport } from './viewport.js';

/** Scrolls whatever is around a focused pane, the window included, so that the caret can be seen. */
export class PageScroll {
  readonly #viewport: Viewport;
  readonly #caret: () => Point | undefined;
  #observer: IntersectionObserver | undefined;

  constructor(viewport: Viewport, caret: () => Point | undefined) {
    this.#viewport = viewport;
    this.#caret = caret;
  }

  /** The next frame tells for free whether any of the pane is cut off, so a key measures nothing. */
  request(): void {
    const { scroller } = this.#viewport;
    if (this.#observer || !this.#hasFocus) return;
    this.#observer = new (windowOf(scroller).IntersectionObserver)((entries) => {
      this.cancel();
      if (entries.some(({ intersectionRatio }) => intersectionRatio < 1)) this.#scroll();
    });
    this.#observer.observe(scroller);
  }

  /** At once, for a row of a tall pane that cannot be drawn before the window shows it. */
  showRow(top: number, toCenter: boolean): void {
    if (this.#hasFocus) this.#show(0, top - this.#viewport.top, toCenter);
  }

  scrollBy(distance: number): void {
    const { shown, heights, height, top } = this.#viewport;
    const edge = shown.top - top + (distance > 0 ? shown.height - heights.rowHeight : 0);
    const y = Math.max(0, Math.min(edge + distance, height - heights.rowHeight));
    if (distance !== 0) this.#show(0, y, false);
  }

  cancel(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  get #hasFocus(): boolean {
    return (this.#viewport.scroller.getRootNode() as ShadowRoot).activeElement !== null;
  }

  #scroll(): void {
    const caret = this.#hasFocus ? this.#caret() : undefined;
    if (!caret) return;
    const { screen, heights, width, height } = this.#viewport;
    const { x, y } = screen.toOwn(caret);
    if (x >= 0 && x <= width && y >= 0 && y <= height)
      this.#show(x, y - heights.rowHeight / 2, false);
  }

  /** Only the browser knows of every clip, frame and scroll padding, so it is given a mark to show. */
  #show(x: number, y: number, toCenter: boolean): void {
    const { scroller, heights } = this.#viewport;
    const mark = Object.assign(document.createElement('div'), { className: 'scroll-mark' });
    mark.style.left = `${x}px`;
    mark.style.top = `${scroller.offsetTop + y}px`;
    // The bars above the text may stick to the top of the window.
    mark.style.scrollMarginTop = `${scroller.offsetTop + 4}px`;
    mark.style.height = `${heights.rowHeight}px`;
    scroller.after(mark);
    mark.scrollIntoView({
      block: toCenter ? 'center' : 'nearest',
      inline: 'nearest',
      behavior: 'instant',
    });
    mark.remove();
  }
}
