/** Where the caret stands in a line that has right-to-left text. Browsers differ, so they are not asked. */
import type { BasicDocument } from '../../../core/text/basic-document.js';
import { hasRightToLeft, visualRow, type VisualRow } from '../../../core/text/bidi.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { Point } from '../../internal/popups/popover.js';
import { asBoxes } from './special-characters.js';
import type { Surface } from './surface.js';

/** A longer row would take too long to measure on each key. */
const MAX_MEASURED = 1000;

/** One step of the caret asks for the same row several times. */
let recent: { key: string; row: VisualRow } | undefined;

export function isMixed(document: BasicDocument, { from, to }: TextRange): boolean {
  return hasRightToLeft(document.getText(from, to));
}

/** `surface` is given for a piece that is drawn. */
export function orderOf(
  surface: Surface | undefined,
  document: BasicDocument,
  piece: TextRange,
  row: TextRange,
): VisualRow {
  const text = document.getText(piece.from, piece.to);
  const drawn = row.to - row.from <= MAX_MEASURED ? surface : undefined;
  const key = [Boolean(drawn), piece.from, row.from, row.to, text].join();
  const measure = (grapheme: TextRange): number | undefined => drawn?.boxOf(grapheme)?.left;
  if (recent?.key !== key)
    recent = { key, row: visualRow(asBoxes(text), piece.from, row, measure) };
  return recent.row;
}

/** Where one of the `stops` of a drawn row is on screen. */
export function pointOfStop(surface: Surface, row: VisualRow, index: number): Point {
  const [left, right] = [row.graphemes[index - 1], row.graphemes[index]];
  const rightBox = right && surface.boxOf(right);
  const box = rightBox ?? (left && surface.boxOf(left));
  if (!box) return surface.pointAt(row.stops[index] ?? row.from);
  return { x: rightBox ? box.left : box.right, y: (box.top + box.bottom) / 2 };
}

/** The offset in a drawn row that is nearest to `x`. The end of a row that wraps is on the next one. */
export function stopNear(surface: Surface, row: VisualRow, x: number, isLastRow: boolean): number {
  const xOf = (index: number): number => pointOfStop(surface, row, index).x;
  let [low, high] = [0, row.stops.length - (isLastRow ? 1 : 2)];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (x > (xOf(middle) + xOf(middle + 1)) / 2) low = middle + 1;
    else high = middle;
  }
  return row.stops[low] ?? row.from;
}
