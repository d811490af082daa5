import type { Parser } from '@lezer/common';
import type { Unsubscribe } from '../namespace/signal.js';
import { Signal } from '../namespace/signal.js';
import {
  BRACES,
  DATA,
  HTML_TAGS,
  PYTHON,
  quotesOf,
  rulesInHtml,
  rulesInJsx,
  SCRIPTS,
  STYLES,
  TAGS,
  type Layout,
  type NestedRules,
} from './syntax-rules.js';

export interface Language {
  readonly name: string;
  /** The endings of its file names, without the dot. */
  readonly extensions: readonly string[];
  /** Gives a Lezer parser whose nodes have highlighting tags. It is called on first use. */
  load(): Parser | Promise<Parser>;
  readonly lineComment?: string;
  readonly blockComment?: readonly [open: string, close: string];
  /** Matches the end of a line after which the next one is indented further. */
  readonly indentAfter?: RegExp;
  /** What completion offers besides the words of the text. */
  readonly keywords?: readonly string[];
  /** What starts and ends a string, for closing quotes as they are typed. By default `'` and `"`. */
  readonly quotes?: readonly string[];
  /** @internal */
  readonly stringPrefix?: RegExp;
  /** @internal */
  readonly forbidsTabs?: boolean;
  /** @internal */
  readonly layout?: Layout;
  /** @internal */
  readonly hasHeadings?: boolean;
  /** @internal */
  readonly rulesIn?: NestedRules;
}

const script = async (dialect = ''): Promise<Parser> =>
  (await import('@lezer/javascript')).parser.configure({ dialect });
const css = async (): Promise<Parser> => (await import('@lezer/css')).parser;

async function html(): Promise<Parser> {
  const [{ parser, configureNesting }, scripts, styles] = await Promise.all([
    import('@lezer/html'),
    script(),
    css(),
  ]);
  const wrap = configureNesting([
    { tag: 'script', parser: scripts },
    { tag: 'style', parser: styles },
  ]);
  return parser.configure({ wrap });
}

/** Fenced code is not parsed, but its label names a language or one of its extensions. */
const rulesInFence: NestedRules = (node, document) => {
  const info = node.name === 'FencedCode' && node.getChild('CodeInfo');
  if (!info) return undefined;
  const [label = ''] = document.getText(info.from, info.to).toLowerCase().split(/\s/);
  const language =
    languageFor(label) ?? languages?.find(({ name }) => name.toLowerCase() === label);
  // Backticks must not pair up while the closing fence is typed.
  const quotes = language ? quotesOf(language).filter((quote) => quote !== '`') : [];
  return language && { ...language, quotes, isUnparsed: true };
};

/**
 * Once loaded, the parser is given at once, so that later editors never appear without colours. Until then
 * all who ask share one load, and hear of it in the order in which they asked.
 */
function remembering(language: Language): Language {
  let parser: Parser | Promise<Parser> | undefined;
  const load = async (): Promise<Parser> => {
    try {
      return (parser = await language.load());
    } catch (error) {
      // The next editor tries again.
      parser = undefined;
      throw error;
    }
  };
  return { ...language, load: () => (parser ??= load()) };
}

const builtIn = (): Language[] => [
  { name: 'JavaScript', extensions: ['js', 'mjs', 'cjs'], load: () => script(), ...SCRIPTS },
  { name: 'TypeScript', extensions: ['ts', 'mts', 'cts'], load: () => script('ts'), ...SCRIPTS },
  { name: 'JSX', extensions: ['jsx'], load: () => script('jsx'), ...SCRIPTS, rulesIn: rulesInJsx },
  {
    name: 'TSX',
    extensions: ['tsx'],
    load: () => script('jsx ts'),
    ...SCRIPTS,
    rulesIn: rulesInJsx,
  },
  {
    name: 'JSON',
    extensions: ['json'],
    load: async () => (await import('@lezer/json')).parser,
    ...DATA,
  },
  {
    name: 'JSON with Comments',
    extensions: ['jsonc'],
    load: async () => (await import('./commented-json.js')).parser,
    ...BRACES,
    ...DATA,
  },
  {
    name: 'Java',
    extensions: ['java'],
    load: async () => (await import('@lezer/java')).parser,
    ...BRACES,
  },
  {
    name: 'XML',
    extensions: ['xml', 'xsd', 'xsl', 'svg'],
    load: async () => (await import('@lezer/xml')).parser,
    ...TAGS,
  },
  { name: 'HTML', extensions: ['html', 'htm'], load: html, ...HTML_TAGS, rulesIn: rulesInHtml },
  {
    name: 'CSS',
    extensions: ['css'],
    load: css,
    ...STYLES,
  },
  {
    name: 'Python',
    extensions: ['py', 'pyi'],
    load: async () => (await import('@lezer/python')).parser,
    ...PYTHON,
  },
  {
    name: 'Markdown',
    extensions: ['md', 'markdown'],
    load: async () => (await import('@lezer/markdown')).parser,
    blockComment: TAGS.blockComment,
    hasHeadings: true,
    rulesIn: rulesInFence,
  },
  {
    name: 'YAML',
    extensions: ['yaml', 'yml'],
    load: async () => (await import('@lezer/yaml')).parser,
    lineComment: '#',
    indentAfter: /:$/,
    forbidsTabs: true,
  },
];

let languages: Language[] | undefined;

export const languagesChanged = /* @__PURE__ */ new Signal();

/** Adds a language, ahead of those before it. Returns the function that removes it. */
export function registerLanguage(language: Language): Unsubscribe {
  if (
    !language.name ||
    !Array.isArray(language.extensions) ||
    typeof language.load !== 'function'
  ) {
    throw new TypeError('A language needs a name, an array of extensions and a load function.');
  }
  (languages ??= builtIn().map(remembering)).unshift(language);
  languagesChanged.emit();
  return () => {
    languages = languages?.filter((other) => other !== language);
    languagesChanged.emit();
  };
}

/** `undefined` means plain text. */
export function languageFor(fileName: string): Language | undefined {
  const name = `.${fileName.toLowerCase().replace(/^.*[/\\]/, '')}`;
  const matches = (extension: string): boolean => name.endsWith(`.${extension.toLowerCase()}`);
  return (languages ??= builtIn().map(remembering)).find(({ extensions }) =>
    extensions.some(matches),
  );
}
