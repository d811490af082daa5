import { isInstance } from './realm.js';

const PAGE_TAGS = 'panel-page,wizard-step';
const CONTAINER_TAGS = 'mdd-panel,settings-panel,tabbed-panel,panel-dialog,fsm-wizard';

// Tags tell before an upgrade; the members tell for a subclass with a tag of its own.
export function isPageElement(node: unknown): node is HTMLElement {
  return isInstance(node, Element) && ('pwDescriptor' in node || node.matches(PAGE_TAGS));
}

export function isContainerElement(node: unknown): boolean {
  return isInstance(node, Element) && (node.matches(CONTAINER_TAGS) || 'pwContainer' in node);
}

/** Faster than spreading `children`, which counts with thousands of pages. */
export function childrenOf(parent: ParentNode): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  return children;
}

/** The element around `element`, which may be the host of its shadow root. */
export function parentOf(element: Element): Element | null {
  const { parentNode } = element;
  return isInstance(parentNode, ShadowRoot) ? parentNode.host : element.parentElement;
}

/** The elements below `root` that belong to its own page. */
export function ownElements(root: ParentNode): Element[] {
  return childrenOf(root).flatMap((child) =>
    isBoundary(child) ? [] : [child, ...ownElements(child)],
  );
}

/** Whether `element` starts content that belongs to another page or container. */
export function isBoundary(element: unknown): boolean {
  return isPageElement(element) || isContainerElement(element);
}

/** The focused element of the document that `near` is in, inside shadow roots too. */
export function focusedElement(near: Element): HTMLElement | undefined {
  let element = near.ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return isInstance(element, HTMLElement) ? element : undefined;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The key, with left and right swapped where the text runs right to left. */
export function logicalKey({ key }: KeyboardEvent, element: Element): string {
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored && isRightToLeft(element) ? mirrored : key;
}

export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Resolves once `tag` is defined, or once the page's scripts have all run without defining it. */
export async function definitionOf(tag: string): Promise<void> {
  if (document.readyState === 'complete' || customElements.get(tag) || !tag.includes('-')) return;
  const loaded = new Promise((resolve) => addEventListener('load', resolve, { once: true }));
  await Promise.race([customElements.whenDefined(tag), loaded]);
}

/** Resolves when `element`, and the elements in it, have rendered, as far as they say so in Lit's way. */
export async function rendered(element: Element): Promise<void> {
  const updates = (): unknown[] =>
    [element, ...element.querySelectorAll('*')].map((each): unknown =>
      Reflect.get(each, 'updateComplete'),
    );
  // Twice, as the first round makes them tell one another.
  await Promise.allSettled(updates());
  await Promise.allSettled(updates());
}

/** Calls back if `tag` is ever defined, without keeping `owner` alive until then. */
export function onceDefined(tag: string, owner: { tagDefined(): void }): void {
  const reference = new WeakRef(owner);
  customElements.whenDefined(tag).then(
    () => reference.deref()?.tagDefined(),
    () => undefined,
  );
}
