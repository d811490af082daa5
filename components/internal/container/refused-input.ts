import { equal } from '../../../core/namespace/values.js';
import { childrenOf, isBoundary } from '../dom.js';
import { controlFor } from '../fields/controls.js';
import { echo } from '../fields/echo.js';
import { assign, isCustom, isField, nameOf, tickOf, type Field } from '../fields/field.js';

/** Shadow roots included, as a page with code keeps its fields in one. */
function fieldsIn(parent: ParentNode): Field[] {
  return childrenOf(parent).flatMap((element): Field[] => {
    if (isBoundary(element)) return [];
    if (isField(element)) return [element];
    const shadow = isCustom(element) ? element.shadowRoot : null;
    return [...(shadow ? fieldsIn(shadow) : []), ...fieldsIn(element)];
  });
}

const kindOf = (field: Field): string => [field.localName, field.type, nameOf(field)].join();

const read = (field: Field): unknown => {
  const tick = tickOf(field);
  return tick ? field[tick] : controlFor([field]).read(undefined);
};

/** What the fields of a page with code held when the user went back, and its `onExit` refused to store that. */
export class RefusedInput {
  readonly #page: HTMLElement;
  readonly #typed: { field: Field; kind: string; at: number; value: unknown }[];

  constructor(page: HTMLElement, touched: ReadonlySet<unknown>) {
    this.#page = page;
    this.#typed = fieldsIn(page).flatMap((field, at) =>
      touched.has(field) ? { field, kind: kindOf(field), at, value: read(field) } : [],
    );
  }

  /** Puts it back after `onEntry`, which may have drawn the fields afresh. Returns those that it has filled. */
  restore(): Field[] {
    const present = fieldsIn(this.#page);
    return this.#typed.flatMap(({ field: old, kind, at, value }) => {
      const field = present.includes(old) ? old : present[at];
      if (!field || kindOf(field) !== kind) return [];
      if (equal(read(field), value)) return field;
      const tick = tickOf(field);
      if (tick) assign(field, tick, value);
      else controlFor([field]).show(value);
      echo([field]);
      return field;
    });
  }
}
