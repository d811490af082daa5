import { windowOf } from '../../internal/realm.js';

export interface LayoutListener {
  resized(): void;
  /** The same settings now give other glyphs, as when a web font has arrived. */
  fontChanged(): void;
  /** The drawn text has another height, which may be the view's own doing. */
  textResized(height: number): void;
}

/**
 * Hears of layout that changes under the view. Fonts are watched through a hidden sample of text,
 * since no event tells of one that was loaded first and added to the document later.
 */
export class LayoutWatch {
  readonly sample = Object.assign(document.createElement('div'), { className: 'font-sample' });
  readonly #listener: LayoutListener;
  #observer: ResizeObserver | undefined;

  constructor(listener: LayoutListener) {
    this.#listener = listener;
  }

  start(scroller: Element, text: Element): void {
    const listener = this.#listener;
    let sampleSize: string | undefined;
    // An observer reports with the frames of its own window, so it is made anew after each move.
    this.#observer = new (windowOf(scroller).ResizeObserver)((entries) => {
      for (const { target, contentRect } of entries) {
        const { width, height } = contentRect;
        if (target === scroller) listener.resized();
        else if (target === text) listener.textResized(height);
        else if (width > 0) {
          const size = `${width} ${height}`;
          if (size !== (sampleSize ?? size)) listener.fontChanged();
          sampleSize = size;
        }
      }
    });
    for (const element of [scroller, text, this.sample]) this.#observer.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
