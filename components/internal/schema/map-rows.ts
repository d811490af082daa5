/** The keys of an object that the user chooses. A row keeps its place and its controls as its key is typed. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { memberOf } from '../../../core/files/json-values.js';
import { isPlainObject } from '../../../core/namespace/values.js';
import type { Part } from '../../../core/schema/setting.js';
import { innerField, type Draw, type Field, type ShapeOf } from './field.js';
import {
  addButton,
  describersOf,
  focusBeside,
  invalidOf,
  moreButton,
  renderProblems,
  tool,
} from './frames.js';
import { followWaiting, storeRow } from './map-keys.js';
import { fallbackMembersOf, fallbackOfMember, putMember } from './members.js';
import { schemaMessages as words } from './schema-messages.js';
import { Scratch, type MapRow } from './scratch.js';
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
  seed: () => undefined,
  formOf: () => -1,
};

const rowFor = (key?: string): MapRow => ({ key, scratch: new Scratch(), inner: new Scratch() });

const newRow = (): MapRow => ({ ...rowFor(), entered: { key: '', value: undefined } });

/** Brings the rows up to date with the keys that there are. */
function rowsOf(field: Field, { members }: ShapeOf<'object'>): MapRow[] {
  const { scratch, value } = field;
  const keys = new Set(
    Object.keys({ ...fallbackMembersOf(field), ...(isPlainObject(value) && value) }),
  );
  for (const { name } of members) keys.delete(name);
  const kept = scratch.rows.filter(({ key }) => key === undefined || keys.has(key));
  const byKey = new Map(kept.map((row) => [row.key, row]));
  // No row moves under the user's hands. A key that has come from elsewhere stands where the value has it.
  if ([...keys].every((key) => byKey.has(key))) return (scratch.rows = kept);
  const stored = Array.from(keys, (key) => byKey.get(key) ?? rowFor(key));
  return (scratch.rows = [...stored, ...kept.filter(({ key }) => key === undefined)]);
}

/** The field for the value of a row that is not stored yet. It has none while the key must tell its type. */
function newFieldOf(
  field: Field,
  shape: ShapeOf<'object'>,
  row: MapRow,
  label: string,
): Field | undefined {
  const { entered, inner } = row;
  if (!entered) return undefined;
  const { key, value } = entered;
  const part = shape.partFor?.(key) ?? row.part;
  const isVague = key === '' && value === undefined && part?.shapeFor(undefined).kind === 'json';
  if (!part || isVague) return undefined;
  row.part = part;
  return innerField(field, key, {
    part,
    scratch: inner,
    value: value === undefined ? part.seed() : value,
    fallback: undefined,
    issues: [],
    label: key || label,
    caption: nothing,
    isBare: true,
    isKept: true,
    onChange(member, isUnfinished) {
      entered.value = member;
      storeRow(field, shape, row, entered.key, !isUnfinished);
    },
  });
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
  followWaiting(field, shape);
  const fixed = fallbackMembersOf(field);
  const limit = scratch.shownCount ?? BATCH;
  const rows = all.filter(
    ({ key, entered }, at) =>
      at < limit || entered !== undefined || field.issues.some(({ path }) => path[0] === key),
  );
  const fieldOf = (row: MapRow, at: number): Field | undefined => {
    const { key, inner, entered } = row;
    if (key === undefined)
      return newFieldOf(field, shape, row, words.entryValueOf(field.label, at + 1));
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
      onChange(member, isUnfinished) {
        if (entered) entered.value = member;
        putMember(field, key, member, isUnfinished);
      },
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
    const isInherited = key !== undefined && Object.hasOwn(fixed, key);
    const isFixed = isInherited || (key !== undefined && value?.part.isReadOnly === true);
    const onKey = ({ type, target }: Event): void => {
      const isDone = editing.isLive || type === 'change';
      if (type === 'input' || !editing.isLive)
        storeRow(field, shape, row, (target as HTMLInputElement).value, isDone);
    };
    const remove = (button: HTMLElement): void => {
      focusBeside(button);
      scratch.rows = all.filter((other) => other !== row);
      if (key !== undefined) {
        editing.moves?.(field.path, key);
        putMember(field, key, undefined);
      }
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
          .value=${textBinding(row.scratch.typed?.text ?? key ?? row.entered?.key ?? '')}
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
    const row =
      all.find(({ key, entered }) => key === undefined && entered?.key === '') ?? newRow();
    if (!all.includes(row)) scratch.rows = [...all, row];
    return row.scratch;
  };
  const more = Math.min(all.length - rows.length, BATCH);
  return {
    fields: fields.filter((each) => each !== undefined),
    rows: repeat(rows, (row) => row, renderRow),
    more: moreButton(field, more, () => (scratch.shownCount = limit + BATCH)),
    add: shape.partFor && !shape.partFor('')?.isReadOnly ? addButton(field, add) : nothing,
  };
}
