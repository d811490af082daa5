/** Why a field cannot show, as it is, a value that something else has put in the draft. */
import { textOf } from '../../../core/fields/condition.js';
import { kindOf, type Kind } from '../../../core/fields/kinds.js';
import { equal, isObject } from '../../../core/namespace/values.js';
import { messages } from '../messages.js';
import { fieldMessages } from './field-messages.js';
import { isCustom, isText, type Field } from './field.js';

export interface Shown {
  readonly field: Field;
  readonly value: unknown;
  readonly saved: unknown;
  /** How the field reads with `value` in it. */
  readonly reading: unknown;
  readonly offers: readonly string[] | undefined;
  /** Such a value must also be one that the user could have entered in the field. */
  readonly isTypedJson: boolean;
}

const expect = (kind: Kind): string => fieldMessages.expectedType([kind], '');

/** For a value that the field has no way to show. */
function byKind({ field, value, saved, reading, offers }: Shown): string | undefined {
  const takesNumbers = /^(number|range)$/.test(field.type ?? '');
  if (takesNumbers && (!isCustom(field) || isText(field))) {
    const isNumber = value === '' || Number.isFinite(Number(textOf(value).trim() || NaN));
    return isNumber ? undefined : expect('number');
  }
  if (typeof reading === 'boolean') {
    return typeof value === 'boolean' || value === 0 || value === 1 ? undefined : expect('boolean');
  }
  if (isObject(value) && !isObject(reading)) return expect(kindOf(saved ?? reading ?? ''));
  // Options may still be loading.
  const isLost = value !== '' && (reading ?? '') === '' && !offers;
  return isLost ? messages.invalidValue : undefined;
}

/** Browsers have their own way to write colours and line ends. */
function spellingOf(field: Field, value: unknown): string {
  const text = textOf(value).replaceAll('\r\n', '\n');
  return field.type === 'color' ? text.toLowerCase() : text;
}

function byReading({ field, value, saved, reading, offers }: Shown): string | undefined {
  if (offers?.length === 0) return undefined;
  if (offers && Array.isArray(value) && Array.isArray(reading)) {
    const known = [...offers, ...[saved].flat().map(textOf)];
    return value.every((item) => known.includes(textOf(item))) ? undefined : messages.chooseOne;
  }
  if (equal(reading, value)) return undefined;
  const isUsualKind = kindOf(value) === kindOf(reading) || kindOf(value) === kindOf(saved);
  if (!isUsualKind && reading !== null) return expect(kindOf(reading));
  if (!isObject(value) && spellingOf(field, reading) === spellingOf(field, value)) return undefined;
  return offers ? messages.chooseOne : messages.invalidValue;
}

export function misfitOf(shown: Shown): string | undefined {
  // A tick has no way to be empty.
  if (shown.value === null && shown.isTypedJson && typeof shown.reading === 'boolean')
    return expect('boolean');
  if (shown.value == null) return undefined;
  return byKind(shown) ?? (shown.isTypedJson ? byReading(shown) : undefined);
}
