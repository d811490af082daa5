/**
 * Which end each line has after an edit, where the ends differ. A line that reads as before keeps its
 * end, even if it has moved. Another takes the end of a line that it replaces, or else the usual one.
 */
import type { TextChange } from './changes.js';
import type { LineEnding } from './line-endings.js';
import type { TextBuffer } from './text-buffer.js';

/** The `endings` that take the place of `count` others, from the line `first` on. */
export interface Replaced {
  readonly first: number;
  readonly count: number;
  readonly endings: readonly LineEnding[];
}

/** An old line gives its `ending` away, and a new line takes one. */
interface Line {
  readonly text: string;
  ending: LineEnding | undefined;
}

/** Changes that share lines. */
interface Group {
  readonly first: number;
  last: number;
  readonly changes: TextChange[];
}

interface Rewrite {
  readonly first: number;
  readonly old: Line[];
  readonly fresh: Line[];
  /** Whether the changes stop before the text of the last line. */
  readonly sparesLast: boolean;
}

function groupsOf(changes: readonly TextChange[], buffer: TextBuffer): Group[] {
  const groups: Group[] = [];
  for (const change of changes) {
    const [first, last] = [buffer.lineAt(change.from), buffer.lineAt(change.to)];
    const previous = groups.at(-1);
    if (previous?.last === first) {
      previous.last = last;
      previous.changes.push(change);
    } else groups.push({ first, last, changes: [change] });
  }
  return groups;
}

/** The text's last line has no end, and so takes no part. */
const endedLines = (text: string): string[] => text.split('\n').slice(0, -1);

function rewriteOf(group: Group, buffer: TextBuffer, endings: readonly LineEnding[]): Rewrite {
  const { first, last, changes } = group;
  const [start, end] = [buffer.lineStart(first), buffer.lineStart(last + 1)];
  let after = '';
  let reached = start;
  for (const { from, to, text } of changes) {
    after += buffer.slice(reached, from) + text;
    reached = to;
  }
  after += buffer.slice(reached, end);
  const before = buffer.slice(start, end);
  return {
    first,
    old: endedLines(before).map((text, at) => ({ text, ending: endings[first + at] })),
    fresh: endedLines(after).map((text) => ({ text, ending: undefined })),
    sparesLast: reached === buffer.lineStart(last) && last < buffer.lineCount - 1,
  };
}

function handOver(old: Line | undefined, fresh: Line | undefined): void {
  if (!old?.ending || !fresh || fresh.ending) return;
  fresh.ending = old.ending;
  old.ending = undefined;
}

function keepLeading(old: readonly Line[], fresh: readonly Line[]): void {
  for (const [at, line] of old.entries()) {
    if (line.text !== fresh[at]?.text) return;
    handOver(line, fresh[at]);
  }
}

/** Among lines that read alike, the side that the changes spare has the first choice. */
function keepUnmoved({ old, fresh, sparesLast }: Rewrite): void {
  if (!sparesLast) keepLeading(old, fresh);
  keepLeading(old.toReversed(), fresh.toReversed());
  if (sparesLast) keepLeading(old, fresh);
}

function keepMoved(rewrites: readonly Rewrite[]): void {
  const free = new Map<string, Line[]>();
  for (const line of rewrites.flatMap(({ old }) => old).reverse()) {
    if (!line.ending) continue;
    const alike = free.get(line.text) ?? [];
    alike.push(line);
    free.set(line.text, alike);
  }
  for (const line of rewrites.flatMap(({ fresh }) => fresh))
    if (!line.ending) handOver(free.get(line.text)?.pop(), line);
}

function keepEdited({ old, fresh }: Rewrite): void {
  // The last break lies beyond the changes.
  handOver(old.at(-1), fresh.at(-1));
  const free = old.filter(({ ending }) => ending);
  for (const [at, line] of fresh.filter(({ ending }) => !ending).entries())
    handOver(free[at], line);
}

/** `buffer` and `endings` are those before the changes. */
export function endingsAfter(
  changes: readonly TextChange[],
  buffer: TextBuffer,
  endings: readonly LineEnding[],
  usual: LineEnding,
): Replaced[] {
  const rewrites = groupsOf(changes, buffer).map((group) => rewriteOf(group, buffer, endings));
  rewrites.forEach(keepUnmoved);
  keepMoved(rewrites);
  rewrites.forEach(keepEdited);
  return rewrites.map(({ first, old, fresh }) => ({
    first,
    count: old.length,
    endings: fresh.map(({ ending }) => ending ?? usual),
  }));
}
