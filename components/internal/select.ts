/**
 * Keeps a `<select>` in step with a value. Lit's `live` would lose the user's choice to any render that
 * comes between the `input` and `change` events, such as the one that clears an error.
 */
import { noChange, type PropertyPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

/** The last `change` that was handled, for each select. */
const handled = /* @__PURE__ */ new WeakMap<Element, Event>();

/** The options whose being selected is no news: they were rendered so, or a `change` has told of them. */
const known = /* @__PURE__ */ new WeakSet<HTMLOptionElement>();

/** The select of a `change` event. From its next render it shows the value, also if that stays the same. */
export function changedSelect(event: Event): HTMLSelectElement {
  const select = event.target as HTMLSelectElement;
  handled.set(select, event);
  for (const option of select.selectedOptions) known.add(option);
  return select;
}

/**
 * For a select's `keyup`. WebKit fires no `change` for an option at the index of the user's last choice, though
 * the options may have moved since, or a render may have selected another.
 */
export function announceMissedChoice({ target }: Event): void {
  const select = target as HTMLSelectElement;
  const options = [...select.options];
  const isNews = options.some((option) => option.selected && !known.has(option));
  if (isNews && options.some((option) => known.has(option)))
    select.dispatchEvent(new Event('change', { bubbles: true }));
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
    if (isChosen === this.#isChosen && change === this.#change) return noChange;
    option.selected = isChosen;
    if (isChosen) known.add(option);
    else known.delete(option);
    this.#isChosen = isChosen;
    this.#change = change;
    return noChange;
  }
}

/** For an option's `.selected`. */
export const selectedIf = /* @__PURE__ */ directive(Chosen);
