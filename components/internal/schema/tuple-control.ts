/** The control for a tuple, whose positions differ. */
import { html } from 'lit';
import { renderBlanks } from './blanks.js';
import {
  innerField,
  put,
  putBlank,
  withOwnIssues,
  type Draw,
  type Field,
  type ShapeOf,
} from './field.js';
import { grouped } from './frames.js';
import { openGap } from './gap.js';
import { drawItems, itemsOf } from './list-controls.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome } from './scratch.js';

/** `items` up to the last that is given, with the defaults of the positions that cannot be left out. */
export function completed(shape: ShapeOf<'tuple'>, items: readonly unknown[]): unknown[] {
  const parts = shape.items;
  const isGiven = (each: unknown, at: number): boolean =>
    each !== undefined && (each !== null || (parts[at]?.isNullable ?? true));
  const given = items.findLastIndex(isGiven) + 1;
  const length = given === 0 ? 0 : Math.max(given, Math.min(shape.minItems, parts.length));
  const filled = Array.from({ length }, (_, at) =>
    items[at] === undefined ? parts[at]?.seed() : items[at],
  );
  return filled.slice(0, filled.findLastIndex(isGiven) + 1);
}

/** JSON has no way to leave a position out before a later one, so such items wait in the scratch. */
function hold({ scratch }: Field, shape: ShapeOf<'tuple'>, items: unknown[] | undefined): void {
  if (!items && !scratch.held) return;
  scratch.held = items && { items, outcome: new Outcome() };
  for (const at of shape.items.keys()) {
    const isGap = items && at < items.length && items[at] === undefined;
    if (isGap) openGap(scratch.inner(at), words.optionMissing(at + 1));
    else scratch.inner(at).gap = undefined;
  }
}

/** `skipped` positions at the start are shown by something else. */
export function renderTuple(
  stored: Field,
  shape: ShapeOf<'tuple'>,
  draw: Draw,
  skipped = 0,
): unknown {
  const { scratch, editing } = stored;
  if (!scratch.held?.outcome.is(stored.value)) hold(stored, shape, undefined);
  const field = scratch.held ? { ...stored, issues: [] } : stored;
  const items = scratch.held?.items ?? itemsOf(field);
  const write = (changed: readonly unknown[], isUnfinished?: boolean): void => {
    const next = completed(shape, changed);
    hold(field, shape, next.includes(undefined) ? next : undefined);
    if (next.length === 0) putBlank(field, next);
    else if (!scratch.held) put(field, next, isUnfinished);
    void editing.update();
  };
  const padded = Array.from(
    { length: Math.max(items.length, shape.items.length) },
    (_, at) => items[at],
  );
  const isAlone = shape.items.length === 1 && !shape.rest;
  const positions = shape.items.map((part, at) =>
    innerField(field, at, {
      part,
      value: items[at] === null && !part.isNullable ? undefined : items[at],
      label: part.title ?? (isAlone ? field.label : words.optionNumber(at + 1)),
      isBare: !part.title && (isAlone || part.shapeFor(items[at]).kind === 'object'),
      isRequired: at < shape.minItems,
      onChange: (item, isUnfinished) => write(padded.with(at, item), isUnfinished),
    }),
  );
  const fields = positions.slice(skipped);
  const start = shape.items.length;
  const rest =
    shape.rest && drawItems(field, { part: shape.rest, items: padded, start, write }, draw);
  const own = withOwnIssues(field, [...fields, ...(rest?.fields ?? [])]);
  if (fields.length === 0 && !rest && own.issues.length === 0 && skipped > 0) return '';
  return grouped(own, html`${fields.map(draw)}${rest?.content ?? renderBlanks(field)}`);
}
