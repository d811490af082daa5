import type { Author } from '../namespace/author.js';
import { KeyScope } from '../namespace/key-scope.js';
import { LinkedScope } from '../namespace/linked-scope.js';
import { isNamespace, type Namespace } from '../namespace/namespace.js';
import { findPlace, levelsOf } from '../namespace/place.js';
import { isPlainObject } from '../namespace/values.js';
import { lineage, type PageNode } from './page-tree.js';

/** The namespace that a page edits: its container's, then the scopes of it and the pages above. */
export function pageScope(node: PageNode, author: Author, container: Namespace): Namespace {
  return lineage(node).reduce((outer, { page: { scope } }) => {
    if (!scope) return outer;
    if (typeof scope === 'string') return new KeyScope(outer, scope);
    const view = author.view(scope);
    const isAbove = outer.chain().some(({ origin }) => origin === scope.origin);
    return isAbove ? view : new LinkedScope(view, undefined, outer);
  }, author.view(container));
}

/** All that a page's context is made from. While none of it changes, the context can be kept. */
export function scopeIngredients(node: PageNode, container: Namespace): unknown[] {
  const links = [...node.page.nameLinks].flat();
  return [container, ...lineage(node).map(({ page }) => page.scope), ...links];
}

/** Throws if editing the page's scope would overwrite a value that is not an object. */
export function checkPageScope({ page }: PageNode, scope: Namespace): void {
  if (typeof page.scope !== 'string' || !page.scope) return;
  const value = findPlace(levelsOf(scope.parent), page.scope)?.read('glance');
  if (value != null && !isPlainObject(value) && !isNamespace(value)) {
    throw new TypeError(`The scope "${page.scope}" must hold a plain object or a Namespace.`);
  }
}
