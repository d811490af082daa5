/** Keeps the part of Markdown that a description may use. The rest becomes text. */
import type { SyntaxNode } from '@lezer/common';
import { Autolink, parser } from '@lezer/markdown';
import type { Block, Inline } from './blocks.js';

const markdownParser = /* @__PURE__ */ parser.configure(Autolink);

/** What is nested deeper stays as it was written. */
const MAX_DEPTH = 16;

const SETTING_IN_CODE = /^#([^\s#]+)#$/;
/** Outside code, only a dotted key is a link, so that `#1#` is not. */
const SETTING_IN_TEXT = /(?<![\w#])#([\w-]+(?:\.[\w-]+)+)#(?![\w#])/;

const ENTITIES = /* @__PURE__ */ new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
  ['&nbsp;', '\u00a0'],
  ['&ndash;', '–'],
  ['&mdash;', '—'],
  ['&hellip;', '…'],
]);

function decoded(entity: string): string {
  const code = Number(entity.slice(2, -1).replace(/^x/i, '0x'));
  const isCharacter = entity.startsWith('&#') && code > 0 && code <= 0x10ffff;
  return isCharacter ? String.fromCodePoint(code) : (ENTITIES.get(entity) ?? entity);
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

const plain = (text: string): Inline => ({ kind: 'text', text });

function linked(address: string, children: Inline[]): Inline[] {
  const href = address.replace(/^<|>$/g, '').replace(/\\(\p{P})/gu, '$1');
  return /^https?:\/\/[^\s/]\S*$/i.test(href) ? [{ kind: 'link', href, children }] : children;
}

/** Joins neighbouring texts, and finds the links to settings in them. */
function tidied(inlines: readonly Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const inline of inlines) {
    const last = joined.at(-1);
    if (inline.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = plain(last.text + inline.text);
    else joined.push(inline);
  }
  return joined.flatMap((inline) => {
    if (inline.kind !== 'text') return [inline];
    return inline.text.split(SETTING_IN_TEXT).flatMap((piece, at): Inline[] => {
      if (at % 2 === 1) return [{ kind: 'setting', key: piece }];
      return piece ? [plain(piece)] : [];
    });
  });
}

/** A link holds no other. */
const unlinked = (inlines: readonly Inline[]): Inline[] =>
  inlines.flatMap((inline): Inline[] => {
    if (inline.kind === 'link') return unlinked(inline.children);
    if (inline.kind === 'setting') return [{ kind: 'code', text: inline.key }];
    return ['children' in inline ? { ...inline, children: unlinked(inline.children) } : inline];
  });

class Reader {
  readonly #source: string;
  readonly #top: SyntaxNode;
  /** The addresses of `[label]: address`, by label. */
  readonly #references = new Map<string, string>();

  constructor(source: string) {
    this.#source = source;
    this.#top = markdownParser.parse(source).topNode;
    for (const reference of this.#top.getChildren('LinkReference')) {
      const label = this.#text(reference.getChild('LinkLabel')).toLowerCase();
      this.#references.set(label, this.#text(reference.getChild('URL')));
    }
  }

  read(): Block[] {
    return this.#blocks(this.#top, 0);
  }

  #text(node: SyntaxNode | null): string {
    return node ? this.#source.slice(node.from, node.to) : '';
  }

  #blocks(parent: SyntaxNode, depth: number): Block[] {
    return childrenOf(parent).flatMap((node) => this.#block(node, depth + 1));
  }

  #block(node: SyntaxNode, depth: number): Block[] {
    const { name } = node;
    if (/Mark$|^(LinkReference|HorizontalRule)$/.test(name)) return [];
    if (name === 'FencedCode' || name === 'CodeBlock') {
      const lines = node.getChildren('CodeText').map((line) => this.#text(line));
      return [{ kind: 'code', text: lines.join('') }];
    }
    if (depth < MAX_DEPTH && name === 'Blockquote') return this.#blocks(node, depth);
    if (depth < MAX_DEPTH && name.endsWith('List')) {
      const items = node.getChildren('ListItem').map((item) => this.#blocks(item, depth));
      return [{ kind: 'list', isOrdered: name === 'OrderedList', items }];
    }
    const isProse = name === 'Paragraph' || name.includes('Heading');
    const children = isProse ? this.#inlines(node, depth) : [plain(this.#text(node))];
    return [{ kind: 'paragraph', children }];
  }

  #inlines(parent: SyntaxNode, depth: number, from = parent.from, to = parent.to): Inline[] {
    const inlines: Inline[] = [];
    let at = from;
    const addText = (end: number): void => {
      const lines = this.#source.slice(at, end).split('\n');
      const last = lines.length - 1;
      const trimmed = lines.map((line, row) => {
        const start = row > 0 ? line.trimStart() : line;
        return row < last ? start.trimEnd() : start;
      });
      inlines.push(plain(trimmed.join(' ')));
    };
    for (const node of childrenOf(parent)) {
      if (node.from < from || node.to > to) continue;
      const isHeaderMark = node.name === 'HeaderMark';
      addText(isHeaderMark ? at + this.#source.slice(at, node.from).trimEnd().length : node.from);
      inlines.push(...this.#inline(node, depth + 1));
      at = node.to;
      if (/^(HeaderMark|QuoteMark|HardBreak)$/.test(node.name))
        while (at < to && this.#source[at] === ' ') at++;
    }
    addText(to);
    return tidied(inlines);
  }

  #inline(node: SyntaxNode, depth: number): Inline[] {
    const text = this.#text(node);
    if (node.name.endsWith('Mark')) return [];
    if (depth > MAX_DEPTH) return [plain(text)];
    switch (node.name) {
      case 'Emphasis':
        return [{ kind: 'emphasis', children: this.#inlines(node, depth) }];
      case 'StrongEmphasis':
        return [{ kind: 'strong', children: this.#inlines(node, depth) }];
      case 'InlineCode': {
        const ticks = this.#text(node.firstChild).length;
        const inner = text.slice(ticks, -ticks).replaceAll('\n', ' ');
        const code = inner.trim() ? inner.replace(/^ (.*) $/, '$1') : inner;
        const key = SETTING_IN_CODE.exec(code)?.[1];
        return [key ? { kind: 'setting', key } : { kind: 'code', text: code }];
      }
      case 'Link':
      case 'Image':
        return this.#link(node, depth);
      case 'Autolink':
        return linked(text, [plain(text.slice(1, -1))]);
      case 'URL':
        return linked(text, [plain(text)]);
      case 'Escape':
        return [plain(text.slice(1))];
      case 'Entity':
        return [plain(decoded(text))];
      case 'HardBreak':
        return [plain('\n')];
      default:
        return [plain(text)];
    }
  }

  #link(node: SyntaxNode, depth: number): Inline[] {
    const [open, close, bracket] = node.getChildren('LinkMark');
    if (!open || !close) return [plain(this.#text(node))];
    const label = this.#inlines(node, depth, open.to, close.from);
    if (node.name === 'Image') return label;
    if (bracket) {
      const address = node.getChildren('URL').find(({ from }) => from >= bracket.to) ?? null;
      return linked(this.#text(address), unlinked(label));
    }
    const named = this.#text(node.getChild('LinkLabel'));
    const name = named.length > 2 ? named : this.#source.slice(open.from, close.to);
    const address = this.#references.get(name.toLowerCase());
    // Brackets that name no address, as in `list[0]`, are text.
    if (address === undefined) return [plain('['), ...label, plain(`]${named}`)];
    return linked(address, unlinked(label));
  }
}

export const parseMarkdown = (markdown: string): Block[] => new Reader(markdown).read();
