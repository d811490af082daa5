import { flatLineageOf } from '../flat-tree.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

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

/**
 * A pointer's place, in the pixels of the client rectangles of `element`. They are the same, except
 * in WebKit before it had `currentCSSZoom`: there, rectangles leave out the `zoom` around them.
 */
export function fromPointer(element: Element, { x, y }: Point): Point {
  if (Reflect.has(element, 'currentCSSZoom')) return { x, y };
  const zooms = flatLineageOf(element).map((each) => Number(getComputedStyle(each).zoom) || 1);
  const zoom = zooms.reduce((product, each) => product * each, 1);
  return { x: x / zoom, y: y / zoom };
}
