import { childrenOf } from '../internal/dom.js';
import { flatChildrenOf, flatLineageOf } from '../internal/flat-tree.js';
import { isInstance } from '../internal/realm.js';

function floats(element: Element): boolean {
  return ['fixed', 'absolute'].includes(getComputedStyle(element).position);
}

function isUnseen(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return display === 'none' || visibility === 'hidden';
}

/** Whether it is no more than a place for menus: it takes neither clicks nor the focus itself. */
function isMereHolder(element: HTMLElement): boolean {
  const { width, height } = element.getBoundingClientRect();
  const isUntouchable = width * height === 0 || getComputedStyle(element).pointerEvents === 'none';
  return isUntouchable && element.tabIndex < 0 && !element.shadowRoot;
}

/**
 * Makes all but one element inert, except for where libraries put their menus: what is added to
 * `<body>` later, or to a holder that is already there.
 */
export class InertSurroundings {
  readonly #lineage: Element[];
  readonly #marked = new Set<HTMLElement>();
  readonly #observer = new MutationObserver((records) => this.#markAdded(records));

  constructor(element: Element) {
    const { body } = element.ownerDocument;
    this.#lineage = flatLineageOf(element);
    const ancestors = this.#lineage.slice(1, this.#lineage.indexOf(body));
    // All is measured before anything is marked, which spares a layout for each element.
    const inBody = this.#othersIn(body).flatMap((child) => this.#contentOf(child));
    const inAncestors = ancestors.flatMap((ancestor) => this.#othersIn(ancestor));
    for (const other of [...inBody, ...inAncestors]) this.#mark(other);
    for (const parent of ancestors.flatMap((each) => [each, each.shadowRoot ?? each])) {
      this.#observer.observe(parent, { childList: true });
    }
  }

  /** What was inert before stays so. */
  release(): void {
    this.#observer.disconnect();
    for (const element of this.#marked) element.inert = false;
    this.#marked.clear();
  }

  #othersIn(parent: Element): Element[] {
    return flatChildrenOf(parent).filter((child) => !this.#lineage.includes(child));
  }

  /** What is to be inert of something in `<body>`. What cannot be seen may be a closed menu. */
  #contentOf(element: Element): Element[] {
    if (isUnseen(element)) return [];
    if (!isInstance(element, HTMLElement) || !isMereHolder(element)) return [element];
    return childrenOf(element).flatMap((child) => this.#contentOf(child));
  }

  #mark(element: Node): void {
    if (!isInstance(element, HTMLElement) || element.inert) return;
    // These open above everything, and must work then.
    if (element.matches('dialog:not([open]), [popover]:not(:popover-open)')) return;
    element.inert = true;
    this.#marked.add(element);
  }

  #markAdded(records: MutationRecord[]): void {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (isInstance(node, Element) && !this.#lineage.includes(node) && !floats(node)) {
        this.#mark(node);
      }
    }
  }
}
