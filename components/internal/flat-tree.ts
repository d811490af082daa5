/** The tree as it is drawn: into shadow roots, and through slots. */
import { childrenOf, parentOf } from './dom.js';
import { isInstance } from './realm.js';

export function flatChildrenOf(element: Element): Element[] {
  const assigned = isInstance(element, HTMLSlotElement) ? element.assignedElements() : [];
  return assigned.length > 0 ? assigned : childrenOf(element.shadowRoot ?? element);
}

export function flatDescendantsOf(element: Element): Element[] {
  return flatChildrenOf(element).flatMap((child) => [child, ...flatDescendantsOf(child)]);
}

/** `element` and those around it, nearest first. */
export function flatLineageOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? parentOf(element);
  return parent ? [element, ...flatLineageOf(parent)] : [element];
}
