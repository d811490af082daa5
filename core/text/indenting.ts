import { columnsOf, indentOf } from './boundaries.js';
import { NEAR, partnerOf, proseKind, type StyleAt } from './braces.js';
import { isInBounds, type LineEdit, type RangeEdit } from './commands.js';
import { replacement } from './edits.js';
import { eachLine, lineStartAt } from './lines.js';
import { caretAt, extentOf } from './selection.js';

export interface IndentStyle {
  readonly tabSize: number;
  readonly useTabs: boolean;
}

/** What the language says about the text. */
export interface IndentRules {
  /** Matches the end of a line after which the next one is indented further. */
  readonly indentAfter: RegExp | undefined;
  readonly styleAt: StyleAt;
}

/** Enough of a line's end for any language's rule, however long the line is. */
const TAIL = 500;

/** What reaches from `column` to the next tab stop. */
function unitOf({ tabSize, useTabs }: IndentStyle, column = 0): string {
  return useTabs ? '\t' : ' '.repeat(tabSize - (column % tabSize));
}

export function insertTab(style: IndentStyle): RangeEdit {
  return (range, { document }) => {
    const extent = extentOf(range);
    const before = document.getText(lineStartAt(document, extent.from), extent.from);
    return replacement(extent, unitOf(style, columnsOf(before, style.tabSize)));
  };
}

/** Changes how each line starts, where the bounds allow it. */
function reindent(change: (line: string) => { remove: number; text: string }): LineEdit {
  return (lines, context) =>
    eachLine(lines).flatMap((line) => {
      const from = context.document.getLineStartOffset(line);
      const { remove, text } = change(context.document.getLineText(line));
      const to = from + remove;
      return isInBounds({ from, to }, context) ? { from, to, text } : [];
    });
}

/** Empty lines stay empty. */
export function indentLines(style: IndentStyle): LineEdit {
  return reindent((line) => ({ remove: 0, text: line ? unitOf(style) : '' }));
}

export function unindentLines({ tabSize }: IndentStyle): LineEdit {
  return reindent((line) => {
    const start = indentOf(line).slice(0, tabSize);
    return { remove: start.indexOf('\t') + 1 || start.length, text: '' };
  });
}

/** Starts a line with the indent of this one, or a deeper one where this one opens a block. */
export function insertIndentedBreak(style: IndentStyle, rules: IndentRules): RangeEdit {
  return (range, { document }) => {
    const { from, to } = extentOf(range);
    const start = lineStartAt(document, from);
    const before = document.getText(start, from);
    const code = before.trimEnd();
    const isCode = !proseKind(rules.styleAt(Math.max(0, start + code.length - 1)));
    const opens = isCode && rules.indentAfter?.test(code.slice(-TAIL));
    const next = document.getText(to, Math.min(document.length, to + 2));
    const sameDepth = `\n${indentOf(before)}`;
    const toCaret = opens ? sameDepth + unitOf(style) : sameDepth;
    // What closes the block at once gets a line of its own.
    const text = opens && /^([)\]}]|<\/)/.test(next) ? toCaret + sameDepth : toCaret;
    return { changes: [{ from, to, text }], range: caretAt(from + toCaret.length) };
  };
}

/** A closing brace before the caret that starts its line goes under the line that opened it. */
export function alignClosingBrace(styleAt: StyleAt): RangeEdit {
  return ({ head }, context) => {
    const { document } = context;
    const [from, to] = [lineStartAt(document, head), head - 1];
    if (to < from || !isInBounds({ from, to }, context)) return { changes: [] };
    const indent = document.getText(from, to);
    const opener = indent.trim() ? undefined : partnerOf(document, to, NEAR, styleAt);
    if (opener === undefined) return { changes: [] };
    const text = indentOf(document.getLineText(document.getLineFromOffset(opener)));
    return { changes: text === indent ? [] : [{ from, to, text }] };
  };
}
