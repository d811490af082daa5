import { indentOf } from './boundaries.js';
import type { TextChange } from './changes.js';
import { isInBounds, type LineChange, type LineEdit } from './commands.js';
import { eachLine } from './lines.js';
import type { SyntaxRules } from './syntax-rules.js';

interface Line {
  /** Where the line starts, and where its text does. */
  readonly start: number;
  readonly from: number;
  /** All of the line after its indent. */
  readonly text: string;
}

function withoutOpener({ from, text }: Line, opener: string): TextChange {
  return { from, to: from + opener.length + (text[opener.length] === ' ' ? 1 : 0), text: '' };
}

function toggleLines(lines: Line[], marker: string): TextChange[] {
  if (lines.every(({ text }) => text.startsWith(marker)))
    return lines.map((line) => withoutOpener(line, marker));
  const column = lines.reduce((least, { start, from }) => Math.min(least, from - start), Infinity);
  return lines.map(({ start }) => ({
    from: start + column,
    to: start + column,
    text: `${marker} `,
  }));
}

function toggleBlock(
  first: Line,
  last: Line,
  [open, close]: readonly [string, string],
): LineChange[] {
  const ending = last.text.trimEnd();
  const end = last.from + ending.length;
  const isComment =
    first.text.startsWith(open) &&
    ending.endsWith(close) &&
    end - first.from >= open.length + close.length;
  if (!isComment) {
    const lineEnd = last.from + last.text.length;
    return [
      { from: first.from, to: first.from, text: `${open} ` },
      { from: lineEnd, to: lineEnd, text: ` ${close}`, isAfterCaret: true },
    ];
  }
  const opener = withoutOpener(first, open);
  const closer = end - close.length - (ending.endsWith(` ${close}`) ? 1 : 0);
  return [opener, { from: Math.max(opener.to, closer), to: end, text: '' }];
}

/**
 * Goes by the rules where the text of the first line starts, since that is where the comment will.
 * Uses line comments where there are any. Blank lines among others are left as they are.
 */
export function toggleComment(rulesAt: (offset: number) => SyntaxRules): LineEdit {
  return (span, context) => {
    const { document } = context;
    const all = eachLine(span)
      .map((line): Line => {
        const start = document.getLineStartOffset(line);
        const text = document.getLineText(line);
        const { length } = indentOf(text);
        return { start, from: start + length, text: text.slice(length) };
      })
      .filter(({ start, from, text }) =>
        isInBounds({ from: start, to: from + text.length }, context),
      );
    const lines = all.length > 1 ? all.filter(({ text }) => text) : all;
    const [top, bottom] = [lines[0], lines.at(-1)];
    if (!top || !bottom) return [];
    const { lineComment, blockComment } = rulesAt(top.from);
    if (lineComment) return toggleLines(lines, lineComment);
    return blockComment ? toggleBlock(top, bottom, blockComment) : [];
  };
}
