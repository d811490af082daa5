/** Movements that the text alone decides. Up and down depend on the layout, so the view has those. */
import { indentOf, stepGrapheme, stepWord, wordAt, type Direction } from './boundaries.js';
import type { CommandContext, Motion, Step } from './commands.js';
import { lineEndAt, linesOf, wholeLines } from './lines.js';
import { caretAt, extentOf, isCaret } from './selection.js';

export function byGrapheme(direction: Direction): Step {
  return (offset, { document }) => stepGrapheme(document, offset, direction);
}

export function byWord(direction: Direction): Step {
  return (offset, { document }) => stepWord(document, offset, direction);
}

/** Makes a step go over a fold rather than into it. */
export function overFolds(stepBy: (direction: Direction) => Step, direction: Direction): Step {
  const step = stepBy(direction);
  return (offset, context) => outsideFolds(step(offset, context), direction, context);
}

function outsideFolds(
  offset: number,
  direction: Direction,
  { document, folds }: CommandContext,
): number {
  const line = document.getLineFromOffset(offset);
  const fold = folds.at(line);
  if (!fold || fold.from === line) return offset;
  const isLast = fold.to === document.lineCount - 1;
  return direction > 0 && !isLast
    ? document.getLineEndOffset(fold.to)
    : document.lineTextEnd(fold.from);
}

/** To where the line's text starts, and from there to before its indent. */
export const toLineBegin: Step = (offset, { document }) => {
  const line = document.getLineFromOffset(offset);
  const start = document.getLineStartOffset(line);
  const afterIndent = start + indentOf(document.getLineText(line)).length;
  return offset === afterIndent ? start : afterIndent;
};

export const toLineEnd: Step = (offset, { document }) => lineEndAt(document, offset);

export const toTextBegin: Step = () => 0;

export const toTextEnd: Step = (_, { document }) => document.length;

/** Moves the caret. With an `edge`, selected text is left at that end instead. */
export function moveCaret(step: Step, edge?: 'from' | 'to'): Motion {
  return (range, context) =>
    caretAt(edge && !isCaret(range) ? extentOf(range)[edge] : step(range.head, context));
}

export function extendSelection(step: Step): Motion {
  return ({ anchor, head }, context) => ({ anchor, head: step(head, context) });
}

export const selectWord: Motion = ({ head }, { document }) => {
  const { from, to } = wordAt(document, head);
  return { anchor: from, head: to };
};

export const selectLine: Motion = (range, context) => {
  const { from, to } = wholeLines(linesOf(context.document, range), context);
  return { anchor: from, head: to };
};
