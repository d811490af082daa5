import { createContext, type Context } from '@lit/context';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { PageHost } from '../container/page-host.js';

/** The nearest scope. Its key is `Symbol.for('panelwork.namespace')`, for bare requests. */
export const namespaceContext: Context<symbol, Namespace | undefined> =
  /* @__PURE__ */ createContext(/* @__PURE__ */ Symbol.for('panelwork.namespace'));

/** @internal The nearest page. */
export const pageContext: Context<symbol, PageHost | undefined> = /* @__PURE__ */ createContext(
  /* @__PURE__ */ Symbol.for('panelwork.page'),
);
