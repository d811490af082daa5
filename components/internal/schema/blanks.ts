/** The buttons for values that cannot be typed: `null`, an empty value, and a default as it is shown. */
import { html, nothing, type TemplateResult } from 'lit';
import { pathsWhere } from '../../../core/schema/find-parts.js';
import type { Shape } from '../../../core/schema/setting.js';
import { isNeeded, put, shownOf, type Field } from './field.js';
import { focusIn } from './frames.js';
import { openGap } from './gap.js';
import { schemaMessages as words } from './schema-messages.js';

/** The list or the object with nothing in it. */
export function emptyHolderOf({ kind }: Shape): unknown {
  if (kind === 'object') return {};
  return kind === 'list' || kind === 'ticks' || kind === 'tuple' ? [] : undefined;
}

function leaveNull(field: Field): void {
  const { part, fallback, isKept, scratch, editing } = field;
  if (fallback != null || (fallback === undefined && !isKept)) return put(field, fallback);
  const value = scratch.beforeNull ?? part.seed() ?? emptyHolderOf(part.shapeFor(undefined));
  if (value !== undefined) return put(field, value);
  openGap(scratch);
  void editing.update();
}

/**
 * The switch to and from `null`. A value that falls back to `null` gets there by being emptied, and
 * needs the switch only if its control looks the same for `false` or the empty text.
 */
function renderNull(field: Field): unknown {
  const { part, fallback, isKept, label, scratch, editing } = field;
  if (!part.isNullable) return nothing;
  const shown = shownOf(field);
  const { kind } = part.shapeFor(shown);
  if (fallback === null && !isKept && kind !== 'tick' && kind !== 'text') return nothing;
  const isFixed = pathsWhere(part, field.value, ({ isReadOnly }) => isReadOnly).length > 0;
  const toggle = (): void => {
    scratch.typed = undefined;
    scratch.forgetParts();
    if (shown === null) return leaveNull(field);
    scratch.beforeNull = field.value;
    put(field, null);
  };
  return html`<button
    type="button"
    class="null"
    aria-label=${words.nullValueOf(label)}
    aria-pressed=${shown === null ? 'true' : 'false'}
    ?disabled=${editing.isDisabled || isFixed}
    @click=${toggle}
  >
    ${words.nullValue}
  </button>`;
}

/** Enters `value`, which the controls already seem to show. */
export function confirmButton(field: Field, value: unknown, isEmpty = false): unknown {
  const { part, label, editing } = field;
  if (value === undefined || editing.isDisabled || part.check(value).length > 0) return nothing;
  const confirm = ({ currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    // The button is about to go, and the focus must not go with it.
    const around = button.closest('.entry, .group, .item');
    const outer = around?.parentElement?.closest('.item, .group');
    button.toggleAttribute('disabled', true);
    if (!focusIn(around)) focusIn(outer);
    button.toggleAttribute('disabled', false);
    field.scratch.typed = undefined;
    field.onChange(value);
  };
  return html`<button
    type="button"
    class="link confirm"
    aria-label=${isEmpty ? words.leaveEmptyOf(label) : words.keepValueOf(label)}
    @click=${confirm}
  >
    ${isEmpty ? words.leaveEmpty : words.keepValue}
  </button>`;
}

/** For a control that needs a value and has none, though it looks as if it had. */
export function renderConfirm(field: Field): unknown {
  const { value, fallback, part, path, isRequired, issues } = field;
  if (field.isCovered) return html`<span class="hint">${words.hiddenValue}</span>`;
  if (value !== undefined) return nothing;
  const isMissed = isRequired && path.length > 0 && issues.length > 0;
  if (fallback !== undefined) return isMissed ? confirmButton(field, fallback) : nothing;
  if (!isMissed && !isNeeded(field)) return nothing;
  const shape = part.shapeFor(undefined);
  return confirmButton(field, shape.kind === 'text' ? '' : emptyHolderOf(shape), true);
}

/** Those of the buttons that the field needs. */
export function renderBlanks(field: Field): TemplateResult | typeof nothing {
  const buttons = [renderConfirm(field), renderNull(field)];
  return buttons.some((each) => each !== nothing) ? html`${buttons}` : nothing;
}
