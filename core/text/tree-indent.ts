/**
 * How deep a line belongs, by the syntax tree. The search starts at the last token before the line,
 * since the parser is surer of that than of what is still being typed, and climbs to the innermost
 * thing that is open: a bracket, an element or a statement. Depths are taken from lines that are
 * there, never counted from the margin, so a text keeps its own habits.
 */
import type { SyntaxNode } from '@lezer/common';
import type { BasicDocument } from './basic-document.js';
import { indentAt, lineBefore, lineStartAt } from './lines.js';
import { isUnfinished } from './prose.js';
import type { Layout } from './syntax-rules.js';

export interface LineStart {
  readonly document: BasicDocument;
  readonly layout: Layout;
  /** One step of indent. */
  readonly unit: string;
  /** Where the code before the line ends, and its last token. */
  readonly end: number;
  readonly last: SyntaxNode;
  /** What the line starts with. */
  readonly next: string;
  /** Whether Enter is making the line, and so puts the caret before `next`. */
  readonly isBreak: boolean;
}

const OPENERS = '([{';
const CLOSERS = ')]}';
const ELEMENT = /^(JSX)?Element$/;
const OPEN_TAG = /^(JSX)?OpenTag$|^JSXFragmentTag$/;
const TAG = /^(JSX)?(Open|SelfClosing)Tag$/;
const ANNOTATION = /^(Marker)?Annotation$|^Decorator$/;
/** Beside statements, these too are indented where they go on over several lines. */
const CONTINUED = /^(Property|Declaration|ArrowFunction)$/;
/** The items of these are never lined up with one on the bracket's own line. */
const UNALIGNED = /^(Object|Array|JSXEscape)$/;
/** How many siblings are passed in search of a bracket that does not start its node, as in `a[`. */
const MAX_SIBLINGS = 40;
const MAX_ALIGNMENT = 100;

const isOneOf = (characters: string, text: string | undefined): boolean =>
  text?.length === 1 && characters.includes(text);

function* ancestry(last: SyntaxNode): Generator<[node: SyntaxNode, child: SyntaxNode]> {
  for (let child = last; child.parent; child = child.parent) yield [child.parent, child];
}

function startsWithBracket(node: SyntaxNode, document: BasicDocument): boolean {
  const first = node.firstChild;
  // Far from the view, the tree may have lost the bracket's own node.
  if (first && first.from > node.from)
    return !node.type.isTop && isOneOf(OPENERS, document.getText(node.from, node.from + 1));
  return isOneOf(OPENERS, first?.name);
}

/** The indent at `offset` or, if its line starts inside brackets or a tag that end before it, at those. */
export function baseIndent(document: BasicDocument, near: SyntaxNode, offset: number): string {
  for (let at = offset; ;) {
    const start = lineStartAt(document, at);
    let outermost: SyntaxNode | undefined;
    let node: SyntaxNode | null = near.resolveInner(start, 0);
    for (; node && node.to <= at + 1; node = node.parent) {
      const isEnclosed = TAG.test(node.name) || startsWithBracket(node, document);
      if (isEnclosed && !isUnfinished(node)) outermost = node;
    }
    if (!outermost || outermost.from >= start) return indentAt(document, start);
    at = outermost.from;
  }
}

const baseAt = ({ document, last }: LineStart, offset: number): string =>
  baseIndent(document, last, offset);

/** The offset of a bracket of `node` that is still open after `child`. */
function openBracket(
  node: SyntaxNode,
  child: SyntaxNode,
  document: BasicDocument,
): number | undefined {
  if (node.type.isTop || isOneOf(CLOSERS, child.name)) return undefined;
  if (startsWithBracket(node, document) && !node.type.is('Statement')) return node.from;
  let sibling: SyntaxNode | null = child;
  for (let count = 0; sibling && count < MAX_SIBLINGS; count++, sibling = sibling.prevSibling) {
    if (isOneOf(CLOSERS, sibling.name)) return undefined;
    if (isOneOf(OPENERS, sibling.name)) return sibling.from;
  }
  return startsWithBracket(node, document) ? node.from : undefined;
}

/** What lines text up with the first item after `bracket`, if that is on the bracket's line. */
function alignment(node: SyntaxNode, bracket: number, line: LineStart): string | undefined {
  const { document, end } = line;
  let item = node.childAfter(bracket + 1);
  while (item?.type.isSkipped) item = item.nextSibling;
  if (!item || item.from >= end || UNALIGNED.test(node.name)) return undefined;
  const before = lineBefore(document, item.from);
  if (item.from - before.length > bracket || before.length > MAX_ALIGNMENT) return undefined;
  return before.replace(/[^\t]/gu, ' ');
}

const isLabel = ({ name }: SyntaxNode): boolean => /^(Case|Default|Switch)Label$/.test(name);

function inBrackets(node: SyntaxNode, child: SyntaxNode, bracket: number, line: LineStart): string {
  const { document, next, unit, isBreak } = line;
  const base = baseAt(line, bracket);
  const aligned = alignment(node, bracket, line);
  const isAfterComma = child.name === ',';
  // After a comma, what is typed next goes before the closing bracket.
  if (isOneOf(CLOSERS, next[0])) return (isAfterComma && isBreak && aligned) || base;
  if (aligned) return aligned;
  if (/^Switch(Body|Block)$/.test(node.name)) {
    let label: SyntaxNode | null = child;
    while (label && !isLabel(label)) label = label.prevSibling;
    if (label && /^(case|default)\b/.test(next)) return baseAt(line, label.from);
    if (label && (label === child || child.name === ':')) return baseAt(line, label.from) + unit;
  }
  const item = (isAfterComma && child.prevSibling) || child;
  return lineStartAt(document, item.from) > bracket ? baseAt(line, item.from) : base + unit;
}

/** Whether `node` is an element that has begun, and does not end with `child`. */
function isOpenElement(node: SyntaxNode, child: SyntaxNode, { end }: LineStart): boolean {
  const tag = ELEMENT.test(node.name) ? node.firstChild : null;
  return !!tag && OPEN_TAG.test(tag.name) && tag.to <= end && !/CloseTag$/.test(child.name);
}

function inElement(node: SyntaxNode, child: SyntaxNode, line: LineStart): string {
  if (child.from === node.from) return baseAt(line, node.from) + line.unit;
  return baseAt(line, /Text$/.test(child.name) ? line.end - 1 : child.from);
}

/** Under the innermost open element or, once the tag has its name, under the one of that name. */
function forCloseTag(line: LineStart): string | undefined {
  const name = /^<\/([\w:.-]+)>/.exec(line.next)?.[1]?.toLowerCase();
  for (const [node, child] of ancestry(line.last)) {
    if (!isOpenElement(node, child, line)) continue;
    const start = line.document.getText(node.from, Math.min(line.end, node.from + 100));
    if (!name || /[\w:.-]+/.exec(start)?.[0].toLowerCase() === name) return baseAt(line, node.from);
  }
  return undefined;
}

/** The statements of Python that each keyword can go on with. */
const CLAUSES: Partial<Record<string, RegExp>> = {
  else: /^(If|For|While|Try)Statement$/,
  elif: /^IfStatement$/,
  except: /^TryStatement$/,
  finally: /^TryStatement$/,
  case: /^MatchClause$/,
};

/** Under the innermost statement that can take the clause. The user may have gone further out already. */
export function clauseIndent(line: LineStart, present: string): string | undefined {
  const keyword = /^\w*/.exec(line.next)?.[0] ?? '';
  const owners = CLAUSES[keyword];
  for (const [node, child] of owners ? ancestry(line.last) : []) {
    if (openBracket(node, child, line.document) !== undefined) return undefined;
    if (!owners?.test(node.name)) continue;
    const ending = node.getChild(keyword === 'finally' ? 'finally' : 'else');
    const indent = baseAt(line, node.from);
    if (indent.length <= present.length && !(ending && ending.to <= line.end)) return indent;
  }
  return undefined;
}

function inStatement(node: SyntaxNode, child: SyntaxNode, line: LineStart): string | undefined {
  const { end, last, next, layout, unit } = line;
  if (!node.type.is('Statement') && !CONTINUED.test(node.name)) return undefined;
  if (layout.isByIndent) return baseAt(line, node.from);
  const isAnswered = /^(else|catch|finally)\b/.test(next) && /^(If|Try)Statement$/.test(node.name);
  if (!isAnswered && node.to <= end && !isUnfinished(node)) return undefined;
  const isPartDone = child.to <= end && (child.type.is('Statement') || last.name === '}');
  const isFlat = isAnswered || next.startsWith('{') || node.name === 'LabeledStatement';
  const isCompound = /^(If|Try|Do)Statement$/.test(node.name);
  return baseAt(line, node.from) + (isFlat || (isCompound && isPartDone) ? '' : unit);
}

/** `undefined` where the tree does not tell. */
export function treeIndent(line: LineStart): string | undefined {
  const { document, end, next, unit } = line;
  if (next.startsWith('</')) return forCloseTag(line);
  const closes = isOneOf(CLOSERS, next[0]);
  for (const [node, child] of ancestry(line.last)) {
    const bracket = openBracket(node, child, document);
    if (bracket !== undefined) return inBrackets(node, child, bracket, line);
    if (isOpenElement(node, child, line)) return inElement(node, child, line);
    if (TAG.test(node.name) && (node.to > end || isUnfinished(node))) {
      if (/^\/?>/.test(next)) return baseAt(line, node.from);
      const isBelow = lineStartAt(document, child.from) > node.from;
      return isBelow ? baseAt(line, child.from) : baseAt(line, node.from) + unit;
    }
    if (closes && !line.layout.isByIndent) {
      if (node.type.isTop) return undefined;
      continue;
    }
    if (node.type.isTop || ANNOTATION.test(child.name)) return baseAt(line, child.from);
    const indent = inStatement(node, child, line);
    if (indent !== undefined) return indent;
  }
  return undefined;
}
