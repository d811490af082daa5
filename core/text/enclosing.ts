/** Widens ranges to the syntax around them. */
import type { SyntaxNode, Tree } from '@lezer/common';
import type { BasicDocument } from './basic-document.js';
import {
  extentOf,
  isCaret,
  mapRanges,
  type SelectionRange,
  type TextSelection,
} from './selection.js';
import type { SyntaxSource } from './structure.js';

/** A caret between two nodes starts from the smaller. The whole text is for Select All. */
function enclosing(range: SelectionRange, tree: Tree): SelectionRange {
  const { from, to } = extentOf(range);
  const [before, after] = [tree.resolveInner(from, -1), tree.resolveInner(from, 1)];
  const isBeforeInner = isCaret(range) && before.from >= after.from && before.to <= after.to;
  let node: SyntaxNode = isBeforeInner ? before : after;
  for (; node.parent; node = node.parent) {
    const isWider = node.from <= from && node.to >= to && node.to - node.from > to - from;
    if (isWider) return { anchor: node.from, head: node.to };
  }
  return range;
}

/** `undefined` if the text is not parsed that far. */
export function selectEnclosing(
  { document, selection }: { document: BasicDocument; selection: TextSelection },
  syntax: SyntaxSource,
): TextSelection | undefined {
  const { ranges, main } = selection;
  const { from } = extentOf(ranges[0] ?? main);
  const starts = { from, to: extentOf(ranges.at(-1) ?? main).from };
  // A node is cut short where the parse stops, so that goes on until it has passed them all.
  for (let parsed = starts.to; ;) {
    const tree = syntax.treeFor([starts, { from: parsed, to: parsed }]);
    if (!tree) return undefined;
    const wider = mapRanges(selection, (range) => enclosing(range, tree));
    const end = extentOf(wider.ranges.at(-1) ?? main).to;
    if (end <= parsed) return wider;
    parsed = Math.min(document.length, end + (end - from));
  }
}
