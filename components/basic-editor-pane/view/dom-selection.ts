/**
 * ProseMirror asks the shadow root for the selection. Chromium's answer stays with the document that
 * the root was first in, and for other browsers ProseMirror lends every root the answer of one. So
 * after a move to another window it is given the selection of the document that the text is in now.
 */
import type { EditorView } from 'prosemirror-view';

const firstDocuments = new WeakMap<Node, Document>();

/** In Chromium, a document's selection tells of places in a shadow root only when it is given that root. */
function endsIn(root: ShadowRoot, selection: Selection): object {
  const [range] =
    'getComposedRanges' in selection ? selection.getComposedRanges({ shadowRoots: [root] }) : [];
  if (!range) return selection;
  const start = { node: range.startContainer, offset: range.startOffset };
  const end = { node: range.endContainer, offset: range.endOffset };
  const [anchor, focus] = selection.direction === 'backward' ? [end, start] : [start, end];
  return {
    anchorNode: anchor.node,
    anchorOffset: anchor.offset,
    focusNode: focus.node,
    focusOffset: focus.offset,
  };
}

export function useOwnSelection(view: EditorView): void {
  const root = view.dom.getRootNode() as ShadowRoot;
  const { ownerDocument } = view.dom;
  const selection = ownerDocument.getSelection();
  if (!firstDocuments.has(root)) firstDocuments.set(root, ownerDocument);
  const isChromium = navigator.vendor.startsWith('Google');
  if (!selection || (isChromium && firstDocuments.get(root) === ownerDocument)) return;
  Object.assign(view, { domSelection: () => selection });
  if (isChromium) Object.assign(view, { domSelectionRange: () => endsIn(root, selection) });
}
