/** How text is commented and indented, which may differ from place to place in one file. */
import type { SyntaxNode } from '@lezer/common';
import type { BasicDocument } from './basic-document.js';

export interface SyntaxRules {
  readonly lineComment?: string;
  readonly blockComment?: readonly [open: string, close: string];
  /** Matches the end of a line after which the next one is indented further. */
  readonly indentAfter?: RegExp;
}

/** The rules inside `node`, if it has its own. */
export type NestedRules = (node: SyntaxNode, document: BasicDocument) => SyntaxRules | undefined;

export const BRACES = {
  lineComment: '//',
  blockComment: ['/*', '*/'],
  indentAfter: /[{[(]$/,
} as const;

export const STYLES = { blockComment: ['/*', '*/'], indentAfter: /[{[(]$/ } as const;

export const TAGS = {
  blockComment: ['<!--', '-->'],
  indentAfter: /<[\w:-]+(\s[^<>]*[^/<>])?>$/,
} as const;

/** Void elements have no content to indent. */
export const HTML_TAGS = {
  blockComment: ['<!--', '-->'],
  indentAfter:
    /<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s>])[\w:-]+(\s[^<>]*[^/<>])?>$/i,
} as const;

export const rulesInHtml: NestedRules = ({ name }) => {
  if (name === 'Script') return BRACES;
  return name === 'StyleSheet' ? STYLES : undefined;
};

export const rulesInJsx: NestedRules = ({ name }) => {
  switch (name) {
    case 'JSXElement':
      return { blockComment: ['{/*', '*/}'] };
    case 'JSXOpenTag':
    case 'JSXFragmentTag':
      return { ...BRACES, indentAfter: />$/ };
    case 'JSXSelfClosingTag':
    case 'JSXEscape':
    case 'JSXSpreadAttribute':
      return BRACES;
    default:
      return undefined;
  }
};
