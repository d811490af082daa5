import { windowOf } from '../../internal/realm.js';

/**
 * A pane that is higher than the window draws only what the window shows. This hears when the gaps
 * above and below that come into sight, whether something has scrolled or the layout has shifted.
 */
export class GapWatch {
  readonly #gaps = ['gap above', 'gap below'].map((className) =>
    Object.assign(document.createElement('div'), { className }),
  );
  readonly #onSight: () => void;
  #stop: (() => void) | undefined;

  constructor(onSight: () => void) {
    this.#onSight = onSight;
  }

  /** `drawn` holds the lines. Call it after each repaint: an observer tells only of changes. */
  watch(drawn: HTMLElement, above: boolean, below: boolean): void {
    this.stop();
    const realm = windowOf(drawn);
    const gaps = this.#gaps.filter((_, index) => [above, below][index]);
    const observer = new realm.IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) this.#onSight();
    });
    drawn.append(...gaps);
    for (const gap of gaps) observer.observe(gap);
    // Where the page's scrolling can be heard, that is a frame sooner.
    realm.addEventListener('scroll', this.#onSight, true);
    this.#stop = () => {
      observer.disconnect();
      realm.removeEventListener('scroll', this.#onSight, true);
      for (const gap of gaps) gap.remove();
    };
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
