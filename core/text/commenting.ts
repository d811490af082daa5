import { indentOf } from './boundaries.js';
import type { TextChange } from './changes.js';
import {
  isInBounds,
  type CommandContext,
  type LineChange,
  type LineEdit,
  type LineSpan,
} from './commands.js';
import { selectedWithFolds } from './folded-lines.js';
import { eachLine } from './lines.js';
import type { TextSelection } from './selection.js';
import type { SyntaxRules } from './syntax-rules.js';

type Marks = readonly [open: string, close: string];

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

/** The marks that the language itself looks for, without the braces that JSX puts around them. */
function bareMarks([open, close]: Marks): Marks {
  const isBraced = open.startsWith('{/*');
  return isBraced ? [open.slice(1), close.slice(0, -1)] : [open, close];
}

/** Whether all of `text` is one comment, and not two with code between them. */
function isOneComment(text: string, marks: Marks): boolean {
  const [open, close] = marks;
  const end = text.length - close.length;
  const [, bareClose] = bareMarks(marks);
  return (
    text.startsWith(open) && text.endsWith(close) && text.indexOf(bareClose, open.length) === end
  );
}

function toggleBlock(
  first: Line,
  last: Line,
  [open, close]: Marks,
  removes: boolean,
): LineChange[] {
  const ending = last.text.trimEnd();
  const end = last.from + ending.length;
  if (!removes) {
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

/** What commenting needs to know of the syntax. */
export interface CommentSyntax {
  rulesAt(offset: number): SyntaxRules;
  /** Whether a comment starts before `offset` and ends after it. */
  isInComment(offset: number): boolean;
}

/** What can be done to the lines of one range. */
interface Toggle {
  readonly isComment: boolean;
  /** Block comments do not nest, so lines that have one, or a part of one, cannot get another. */
  readonly wouldNest?: boolean;
  changes(removes: boolean): LineChange[];
}

/** Goes by the rules where the text of the first line starts, since that is where the comment will. */
function toggleOf(lines: Line[], syntax: CommentSyntax): Toggle | undefined {
  const [top, bottom] = [lines[0], lines.at(-1)];
  if (!top || !bottom) return undefined;
  const { lineComment, blockComment } = syntax.rulesAt(top.from);
  if (lineComment) {
    return {
      isComment: lines.every(({ text }) => text.startsWith(lineComment)),
      changes: (removes) => toggleLines(lines, lineComment, removes),
    };
  }
  if (!blockComment) return undefined;
  const text = lines
    .map((line) => line.text)
    .join('\n')
    .trimEnd();
  const isComment = isOneComment(text, blockComment);
  const hasMarks = bareMarks(blockComment).some((mark) => text.includes(mark));
  return {
    isComment,
    wouldNest: syntax.isInComment(top.from) || (hasMarks && !isComment),
    changes: (removes) =>
      isComment === removes ? toggleBlock(top, bottom, blockComment, removes) : [],
  };
}

/**
 * Takes the comments away if all ranges are in one, and else comments them all. It gives `undefined`
 * if that would put one block comment in another.
 */
export function toggleComment(
  syntax: CommentSyntax,
  model: CommandContext & { readonly selection: TextSelection },
): LineEdit | undefined {
  const spans = selectedWithFolds(model.selection, model);
  const toggles = new Map(
    spans.map((span) => [span.first, toggleOf(linesIn(span, model), syntax)]),
  );
  const all = [...toggles.values()];
  if (all.some((toggle) => toggle?.wouldNest)) return undefined;
  const removes = all.every((toggle) => toggle?.isComment ?? true);
  return ({ first }) => toggles.get(first)?.changes(removes) ?? [];
}
