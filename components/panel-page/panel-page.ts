import { css, ReactiveElement, type PropertyDeclaration, type PropertyDeclarations } from 'lit';
import type { Namespace } from '../../core/namespace/namespace.js';
import type { PageDescriptor } from '../../core/traversal/navigable.js';
import type { StandardSchema } from '../../core/traversal/standard-schema.js';
import { define } from '../internal/define.js';
import { isInstance } from '../internal/realm.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { defineNamespaceScope } from '../namespace-scope/namespace-scope.js';

/**
 * One page of a panel or a dialog. Its content stays in the light DOM, and its named fields bind
 * themselves to the scope. A `<template>` in it, or its `element`, is built on the first visit.
 *
 * @tag panel-page
 * @slot - The page's content, and the `<panel-page>` elements below it in the tree.
 * @cssstate shown - The page is the one that its container shows.
 */
export class PanelPage extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    name: {},
    label: {},
    icon: {},
    keywords: {},
    helpId: { attribute: 'help-id' },
    links: {},
    scope: {},
    element: {},
    create: { attribute: false },
    schema: { attribute: false },
    detail: { type: Boolean },
    collapsed: { type: Boolean },
  };

  /** Assigning by hand shows a nested page without its parent's content, and touches no attribute. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  static override styles = css`
    :host {
      display: block;
      flex: 1 0 auto;
      min-inline-size: 0;
    }

    :host(:not(:state(shown))) {
      display: none !important;
    }

    :host(:state(ancestor)) {
      display: contents !important;
    }

    slot::highlight(pw-search) {
      background-color: var(--_pw-match);
    }
  `;

  /** Names the page in `selected` and in events. Unique in its container; defaults to the label. */
  name: string | undefined;

  /** The text in the tree or on the tab. */
  label: string | undefined;

  /** The address of an image shown before the label. */
  icon: string | undefined;

  /** More words that search finds the page by. */
  keywords: string | undefined;

  /** The help topic that `pw-help` reports for this page. */
  helpId: string | undefined;

  /** Name links, as `name:alias` pairs: where the page asks for `name`, it gets `alias`. */
  links: string | undefined;

  /** The key whose object the page edits, or a `Namespace`. The pages below it inherit it. */
  scope: string | Namespace | undefined;

  /** The tag of a custom element to create as the page's content. */
  element: string | undefined;

  /** In place of `element`: a class or a function that makes the page's content. */
  create: PageDescriptor['create'];

  /** A Standard Schema validator, such as one from Zod, Valibot or ArkType. */
  schema: StandardSchema | undefined;

  /** Makes it a detail of the page that it stands in, rather than a child. */
  detail = false;

  /** Starts with the pages below it hidden in the tree. */
  collapsed = false;

  // Browsers refuse these to an element that has been moved to another document.
  readonly #internals = this.attachInternals();
  // A panel may have thousands of pages, so nothing else is set up until one is shown.
  #view: { slot: HTMLSlotElement; states: CustomStateSet; observer: MutationObserver } | undefined;
  #shown: Element | undefined;
  #onChange: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#shown) this.pwReveal(this.#shown);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.observer.disconnect();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Lit calls this from its constructor, before this class has its fields.
    if (#onChange in this && name && Reflect.get(this, name) !== old) this.#onChange?.();
  }

  /** @internal What the container needs to know. `onChange` is called when that is out of date. */
  pwDescriptor(onChange: () => void): PageDescriptor {
    this.#onChange = onChange;
    const descriptor: Record<PropertyKey, unknown> = {};
    for (const name of (this.constructor as typeof PanelPage).elementProperties.keys()) {
      // A removed attribute leaves null.
      descriptor[name] = Reflect.get(this, name) || undefined;
    }
    return descriptor;
  }

  /** @internal Shows this page's content (`target` is the page), a page inside it, or nothing. */
  pwReveal(target?: Element): void {
    const { slot, states, observer } = (this.#view ??= {
      slot: document.createElement('slot'),
      states: this.#internals.states,
      observer: new MutationObserver(() => this.pwReveal(this.#shown)),
    });
    this.#shown = target;
    states.clear();
    observer.disconnect();
    if (!target || !this.isConnected) return;
    states.add(target === this ? 'shown' : 'ancestor');
    observer.observe(this, { childList: true });
    if (!slot.isConnected) this.shadowRoot?.append(slot);
    const nodes = [...this.childNodes].filter(
      (node) => isInstance(node, Element) || isInstance(node, Text),
    );
    slot.assign(...nodes.filter((node) => target === this || node.contains(target)));
  }
}

export function definePanelPage(): void {
  defineNamespaceScope();
  define('panel-page', PanelPage);
}

declare global {
  interface HTMLElementTagNameMap {
    'panel-page': PanelPage;
  }
}
