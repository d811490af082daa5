/** Edits that have no key of ours, but one of the system's, such as Ctrl+K and Ctrl+T on macOS. */
import { stepGrapheme } from './boundaries.js';
import { isInBounds, type RangeEdit } from './commands.js';
import { deleteBy, replacement } from './edits.js';
import { lineEndAt, lineStartAt } from './lines.js';
import { extentOf, isCaret } from './selection.js';

export const deleteSelection: RangeEdit = (range) => replacement(extentOf(range), '');

/** At the end of a line it takes the break. */
export const deleteToLineEnd: RangeEdit = /* @__PURE__ */ deleteBy((offset, { document }) =>
  Math.max(offset + 1, lineEndAt(document, offset)),
);

/** Deletes selected text, or else empties the caret's line. */
export const deleteLineText: RangeEdit = (range, context) => {
  if (!isCaret(range)) return deleteSelection(range, context);
  const from = context.clamp(lineStartAt(context.document, range.head));
  const to = context.clamp(lineEndAt(context.document, range.head));
  return replacement({ from, to }, '');
};

/** Swaps the characters around the caret or, at the end of a line, the two before it. */
export const transpose: RangeEdit = (range, context) => {
  const { document } = context;
  const { head } = range;
  const start = lineStartAt(document, head);
  const middle =
    head === lineEndAt(document, head) && head > start ? stepGrapheme(document, head, -1) : head;
  if (!isCaret(range) || middle === start) return { changes: [] };
  const pair = { from: stepGrapheme(document, middle, -1), to: stepGrapheme(document, middle, 1) };
  if (!isInBounds(pair, context)) return { changes: [] };
  return replacement(pair, document.getText(middle, pair.to) + document.getText(pair.from, middle));
};
