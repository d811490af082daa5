/** A selection is plain, immutable data, so that undo steps can hold it and panes can share them. */
import type { ChangeSet, TextRange } from './changes.js';

/** One selected stretch of text, or a caret if it is empty. */
export interface SelectionRange {
  /** The end that stays put. */
  readonly anchor: number;
  /** The end with the caret. */
  readonly head: number;
}

export interface TextSelection {
  /** At least one, in the order of the text. None overlaps another, and no caret touches one. */
  readonly ranges: readonly SelectionRange[];
  /** The one of `ranges` that the view follows, and that the pane's members report. */
  readonly main: SelectionRange;
}

export const caretAt = (offset: number): SelectionRange => ({ anchor: offset, head: offset });

export const isCaret = ({ anchor, head }: SelectionRange): boolean => anchor === head;

export function extentOf({ anchor, head }: SelectionRange): TextRange {
  return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
}

export function only(range: SelectionRange): TextSelection {
  return { ranges: [range], main: range };
}

/** Orders ranges and joins those that run into each other. The main one is the last by default. */
export function selectionOf(
  ranges: readonly SelectionRange[],
  mainIndex = ranges.length - 1,
): TextSelection {
  let main = ranges[mainIndex];
  if (!main) throw new RangeError(`A selection of ${ranges.length} has no range ${mainIndex}.`);
  if (ranges.length === 1) return only(main);
  const joined: SelectionRange[] = [];
  for (const range of ranges.toSorted((a, b) => extentOf(a).from - extentOf(b).from)) {
    const previous = joined.at(-1);
    if (!previous || !runsInto(previous, range)) {
      joined.push(range);
      continue;
    }
    const both = union(previous, range);
    joined[joined.length - 1] = both;
    if (main === previous || main === range) main = both;
  }
  return { ranges: joined, main };
}

/** Copies of the ranges in the order of the text, but for the main one, which goes last. */
export function mainLast({ ranges, main }: TextSelection): SelectionRange[] {
  return [...ranges.filter((range) => range !== main), main].map((range) => ({ ...range }));
}

/** Throws unless a host's value is a list of at least one range. */
export function checkRanges(ranges: unknown): readonly SelectionRange[] {
  if (!Array.isArray(ranges) || ranges.length === 0)
    throw new TypeError('"selections" must be a list of at least one { anchor, head }.');
  const isOffset = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value);
  const wrong = (ranges as (Partial<SelectionRange> | undefined)[]).findIndex(
    (range) => !isOffset(range?.anchor) || !isOffset(range?.head),
  );
  if (wrong >= 0)
    throw new TypeError(`Item ${wrong} of "selections" needs the numbers "anchor" and "head".`);
  return ranges as SelectionRange[];
}

/** Those of `ranges` that touch a part of the text. */
export function rangesIn(
  ranges: readonly SelectionRange[],
  { from, to }: TextRange,
): SelectionRange[] {
  return ranges.filter(
    ({ anchor, head }) => Math.max(anchor, head) >= from && Math.min(anchor, head) <= to,
  );
}

function runsInto(earlier: SelectionRange, later: SelectionRange): boolean {
  const gap = extentOf(later).from - extentOf(earlier).to;
  return gap < 0 || (gap === 0 && (isCaret(earlier) || isCaret(later)));
}

/** It points the way that the later one does, unless that is only a caret. */
function union(earlier: SelectionRange, later: SelectionRange): SelectionRange {
  const { from } = extentOf(earlier);
  const to = Math.max(extentOf(earlier).to, extentOf(later).to);
  return pointingLike(isCaret(later) ? earlier : later, { from, to });
}

function pointingLike({ anchor, head }: SelectionRange, { from, to }: TextRange): SelectionRange {
  return anchor <= head ? { anchor: from, head: to } : { anchor: to, head: from };
}

/** Puts what `replace` gives in the place of each range. The main one stays the main one. */
export function mapRanges(
  { ranges, main }: TextSelection,
  replace: (range: SelectionRange, index: number) => SelectionRange,
): TextSelection {
  return selectionOf(ranges.map(replace), ranges.indexOf(main));
}

/** Moves both ends of each range. */
export function mapEnds(selection: TextSelection, move: (offset: number) => number): TextSelection {
  return mapRanges(selection, ({ anchor, head }) => ({ anchor: move(anchor), head: move(head) }));
}

/** A caret goes after text that arrives at it. A wider range does not grow at its ends. */
export function followRange(range: SelectionRange, changes: ChangeSet): SelectionRange {
  if (isCaret(range)) return caretAt(changes.map(range.head, 'after'));
  const extent = { ...extentOf(range) };
  changes.mapRange(extent);
  return pointingLike(range, extent);
}

/** Without `changes` the whole text is new, and one caret is left at its start. */
export function followSelection(
  selection: TextSelection,
  changes: ChangeSet | undefined,
): TextSelection {
  return changes ? mapRanges(selection, (range) => followRange(range, changes)) : only(caretAt(0));
}

function isSameRange(a: SelectionRange, b: SelectionRange | undefined): boolean {
  return a.anchor === b?.anchor && a.head === b.head;
}

export function isSameSelection(a: TextSelection, b: TextSelection): boolean {
  return (
    a.ranges.length === b.ranges.length &&
    isSameRange(a.main, b.main) &&
    a.ranges.every((range, index) => isSameRange(range, b.ranges[index]))
  );
}
