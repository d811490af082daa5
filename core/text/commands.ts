/**
 * A command is a function of one range. It only reads the text and says what should become of that
 * range; `EditingModel` runs it for every range of the selection, and makes the outcome one step.
 */
import type { BasicDocument } from './basic-document.js';
import type { TextChange, TextRange } from './changes.js';
import type { Folds } from './folds.js';
import type { SelectionRange } from './selection.js';

/** All that a command may look at. */
export interface CommandContext {
  readonly document: BasicDocument;
  readonly folds: Pick<Folds, 'at'>;
  /** The nearest offset that the caret and edits may reach. */
  clamp(offset: number): number;
}

/** Where a caret at `offset` goes. */
export type Step = (offset: number, context: CommandContext) => number;

/** What becomes of a range when no text changes. */
export type Motion = (range: SelectionRange, context: CommandContext) => SelectionRange;

export interface RangeOutcome {
  /** In order, with `\n` for line breaks, and in offsets of the text as it is. */
  readonly changes: readonly TextChange[];
  /** The range afterwards, as if no other changes were made. By default it follows the changes. */
  readonly range?: SelectionRange;
}

export type RangeEdit = (range: SelectionRange, context: CommandContext) => RangeOutcome;

/** The first and the last of some lines. */
export interface LineSpan {
  readonly first: number;
  readonly last: number;
}

export interface LineChange extends TextChange {
  /** A caret at this insertion stays before it, and so inside what the text closes. */
  readonly isAfterCaret?: boolean;
}

/** An edit of the lines that a range touches. Ranges that share a line count as one. */
export type LineEdit = (lines: LineSpan, context: CommandContext) => LineChange[];

export function isInBounds({ from, to }: TextRange, context: CommandContext): boolean {
  return context.clamp(from) === from && context.clamp(to) === to;
}
