/** Left and right as the text is shown, which in right-to-left text is not the order that it is stored in. */
import type { VisualRow } from '../../../core/text/bidi.js';
import { kindOf, type Direction } from '../../../core/text/boundaries.js';
import type { Step } from '../../../core/text/commands.js';
import { byGrapheme, byWord } from '../../../core/text/motions.js';
import type { Geometry } from '../view/geometry.js';

type Rows = Pick<Geometry, 'mixedRowAt'>;

export function graphemeAsShown(rows: Rows, direction: Direction): Step {
  return (head, context) => {
    const stored = byGrapheme(direction)(head, context);
    const stops = rows.mixedRowAt(head)?.stops;
    const beside = stops?.[stops.indexOf(head) + direction];
    if (!stops?.includes(head)) return stored;
    if (beside !== undefined || direction > 0) return beside ?? stored;
    // From the start of a wrapped row, to before the last grapheme of the row above.
    const above = rows.mixedRowAt(stored);
    return above?.to === head ? (above.stops.at(-2) ?? stored) : stored;
  };
}

export function wordAsShown(rows: Rows, direction: Direction): Step {
  return (head, context) => {
    const row = rows.mixedRowAt(head);
    const start = row?.stops.indexOf(head) ?? -1;
    if (!row || start < 0) return byWord(direction)(head, context);
    const textOf = (from: number, to: number): string => context.document.getText(from, to);
    const end = pastWord(row, start, direction, textOf);
    if (end === start) return graphemeAsShown(rows, direction)(head, context);
    return row.stops[end] ?? head;
  };
}

/** The stop past any spaces, and then past one word or one run of symbols. */
function pastWord(
  { graphemes }: VisualRow,
  start: number,
  direction: Direction,
  textOf: (from: number, to: number) => string,
): number {
  const kindBeside = (stop: number): string | undefined => {
    const grapheme = graphemes[direction > 0 ? stop : stop - 1];
    return grapheme && kindOf(textOf(grapheme.from, grapheme.to));
  };
  let stop = start;
  while (kindBeside(stop) === 'space') stop += direction;
  const kind = kindBeside(stop);
  while (kind && kindBeside(stop) === kind) stop += direction;
  return stop;
}
