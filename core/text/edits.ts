/** Typing, deleting and duplicating. */
import { graphemesOf, snapToGrapheme, stepGrapheme } from './boundaries.js';
import type { TextRange } from './changes.js';
import type { CommandContext, RangeEdit, RangeOutcome, Step } from './commands.js';
import { linesWithFold, selectedWithFolds } from './folded-lines.js';
import { normalize } from './line-endings.js';
import { lineEndAt, lineStartAt, wholeLines } from './lines.js';
import { caretAt, extentOf, isCaret, type TextSelection } from './selection.js';

/** Puts `text` in the place of a range, with the caret after it. */
export function replacement({ from, to }: TextRange, text: string): RangeOutcome {
  return { changes: [{ from, to, text }], range: caretAt(from + text.length) };
}

export function insertText(raw: string): RangeEdit {
  const text = normalize(raw);
  return (range) => replacement(extentOf(range), text);
}

/** What `text` covers when it is typed over the line at `from`: a grapheme for each of its own. */
export function overwritten(from: number, text: string, context: CommandContext): TextRange {
  const { document } = context;
  const limit = context.clamp(lineEndAt(document, from));
  const stepOn = (offset: number): number => Math.min(limit, stepGrapheme(document, offset, 1));
  return { from, to: [...graphemesOf(text)].reduce(stepOn, from) };
}

/** Types over what follows a caret. Selected text is replaced, and no more. */
export function overwriteText(raw: string): RangeEdit {
  const text = normalize(raw);
  return (range, context) =>
    replacement(isCaret(range) ? overwritten(range.head, text, context) : extentOf(range), text);
}

/** Deletes selected text, or else from the caret to where `step` leads. */
export function deleteBy(step: Step): RangeEdit {
  return (range, context) => {
    const { head } = range;
    const doomed = isCaret(range) ? { anchor: context.clamp(step(head, context)), head } : range;
    return replacement(extentOf(doomed), '');
  };
}

/** At the start of a line it takes the break before it. */
export const deleteToLineStart: RangeEdit = /* @__PURE__ */ deleteBy((offset, { document }) =>
  Math.min(offset - 1, lineStartAt(document, offset)),
);

/** The caret keeps its column on the line that moves up, or else ends the line that is now last. */
export const deleteLines: RangeEdit = (range, context) => {
  const { document } = context;
  const lines = linesWithFold(range, context);
  const { from, to } = wholeLines(lines, context);
  if (lines.last === document.lineCount - 1)
    return replacement({ from: context.clamp(from - 1), to }, '');
  const column = range.head - lineStartAt(document, range.head);
  const below = snapToGrapheme(document, Math.min(to + column, lineEndAt(document, to)));
  const caret = from + Math.max(0, context.clamp(below) - to);
  return { changes: [{ from, to, text: '' }], range: caretAt(caret) };
};

/** As `deleteLines`, but the ranges on the last lines count as one, so that no empty line is left. */
export function deleteSelectedLines(selection: TextSelection, context: CommandContext): RangeEdit {
  const { document } = context;
  let first = document.lineCount;
  for (const lines of selectedWithFolds(selection, context).reverse())
    if (lines.last === first - 1) first = lines.first;
  const from = first < document.lineCount ? document.getLineStartOffset(first) : Infinity;
  return (range) =>
    extentOf(range).from < from
      ? deleteLines(range, context)
      : replacement({ from: context.clamp(from - 1), to: context.clamp(document.length) }, '');
}

/** Puts a copy of the selected text after it, and selects the copy. */
export const duplicate: RangeEdit = (range, { document }) => {
  const { from, to } = extentOf(range);
  const text = document.getText(from, to);
  return { changes: [{ from: to, to, text }], range: { anchor: to, head: to + text.length } };
};
