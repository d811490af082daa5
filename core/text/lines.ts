/** The lines that offsets and ranges are on. */
import type { BasicDocument } from './basic-document.js';
import { indentOf } from './boundaries.js';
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

/** Enough of a line for any language's rule, however long the line is. */
const ENOUGH = 500;

/** The text from the start of the line to `offset`, or the end of that. */
export function lineBefore(document: BasicDocument, offset: number): string {
  const text = document.getText(Math.max(0, offset - ENOUGH), offset);
  return text.slice(text.lastIndexOf('\n') + 1);
}

/** At most `length` characters from `offset` on. */
export function textAfter(document: BasicDocument, offset: number, length = ENOUGH): string {
  return document.getText(offset, Math.min(document.length, offset + length));
}

/** The indent of the line that `offset` is on. */
export function indentAt(document: BasicDocument, offset: number): string {
  return indentOf(textAfter(document, lineStartAt(document, offset)));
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

/** Makes one of spans that share a line. They are in the order of their first lines. */
export function joinSpans(spans: readonly LineSpan[]): LineSpan[] {
  const joined: LineSpan[] = [];
  for (const span of spans) {
    const previous = joined.at(-1);
    if (previous && span.first <= previous.last)
      joined[joined.length - 1] = {
        first: previous.first,
        last: Math.max(previous.last, span.last),
      };
    else joined.push(span);
  }
  return joined;
}

/** The lines of each range, with those of ranges that share a line as one span. */
export function selectedLines(document: BasicDocument, { ranges }: TextSelection): LineSpan[] {
  return joinSpans(ranges.map((range) => linesOf(document, range)));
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
