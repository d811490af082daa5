/**
 * Makes JSON text say other values, and leaves every other character as it is. An entry that is moved or
 * renamed takes its text and its comments along, and a removed row of a list or a map takes them away.
 * The comments of a setting that is only unset stay, set apart. jsonc-parser's own
 * `modify` is not used, as it drops the neighbours' comments and reformats them.
 */
import type { Node } from 'jsonc-parser';
import {
  isHolder,
  isMap,
  isSameKind,
  membersOf,
  sourcesOf,
  type Holder,
  type Member,
} from '../namespace/lineage.js';
import { equal, type Values } from '../namespace/values.js';
import { childrenOf, readLayerText, valueNodeOf } from './layer-text.js';
import {
  commentsIn,
  endOf,
  layoutOf,
  textOf,
  type Breaks,
  type Entry,
  type Layout,
  type Slot,
} from './text-entries.js';
import { isWritable, lineEndIn, TextStyle } from './text-style.js';

/** An entry of the new value. One that the text has already is at `index` there, and held `before`. */
interface Planned {
  readonly member: Member;
  readonly index: number | undefined;
  readonly before: Member | undefined;
}

const BARE = { lead: '', opener: '', beforeComma: '', trail: '' };

/** An array's entries in their new order. An object's stay in the text's, with the new ones last. */
function planFor(node: Node, before: Holder, after: Holder): Planned[] {
  const old = membersOf(before);
  const sources = sourcesOf(after, before);
  const children = childrenOf(node);
  const plan = membersOf(after).map((member, at) => {
    const source = old[sources[at] ?? -1];
    return { member, before: source, index: source && children.get(source.step)?.index };
  });
  if (node.type === 'array') return plan;
  const placeOf = ({ index }: Planned): number => index ?? children.size;
  return plan
    .filter(({ member }) => isWritable(member.value))
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/** The comments of an entry as lines of their own, with a blank line that parts them from the next entry. */
function setApart(entry: Entry | undefined, slot: Slot, { lineEnd, inner }: Breaks): string {
  const gaps = entry ? [entry.lead, entry.opener, entry.beforeComma, entry.trail] : [];
  const [indent, end] = [slot.startsLine ? slot.space : inner, slot.lineEnd || lineEnd];
  const lines = gaps.flatMap(commentsIn).map((comment) => indent + comment + end);
  return lines.length > 0 ? lines.join('') + end : '';
}

/**
 * Gives up the slots of the entries that are removed. A line that is left empty goes. With `breaks`,
 * their comments stay.
 */
function vacate(layout: Layout, kept: ReadonlySet<number | undefined>, breaks?: Breaks): Layout {
  let { head } = layout;
  const slots: Slot[] = [];
  let above = '';
  let start: Slot | undefined;
  layout.slots.forEach((own, index) => {
    const slot = { ...own, ...(start && { space: start.space, startsLine: start.startsLine }) };
    // Two runs of blank lines become one.
    above = slot.above && commentsIn(above).length === 0 ? slot.above : above + slot.above;
    if (breaks && !kept.has(index)) above += setApart(layout.entries[index], own, breaks);
    start = undefined;
    const last = slots.at(-1);
    if (kept.has(index)) {
      slots.push({ ...slot, above });
      above = '';
    } else if (!slot.lineEnd) start = slot.startsLine || !last ? slot : undefined;
    else if (!slot.startsLine && last) last.lineEnd = slot.lineEnd;
    else if (!slot.startsLine) head += slot.lineEnd;
  });
  // No entry follows, so the last blank line is not needed.
  const last = commentsIn(above).length > 0 ? above.replace(/(\r\n|\r(?!\n)|\n)\s*$/, '$1') : '';
  return { ...layout, head, slots, tail: last + layout.tail };
}

class Patcher {
  readonly #text: string;
  readonly #style: TextStyle;

  constructor(text: string, root: Node) {
    this.#text = text;
    this.#style = new TextStyle(text, root);
  }

  /** The new text of `node`, which holds `before`. */
  holder(node: Node, before: Holder, after: Holder): string {
    const plan = planFor(node, before, after);
    const children = node.children ?? [];
    const bodies = plan.map((planned) => {
      const child = children[planned.index ?? -1];
      return child && this.#body(child, planned);
    });
    if (plan.length === children.length && plan.every(({ index }, at) => index === at)) {
      const gapAt = (at: number): string => {
        const previous = children[at - 1];
        const from = previous ? endOf(previous) : node.offset;
        return this.#text.slice(from, children[at]?.offset ?? endOf(node));
      };
      return bodies.map((body, at) => gapAt(at) + body).join('') + gapAt(plan.length);
    }
    if (children.length === 0) return this.#fill(node, plan);
    const original = layoutOf(this.#text, node);
    const breaks = this.#style.breaksIn(node);
    const kept = new Set(plan.map(({ index }) => index));
    const hasRows = node.type === 'array' || isMap(after);
    const layout = vacate(original, kept, hasRows ? undefined : breaks);
    const slots = this.#slotsFor(plan, layout, original.slots[0]);
    const entries = plan.map(({ member, index }, at): Entry => {
      const indent = slots[at]?.startsLine ? slots[at].space : undefined;
      const body = bodies[at] ?? this.#style.entry(member, indent);
      return { ...(original.entries[index ?? -1] ?? BARE), body };
    });
    return textOf({ ...layout, slots, entries }, breaks);
  }

  #body(child: Node, { member, before }: Planned): string {
    const text = this.#text;
    const node = valueNodeOf(child);
    const name = child === node ? undefined : child.children?.[0];
    const isRenamed = name && name.value !== member.step;
    const key = isRenamed
      ? JSON.stringify(member.step) + text.slice(endOf(name), node.offset)
      : text.slice(child.offset, node.offset);
    const [old, { value }] = [before?.value, member];
    if (equal(old, value)) return key + text.slice(node.offset, endOf(node));
    if (isHolder(old) && isSameKind(old, value)) return key + this.holder(node, old, value);
    const style = this.#style;
    const isLined = isHolder(value) && style.startsLine(child.offset);
    return key + style.value(member, isLined ? style.indentAt(child.offset) : undefined);
  }

  /** The slots that are left, and for each new entry one in the manner of its neighbour. */
  #slotsFor(plan: readonly Planned[], layout: Layout, model: Slot | undefined): Slot[] {
    const { lineEnd, gap } = this.#style;
    const left = layout.slots.toReversed();
    const slots: Slot[] = [];
    for (const { index } of plan) {
      const previous = slots.at(-1);
      const next = left.at(-1);
      const slot: Slot = { above: '', space: '', lineEnd: '', startsLine: false };
      if (index !== undefined) Object.assign(slot, left.pop());
      else if (previous) {
        const { startsLine } = previous;
        Object.assign(slot, { startsLine, lineEnd: previous.lineEnd });
        slot.space = startsLine ? previous.space : gap;
        previous.lineEnd = startsLine ? previous.lineEnd || lineEnd : '';
      } else {
        Object.assign(slot, next ?? { ...model, above: '' });
        const headEnd = /\r?\n$|\r$/.exec(layout.head)?.[0];
        slot.lineEnd = slot.startsLine ? (headEnd ?? lineEnd) : '';
        if (next) Object.assign(next, { above: '', space: slot.startsLine ? next.space : gap });
      }
      slots.push(slot);
    }
    return slots;
  }

  /** Adds to an empty one, after its comments. */
  #fill(node: Node, plan: readonly Planned[]): string {
    const style = this.#style;
    const close = endOf(node) - 1;
    const start = this.#text.slice(node.offset, close).trimEnd();
    const end = this.#text.slice(node.offset + start.length, close + 1);
    const holder = node.parent?.type === 'property' ? node.parent : node;
    const isNested = node.type === 'object' || plan.some(({ member }) => isHolder(member.value));
    const mayBreak = isNested && (!node.parent || style.startsLine(holder.offset));
    if (!mayBreak && !/[\r\n]/.test(start + end)) {
      const entries = plan.map(({ member }) => style.entry(member, undefined));
      return start + entries.join(`,${style.gap}`) + end;
    }
    const { outer, inner } = style.breaksIn(node);
    const lineEnd = /^(?:\r\n?|\n)/.exec(end)?.[0] ?? style.lineEnd;
    const lines = plan.map(({ member }) => lineEnd + inner + style.entry(member, inner)).join();
    return start + lines + (style.startsLine(close) ? end : style.lineEnd + outer + end.trim());
  }
}

/**
 * Throws if `text` does not parse. `before` is what the text says, from a caller whose copy of that knows
 * which of its entries are which in `values`.
 */
export function patchText(text: string, values: Values, before?: Values): string {
  const { root, values: read } = readLayerText(text);
  if (equal(read, values)) return text;
  if (!root) {
    const lineEnd = lineEndIn(text);
    const lead = /(^\ufeff?|[\r\n])$/.test(text) ? '' : lineEnd;
    return patchText(`${text}${lead}{}${lineEnd}`, values);
  }
  const patched = new Patcher(text, root).holder(root, before ?? read, values);
  return text.slice(0, root.offset) + patched + text.slice(endOf(root));
}
