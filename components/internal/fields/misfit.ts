/**
 * What a field has against a value that the user did not enter in it. The browser checks lengths only
 * while the user types, says nothing of a disabled field, and shows no value that is not among the options.
 */
import { textOf } from '../../../core/fields/condition.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { messages } from '../messages.js';
import { isInstance } from '../realm.js';
import type { Binding } from './binding.js';
import { controlFor } from './controls.js';
import { isRadio, type Field } from './field.js';

function lengthFault(field: Field, value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const limitOf = (name: string): number => parseInt(field.getAttribute(name) ?? '');
  const [least, most] = [limitOf('minlength'), limitOf('maxlength')];
  if (value.length < least) return messages.textTooShort(least);
  return most >= 0 && value.length > most ? messages.textTooLong(most) : undefined;
}

function optionFault({ fields, element }: Binding, value: unknown): string | undefined {
  const isLoneTick = fields.length === 1 && !isRadio(element) && !Array.isArray(value);
  const offered = controlFor(fields).offers?.() ?? [];
  if (offered.length === 0 || (isLoneTick && typeof value === 'boolean')) return undefined;
  const isOffered = (item: unknown): boolean => offered.includes(textOf(item));
  return [value].flat().every(isOffered)
    ? undefined
    : messages.notAnOption(offered.filter(Boolean));
}

/** A copy outside the page is neither disabled nor hidden. */
function constraintFault(field: Field): string | undefined {
  if (!isInstance(field, HTMLInputElement)) return undefined;
  const copy = field.cloneNode() as HTMLInputElement;
  copy.disabled = copy.required = false;
  return copy.validationMessage || undefined;
}

export function misfitOf(binding: Binding): TraversalError | undefined {
  const { element: field, value } = binding;
  if (value == null || value === '') return undefined;
  const fault = lengthFault(field, value) ?? optionFault(binding, value) ?? constraintFault(field);
  return fault === undefined ? binding.problem : new TraversalError(fault, { field });
}
