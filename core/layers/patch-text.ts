/**
 * Makes JSON text say other values, and leaves every other character as it is. jsonc-parser's own
 * `modify` is not used, as it drops the comments beside what it removes and reformats the neighbours.
 */
import { createScanner, type Node } from 'jsonc-parser';
import { equal, isPlainObject, valueAt, type Values } from '../namespace/values.js';
import { readLayerText } from './layer-text.js';

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** What becomes of the members of an object or the items of an array. */
interface Plan {
  readonly removed: ReadonlySet<Node>;
  /** With `key`, it is a member. */
  readonly added: readonly { key?: string; value: unknown }[];
  /** How many of the present ones come before those added. */
  readonly at: number;
}

const endOf = ({ offset, length }: Node): number => offset + length;

const isWritable = (value: unknown): boolean =>
  !['undefined', 'function', 'symbol'].includes(typeof value);

class Patcher {
  readonly splices: Splice[] = [];
  readonly #text: string;
  readonly #lineEnd: string;
  /** One step of indent, and what follows a comma or a colon within a line. */
  readonly #step: string;
  readonly #gap: string;

  constructor(text: string, root: Node) {
    const [first] = root.children ?? [];
    const value = first?.children?.[1];
    this.#text = text;
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    // An object with no members may have a comment to go by.
    const lead = first?.offset ?? text.indexOf('/', root.offset);
    const own =
      lead >= 0 && lead < endOf(root) && this.#startsLine(lead) ? this.#indentAt(lead) : '';
    this.#step = own.slice(this.#indentAt(root.offset).length) || '  ';
    this.#gap = value && text[value.offset - 1] === ':' ? '' : ' ';
  }

  /** `node` holds `before`. */
  change(node: Node, before: unknown, after: unknown): void {
    if (equal(before, after)) return;
    if (isPlainObject(before) && isPlainObject(after)) this.#changeObject(node, before, after);
    else if (Array.isArray(before) && Array.isArray(after)) this.#changeArray(node, before, after);
    else {
      const holder = node.parent?.type === 'property' ? node.parent : node;
      const indent = this.#startsLine(holder.offset) ? this.#indentAt(holder.offset) : undefined;
      this.#splice(node.offset, endOf(node), this.#format(after, indent));
    }
  }

  #changeObject(node: Node, before: Values, after: Values): void {
    const members = node.children ?? [];
    const removed = new Set<Node>();
    for (const member of members) {
      const [name, value] = member.children ?? [];
      const key = [String(name?.value)];
      if (value && isWritable(valueAt(after, key)))
        this.change(value, valueAt(before, key), valueAt(after, key));
      else removed.add(member);
    }
    const added = Object.entries(after)
      .filter(([key, value]) => !Object.hasOwn(before, key) && isWritable(value))
      .map(([key, value]) => ({ key, value }));
    this.#carryOut(node, { removed, added, at: members.length });
  }

  /** The items that are the same at either end keep their text, and those between pair up in order. */
  #changeArray(node: Node, before: unknown[], after: unknown[]): void {
    const items = node.children ?? [];
    const shorter = Math.min(before.length, after.length);
    let [start, end] = [0, 0];
    while (start < shorter && equal(before[start], after[start])) start++;
    while (start + end < shorter && equal(before.at(-1 - end), after.at(-1 - end))) end++;
    const at = shorter - end;
    items.slice(start, at).forEach((item, index) => {
      this.change(item, before[start + index], after[start + index]);
    });
    const removed = new Set(items.slice(at, before.length - end));
    const added = after.slice(at, after.length - end).map((value) => ({ value }));
    this.#carryOut(node, { removed, added, at });
  }

  #carryOut(node: Node, plan: Plan): void {
    const { removed, added, at } = plan;
    const items = node.children ?? [];
    const commas = items.map((item) => this.#commaAfter(item));
    const hasTrailingComma = commas.at(-1) !== undefined;
    const lastKept = items.findLastIndex((item) => !removed.has(item));
    items.forEach((item, index) => {
      const comma = commas[index];
      if (removed.has(item)) return this.#remove(item, comma, index > lastKept, plan);
      const needsComma = hasTrailingComma || index < lastKept || (added.length > 0 && index < at);
      if (needsComma && comma === undefined) this.#splice(endOf(item), endOf(item), ',');
      if (!needsComma && comma !== undefined) this.#splice(comma, comma + 1, '');
    });
    if (added.length === 0) return;
    const previous = items[at - 1];
    if (items.length === 0) return this.#fill(node, plan);
    const after = previous ? (commas[at - 1] ?? endOf(previous) - 1) + 1 : node.offset + 1;
    this.#insert(node, plan, after, hasTrailingComma || at <= lastKept ? ',' : '');
  }

  /** Its comments stay. A line that is left empty goes. */
  #remove(item: Node, comma: number | undefined, isAtEnd: boolean, { added }: Plan): void {
    const text = this.#text;
    let [from, to] = [item.offset, endOf(item)];
    if (comma !== undefined && text.slice(to, comma).trim() === '') to = comma + 1;
    else if (comma !== undefined) this.#splice(comma, comma + 1, '');
    const [spaced, spacedTo] = [this.#spacesBefore(from), this.#spacesAfter(to)];
    const startsLine = this.#startsLine(from);
    if (startsLine && /[\r\n]/.test(text.charAt(spacedTo))) {
      // It takes its own line end, unless new lines are to be put in front of that.
      const takesOwn = added.length === 0;
      from = takesOwn ? spaced : spaced - (text.startsWith('\r\n', spaced - 2) ? 2 : 1);
      to = takesOwn ? spacedTo + this.#lineEndAt(spacedTo).length : spacedTo;
    } else if (isAtEnd && !startsLine) from = spaced;
    else to = spacedTo;
    this.#splice(from, to, '');
  }

  /** Adds to an object or an array that has others, in their manner. */
  #insert(node: Node, { added, at }: Plan, after: number, ending: string): void {
    const neighbour = node.children?.[Math.max(0, at - 1)]?.offset ?? after;
    if (this.#startsLine(neighbour)) {
      const place = this.#pastComments(after);
      return this.#splice(
        place,
        place,
        this.#lines(added, this.#indentAt(neighbour), place) + ending,
      );
    }
    const line = this.#line(added) + ending;
    if (at === 0) this.#splice(neighbour, neighbour, line + this.#gap);
    else this.#splice(after, after, this.#gap + line);
  }

  /** Adds to an empty one, after its comments. */
  #fill(node: Node, { added }: Plan): void {
    const close = endOf(node) - 1;
    const inside = this.#text.slice(node.offset + 1, close);
    const place = node.offset + 1 + inside.trimEnd().length;
    const holder = node.parent?.type === 'property' ? node.parent : node;
    const isNested = added.some(({ key, value }) => key !== undefined || Object(value) === value);
    const mayBreak = isNested && (!node.parent || this.#startsLine(holder.offset));
    if (!mayBreak && !/[\r\n]/.test(inside)) return this.#splice(place, place, this.#line(added));
    const indent = this.#indentAt(node.offset);
    const lines = this.#lines(added, indent + this.#step, place);
    if (this.#startsLine(close)) this.#splice(place, place, lines);
    else this.#splice(place, close, lines + this.#lineEnd + indent);
  }

  /** The line that they are put after keeps the end that it has. */
  #lines(added: Plan['added'], indent: string, place: number): string {
    const lineEnd = this.#lineEndAt(place);
    return added.map((each) => lineEnd + indent + this.#member(each, indent)).join(',');
  }

  #line(added: Plan['added']): string {
    return added.map((each) => this.#member(each, undefined)).join(`,${this.#gap}`);
  }

  #member({ key, value }: Plan['added'][number], indent: string | undefined): string {
    const name = key === undefined ? '' : `${JSON.stringify(key)}:${this.#gap}`;
    return name + this.#format(value, indent);
  }

  /** Without an `indent`, on one line. */
  #format(value: unknown, indent: string | undefined): string {
    const json = isWritable(value) ? value : null;
    if (indent === undefined) return JSON.stringify(json);
    return JSON.stringify(json, null, this.#step).replaceAll('\n', this.#lineEnd + indent);
  }

  #commaAfter(item: Node): number | undefined {
    const scanner = createScanner(this.#text, true);
    scanner.setPosition(endOf(item));
    scanner.scan();
    const offset = scanner.getTokenOffset();
    return this.#text[offset] === ',' ? offset : undefined;
  }

  /** The end of the line, if only comments lead there from `offset`; else `offset`. */
  #pastComments(offset: number): number {
    const scanner = createScanner(this.#text);
    scanner.setPosition(offset);
    for (;;) {
      scanner.scan();
      const first = this.#text.charAt(scanner.getTokenOffset());
      if (/[\r\n]/.test(first)) return scanner.getTokenOffset();
      if (!/[ \t/]/.test(first)) return offset;
    }
  }

  /** The line end at `offset`, or else the text's first. */
  #lineEndAt(offset: number): string {
    return /^(?:\r\n?|\n)/.exec(this.#text.slice(offset, offset + 2))?.[0] ?? this.#lineEnd;
  }

  #spacesBefore(offset: number): number {
    let at = offset;
    while (/[ \t]/.test(this.#text.charAt(at - 1))) at--;
    return at;
  }

  #spacesAfter(offset: number): number {
    let at = offset;
    while (/[ \t]/.test(this.#text.charAt(at))) at++;
    return at;
  }

  #startsLine(offset: number): boolean {
    return /[\r\n]/.test(this.#text.charAt(this.#spacesBefore(offset) - 1));
  }

  #indentAt(offset: number): string {
    const text = this.#text;
    const start = Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
    return text.slice(start, this.#spacesAfter(start));
  }

  #splice(from: number, to: number, text: string): void {
    this.splices.push({ from, to, text });
  }
}

/** Throws if `text` does not parse. */
export function patchText(text: string, values: Values): string {
  const { root, values: before } = readLayerText(text);
  if (equal(before, values)) return text;
  if (!root) {
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const lead = /(^\ufeff?|[\r\n])$/.test(text) ? '' : lineEnd;
    return patchText(`${text}${lead}{}${lineEnd}`, values);
  }
  const patcher = new Patcher(text, root);
  patcher.change(root, before, values);
  let [result, reached] = ['', 0];
  // Splices may overlap, where two removals take the same spaces.
  for (const { from, to, text: inserted } of patcher.splices.sort((a, b) => a.from - b.from)) {
    result += text.slice(reached, Math.max(reached, from)) + inserted;
    reached = Math.max(reached, to);
  }
  return result + text.slice(reached);
}
