/** What can be offered for any text: the words around the caret, and the language's keywords. */
import type { CommandContext } from '../commands.js';
import type { CompletionItem, CompletionResult } from './answers.js';

/** How far to each side of the caret words are looked for. */
export const WORD_REACH = 20_000;

const MAX_WORD = 100;
const LETTERS = String.raw`\p{L}\p{M}\p{N}_$`;
const ENDS_IN_WORD = /* @__PURE__ */ new RegExp(`[${LETTERS}]$`, 'u');

/** The items of providers come first where they match as well. */
const BOOST = -1;

export const endsInWord = (text: string): boolean => ENDS_IN_WORD.test(text.slice(-2));

export interface Vocabulary {
  readonly keywords: readonly string[];
  /** Whether a hyphen is part of a word, as in CSS. */
  readonly hasHyphens: boolean;
}

export function completeWord(
  offset: number,
  { keywords, hasHyphens }: Vocabulary,
  context: Pick<CommandContext, 'document' | 'clamp'>,
): CompletionResult {
  const { document } = context;
  const letter = `[${LETTERS}${hasHyphens ? '-' : ''}]`;
  const start = Math.max(0, offset - WORD_REACH);
  const end = Math.min(document.length, offset + WORD_REACH);
  const words = new Set<string>();
  let from = offset;
  for (const match of document.getText(start, end).matchAll(new RegExp(`${letter}+`, 'gu'))) {
    const [word] = match;
    const wordStart = start + match.index;
    const wordEnd = wordStart + word.length;
    const isCut = (wordStart === start && start > 0) || (wordEnd === end && end < document.length);
    if (wordStart < offset && offset <= wordEnd) from = context.clamp(wordStart);
    else if (!isCut && word.length > 1 && word.length <= MAX_WORD) words.add(word);
  }
  const isMember = !hasHyphens && /(?<!\.)\.$/.test(document.getText(Math.max(0, from - 2), from));
  const items: CompletionItem[] = [];
  for (const label of isMember ? [] : keywords)
    items.push({ label, kind: 'keyword', boost: BOOST });
  for (const keyword of keywords) if (!isMember) words.delete(keyword);
  for (const label of words)
    if (!/^-*(\p{N}|$)/u.test(label)) items.push({ label, kind: 'text', boost: BOOST });
  return { from, items, validFor: new RegExp(`${letter}*`, 'u') };
}
