/** Columns as a monospaced font would show them, for lines that are not drawn and so cannot be measured. */
import type { BasicDocument } from './basic-document.js';
import { graphemesOf } from './boundaries.js';
import { lineStartAt } from './lines.js';

const NOT_PLAIN = /[^ -~]/;
const WIDE = /^[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/u;

function columnAfter(column: number, grapheme: string, tabSize: number): number {
  if (grapheme === '\t') return column + tabSize - (column % tabSize);
  return column + (WIDE.test(grapheme) ? 2 : 1);
}

export function columnAt(document: BasicDocument, offset: number, tabSize: number): number {
  const text = document.getText(lineStartAt(document, offset), offset);
  if (!NOT_PLAIN.test(text)) return text.length;
  let column = 0;
  for (const { segment } of graphemesOf(text)) column = columnAfter(column, segment, tabSize);
  return column;
}

/** The place on a line that is nearest to a column. A shorter line gives its end. */
export function offsetAtColumn(
  document: BasicDocument,
  line: number,
  column: number,
  tabSize: number,
): number {
  const start = document.getLineStartOffset(line);
  const text = document.getLineText(line);
  if (!NOT_PLAIN.test(text)) return start + Math.max(0, Math.min(text.length, Math.round(column)));
  let reached = 0;
  for (const { index, segment } of graphemesOf(text)) {
    const next = columnAfter(reached, segment, tabSize);
    if (column <= (reached + next) / 2) return start + index;
    reached = next;
  }
  return start + text.length;
}
