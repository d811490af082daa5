import { indentOf } from './boundaries.js';
import type { TextChange } from './changes.js';
import {
  isInBounds,
  type CommandContext,
  type LineChange,
  type LineEdit,
  type LineSpan,
} from './commands.js';
import { eachLine, selectedLines } from './lines.js';
import type { TextSelection } from './selection.js';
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

function toggleLines(lines: Line[], marker: string, removes: boolean): TextChange[] {
  if (removes) return lines.map((line) => withoutOpener(line, marker));
  const column = lines.reduce((least, { start, from }) => Math.min(least, from - start), Infinity);
  return lines.map(({ start }) => ({
    from: start + column,
    to: start + column,
    text: `${marker} `,
  }));
}

function isBlockComment(
  first: Line,
  last: Line,
  [open, close]: readonly [string, string],
): boolean {
  const ending = last.text.trimEnd();
  return (
    first.text.startsWith(open) &&
    ending.endsWith(close) &&
    last.from + ending.length - first.from >= open.length + close.length
  );
}

function toggleBlock(
  first: Line,
  last: Line,
  [open, close]: readonly [string, string],
): LineChange[] {
  const ending = last.text.trimEnd();
  const end = last.from + ending.length;
  if (!isBlockComment(first, last, [open, close])) {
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

/** The lines that are within the bounds. Blank lines among others are left as they are. */
function linesIn(span: LineSpan, context: CommandContext): Line[] {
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
  return all.length > 1 ? all.filter(({ text }) => text) : all;
}

/** What can be done to the lines of one range. */
interface Toggle {
  readonly isComment: boolean;
  changes(removes: boolean): LineChange[];
}

/** Goes by the rules where the text of the first line starts, since that is where the comment will. */
function toggleOf(lines: Line[], rulesAt: (offset: number) => SyntaxRules): Toggle | undefined {
  const [top, bottom] = [lines[0], lines.at(-1)];
  if (!top || !bottom) return undefined;
  const { lineComment, blockComment } = rulesAt(top.from);
  if (lineComment) {
    return {
      isComment: lines.every(({ text }) => text.startsWith(lineComment)),
      changes: (removes) => toggleLines(lines, lineComment, removes),
    };
  }
  if (!blockComment) return undefined;
  const isComment = isBlockComment(top, bottom, blockComment);
  // Block comments do not nest.
  return {
    isComment,
    changes: (removes) => (isComment === removes ? toggleBlock(top, bottom, blockComment) : []),
  };
}

/** Takes the comments away if all ranges are in one, and else comments them all. */
export function toggleComment(
  rulesAt: (offset: number) => SyntaxRules,
  model: CommandContext & { readonly selection: TextSelection },
): LineEdit {
  const spans = selectedLines(model.document, model.selection);
  const toggles = new Map(
    spans.map((span) => [span.first, toggleOf(linesIn(span, model), rulesAt)]),
  );
  const removes = [...toggles.values()].every((toggle) => toggle?.isComment ?? true);
  return ({ first }) => toggles.get(first)?.changes(removes) ?? [];
}
