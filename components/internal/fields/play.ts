/** Which fields are in play: those that are neither disabled, nor hidden by the page's own code. */
import { isPageElement, parentOf } from '../dom.js';
import { isCustom, isField, type Field } from './field.js';

/** The elements whose `data-pw-shown-if` or `data-pw-enabled-if` is not met. */
export const switchedOff = new WeakSet<Element>();

/** The elements around `element`, nearest first, up to the dialog or the document that it is in. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let at = parentOf(element); at && at.localName !== 'panel-dialog'; at = parentOf(at)) {
    ancestors.push(at);
  }
  return ancestors;
}

/** Those of them that are on a page. What is around the outermost page is not the page's doing. */
function wrappersOf(element: Element): Element[] {
  const ancestors = ancestorsOf(element);
  const isInDialog = parentOf(ancestors.at(-1) ?? element) !== null;
  const end = isInDialog ? ancestors.length : ancestors.findLastIndex(isPageElement);
  return ancestors.slice(0, Math.max(0, end)).filter((each) => !isPageElement(each));
}

export function isOff(field: Field): boolean {
  if (!field.isConnected || field.disabled === true || field.matches(':disabled')) return true;
  const isClosed = (element: Element): boolean =>
    switchedOff.has(element) || element.matches('field-list[disabled]');
  return [field, ...ancestorsOf(field)].some(isClosed);
}

export function isSwitchedOff(field: Field): boolean {
  return [field, ...ancestorsOf(field)].some((element) => switchedOff.has(element));
}

/** A page below another in the tree has no styles while it is not shown. */
const lastSeen = new WeakMap<Element, boolean>();

function hidesItself(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  if (display === '') {
    const { hidden, style } = element as HTMLElement;
    return Boolean(hidden) || style.display === 'none' || (lastSeen.get(element) ?? false);
  }
  const parent = parentOf(element);
  const vanishes = visibility !== 'visible' && parent && getComputedStyle(parent).visibility;
  const isHidden = display === 'none' || vanishes === 'visible';
  lastSeen.set(element, isHidden);
  return isHidden;
}

/** Whether a hidden native field only carries the value of a control that is drawn beside it. */
function hasShownControl(field: Field): boolean {
  if (isCustom(field)) return false;
  const labels = [...((field as HTMLInputElement).labels ?? [])];
  if (labels.length > 0) return labels.some((label) => !hidesItself(label));
  return [field.previousElementSibling, field.nextElementSibling].some(
    (other) => other && !isField(other) && !other.matches('label') && !hidesItself(other),
  );
}

/** The tab that shows `panel`, if it is the panel of some library's tabs. */
function tabOf(panel: Element): HTMLElement | undefined {
  if (panel.role !== 'tabpanel') return undefined;
  const root = panel.getRootNode() as Document | ShadowRoot;
  const label = panel.getAttribute('aria-labelledby');
  return [...root.querySelectorAll<HTMLElement>('[role=tab]')].find(
    (tab) => tab.id === label || (panel.id && tab.getAttribute('aria-controls') === panel.id),
  );
}

/** A field in a closed `<details>` or on another tab is not hidden: it can be brought into view. */
export function isHidden(field: Field): boolean {
  if (hidesItself(field) && !hasShownControl(field)) return true;
  return wrappersOf(field).some((wrapper) => hidesItself(wrapper) && !tabOf(wrapper));
}

/** Whether `element` or one around it is hidden, also by a tab. */
export function isOutOfSight(element: Element): boolean {
  return [element, ...wrappersOf(element)].some(hidesItself);
}

export function isInPlay(field: Field): boolean {
  return !isOff(field) && !isHidden(field);
}

/** Opens the details and the tabs around a field. */
export function reveal(field: Field): void {
  for (const wrapper of wrappersOf(field).reverse()) {
    if (/(^|-)details$/.test(wrapper.localName)) Reflect.set(wrapper, 'open', true);
    else if (hidesItself(wrapper)) tabOf(wrapper)?.click();
  }
}
