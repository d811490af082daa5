/**
 * Typing and deleting brackets and quotes as pairs. Each function is of one range, and gives
 * `undefined` where the key should do only what it always does. What counts as a quote is decided
 * for all ranges at once, by the main one and by those that have text.
 */
import type { BasicDocument } from './basic-document.js';
import { isInBounds, type CommandContext, type RangeOutcome } from './commands.js';
import { replacement } from './edits.js';
import { lineBefore, textAfter } from './lines.js';
import { canStartString } from './prose.js';
import {
  caretAt,
  extentOf,
  isCaret,
  type SelectionRange,
  type TextSelection,
} from './selection.js';
import type { Structure } from './structure.js';
import { quotesOf } from './syntax-rules.js';

export type PairEdit = (range: SelectionRange, context: CommandContext) => RangeOutcome | undefined;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Before anything else, a bracket is more likely meant to go around what follows. */
const CLOSES_BEFORE = /^(?:$|[\s)\]}:;>])/;

/** Whether a character can be half of a pair in some language. It costs no look at the syntax. */
export const mayPair = (text: string): boolean =>
  /^[^\p{L}\p{N}\s]$/u.test(text) && text.length < 2;

function opening(offset: number, opener: string, closer: string): RangeOutcome {
  return {
    changes: [{ from: offset, to: offset, text: opener + closer }],
    range: caretAt(offset + opener.length),
  };
}

function wrapping(range: SelectionRange, opener: string, closer: string): RangeOutcome {
  const { from, to } = extentOf(range);
  return {
    changes: [
      { from, to: from, text: opener },
      { from: to, to, text: closer },
    ],
    range: { anchor: range.anchor + opener.length, head: range.head + opener.length },
  };
}

function openQuote(
  quote: string,
  head: number,
  document: BasicDocument,
  structure: Structure,
): RangeOutcome | undefined {
  const rules = structure.rulesAt(head, 0);
  const before = lineBefore(document, head);
  const triple = quote.repeat(3);
  const isThird = before.endsWith(quote + quote) && quotesOf(rules).includes(triple);
  const typed = isThird ? 2 : 0;
  if (before.endsWith(quote) && !isThird) return undefined;
  if (/^[\p{L}\p{N}_$]/u.test(textAfter(document, head, 2))) return undefined;
  if (!canStartString(before.slice(0, before.length - typed), rules.stringPrefix)) return undefined;
  if (structure.isProse(head - typed)) return undefined;
  return opening(head, quote, isThird ? triple : quote);
}

/** Adds the closing half of what is typed, around the selected text if there is any. */
export function openPair(typed: string, structure: Structure, selection: TextSelection): PairEdit {
  const bracket = CLOSERS.get(typed);
  const isQuoteAt = (range: SelectionRange, side: 0 | 1): boolean =>
    quotesOf(structure.rulesAt(extentOf(range).from, side)).includes(typed);
  const isPair =
    bracket ??
    (isQuoteAt(selection.main, 0) ||
      selection.ranges.some((range) => !isCaret(range) && isQuoteAt(range, 1)));
  return (range, { document }) => {
    const { from } = extentOf(range);
    if (!isPair) return undefined;
    if (!isCaret(range)) return wrapping(range, typed, bracket ?? typed);
    if (!bracket) return openQuote(typed, from, document, structure);
    const closes = CLOSES_BEFORE.test(textAfter(document, from, 1)) && !structure.isProse(from);
    return closes ? opening(from, typed, bracket) : undefined;
  };
}

/** It replaces the character with itself, so that the key is an edit like those around it. */
export function typeOver(closer: string): PairEdit {
  const isQuote = ![...CLOSERS.values()].includes(closer);
  return (range, context) => {
    const { document } = context;
    const next = { from: range.head, to: range.head + 1 };
    if (!isCaret(range) || textAfter(document, next.from, 1) !== closer) return undefined;
    const backslashes = isQuote ? /\\*$/.exec(lineBefore(document, next.from))?.[0] : undefined;
    const isEscaped = (backslashes?.length ?? 0) % 2 === 1;
    return isEscaped || !isInBounds(next, context) ? undefined : replacement(next, closer);
  };
}

/** Deletes both halves of an empty pair. */
export function deletePair(structure: Structure, main: SelectionRange): PairEdit {
  return (range, context) => {
    const { document } = context;
    const { head } = range;
    if (!isCaret(range) || head === 0) return undefined;
    const last = document.getText(head - 1, head);
    const bracket = CLOSERS.get(last);
    if (!mayPair(last) || textAfter(document, head, 1) !== (bracket ?? last)) return undefined;
    const openers = bracket ? [last] : quotesOf(structure.rulesAt(main.head, 0));
    const pair = openers
      .filter((opener) => opener.startsWith(last) && opener.length <= head)
      .map(({ length }) => ({ from: head - length, to: head + length }))
      .find(({ from, to }) => {
        const isWhole =
          !!bracket || textAfter(document, from, to - from) === last.repeat(to - from);
        return isWhole && isInBounds({ from, to }, context) && !structure.isProse(from);
      });
    return pair && replacement(pair, '');
  };
}
