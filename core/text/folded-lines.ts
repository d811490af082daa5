/**
 * Commands for lines take a folded block as one: its first line, what is hidden, and the line that
 * closes it, which stays in view. Like folding, this goes by the text alone.
 */
import type { CommandContext, LineSpan } from './commands.js';
import { joinSpans, linesOf, textAfter } from './lines.js';
import type { SelectionRange, TextSelection } from './selection.js';

/** The indent, with the marker of a line comment so that a block is still one when commented out. */
const LEAD = /^[ \t]*(?:(?:\/\/|#) +)?/;
const CLOSES = /^(?:[)\]}]|<\/|\/?>\s*$|\*\/|-->|`(?![`\w]))/;

/** Enough of a line to tell its depth and whether it closes a block. */
function startOf(line: number, { document }: CommandContext): string {
  const [text = ''] = textAfter(document, document.getLineStartOffset(line)).split('\n', 1);
  return text;
}

/** The last line of the block that starts on `first` and is hidden up to `hidden`. */
function blockEnd(first: number, hidden: number, context: CommandContext): number {
  const lead = LEAD.exec(startOf(first, context))?.[0] ?? '';
  let last = hidden;
  let isOpen = true;
  for (let line = last + 1; line < context.document.lineCount; line++) {
    const text = startOf(line, context);
    if (!text.trim()) continue;
    if (!text.startsWith(lead)) break;
    const rest = text.slice(lead.length);
    // A closing line such as `} else {` goes on with more of the same block.
    const goesOn = last > hidden && /^\s/.test(rest);
    if (!goesOn && !(isOpen && CLOSES.test(rest))) break;
    const fold = context.folds.at(line);
    isOpen = goesOn || fold !== undefined;
    last = fold?.to ?? line;
    line = last;
  }
  return last;
}

/** The last line of the folded block that starts on or hides `line`, or else `line`. */
export function foldedEnd(line: number, context: CommandContext): number {
  const fold = context.folds.at(line);
  return fold ? blockEnd(fold.from, fold.to, context) : line;
}

/** The first line of the folded block that hides `line` or that `line` closes, or else `line`. */
export function foldedStart(line: number, context: CommandContext): number {
  let first = context.folds.at(line)?.from ?? line;
  while (first > 0 && CLOSES.test(startOf(first, context).replace(LEAD, ''))) {
    let above = first - 1;
    while (above > 0 && !startOf(above, context).trim()) above--;
    const fold = context.folds.at(above);
    if (!fold || blockEnd(fold.from, fold.to, context) < first) break;
    first = fold.from;
  }
  return first;
}

/** The lines of a range, with all of a folded block that it ends on. */
export function linesWithFold(range: SelectionRange, context: CommandContext): LineSpan {
  const { first, last } = linesOf(context.document, range);
  return { first, last: foldedEnd(last, context) };
}

/** Those of each range, with those of ranges that share a line as one span. */
export function selectedWithFolds({ ranges }: TextSelection, context: CommandContext): LineSpan[] {
  return joinSpans(ranges.map((range) => linesWithFold(range, context)));
}
