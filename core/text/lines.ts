/** The lines that offsets and ranges are on. */
import type { BasicDocument } from './basic-document.js';
import type { TextRange } from './changes.js';
import type { CommandContext, LineSpan } from './commands.js';
import { extentOf, type SelectionRange, type TextSelection } from './selection.js';

export function lineStartAt(document: BasicDocument, offset: number): number {
  return document.getLineStartOffset(document.getLineFromOffset(offset));
}

/** The offset before the break of the line that `offset` is on. */
export function lineEndAt(document: BasicDocument, offset: number): number {
  return document.lineTextEnd(document.getLineFromOffset(offset));
}

export function crossesLines(document: BasicDocument, { anchor, head }: SelectionRange): boolean {
  return document.getLineFromOffset(anchor) !== document.getLineFromOffset(head);
}

/** A range that ends at the start of a line does not include that line. */
export function linesOf(document: BasicDocument, range: SelectionRange): LineSpan {
  const { from, to } = extentOf(range);
  return {
    first: document.getLineFromOffset(from),
    last: document.getLineFromOffset(Math.max(from, to - 1)),
  };
}

/** The lines of each range, with those of ranges that share a line as one span. */
export function selectedLines(document: BasicDocument, { ranges }: TextSelection): LineSpan[] {
  const spans: LineSpan[] = [];
  for (const range of ranges) {
    const span = linesOf(document, range);
    const previous = spans.at(-1);
    if (previous && span.first <= previous.last)
      spans[spans.length - 1] = { first: previous.first, last: span.last };
    else spans.push(span);
  }
  return spans;
}

export function eachLine({ first, last }: LineSpan): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The lines with their breaks, as far as the bounds allow. */
export function wholeLines({ first, last }: LineSpan, context: CommandContext): TextRange {
  const { document } = context;
  return {
    from: context.clamp(document.getLineStartOffset(first)),
    to: context.clamp(document.getLineEndOffset(last)),
  };
}
