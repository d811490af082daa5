import type { PageDescriptor } from '../../../core/traversal/navigable.js';
import { childrenOf, isContainerElement, isPageElement } from '../dom.js';
import { isInstance } from '../realm.js';

/** What a container needs of a `<panel-page>` or a `<wizard-step>`. */
export interface PageElement extends HTMLElement {
  readonly detail: boolean;
  /** `onChange` is called when the descriptor is out of date. */
  pwDescriptor(onChange: () => void): PageDescriptor;
  /** Shows this page's content (`target` is the page), a page inside it, or nothing. */
  pwReveal(target?: Element): void;
}

export function isUpgradedPage(element: Element | undefined): element is PageElement {
  return element !== undefined && 'pwDescriptor' in element;
}

/** The page elements of `parent`, through wrappers and slots but not into other containers. */
export function pageElementsIn(
  parent: Element,
  onSlotted: (element: Element) => void,
): PageElement[] {
  const slotted = isInstance(parent, HTMLSlotElement) ? parent.assignedElements() : [];
  slotted.forEach(onSlotted);
  return (slotted.length > 0 ? slotted : childrenOf(parent)).flatMap((child) => {
    if (!isPageElement(child))
      return isContainerElement(child) ? [] : pageElementsIn(child, onSlotted);
    if (!isUpgradedPage(child)) customElements.upgrade(child);
    return isUpgradedPage(child) ? [child] : [];
  });
}

export function holdsPages(node: Node): boolean {
  return isPageElement(node) || (isInstance(node, Element) && [...node.children].some(holdsPages));
}
