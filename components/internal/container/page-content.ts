import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { ApplyListeners, type ApplyListener } from '../../../core/traversal/apply-notifier.js';
import type { MetaTraversable } from '../../../core/traversal/meta-traversable.js';
import { DefaultTraversable } from '../../../core/traversal/meta-traversable.js';
import { isTraversable, type Traversable } from '../../../core/traversal/traversable.js';
import { definitionOf, isContainerElement, isPageElement, ownElements } from '../dom.js';
import { isInstance } from '../realm.js';

const stamped = new WeakSet<HTMLTemplateElement>();

/** What is on one page: its templates, its children and what its factory builds. */
export class PageContent {
  readonly listeners = new ApplyListeners();
  readonly #element: HTMLElement;
  #made: Partial<Traversable> | undefined;
  #component: Element | undefined;
  readonly #children = new Map<ApplyListener, Unsubscribe>();
  #state: 'unbuilt' | 'built' | 'disposed' = 'unbuilt';

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get built(): boolean {
    return this.#state === 'built';
  }

  /** The objects with code of their own to run. Nested containers take part by other means. */
  get pages(): Partial<Traversable>[] {
    const made = this.#made;
    const own = made && !(made instanceof DefaultTraversable) && !isContainerElement(made);
    return [...(own ? [made] : []), ...this.#children.keys()];
  }

  get components(): Element[] {
    return this.#component ? [this.#component] : [];
  }

  /** Where fields bind themselves. A component's shadow root is its own if it has `onEntry`. */
  get roots(): (HTMLElement | ShadowRoot)[] {
    const component = this.#component;
    const shadow = this.#made instanceof DefaultTraversable ? component?.shadowRoot : undefined;
    return shadow ? [this.#element, shadow] : [this.#element];
  }

  /** Whether the page is no more than a heading for those below it. */
  get empty(): boolean {
    return [...this.#element.childNodes].every((node) =>
      isInstance(node, Text) ? !node.data.trim() : isInstance(node, Comment) || isPageElement(node),
    );
  }

  async build(descriptor: MetaTraversable): Promise<void> {
    this.update();
    const { factory } = descriptor;
    if (typeof factory === 'string') await definitionOf(factory);
    const made = await descriptor.newTraversable({
      addApplyListener: (listener) =>
        isContainerElement(listener) ? () => undefined : this.listeners.addApplyListener(listener),
    });
    this.#made = made;
    // An element that is its own page expects to have rendered by the time it is entered.
    if (
      made instanceof DefaultTraversable ||
      (isInstance(made, Element) && !('component' in made))
    ) {
      this.mount();
      await Reflect.get(Object(this.#component) as object, 'updateComplete');
    }
    if (this.#state === 'unbuilt') this.#state = 'built';
  }

  /** Stamps new templates and notes the children that are pages. Returns whether any page is new. */
  update(): boolean {
    for (const child of [...this.#element.children]) {
      if (isInstance(child, HTMLTemplateElement) && !stamped.has(child)) {
        stamped.add(child);
        child.after(document.importNode(child.content, true));
      }
    }
    const pages = ownElements(this.#element).flatMap((element) =>
      isTraversable(element) && !this.#component?.contains(element) ? [element] : [],
    );
    for (const [page, remove] of this.#children) {
      if (pages.some((present) => present === page)) continue;
      remove();
      this.#children.delete(page);
    }
    const added = pages.filter((page) => !this.#children.has(page));
    for (const page of added) this.#children.set(page, this.listeners.addApplyListener(page));
    return added.length > 0;
  }

  /** Puts the page's component in place, as it is after an entry. */
  mount(): void {
    const made = this.#made;
    const component = made?.component ?? (isInstance(made, Element) ? made : undefined);
    if (component === this.#component || this.#state === 'disposed') return;
    if (component !== undefined && !isInstance(component, Element)) {
      throw new TypeError('A page must be an element, or have an element as its component.');
    }
    this.#component?.remove();
    this.#component = component;
    if (component) this.#element.append(component);
  }

  dispose(): void {
    this.#state = 'disposed';
    this.#component?.remove();
  }
}
