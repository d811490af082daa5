/** Adds the other places that have the selected text to the selection. */
import { wordAt } from './boundaries.js';
import type { TextRange } from './changes.js';
import type { CommandContext } from './commands.js';
import { findAll } from './search.js';
import {
  extentOf,
  isCaret,
  mapRanges,
  selectionOf,
  type SelectionRange,
  type TextSelection,
} from './selection.js';

const WORD = /^[\p{L}\p{N}_$]/u;

function textOf(range: SelectionRange, { document }: CommandContext): string {
  const { from, to } = extentOf(range);
  return document.getText(from, to);
}

function wordAround(offset: number, context: CommandContext): SelectionRange | undefined {
  const { from, to } = wordAt(context.document, offset);
  const word = { anchor: from, head: to };
  return WORD.test(textOf(word, context)) ? word : undefined;
}

function isWord(range: SelectionRange, context: CommandContext): boolean {
  const { from, to } = extentOf(range);
  const word = wordAround(from, context);
  return word?.anchor === from && word.head === to;
}

function matchesOf(query: string, wholeWord: boolean, context: CommandContext): TextRange[] {
  const matches = findAll(context.document.value, { query, wholeWord, matchCase: true });
  return matches.filter(({ from, to }) => context.clamp(from) === from && context.clamp(to) === to);
}

/** Carets first take their words. A whole word finds only whole words, and the search wraps around. */
export function withNextOccurrence(
  selection: TextSelection,
  context: CommandContext,
): TextSelection {
  const { ranges, main } = selection;
  if (ranges.some(isCaret))
    return mapRanges(selection, (range) => wordAround(range.head, context) ?? range);
  const query = textOf(main, context);
  if (ranges.some((range) => textOf(range, context) !== query)) return selection;
  const taken = ranges.map(extentOf);
  const isFree = (match: TextRange): boolean =>
    !taken.some(({ from, to }) => from < match.to && match.from < to);
  const matches = matchesOf(query, isWord(main, context), context);
  const { to } = extentOf(main);
  const next = matches.find((match) => match.from >= to && isFree(match)) ?? matches.find(isFree);
  return next ? selectionOf([...ranges, { anchor: next.from, head: next.to }]) : selection;
}

/** Selected text is found anywhere; the word at a caret, only as a whole word. */
export function allOccurrences(selection: TextSelection, context: CommandContext): TextSelection {
  const { main } = selection;
  const sought = isCaret(main) ? wordAround(main.head, context) : main;
  if (!sought) return selection;
  const own = extentOf(sought);
  const others = matchesOf(textOf(sought, context), isCaret(main), context)
    .filter(({ from, to }) => to <= own.from || from >= own.to)
    .map(({ from, to }) => ({ anchor: from, head: to }));
  return selectionOf([...others, { anchor: own.from, head: own.to }]);
}
