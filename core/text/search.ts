import type { TextChange } from './changes.js';
import { compilePattern, escapePattern } from './patterns.js';
import { replacerOf } from './replacements.js';

export interface SearchQuery {
  readonly query: string;
  readonly replacement?: string;
  readonly matchCase?: boolean;
  /** Leaves out matches that begin or end inside a word. */
  readonly wholeWord?: boolean;
  /** Makes `query` a regular expression, and lets `replacement` use JavaScript's `$` patterns, `\n` and `\t`. */
  readonly regex?: boolean;
}

/** Combining marks belong to their letter. */
const WORD_BEFORE = /[\p{L}\p{N}_$]\p{M}*$/u;
const WORD_AFTER = /[\p{L}\p{N}\p{M}_$]/uy;
/** Enough for a letter with all of its marks. */
const LETTER_REACH = 12;

/** It uses no lookbehind, in which WebKit misses letters that are surrogate pairs. */
function isInsideWord(text: string, offset: number): boolean {
  if (text[offset - 1] === ' ' || text[offset] === ' ') return false;
  WORD_AFTER.lastIndex = offset;
  return (
    WORD_AFTER.test(text) &&
    WORD_BEFORE.test(text.slice(Math.max(0, offset - LETTER_REACH), offset))
  );
}

function isInsidePair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

function patternOf({ query, matchCase, wholeWord, regex }: SearchQuery): RegExp {
  const pattern = compilePattern(regex ? query : escapePattern(query), matchCase ? 'gm' : 'gim');
  if (!wholeWord || !regex || !pattern.unicode) return pattern;
  // As a part of the pattern, the test makes `in|int` go on to its second choice.
  const insideWord = String.raw`${WORD_AFTER.source}(?<=[\p{L}\p{N}_$]\p{M}*.)`;
  return new RegExp(`(?:${pattern.source})(?!${insideWord})`, pattern.flags);
}

/** Each match, as the change that would replace it. A malformed expression throws a `SyntaxError`. */
export function findAll(text: string, search: SearchQuery): TextChange[] {
  const { query, replacement = '', wholeWord = false, regex } = search;
  if (!query) return [];
  const pattern = patternOf(search);
  const canCutAt = (offset: number): boolean =>
    !isInsidePair(text, offset) && !(wholeWord && isInsideWord(text, offset));
  const matches: TextChange[] = [];
  let replace: ((match: RegExpExecArray) => string) | undefined;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [from, to] = [match.index, match.index + match[0].length];
    const isMatch = canCutAt(from) && canCutAt(to);
    // A match that is left out may overlap one that counts.
    if (!isMatch || from === to) pattern.lastIndex = from + (isInsidePair(text, from + 1) ? 2 : 1);
    if (!isMatch) continue;
    replace ??= regex ? replacerOf(replacement, match) : () => replacement;
    matches.push({ from, to, text: replace(match) });
  }
  return matches;
}
