/** Draws the fields for a value by its schema. Each reports the whole new value of its own part. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  branchOf,
  MAX_DEPTH,
  seedOf,
  shapeOf,
  withMember,
  type Shape,
} from '../../core/audit/option-shapes.js';
import { isList, isSameJson, memberOf, type JsonObject } from '../../core/files/json-values.js';
import { icon } from '../internal/icons.js';
import { windowOf } from '../internal/realm.js';
import { auditMessages as words } from './audit-messages.js';
import { formsOf, textOf, type Form } from './union-forms.js';

export interface Field {
  /** The whole schema, for references. */
  readonly root: JsonObject;
  readonly schema: unknown;
  readonly value: unknown;
  readonly label: string;
  /** Whether something around it already shows the label. */
  readonly isBare: boolean;
  /** An item of a list has no default to go back to. */
  readonly isRequired: boolean;
  readonly depth: number;
  /** `undefined` takes the value out. One that `isUnfinished` is shown, but not yet checked. */
  set(value: unknown, isUnfinished?: boolean): void;
  /** What was typed is no value at all. */
  refuse(message: string): void;
}

type Of<Kind> = Shape & { kind: Kind };

const hintOf = ({ schema }: Shape): string | undefined =>
  typeof schema.description === 'string' ? schema.description : undefined;

/** A long name in camel case wraps between its words. */
const breakable = (label: string): unknown =>
  label.split(/(?<=[a-z])(?=[A-Z])/).map((word) => html`${word}<wbr />`);

function labelled({ label, isBare }: Field, shape: Shape, control: TemplateResult): TemplateResult {
  return html`<label class="field" title=${hintOf(shape) ?? nothing}
    ><span class=${isBare ? 'unseen' : ''}>${breakable(label)}</span>${control}</label
  >`;
}

function group({ label, isBare }: Field, content: unknown): TemplateResult {
  return html`<fieldset class=${isBare ? 'bare' : ''}>
    <legend class=${isBare ? 'unseen' : ''}>${label}</legend>
    ${content}
  </fieldset>`;
}

function select(
  { isRequired }: Field,
  names: string[],
  index: number,
  choose: (index: number) => void,
  label?: string,
): TemplateResult {
  const onChange = ({ target }: Event): void => choose(Number((target as HTMLSelectElement).value));
  return html`<select aria-label=${label ?? nothing} @change=${onChange}>
    ${isRequired && index >= 0 ? nothing : html`<option value="-1" .selected=${live(index < 0)}>${words.optionDefault}</option>`}
    ${names.map((name, at) => html`<option value=${at} .selected=${live(at === index)}>${name}</option>`)}
  </select>`;
}

function inner(
  field: Field,
  shape: Shape,
  key: string | number,
  schema: unknown,
  label: string,
  isBare = false,
): Field {
  const { root, value, depth } = field;
  const title = shapeOf(schema, root).schema.title;
  return {
    ...field,
    schema,
    isBare,
    label: typeof title === 'string' ? title : label,
    value: memberOf(value, key) ?? undefined,
    isRequired: shape.kind === 'list',
    depth: depth + 1,
    set: (member, isUnfinished) =>
      field.set(withMember(shape, value, key, member, root), isUnfinished),
  };
}

function input(field: Field, shape: Shape): TemplateResult {
  const { minimum, maximum, type, default: fallback } = shape.schema;
  const isNumber = shape.kind === 'number';
  const onChange = ({ target }: Event): void => {
    const { value, validity } = target as HTMLInputElement;
    if (validity.badInput) field.refuse(`${field.label}: ${words.notANumber}`);
    else if (value === '' && field.isRequired && !isNumber) field.set('', true);
    else field.set(value === '' ? undefined : isNumber ? Number(value) : value);
  };
  const bound = (value: unknown): number | typeof nothing =>
    typeof value === 'number' ? value : nothing;
  return html`<input
    type=${isNumber ? 'number' : 'text'}
    min=${bound(minimum)}
    max=${bound(maximum)}
    step=${isNumber && type !== 'integer' ? 'any' : nothing}
    placeholder=${fallback === undefined ? nothing : textOf(fallback)}
    spellcheck="false"
    .value=${field.value === undefined ? '' : textOf(field.value)}
    @change=${onChange}
  />`;
}

function jsonInput(field: Field): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const text = (target as HTMLTextAreaElement).value.trim();
    try {
      field.set(text ? JSON.parse(text) : undefined);
    } catch (error) {
      field.refuse(words.notJson((error as Error).message));
    }
  };
  const text = JSON.stringify(field.value, undefined, 2) ?? '';
  return html`<textarea
    rows="3"
    placeholder="JSON"
    spellcheck="false"
    .value=${text}
    @change=${onChange}
  ></textarea>`;
}

function checkbox(
  label: string,
  checked: boolean,
  toggle: () => void,
  hint?: string,
): TemplateResult {
  return html`<label class="check" title=${hint ?? nothing}
    ><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${label}</label
  >`;
}

function list(field: Field, shape: Of<'list'>): TemplateResult {
  const items = isList(field.value) ? field.value : [];
  const add = async ({ target }: Event): Promise<void> => {
    const seed = seedOf(shape.item, field.root);
    field.set([...items, seed], JSON.stringify(seed).includes('""'));
    await new Promise((resolve) => windowOf(target as Element).requestAnimationFrame(resolve));
    (target as Element).previousElementSibling
      ?.querySelector<HTMLElement>('input,select,textarea')
      ?.focus();
  };
  const rows = items.map((_, at) => {
    const item = inner(field, shape, at, shape.item, words.optionItem(field.label, at + 1), true);
    const remove = ({ currentTarget }: Event): void => {
      (currentTarget as Element)
        .closest('fieldset')
        ?.querySelector<HTMLElement>(':scope > .link')
        ?.focus();
      item.set(undefined);
    };
    return html`<div class="item">
      ${renderField(item)}<button
        type="button"
        class="tool"
        aria-label=${words.removeItem(item.label)}
        @click=${remove}
      >
        ${icon('close')}
      </button>
    </div>`;
  });
  return group(
    field,
    html`${rows}<button type="button" class="link" @click=${add}>${words.addItem}</button>`,
  );
}

function tuple(field: Field, shape: Of<'tuple'>): unknown[] {
  const isAlone = shape.items.length === 1;
  return shape.items.map((schema, at) => {
    const isBare = isAlone ? field.isBare : shapeOf(schema, field.root).kind === 'object';
    const label = isAlone ? field.label : words.optionNumber(at + 1);
    return renderField(inner(field, shape, at, schema, label, isBare));
  });
}

function union(field: Field, { branches }: Of<'union'>): TemplateResult {
  const { root, value, label } = field;
  const forms = formsOf(branches, root);
  const branch = branchOf(branches, value, root);
  const isInForm = ({ shape, keyword, branch: own }: Form): boolean =>
    keyword === undefined
      ? own === branch
      : isSameJson(keyword, shape.kind === 'tuple' ? memberOf(value, 0) : value);
  const index = forms.findIndex(isInForm);
  const shown = forms[index] ?? forms.find((form) => form.branch === branch);
  const valueIn = ({ shape, keyword, branch: own }: Form): unknown => {
    const start = own === shown?.branch ? value : seedOf(branches[own], root);
    if (keyword === undefined) return start;
    return shape.kind === 'tuple' ? withMember(shape, start, 0, keyword, root) : keyword;
  };
  const choose = (at: number): void => {
    const next = forms[at] && valueIn(forms[at]);
    field.set(next, JSON.stringify(next)?.includes('""'));
  };
  const rest = ({ shape, keyword, branch: own }: Form): unknown => {
    const depth = field.depth + 1;
    const chosen = { ...field, schema: branches[own], depth, isBare: true, isRequired: true };
    if (keyword !== undefined) return shape.kind === 'tuple' ? tuple(chosen, shape).slice(1) : [];
    return shape.kind === 'choice' && shape.values.length === 1 ? [] : renderField(chosen);
  };
  const names = forms.map(({ name }) => name);
  const list = select(field, names, index, choose, words.optionForm(label));
  // Without a branch there is still a value to show, if it is of a type that none has.
  const other = value === undefined ? nothing : renderField({ ...field, schema: {}, isBare: true });
  return group(field, html`${list}${shown ? rest(shown) : other}`);
}

export function renderField(field: Field): unknown {
  const { root, value, label, depth } = field;
  const shape = shapeOf(depth > MAX_DEPTH ? {} : field.schema, root);
  const shown = value ?? shape.schema.default;
  switch (shape.kind) {
    case 'boolean':
      return checkbox(label, shown === true, () => field.set(shown !== true), hintOf(shape));
    case 'number':
    case 'string':
      return labelled(field, shape, input(field, shape));
    case 'choice': {
      const index = shape.values.findIndex((each) => isSameJson(each, value));
      return labelled(
        field,
        shape,
        select(field, shape.values.map(textOf), index, (at) => field.set(shape.values[at])),
      );
    }
    case 'choices': {
      const chosen = isList(shown) ? shown : [];
      const toggle = (item: unknown) => () =>
        field.set(
          chosen.includes(item) ? chosen.filter((each) => each !== item) : [...chosen, item],
        );
      return group(
        field,
        shape.values.map((item) => checkbox(textOf(item), chosen.includes(item), toggle(item))),
      );
    }
    case 'object':
      return group(
        field,
        shape.members.map(([key, schema]) => renderField(inner(field, shape, key, schema, key))),
      );
    case 'tuple':
      return tuple(field, shape);
    case 'list':
      return list(field, shape);
    case 'union':
      return union(field, shape);
    case 'json':
      return labelled(field, shape, jsonInput(field));
  }
}
