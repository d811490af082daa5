import { namespaceContext } from './context/contexts.js';
import { subscriptions } from './context/subscriptions.js';

/** Registers a tag, unless this or another copy of the kit already has. Does nothing on a server. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  subscriptions().serve(namespaceContext);
  customElements.define(tag, element);
}
