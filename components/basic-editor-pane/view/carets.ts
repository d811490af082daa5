import type { Point } from '../../internal/popups/popover.js';
import { ScreenBox } from '../../internal/popups/screen-box.js';

/** Carets that stand in for the browser's, which is only one and cannot be put everywhere. */
export class Carets {
  readonly #layer = Object.assign(document.createElement('div'), { className: 'carets' });

  /** Draws them in `parent` at points on screen. Without a list, the browser's caret shows again. */
  draw(parent: HTMLElement, points: readonly Point[] | undefined, hasMoved: boolean): void {
    const layer = this.#layer;
    parent.classList.toggle('own-carets', points !== undefined);
    if (!points) return layer.remove();
    const box = new ScreenBox(parent);
    while (layer.children.length > points.length) layer.lastChild?.remove();
    points.forEach((point, index) => {
      const caret = (layer.children[index] ?? layer.appendChild(createCaret())) as HTMLElement;
      const { x, y } = box.toOwn(point);
      caret.style.left = `${x}px`;
      caret.style.top = `${y}px`;
    });
    if (layer.parentNode !== parent) parent.append(layer);
    // Another animation starts the blinking anew, so that a moving caret is always seen.
    if (hasMoved) layer.classList.toggle('again');
  }
}

function createCaret(): HTMLElement {
  const caret = document.createElement('div');
  caret.part.add('caret');
  return caret;
}
