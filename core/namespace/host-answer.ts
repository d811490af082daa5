/**
 * During a save, a host may put its server's answer in the data. That has the saved values, perhaps with an id
 * in each new row or in another spelling. Taken for somebody else's changes, they would stand beside the user's.
 */
import { assemble, isHolder, isSameKind, membersOf, type List, type Member } from './lineage.js';
import { traceRows } from './trace-rows.js';
import { equal, valueAt } from './values.js';

const isText = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

const spellingOf = (text: string | number): string =>
  String(text).trim().toLowerCase().replace(/\/$/, '');

/** Values may have cycles. */
const MAX_DEPTH = 8;

/** Whether `given` says all that `saved` does. An object may have more members, and fill those that were blank. */
function repeats(given: unknown, saved: unknown, depth = 0): boolean {
  if (equal(given, saved)) return true;
  if (isText(given) && isText(saved)) return spellingOf(given) === spellingOf(saved);
  if (!isHolder(saved) || !isSameKind(saved, given) || depth > MAX_DEPTH) return false;
  if (Array.isArray(saved) && saved.length !== given.length) return false;
  const filled = membersOf(saved).filter(({ value }) => (value ?? '') !== '');
  const isRepeated = ({ step, value }: Member): boolean =>
    repeats(valueAt(given, [step]), value, depth + 1);
  return filled.length > 0 && filled.every(isRepeated);
}

/** A row of `given` that still says what it did before is no answer: it lacks what the user has changed in it. */
function answeredRows(before: List, saved: List, given: List): unknown[] {
  const sources = traceRows(saved, before, []);
  const kept = new Set(sources);
  const replaced = before.filter((_, at) => !kept.has(at));
  const present = traceRows(given, before, []);
  const answers = given.filter(
    (row, at) => present[at] === undefined && !replaced.some((old) => repeats(row, old)),
  );
  return saved.map((row, at) => {
    const found = sources[at] === undefined ? answers.findIndex((each) => repeats(each, row)) : -1;
    return found < 0 ? row : answers.splice(found, 1)[0];
  });
}

/** `saved`, which was made from `before`, as `given` has it. If `given` has none of it, that is `saved` itself. */
export function asAnswered(before: unknown, saved: unknown, given: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH || equal(before, given) || equal(saved, given) || equal(before, saved))
    return saved;
  if (!isHolder(saved) || !isSameKind(saved, given)) return repeats(given, saved) ? given : saved;
  const members = membersOf(saved);
  const values = Array.isArray(saved)
    ? answeredRows(Array.isArray(before) ? before : [], saved, given as List)
    : members.map(({ step, value }) =>
        asAnswered(valueAt(before, [step]), value, valueAt(given, [step]), depth + 1),
      );
  if (members.every(({ value }, at) => equal(value, values[at]))) return saved;
  return assemble(
    members.map((member, at) => ({ ...member, value: values[at] })),
    saved,
  );
}
