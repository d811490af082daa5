import type { Node } from 'jsonc-parser';
import { isHolder, membersOf, type Member } from '../namespace/lineage.js';
import { endOf, type Breaks } from './text-entries.js';

export const lineEndIn = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export const isWritable = (value: unknown): boolean =>
  !['undefined', 'function', 'symbol'].includes(typeof value);

/** How a JSON text is laid out, and new values written in that manner. */
export class TextStyle {
  readonly lineEnd: string;
  /** One step of indent, and what follows a comma or a colon within a line. */
  readonly step: string;
  readonly gap: string;
  readonly #text: string;

  constructor(text: string, root: Node) {
    const [first] = root.children ?? [];
    const value = first?.children?.[1];
    this.#text = text;
    this.lineEnd = lineEndIn(text);
    // An object with no members may have a comment to go by.
    const lead = first?.offset ?? text.indexOf('/', root.offset);
    const own = lead >= 0 && lead < endOf(root) && this.startsLine(lead) ? this.indentAt(lead) : '';
    this.step = own.slice(this.indentAt(root.offset).length) || '  ';
    this.gap = value && text[value.offset - 1] === ':' ? '' : ' ';
  }

  startsLine(offset: number): boolean {
    let at = offset;
    while (/[ \t]/.test(this.#text.charAt(at - 1))) at--;
    return /[\r\n]/.test(this.#text.charAt(at - 1));
  }

  indentAt(offset: number): string {
    const text = this.#text;
    let start = offset;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
    let end = start;
    while (/[ \t]/.test(text.charAt(end))) end++;
    return text.slice(start, end);
  }

  breaksIn(node: Node): Breaks {
    const outer = this.indentAt(node.offset);
    return { lineEnd: this.lineEnd, outer, inner: outer + this.step };
  }

  /** An item, or a member with its key. Without an `indent`, on one line. */
  entry(member: Member, indent: string | undefined, gap = this.gap): string {
    const name = typeof member.step === 'string' ? `${JSON.stringify(member.step)}:${gap}` : '';
    return name + this.value(member, indent);
  }

  value({ value, digits }: Member, indent: string | undefined): string {
    if (digits !== undefined) return digits;
    if (!isHolder(value) || typeof Reflect.get(value, 'toJSON') === 'function')
      return JSON.stringify(isWritable(value) ? value : null);
    const isList = Array.isArray(value);
    const members = membersOf(value).filter((member) => isList || isWritable(member.value));
    const [open, close] = isList ? ['[', ']'] : ['{', '}'];
    if (indent === undefined || members.length === 0)
      return open + members.map((member) => this.entry(member, undefined, '')).join() + close;
    const inner = indent + this.step;
    const lines = members.map((member) => this.lineEnd + inner + this.entry(member, inner, ' '));
    return open + lines.join() + this.lineEnd + indent + close;
  }
}
