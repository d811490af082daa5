/** What Cut and Copy take: the selected text or, where there are only carets, their lines. */
import type { TextRange } from './changes.js';
import type { CommandContext } from './commands.js';
import { planEdit, type EditPlan } from './edit-plan.js';
import { deleteLines, insertText } from './edits.js';
import { selectedLines, wholeLines } from './lines.js';
import { extentOf, isCaret, type TextSelection } from './selection.js';

export interface Clipping {
  readonly isEmpty: boolean;
  read(): string;
  /** The edit that cuts it. */
  planRemoval(): EditPlan;
}

/** Without `orLines`, carets give nothing. */
export function clippingOf(
  selection: TextSelection,
  orLines: boolean,
  context: CommandContext,
): Clipping {
  const { document } = context;
  const isLines = orLines && selection.ranges.every(isCaret);
  const candidates: TextRange[] = isLines
    ? selectedLines(document, selection).map((lines) => wholeLines(lines, context))
    : selection.ranges.map(extentOf);
  const ranges = candidates.filter(({ from, to }) => from < to);
  // Lines bring their own breaks.
  const separator = isLines ? '' : '\n';
  return {
    isEmpty: ranges.length === 0,
    read: () => ranges.map(({ from, to }) => document.getText(from, to)).join(separator),
    planRemoval: () => planEdit(selection, isLines ? deleteLines : insertText(''), context),
  };
}
