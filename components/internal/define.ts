import { namespaceContext } from './context/contexts.js';
import { subscriptions } from './context/subscriptions.js';

let ownStyles: CSSStyleSheet | undefined;

/** Registers a tag, unless this or another copy of the kit already has. Does nothing on a server. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  (ownStyles ??= new CSSStyleSheet()).insertRule(`:where(${tag}){all:revert-layer}`);
  subscriptions().serve(namespaceContext);
  customElements.define(tag, element);
}

/** A page's `* { all: unset }` beats `:host`. Where it has made an element inline, this undoes it. */
export function resistReset(element: Element): void {
  if (ownStyles && getComputedStyle(element).display === 'inline')
    (element.getRootNode() as Document).adoptedStyleSheets.push(ownStyles);
}
