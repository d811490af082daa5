import { columnsOf, indentOf } from './boundaries.js';
import type { BasicDocument } from './basic-document.js';
import { NEAR, partnerOf, type StyleAt } from './braces.js';
import { isInBounds, type LineEdit, type RangeEdit } from './commands.js';
import { replacement } from './edits.js';
import { eachLine, indentAt, lineBefore, lineStartAt, textAfter } from './lines.js';
import { caretAt, extentOf } from './selection.js';
import type { Structure } from './structure.js';
import { baseIndent, clauseIndent, treeIndent, type LineStart } from './tree-indent.js';

export interface IndentStyle {
  readonly tabSize: number;
  readonly useTabs: boolean;
  /** Whether the language allows no tab, even in an indent that is taken from another line. */
  readonly forbidsTabs?: boolean;
}

/** Another line's indent, as a new line may have it. */
export function carriedIndent(indent: string, { tabSize, forbidsTabs }: IndentStyle): string {
  return forbidsTabs ? ' '.repeat(columnsOf(indent, tabSize)) : indent;
}

/** What reaches from `column` to the next tab stop. */
export function unitOf({ tabSize, useTabs }: IndentStyle, column = 0): string {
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

type NewLine = Pick<LineStart, 'document' | 'unit' | 'next' | 'isBreak'>;

/** What the tree has for a line that starts with `next`, after the code that ends at `end`. */
function lineAfter(end: number, line: NewLine, structure: Structure): LineStart | undefined {
  const { layout } = structure.rulesAt(end, -1);
  const last = layout && end > 0 ? structure.nodeBefore(end) : undefined;
  return layout && last && { ...line, layout, end, last };
}

/** Whether the code that ends at `end` opens a block. */
function opensBlock(document: BasicDocument, end: number, structure: Structure): boolean {
  if (structure.isProse(end)) return false;
  const last = structure.nodeBefore(end);
  // A tag may have begun on an earlier line.
  if (last?.name === 'EndTag' && last.parent?.name === 'OpenTag') return true;
  return structure.rulesAt(end, -1).indentAfter?.test(lineBefore(document, end)) ?? false;
}

/** The indent of a line that is begun at `offset`, and that of one for what closes its block at once. */
function indentsAfter(
  offset: number,
  line: NewLine,
  structure: Structure,
): { inner: string; outer?: string } {
  const { document, next, unit } = line;
  const start = lineStartAt(document, offset);
  const present = indentAt(document, offset);
  const end = structure.codeEnd(offset);
  const inTree = lineAfter(end, line, structure);
  if (end > start && opensBlock(document, end, structure)) {
    const outer = inTree ? baseIndent(document, inTree.last, end - 1) : present;
    return { inner: outer + unit, ...(/^(?:[)\]}]|<\/)/.test(next) && { outer }) };
  }
  const comment = structure.commentBefore(offset);
  const isInside = comment ? comment.to > offset : structure.isProse(offset);
  if (isInside) return { inner: present };
  if (end <= start) {
    if (comment) return { inner: indentAt(document, comment.from) };
    const isBlank = !next && offset <= start + present.length;
    if (!isBlank || inTree?.layout.isByIndent) return { inner: present };
  }
  return { inner: (inTree && treeIndent(inTree)) ?? present };
}

/**
 * Starts a line at the depth that the syntax gives it, or else with the indent of this one. Spaces
 * after the caret are dropped, as is an indent that would be left alone on its line.
 */
export function insertIndentedBreak(style: IndentStyle, structure: Structure): RangeEdit {
  const unit = unitOf(style);
  return (range, context) => {
    const { document } = context;
    const extent = extentOf(range);
    const start = lineStartAt(document, extent.from);
    const [rest = ''] = textAfter(document, extent.to).split('\n', 1);
    const gap = indentOf(rest).length;
    const line = { document, unit, next: rest.slice(gap), isBreak: true };
    const indents = indentsAfter(extent.from, line, structure);
    const inner = carriedIndent(indents.inner, style);
    const outer = indents.outer && carriedIndent(indents.outer, style);
    const isInIndent = extent.from <= start + indentAt(document, start).length;
    const from = isInIndent ? context.clamp(start) : extent.from;
    const to = context.clamp(extent.to + gap);
    const text = outer === undefined ? `\n${inner}` : `\n${inner}\n${outer}`;
    return { changes: [{ from, to, text }], range: caretAt(from + 1 + inner.length) };
  };
}

/** What a closing line can be in any language. It spares most keys a look at the syntax. */
const MAY_CLOSE = /^(?:[)\]{}]|\/?>|<\/\S*|[a-z]+[ :*]|case .*:)$/;

/** The depth for a line that starts at `offset` with `next`, if that closes something. */
function closingIndent(
  offset: number,
  line: NewLine,
  structure: Structure,
  styleAt: StyleAt,
): string | undefined {
  const { document, next } = line;
  const { indentAfter, layout } = structure.rulesAt(offset, 0);
  const isBracket = /^[)\]}]$/.test(next);
  const closes = layout ? layout.closingLine.test(next) : isBracket && !!indentAfter;
  if (!closes || structure.isProse(offset)) return undefined;
  const inTree = lineAfter(structure.codeEnd(offset), line, structure);
  if (inTree?.layout.isByIndent && !isBracket)
    return clauseIndent(inTree, indentAt(document, offset));
  if (inTree) return treeIndent(inTree);
  const opener = isBracket ? partnerOf(document, offset, NEAR, styleAt) : undefined;
  return opener === undefined ? undefined : indentAt(document, opener);
}

/** Puts a line such as `}`, `else:` or `</div>`, typed up to the caret, under the one that it answers. */
export function alignClosingLine(
  style: () => IndentStyle,
  structure: Structure,
  styleAt: StyleAt,
): RangeEdit {
  let unit: string | undefined;
  return ({ head }, context) => {
    const { document } = context;
    const before = lineBefore(document, head);
    const present = indentOf(before);
    const next = before.slice(present.length);
    const [from, to] = [head - before.length, head - next.length];
    if (!MAY_CLOSE.test(next) || from !== lineStartAt(document, head)) return { changes: [] };
    unit ??= unitOf(style());
    const text = closingIndent(to, { document, unit, next, isBreak: false }, structure, styleAt);
    if (text === undefined || text === present || !isInBounds({ from, to }, context))
      return { changes: [] };
    // An opening brace only ever takes back the indent that the head before it has caused.
    return { changes: next === '{' && text.length > present.length ? [] : [{ from, to, text }] };
  };
}
