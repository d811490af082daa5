/**
 * The items that match, best first. A list shows a dozen of what may be tens of thousands, so they
 * are never sorted as a whole: each look-up does only the steps of a quicksort that it needs.
 */
import type { Candidate, CompletionItem, Offer } from './answers.js';
import { Fit, Matcher, unquoted } from './matching.js';
import { BATCH, finish, type Work } from './slices.js';

export interface Match {
  readonly item: Candidate;
  readonly offer: Offer;
  readonly matcher: Matcher;
  readonly fit: Fit;
  /** Its place among all that were offered, which settles ties. */
  readonly order: number;
}

/** How many items of one label a later item is compared with. */
const MAX_NAMESAKES = 20;

export function isSameItem(a: CompletionItem, b: CompletionItem): boolean {
  return a.label === b.label && a.insert === b.insert && a.detail === b.detail;
}

function isBefore(a: Match, b: Match): boolean {
  if (a.fit !== b.fit) return a.fit < b.fit;
  if (a.item.boost !== b.item.boost) return a.item.boost > b.item.boost;
  const [first, second] = [a.item.folded, b.item.folded];
  if (a.fit >= Fit.initials && first.length !== second.length) return first.length < second.length;
  return first === second ? a.order < b.order : first < second;
}

/** Whether `item` adds nothing to one with its label that another provider has offered. */
function repeats(item: Candidate, earlier: Candidate): boolean {
  const isBare = item.insert === undefined && item.detail === undefined;
  return isBare || isSameItem(item, earlier);
}

/** `typedFor` gives the text that filters an offer's items. */
export function* rank(offers: readonly Offer[], typedFor: (offer: Offer) => string): Work<Ranking> {
  const matchers = offers.map((offer) => ({ offer, matcher: new Matcher(typedFor(offer)) }));
  const matches: Match[] = [];
  const byLabel = new Map<string, Match[]>();
  let count = 0;
  for (const { offer, matcher } of matchers) {
    for (const item of offer.items) {
      if (++count % BATCH === 0) yield;
      const fit = matcher.fit(item.label, item.folded);
      if (fit === undefined) continue;
      const match = { item, offer, matcher, fit, order: count };
      if (offers.length > 1) {
        const label = unquoted(item.label);
        const namesakes = byLabel.get(label);
        if (namesakes?.some((other) => other.offer !== offer && repeats(item, other.item)))
          continue;
        if (!namesakes) byLabel.set(label, [match]);
        else if (namesakes.length < MAX_NAMESAKES) namesakes.push(match);
      }
      matches.push(match);
    }
  }
  const ranking = new Ranking(matches);
  if (matches.length > BATCH) yield* ranking.settle(0);
  return ranking;
}

export class Ranking {
  readonly #matches: Match[];
  /** 1 for each index whose match is in its final place. */
  readonly #settled: Uint8Array;

  constructor(matches: Match[]) {
    this.#matches = matches;
    this.#settled = new Uint8Array(matches.length);
  }

  get length(): number {
    return this.#matches.length;
  }

  at(index: number): Match | undefined {
    if (this.#settled[index] === 0) finish(this.settle(index));
    return this.#matches[index];
  }

  /** Finds the match that belongs at `index`, which must be in range. */
  *settle(index: number): Work<void> {
    const settled = this.#settled;
    let low = settled.lastIndexOf(1, index) + 1;
    const next = settled.indexOf(1, index);
    let high = next < 0 ? settled.length : next;
    while (!settled[index]) {
      const pivot = this.#partition(low, high);
      settled[pivot] = 1;
      if (pivot < index) low = pivot + 1;
      else high = pivot;
      if (high - low > BATCH) yield;
    }
  }

  /** The place of an item like `item`, which may be from an earlier answer; -1 if there is none. */
  indexOf(item: CompletionItem): number {
    const match = this.#matches.find((each) => isSameItem(each.item, item));
    if (!match) return -1;
    return this.#matches.reduce((count, each) => count + Number(isBefore(each, match)), 0);
  }

  /** Puts one match from `low` up to `high` in its place, the better ones before it. Returns the place. */
  #partition(low: number, high: number): number {
    const matches = this.#matches;
    this.#swap(low + Math.floor(Math.random() * (high - low)), high - 1);
    const pivot = matches[high - 1];
    let place = low;
    for (let index = low; index < high - 1; index++) {
      const match = matches[index];
      if (match && pivot && isBefore(match, pivot)) this.#swap(index, place++);
    }
    this.#swap(place, high - 1);
    return place;
  }

  #swap(a: number, b: number): void {
    const first = this.#matches[a];
    const second = this.#matches[b];
    if (!first || !second) return;
    this.#matches[a] = second;
    this.#matches[b] = first;
  }
}
