import type { TextSelection } from '../../../core/text/selection.js';
import type { Point } from './popover.js';
import { ScreenBox } from './screen-box.js';

/**
 * Where a line wraps, one offset is both the end of a row and the start of the next, and browsers
 * put their caret on the next. After End it belongs on the first, so this one stands in for it.
 */
export class RowEndCaret {
  readonly element = Object.assign(document.createElement('div'), { className: 'row-end-caret' });
  readonly #model: { readonly selection: TextSelection };
  #selection: TextSelection | undefined;

  constructor(model: { readonly selection: TextSelection }) {
    this.#model = model;
  }

  /** Keeps the caret at the end of its row until the selection next changes. */
  hold(): void {
    this.#selection = this.#model.selection;
  }

  release(): void {
    this.#selection = undefined;
  }

  isAt(offset: number): boolean {
    const { selection } = this.#model;
    return selection === this.#selection && selection.main.head === offset;
  }

  /** Draws it in `parent` at a point on screen. Without one, the browser's caret shows again. */
  draw(parent: HTMLElement, point: Point | undefined): void {
    if (!point) return this.element.remove();
    const { x, y } = new ScreenBox(parent).toOwn(point);
    this.element.style.left = `${x}px`;
    this.element.style.top = `${y}px`;
    if (this.element.parentNode !== parent) parent.prepend(this.element);
  }
}
