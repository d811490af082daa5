import { createContext, type Context } from '@lit/context';
import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Listener } from '../../../core/namespace/signal.js';

/** What an element needs of the page that it stands in. */
export interface EnclosingPage {
  readonly author: Author;
  /** Something in a scope on the page has changed. */
  readonly refresh: Listener;
}

/** The nearest scope. Its key is `Symbol.for('panelwork.namespace')`, for bare requests. */
export const namespaceContext: Context<symbol, Namespace | undefined> =
  /* @__PURE__ */ createContext(/* @__PURE__ */ Symbol.for('panelwork.namespace'));

/** @internal The nearest page. It is always a `PageHost`; `Page` says how much of it the caller knows. */
export function pageContext<Page extends EnclosingPage>(): Context<symbol, Page | undefined> {
  return createContext(Symbol.for('panelwork.page'));
}
