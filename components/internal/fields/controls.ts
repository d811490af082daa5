/** How each kind of form control turns into a value and back. */
import { copy, equal } from '../../../core/namespace/values.js';

/** A native field or a form-associated custom element, which may lack any of the members. */
export type Field = HTMLElement & {
  type?: string;
  value?: unknown;
  checked?: unknown;
  defaultValue?: unknown;
  defaultChecked?: unknown;
  required?: boolean;
  validity?: ValidityState;
  validationMessage?: string;
};

export interface Control {
  /** `like` is the value that was loaded; what is read keeps its type where it can. */
  read(like: unknown): unknown;
  /** Shows `value`, or the HTML default for `undefined`. */
  show(value: unknown): void;
}

const NOT_DATA = ['button', 'submit', 'reset', 'image'];

export function isField(element: unknown): element is Field {
  if (element instanceof HTMLInputElement) return !NOT_DATA.includes(element.type);
  return (
    element instanceof HTMLSelectElement ||
    element instanceof HTMLTextAreaElement ||
    (element instanceof HTMLElement &&
      Reflect.get(element.constructor, 'formAssociated') === true &&
      !NOT_DATA.includes((element as Field).type ?? ''))
  );
}

export function isRadio(field: Field): boolean {
  return isCheckable(field) && (field.type === 'radio' || field.role === 'radio');
}

export function isCheckable(field: Field): boolean {
  if (field instanceof HTMLInputElement) return ['checkbox', 'radio'].includes(field.type);
  return typeof field.checked === 'boolean';
}

function textOf(value: unknown): string {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : '';
}

function typed(text: string, like: unknown): unknown {
  if (typeof like === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  return typeof like === 'number' && text.trim() && Number.isFinite(+text) ? +text : text;
}

/** The ticked choices. Stored ones keep their order, and those that are not on offer are kept. */
function choices(offered: string[], ticked: string[], like: unknown): unknown[] {
  const stored: unknown[] = Array.isArray(like) ? like : [];
  const known = stored.map(textOf);
  return [
    ...stored.filter((item) => ticked.includes(textOf(item)) || !offered.includes(textOf(item))),
    ...ticked.filter((text) => !known.includes(text)).map((text) => typed(text, stored[0])),
  ];
}

function isChosen(text: string, value: unknown): boolean {
  return [value].flat().some((item) => textOf(item) === text);
}

/** Goes through the prototype, because React watches the instance to ignore changes it knows of. */
function assign(field: Field, property: 'value' | 'checked', value: unknown): void {
  const native = !field.localName.includes('-');
  Reflect.set(native ? (Object.getPrototypeOf(field) as object) : field, property, value, field);
}

/** React notes each value that it sets on the field. */
export const isReacts = (field: Field): boolean => '_valueTracker' in field;

/** Stands for the default that the field itself keeps. */
const OWN = {};
const defaults = new WeakMap<Field, unknown>();

/** A custom element has no default to read, and frameworks set none or overwrite it: it is what is first seen. */
function defaultOf(field: Field, property: 'value' | 'checked'): unknown {
  const own = property === 'value' ? field.defaultValue : field.defaultChecked;
  if (!defaults.has(field)) {
    const isKept =
      (own || own === field[property]) && !field.localName.includes('-') && !isReacts(field);
    defaults.set(field, isKept ? OWN : copy(field[property]));
  }
  return defaults.get(field) === OWN ? own : copy(defaults.get(field));
}

function checkables(fields: [Field, ...Field[]]): Control {
  const [first] = fields;
  const valueOf = (field: Field): string => textOf(field.value);
  const isFlag = (value: unknown): boolean =>
    !isRadio(first) && fields.length === 1 && !Array.isArray(value);
  return {
    read(like) {
      const ticked = fields.filter((field) => field.checked).map(valueOf);
      if (isFlag(like)) return ticked.length > 0;
      if (!isRadio(first)) return choices(fields.map(valueOf), ticked, like);
      return ticked[0] === undefined ? null : typed(ticked[0], like);
    },
    show(value) {
      for (const field of fields) {
        const preset = defaultOf(field, 'checked');
        const chosen = isFlag(value) ? Boolean(value) : isChosen(valueOf(field), value);
        assign(field, 'checked', value === undefined ? preset : chosen);
      }
    },
  };
}

function select(field: HTMLSelectElement): Control {
  const valuesOf = (options: Iterable<HTMLOptionElement>): string[] =>
    Array.from(options, (option) => option.value);
  return {
    read(like) {
      if (field.multiple) {
        return choices(valuesOf(field.options), valuesOf(field.selectedOptions), like);
      }
      return field.selectedIndex < 0 ? null : typed(field.value, like);
    },
    show(value) {
      if (value !== undefined && !field.multiple) {
        assign(field, 'value', textOf(value));
        return;
      }
      const options = [...field.options];
      for (const option of options) {
        option.selected =
          value === undefined ? option.defaultSelected : isChosen(option.value, value);
      }
      if (!field.multiple && field.size <= 1 && !options.some((option) => option.defaultSelected)) {
        field.selectedIndex = options.findIndex((option) => !option.disabled);
      }
    },
  };
}

function files(field: HTMLInputElement): Control {
  return {
    read: () => (field.multiple ? [...(field.files ?? [])] : (field.files?.[0] ?? null)),
    show(value) {
      const transfer = new DataTransfer();
      for (const file of [value].flat()) if (file instanceof File) transfer.items.add(file);
      field.files = transfer.files;
    },
  };
}

function single(field: Field): Control {
  const numeric = field.type === 'number' || field.type === 'range';
  // A hidden input's value is its default, so the first one has to be kept.
  const preset = field.type === 'hidden' ? field.value : undefined;
  const takesText = typeof defaultOf(field, 'value') === 'string';
  return {
    read(like) {
      const { value = null } = field;
      if (typeof value !== 'string') return copy(value);
      if (numeric) return value === '' ? null : typed(value, 0);
      return typed(value, like);
    },
    show(value) {
      const shown = value === undefined ? (preset ?? defaultOf(field, 'value')) : value;
      const next = takesText && !Array.isArray(shown) ? textOf(shown) : copy(shown);
      if (!equal(field.value, next) || field.validity?.badInput) assign(field, 'value', next);
    },
  };
}

/** The control for one field, or for a group of radios or checkboxes with one name. */
export function controlFor(fields: [Field, ...Field[]]): Control {
  const [field] = fields;
  if (isCheckable(field)) return checkables(fields);
  if (field instanceof HTMLSelectElement) return select(field);
  if (field instanceof HTMLInputElement && field.type === 'file') return files(field);
  return single(field);
}
