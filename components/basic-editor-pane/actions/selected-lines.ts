import type { BasicDocument } from '../../../core/text/basic-document.js';
import type { TextRange } from '../../../core/text/changes.js';

/** The first and last line of a range. One that ends at the start of a line does not include it. */
export function selectedLines(document: BasicDocument, { from, to }: TextRange): [number, number] {
  return [document.getLineFromOffset(from), document.getLineFromOffset(Math.max(from, to - 1))];
}
