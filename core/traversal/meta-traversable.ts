import type { NameLinks } from '../namespace/linked-scope.js';
import type { NamespaceKey } from '../namespace/namespace.js';
import { hasMethod, isObject } from '../namespace/values.js';
import type { ApplyNotifier } from './apply-notifier.js';
import type { Awaitable } from './awaitable.js';
import { isTraversable, type Traversable } from './traversable.js';

/** A tag name, a class, or a function that may be async. It gives a Traversable or an element. */
export type PageFactory =
  string | (new (...args: never[]) => object) | ((...args: never[]) => Awaitable<object>);

/** A page with nothing to do on entry or exit, around an element that has neither. */
export class DefaultTraversable implements Traversable {
  readonly component: object | undefined;

  constructor(component?: object) {
    this.component = component;
  }

  onEntry(): void {
    // Named fields load themselves.
  }

  onExit(): void {
    // Named fields store themselves.
  }
}

function instantiate(factory: PageFactory, args: readonly unknown[]): unknown {
  if (typeof factory === 'string') {
    // The one look at the browser in core: outside one, no tag is defined.
    const type = (globalThis as Partial<typeof globalThis>).customElements?.get(factory);
    if (!type) {
      throw new Error(`Unknown element <${factory}>. Check the tag, and import its definition.`);
    }
    return Reflect.construct(type, args);
  }
  // Only a class has a read-only prototype; one compiled to a function still has methods on it.
  const prototype = Object.getOwnPropertyDescriptor(factory, 'prototype');
  return prototype && (!prototype.writable || isTraversable(prototype.value))
    ? Reflect.construct(factory, args)
    : Reflect.apply(factory, undefined, args);
}

/** Describes a page without building it. It never keeps what it builds: containers do. */
export class MetaTraversable {
  /** Overrides the page's own help id, for a page that is used in several places. */
  helpId: string | undefined;
  #factory: PageFactory | undefined;
  #args: readonly unknown[];
  #links: Map<NamespaceKey, NamespaceKey> | undefined;

  constructor(factory?: PageFactory | null, args: readonly unknown[] = []) {
    if (factory != null && typeof factory !== 'string' && typeof factory !== 'function') {
      throw new TypeError('A page is created from a tag name, a class or a function.');
    }
    this.#factory = factory ?? undefined;
    this.#args = args;
  }

  get factory(): PageFactory | undefined {
    return this.#factory;
  }

  /** What the factory is called with. */
  get args(): readonly unknown[] {
    return this.#args;
  }

  /** @internal */
  get nameLinks(): NameLinks {
    return (this.#links ??= new Map());
  }

  /** Makes the page's `find(name)` give the value stored under `alias`. */
  setNameLink(name: NamespaceKey, alias: NamespaceKey): void {
    (this.#links ??= new Map()).set(name, alias);
  }

  /** Builds a new page and, if it has `apply` or `cancel`, adds it to `notifier`. */
  async newTraversable(notifier?: ApplyNotifier): Promise<Traversable> {
    const page = await this.createTraversable();
    if (hasMethod(page, 'apply') || hasMethod(page, 'cancel')) notifier?.addApplyListener(page);
    return page;
  }

  /** Copies this descriptor's state, a subclass's properties included, to `target`, or to a new one of the same class. */
  copyTo(target?: null): this;
  copyTo<T extends MetaTraversable>(target: T): T;
  copyTo(target?: MetaTraversable | null): MetaTraversable {
    const result = target ?? (Reflect.construct(this.constructor, []) as MetaTraversable);
    for (const [key, value] of Object.entries(this)) {
      Reflect.set(result, key, Array.isArray(value) ? [...(value as unknown[])] : value);
    }
    result.#factory = this.#factory;
    result.#args = [...this.#args];
    result.#links = new Map(this.#links);
    return result;
  }

  /** Override to build the page another way. */
  protected async createTraversable(): Promise<Traversable> {
    if (this.#factory === undefined) return new DefaultTraversable();
    const page = await instantiate(this.#factory, this.#args);
    if (!isObject(page)) {
      throw new TypeError(`A page factory must return a page or an element, not ${String(page)}.`);
    }
    return isTraversable(page) || 'component' in page
      ? (page as Traversable)
      : new DefaultTraversable(page);
  }
}
