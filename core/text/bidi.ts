/**
 * The order in which a line of mixed directions is shown. Where the direction changes, one offset has
 * two places on screen. It is given the one beside the outer direction, so that each place is one offset.
 */
import bidiFactory, { type Bidi } from 'bidi-js';
import { graphemesOf, type Direction } from './boundaries.js';
import type { TextRange } from './changes.js';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The library reads UTF-16 units, so a surrogate pair is replaced by two characters of its kind. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  NSM: '\u0300',
  BN: '\u200d',
};

/** One row of a line. Both lists go from left to right. */
export interface VisualRow extends TextRange {
  readonly graphemes: readonly TextRange[];
  /** The offset at the left of each grapheme, and then the one at the right of the last. */
  readonly stops: readonly number[];
}

let library: Bidi | undefined;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/**
 * `line` is a left-to-right paragraph that starts at the offset `start`, and `row` is a part of it.
 * Browsers depart from Unicode's order at tabs and at the ends of rows, so `measure` comes first.
 */
export function visualRow(
  line: string,
  start: number,
  row: TextRange,
  measure: (grapheme: TextRange) => number | undefined,
): VisualRow {
  const logical = Array.from(
    graphemesOf(line.slice(row.from - start, row.to - start)),
    ({ index, segment }) => ({
      from: row.from + index,
      to: row.from + index + segment.length,
      place: 0,
    }),
  );
  let lefts = logical.map(measure);
  if (lefts.includes(undefined)) {
    const places = unicodeOrder(line, row.from - start, row.to - start);
    lefts = logical.map(({ from }) => places.get(from - start));
  }
  logical.forEach((grapheme, index) => (grapheme.place = lefts[index] ?? 0));
  const graphemes = logical.toSorted((a, b) => a.place - b.place);
  graphemes.forEach((grapheme, place) => (grapheme.place = place));
  const stops = [...graphemes.map(({ from }) => from), row.to];
  stops[0] = row.from;
  placeStops(logical, 0, 1, stops);
  return { from: row.from, to: row.to, graphemes, stops };
}

/** The place of each index, from the left. */
function unicodeOrder(line: string, from: number, to: number): Map<number, number> {
  const bidi = (library ??= bidiFactory());
  const text = line.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[bidi.getBidiCharTypeName(character)] ?? '*').repeat(2),
  );
  const order = bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text, 'ltr'), from, to - 1);
  return new Map(order.map((index, place) => [index, place]));
}

/**
 * `run` goes in `direction` from the stop `edge`. Wherever its graphemes so far leave no gap on screen,
 * that stop is the offset after them. What lies between two such stops goes the other way.
 */
function placeStops(
  run: readonly (TextRange & { place: number })[],
  edge: number,
  direction: Direction,
  stops: number[],
  wasWhole = false,
): void {
  let [first, reach] = [0, 0];
  run.forEach(({ place, to }, index) => {
    reach = Math.max(reach, direction > 0 ? place + 1 - edge : edge - place);
    if (reach > index + 1) return;
    const stop = edge + direction * reach;
    if (reach < run.length) stops[stop] = to;
    const isWhole = first === 0 && reach === run.length;
    // Measures that fit neither direction would otherwise go round for ever.
    if (index > first && !(isWhole && wasWhole))
      placeStops(run.slice(first, reach), stop, direction > 0 ? -1 : 1, stops, isWhole);
    first = reach;
  });
}
