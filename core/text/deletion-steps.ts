/** How far the keys that delete reach, where that is not as far as the caret would move. */
import { columnsOf, indentOf, stepGrapheme, stepWord, type Direction } from './boundaries.js';
import type { Step } from './commands.js';
import { lineStartAt } from './lines.js';

/** A part of an emoji, a flag or a keycap, or a variation selector. None makes sense alone. */
const INDIVISIBLE =
  /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Variation_Selector}\u20e3]/u;

/**
 * Back to the last tab stop in an indent of spaces. Elsewhere it takes one code point, since in Thai,
 * Arabic and Indic scripts each mark is typed, and so corrected, on its own.
 */
export function backspaceStep(indentSize: () => number): Step {
  return (offset, { document }) => {
    const start = stepGrapheme(document, offset, -1);
    const grapheme = document.getText(start, offset);
    if (INDIVISIBLE.test(grapheme)) return start;
    if (grapheme !== ' ') return offset - (Array.from(grapheme).at(-1)?.length ?? 0);
    const before = document.getText(lineStartAt(document, offset), offset);
    if (indentOf(before) !== before) return start;
    const size = indentSize();
    return offset - (columnsOf(before, size) % size || size);
  };
}

/** One space goes with the word beyond it. A wider gap is deleted alone. */
export function wordDeletionStep(direction: Direction): Step {
  return (offset, { document }) => {
    const target = stepWord(document, offset, direction);
    const text = document.getText(Math.min(offset, target), Math.max(offset, target));
    const gap = direction > 0 ? indentOf(text) : text.slice(text.trimEnd().length);
    return gap === '' || gap === ' ' ? target : offset + direction * gap.length;
  };
}
