/**
 * A syntax tree takes more memory than its text. Far from the view, a node is therefore swapped for
 * a hollow one of the same type and length. An LR parser reuses a node without looking inside, and
 * parses the text again where it cannot, so hollow nodes never change the outcome.
 */
import { NodeType, Tree, type TreeBuffer } from '@lezer/common';
import type { TextRange } from './changes.js';

/** A hollow node is parsed again as a whole when it comes into view, which must fit in a frame. */
const MAX_HOLLOW = 8000;
const NOTHING: readonly never[] = [];

const hollow = /* @__PURE__ */ new WeakSet<Tree | TreeBuffer>();
/** Nodes with nothing left to take out. */
const emptied = /* @__PURE__ */ new WeakSet<Tree | TreeBuffer>();

/** A copy of `node`, which starts at `start`, with content only around the ranges to `keep`. */
export function hollowOut(node: Tree | TreeBuffer, keep: readonly TextRange[], start = 0): Tree {
  const end = start + node.length;
  const near = keep.filter(({ from, to }) => from <= end && to >= start);
  const isTree = node instanceof Tree;
  const isKept =
    near.length > 0
      ? !isTree || hollow.has(node) || near.some(({ from, to }) => from <= start && to >= end)
      : emptied.has(node);
  if (isKept) return node as Tree;
  const isHollow = !isTree || (near.length === 0 && node.length <= MAX_HOLLOW);
  const copy = new Tree(
    isTree ? node.type : NodeType.none,
    isHollow
      ? NOTHING
      : node.children.map((child, at) => hollowOut(child, near, start + (node.positions[at] ?? 0))),
    isHollow ? NOTHING : node.positions,
    node.length,
    isTree ? node.propValues : undefined,
  );
  if (isHollow) hollow.add(copy);
  if (near.length === 0) emptied.add(copy);
  return copy;
}

/** Where, in order, the hollow nodes are that touch `range`. */
export function hollowsIn(node: Tree | TreeBuffer, range: TextRange, from = 0): TextRange[] {
  const to = from + node.length;
  if (from > range.to || to < range.from || !(node instanceof Tree)) return [];
  if (hollow.has(node)) return [{ from, to }];
  const found: TextRange[] = [];
  node.children.forEach((child, at) => {
    const start = from + (node.positions[at] ?? 0);
    if (start <= range.to && start + child.length >= range.from)
      found.push(...hollowsIn(child, range, start));
  });
  return found;
}
