/**
 * Which providers are asked, and what they have answered. A key asks them again and aborts what is
 * still on its way. Until the new answer is in, the last one stays, filtered by the text as it is now.
 */
import type { ChangeSet } from '../../../../core/text/changes.js';
import { isInBounds, type CommandContext } from '../../../../core/text/commands.js';
import { readOffer, type Offer } from '../../../../core/text/completion/answers.js';
import { Matcher } from '../../../../core/text/completion/matching.js';
import { rank, type Ranking } from '../../../../core/text/completion/ranking.js';
import { finish, inSlices, runSlice, type Work } from '../../../../core/text/completion/slices.js';
import { endsInWord } from '../../../../core/text/completion/words.js';
import type { EditingModel } from '../../../../core/text/editing-model.js';
import { followRange, type SelectionRange } from '../../../../core/text/selection.js';
import type { Added, Containment } from '../../plugin-manager.js';

/** The public `CompletionProvider`, for a pane of any type. */
export interface Provider<Pane> {
  readonly triggers?: readonly string[] | undefined;
  readonly isComplete?: boolean;
  complete(request: {
    editor: Pane;
    offset: number;
    explicit: boolean;
    signal: AbortSignal;
  }): unknown;
}

export type Source<Pane> = Added<Provider<Pane>>;

/** The edits that a list stays open for. */
export type Typing = 'typed' | 'deleted';

export interface SessionHost<Pane> {
  readonly pane: Pane;
  readonly model: CommandContext & Pick<EditingModel, 'selection' | 'mainExtent'>;
  readonly plugins: Containment;
  /** Where two offer the same item, the earlier one's is kept. */
  sources(): readonly Source<Pane>[];
  /** Whether typing a word asks it. */
  isAutomatic(source: Source<Pane>): boolean;
  answered(): void;
}

interface Query {
  readonly explicit: boolean;
  /** Set from when it is due until its answer is in. */
  request: AbortController | undefined;
  offer: Offer | undefined;
}

/** No label is matched against more text than this, nor any trigger. */
const MAX_TYPED = 500;

export class Session<Pane> {
  readonly #host: SessionHost<Pane>;
  readonly #queries = new Map<Source<Pane>, Query>();
  /** Unset when the offers or the typed text have changed. */
  #ranking: { readonly work: Work<Ranking>; result?: Ranking | undefined } | undefined;
  /** Where the main range is, unless it has been moved. */
  #range: SelectionRange = { anchor: 0, head: 0 };
  /** Whether the text that is being completed has changed since `advance` last ran. */
  #isTouched = false;

  constructor(host: SessionHost<Pane>) {
    this.#host = host;
  }

  get isActive(): boolean {
    return this.#queries.size > 0;
  }

  get isExplicit(): boolean {
    return [...this.#queries.values()].some(({ explicit }) => explicit);
  }

  get isWaiting(): boolean {
    return [...this.#queries.values()].some(({ request }) => request);
  }

  /**
   * The ranking, which stays one object while nothing changes. Unless it is needed `atOnce`, a
   * call does only a slice of the work, and gives nothing if there is more to do.
   */
  rank(atOnce: boolean): Ranking | undefined {
    const ranking = (this.#ranking ??= {
      work: rank(
        this.#host.sources().flatMap((source) => this.#queries.get(source)?.offer ?? []),
        (offer) => this.#typedFor(offer),
      ),
    });
    return (ranking.result ??= atOnce ? finish(ranking.work) : runSlice(ranking.work)?.value);
  }

  /** Asks every provider, as the user has asked for it. */
  open(): void {
    this.close();
    this.#range = this.#host.model.selection.main;
    for (const source of this.#host.sources()) this.#ask(source, true, undefined);
  }

  close(): void {
    for (const source of [...this.#queries.keys()]) this.#drop(source);
    this.#isTouched = false;
  }

  follow(changes: ChangeSet): void {
    const caret = Math.min(this.#range.anchor, this.#range.head);
    const reaches = (from: number, to: number): boolean =>
      changes.changes.some((change) => change.from <= to && change.to >= from);
    this.#isTouched ||= reaches(caret, caret);
    for (const [source, query] of [...this.#queries]) {
      const { offer } = query;
      this.#abort(query);
      if (!offer) continue;
      this.#isTouched ||= reaches(offer.from, offer.to);
      if (changes.changes.some(({ from, to }) => from < offer.from && to >= caret))
        this.#drop(source);
      offer.from = changes.map(offer.from, 'edge');
      offer.to = changes.map(offer.to, 'after');
    }
    this.#range = followRange(this.#range, changes);
  }

  /** Catches up with the text and the caret. Any change at the caret but `typing` closes it. */
  advance(typing: Typing | undefined): void {
    const sources = this.#host.sources();
    for (const source of [...this.#queries.keys()])
      if (!sources.includes(source)) this.#drop(source);
    const { main } = this.#host.model.selection;
    const hasMoved = main.anchor !== this.#range.anchor || main.head !== this.#range.head;
    const isTouched = this.#isTouched;
    this.#range = main;
    this.#isTouched = false;
    if (!typing) return hasMoved || isTouched ? this.close() : undefined;
    this.#ranking = undefined;
    const { document, mainExtent } = this.#host.model;
    const before = document.getText(Math.max(0, mainExtent.from - MAX_TYPED), mainExtent.from);
    for (const source of sources) this.#carryOn(source, typing, before);
  }

  #carryOn(source: Source<Pane>, typing: Typing, before: string): void {
    const query = this.#queries.get(source);
    const isTriggered = source.value.triggers?.some((trigger) => before.endsWith(trigger));
    const isInWord = endsInWord(before);
    if (!query) {
      if (typing === 'typed' && (isTriggered || (isInWord && this.#host.isAutomatic(source))))
        this.#ask(source, false, undefined);
      return;
    }
    const offer = query.offer && this.#isAround(query.offer) ? query.offer : undefined;
    const typed = offer ? this.#typedFor(offer) : '';
    const isAtStart = offer !== undefined && typed === '';
    if (isAtStart && !query.explicit && !isTriggered) this.#drop(source);
    else if (offer?.validFor?.test(typed)) query.offer = offer;
    else if (isTriggered) this.#ask(source, false, offer);
    else if (isInWord || (offer && fitsAny(offer, typed))) this.#ask(source, query.explicit, offer);
    else this.#drop(source);
  }

  /** False also once the caret has gone over what the offer would replace after it, such as a quote. */
  #isAround({ from, to, tail }: Offer): boolean {
    const caret = this.#host.model.mainExtent.from;
    return from <= caret && caret - from <= MAX_TYPED && to - caret >= tail;
  }

  #typedFor({ from }: Offer): string {
    const { document, mainExtent } = this.#host.model;
    return document.getText(from, mainExtent.from);
  }

  /** In a task of its own, so that the key does not wait for the provider, and quick keys ask once. */
  #ask(source: Source<Pane>, explicit: boolean, offer: Offer | undefined): void {
    this.#drop(source);
    const request = new AbortController();
    const query = { explicit, request, offer };
    this.#queries.set(source, query);
    setTimeout(() => void this.#await(source, query, request.signal));
  }

  async #await(source: Source<Pane>, query: Query, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const { pane, model, plugins } = this.#host;
    const offset = model.mainExtent.from;
    const request = { editor: pane, offset, explicit: query.explicit, signal };
    try {
      const answer = await plugins.guard(source.owner, () => source.value.complete(request));
      const offer = await inSlices(readOffer(answer, offset, model.document.length), signal);
      if (signal.aborted) return;
      query.offer = offer && isInBounds(offer, model) && this.#isAround(offer) ? offer : undefined;
    } catch (error) {
      // A provider that heeds the signal rejects, which is no failure.
      if (signal.aborted) return;
      query.offer = undefined;
      plugins.fail(source.owner, error);
    }
    query.request = undefined;
    this.#ranking = undefined;
    this.#host.answered();
  }

  #abort(query: Query): void {
    const { request } = query;
    query.request = undefined;
    request?.abort();
  }

  #drop(source: Source<Pane>): void {
    const query = this.#queries.get(source);
    if (!query) return;
    this.#queries.delete(source);
    this.#ranking = undefined;
    this.#abort(query);
  }
}

function fitsAny({ items }: Offer, typed: string): boolean {
  const matcher = new Matcher(typed);
  return items.some(({ label, folded }) => matcher.fit(label, folded) !== undefined);
}
