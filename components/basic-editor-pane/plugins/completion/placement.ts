import { windowOf } from '../../../internal/realm.js';
import { fromPointer, type Point } from '../../../internal/popups/screen-box.js';

const MARGIN = 4;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function contains({ left, top, right, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The window without its scrollbars, and without what a virtual keyboard covers. */
export function windowBox(element: Element): Box {
  const { visualViewport: view, innerWidth, innerHeight } = windowOf(element);
  const x = view?.offsetLeft ?? 0;
  const y = view?.offsetTop ?? 0;
  const start = fromPointer(element, { x, y });
  const end = fromPointer(element, {
    x: x + (view?.width ?? innerWidth),
    y: y + (view?.height ?? innerHeight),
  });
  return { left: start.x, top: start.y, right: end.x, bottom: end.y };
}

/** Whether something else is at a point of `element`, as when an ancestor has scrolled it away. */
export function isCovered(element: Element, { x, y }: Point): boolean {
  const unit = fromPointer(element, { x: 1, y: 1 });
  const root = element.getRootNode() as Document | ShadowRoot;
  return root.elementFromPoint(x / unit.x, y / unit.y) !== element;
}

/**
 * Puts a popover `gap` below a point or above it, never over it, and makes it lower where neither
 * side has the room. Once above, it stays there while it fits, so that it does not jump as it shrinks.
 */
export function placeBeside(element: HTMLElement, { x, y }: Point, gap: number): void {
  const { style, classList } = element;
  const room = windowBox(element);
  // The top layer escapes the transforms around it, but not their `zoom`.
  const zoom = element.currentCSSZoom || 1;
  const below = room.bottom - MARGIN - (y + gap);
  const above = y - gap - (room.top + MARGIN);
  style.setProperty('--_room', `${(room.right - room.left - 2 * MARGIN) / zoom}px`);
  style.maxHeight = `${Math.max(above, below) / zoom}px`;
  const { width, height } = element.getBoundingClientRect();
  const fits = (space: number): boolean => height <= space + 1;
  const isAbove = fits(above) && (classList.contains('above') || !fits(below));
  classList.toggle('above', isAbove);
  style.left = `${Math.max(room.left + MARGIN, Math.min(x, room.right - MARGIN - width)) / zoom}px`;
  style.top = `${(isAbove ? y - gap - height : y + gap) / zoom}px`;
}
