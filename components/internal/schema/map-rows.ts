/** The keys of an object that the user chooses. A row keeps its place and its controls as its key is typed. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { memberOf } from '../../../core/files/json-values.js';
import { equal, isPlainObject } from '../../../core/namespace/values.js';
import type { Part } from '../../../core/schema/setting.js';
import { hasBlank, innerField, type Draw, type Field, type ShapeOf } from './field.js';
import {
  addButton,
  describersOf,
  focusBeside,
  invalidOf,
  moreButton,
  renderProblems,
  tool,
} from './frames.js';
import { fallbackMembersOf, fallbackOfMember, putMembers } from './members.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome, Scratch, type MapRow } from './scratch.js';
import { textBinding } from './typing.js';

const BATCH = 50;

/** For a key of which the schema says nothing. */
const ANYTHING: Part = {
  title: undefined,
  description: undefined,
  deprecation: undefined,
  default: undefined,
  isDefaultWhole: false,
  isNullable: false,
  isReadOnly: false,
  isSecret: false,
  scope: undefined,
  shapeFor: () => ({ kind: 'json' }),
  check: () => [],
  seed: () => '',
  formOf: () => -1,
};

const rowFor = (key?: string): MapRow => ({ key, scratch: new Scratch(), inner: new Scratch() });

/** Brings the rows up to date with the keys that there are. */
function rowsOf(field: Field, { members }: ShapeOf<'object'>): MapRow[] {
  const { scratch, value } = field;
  const keys = new Set(
    Object.keys({ ...fallbackMembersOf(field), ...(isPlainObject(value) && value) }),
  );
  for (const { name } of members) keys.delete(name);
  const kept = scratch.rows.filter(({ key }) => key === undefined || keys.delete(key));
  return (scratch.rows = [...kept, ...[...keys].map(rowFor)]);
}

function faultOfKey(
  field: Field,
  shape: ShapeOf<'object'>,
  row: MapRow,
  key: string,
): string | undefined {
  if (key === row.key) return undefined;
  if (key === '') return row.key === undefined ? undefined : words.keyMissing;
  const isTaken =
    field.scratch.rows.some((other) => other.key === key) ||
    shape.members.some(({ name }) => name === key);
  if (isTaken) return words.keyTaken;
  return shape.partFor?.(key) ? undefined : words.keyRefused;
}

/** Moves the row's value to `key`. While that is at fault, the value stays under the last good one. */
function rename(
  field: Field,
  shape: ShapeOf<'object'>,
  row: MapRow,
  key: string,
  isDone: boolean,
): void {
  const fault = faultOfKey(field, shape, row, key);
  const part = key === '' || fault !== undefined ? undefined : shape.partFor?.(key);
  const from = row.key;
  row.scratch.typed =
    fault === undefined ? undefined : { text: key, fault, control: 'line', outcome: new Outcome() };
  if (part) {
    const held = from === undefined ? undefined : memberOf(field.value, from);
    const isUntouched =
      from === undefined || (row.isNew && equal(held, shape.partFor?.(from)?.seed()));
    const value = isUntouched ? part.seed() : held;
    row.key = key;
    if (from !== undefined) field.editing.moves?.(field.path, from, key);
    putMembers(
      field,
      [
        [from ?? key, undefined],
        [key, value],
      ],
      !isDone || (isUntouched && hasBlank(value)),
    );
  }
  void field.editing.update();
}

interface DrawnMap {
  readonly fields: readonly Field[];
  readonly rows: unknown;
  readonly more: unknown;
  readonly add: unknown;
}

export function drawMap(field: Field, shape: ShapeOf<'object'>, draw: Draw): DrawnMap {
  const { scratch, editing } = field;
  const all = rowsOf(field, shape);
  const fixed = fallbackMembersOf(field);
  const limit = scratch.shownCount ?? BATCH;
  const rows = all.filter(
    ({ key, isNew }, at) => at < limit || isNew || field.issues.some(({ path }) => path[0] === key),
  );
  const fieldOf = ({ key, inner }: MapRow): Field | undefined => {
    if (key === undefined) return undefined;
    const part = shape.partFor?.(key) ?? ANYTHING;
    return innerField(field, key, {
      part,
      scratch: inner,
      value: memberOf(field.value, key),
      fallback: fallbackOfMember(field, key, part),
      label: key,
      caption: nothing,
      isBare: true,
      isKept: !Object.hasOwn(fixed, key),
      onChange: (member, isUnfinished) => putMembers(field, [[key, member]], isUnfinished),
    });
  };
  const fields = rows.map(fieldOf);
  const renderRow = (row: MapRow, at: number): TemplateResult => {
    const { key } = row;
    const value = fields[at];
    const label = words.entryKeyOf(field.label, at + 1);
    const keyField = {
      ...field,
      scratch: row.scratch,
      issues: [],
      isBare: true,
      describedBy: undefined,
    };
    // A key that is inherited, or in the default, would still be there afterwards.
    const isFixed = key !== undefined && Object.hasOwn(fixed, key);
    const onKey = ({ type, target }: Event): void => {
      const isDone = editing.isLive || type === 'change';
      if (type === 'input' || !editing.isLive)
        rename(field, shape, row, (target as HTMLInputElement).value, isDone);
    };
    const remove = (button: HTMLElement): void => {
      focusBeside(button);
      scratch.rows = all.filter((other) => other !== row);
      if (key !== undefined) editing.moves?.(field.path, key);
      if (key !== undefined) putMembers(field, [[key, undefined]]);
      void editing.update();
    };
    return html`<div class="item pair" id="${row.scratch.id}-row">
      <div class="value bare key">
        <input
          type="text"
          aria-label=${label}
          placeholder=${words.entryKey}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-invalid=${invalidOf(keyField)}
          aria-describedby=${describersOf(keyField)}
          ?readonly=${isFixed}
          ?disabled=${editing.isDisabled}
          .value=${textBinding(row.scratch.typed?.text ?? key ?? '')}
          @input=${onKey}
          @change=${onKey}
        />${renderProblems(keyField)}
      </div>
      ${value ? draw(value) : nothing}
      <div class="tools">
        ${isFixed ? nothing : tool(field, 'remove', words.removeItem(key ?? label), remove)}
      </div>
    </div>`;
  };
  const add = (): Scratch => {
    const row = all.find(({ key }) => key === undefined) ?? { ...rowFor(), isNew: true };
    if (!all.includes(row)) scratch.rows = [...all, row];
    return row.scratch;
  };
  const more = Math.min(all.length - rows.length, BATCH);
  return {
    fields: fields.filter((each) => each !== undefined),
    rows: repeat(rows, (row) => row, renderRow),
    more: moreButton(field, more, () => (scratch.shownCount = limit + BATCH)),
    add: shape.partFor ? addButton(field, add) : nothing,
  };
}
