import { isInstance } from '../../internal/realm.js';

/** Where a character of a text node is on screen, if there is one at `index` and it takes room. */
export function characterBox(node: Node, index: number): DOMRect | undefined {
  if (!isInstance(node, Text) || index < 0 || index >= node.length) return undefined;
  const range = node.ownerDocument.createRange();
  range.setStart(node, index);
  range.setEnd(node, index + 1);
  // Beside a wrap, WebKit adds an empty rectangle on the other row.
  return [...range.getClientRects()].find(({ width }) => width > 0);
}
