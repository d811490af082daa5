/** Stores the rows of a map under the keys that the user types. A row whose key is taken waits until it is free. */
import { memberOf } from '../../../core/files/json-values.js';
import { equal } from '../../../core/namespace/values.js';
import type { Field, ShapeOf } from './field.js';
import { openGap } from './gap.js';
import { putMember, renameMembers } from './members.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome, type MapRow, type Scratch } from './scratch.js';

function faultOfKey(
  field: Field,
  shape: ShapeOf<'object'>,
  row: MapRow,
  key: string,
): string | undefined {
  if (key === row.key) return undefined;
  if (key === '')
    return row.entered && row.entered.value === undefined ? undefined : words.keyMissing;
  const isTaken =
    field.scratch.rows.some((other) => other.key === key) ||
    shape.members.some(({ name }) => name === key);
  if (isTaken) return words.keyTaken;
  const part = shape.partFor?.(key);
  return part && !part.isReadOnly ? undefined : words.keyRefused;
}

const seedFor = ({ partFor }: ShapeOf<'object'>, key: string): unknown =>
  key === '' ? undefined : partFor?.(key)?.seed();

/**
 * Stores the row under `key`. While that is at fault, the value stays under the last good one. A new row
 * is stored once it has a key and a value, and with only one of them it stops Apply.
 */
export function storeRow(
  field: Field,
  shape: ShapeOf<'object'>,
  row: MapRow,
  key: string,
  isDone: boolean,
): void {
  const { key: from, entered, inner } = row;
  const fault = faultOfKey(field, shape, row, key);
  row.scratch.typed =
    fault === undefined ? undefined : { text: key, fault, control: 'line', outcome: new Outcome() };
  if (entered) entered.key = key;
  if (fault === undefined) {
    const held = from === undefined ? entered?.value : memberOf(field.value, from);
    // Until the user enters a value, the row has the default that goes with its key.
    const isUntouched =
      entered !== undefined &&
      entered.value === undefined &&
      (from === undefined || equal(held, seedFor(shape, from)));
    const value = isUntouched ? seedFor(shape, key) : held;
    row.key = value === undefined ? undefined : key;
    inner.gap = undefined;
    if (value === undefined && key !== '') openGap(inner);
    if (from === undefined) {
      if (value !== undefined) putMember(field, key, value, !isDone);
    } else if (value === undefined) putMember(field, from, undefined);
    else {
      field.editing.moves?.(field.path, from, key);
      renameMembers(field, new Map([[from, [key, value]]]), !isDone);
    }
  }
  void field.editing.update();
}

/** A key that no field can hold, for a row that makes way. */
const ASIDE = '\n';

const wantedBy = ({ scratch }: MapRow): string | undefined => scratch.typed?.text;

/** The rows that each wait for the key of the next, and the last for that of `first`, as in a swap. */
function circleFrom(first: MapRow, waiting: readonly MapRow[]): MapRow[] | undefined {
  const circle = new Set([first]);
  for (const row of circle) {
    const next = waiting.find(({ key }) => key === wantedBy(row));
    if (next === first) return [...circle];
    if (next) circle.add(next);
  }
  return undefined;
}

function exchangeKeys(field: Field, circle: readonly MapRow[]): void {
  const { editing, path, value } = field;
  const renames = circle.map((row) => ({ row, from: row.key ?? '', to: wantedBy(row) ?? '' }));
  const [first, ...others] = renames;
  if (!first) return;
  editing.moves?.(path, first.from, ASIDE);
  for (const { from, to } of others.toReversed()) editing.moves?.(path, from, to);
  editing.moves?.(path, ASIDE, first.to);
  for (const { row, to } of renames) {
    row.key = to;
    row.scratch.typed = undefined;
  }
  renameMembers(field, new Map(renames.map(({ from, to }) => [from, [to, memberOf(value, from)]])));
  void editing.update();
}

/** Stores one row, or one circle of rows, that need wait no longer. The render that follows finds the next. */
function storeWaiting(field: Field, shape: ShapeOf<'object'>): void {
  const waiting = field.scratch.rows.filter((row) => wantedBy(row));
  for (const row of waiting) {
    const key = wantedBy(row) ?? '';
    if (faultOfKey(field, shape, row, key) === undefined)
      return storeRow(field, shape, row, key, true);
    const circle = circleFrom(row, waiting);
    if (circle) return exchangeKeys(field, circle);
  }
}

const lastDrawn = /* @__PURE__ */ new WeakMap<Scratch, Field>();

/** Call it on each render. A render must not edit, and of several in a row only the last has the present value. */
export function followWaiting(field: Field, shape: ShapeOf<'object'>): void {
  if (!field.scratch.rows.some(wantedBy)) return;
  lastDrawn.set(field.scratch, field);
  queueMicrotask(() => {
    if (lastDrawn.get(field.scratch) === field) storeWaiting(field, shape);
  });
}
