import { windowOf } from '../../internal/realm.js';
import type { Point } from './popover.js';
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

  cancel(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  get #hasFocus(): boolean {
    return (this.#viewport.scroller.getRootNode() as ShadowRoot).activeElement !== null;
  }

  /** Only the browser knows of every clip, frame and scroll padding, so it is given a mark to show. */
  #scroll(): void {
    const caret = this.#hasFocus ? this.#caret() : undefined;
    if (!caret) return;
    const { scroller, screen, heights, width, height } = this.#viewport;
    const { x, y } = screen.toOwn(caret);
    if (x < 0 || x > width || y < 0 || y > height) return;
    const mark = Object.assign(document.createElement('div'), { className: 'scroll-mark' });
    mark.style.left = `${x}px`;
    mark.style.top = `${scroller.offsetTop + y - heights.rowHeight / 2}px`;
    mark.style.height = `${heights.rowHeight}px`;
    scroller.after(mark);
    mark.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    mark.remove();
  }
}
