import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { pageScope, scopeIngredients } from '../../../core/traversal/page-scope.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';

/** What a page edits, and in whose name. */
export class PageData {
  readonly author: Author;
  /** The page's data without its name links, and `scope` with them. */
  readonly data: Namespace;
  readonly scope: Namespace;
  /** What the rest was made from. */
  readonly #from: unknown[];

  constructor(
    node: PageNode,
    author: Author,
    outer: Namespace,
    link: (data: Namespace) => Namespace,
  ) {
    this.#from = scopeIngredients(node, outer);
    this.author = author;
    this.data = pageScope(node, author, outer);
    this.scope = link(this.data);
  }

  isFor(node: PageNode, outer: Namespace): boolean {
    const from = scopeIngredients(node, outer);
    return this.#from.length === from.length && this.#from.every((item, at) => item === from[at]);
  }
}
