import { indentOf } from '../boundaries.js';
import type { TextChange, TextRange } from '../changes.js';
import { isInBounds, type CommandContext } from '../commands.js';
import { carriedIndent, unitOf, type IndentStyle } from '../indenting.js';
import { lineStartAt, textAfter } from '../lines.js';
import { extentOf, type TextSelection } from '../selection.js';
import type { CompletionItem } from './answers.js';
import { literalSnippet, parseSnippet, type Snippet } from './snippet.js';
import { Stops, type PlacedEdges } from './stops.js';

export interface Acceptance {
  readonly changes: readonly TextChange[];
  /** In offsets of the text after the changes. */
  readonly stops: Stops;
  /** The main caret's snippet from its first stop on, in the same offsets. */
  readonly ahead: { readonly offset: number; readonly text: string };
}

/** No indent is longer, and a line may be. */
const MAX_INDENT = 1000;

/** Whether the word or the string that starts with `text` goes on in `rest`. */
function goesOn(text: string, rest: string): boolean {
  const [line = ''] = rest.split('\n', 1);
  const quote = /^["'`]/.exec(text)?.[0];
  if (quote && text.includes(quote, 1)) return false;
  return /^[\p{L}\p{N}_$-]/u.test(line) || (quote !== undefined && line.includes(quote));
}

/**
 * Puts `item` in the place of `range`, which is around the main caret, and likewise at every other
 * caret that has the same text before it, unless the item would replace only a part of the word or
 * the string there. The rest of the carets stay as they are.
 */
export function planAcceptance(
  item: CompletionItem,
  range: TextRange,
  selection: TextSelection,
  style: IndentStyle,
  context: CommandContext,
): Acceptance {
  const { document } = context;
  const main = extentOf(selection.main);
  const before = document.getText(range.from, main.from);
  const after = document.getText(main.to, Math.max(main.to, range.to));
  const hasAt = (from: number, text: string): boolean =>
    isInBounds({ from, to: from + text.length }, context) &&
    document.getText(from, from + text.length) === text;
  const leavesRest = (from: number, to: number): boolean =>
    goesOn(document.getText(from, to), textAfter(document, to));
  // An item that is put in the middle of a word at the main caret may be at the others too.
  const replacesWhole =
    (after !== '' || /^["'`]/.test(before)) && !leavesRest(range.from, main.to + after.length);
  const snippetAt = (offset: number): Snippet => {
    if (item.insert === undefined) return literalSnippet(item.label);
    const start = lineStartAt(document, offset);
    const line = indentOf(document.getText(start, Math.min(offset, start + MAX_INDENT)));
    return parseSnippet(item.insert, { line: carriedIndent(line, style), unit: unitOf(style) });
  };

  const changes: TextChange[] = [];
  const placed: PlacedEdges[] = [];
  let ahead = { offset: 0, text: '' };
  let reached = 0;
  let shift = 0;
  for (const each of selection.ranges) {
    const extent = extentOf(each);
    const start = extent.from - before.length;
    const end = hasAt(extent.to, after) ? extent.to + after.length : extent.to;
    const takes = hasAt(start, before) && !(replacesWhole && leavesRest(start, end));
    // Carets may be so close that they reach for the same text.
    const from = Math.max(reached, takes ? start : each.head);
    reached = takes ? Math.max(from, end) : from;
    const { text, edges } = takes ? snippetAt(from) : literalSnippet('');
    if (takes) changes.push({ from, to: reached, text });
    if (each === selection.main) {
      const first = edges[0]?.offset ?? text.length;
      ahead = { offset: from + shift + first, text: text.slice(first) };
    }
    placed.push({
      edges: edges.map((edge) => ({ ...edge, offset: from + shift + edge.offset })),
      isMain: each === selection.main,
    });
    shift += text.length - (reached - from);
  }
  return { changes, stops: new Stops(placed), ahead };
}
