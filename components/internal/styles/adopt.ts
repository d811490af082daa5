/**
 * A constructed style sheet serves only the document that made it, and a root that moves to another
 * document loses its sheets. So each document gets copies, and a root takes them as it is connected.
 */
import type { CSSResultOrNative, ReactiveElement } from 'lit';
import { windowOf } from '../realm.js';

const copies = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

function sheetFor(node: Node, styles: CSSResultOrNative): CSSStyleSheet {
  const realm = windowOf(node);
  const original = 'cssText' in styles ? styles.styleSheet : styles;
  if (original && realm === window) return original;
  const sheets = copies.get(realm.document) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  let sheet = sheets.get(styles);
  if (!sheet) {
    const parts = 'cssText' in styles ? [styles] : [...styles.cssRules];
    sheet = new realm.CSSStyleSheet();
    sheet.replaceSync(parts.map(({ cssText }) => cssText).join('\n'));
    copies.set(realm.document, sheets.set(styles, sheet));
  }
  return sheet;
}

/** Gives `root` those of `styles` that it lacks, ahead of the sheets that others have given it. */
export function adopt(root: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  if (!root.ownerDocument.defaultView) return;
  const present = [...root.adoptedStyleSheets];
  const missing = styles
    .map((each) => sheetFor(root, each))
    .filter((sheet) => !present.includes(sheet));
  if (missing.length > 0) root.adoptedStyleSheets = [...missing, ...present];
}

/** For `createRenderRoot`, in place of Lit's: a root that has its styles in whatever document it is. */
export function createPortableRoot(element: ReactiveElement): ShadowRoot {
  const { shadowRootOptions, elementStyles } = element.constructor as typeof ReactiveElement;
  const root = element.shadowRoot ?? element.attachShadow(shadowRootOptions);
  adopt(root, elementStyles);
  element.addController({ hostConnected: () => adopt(root, elementStyles) });
  return root;
}
