/**
 * A framework that renders a list by indexed names says nothing when the user adds, removes or moves a
 * row: fields come, go and change their names. This works out the list from the fields before and after.
 */
import { arranged, patchEntries } from '../namespace/lineage.js';
import { traceRows } from '../namespace/trace-rows.js';
import { isIndex, valueAt, type Path } from '../namespace/values.js';

/** One field of a list. */
export interface Cell {
  /** What stays the same when only the field's name changes. */
  readonly field: object;
  /** From the list, or the row, that is being looked at. */
  readonly path: Path;
  /** What it shows. */
  readonly text: string;
}

export interface RowChange {
  /** Whether the user pressed something in the field's own row, and the row went. */
  isDismissed(field: object): boolean;
  /** Whether these rows, of which none is left, were removed rather than hidden. */
  areCleared(rows: object[][]): boolean;
  /** Told of each field whose row is new, so that what it shows is stored. */
  adopt(field: object): void;
}

type Row = readonly Cell[];

/** The cells by the first step of their paths, which is taken off. */
function split(cells: Row): Map<Path[number], Cell[]> {
  const groups = new Map<Path[number], Cell[]>();
  for (const cell of cells) {
    const [step, ...path] = cell.path;
    if (step === undefined) continue;
    const group = groups.get(step) ?? [];
    groups.set(step, group);
    group.push({ ...cell, path });
  }
  return groups;
}

/** The rows, if they are numbered from 0 without a gap. */
function rowsIn(groups: Map<Path[number], Row>): Row[] | undefined {
  const rows = Array.from({ length: groups.size }, (_, index) => groups.get(index));
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

const lookOf = (row: Row): string => JSON.stringify(row.map(({ path, text }) => [path, text]));

/** The rows that are in use by one of their fields. */
function byField(rows: Row[]): Map<object, number> {
  return new Map(rows.flatMap((row, index) => row.map(({ field }) => [field, index])));
}

/** For each row, which of `before` it is. Frameworks reuse fields for other rows, so looks come first. */
function trace(before: Row[], after: Row[]): (number | undefined)[] {
  const owners = byField(before);
  const ownerOf = (row: Row): number | undefined =>
    row.map(({ field }) => owners.get(field)).find((index) => index !== undefined);
  return traceRows(after.map(lookOf), before.map(lookOf), after.map(ownerOf));
}

function areRemoved(rows: Row[], change: RowChange): boolean {
  const fields = rows.map((row) => row.map(({ field }) => field));
  const isLastRow = rows.length === 1 && fields.flat().some((field) => change.isDismissed(field));
  return isLastRow || change.areCleared(fields);
}

function followList(value: unknown, before: Row[], after: Row[], change: RowChange): unknown {
  const items: unknown[] = Array.isArray(value) ? value : [];
  const owners = byField(before);
  const isMoved = after.some((row, at) =>
    row.some(({ field }) => (owners.get(field) ?? at) !== at),
  );
  // Rows that go all at once may be a section that was closed, and rows that were only a part of
  // the list are a page of it.
  const isClosed = after.length === 0 && !areRemoved(before, change);
  if (isClosed || before.length < items.length) return value;
  if (!isMoved && before.length === after.length) return undefined;
  const sources = trace(before, after);
  const rows = sources.map((source, at) => {
    const row = after[at] ?? [];
    if (source !== undefined && source < items.length) {
      return followRows(items[source], before[source] ?? [], row, change);
    }
    for (const { field } of row) change.adopt(field);
    return null;
  });
  return arranged(items, sources, rows);
}

/** `value` with the rows that the fields now show, sharing all else. It is `value` itself if they are the same. */
export function followRows(value: unknown, before: Row, after: Row, change: RowChange): unknown {
  const [old, now] = [split(before), split(after)];
  const steps = [...new Set([...old.keys(), ...now.keys()])];
  if (steps.some(isIndex)) {
    const [oldRows, rows] = [rowsIn(old), rowsIn(now)];
    const list = oldRows && rows && followList(value, oldRows, rows, change);
    if (list !== undefined) return list;
  }
  return steps.reduce<unknown>((result, step) => {
    const inner = valueAt(result, [step]);
    const next = followRows(inner, old.get(step) ?? [], now.get(step) ?? [], change);
    return next === inner ? result : patchEntries(result, { path: [step], value: next });
  }, value);
}
