/** Ticks, radios and lists of options. Their choices compare as text, and keep the stored type. */
import { textOf } from '../../../core/fields/condition.js';
import { equal, hasMethod } from '../../../core/namespace/values.js';
import { messages } from '../messages.js';
import { isInstance } from '../realm.js';
import { typed, type Control } from './control.js';
import { assign, defaultOf, isCustom, isRadio, tickOf, type Field, type Fields } from './field.js';

/** The ticked choices. Stored ones keep their order, and those that are not on offer are kept. */
function choices(offered: string[], ticked: string[], like: unknown, hint?: unknown): unknown[] {
  const stored: unknown[] = Array.isArray(like) ? like : [];
  const known = stored.map(textOf);
  return [
    ...stored.filter((item) => ticked.includes(textOf(item)) || !offered.includes(textOf(item))),
    ...ticked.filter((text) => !known.includes(text)).map((text) => typed(text, stored[0] ?? hint)),
  ];
}

function isChosen(text: string, value: unknown): boolean {
  return [value].flat().some((item) => textOf(item) === text);
}

export function ticks(fields: Fields): Control {
  const [first] = fields;
  const tick = tickOf(first) ?? 'checked';
  const valueOf = (field: Field): string => textOf(field.value);
  const offers = (): string[] => fields.map(valueOf);
  const isFlag = (value: unknown): boolean =>
    !isRadio(first) && fields.length === 1 && !Array.isArray(value);
  return {
    offers,
    read(like) {
      const ticked = fields.filter((field) => field[tick]).map(valueOf);
      if (isFlag(like)) return ticked.length > 0;
      if (!isRadio(first)) return choices(offers(), ticked, like);
      return ticked[0] === undefined ? null : typed(ticked[0], like);
    },
    show(value) {
      // All of them first, as ticking one radio unticks the others.
      const presets = fields.map((field) => defaultOf(field, tick));
      fields.forEach((field, index) => {
        const chosen = isFlag(value) ? Boolean(value) : isChosen(valueOf(field), value);
        assign(field, tick, value === undefined ? presets[index] : chosen);
        // Material's switch leaves its inner checkbox as it was, so the next click would do nothing.
        const inner = field.shadowRoot?.querySelector<HTMLInputElement>('input[type=checkbox]');
        if (inner) inner.checked = Boolean(field[tick]);
      });
    },
  };
}

/** Angular numbers the options whose values are not text: `2: 3`, or in a multiple select `2: 'a'`. */
const NUMBERED = /^\d+: (?:'(.*)'|(.*))$/s;

/** What frameworks leave of an option whose value is an object. */
const OBJECT = /^(\[object Object\]|\d+: Object)$/;

export function select(field: HTMLSelectElement): Control {
  const partsOf = (option?: HTMLOptionElement): (string | undefined)[] =>
    ('__ngContext__' in field && NUMBERED.exec(option?.value ?? '')) || [];
  const valueOf = (option: HTMLOptionElement): string => {
    const [, quoted, bare] = partsOf(option);
    return quoted ?? (bare === 'null' ? '' : bare) ?? option.value;
  };
  /** A value of the type that Angular has for the option. */
  const hintOf = (option?: HTMLOptionElement): unknown => {
    const [, , bare = ''] = partsOf(option);
    if (bare === 'null') return null;
    if (bare === 'true' || bare === 'false') return true;
    return bare === String(Number(bare)) ? 0 : undefined;
  };
  const offers = (): string[] => Array.from(field.options, valueOf);
  return {
    offers,
    fault: () => (OBJECT.test(field.value) ? messages.objectOption : undefined),
    read(like) {
      const chosen = Array.from(field.selectedOptions, valueOf);
      const hint = hintOf(field.selectedOptions[0]);
      if (field.multiple) return choices(offers(), chosen, like, hint);
      if (chosen[0] === undefined || hint === null) return null;
      return typed(chosen[0], like ?? hint);
    },
    show(value) {
      if (value !== undefined && !field.multiple) {
        field.selectedIndex = offers().indexOf(textOf(value));
        return;
      }
      const options = [...field.options];
      for (const option of options) {
        option.selected =
          value === undefined ? option.defaultSelected : isChosen(valueOf(option), value);
      }
      if (!field.multiple && field.size <= 1 && !options.some((option) => option.defaultSelected)) {
        field.selectedIndex = options.findIndex(
          (option) => !option.disabled && !option.closest('optgroup')?.disabled,
        );
      }
    },
  };
}

/** The elements in a custom control that stand for its choices. */
export function optionsOf(field: Field): Field[] {
  const isOption = (inner: Element): boolean =>
    (isCustom(inner) || isInstance(inner, HTMLOptionElement)) &&
    ('value' in inner || inner.hasAttribute('value'));
  return [...field.querySelectorAll<HTMLElement>('*')].filter(isOption);
}

/** A custom select or radio group. It is given an option's own value, which it may compare with `===`. */
export function customSelect(field: Field): Control {
  const ownValues = (): unknown[] =>
    optionsOf(field).map((option) => option.value ?? option.getAttribute('value'));
  const offers = (): string[] => ownValues().map(textOf);
  const preset = defaultOf(field, 'value');
  return {
    offers,
    read(like) {
      const { value = null } = field;
      if (field.multiple === true || Array.isArray(value)) {
        const chosen = [value ?? []].flat().map(textOf).filter(Boolean);
        return choices(offers(), chosen, like);
      }
      return typeof value === 'string' ? typed(value, like) : value;
    },
    show(value) {
      const own = ownValues();
      const optionFor = (item: unknown): unknown =>
        own.find((each) => (textOf(item) ? textOf(each) === textOf(item) : equal(each, item))) ??
        textOf(item);
      const shown = value === undefined ? preset : value;
      const next = Array.isArray(shown) ? shown.map(optionFor) : optionFor(shown);
      assign(field, 'value', field.multiple === true && next === '' ? [] : next);
      // Material's select goes on showing its last choice if it is given one that it does not have.
      if (
        !own.includes(next) &&
        !Array.isArray(next) &&
        field.value &&
        field.value !== next &&
        hasMethod(field, 'reset')
      )
        field.reset();
    },
  };
}
