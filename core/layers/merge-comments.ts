/** Brings the comments that someone else has added, changed or removed into a text that the user has typed in. */
import { visit, type Node } from 'jsonc-parser';
import {
  isHolder,
  isSameKind,
  likelySources,
  membersOf,
  sourcesOf,
  type Holder,
  type Step,
} from '../namespace/lineage.js';
import type { Sources } from '../namespace/trace-rows.js';
import { equal, type Values } from '../namespace/values.js';
import { childrenOf, readLayerText, valueNodeOf } from './layer-text.js';
import {
  commentsIn,
  endOf,
  isOpenEnded,
  layoutOf,
  textOf,
  withoutComments,
  type Layout,
} from './text-entries.js';
import { TextStyle } from './text-style.js';

/** A text, and what it says. */
export interface Version {
  readonly text: string;
  readonly values: Values;
}

/** One value in one version. */
interface Side {
  readonly text: string;
  readonly node: Node;
  readonly value: unknown;
}

/** The own version, theirs, and those that theirs may have been made from. */
type Sides<T> = readonly [own: T, their: T, ...bases: (T | undefined)[]];

/** One entry in one version. `link` is what stands between a key and its value. */
interface Found extends Side {
  readonly above: string;
  readonly lead: string;
  readonly link: string;
  readonly trail: string;
}

interface Context {
  readonly style: TextStyle;
  /** The comments that their text no longer has anywhere. */
  readonly gone: ReadonlySet<string>;
}

function allCommentsIn(text: string): string[] {
  const comments: string[] = [];
  visit(text, { onComment: (at, length) => void comments.push(text.slice(at, at + length)) });
  return comments;
}

/** `add` puts one of their comments in, where both sides have changed the comments. */
function mergeGap<T>(
  [own, their, ...bases]: Sides<T>,
  gapOf: (side: T) => string,
  add: (gap: string, comment: string) => string,
): string {
  const [ours, theirs] = [commentsIn(gapOf(own)), commentsIn(gapOf(their))];
  const known = bases.map((base) => (base === undefined ? [] : commentsIn(gapOf(base))));
  const [first = []] = known;
  if ([ours, ...known].some((comments) => equal(comments, theirs))) return gapOf(own);
  if (known.every((comments) => equal(comments, ours))) return gapOf(their);
  const seen = new Set([ours, ...known].flat());
  const gone = new Set(first.filter((comment) => !theirs.includes(comment)));
  const added = theirs.filter((comment) => !seen.has(comment));
  return added.reduce(add, withoutComments(gapOf(own), gone));
}

/** On the same line. Nothing that could hold a line end may follow `//`. */
const addBeside = (gap: string, comment: string): string =>
  isOpenEnded(gap) && comment.startsWith('/*') ? ` ${comment}${gap}` : `${gap} ${comment}`;

const sourceOf = ({ text, node }: Side): string => text.slice(node.offset, endOf(node));

/** The entries of a side by their keys or indexes, in the order of the text. */
function entriesOf({ text, node, value }: Side, layout: Layout): Map<Step, Found> {
  const entries = new Map<Step, Found>();
  for (const [step, { child, index }] of childrenOf(node)) {
    const inner = valueNodeOf(child);
    const name = child === inner ? undefined : child.children?.[0];
    const { lead = '', opener = '', beforeComma = '', trail = '' } = layout.entries[index] ?? {};
    entries.set(step, {
      text,
      node: inner,
      value: Reflect.get(value as Holder, step),
      above: layout.slots[index]?.above ?? '',
      lead: lead + opener.slice(1).trimStart(),
      link: name ? text.slice(endOf(name), inner.offset) : '',
      trail: beforeComma + trail,
    });
  }
  return entries;
}

/** For each step of `holder`, the step of the same entry in `other`. */
function stepsIn(holder: Holder, other: Holder, sources: Sources): Map<Step, Step | undefined> {
  const others = membersOf(other);
  return new Map(membersOf(holder).map(({ step }, at) => [step, others[sources[at] ?? -1]?.step]));
}

function mergeValue(sides: Sides<Side>, context: Context): string {
  const [own, their, ...bases] = sides;
  const source = sourceOf(own);
  if (bases.some((base) => base && sourceOf(base) === sourceOf(their))) return source;
  if (isHolder(own.value) && isSameKind(own.value, their.value)) return mergeHolder(sides, context);
  // Two numbers with other digits may be the same double.
  const isUntouched = bases.some((base) => base && sourceOf(base) === source);
  return isUntouched && own.value === their.value ? sourceOf(their) : source;
}

function mergeHolder([own, their, ...bases]: Sides<Side>, context: Context): string {
  const { style, gone } = context;
  const open = (side: Side): Layout & { holder: Holder; found: Map<Step, Found> } => {
    const layout = layoutOf(side.text, side.node);
    return { ...layout, holder: side.value as Holder, found: entriesOf(side, layout) };
  };
  const [ours, theirs] = [open(own), open(their)];
  const old = bases.map((base) => (isSameKind(own.value, base?.value) ? open(base) : undefined));
  const inTheirs = stepsIn(ours.holder, theirs.holder, sourcesOf(ours.holder, theirs.holder));
  const inOld = old.map(
    (base) =>
      base && stepsIn(theirs.holder, base.holder, likelySources(theirs.holder, base.holder)),
  );
  const breaks = style.breaksIn(own.node);
  const { lineEnd, inner } = breaks;
  const addLine = (gap: string, comment: string): string => inner + comment + lineEnd + gap;
  // They may have removed a setting whose comments the own text has set apart.
  const tidy = (gap: string): string => {
    const left = withoutComments(gap, gone);
    return left === gap || left.trim() ? left : '';
  };
  const slots = ours.slots.map((slot) => ({ ...slot, above: tidy(slot.above) }));
  const entries = [...ours.found].flatMap(([step, found], at) => {
    const [entry, slot, theirStep = -1] = [ours.entries[at], slots[at], inTheirs.get(step)];
    const twin = theirs.found.get(theirStep);
    if (!entry || !slot || !twin) return entry ?? [];
    const earlier = old.map((base, index) => base?.found.get(inOld[index]?.get(theirStep) ?? -1));
    const all: Sides<Found> = [found, twin, ...earlier];
    const indent = slot.startsLine ? slot.space : inner;
    const addAbove = (gap: string, comment: string): string => gap + comment + lineEnd + indent;
    const addApart = (gap: string, comment: string): string => addLine(gap || lineEnd, comment);
    slot.above = tidy(mergeGap(all, ({ above }) => above, addApart));
    const lead = mergeGap(all, (each) => each.lead, addAbove);
    const link = found.link && mergeGap(all, (each) => each.link || ':', addAbove);
    const trail = mergeGap(all, (each) => each.trail, addBeside);
    const key = entry.body.slice(0, entry.body.length - found.node.length - found.link.length);
    const body = key + link + mergeValue(all, context);
    return {
      ...entry,
      body,
      ...(lead !== found.lead && { lead, opener: entry.opener && ', ' }),
      ...(trail !== found.trail && { beforeComma: '', trail }),
    };
  });
  const all = [ours, theirs, ...old] as const;
  const headEnd = /[\r\n]*$/.exec(ours.head)?.[0] ?? '';
  const head = mergeGap(all, (each) => each.head.slice(1).replace(/[\r\n]+$/, ''), addBeside);
  const tail = tidy(mergeGap(all, (each) => each.tail, addLine));
  return textOf(
    { ...ours, head: ours.head.charAt(0) + head + headEnd, entries, slots, tail },
    breaks,
  );
}

/** `own` with what `their` text has changed in the comments of `bases`. All of the texts must parse. */
export function mergeComments(own: Version, their: Version, bases: readonly Version[]): string {
  const open = ({
    text,
    values,
  }: Version): { side: Side | undefined; start: string; end: string } => {
    const { root } = readLayerText(text);
    const start = text.slice(0, root?.offset).replace(/^\ufeff/, '');
    const side = root && { text, node: root, value: values };
    return { side, start, end: root ? text.slice(endOf(root)) : '' };
  };
  const [ours, theirs, old] = [open(own), open(their), bases.map(open)];
  const all = [ours, theirs, ...old] as const;
  const style = ours.side && new TextStyle(own.text, ours.side.node);
  const lineEnd = style?.lineEnd ?? '\n';
  const closed = (gap: string): string => (isOpenEnded(gap) ? gap + lineEnd : gap);
  const addLine = (gap: string, comment: string): string => closed(gap) + comment + lineEnd;
  const mark = own.text.startsWith('\ufeff') ? '\ufeff' : '';
  const start = mark + mergeGap(all, (each) => each.start, addLine);
  if (!ours.side || !style) return start;
  const kept = new Set(allCommentsIn(their.text));
  const gone = new Set(allCommentsIn(bases[0]?.text ?? '').filter((each) => !kept.has(each)));
  const root = theirs.side
    ? mergeValue([ours.side, theirs.side, ...old.map(({ side }) => side)], { style, gone })
    : sourceOf(ours.side);
  return closed(start) + root + mergeGap(all, (each) => each.end, addLine);
}
