/** What the HTML of a page tells, built or still in a template. */
import { isContainerElement, isPageElement } from '../../dom.js';
import { isInstance } from '../../realm.js';

export const LABELS = 'label,legend,summary,button,th,h1,h2,h3,h4,h5,h6';
const LABEL_ATTRIBUTES = ['label', 'aria-label', 'keywords'];

/** The elements of a page. `isOwn` leaves out the pages below it. */
export function elementsOf(root: ParentNode, isOwn = true): Element[] {
  return [...root.children].flatMap((child) => {
    if (isInstance(child, HTMLTemplateElement)) return elementsOf(child.content, false);
    if (isOwn && isPageElement(child)) return [];
    return [child, ...elementsOf(child, isOwn && !isContainerElement(child))];
  });
}

export function labelsOf(page: HTMLElement): string {
  return elementsOf(page)
    .flatMap((element) => [
      element.matches(LABELS) ? element.textContent : '',
      ...LABEL_ATTRIBUTES.map((name) => element.getAttribute(name)),
    ])
    .filter(Boolean)
    .join('\n');
}
