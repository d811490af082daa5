/** What a field gives for a key that has no value: what a form would send, as far as the host has chosen that. */
import { equal } from '../../../core/namespace/values.js';
import type { Binding } from './binding.js';
import { isCarrier } from './carriers.js';
import { isCustom, isReacts, isText, type Field } from './field.js';

const BLANKS: readonly unknown[] = [undefined, null, '', false, []];

/** A slider or a colour picker cannot be blank, so it shows a value that nobody has given it. */
function isResting(field: Field, value: unknown): boolean {
  const isGiven = field.hasAttribute('value');
  if (field.type === 'color') return !isGiven && value === '#000000';
  const isSlider = field.type === 'range' || (isCustom(field) && 'min' in field && !isText(field));
  const limitOf = (name: string, usual: number): number =>
    Number(field.getAttribute(name) ?? usual);
  const [min, max] = [limitOf('min', 0), limitOf('max', 100)];
  // Libraries write the attribute for their own starting value too.
  if (value === min) return isSlider && (!isGiven || isCustom(field) || isReacts(field));
  return isSlider && !isGiven && value === Math.round((min + max) / 2);
}

/**
 * A React control that only a hidden input speaks for may go on showing a value that was cancelled, and the text
 * of an input of that type says nothing of the value's own type.
 */
function isUnsure({ element, isIgnored, hasHadValue }: Binding): boolean {
  const isDrawn = isReacts(element) && isCarrier(element);
  return isIgnored || (isDrawn && (hasHadValue || element.type === 'hidden'));
}

/** `isSeen` says that the user has moved past the field, and so accepts whatever it shows. */
export function shownDefaultOf(binding: Binding, isSeen: boolean): unknown {
  const { element, reading } = binding;
  if (BLANKS.some((blank) => equal(reading, blank)) || binding.isOff || binding.problem)
    return undefined;
  return isUnsure(binding) || (!isSeen && isResting(element, reading)) ? undefined : reading;
}
