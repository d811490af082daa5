/** A carrier is an input that nobody sees. It gives a form the value of a control that is drawn beside it. */
import { textOf } from '../../../core/fields/condition.js';
import { isObject, type Values } from '../../../core/namespace/values.js';
import { isCustom, isReacts, tickOf, type Field } from './field.js';

const DRAWN = '[role=slider], [role=combobox], [role=switch], [aria-haspopup=listbox]';

export function isCarrier(field: Field): boolean {
  return !isCustom(field) && (field.type === 'hidden' || field.ariaHidden === 'true');
}

/** The `value` or `checked` that React's state gives a field, as text. There is none if the field keeps its own. */
export function reactStateOf(field: Field): string | undefined {
  const key = Object.keys(field).find((name) => name.startsWith('__reactProps'));
  const props: unknown = key && Reflect.get(field, key);
  const state = isObject(props) ? (props as Values)[tickOf(field) ?? 'value'] : undefined;
  return state == null ? undefined : [state].flat().map(textOf).join();
}

/** The same, of the field itself. */
export function ownStateOf(field: Field): string {
  return textOf(field[tickOf(field) ?? 'value']);
}

/** The control beside a carrier, unless it has a named field of its own. */
export function drawnControlOf(field: Field): Element | undefined {
  // React says itself whether a hidden input belongs to a control.
  if (!isCarrier(field) || (field.type === 'hidden' && isReacts(field))) return undefined;
  const holds = (element: Element, selector: string): boolean =>
    element.matches(selector) || element.querySelector(selector) !== null;
  return [field.previousElementSibling, field.nextElementSibling]
    .filter((element) => element !== null)
    .find((element) => holds(element, DRAWN) && !holds(element, '[name]'));
}

/** All that a drawn control says of its value. */
export function lookOf(control: Element): string[] {
  return [control, ...control.querySelectorAll('*')].flatMap((part) => [
    part.ariaValueNow ?? part.ariaChecked ?? textOf(Reflect.get(part, 'value')),
    part.childElementCount === 0 ? (part.textContent ?? '').trim() : '',
  ]);
}
