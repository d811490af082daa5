/**
 * Opens a gap below a field for its message. The page's DOM is the host's to arrange, so the gap is a
 * margin that an animation holds: that changes no element and no attribute.
 */
import { windowOf } from '../realm.js';

/** How far a field's own wrappers reach beyond it, with their padding and with a label above. */
const [MAX_BELOW, MAX_ABOVE] = [20, 48];
const REPLACED = 'input, select, textarea, button';

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();
const isShown = (element: Element): boolean => element.getClientRects().length > 0;

/** The message of a group of radio buttons or checkboxes goes after the last. */
function lastOfGroup(field: Element, page: Element): Element {
  const name = field.matches('[type=radio], [type=checkbox]') && field.getAttribute('name');
  if (!name) return field;
  const group = field.closest('fieldset, [data-pw-row]') ?? page;
  return [...group.querySelectorAll(`[name="${CSS.escape(name)}"]`)].findLast(isShown) ?? field;
}

/** The field and what wraps it closely, outermost first. */
function wrappersOf(field: Element, page: Element): Element[] {
  const { top, bottom } = boxOf(field);
  const chain = [field];
  for (let inner = field, outer; (outer = inner.parentElement) && outer !== page; inner = outer) {
    if (!isShown(outer)) continue;
    const [box, end] = [boxOf(outer), boxOf(chain[0] ?? field).bottom];
    if (box.bottom > bottom + MAX_BELOW || box.top < top - MAX_ABOVE) break;
    if ([...outer.children].some((child) => boxOf(child).height > 0 && boxOf(child).top >= end - 1))
      break;
    chain.unshift(outer);
  }
  return chain;
}

/** What stands on one line with `element`. All get the margin, so that they stay level. */
function lineOf(element: Element): Element[] {
  const { top, bottom } = boxOf(element);
  const isLevel = (other: Element): boolean => {
    const box = boxOf(other);
    return (
      other === element ||
      (box.top < bottom && box.bottom > top && box.bottom <= bottom + MAX_BELOW)
    );
  };
  return [...(element.parentNode?.children ?? [element])].filter(isLevel);
}

export class MessageRoom {
  #margins: Animation[] = [];
  #line: Element[] = [];
  #made: { field: Element; height: number; width: number } | undefined;

  /** Where the gap starts, in the viewport. */
  get top(): number {
    return Math.max(...this.#line.map((element) => boxOf(element).bottom));
  }

  /** Returns whether anything has changed. */
  open(field: Element, page: Element, height: number): boolean {
    const [made, width] = [this.#made, page.clientWidth];
    const isSame = made?.field === field && made.height === height && made.width === width;
    if (isSame && this.#line.every(isShown)) return false;
    this.close();
    this.#made = { field, height, width };
    const last = lastOfGroup(field, page);
    const wrapper = wrappersOf(last, page).find((each) => this.#widen(each, height));
    this.#line = wrapper ? lineOf(wrapper) : [last];
    for (const other of this.#line) if (wrapper && other !== wrapper) this.#widen(other, height);
    return true;
  }

  /** Returns whether it was open. */
  close(): boolean {
    const wasOpen = this.#made !== undefined;
    for (const margin of this.#margins.splice(0)) margin.cancel();
    this.#made = undefined;
    return wasOpen;
  }

  /** Returns whether it worked. Some boxes have no margins, and an `!important` one stays. */
  #widen(element: Element, height: number): boolean {
    const style = windowOf(element).getComputedStyle(element);
    const hasNoMargin = /^(inline|contents|table-.*)$/.test(style.display);
    if (hasNoMargin && !element.matches(REPLACED)) return false;
    const before = parseFloat(style.marginBottom) || 0;
    const marginBottom = `${Math.max(0, before) + height}px`;
    this.#margins.push(
      element.animate({ marginBottom: [marginBottom, marginBottom] }, { fill: 'both' }),
    );
    return parseFloat(style.marginBottom) > before;
  }
}
