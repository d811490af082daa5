import type { ReactiveElement } from 'lit';
import type { Author } from '../../../core/namespace/author.js';
import { LinkedScope } from '../../../core/namespace/linked-scope.js';
import type { PageDescriptor, PageList } from '../../../core/traversal/navigable.js';
import { pageScope } from '../../../core/traversal/page-scope.js';
import { lineage, PageTree, type PageNode } from '../../../core/traversal/page-tree.js';
import { subscriptions } from '../context/subscriptions.js';
import { toError } from '../events.js';
import { holdsPages, isUpgradedPage, pageElementsIn, type PageElement } from './page-element.js';
import { PageHost, type PageOwner } from './page-host.js';
import type { PagePart } from './parts/page-part.js';
import { UnbuiltPart } from './parts/unbuilt-part.js';

export interface PagesOwner extends PageOwner {
  readonly element: ReactiveElement;
  readonly author: Author;
  /** Reads what the pages in the HTML say about each other, and throws if that is at fault. */
  check?(tree: PageTree): void;
}

/** The pages of one container, from its HTML or from a list, and a host for each that is in use. */
export class Pages<Owner extends PagesOwner> {
  /** What is wrong with the pages in the HTML. The others still work. */
  error: Error | undefined;
  /** Goes up whenever the tree changes. */
  revision = 0;
  readonly #container: Owner;
  readonly #hosts = new Map<string, PageHost<Owner>>();
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  readonly #generated = new WeakSet<Element>();
  #list: PageList | undefined;
  #leading: PageList = [];
  #tree = new PageTree([]);
  #stale = true;
  #elements = new Map<string, HTMLElement>();
  #names = new Map<unknown, string>();
  #revealed: PageElement[] = [];
  readonly #ownPage: PageDescriptor | undefined;

  /** With `ownPage`, a container that has no page elements is itself its one page. */
  constructor(container: Owner, ownPage?: PageDescriptor) {
    this.#container = container;
    this.#ownPage = ownPage;
    container.element.addEventListener('slotchange', this.changed);
    container.element.addController({
      hostConnected: this.changed,
      hostDisconnected: () => this.#observer.disconnect(),
    });
  }

  get list(): PageList | undefined {
    return this.#list;
  }

  /** A faulty list throws, and the pages stay as they were. */
  set list(list: PageList | null | undefined) {
    if (list != null) this.#adopt(new PageTree(this.#withLeading(list), this.#tree), new Map());
    this.#list = list ?? undefined;
    this.error = undefined;
    this.changed();
  }

  /** Pages of the container's own, which come before those of the list or the HTML. */
  set leading(pages: PageList) {
    this.#leading = pages;
    this.list = this.#list;
  }

  get tree(): PageTree {
    this.#mutated(this.#observer.takeRecords());
    if (!this.#list && (this.#stale || !this.#container.element.isConnected)) this.#scan();
    return this.#tree;
  }

  get hosts(): PageHost<Owner>[] {
    return [...this.#hosts.values()];
  }

  /** The host of a page that has been in use. */
  known(node: PageNode): PageHost<Owner> | undefined {
    return this.#hosts.get(node.name);
  }

  elementOf(node: PageNode): HTMLElement | undefined {
    return this.known(node)?.element ?? this.#elements.get(node.name);
  }

  /** What a page is made of. One that is not built yet is not built for this. */
  partsOf(node: PageNode): readonly PagePart[] {
    const host = this.known(node);
    if (host?.content.built) return host.parts;
    const element = this.elementOf(node);
    if (!element) return [];
    const { author, scope } = this.#container;
    const unbuilt = new UnbuiltPart({
      element,
      buildsPath: (name) => this.#container.buildsPath(name),
      scope: () => new LinkedScope(pageScope(node, author, scope), node.page.nameLinks),
      build: async () => ((await this.hostOf(node).prepare()) ? this.hostOf(node).parts : []),
    });
    return [unbuilt, ...(host?.sections.all ?? [])];
  }

  hostOf(node: PageNode): PageHost<Owner> {
    const host = this.known(node) ?? new PageHost(this.#container, node, this.#elementFor(node));
    this.#hosts.set(node.name, host);
    return host;
  }

  /** The host of the page that an event comes from. */
  hostAt(path: EventTarget[]): PageHost<Owner> | undefined {
    const { tree } = this;
    const name = this.#names.get(path.find((target) => this.#names.has(target)));
    const node = tree.get(name);
    return node && this.hostOf(node);
  }

  /** Shows the element of one page, through those of the pages that it stands in. */
  reveal(host: PageHost<Owner> | undefined): void {
    const elements = lineage(host?.node).flatMap((node) => {
      const element = node === host?.node ? host.element : this.#elements.get(node.name);
      return isUpgradedPage(element) ? [element] : [];
    });
    for (const element of this.#revealed) if (!elements.includes(element)) element.pwReveal();
    elements.forEach((element, index) => element.pwReveal(elements[index + 1] ?? element));
    this.#revealed = elements;
  }

  /** The HTML has to be read again. */
  readonly changed = (): void => {
    this.#stale = true;
    this.#container.element.requestUpdate();
  };

  /** What is no list is passed on as it is, to be refused. */
  #withLeading(list: PageList): PageList {
    return Array.isArray(list) ? this.#leading.concat(list) : list;
  }

  #mutated(records: MutationRecord[]): void {
    const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
    if (nodes.some(holdsPages)) this.changed();
  }

  #elementFor(node: PageNode): HTMLElement {
    const written = this.#elements.get(node.name);
    if (written) return written;
    const element = document.createElement('panel-page');
    element.setAttribute('name', node.name);
    this.#generated.add(element);
    this.#names.set(element, node.name);
    this.#container.element.append(element);
    return element;
  }

  #scan(): void {
    const { element: root } = this.#container;
    const observe = (element: Element): void => {
      if (root.isConnected) this.#observer.observe(element, { childList: true, subtree: true });
    };
    const elementOf = new Map<PageDescriptor, HTMLElement>();
    const describe = (element: PageElement): PageDescriptor => {
      const inner = pageElementsIn(element, observe);
      const descriptor = {
        ...element.pwDescriptor(this.changed),
        details: inner.filter((page) => page.detail).map(describe),
        children: inner.filter((page) => !page.detail).map(describe),
      };
      elementOf.set(descriptor, element);
      return descriptor;
    };
    observe(root);
    const list = pageElementsIn(root, observe)
      .filter((element) => !this.#generated.has(element))
      .map(describe);
    if (list.length === 0 && this.#ownPage) {
      list.push(this.#ownPage);
      elementOf.set(this.#ownPage, root);
    }
    const errors: unknown[] = [];
    const tree = new PageTree(this.#withLeading(list), undefined, (error) => errors.push(error));
    const elements = tree.nodes.flatMap(({ name, source }) => {
      const element = elementOf.get(source);
      return element ? [[name, element] as const] : [];
    });
    this.#stale = false;
    try {
      this.#container.check?.(tree);
    } catch (error) {
      // While the HTML is being parsed, a page may name one that has yet to come.
      if (document.readyState !== 'loading') errors.push(error);
    }
    this.#adopt(tree, new Map(elements));
    const [error] = errors.map(toError);
    if (error && error.message !== this.error?.message) {
      queueMicrotask(() => this.#container.report(error));
    }
    this.error = error;
  }

  /** Keeps the hosts whose page is still there, so that a re-rendered list loses nothing. */
  #adopt(tree: PageTree, elements: Map<string, HTMLElement>): void {
    this.revision++;
    this.#tree = tree;
    this.#elements = elements;
    this.#names = new Map([...elements].map(([name, element]) => [element, name]));
    for (const [name, host] of [...this.#hosts]) {
      const node = tree.get(name);
      const generated = this.#generated.has(host.element);
      const sameElement = elements.get(name) === (generated ? undefined : host.element);
      if (node && sameElement && host.canServe(node)) {
        host.node = node;
        this.#names.set(host.element, name);
        host.rebind();
        continue;
      }
      // Nobody could correct an invalid value on a page that is gone.
      if (!node && host.invalid) host.author.draft.revert(host.author.id);
      this.#hosts.delete(name);
      host.dispose();
      if (generated) host.element.remove();
    }
    if (this.#container.element.isConnected) subscriptions().changed();
  }
}
