/**
 * What a field has against a value that the user did not enter in it. The browser checks lengths only
 * while the user types, and says nothing of a disabled field.
 */
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { messages } from '../messages.js';
import { isInstance } from '../realm.js';
import type { Binding } from './binding.js';
import type { Field } from './field.js';

function lengthFault(field: Field, value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const limitOf = (name: string): number => parseInt(field.getAttribute(name) ?? '');
  const [least, most] = [limitOf('minlength'), limitOf('maxlength')];
  if (value.length < least) return messages.textTooShort(least);
  return most >= 0 && value.length > most ? messages.textTooLong(most) : undefined;
}

/** A copy outside the page is neither disabled nor hidden. */
function constraintFault(field: Field): string | undefined {
  if (!isInstance(field, HTMLInputElement)) return undefined;
  const copy = field.cloneNode() as HTMLInputElement;
  copy.disabled = copy.required = false;
  return copy.validationMessage || undefined;
}

export function foreignProblemOf(binding: Binding): TraversalError | undefined {
  const { element: field, value, isIgnored } = binding;
  if (value == null || value === '' || isIgnored) return undefined;
  const fault = binding.strictMisfit ?? lengthFault(field, value) ?? constraintFault(field);
  return fault === undefined ? binding.problem : new TraversalError(fault, { field });
}
