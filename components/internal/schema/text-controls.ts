/** The controls that are typed into: text, a number, and JSON. */
import { html, nothing, type TemplateResult } from 'lit';
import { losesDigits, parseDecimal } from '../../../core/fields/decimals.js';
import { equal, valueAt } from '../../../core/namespace/values.js';
import { pathsWhere } from '../../../core/schema/find-parts.js';
import { messages } from '../messages.js';
import { renderBlanks, renderConfirm } from './blanks.js';
import { nameOf, put, shownOf, textOf, type Field, type ShapeOf } from './field.js';
import { describersOf, invalidOf, labelled } from './frames.js';
import { schemaMessages as words } from './schema-messages.js';
import { isBrokenMask } from '../../../core/schema/mask.js';
import { hasStrayMask, masked } from './secrets.js';
import { typedIn, typing, type Typing } from './typing.js';

const MAX_LINES = 12;

/** The value as its field shows it, and what shows while the field is empty. */
function textsOf(field: Field, write: (value: unknown) => string): [string, string] {
  const { value, fallback, part, editing } = field;
  const shown = editing.defaultLabel === undefined ? shownOf(field) : value;
  const isNull = shown === null && (part.isNullable || value === undefined);
  const usual = editing.isSecret ? '' : write(fallback ?? undefined);
  const hint = isNull || fallback === null ? words.nullValue : usual;
  return [isNull ? '' : write(shown), hint];
}

const typeOf = ({ editing }: Field): 'password' | 'text' =>
  editing.isSecret ? 'password' : 'text';

/** A browser ignores `off` for a password, and would fill in the user's own. */
const autocompleteOf = ({ editing }: Field): 'new-password' | 'off' =>
  editing.isSecret ? 'new-password' : 'off';

function textArea(field: Field, typed: Typing, kind: string, hint: string): TemplateResult {
  const { text, binding, listener } = typed;
  return html`<textarea
    id=${field.scratch.id}
    class=${field.editing.isSecret ? `${kind} secret` : kind}
    name=${nameOf(field)}
    rows=${Math.min(Math.max(text.split('\n').length, 2), MAX_LINES)}
    placeholder=${hint || nothing}
    spellcheck="false"
    aria-invalid=${invalidOf(field)}
    aria-describedby=${describersOf(field)}
    aria-required=${field.isRequired ? 'true' : nothing}
    ?disabled=${field.editing.isDisabled}
    .value=${binding}
    @input=${listener}
    @change=${listener}
    @blur=${listener}
  ></textarea>`;
}

function takeText(field: Field, text: string): undefined {
  const { fallback, isKept, editing, path } = field;
  if (text !== '') put(field, text);
  else if (isKept) put(field, '', true);
  else if (editing.defaultLabel !== undefined) put(field, undefined);
  else if (editing.found?.(path) === '') put(field, '');
  else if (fallback === null && field.part.isNullable) put(field, null);
  else put(field, fallback == null && (field.isRequired || editing.mayOmit(path)) ? undefined : '');
}

export function renderText(field: Field, shape: ShapeOf<'text'>): TemplateResult {
  const { scratch, editing } = field;
  const suggestions = editing.isSecret ? [] : shape.suggestions;
  const [stored, fallback] = textsOf(field, textOf);
  // An emptied field holds the empty text, so the default must not show through it.
  const hint = editing.defaultLabel === undefined ? '' : fallback;
  // A single line would drop the line breaks at the first key.
  const hasLines = shape.isMultiline || /[\r\n]/.test(stored);
  const control = typedIn(field)?.control ?? (hasLines ? 'lines' : 'line');
  const typed = typing(field, control, stored, (text) => takeText(field, text));
  const list = `${scratch.id}-suggestions`;
  const line = (): TemplateResult =>
    html`<input
        id=${scratch.id}
        type=${typeOf(field)}
        name=${nameOf(field)}
        list=${suggestions.length > 0 ? list : nothing}
        placeholder=${hint || nothing}
        autocomplete=${autocompleteOf(field)}
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${invalidOf(field)}
        aria-describedby=${describersOf(field)}
        aria-required=${field.isRequired ? 'true' : nothing}
        ?disabled=${editing.isDisabled}
        .value=${typed.binding}
        @input=${typed.listener}
        @change=${typed.listener}
        @blur=${typed.listener}
      />${
        suggestions.length > 0
          ? html`<datalist id=${list}>
              ${suggestions.map((each) => html`<option value=${each}></option>`)}
            </datalist>`
          : nothing
      }`;
  const input = control === 'line' ? line() : textArea(field, typed, 'lines', hint);
  return labelled(field, html`${input}${renderBlanks(field)}`);
}

/** A new row that is emptied again is as it was. */
const mayBeEmpty = ({ isKept, value, fallback }: Field): boolean =>
  !isKept || (value === undefined && fallback === undefined);

function takeNumber(field: Field, text: string): string | undefined {
  const number = parseDecimal(text);
  if (number === null && mayBeEmpty(field)) return void put(field, undefined);
  if (typeof number === 'number') return void put(field, number);
  if (losesDigits(text)) return messages.numberTooLong;
  return text.includes(',') ? messages.notANumber : words.notANumber;
}

const jsonOf = (value: unknown): string => JSON.stringify(value, undefined, 2) ?? '';

/** A text field, since one of the type `number` neither tells nor takes text that is no number. */
export function renderNumber(field: Field, shape: ShapeOf<'number'>): TemplateResult {
  const { min = -Infinity, max = Infinity, isInteger } = shape;
  const [stored, hint] = textsOf(field, jsonOf);
  const typed = typing(field, 'line', stored, (text) => takeNumber(field, text));
  const now = parseDecimal(typed.text);
  const onKeyDown = (event: KeyboardEvent): void => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!sign || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const step = isInteger || max - min > 2 ? 1 : 0.1;
    const next = Number(((now ?? (Number(hint) || 0)) + sign * step).toPrecision(15));
    typed.enter(String(Math.min(Math.max(next, min), max)));
  };
  const { isSecret } = field.editing;
  const told = (number: number | null | undefined): number | typeof nothing =>
    isSecret ? nothing : (number ?? nothing);
  const input = html`<input
    id=${field.scratch.id}
    class="number"
    type=${typeOf(field)}
    role=${isSecret ? nothing : 'spinbutton'}
    name=${nameOf(field)}
    inputmode=${min < 0 ? nothing : isInteger ? 'numeric' : 'decimal'}
    placeholder=${hint || nothing}
    autocomplete=${autocompleteOf(field)}
    spellcheck="false"
    aria-valuemin=${told(shape.min)}
    aria-valuemax=${told(shape.max)}
    aria-valuenow=${told(now)}
    aria-invalid=${invalidOf(field)}
    aria-describedby=${describersOf(field)}
    aria-required=${field.isRequired ? 'true' : nothing}
    ?disabled=${field.editing.isDisabled}
    .value=${typed.binding}
    @input=${typed.listener}
    @change=${typed.listener}
    @blur=${typed.listener}
    @keydown=${onKeyDown}
  />`;
  return labelled(field, html`${input}${renderBlanks(field)}`);
}

/** Why `value` cannot take the place of the field's, if it changes a member that is read-only. */
function faultOfReadOnly(field: Field, value: unknown): string | undefined {
  const shown = shownOf(field);
  const changed = [shown, value]
    .flatMap((each) => pathsWhere(field.part, each, ({ isReadOnly }) => isReadOnly))
    .find((path) => !equal(valueAt(shown, path), valueAt(value, path)));
  return changed && words.readOnlyChanged(changed.join('.') || field.label);
}

function takeJson(field: Field, text: string): string | undefined {
  const { scratch, editing } = field;
  if (text.trim() === '' && mayBeEmpty(field))
    return faultOfReadOnly(field, undefined) ?? void put(field, undefined);
  const secrets = scratch.secrets ?? new Map<unknown, unknown>();
  let value: unknown;
  try {
    value = JSON.parse(text, (_, each: unknown, context?: { source?: string }) => {
      const isLost = each === Infinity || each === -Infinity || losesDigits(context?.source ?? '');
      if (isLost) throw new RangeError(messages.numberTooLong);
      if (secrets.has(each)) return secrets.get(each);
      if (secrets.size > 0 && isBrokenMask(each)) throw new RangeError(words.maskBroken);
      return each;
    });
  } catch (error) {
    // The browser's own message quotes the text.
    const mayQuote = error instanceof RangeError || !(editing.isSecret || secrets.size > 0);
    return words.notJson(mayQuote ? (error as Error).message : '').trim();
  }
  if (secrets.size > 0 && hasStrayMask(field, JSON.parse(text), value)) return words.maskMoved;
  const fault = faultOfReadOnly(field, value);
  if (fault !== undefined) return fault;
  scratch.forgetParts();
  return void put(field, value);
}

export function renderJson(field: Field): TemplateResult {
  const { value, secrets } = masked(field);
  // Text that is being typed has the masks that it started with.
  if (!typedIn(field)) field.scratch.secrets = secrets;
  const typed = typing(field, 'json', jsonOf(value), (text) => takeJson(field, text));
  return labelled(field, html`${textArea(field, typed, 'json', 'JSON')}${renderConfirm(field)}`);
}
