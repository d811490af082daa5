import { css, html, LitElement, type TemplateResult, type PropertyDeclarations } from 'lit';
import type { Namespace } from '../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { namespaceContext } from '../internal/context/contexts.js';
import { dataAttribute, OwnScope } from '../internal/context/own-scope.js';
import { Provider } from '../internal/context/provider.js';
import { subscriptions } from '../internal/context/subscriptions.js';
import { PwErrorEvent } from '../internal/events.js';
import { define } from '../internal/define.js';
import { createPortableRoot } from '../internal/styles/adopt.js';

/**
 * Provides a namespace to everything inside it. Its parent is the nearest scope above it, across
 * slots and shadow roots.
 *
 * @tag namespace-scope
 * @slot - The elements that use the scope.
 * @fires {PwErrorEvent} pw-error - The `scope` could not be linked, because that would make a cycle.
 */
export class NamespaceScope extends LitElement {
  static override properties: PropertyDeclarations = {
    data: { converter: dataAttribute },
    scope: { attribute: false },
  };

  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  readonly #own = new OwnScope(this, () => this.#changed());
  /** A root that the host gave, and the scope that this element has put above it. */
  #link: [Namespace, Namespace] | undefined;
  #refused: Namespace | undefined;
  #provided: Namespace | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor() {
    super();
    new Provider(this, namespaceContext, () => this.#value);
  }

  /** The scope's values; as an attribute, JSON. What is put in the scope is written back to it. */
  get data(): object | undefined {
    return this.#own.dataScope.data;
  }

  set data(data: object | null | undefined) {
    this.#own.setData(data);
  }

  /** The namespace that it provides. One that is set here keeps its parent if it has one. */
  get scope(): Namespace {
    return this.#own.given ?? this.#own.dataScope;
  }

  set scope(scope: Namespace | null | undefined) {
    this.#own.given = scope;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#changed();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  /** Inside a page, edits to the scope belong to the draft like all others. */
  get #value(): Namespace {
    return this.#own.page?.author.view(this.scope) ?? this.scope;
  }

  #changed(): void {
    const { isConnected } = this;
    const { given, outer, page } = this.#own;
    this.#relink(given, isConnected ? outer : undefined);
    this.#unsubscribe?.();
    this.#unsubscribe = isConnected ? page && this.scope.signal.subscribe(page.refresh) : undefined;
    if (!isConnected || this.#provided === this.#value) return;
    this.#provided = this.#value;
    subscriptions().changed();
    page?.refresh();
  }

  #relink(given: Namespace | undefined, outer: Namespace | undefined): void {
    const [child, parent] = this.#link ?? [];
    if (child === given && parent === outer) return;
    if (child && child.parent === parent) child.detach();
    this.#link = undefined;
    if (!given?.isRoot || !outer || outer.origin === given.origin) return;
    try {
      outer.link(given);
      this.#link = [given, outer];
    } catch (error) {
      if (this.#refused !== given)
        queueMicrotask(() => this.dispatchEvent(new PwErrorEvent(error)));
      this.#refused = given;
    }
  }
}

export function defineNamespaceScope(): void {
  define('namespace-scope', NamespaceScope);
}

declare global {
  interface HTMLElementTagNameMap {
    'namespace-scope': NamespaceScope;
  }
}
