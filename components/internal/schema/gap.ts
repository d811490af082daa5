/**
 * A gap is a control that needs a value and has none, such as the form that the user has just chosen.
 * No value is made up for it. The stored value stays as it was, and the gap stops Apply until it is filled.
 */
import { put, type Field } from './field.js';
import { schemaMessages as words } from './schema-messages.js';
import { Outcome, type Scratch } from './scratch.js';

export function openGap(scratch: Scratch, message = words.enterValue): void {
  scratch.gap ??= { message, outcome: new Outcome() };
}

/** `field` without its value, while it has a gap. A value that comes from elsewhere closes the gap. */
export function withGap(field: Field): Field {
  const { scratch, editing } = field;
  if (!scratch.gap?.outcome.is(field.value)) scratch.gap = undefined;
  if (!scratch.gap) return field;
  const onChange = (value: unknown, isUnfinished?: boolean): void => {
    if (value === undefined) return;
    scratch.gap = undefined;
    put(field, value, isUnfinished);
    void editing.update();
  };
  return { ...field, value: undefined, fallback: undefined, issues: [], isKept: true, onChange };
}
