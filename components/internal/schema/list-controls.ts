/** The controls for arrays: a list of like items, and a tuple, whose positions differ. */
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isList } from '../../../core/files/json-values.js';
import type { Part } from '../../../core/schema/setting.js';
import {
  hasBlank,
  innerField,
  put,
  putBlank,
  shownOf,
  withOwnIssues,
  type Draw,
  type Field,
  type ShapeOf,
} from './field.js';
import { followItems } from './follow-items.js';
import { addButton, focusBeside, grouped, moreButton, renderNull, tool } from './frames.js';
import { schemaMessages as words } from './schema-messages.js';

/** How many items are drawn at a time. */
const BATCH = 50;

export function itemsOf(field: Field): readonly unknown[] {
  const shown = shownOf(field);
  return isList(shown) ? shown : [];
}

interface Drawn {
  readonly fields: readonly Field[];
  readonly content: unknown;
}

/** The items from `start` on. `head` is what stands before them once there are any. */
function drawItems(field: Field, part: Part, head: readonly unknown[], draw: Draw): Drawn {
  const { scratch, editing } = field;
  const start = head.length;
  const items = [...head, ...itemsOf(field).slice(start)];
  followItems(field);
  scratch.items.length = Math.min(scratch.items.length, items.length);
  const firstAtFault = field.issues.map(({ path }) => path[0]).find((at) => typeof at === 'number');
  const wanted = Math.max(scratch.shownCount ?? BATCH, (firstAtFault ?? 0) + 1);
  const count = Math.min((scratch.shownCount = wanted), items.length);
  const fields = items.slice(start, count).map((value, offset) =>
    innerField(field, start + offset, {
      part,
      value,
      label: words.optionItem(field.label, offset + 1),
      isBare: true,
      isKept: true,
      onChange: (item, isUnfinished) => put(field, items.with(start + offset, item), isUnfinished),
    }),
  );
  const move = (from: number, to: number) => async (button: HTMLElement) => {
    const [moved, displaced] = [scratch.inner(from), scratch.inner(to)];
    scratch.items[to] = moved;
    scratch.items[from] = displaced;
    scratch.shownCount = Math.max(wanted, to + 1);
    editing.moves?.(field.path, from, to);
    put(field, items.with(from, items[to]).with(to, items[from]));
    await editing.update();
    // An element loses the focus as it is moved.
    button.focus();
  };
  const remove = (at: number) => (button: HTMLElement) => {
    focusBeside(button);
    scratch.items.splice(at, 1);
    editing.moves?.(field.path, at);
    (items.length === 1 ? putBlank : put)(field, items.toSpliced(at, 1));
  };
  const add = (): { id: string } => {
    const seed = part.seed();
    scratch.shownCount = Math.max(wanted, items.length + 1);
    put(field, [...items, seed], hasBlank(seed));
    return scratch.inner(items.length);
  };
  const row = (item: Field, offset: number): TemplateResult => {
    const at = start + offset;
    const { label } = item;
    const moves = html`${tool(field, 'up', words.moveItemUp(label), at > start ? move(at, at - 1) : undefined)}
    ${tool(field, 'down', words.moveItemDown(label), at < items.length - 1 ? move(at, at + 1) : undefined)}`;
    return html`<div class="item" id="${item.scratch.id}-row">
      ${draw(item)}
      <div class="tools">
        ${items.length - start > 1 ? moves : ''}${tool(field, 'remove', words.removeItem(label), remove(at))}
      </div>
    </div>`;
  };
  const more = Math.min(items.length - count, BATCH);
  const content = html`${repeat(fields, (item) => item.scratch, row)}
    <div class="actions">
      ${moreButton(field, more, () => (scratch.shownCount = count + more))}${addButton(field, add)}${renderNull(field)}
    </div>`;
  return { fields, content };
}

export function renderList(field: Field, { item }: ShapeOf<'list'>, draw: Draw): TemplateResult {
  const { fields, content } = drawItems(field, item, [], draw);
  return grouped(withOwnIssues(field, fields), content);
}

/** What may stand for a position that is left out. `null` is a gap for the user to fill. */
function fillerOf(part: Part | undefined): unknown {
  return part?.default ?? (part?.shapeFor(undefined).kind === 'object' ? {} : null);
}

/** `items` with one position changed. A position can only be left out at the end. */
export function withPosition(
  parts: readonly Part[],
  items: readonly unknown[],
  position: number,
  item: unknown,
): unknown[] {
  const next = [...items];
  next[position] = item;
  const isGiven = (each: unknown, at: number): boolean =>
    each !== undefined && (each !== null || (parts[at]?.isNullable ?? true));
  const length = next.findLastIndex(isGiven) + 1;
  return Array.from({ length }, (_, at) =>
    next[at] === undefined ? fillerOf(parts[at]) : next[at],
  );
}

/** `skipped` positions at the start are shown by something else. */
export function renderTuple(
  field: Field,
  shape: ShapeOf<'tuple'>,
  draw: Draw,
  skipped = 0,
): unknown {
  const items = itemsOf(field);
  const isAlone = shape.items.length === 1 && !shape.rest;
  const positions = shape.items.map((part, at) =>
    innerField(field, at, {
      part,
      value: items[at] === null && !part.isNullable ? undefined : items[at],
      label: part.title ?? (isAlone ? field.label : words.optionNumber(at + 1)),
      isBare: !part.title && (isAlone || part.shapeFor(items[at]).kind === 'object'),
      onChange: (item, isUnfinished) => {
        const next = withPosition(shape.items, items, at, item);
        if (next.length === 0) putBlank(field, next);
        else put(field, next, isUnfinished);
      },
    }),
  );
  const fields = positions.slice(skipped);
  const head = shape.items.map((part, at) => (at < items.length ? items[at] : fillerOf(part)));
  const rest = shape.rest && drawItems(field, shape.rest, head, draw);
  const own = withOwnIssues(field, [...fields, ...(rest?.fields ?? [])]);
  if (fields.length === 0 && !rest && own.issues.length === 0) return '';
  return grouped(own, html`${fields.map(draw)}${rest?.content ?? renderNull(field)}`);
}
