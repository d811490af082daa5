import { patch, type Values } from '../../../core/namespace/values.js';
import type { Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import type { TraversalError } from '../../../core/traversal/traversal-error.js';
import { partsOf } from '../../../core/fields/names.js';
import type { Binding } from './binding.js';
import { isInvalid, isRadio, type Field } from './field.js';
import type { Link } from './link.js';
import type { Links, Scan } from './links.js';
import { isInPlay } from './play.js';
import { problemOf } from './problems.js';
import { withdraw } from './settle.js';

interface CheckOwner {
  roots(): (HTMLElement | ShadowRoot)[];
  entered(): boolean;
  follows(): boolean;
  asks(): boolean;
}

function byPosition({ field: a }: TraversalError, { field: b }: TraversalError): number {
  const follows = (a as Node).compareDocumentPosition(b as Node) & Node.DOCUMENT_POSITION_FOLLOWING;
  return follows ? -1 : 1;
}

/** Finds the problems of a page's fields, and keeps those that are out of play from doing harm. */
export class FieldChecks {
  readonly #owner: CheckOwner;
  readonly #links: () => Links;
  #unbound = new Set<unknown>();
  #radios: Binding[] = [];
  /** The links of fields that have left the page since it was entered. */
  #removed: Link[] = [];
  /** The bindings that were last seen with a problem, which no selector may find. */
  readonly #suspects = new Set<Binding>();
  /** What `hasProblem` last found. A hidden page does not change. */
  #hadProblem = false;

  constructor(owner: CheckOwner, links: () => Links) {
    this.#owner = owner;
    this.#links = links;
  }

  /** Those of the fields in play, in the order of the page. */
  get problems(): TraversalError[] {
    const unbound = [...(this.#unbound as Set<Field>)].map((field) => problemOf([field]));
    return [...this.#links().all.map((link) => link.problem), ...unbound]
      .filter((problem) => problem !== undefined)
      .filter(({ field }) => this.#isInPlay(field as Field))
      .sort(byPosition);
  }

  /** Asked on every render, so it leaves the search to the browser. */
  get hasProblem(): boolean {
    if (!this.#owner.follows()) return this.#hadProblem;
    const links = this.#links();
    const isOwn = (field: Field): boolean =>
      links.of(field) !== undefined || this.#unbound.has(field);
    const invalid = this.#owner
      .roots()
      .flatMap((root) => [...root.querySelectorAll<Field>(':invalid')]);
    return (this.#hadProblem =
      invalid.some((field) => isOwn(field) && isInvalid(field) && isInPlay(field)) ||
      [...this.#radios, ...this.#suspects, ...links.lists].some(
        (link) => link.problem && link.isInPlay,
      ));
  }

  get hasUnreadable(): boolean {
    return [...this.#suspects].some((binding) => binding.unreadable && !binding.isOff);
  }

  /**
   * Whether there is no problem now, and was none when that was last asked. A key must not cost a
   * search of the page, so while the user types only the fields that were edited count.
   */
  isCalm(isTyping: boolean): boolean {
    return !this.#hadProblem && (isTyping ? this.#suspects.size === 0 : !this.hasProblem);
  }

  /** `values` with what the fields in play show. */
  withFields(values: Values): Values {
    const copies = new Set<unknown>();
    const shown = this.#links().bindings.filter((binding) => !binding.isOff);
    return shown.reduce<unknown>(
      (result, { address: { path }, isIgnored, value, reading }) =>
        patch(result, { path, value: isIgnored ? value : reading }, copies),
      values,
    ) as Values;
  }

  /** The link for a name or a path: its own, that of a value around it, or the first inside it. */
  linkNamed(name: string): Link | undefined {
    const { all } = this.#links();
    const wanted = `${partsOf(name).join('.')}.`;
    const paths = new Map(all.map((link) => [link, `${link.lastAddress.path.join('.')}.`]));
    const those = (test: (path: string) => boolean): Link[] =>
      all.filter((link) => test(paths.get(link) ?? ''));
    const candidates = [
      those((path) => path === wanted || path === `${name}.`),
      all.filter((link) => link.name === name),
      those((path) => wanted.startsWith(path)).reverse(),
      those((path) => path.startsWith(wanted)),
    ].find((links) => links.length > 0);
    return candidates?.find((link) => link.isInPlay) ?? candidates?.[0];
  }

  /** Those of a schema's `issues` that are not about fields out of play, whose edits are dropped instead. */
  excuse(issues: readonly TraversalError[]): TraversalError[] {
    const links = issues.map(({ field }) =>
      typeof field === 'string' ? this.linkNamed(field) : undefined,
    );
    const excused = links.filter((link) => link && !link.isInPlay) as Link[];
    withdraw(
      excused.filter((link) => link.answered && !link.isShelved),
      this.#links().all,
      () => false,
    );
    return issues.filter((_, at) => links[at]?.isInPlay ?? true);
  }

  note(binding: Binding): void {
    if (binding.wasInvalid) this.#suspects.add(binding);
    else this.#suspects.delete(binding);
  }

  /** `followed` are the arrays that have already lost the rows which went. */
  scanned({ unbound, gone }: Scan, followed: readonly Place[]): void {
    const { bindings } = this.#links();
    this.#unbound = new Set(unbound);
    this.#radios = bindings.filter(
      ({ element }) => isRadio(element) && element.matches(':required'),
    );
    for (const link of gone) this.#suspects.delete(link as Binding);
    if (!this.#owner.entered() || gone.length === 0) return;
    const isFollowed = ({ isInRow, lastAddress: { place } }: Link): boolean =>
      isInRow || followed.some((list) => list.contains(place));
    this.#removed.push(...gone.filter((link) => link.answered && !isFollowed(link)));
  }

  /** Drops the edits that must not be saved. Call it before the page is checked or left. */
  settle(): void {
    this.resume();
    const { all } = this.#links();
    const removed = this.#removed.splice(0);
    const asks = this.#owner.asks();
    const answered = all.filter((link) => link.answered && !link.isShelved);
    for (const link of answered) link.noteValidity();
    const leaving = [
      ...removed.filter((link) => asks || link.wasInvalid),
      ...answered.filter((link) => (link.wasInvalid ? !link.isInPlay : asks && link.isOff)),
    ];
    withdraw(leaving, all, (link) => asks && link.isOff);
  }

  /** A condition has changed. In a wizard its fields lose their answers at once, as other conditions read those. */
  switched(): void {
    if (!this.#owner.asks() || !this.#owner.entered()) return;
    this.resume();
    const { all } = this.#links();
    withdraw(
      all.filter((link) => link.answered && !link.isShelved && link.isOff),
      all,
      () => true,
    );
  }

  /** Brings back the answers of the fields that are enabled again. */
  resume(): void {
    if (!this.#owner.asks()) return;
    const back = this.#links().all.filter((link) => link.isShelved && !link.isOff);
    batch(() => {
      for (const link of back) link.unshelve();
    });
  }

  reset(): void {
    this.#removed = [];
    this.#suspects.clear();
  }

  #isInPlay(field: Field): boolean {
    return this.#links().of(field)?.isInPlay ?? isInPlay(field);
  }
}
