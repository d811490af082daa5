/** The coloured stretches of a text, as a syntax tree gives them. */
import type { Tree } from '@lezer/common';
import { highlightTree, tagHighlighter, tags, type Highlighter } from '@lezer/highlight';

export interface Token {
  from: number;
  to: number;
  /** Names in the `StyleRegistry`, outermost first, with spaces between them. */
  readonly styles: string;
}

let highlighter: Highlighter | undefined;

function createHighlighter(): Highlighter {
  const byStyle = {
    keyword: [tags.keyword],
    comment: [tags.comment],
    string: [tags.string, tags.regexp, tags.attributeValue, tags.monospace],
    literal: [tags.number, tags.bool, tags.null, tags.atom, tags.escape, tags.color],
    function: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    type: [tags.typeName, tags.className, tags.namespace],
    property: [tags.propertyName],
    tag: [tags.tagName],
    meta: [tags.meta],
    heading: [tags.heading],
    link: [tags.link, tags.url],
    strong: [tags.strong],
    emphasis: [tags.emphasis],
  };
  return tagHighlighter(Object.entries(byStyle).map(([name, tag]) => ({ tag, class: name })));
}

export function tokensOf(tree: Tree, from: number, to: number, shift = 0): Token[] {
  const tokens: Token[] = [];
  const add = (start: number, end: number, styles: string): void =>
    void tokens.push({ from: start + shift, to: end + shift, styles });
  highlightTree(tree, (highlighter ??= createHighlighter()), add, from, to);
  return tokens;
}

export function clip(tokens: readonly Token[], start: number, end: number): Token[] {
  return tokens
    .map(({ from, to, styles }) => ({ from: Math.max(from, start), to: Math.min(to, end), styles }))
    .filter(({ from, to }) => from < to);
}
