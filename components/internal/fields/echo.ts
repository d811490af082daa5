import { isRadio, isReacts, type Field, type Fields } from './field.js';

const ECHO = /* @__PURE__ */ Symbol.for('panelwork.echo');

/** Whether the kit fired this event itself, after loading a field. */
export function isEcho(event: Event): boolean {
  return ECHO in event;
}

function fire(field: Field, type: string): void {
  field.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { [ECHO]: true }));
}

/** A combobox takes the events for typing, and opens its list. Leaving it closes that. */
function closeList(field: Field): void {
  if (field.ariaExpanded === 'true' && !field.matches(':focus')) fire(field, 'focusout');
}

/** Frameworks and the page's own scripts learn of a field's value through these events. */
export function echo(fields: Fields): void {
  for (const field of isRadio(fields[0]) ? fields.filter(({ checked }) => checked) : fields) {
    // React hears of a tick only by a click. A plain Event of that name ticks nothing.
    const isTick = isReacts(field) && /^(checkbox|radio)$/.test(field.type ?? '');
    for (const type of ['input', 'change', ...(isTick ? ['click'] : [])]) {
      fire(field, type);
    }
    if (field.role === 'combobox') queueMicrotask(() => closeList(field));
  }
}
