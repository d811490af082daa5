import { columnsOf, indentOf } from './boundaries.js';
import { NEAR, partnerOf, proseKind, type StyleAt } from './braces.js';
import type { TextRange } from './changes.js';
import { isInBounds, type LineEdit, type RangeEdit } from './commands.js';
import { replacement } from './edits.js';
import { eachLine, lineEndAt, lineStartAt } from './lines.js';
import { caretAt, extentOf } from './selection.js';
import type { SyntaxRules } from './syntax-rules.js';
import type { Token } from './syntax.js';

export interface IndentStyle {
  readonly tabSize: number;
  readonly useTabs: boolean;
}

/** What the parser says about the text. */
export interface IndentSyntax {
  tokensIn(range: TextRange): readonly Token[];
  /** The rules for the character after `offset`. */
  rulesAt(offset: number, side: 1): SyntaxRules;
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

/** Whether `text`, which starts at `start`, ends with what opens a block, comments aside. */
function opensBlock(text: string, start: number, syntax: IndentSyntax): boolean {
  let code = text.trimEnd();
  if (!code) return false;
  for (const token of syntax.tokensIn({ from: start, to: start + code.length }).toReversed()) {
    if (token.to < start + code.length) break;
    if (token.styles.endsWith('string')) return false;
    if (!token.styles.endsWith('comment')) break;
    code = code.slice(0, Math.max(0, token.from - start)).trimEnd();
  }
  if (!code) return false;
  return syntax.rulesAt(start + code.length - 1, 1).indentAfter?.test(code) ?? false;
}

/**
 * Starts a line with the indent of this one, or a deeper one where this one opens a block. Spaces
 * after the caret are dropped, as is an indent that would be left alone on its line.
 */
export function insertIndentedBreak(style: IndentStyle, syntax: IndentSyntax): RangeEdit {
  return (range, context) => {
    const { document } = context;
    const extent = extentOf(range);
    const line = document.getLineFromOffset(extent.from);
    const start = document.getLineStartOffset(line);
    const indent = indentOf(document.getLineText(line));
    const tail = Math.max(start, extent.from - TAIL);
    const opens = opensBlock(document.getText(tail, extent.from), tail, syntax);
    const rest = document.getText(extent.to, lineEndAt(document, extent.to));
    const from = extent.from <= start + indent.length ? context.clamp(start) : extent.from;
    const to = context.clamp(extent.to + indentOf(rest).length);
    const sameDepth = `\n${indent}`;
    const toCaret = opens ? sameDepth + unitOf(style) : sameDepth;
    // What closes the block at once gets a line of its own.
    const text = opens && /^[ \t]*([)\]}]|<\/)/.test(rest) ? toCaret + sameDepth : toCaret;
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
    if (indent.trim() || proseKind(styleAt(to))) return { changes: [] };
    const opener = partnerOf(document, to, NEAR, styleAt);
    if (opener === undefined) return { changes: [] };
    const text = indentOf(document.getLineText(document.getLineFromOffset(opener)));
    return { changes: text === indent ? [] : [{ from, to, text }] };
  };
}
