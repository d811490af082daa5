/** Fields that hold one value which is typed or picked, rather than chosen from options. */
import { textOf } from '../../../core/fields/condition.js';
import { losesDigits, parseDecimal } from '../../../core/fields/decimals.js';
import { isMoment, readMoment, showMoment } from '../../../core/fields/moments.js';
import { copy, equal, hasMethod, isObject } from '../../../core/namespace/values.js';
import { messages } from '../messages.js';
import { isInstance } from '../realm.js';
import { isCarrier } from './carriers.js';
import { typed, type Control } from './control.js';
import { assign, defaultOf, isText, validityOf, type Field } from './field.js';
import type { ControlAdapter } from './registered-controls.js';

export function files(field: HTMLInputElement): Control {
  return {
    read: () => (field.multiple ? [...(field.files ?? [])] : (field.files?.[0] ?? null)),
    show(value) {
      const transfer = new DataTransfer();
      for (const file of [value].flat()) if (isInstance(file, File)) transfer.items.add(file);
      field.files = transfer.files;
    },
  };
}

export function adapted(field: Field, adapter: ControlAdapter): Control {
  return {
    read: () => copy(adapter.read(field)),
    show: (value) => adapter.show(field, copy(value)),
  };
}

function takesDecimals(field: Field, like: unknown): boolean {
  const mode: unknown = field.inputMode || Reflect.get(field, 'inputmode');
  return typeof like === 'number' && (mode === 'decimal' || mode === 'numeric');
}

/** Digits that no number holds stay text where the data has them so, and are otherwise no value. */
function parseNumber(text: string, like: unknown): unknown {
  if (!losesDigits(text)) return text === '' ? null : typed(text, 0);
  return typeof like === 'string' || typeof like === 'bigint' ? text : undefined;
}

/** Seconds in a field whose step is whole minutes would make it invalid. */
function hasSeconds({ step }: Field): boolean {
  return step === 'any' || Number(step ?? 0) % 60 > 0;
}

/** The kit's editor. Its document has the line ends that its `value` lacks, and takes no text for an echo. */
function documentOf(field: Field): { value: unknown; toFileText(): unknown } | undefined {
  const document: unknown = Reflect.get(field, 'document');
  return hasMethod(document, 'toFileText') && 'value' in document ? document : undefined;
}

export function single(field: Field): Control {
  const takesText = typeof defaultOf(field, 'value') === 'string' || isText(field);
  /** `undefined` for text that is no value. */
  const parse = (text: string, like: unknown): unknown => {
    const { type = '' } = field;
    if (type === 'number' || type === 'range') return parseNumber(text, like);
    // The hidden input of a multiple select joins the choices with commas.
    if (Array.isArray(like) && isCarrier(field)) {
      return text ? text.split(',').map((item) => typed(item, like[0])) : [];
    }
    if (isMoment(like, type)) return text ? readMoment(text, like, type, hasSeconds(field)) : null;
    return takesDecimals(field, like) ? parseDecimal(text) : typed(text, like);
  };
  const format = (value: unknown): unknown => {
    const { type = '' } = field;
    if (isMoment(value, type)) return showMoment(value, type, hasSeconds(field));
    return takesText && !Array.isArray(value) ? textOf(value) : copy(value);
  };
  return {
    read(like) {
      const { value = null } = field;
      if (value === null && isText(field)) return parse('', like);
      const own = documentOf(field)?.toFileText() ?? value;
      return typeof own === 'string' ? (parse(own, like) ?? null) : copy(own);
    },
    fault(like) {
      if (typeof field.value !== 'string' || parse(field.value, like) !== undefined) return;
      if (losesDigits(field.value)) return messages.numberTooLong;
      return isObject(like) || typeof like === 'string'
        ? messages.invalidValue
        : messages.notANumber;
    },
    show(value) {
      const next = format(value === undefined ? defaultOf(field, 'value') : value);
      if (equal(field.value, next) && !validityOf(field)?.badInput) return;
      const document = documentOf(field);
      if (document) document.value = next;
      else assign(field, 'value', next);
    },
  };
}
