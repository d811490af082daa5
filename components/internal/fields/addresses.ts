/** Where the name on an element leads: into the page's scope, a `<namespace-scope>`, or a list's item. */
import { descend, partsOf, resolveName, type Address } from '../../../core/fields/names.js';
import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { levelsOf } from '../../../core/namespace/place.js';
import { namespaceContext } from '../context/contexts.js';
import { request } from '../context/subscriptions.js';
import { isBoundary, parentOf } from '../dom.js';
import { isRow, listOf } from './list-view.js';

/** The name of a row's item itself. */
const ITEM = '.';

export interface PageScopes {
  author(): Author;
  scope(): Namespace;
  /** Whether a path may start at a key that has no value yet. */
  buildsPath(name: string): boolean;
}

/** The nearest row or `<namespace-scope>` around `element` on its page. */
export function holderOf(element: Element): Element | undefined {
  for (let at = parentOf(element); at && !isBoundary(at); at = parentOf(at)) {
    if (isRow(at) || at.localName === 'namespace-scope') return at;
  }
  return undefined;
}

/** Whether it stands in a row of a `<field-list>`. */
export function isInRow(element: Element): boolean {
  const holder = holderOf(element);
  return holder !== undefined && isRow(holder);
}

export function below({ place, path }: Address, step: string | number): Address {
  return { place: place.inner(step), path: [...path, step] };
}

function inItem(item: Address, name: string): Address {
  if (name === ITEM) return item;
  const exact = below(item, name);
  const parts = partsOf(name);
  return (parts.length > 1 && exact.place.exists ? exact : descend(item, parts)) ?? exact;
}

export function addressOf(page: PageScopes, element: Element, name: string): Address {
  const holder = holderOf(element);
  if (holder && isRow(holder)) {
    const list = listOf(holder);
    return inItem(below(addressOf(page, list, list.name), list.pwList.indexOf(holder)), name);
  }
  const inner = holder && request(element, namespaceContext);
  const scope = inner ? page.author().view(inner) : page.scope();
  return resolveName(levelsOf(scope), name, page.buildsPath(name));
}
