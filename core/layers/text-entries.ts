/**
 * Takes the text of an object or an array apart into its entries, and puts entries together again. An entry
 * owns the comments on the lines right above it, and those after it on its line. The spaces around an entry,
 * and comments that a blank line sets apart, belong to its place.
 */
import type { Node } from 'jsonc-parser';

/** What moves with an entry. */
export interface Entry {
  /** From its first comment up to the entry, or up to a comma that starts the entry's line. */
  readonly lead: string;
  /** From such a comma up to the entry. */
  readonly opener: string;
  readonly body: string;
  /** What stands between the entry and its comma, and what follows the comma on that line. */
  readonly beforeComma: string;
  readonly trail: string;
}

/** What stays when entries move. */
export interface Slot {
  /** Whole lines. */
  above: string;
  space: string;
  lineEnd: string;
  startsLine: boolean;
}

export interface Layout {
  /** The opening bracket, with the rest of its line if no entry is on it. */
  readonly head: string;
  readonly entries: readonly Entry[];
  readonly slots: readonly Slot[];
  readonly hasTrailingComma: boolean;
  /** Up to and with the closing bracket. */
  readonly tail: string;
}

/** For the lines that have to be broken. */
export interface Breaks {
  readonly lineEnd: string;
  /** Of the line on which the object or the array starts, and of its entries. */
  readonly outer: string;
  readonly inner: string;
}

export const endOf = ({ offset, length }: Node): number => offset + length;

/** Splits text that lies between values. */
const tokensOf = (gap: string): string[] =>
  gap.match(/\/\/[^\r\n]*|\/\*[^]*?\*\/|\r\n?|\n|[ \t]+|[^]/g) ?? [];

const isBreak = (token: string): boolean => /^[\r\n]/.test(token);
const isComment = (token: string): boolean => token.startsWith('/');

export const commentsIn = (gap: string): string[] => tokensOf(gap).filter(isComment);

/** Whether what is put right after `gap` would be a part of a comment. */
export const isOpenEnded = (gap: string): boolean =>
  tokensOf(gap).at(-1)?.startsWith('//') ?? false;

/** `gap` without some comments, and without the lines that they leave empty. */
export function withoutComments(gap: string, gone: ReadonlySet<string>): string {
  const lines: string[][] = [[]];
  for (const token of tokensOf(gap)) {
    lines.at(-1)?.push(token);
    if (isBreak(token)) lines.push([]);
  }
  const kept = lines.map((line) => {
    const left = line.filter((token) => !gone.has(token)).join('');
    return line.some((token) => gone.has(token)) && left.trim() === '' ? '' : left;
  });
  return kept.join('');
}

interface RestOfLine extends Pick<Entry, 'beforeComma' | 'trail'> {
  readonly lineEnd: string;
  /** The tokens that are left for the next entry. */
  readonly rest: string[];
}

function splitLine(tokens: string[], isLast: boolean): RestOfLine {
  const lineBreak = tokens.findIndex(isBreak);
  const comma = tokens.indexOf(',');
  const hasComma = comma >= 0 && (lineBreak < 0 || comma < lineBreak);
  const start = hasComma ? comma + 1 : 0;
  const onLine = isLast ? Math.max(start, tokens.findLastIndex(isComment) + 1) : start;
  const end = lineBreak < 0 ? onLine : lineBreak;
  return {
    beforeComma: hasComma ? tokens.slice(0, comma).join('') : '',
    trail: tokens.slice(start, end).join(''),
    lineEnd: tokens[lineBreak] ?? '',
    rest: tokens.slice(lineBreak < 0 ? end : end + 1),
  };
}

function splitLead(
  tokens: string[],
): Pick<Entry, 'lead' | 'opener'> & Pick<Slot, 'above' | 'space'> {
  const comma = tokens.includes(',') ? tokens.indexOf(',') : tokens.length;
  let start = 0;
  let isBlank = true;
  tokens.slice(0, comma).forEach((token, at) => {
    if (isBreak(token) && isBlank) start = at + 1;
    if (isBreak(token) || isComment(token)) isBlank = isBreak(token);
  });
  const first = tokens[start]?.trim() === '' ? start + 1 : start;
  return {
    above: tokens.slice(0, start).join(''),
    space: tokens.slice(start, first).join(''),
    lead: tokens.slice(first, comma).join(''),
    opener: tokens.slice(comma).join(''),
  };
}

export function layoutOf(text: string, node: Node): Layout {
  const children = node.children ?? [];
  const close = endOf(node) - 1;
  const gapAfter = (offset: number, next: number): string[] =>
    tokensOf(text.slice(offset, children[next]?.offset ?? close));
  let gap = gapAfter(node.offset + 1, 0);
  let line = splitLine(gap, children.length === 0);
  const head = text.charAt(node.offset) + line.trail + line.lineEnd;
  const entries: Entry[] = [];
  const slots: Slot[] = [];
  children.forEach((child, at) => {
    const { above, space, lead, opener } = splitLead(line.rest);
    const startsLine = line.lineEnd !== '';
    gap = gapAfter(endOf(child), at + 1);
    line = splitLine(gap, at === children.length - 1);
    const { beforeComma, trail, lineEnd } = line;
    entries.push({
      lead,
      opener,
      body: text.slice(child.offset, endOf(child)),
      beforeComma,
      trail,
    });
    slots.push({ above, space, lineEnd, startsLine });
  });
  const tail = line.rest.filter((token) => token !== ',').join('') + text.charAt(close);
  return { head, entries, slots, hasTrailingComma: gap.includes(','), tail };
}

/** Breaks a line wherever a comment would otherwise swallow something, or stand beside another entry. */
export function textOf(layout: Layout, breaks: Breaks): string {
  const { head, entries, slots, hasTrailingComma, tail } = layout;
  const parts = [head];
  let isAtStart = /[\r\n]$/.test(head);
  let mustBreak = !isAtStart && commentsIn(head).length > 0;
  entries.forEach((entry, at) => {
    const { above = '', space = '', lineEnd = '', startsLine = false } = slots[at] ?? {};
    const { lead, opener, body, beforeComma, trail } = entry;
    const next = entries[at + 1];
    if (!isAtStart && (mustBreak || above || tokensOf(lead).some(isBreak))) {
      parts.push(breaks.lineEnd);
      isAtStart = true;
    }
    const indent = isAtStart && !startsLine ? breaks.inner : space;
    parts.push(above, indent, lead, at === 0 ? opener.replace(',', ' ') : opener, body);
    const comma = (next ? !next.opener : hasTrailingComma) ? ',' : '';
    mustBreak = isOpenEnded(trail);
    // On a line that goes on, a comment after the comma would be the next entry's.
    const isInline = next && !lineEnd && !mustBreak;
    parts.push(beforeComma, isInline ? trail + comma : comma + trail, lineEnd);
    isAtStart = lineEnd !== '';
  });
  const hasLines = tokensOf(tail).some(isBreak);
  if (isAtStart || !(hasLines || mustBreak)) return parts.join('') + tail;
  if (entries.length === 0 && !hasLines && !isOpenEnded(head)) return head + tail;
  return parts.join('') + breaks.lineEnd + (hasLines ? tail : breaks.outer + tail.trimStart());
}
