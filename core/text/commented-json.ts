/**
 * A Lezer parser for JSON with comments and trailing commas, which `@lezer/json` takes for errors. It
 * only names tokens and pairs brackets. That is quick enough to start afresh after each edit.
 */
import {
  NodeProp,
  NodeSet,
  NodeType,
  Parser,
  Tree,
  type Input,
  type PartialParse,
} from '@lezer/common';
import { styleTags, tags } from '@lezer/highlight';

const NAMES = [
  ...['JsonText', 'Object', 'Array', 'PropertyName', 'String', 'Number', 'Word'],
  ...['LineComment', 'BlockComment', '{', '}', '[', ']', ',', ':'],
];

const nodeSet = new NodeSet(
  NAMES.map((name, id) =>
    NodeType.define({ id, name, top: id === 0, skipped: name.endsWith('Comment') }),
  ),
).extend(
  NodeProp.closedBy.add({ '{': ['}'], '[': [']'] }),
  NodeProp.openedBy.add({ '}': ['{'], ']': ['['] }),
  styleTags({
    PropertyName: tags.propertyName,
    String: tags.string,
    Number: tags.number,
    Word: tags.atom,
    'LineComment BlockComment': tags.comment,
  }),
);

/** Each group is named after its node. A string or a comment need not be closed. */
const TOKEN =
  /(?<String>"(?:[^"\\\n]+|\\.?)*"?)|(?<LineComment>\/\/.*)|(?<BlockComment>\/\*[^]*?(?:\*\/|$))|(?<Number>-?\d[\d.eE+-]*)|(?<Word>true|false|null)|[{}[\],:]/g;

const KINDS = ['String', 'LineComment', 'BlockComment', 'Number', 'Word'];

interface Open {
  readonly name: 'Object' | 'Array';
  readonly from: number;
  /** Where its nodes start in the buffer. */
  readonly start: number;
}

class Parse implements PartialParse {
  parsedPos = 0;
  stoppedAt: number | null = null;
  readonly #text: string;
  /** Four numbers for each node, children first, as `Tree.build` takes them. */
  readonly #buffer: number[] = [];
  readonly #open: Open[] = [];
  #isAfterColon = false;

  constructor(input: Input) {
    this.#text = input.read(0, input.length);
  }

  stopAt(offset: number): void {
    this.stoppedAt = offset;
  }

  advance(): Tree | null {
    TOKEN.lastIndex = this.parsedPos;
    const match = TOKEN.exec(this.#text);
    this.parsedPos = match ? TOKEN.lastIndex : this.#text.length;
    if (match) this.#take(KINDS.find((kind) => match.groups?.[kind]) ?? match[0], match.index);
    if (match && this.parsedPos < (this.stoppedAt ?? Infinity)) return null;
    while (this.#open.length > 0) this.#close();
    return Tree.build({ buffer: this.#buffer, nodeSet, topID: 0, length: this.parsedPos });
  }

  #take(name: string, from: number): void {
    const holder = this.#open.at(-1)?.name;
    const start = this.#buffer.length;
    if (name === '{' || name === '[')
      this.#open.push({ name: name === '{' ? 'Object' : 'Array', from, start });
    const isKey = name === 'String' && holder === 'Object' && !this.#isAfterColon;
    this.#add(isKey ? 'PropertyName' : name, from, start);
    if (name === (holder === 'Object' ? '}' : ']')) this.#close();
    if (!name.endsWith('Comment')) this.#isAfterColon = name === ':';
  }

  #close(): void {
    const open = this.#open.pop();
    if (open) this.#add(open.name, open.from, open.start);
  }

  #add(name: string, from: number, start: number): void {
    this.#buffer.push(NAMES.indexOf(name), from, this.parsedPos, this.#buffer.length - start + 4);
  }
}

class JsoncParser extends Parser {
  createParse(input: Input): PartialParse {
    return new Parse(input);
  }
}

export const parser: Parser = new JsoncParser();
