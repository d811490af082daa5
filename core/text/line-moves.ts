/** Moving and copying the selected lines. A folded block counts as one line, and stays folded. */
import type { TextChange, TextRange } from './changes.js';
import { isInBounds, type CommandContext, type LineSpan } from './commands.js';
import type { Direction } from './boundaries.js';
import type { EditPlan } from './edit-plan.js';
import { foldedEnd, foldedStart } from './folded-lines.js';
import type { Fold } from './folds.js';
import { linesOf } from './lines.js';
import { mapRanges, type SelectionRange, type TextSelection } from './selection.js';

export interface LinePlan extends EditPlan {
  /** The folds of the lines that it touches, by the numbers that they have afterwards. */
  readonly folds: readonly Fold[];
}

type Context = CommandContext & { readonly folds: { readonly all: readonly Fold[] } };

/** Selected lines with none between them, and the ranges on them. */
interface Block {
  first: number;
  last: number;
  readonly ranges: SelectionRange[];
}

function withFolds({ first, last }: LineSpan, context: Context): LineSpan {
  const start = foldedStart(last, context);
  return {
    first: Math.min(start, foldedStart(first, context)),
    last: Math.max(foldedEnd(start, context), foldedEnd(last, context)),
  };
}

/** What a block changes places with, from `line` on. It stops short of the next block, `beyond`. */
function neighbourAt(
  line: number,
  direction: Direction,
  beyond: LineSpan | undefined,
  context: Context,
): LineSpan {
  return direction > 0
    ? { first: line, last: Math.min(foldedEnd(line, context), (beyond?.first ?? Infinity) - 1) }
    : { first: Math.max(foldedStart(line, context), (beyond?.last ?? -1) + 1), last: line };
}

function blocksOf(selection: TextSelection, context: Context): Block[] {
  const blocks: Block[] = [];
  for (const range of selection.ranges) {
    const { first, last } = withFolds(linesOf(context.document, range), context);
    const previous = blocks.at(-1);
    if (previous && first <= previous.last + 1) {
      previous.first = Math.min(previous.first, first);
      previous.last = Math.max(previous.last, last);
      previous.ranges.push(range);
    } else blocks.push({ first, last, ranges: [range] });
  }
  return blocks;
}

/** Without the last line's break. */
function extentOfLines({ first, last }: LineSpan, { document }: Context): TextRange {
  return { from: document.getLineStartOffset(first), to: document.lineTextEnd(last) };
}

const heightOf = ({ first, last }: LineSpan): number => last - first + 1;

function foldsOn({ first, last }: LineSpan, shift: number, { folds }: Context): Fold[] {
  return folds.all
    .filter(({ from }) => from >= first && from <= last)
    .map(({ from, to }) => ({ from: from + shift, to: to + shift }));
}

function shifted(selection: TextSelection, shifts: Map<SelectionRange, number>): TextSelection {
  return mapRanges(selection, (range) => {
    const shift = shifts.get(range) ?? 0;
    return { anchor: range.anchor + shift, head: range.head + shift };
  });
}

/** It is the neighbour that changes sides, so the selected lines keep what layers have on them. */
export function moveLines(
  selection: TextSelection,
  direction: Direction,
  context: Context,
): LinePlan {
  const { document } = context;
  const changes: TextChange[] = [];
  const folds: Fold[] = [];
  const shifts = new Map<SelectionRange, number>();
  const blocks = blocksOf(selection, context);
  for (const [index, block] of blocks.entries()) {
    const line = direction > 0 ? block.last + 1 : block.first - 1;
    if (line < 0 || line >= document.lineCount) continue;
    const neighbour = neighbourAt(line, direction, blocks[index + direction], context);
    const own = extentOfLines(block, context);
    const other = extentOfLines(neighbour, context);
    if (!isInBounds(own, context) || !isInBounds(other, context)) continue;
    const text = document.getText(other.from, other.to);
    if (direction > 0) {
      changes.push({ from: own.from, to: own.from, text: `${text}\n` });
      changes.push({ from: own.to, to: other.to, text: '' });
    } else {
      changes.push({ from: other.from, to: own.from, text: '' });
      changes.push({ from: own.to, to: own.to, text: `\n${text}` });
    }
    for (const range of block.ranges) shifts.set(range, direction * (text.length + 1));
    folds.push(...foldsOn(block, direction * heightOf(neighbour), context));
    folds.push(...foldsOn(neighbour, -direction * heightOf(block), context));
  }
  return { changes, folds, selection: shifted(selection, shifts) };
}

/** Puts a copy above or below the lines, and the ranges on the copy. */
export function copyLines(
  selection: TextSelection,
  direction: Direction,
  context: Context,
): LinePlan {
  const changes: TextChange[] = [];
  const folds: Fold[] = [];
  const shifts = new Map<SelectionRange, number>();
  const added = { length: 0, lines: 0 };
  for (const block of blocksOf(selection, context)) {
    const { from, to } = extentOfLines(block, context);
    const before = { ...added };
    if (isInBounds({ from, to }, context)) {
      const text = context.document.getText(from, to);
      changes.push(
        direction > 0 ? { from: to, to, text: `\n${text}` } : { from, to: from, text: `${text}\n` },
      );
      added.length += text.length + 1;
      added.lines += heightOf(block);
      folds.push(...foldsOn(block, before.lines, context), ...foldsOn(block, added.lines, context));
    }
    for (const range of block.ranges) shifts.set(range, (direction > 0 ? added : before).length);
  }
  return { changes, folds, selection: shifted(selection, shifts) };
}
