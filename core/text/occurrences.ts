/** Where else the selected word stands. */
import type { BasicDocument } from './basic-document.js';
import type { TextRange } from './changes.js';

const MAX_WORD = 200;
const LETTER = String.raw`[\p{L}\p{M}\p{N}_$]`;
const WORD = /* @__PURE__ */ new RegExp(`^${LETTER}+$`, 'u');
const STARTS_WORD = /* @__PURE__ */ new RegExp(`^${LETTER}`, 'u');
const ENDS_WORD = /* @__PURE__ */ new RegExp(`${LETTER}$`, 'u');

/** Two code units on each side hold any one letter. */
function standsAlone(document: BasicDocument, { from, to }: TextRange): boolean {
  return (
    !ENDS_WORD.test(document.getText(Math.max(0, from - 2), from)) &&
    !STARTS_WORD.test(document.getText(to, Math.min(document.length, to + 2)))
  );
}

/** The text of `range`, if it is one whole word. */
export function wholeWordIn(document: BasicDocument, range: TextRange): string | undefined {
  if (range.to - range.from > MAX_WORD) return undefined;
  const text = document.getText(range.from, range.to);
  return WORD.test(text) && standsAlone(document, range) ? text : undefined;
}

/** The whole words that start in `stretch`. */
export function occurrencesIn(
  document: BasicDocument,
  word: string,
  stretch: TextRange,
): TextRange[] {
  const end = Math.min(document.length, stretch.to + word.length - 1);
  const text = document.getText(stretch.from, end);
  const found: TextRange[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const range = { from: stretch.from + at, to: stretch.from + at + word.length };
    if (standsAlone(document, range)) found.push(range);
  }
  return found;
}
