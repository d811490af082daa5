/** What makes an element a field. Controls of libraries are known by conventions, never by their tags. */
import { copy, hasMethod } from '../../../core/namespace/values.js';
import { isInstance } from '../realm.js';
import { adapterFor } from './registered-controls.js';

/** A native field or a custom control, which may lack any of the members. */
export type Field = HTMLElement & {
  name?: unknown;
  type?: string;
  value?: unknown;
  checked?: unknown;
  selected?: unknown;
  defaultValue?: unknown;
  defaultChecked?: unknown;
  disabled?: unknown;
  multiple?: unknown;
  required?: boolean;
  step?: unknown;
  validity?: ValidityState;
  validationMessage?: string;
};

export type Fields = readonly [Field, ...Field[]];

const NOT_DATA = ['button', 'submit', 'reset', 'image'];

/** Holds the name of a radio in a list's row, whose `name` has to differ from row to row. */
export const OWN_NAME = 'data-pw-name';

export const isCustom = (element: Element): boolean => element.localName.includes('-');

export function isFormAssociated(element: Element): boolean {
  return !isCustom(element) || Reflect.get(element.constructor, 'formAssociated') === true;
}

/** A tick or a radio group that gives a form its value through a hidden input, which cannot show one. */
function hasHiddenInput(element: Field): boolean {
  const isChoice = typeof element.checked === 'boolean' || element.role === 'radiogroup';
  const input = isChoice && element.querySelector<HTMLInputElement>(':scope > input[type=hidden]');
  return Boolean(input && input.name === nameOf(element));
}

function isCustomControl(element: Field): boolean {
  if (isFormAssociated(element)) return true;
  return 'value' in element && (hasMethod(element, 'checkValidity') || hasHiddenInput(element));
}

export function isField(element: unknown): element is Field {
  if (!isInstance(element, HTMLElement)) return false;
  if (adapterFor(element)) return true;
  if (isInstance(element, HTMLSelectElement) || isInstance(element, HTMLTextAreaElement))
    return true;
  const isControl = isCustom(element)
    ? isCustomControl(element)
    : isInstance(element, HTMLInputElement);
  return isControl && !NOT_DATA.includes((element as Field).type ?? '');
}

/** Frameworks set the `name` of a custom control as a property, which it may not reflect. */
export function nameOf(field: Field): string {
  const property = isCustom(field) && typeof field.name === 'string' ? field.name : '';
  return field.getAttribute(OWN_NAME) ?? (field.getAttribute('name') || property);
}

/** The property that says whether it is ticked, if it can be. */
export function tickOf(field: Field): 'checked' | 'selected' | undefined {
  if (adapterFor(field)) return undefined;
  if (!isCustom(field)) return /^(checkbox|radio)$/.test(field.type ?? '') ? 'checked' : undefined;
  return (['checked', 'selected'] as const).find((name) => typeof field[name] === 'boolean');
}

const internals = new WeakMap<Element, ElementInternals | undefined>();

/** No API gives out the role in an element's internals, but libraries keep those in a property. */
function roleOf(field: Field): string | null | undefined {
  if (field.role || !isCustom(field)) return field.role;
  if (!internals.get(field)) {
    const values = Reflect.ownKeys(field).map(
      (key): unknown => Reflect.getOwnPropertyDescriptor(field, key)?.value,
    );
    internals.set(
      field,
      values.find((value) => isInstance(value, ElementInternals)),
    );
  }
  return internals.get(field)?.role;
}

export function isRadio(field: Field): boolean {
  if (!tickOf(field)) return false;
  const inner = field.shadowRoot?.querySelector('[role=radio], input[type=radio]');
  return field.type === 'radio' || roleOf(field) === 'radio' || Boolean(inner);
}

/** Whether it is one of a group of choices, rather than a yes or a no. */
export function isChoice(field: Field): boolean {
  const hasValue = field.hasAttribute('value') || (isCustom(field) && field.value != null);
  return tickOf(field) !== undefined && (hasValue || isRadio(field));
}

/** Whether it takes one line or several of free text. */
export function isText(field: Field): boolean {
  const isSingle = !field.multiple && !tickOf(field) && !adapterFor(field);
  return (
    isSingle && /^(text|textarea|email|url|tel|search|number|date|time)$/.test(field.type ?? '')
  );
}

/** A password that has been revealed is still known by its `autocomplete`. */
export function takesPassword(field: Field): boolean {
  const type = field.type ?? field.getAttribute('type');
  return `${type} ${field.getAttribute('autocomplete')}`.includes('password');
}

/** The events besides `input` and `change`. A library that has its own puts its prefix before them. */
export function eventsOf(field: Field): readonly string[] {
  const adapter = adapterFor(field);
  if (adapter || !isCustom(field)) return adapter?.events ?? [];
  const [prefix] = field.localName.split('-');
  return ['-input', '-change', 'Input', 'Change'].map((type) => `${prefix}${type}`);
}

/** Some controls ask an inner field, and throw until they have rendered it. */
export function validityOf(field: Field): Partial<ValidityState> | undefined {
  try {
    return field.validity;
  } catch {
    return { valid: true };
  }
}

export function isInvalid(field: Field): boolean {
  // WebKit goes on matching a date field that a script has emptied.
  if (!isCustom(field) && field.validity?.valid) return false;
  if (isFormAssociated(field)) return field.matches(':invalid');
  if (field.disabled) return false;
  const validity = validityOf(field);
  if (validity) return !validity.valid;
  return hasMethod(field, 'checkValidity') && field.checkValidity() === false;
}

/** React notes each value that it sets on the field. */
export const isReacts = (field: Field): boolean => '_valueTracker' in field;

export type State = 'value' | 'checked' | 'selected';

/** Goes through the prototype, because React watches the instance to ignore changes it knows of. */
export function assign(field: Field, property: State, value: unknown): void {
  const target = isCustom(field) ? field : (Object.getPrototypeOf(field) as object);
  Reflect.set(target, property, value, field);
}

/** Stands for the default that the field itself keeps. */
const OWN = {};
const defaults = new WeakMap<Field, unknown>();

/** A custom element has no default to read, and frameworks set none or overwrite it: it is what is first seen. */
export function defaultOf(field: Field, property: State): unknown {
  const own = property === 'value' ? field.defaultValue : field.defaultChecked;
  if (!defaults.has(field)) {
    // A hidden input's value is its default, so the first one has to be kept.
    const keepsIt = !isCustom(field) && !isReacts(field) && field.type !== 'hidden';
    const isKept = keepsIt && (own || own === field[property]);
    defaults.set(field, isKept ? OWN : copy(field[property]));
  }
  return defaults.get(field) === OWN ? own : copy(defaults.get(field));
}
