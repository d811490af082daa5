/** Tells code from prose, which is strings and comments: by the syntax tree, or by one line alone. */
import type { SyntaxNode } from '@lezer/common';
import { getStyleTags, tags, type Tag } from '@lezer/highlight';
import type { BasicDocument } from './basic-document.js';
import { quotesOf, type SyntaxRules } from './syntax-rules.js';

function hasTag(node: SyntaxNode, ...wanted: Tag[]): boolean {
  const own = getStyleTags(node)?.tags ?? [];
  return own.some(({ set }) => wanted.some((tag) => set.includes(tag)));
}

export const isComment = (node: SyntaxNode): boolean => hasTag(node, tags.comment);

function isString(node: SyntaxNode, document: BasicDocument): boolean {
  if (hasTag(node, tags.string, tags.regexp)) return true;
  // The keys of JSON and YAML are coloured as properties.
  return hasTag(node, tags.propertyName) && /["']/.test(document.getText(node.from, node.from + 1));
}

/** Whether the parser missed something at the end of `node`. */
export function isUnfinished(node: SyntaxNode): boolean {
  let last = node.lastChild;
  while (last && !last.type.isError) last = last.lastChild;
  return last !== null && last.from === last.to;
}

/** Whether text that is typed at the end of `node` becomes part of a string or a comment. */
function goesOn(node: SyntaxNode, document: BasicDocument): boolean {
  if (isComment(node)) return hasTag(node, tags.lineComment) || isUnfinished(node);
  return isString(node, document) && isUnfinished(node);
}

/** Whether `offset` is in a string or a comment. `before` is the innermost node that reaches it. */
export function isProseInTree(
  before: SyntaxNode,
  offset: number,
  document: BasicDocument,
): boolean {
  let node: SyntaxNode | null = before;
  for (; node && node.to <= offset; node = node.parent) if (goesOn(node, document)) return true;
  if (!node) return false;
  return isComment(node) || isString(node, document) || hasTag(node, tags.escape);
}

export interface ScannedLine {
  /** Whether it ends inside a string or a comment. */
  readonly isProse: boolean;
  /** Its length without the spaces and comments at its end. */
  readonly codeLength: number;
}

/** The end of the string that `quote` opens at `start`, or -1. */
function endOfString(line: string, start: number, quote: string): number {
  for (let at = start + 1; at < line.length; at += line[at] === '\\' ? 2 : 1)
    if (line[at] === quote) return at + 1;
  return -1;
}

/** For text that is not parsed. It cannot know of a string or a comment that began on an earlier line. */
export function scanLine(line: string, rules: SyntaxRules): ScannedLine {
  const { lineComment, blockComment, stringPrefix } = rules;
  const quotes = quotesOf(rules);
  let codeLength = 0;
  for (let at = 0; at < line.length;) {
    const character = line.charAt(at);
    if (lineComment && line.startsWith(lineComment, at)) return { isProse: true, codeLength };
    if (blockComment && line.startsWith(blockComment[0], at)) {
      const end = line.indexOf(blockComment[1], at + blockComment[0].length);
      if (end < 0) return { isProse: true, codeLength };
      at = end + blockComment[1].length;
    } else if (quotes.includes(character) && canStartString(line.slice(0, at), stringPrefix)) {
      codeLength = at = endOfString(line, at, character);
      if (at < 0) return { isProse: true, codeLength: line.length };
    } else {
      at++;
      if (character.trim()) codeLength = at;
    }
  }
  return { isProse: false, codeLength };
}

/** A quote straight after a word is an apostrophe, unless that word is a prefix such as Python's `f`. */
export function canStartString(before: string, prefix: RegExp | undefined): boolean {
  const word = /[\p{L}\p{M}\p{N}_$]*$/u.exec(before.slice(-4))?.[0];
  return !word || (prefix?.test(word) ?? false);
}
