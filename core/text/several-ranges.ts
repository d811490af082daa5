/** Ways to make a selection of more than one range, and to keep it through the browser's own edits. */
import type { TextRange } from './changes.js';
import { offsetAtColumn } from './columns.js';
import type { CommandContext } from './commands.js';
import type { FoldedText } from './folds.js';
import {
  extentOf,
  mapRanges,
  only,
  selectionOf,
  type SelectionRange,
  type TextSelection,
} from './selection.js';

/** A corner of a column selection. It may be beyond the end of its line. */
export interface Cell {
  readonly line: number;
  readonly column: number;
}

/** A range on each line in view between two corners. The main one is on the line of `head`. */
export function columnBetween(
  { document, folds }: FoldedText,
  anchor: Cell,
  head: Cell,
  tabSize: number,
): TextSelection {
  const [first, last] = [folds.rowOf(anchor.line), folds.rowOf(head.line)];
  const ranges = Array.from({ length: Math.abs(last - first) + 1 }, (_, index) => {
    const line = folds.lineOf(first + index * Math.sign(last - first));
    return {
      anchor: offsetAtColumn(document, line, anchor.column, tabSize),
      head: offsetAtColumn(document, line, head.column, tabSize),
    };
  });
  return selectionOf(ranges);
}

/** Without one of its ranges. If that was the main one, the last in the text takes over. */
export function without({ ranges, main }: TextSelection, dropped: SelectionRange): TextSelection {
  const rest = ranges.filter((range) => range !== dropped);
  return main === dropped ? selectionOf(rest) : selectionOf(rest, rest.indexOf(main));
}

/**
 * The browser knows only the main range, and names a `target` around it, such as the letter that an
 * accent replaces. Each other range takes in the same text around itself, if it has that text there.
 * A target elsewhere is the only range.
 */
export function widenAlike(
  selection: TextSelection,
  target: TextRange,
  context: CommandContext,
): TextSelection {
  const { document } = context;
  const whole = { anchor: target.from, head: target.to };
  const main = extentOf(selection.main);
  if (target.from > main.from || target.to < main.to) return only(whole);
  const before = document.getText(target.from, main.from);
  const after = document.getText(main.to, target.to);
  return mapRanges(selection, (range) => {
    if (range === selection.main) return whole;
    const { from, to } = extentOf(range);
    const [anchor, head] = [context.clamp(from - before.length), context.clamp(to + after.length)];
    const isAlike =
      document.getText(anchor, from) === before && document.getText(to, head) === after;
    return isAlike ? { anchor, head } : range;
  });
}
