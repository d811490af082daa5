/** How text is commented, quoted and indented, which may differ from place to place in one file. */
import type { SyntaxNode } from '@lezer/common';
import type { BasicDocument } from './basic-document.js';

/** For the languages whose syntax trees are known well enough to indent by. */
export interface Layout {
  /** Matches the start of a line that finds its own depth as soon as that much is typed. */
  readonly closingLine: RegExp;
  /** Whether it is the indent that ends a block, so that only the user can. */
  readonly isByIndent?: boolean;
}

export interface SyntaxRules {
  readonly lineComment?: string;
  readonly blockComment?: readonly [open: string, close: string];
  /** Matches the end of a line after which the next one is indented further. */
  readonly indentAfter?: RegExp;
  readonly quotes?: readonly string[];
  /** Matches a word that may stand straight before a string. */
  readonly stringPrefix?: RegExp;
  /** A tab in an indent is an error. */
  readonly forbidsTabs?: boolean;
  readonly layout?: Layout;
  readonly rulesIn?: NestedRules;
  /** The tree says nothing of what is inside. */
  readonly isUnparsed?: boolean;
}

/** The rules inside `node`, if it has its own. */
export type NestedRules = (node: SyntaxNode, document: BasicDocument) => SyntaxRules | undefined;

const QUOTES = ["'", '"'];

export const quotesOf = ({ quotes }: SyntaxRules): readonly string[] => quotes ?? QUOTES;

const BRACKETED: Layout = { closingLine: /^(?:[)\]{}]|case |default:|\/>|<\/(?:[\w:.-]*>)?)$/ };
const TAGGED: Layout = { closingLine: /^(?:\/?>|<\/(?:[\w:.-]*>)?)$/ };

export const BRACES = {
  lineComment: '//',
  blockComment: ['/*', '*/'],
  indentAfter: /[{[(]$/,
  layout: BRACKETED,
} as const;

export const SCRIPTS = { ...BRACES, quotes: ["'", '"', '`'] } as const;

export const STYLES = {
  blockComment: ['/*', '*/'],
  indentAfter: /[{[(]$/,
  layout: BRACKETED,
} as const;

export const DATA = { indentAfter: /[{[(]$/, quotes: ['"'], layout: BRACKETED } as const;

export const PYTHON = {
  lineComment: '#',
  indentAfter: /[:{[(]$/,
  quotes: ["'", '"', "'''", '"""'],
  stringPrefix: /^(?:[bfrtu]|[bft]r|r[bft])$/i,
  layout: {
    closingLine: /^(?:[)\]}]|else:|elif |except[ :*]|finally:|case [^=]+:)$/,
    isByIndent: true,
  },
} as const;

export const TAGS = {
  blockComment: ['<!--', '-->'],
  indentAfter: /<[\w:-]+(\s[^<>]*[^/<>])?>$/,
  layout: TAGGED,
} as const;

/** Void elements have no content to indent. */
export const HTML_TAGS = {
  blockComment: ['<!--', '-->'],
  indentAfter:
    /<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s>])[\w:-]+(\s[^<>]*[^/<>])?>$/i,
  layout: TAGGED,
} as const;

export const rulesInHtml: NestedRules = ({ name }) => {
  if (name === 'Script') return SCRIPTS;
  return name === 'StyleSheet' ? STYLES : undefined;
};

export const rulesInJsx: NestedRules = ({ name }) => {
  switch (name) {
    case 'JSXElement':
      return { blockComment: ['{/*', '*/}'], layout: TAGGED };
    case 'JSXOpenTag':
    case 'JSXFragmentTag':
      return { ...SCRIPTS, indentAfter: />$/ };
    case 'JSXSelfClosingTag':
    case 'JSXEscape':
    case 'JSXSpreadAttribute':
      return SCRIPTS;
    default:
      return undefined;
  }
};
