/**
 * Keeps a `<select>` in step with a value. Lit's `live` would lose the user's choice to any render that
 * comes between the `input` and `change` events, such as the one that clears an error.
 */
import { noChange, type PropertyPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

/** The last `change` that was handled, for each select. */
const handled = /* @__PURE__ */ new WeakMap<Element, Event>();

/** The select of a `change` event. From its next render it shows the value, also if that stays the same. */
export function changedSelect(event: Event): HTMLSelectElement {
  const select = event.target as HTMLSelectElement;
  handled.set(select, event);
  return select;
}

class Chosen extends Directive {
  #isChosen: boolean | undefined;
  #change: Event | undefined;

  render(isChosen: boolean): boolean {
    return isChosen;
  }

  override update({ element }: PropertyPart, [isChosen]: [boolean]): typeof noChange {
    const option = element as HTMLOptionElement;
    const change = handled.get(option.closest('select') ?? option);
    if (isChosen !== this.#isChosen || change !== this.#change) option.selected = isChosen;
    [this.#isChosen, this.#change] = [isChosen, change];
    return noChange;
  }
}

/** For an option's `.selected`. */
export const selectedIf = /* @__PURE__ */ directive(Chosen);
