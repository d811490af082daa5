import { snapToGrapheme, stepGrapheme } from '../../../core/text/boundaries.js';
import type { BasicDocument } from '../../../core/text/basic-document.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { Point } from './popover.js';
import type { Surface } from './surface.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The row of a drawn piece that shows the character at `offset`. `rowHeight` is as on screen. */
export function rowAround(
  surface: Surface,
  document: BasicDocument,
  piece: TextRange,
  offset: number,
  rowHeight: number,
): TextRange {
  const { y } = surface.pointAt(offset);
  /** The first offset that is at least `rows` rows further down, or else the end. */
  const firstBelow = (rows: number): number => {
    let [low, high] = [piece.from, piece.to];
    while (low < high) {
      const middle = (low + high) >> 1;
      const point = surface.pointAt(snapToGrapheme(document, middle));
      if (Math.round((point.y - y) / rowHeight) >= rows) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return { from: firstBelow(0), to: firstBelow(1) };
}

/** The offset in a drawn piece that is nearest to a point. It need not be on screen. */
export function offsetNear(
  surface: Surface,
  document: BasicDocument,
  { from, to }: TextRange,
  { x, y }: Point,
  rowHeight: number,
): number {
  const rowY = Math.max(surface.pointAt(from).y, Math.min(y, surface.pointAt(to).y));
  const rowsFrom = (point: { y: number }): number => Math.round((point.y - rowY) / rowHeight);
  const candidates: number[] = [];
  // Mixed directions have no order to search by, so each place is measured.
  if (RIGHT_TO_LEFT.test(document.getText(from, to))) {
    for (let at = from; at < to; at = stepGrapheme(document, at, 1)) candidates.push(at);
    candidates.push(to);
  } else {
    let [low, high] = [from, to];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      const point = surface.pointAt(snapToGrapheme(document, middle));
      if ((rowsFrom(point) || point.x - x) <= 0) low = middle;
      else high = middle - 1;
    }
    const before = snapToGrapheme(document, low);
    candidates.push(before, Math.min(to, stepGrapheme(document, before, 1)));
  }
  const distances = candidates.map((offset) => {
    const point = surface.pointAt(offset);
    return Math.abs(rowsFrom(point)) * 1e9 + Math.abs(point.x - x);
  });
  return candidates[distances.indexOf(Math.min(...distances))] ?? from;
}
