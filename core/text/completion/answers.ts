/** What a provider answers, and the checked copy that the editor works with. */
import { foldCase } from './matching.js';
import { BATCH, type Work } from './slices.js';

export interface CompletionItem {
  /** What the list shows, and what the typed text is matched against. */
  readonly label: string;
  /** A few words beside the label, such as a type. */
  readonly detail?: string | undefined;
  /** A longer text, shown while the item is the active one. */
  readonly info?: string | undefined;
  /** Picks the icon: `function`, `property`, `keyword` and so on. */
  readonly kind?: string | undefined;
  /** A snippet, which may have stops such as `${1:name}`. Without it, the label is inserted. */
  readonly insert?: string | undefined;
  /** Of items that match equally well, the highest comes first. Defaults to 0. */
  readonly boost?: number | undefined;
}

export interface CompletionResult {
  /** Where the text that an item replaces starts. From there to the caret, it filters the items. */
  readonly from: number;
  /** Where that text ends, if it goes on after the caret. */
  readonly to?: number | undefined;
  readonly items: readonly CompletionItem[];
  /** While this matches all from `from` to the caret, the provider is not asked again. */
  readonly validFor?: RegExp | undefined;
}

export interface Candidate extends CompletionItem {
  readonly boost: number;
  /** The label in lower case. */
  readonly folded: string;
}

/** An answer in use. Its offsets follow edits. */
export interface Offer {
  from: number;
  to: number;
  /** How much of the text that it replaces is after the caret. */
  readonly tail: number;
  readonly items: readonly Candidate[];
  readonly validFor: RegExp | undefined;
}

/** More are left out, which bounds the time and the memory that one answer takes. */
export const MAX_ITEMS = 100_000;

type Unchecked<T> = { readonly [Key in keyof T]?: unknown };

function optionalText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string') return value;
  throw new TypeError(`The "${name}" of a completion item must be a string.`);
}

function candidateOf(item: Unchecked<CompletionItem> | undefined): Candidate {
  const label = item?.label;
  if (!item || typeof label !== 'string')
    throw new TypeError('A completion item needs the string "label".');
  const boost = item.boost ?? 0;
  if (typeof boost !== 'number' || !Number.isFinite(boost))
    throw new TypeError('The "boost" of a completion item must be a number.');
  return {
    label,
    folded: foldCase(label),
    detail: optionalText(item.detail, 'detail'),
    info: optionalText(item.info, 'info'),
    kind: optionalText(item.kind, 'kind'),
    insert: optionalText(item.insert, 'insert'),
    boost,
  };
}

function offsetIn(value: unknown, name: string, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max)
    return value;
  throw new RangeError(`The "${name}" of a completion must be an offset from ${min} to ${max}.`);
}

function wholeMatcher(pattern: unknown): RegExp | undefined {
  if (pattern === undefined || pattern === null) return undefined;
  // It may be from another window, where `instanceof` fails.
  const { source, flags }: Unchecked<RegExp> = pattern;
  if (typeof source !== 'string' || typeof flags !== 'string')
    throw new TypeError('The "validFor" of a completion must be a regular expression.');
  return new RegExp(`^(?:${source})$`, flags.replace(/[gy]/g, ''));
}

/** Checks the answer for a caret at `offset`, in a text of `length`. Throws if it makes no sense. */
export function* readOffer(
  answer: unknown,
  offset: number,
  length: number,
): Work<Offer | undefined> {
  if (answer === undefined || answer === null) return undefined;
  const result: Unchecked<CompletionResult> = answer;
  const { items } = result;
  if (!Array.isArray(items))
    throw new TypeError('A completion provider must answer with { from, items }, or nothing.');
  const from = offsetIn(result.from, 'from', 0, offset);
  const to = offsetIn(result.to ?? offset, 'to', offset, length);
  const candidates: Candidate[] = [];
  for (let index = 0; index < Math.min(items.length, MAX_ITEMS); index++) {
    const candidate = candidateOf(items[index] as Unchecked<CompletionItem> | undefined);
    if (candidate.label) candidates.push(candidate);
    if (index % BATCH === BATCH - 1) yield;
  }
  return {
    from,
    to,
    tail: to - offset,
    items: candidates,
    validFor: wholeMatcher(result.validFor),
  };
}
