import type { ReactiveController, ReactiveElement } from 'lit';
import { DataScope } from '../../../core/namespace/data-scope.js';
import { isNamespace, type Namespace } from '../../../core/namespace/namespace.js';
import { Consumer } from './consumer.js';
import { namespaceContext, pageContext, type EnclosingPage } from './contexts.js';

export function dataAttribute(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch (cause) {
    throw new SyntaxError(`The data attribute must be JSON. ${String(cause)}`, { cause });
  }
}

/** An element's `data` and `scope` properties, and the scope and page that it stands in. */
export class OwnScope<Page extends EnclosingPage = EnclosingPage> implements ReactiveController {
  /** Holds `data`. Its parent is the scope above the element. */
  readonly dataScope = new DataScope();
  #given: Namespace | undefined;
  readonly #outer: Consumer<Namespace | undefined>;
  readonly #page: Consumer<Page | undefined>;
  readonly #onChange: () => void;
  #asking = false;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#onChange = onChange;
    const answered = (): void => {
      if (!this.#asking) this.refresh();
    };
    this.#outer = new Consumer(host, namespaceContext, answered);
    this.#page = new Consumer(host, pageContext<Page>(), answered);
    host.addController(this);
  }

  get outer(): Namespace | undefined {
    return this.#outer.value;
  }

  get page(): Page | undefined {
    return this.#page.value;
  }

  get given(): Namespace | undefined {
    return this.#given;
  }

  set given(scope: Namespace | null | undefined) {
    if (scope != null && !isNamespace(scope)) {
      throw new TypeError('The scope must be a Namespace. Set a plain object as data instead.');
    }
    this.#given = scope ?? undefined;
    this.#onChange();
  }

  /** The element's own namespace, if it has been given anything. */
  get namespace(): Namespace | undefined {
    return this.#given ?? (this.dataScope.data ? this.dataScope : undefined);
  }

  setData(data: object | null | undefined): void {
    this.dataScope.data = data;
    this.#onChange();
  }

  hostConnected(): void {
    this.#ask('hostConnected');
  }

  hostDisconnected(): void {
    this.#outer.hostDisconnected();
    this.#page.hostDisconnected();
  }

  refresh(): void {
    this.#ask('refresh');
  }

  /** The scope and the page change together, so the element hears of them together. */
  #ask(how: 'hostConnected' | 'refresh'): void {
    this.#asking = true;
    this.#outer[how]();
    this.#page[how]();
    this.#asking = false;
    const { dataScope, outer } = this;
    if (dataScope.parent !== (outer ?? dataScope)) {
      // An outer scope that has just been moved inside this one still names it as an ancestor.
      if (!outer || outer.chain().some((scope) => scope.origin === dataScope)) dataScope.detach();
      else outer.link(dataScope);
    }
    this.#onChange();
  }
}
