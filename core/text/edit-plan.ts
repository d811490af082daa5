/**
 * Joins what an edit makes of each range into one set of changes and one selection. Each range is
 * edited as if it were alone, so two may reach for the same text, as when two carets in one word
 * delete it. That text is then removed once, and what each inserts is kept.
 */
import { ChangeSet, type TextChange } from './changes.js';
import type { CommandContext, RangeEdit } from './commands.js';
import { followRange, mapRanges, only, type TextSelection } from './selection.js';

/** An edit that has been worked out, but not made. */
export interface EditPlan {
  readonly changes: readonly TextChange[];
  /** The selection afterwards. */
  readonly selection: TextSelection;
}

/** A change as one range asked for it, and where its text starts once all changes are made. */
interface Placed {
  readonly change: TextChange;
  start: number;
}

export function planEdit(
  selection: TextSelection,
  edit: RangeEdit,
  context: CommandContext,
): EditPlan {
  const outcomes = selection.ranges.map((range) => edit(range, context));
  const [first] = outcomes;
  // Nearly every key has one range, and then there is nothing to join.
  if (outcomes.length === 1 && first?.range)
    return { changes: first.changes, selection: only(first.range) };

  const placed = outcomes.map(({ changes }) => changes.map((change) => ({ change, start: 0 })));
  const all = join(placed.flat());
  return {
    changes: all.changes,
    selection: mapRanges(selection, (before, index) => {
      const range = outcomes[index]?.range;
      if (!range) return followRange(before, all);
      const own = placed[index] ?? [];
      return { anchor: locate(range.anchor, own, all), head: locate(range.head, own, all) };
    }),
  };
}

/** Cuts from each change what an earlier one has removed, and sets its `start`. */
function join(placed: Placed[]): ChangeSet {
  placed.sort((a, b) => a.change.from - b.change.from || a.change.to - b.change.to);
  const changes: TextChange[] = [];
  let reached = 0;
  let shift = 0;
  for (const each of placed) {
    const { text } = each.change;
    const from = Math.max(each.change.from, reached);
    reached = Math.max(each.change.to, from);
    each.start = from + shift;
    shift += text.length - (reached - from);
    if (from < reached || text) changes.push({ from, to: reached, text });
  }
  return new ChangeSet(changes);
}

/** Turns an offset in the text after one range's `own` changes into one after `all` of them. */
function locate(offset: number, own: readonly Placed[], all: ChangeSet): number {
  let shift = 0;
  for (const { change, start } of own) {
    const intoText = offset - shift - change.from;
    if (intoText < 0) break;
    if (intoText <= change.text.length) return start + intoText;
    shift += change.text.length - (change.to - change.from);
  }
  return all.map(offset - shift, 'before');
}
