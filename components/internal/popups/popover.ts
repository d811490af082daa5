import { windowOf } from '../realm.js';
import { fromPointer, type Point } from './screen-box.js';

export type { Point };

const MARGIN = 4;

/** An element for the top layer, where nothing around its owner can clip it. */
export function createPopover(name: string, role: string): HTMLElement {
  const element = document.createElement('div');
  element.popover = 'manual';
  element.role = role;
  element.part.add(name);
  return element;
}

/** Shows it `gap` below a point, or above where there is no room, and always inside the window. */
export function showAt(element: HTMLElement, { x, y }: Point, gap: number): void {
  if (!element.isConnected) return;
  const { style } = element;
  style.left = '0';
  element.togglePopover(true);
  const { innerWidth, innerHeight } = windowOf(element);
  const corner = fromPointer(element, { x: innerWidth, y: innerHeight });
  const { width, height } = element.getBoundingClientRect();
  // The top layer escapes the transforms around it, but not their `zoom`.
  const zoom = element.currentCSSZoom || 1;
  const fitsBelow = y + gap + height <= corner.y - MARGIN;
  style.left = `${Math.max(MARGIN, Math.min(x, corner.x - width - MARGIN)) / zoom}px`;
  style.top = `${Math.max(MARGIN, fitsBelow ? y + gap : y - gap - height) / zoom}px`;
}

/** Returns whether it was shown. */
export function hide(element: HTMLElement): boolean {
  const wasShown = element.matches(':popover-open');
  if (wasShown) element.hidePopover();
  return wasShown;
}
