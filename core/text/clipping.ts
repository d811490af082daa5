/** What Cut and Copy take: the selected text or, where there are only carets, their lines. */
import type { TextRange } from './changes.js';
import type { CommandContext, LineEdit, LineSpan, RangeEdit } from './commands.js';
import { planEdit, type EditPlan } from './edit-plan.js';
import { insertText, replacement } from './edits.js';
import { linesWithFold, selectedWithFolds } from './folded-lines.js';
import { wholeLines } from './lines.js';
import { extentOf, isCaret, type TextSelection } from './selection.js';

export interface Clipping {
  readonly isEmpty: boolean;
  /** Whether it is the lines of carets. */
  readonly isLines: boolean;
  read(): string;
  /** What each range gives, carets included. */
  readEach(): string[];
  /** The edit that cuts it. */
  planRemoval(): EditPlan;
}

const cutLines: RangeEdit = (range, context) =>
  replacement(wholeLines(linesWithFold(range, context), context), '');

/** Without `orLines`, carets give nothing. */
export function clippingOf(
  selection: TextSelection,
  orLines: boolean,
  context: CommandContext,
): Clipping {
  const { document } = context;
  const isLines = orLines && selection.ranges.every(isCaret);
  const candidates: TextRange[] = isLines
    ? selectedWithFolds(selection, context).map((lines) => wholeLines(lines, context))
    : selection.ranges.map(extentOf);
  const ranges = candidates.filter(({ from, to }) => from < to);
  // Lines bring their own breaks.
  const separator = isLines ? '' : '\n';
  return {
    isEmpty: ranges.length === 0,
    isLines,
    read: () => ranges.map(({ from, to }) => document.getText(from, to)).join(separator),
    readEach: () => candidates.map(({ from, to }) => document.getText(from, to)),
    planRemoval: () => planEdit(selection, isLines ? cutLines : insertText(''), context),
  };
}

/** Gives each range of `selection` the text at its own index. */
export function insertEach({ ranges }: TextSelection, texts: readonly string[]): RangeEdit {
  const own = new Map(ranges.map((range, index) => [range, texts[index] ?? '']));
  return (range) => replacement(extentOf(range), own.get(range) ?? '');
}

/** Puts copied lines above a line. The last line of a text was copied without a break. */
export function insertLinesAbove(linesFor: (span: LineSpan) => string): LineEdit {
  return (span, context) => {
    const { from } = wholeLines(span, context);
    const lines = linesFor(span);
    return [{ from, to: from, text: lines.endsWith('\n') ? lines : `${lines}\n` }];
  };
}
