/** The control for a list of like items. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isList } from '../../../core/files/json-values.js';
import type { Part } from '../../../core/schema/setting.js';
import { confirmButton, renderBlanks } from './blanks.js';
import {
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
import { addButton, focusBeside, grouped, moreButton, tool } from './frames.js';
import { schemaMessages as words } from './schema-messages.js';
import { Scratch } from './scratch.js';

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

interface Items {
  readonly part: Part;
  readonly items: readonly unknown[];
  /** Those before it are the positions of a tuple, which draws them. */
  readonly start: number;
  readonly write: (items: readonly unknown[], isUnfinished?: boolean) => void;
}

/** A new row is no part of the value until the user enters something in it. It keeps its controls then. */
export function drawItems(list: Field, { part, items, start, write }: Items, draw: Draw): Drawn {
  const { scratch } = list;
  // To add, move or remove a read-only item would change it.
  const editing = part.isReadOnly ? { ...list.editing, isDisabled: true } : list.editing;
  const field = { ...list, editing };
  followItems(field);
  scratch.items.length = Math.min(scratch.items.length, items.length);
  const firstAtFault = field.issues.map(({ path }) => path[0]).find((at) => typeof at === 'number');
  const wanted = Math.max(scratch.shownCount ?? BATCH, (firstAtFault ?? 0) + 1);
  const count = Math.min((scratch.shownCount = wanted), items.length);
  const fieldAt = (at: number, own: Pick<Field, 'value' | 'scratch' | 'onChange'>): Field =>
    innerField(field, at, {
      part,
      fallback: undefined,
      label: words.optionItem(field.label, at - start + 1),
      isBare: true,
      isKept: true,
      ...own,
    });
  const fields = items.slice(start, count).map((value, offset) =>
    fieldAt(start + offset, {
      value,
      scratch: scratch.inner(start + offset),
      onChange: (item, isUnfinished) => write(items.with(start + offset, item), isUnfinished),
    }),
  );
  const { newItem } = scratch;
  if (newItem) newItem.at = items.length;
  const added =
    newItem &&
    fieldAt(newItem.at, {
      value: part.seed(),
      scratch: newItem.scratch,
      onChange(item, isUnfinished) {
        if (item === undefined) return;
        scratch.items[items.length] = newItem.scratch;
        scratch.newItem = undefined;
        scratch.shownCount = Math.max(wanted, items.length + 1);
        write([...items, item], isUnfinished);
      },
    });
  const move = (from: number, to: number) => async (button: HTMLElement) => {
    const [moved, displaced] = [scratch.inner(from), scratch.inner(to)];
    scratch.items[to] = moved;
    scratch.items[from] = displaced;
    scratch.shownCount = Math.max(wanted, to + 1);
    editing.moves?.(field.path, from, to);
    write(items.with(from, items[to]).with(to, items[from]));
    await editing.update();
    // An element loses the focus as it is moved.
    button.focus();
  };
  const remove = (at: number) => (button: HTMLElement) => {
    focusBeside(button);
    if (at === items.length) scratch.newItem = undefined;
    else {
      scratch.items.splice(at, 1);
      editing.moves?.(field.path, at);
      write(items.toSpliced(at, 1));
    }
    void editing.update();
  };
  const add = (): Scratch => {
    scratch.shownCount = Math.max(wanted, items.length + 1);
    return (scratch.newItem ??= { at: items.length, scratch: new Scratch() }).scratch;
  };
  const leadingTools = (item: Field, at: number): unknown => {
    const { label } = item;
    if (item === added)
      return item.scratch.faults.length > 0 ? nothing : confirmButton(item, item.value);
    if (items.length - start < 2) return nothing;
    return html`${tool(field, 'up', words.moveItemUp(label), at > start ? move(at, at - 1) : undefined)}
    ${tool(field, 'down', words.moveItemDown(label), at < items.length - 1 ? move(at, at + 1) : undefined)}`;
  };
  const row = (item: Field, offset: number): TemplateResult => {
    const at = item === added ? items.length : start + offset;
    return html`<div class="item" id="${item.scratch.id}-row">
      ${draw(item)}
      <div class="tools">
        ${leadingTools(item, at)}${tool(field, 'remove', words.removeItem(item.label), remove(at))}
      </div>
    </div>`;
  };
  const more = Math.min(items.length - count, BATCH);
  const content = html`${repeat(added ? [...fields, added] : fields, (item) => item.scratch, row)}
    <div class="actions">
      ${moreButton(field, more, () => (scratch.shownCount = count + more))}${addButton(field, add)}${added ? nothing : renderBlanks(field)}
    </div>`;
  return { fields, content };
}

export function renderList(field: Field, { item }: ShapeOf<'list'>, draw: Draw): TemplateResult {
  const write = (items: readonly unknown[], isUnfinished?: boolean): void =>
    items.length === 0 ? putBlank(field, items) : put(field, items, isUnfinished);
  const { fields, content } = drawItems(
    field,
    { part: item, items: itemsOf(field), start: 0, write },
    draw,
  );
  return grouped(withOwnIssues(field, fields), content);
}
