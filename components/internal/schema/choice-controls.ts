/** The controls that offer what there is: a tick, a choice, and a set of ticks. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isList } from '../../../core/files/json-values.js';
import { equal } from '../../../core/namespace/values.js';
import type { Option } from '../../../core/schema/setting.js';
import { announceMissedChoice, changedSelect, selectedIf } from '../select.js';
import { renderBlanks, renderConfirm } from './blanks.js';
import { nameOf, put, putBlank, shownOf, textOf, type Field, type ShapeOf } from './field.js';
import {
  describersOf,
  grouped,
  invalidOf,
  keyOf,
  labelled,
  renderHint,
  renderProblems,
} from './frames.js';
import { schemaMessages as words } from './schema-messages.js';

/** As JSON, so that the text "1" is not taken for the number that was asked for. */
const misfitOption = (value: unknown): Option => ({ value, label: JSON.stringify(value) });

export const labelOf = ({ label }: Option): string => label || words.emptyText;

export function renderTick(field: Field): TemplateResult {
  const { label, isBare, isRequired, isKept, caption, scratch, editing, part } = field;
  const shown = shownOf(field);
  const isMisfit = shown === null ? !part.isNullable : !/^(boolean|undefined)$/.test(typeof shown);
  const isOpen = shown === undefined ? isRequired || isKept : typeof shown !== 'boolean';
  const toggle = (): void => (shown === true ? putBlank(field, false) : put(field, true));
  const hasCaption = isBare && caption !== undefined;
  return html`<div class="value tick">
    <div class="entry">
      <label class="check" title=${keyOf(field)}
        ><input
          id=${scratch.id}
          type="checkbox"
          name=${nameOf(field)}
          aria-label=${hasCaption ? label : nothing}
          aria-invalid=${invalidOf(field)}
          aria-describedby=${describersOf(field)}
          ?disabled=${editing.isDisabled}
          .checked=${live(shown === true)}
          .indeterminate=${live(isOpen)}
          @change=${toggle}
        />${hasCaption ? caption : label}</label
      >${renderBlanks(field)}
    </div>
    ${isMisfit ? html`<code>${JSON.stringify(shown)}</code>` : nothing}
    ${renderProblems(field)}${renderHint(field)}
  </div>`;
}

/** The entry that stands for no value, if the field needs one. */
export function unsetLabelOf(field: Field): string | undefined {
  const { value, fallback, isKept, isRequired, editing } = field;
  if (field.isCovered) return words.hiddenValue;
  if (isKept) return value === undefined ? words.notSet : undefined;
  const hasNoDefault = isRequired && fallback === undefined && value === undefined;
  if (editing.defaultLabel !== undefined && !hasNoDefault) return editing.defaultLabel;
  return fallback === undefined && !(isRequired && value !== undefined) ? words.notSet : undefined;
}

/** What a list shows as chosen. One with an entry for the default shows that, and not its value. */
export const chosenOf = (field: Field): unknown =>
  field.editing.defaultLabel === undefined ? shownOf(field) : field.value;

/** `index` and what `choose` gets are -1 for no value. */
export function renderSelect(
  field: Field,
  options: readonly (Pick<Option, 'label' | 'description'> & { isDisabled?: boolean })[],
  index: number,
  choose: (index: number) => void,
  label?: string,
): TemplateResult {
  const unset = unsetLabelOf(field);
  const onChange = (event: Event): void => choose(Number(changedSelect(event).value));
  return html`<select
    id=${field.scratch.id}
    class=${index < 0 ? 'unset' : nothing}
    name=${nameOf(field)}
    aria-label=${label ?? nothing}
    aria-invalid=${invalidOf(field)}
    aria-describedby=${describersOf(field)}
    aria-required=${field.isRequired ? 'true' : nothing}
    ?disabled=${field.editing.isDisabled}
    @change=${onChange}
    @keyup=${announceMissedChoice}
  >
    ${unset === undefined ? nothing : html`<option value="-1" .selected=${selectedIf(index < 0)}>${unset}</option>`}
    ${options.map(
      ({ label: text, description, isDisabled = false }, at) =>
        html`<option
          value=${at}
          title=${description?.text ?? nothing}
          ?disabled=${isDisabled}
          .selected=${selectedIf(at === index)}
        >
          ${text}
        </option>`,
    )}
  </select>`;
}

/** What the chosen option means. */
export function renderMeaning({ editing }: Field, option?: Pick<Option, 'description'>): unknown {
  const { description } = option ?? {};
  if (!description) return nothing;
  return html`<div class="hint meaning" aria-live="polite">
    ${editing.renderProse(description)}
  </div>`;
}

export function renderChoice(field: Field, shape: ShapeOf<'choice' | 'ticks'>): TemplateResult {
  const chosen = chosenOf(field);
  const options = shape.options.map((option) => ({ ...option, label: labelOf(option) }));
  const indexOf = (value: unknown): number => options.findIndex((each) => equal(each.value, value));
  if ((field.part.isNullable || field.fallback === null) && indexOf(null) < 0)
    options.push({ value: null, label: words.nullValue });
  if (chosen !== undefined && indexOf(chosen) < 0) options.push(misfitOption(chosen));
  const index = indexOf(chosen);
  const select = renderSelect(field, options, index, (at) => put(field, options[at]?.value));
  return labelled(
    field,
    html`${select}${field.isCovered ? nothing : renderConfirm(field)}`,
    renderMeaning(field, options[index]),
  );
}

export function renderTicks(field: Field, shape: ShapeOf<'choice' | 'ticks'>): TemplateResult {
  const { editing, fallback } = field;
  const shown = shownOf(field);
  const chosen = isList(shown) ? shown : [];
  const has = (items: readonly unknown[], value: unknown): boolean =>
    items.some((each) => equal(each, value));
  const known = shape.options.map(({ value }) => value);
  const options = [
    ...shape.options,
    ...chosen.filter((each) => !has(known, each)).map(misfitOption),
  ];
  // Ticking an item again must give the list as it was, not the same items in another order.
  const orders = [editing.found?.(field.path), fallback].filter(isList);
  const toggle = (value: unknown): void => {
    const next = has(chosen, value)
      ? chosen.filter((each) => !equal(each, value))
      : [...chosen, value];
    const isSame = (order: readonly unknown[]): boolean =>
      order.length === next.length && next.every((each) => has(order, each));
    if (next.length === 0) putBlank(field, next);
    else put(field, orders.find(isSame) ?? next);
  };
  const isDescribed = options.some(({ description }) => description);
  const ticks = options.map(
    (option) =>
      html`<label class="check"
        ><input
          type="checkbox"
          name=${nameOf(field)}
          value=${textOf(option.value)}
          ?disabled=${editing.isDisabled}
          .checked=${live(has(chosen, option.value))}
          @change=${() => toggle(option.value)}
        /><span
          >${labelOf(option)}${option.description ? html`<span class="hint">${editing.renderProse(option.description)}</span>` : nothing}</span
        ></label
      >`,
  );
  return grouped(
    field,
    html`<div class=${isDescribed ? 'ticks described' : 'ticks'}>${ticks}</div>
      ${renderBlanks(field)}`,
  );
}
