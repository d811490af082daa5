import { snapToGrapheme, stepGrapheme } from '../../../core/text/boundaries.js';
import type { BasicDocument } from '../../../core/text/basic-document.js';
import type { TextRange } from '../../../core/text/changes.js';
import { isMixed, orderOf, stopNear } from './mixed-directions.js';
import type { Point } from '../../internal/popups/popover.js';
import type { Surface } from './surface.js';

/** Measures where the grapheme at an offset starts. In mixed directions only its row can be relied on. */
function measurer(
  surface: Surface,
  document: BasicDocument,
  piece: TextRange,
): (offset: number) => Point {
  const mixed = isMixed(document, piece);
  return (offset) => {
    const from = snapToGrapheme(document, mixed ? Math.min(offset, piece.to - 1) : offset);
    const box = mixed && surface.boxOf({ from, to: stepGrapheme(document, from, 1) });
    return box ? { x: box.left, y: (box.top + box.bottom) / 2 } : surface.pointAt(from);
  };
}

/** The row of a drawn piece that shows the character at `offset`. `rowHeight` is as on screen. */
export function rowAround(
  surface: Surface,
  document: BasicDocument,
  piece: TextRange,
  offset: number,
  rowHeight: number,
): TextRange {
  const pointAt = measurer(surface, document, piece);
  const { y } = pointAt(offset);
  /** The first offset that is at least `rows` rows further down, or else the end. */
  const firstBelow = (rows: number): number => {
    let [low, high] = [piece.from, piece.to];
    while (low < high) {
      const middle = (low + high) >> 1;
      const point = pointAt(middle);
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
  piece: TextRange,
  { x, y }: Point,
  rowHeight: number,
): number {
  const { from, to } = piece;
  const pointAt = measurer(surface, document, piece);
  const rowY = Math.max(pointAt(from).y, Math.min(y, pointAt(to).y));
  const rowsFrom = (point: { y: number }): number => Math.round((point.y - rowY) / rowHeight);
  let [low, high] = [from, to];
  const mixed = isMixed(document, piece);
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const point = pointAt(middle);
    if ((rowsFrom(point) || (mixed ? 0 : point.x - x)) <= 0) low = middle;
    else high = middle - 1;
  }
  const before = snapToGrapheme(document, low);
  if (mixed) {
    const row = rowAround(surface, document, piece, before, rowHeight);
    return stopNear(surface, orderOf(surface, document, piece, row), x, row.to === to);
  }
  const candidates = [before, Math.min(to, stepGrapheme(document, before, 1))];
  const distances = candidates.map((offset) => {
    const point = surface.pointAt(offset);
    return Math.abs(rowsFrom(point)) * 1e9 + Math.abs(point.x - x);
  });
  return candidates[distances.indexOf(Math.min(...distances))] ?? from;
}
