/**
 * The changes that turn one text into another, small enough that a caret between them stays where it
 * is. Lines that occur once in each text hold the two together; what lies between them is replaced.
 */
import type { TextChange } from '../text/changes.js';

/** Replaces `before`, which is at `offset`, less what both have at their ends. */
function trimmedChange(before: string, after: string, offset: number): TextChange {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const text = after.slice(start, after.length - end);
  return { from: offset + start, to: offset + before.length - end, text };
}

/** The offset of each line that occurs once. A comma at its end comes and goes with its neighbours. */
function uniqueLines(text: string): Map<string, number> {
  const offsets = new Map<string, number>();
  const repeated = new Set<string>();
  let offset = 0;
  for (const line of text.split('\n')) {
    const content = line.replace(/,$/, '');
    if (offsets.has(content)) repeated.add(content);
    offsets.set(content, offset);
    offset += line.length + 1;
  }
  for (const content of repeated) offsets.delete(content);
  return offsets;
}

export function diffText(before: string, after: string): TextChange[] {
  const inAfter = uniqueLines(after);
  const changes: TextChange[] = [];
  let from = 0;
  let reached = 0;
  for (const [line, offset] of uniqueLines(before)) {
    const match = inAfter.get(line);
    if (match === undefined || match < reached) continue;
    changes.push(trimmedChange(before.slice(from, offset), after.slice(reached, match), from));
    from = offset + line.length;
    reached = match + line.length;
  }
  changes.push(trimmedChange(before.slice(from), after.slice(reached), from));
  return changes.filter((change) => change.from < change.to || change.text);
}
