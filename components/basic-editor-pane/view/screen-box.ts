import type { Point } from './popover.js';

/**
 * Where an element is on screen. Pointers and client rectangles count in the window's pixels, and
 * layout counts in the element's own; a transform or `zoom` around it makes them differ.
 */
export class ScreenBox {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly #corner: Point;

  constructor(element: HTMLElement) {
    const { x, y, width, height } = element.getBoundingClientRect();
    this.#corner = { x, y };
    this.scaleX = scaleOf(width, element.offsetWidth);
    this.scaleY = scaleOf(height, element.offsetHeight);
  }

  /** A point of the window, in the element's own pixels from its corner. */
  toOwn({ x, y }: Point): Point {
    return { x: (x - this.#corner.x) / this.scaleX, y: (y - this.#corner.y) / this.scaleY };
  }

  toScreen({ x, y }: Point): Point {
    return { x: this.#corner.x + x * this.scaleX, y: this.#corner.y + y * this.scaleY };
  }
}

/** `own` is rounded, so less than a pixel of difference is no scale. */
function scaleOf(onScreen: number, own: number): number {
  return onScreen > 0 && own > 0 && Math.abs(onScreen - own) >= 1 ? onScreen / own : 1;
}
