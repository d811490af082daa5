import { namespaceContext } from './context/contexts.js';
import { subscriptions } from './context/subscriptions.js';
import { windowOf } from './realm.js';

const tags: string[] = [];
const ownStyles = new WeakMap<Document, CSSStyleSheet>();

const revertRule = (): string => `:where(${tags.join()}){all:revert-layer}`;

/** Registers a tag, unless this or another copy of the kit already has. Does nothing on a server. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  tags.push(tag);
  ownStyles.get(document)?.replaceSync(revertRule());
  subscriptions().serve(namespaceContext);
  customElements.define(tag, element);
}

/** A page's `* { all: unset }` beats `:host`. Where it has made an element inline, this undoes it. */
export function resistReset(element: Element): void {
  if (getComputedStyle(element).display !== 'inline') return;
  const realm = windowOf(element);
  const sheet = ownStyles.get(realm.document) ?? new realm.CSSStyleSheet();
  ownStyles.set(realm.document, sheet);
  sheet.replaceSync(revertRule());
  (element.getRootNode() as Document).adoptedStyleSheets.push(sheet);
}
