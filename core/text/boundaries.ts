/** Where graphemes, words and indentation begin and end. */
import type { BasicDocument } from './basic-document.js';
import type { TextRange } from './changes.js';

export type Direction = 1 | -1;

/** How much text is looked at on each side, so that a huge line costs no more than a short one. */
const REACH = 256;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter()).segment(text);
}

/** The next grapheme boundary in `direction`. */
export function stepGrapheme(
  document: BasicDocument,
  offset: number,
  direction: Direction,
): number {
  const at = direction > 0 ? offset : offset - 1;
  if (at < 0 || at >= document.length) return offset;
  const start = Math.max(0, at - REACH);
  const text = document.getText(start, Math.min(document.length, at + REACH));
  const isPlain = !/[^\0-\x7f]/.test(text.slice(Math.max(0, at - start - 1), at - start + 2));
  const { index, segment } = (isPlain ? undefined : graphemesOf(text).containing(at - start)) ?? {
    index: at - start,
    segment: ' ',
  };
  return start + index + (direction > 0 ? segment.length : 0);
}

/** `offset`, or the start of the grapheme that it is inside. */
export function snapToGrapheme(document: BasicDocument, offset: number): number {
  return offset < document.length ? stepGrapheme(document, offset + 1, -1) : offset;
}

export function kindOf(grapheme: string): 'break' | 'space' | 'word' | 'symbol' {
  if (grapheme === '\n') return 'break';
  if (/^\s/.test(grapheme)) return 'space';
  return /^[\p{L}\p{N}_$]/u.test(grapheme) ? 'word' : 'symbol';
}

function kindBeside(
  document: BasicDocument,
  offset: number,
  direction: Direction,
): string | undefined {
  const next = stepGrapheme(document, offset, direction);
  return next === offset
    ? undefined
    : kindOf(document.getText(Math.min(offset, next), Math.max(offset, next)));
}

function skip(
  document: BasicDocument,
  offset: number,
  direction: Direction,
  kind: unknown,
): number {
  let at = offset;
  while (kind && kindBeside(document, at, direction) === kind)
    at = stepGrapheme(document, at, direction);
  return at;
}

/** Past any spaces, then past one word or one run of symbols. A line break is a stop of its own. */
export function stepWord(document: BasicDocument, offset: number, direction: Direction): number {
  if (kindBeside(document, offset, direction) === 'break') return offset + direction;
  const at = skip(document, offset, direction, 'space');
  const kind = kindBeside(document, at, direction);
  return kind === 'break' ? at : skip(document, at, direction, kind);
}

/** What a double click selects. */
export function wordAt(document: BasicDocument, offset: number): TextRange {
  const kinds = [kindBeside(document, offset, 1), kindBeside(document, offset, -1)];
  const kind = kinds.includes('word') ? 'word' : kinds.find((each) => each !== 'break');
  return { from: skip(document, offset, -1, kind), to: skip(document, offset, 1, kind) };
}

export function indentOf(text: string): string {
  return /^[ \t]*/.exec(text)?.[0] ?? '';
}

/** How many columns `text` takes from the start of a line. */
export function columnsOf(text: string, tabSize: number): number {
  const parts = text.split('\t');
  const last = parts.pop() ?? '';
  const toTab = (columns: number, part: string): number =>
    (Math.floor((columns + part.length) / tabSize) + 1) * tabSize;
  return parts.reduce(toTab, 0) + last.length;
}
