import { isLayered } from '../../../core/layers/layered-entry.js';
import { batch } from '../../../core/namespace/signal.js';
import { onceDefined, rendered } from '../dom.js';
import type { PageScopes } from './addresses.js';
import { Binding, type BindingOwner } from './binding.js';
import { FieldChecks } from './checks.js';
import { Conditions, Lock, type ConditionOwner } from './conditions.js';
import { Departures } from './departures.js';
import { FieldEdits, type EditKind } from './edits.js';
import type { FieldIndex } from './field-index.js';
import { isCustom, isRadio } from './field.js';
import { fillRowsBefore, IndexedRows } from './indexed-rows.js';
import type { Link } from './link.js';
import type { ListOwner } from './list-binding.js';
import { Links } from './links.js';
import { needsScan, OBSERVED, touchedBy } from './mutations.js';
import { RadioGroups } from './radio-groups.js';
import { controlRegistry } from './registered-controls.js';
import { Uptake } from './uptake.js';
import type { Widget, WidgetLink } from './widget.js';

export interface FieldOwner extends PageScopes {
  /** Where to look for fields. */
  roots(): (HTMLElement | ShadowRoot)[];
  entered(): boolean;
  /** Whether the fields keep up with the data. On a hidden page they catch up on entry. */
  follows(): boolean;
  /** Whether the page is in a wizard, where a field that is disabled or removed gives no answer. */
  asks(): boolean;
  /** The fields of all pages, as they are now. */
  allFields(): FieldIndex;
  /** Whether the page shows a layer that cannot be edited. */
  isLocked(): boolean;
  moving(): boolean;
  /** Whether the latest change on any page was the user's choice, which may withdraw options. */
  userLeads(): boolean;
  /** The fields have been looked for afresh. */
  found(): void;
  edited(kind: EditKind): void;
  /** The host has changed what a field shows. */
  overruled(): void;
  /** Something was added to the page or taken from it: elements, or only text. */
  contentChanged(hasElements: boolean): void;
  report(error: unknown): void;
}

/** Binds the named fields of one page to its scope, including those that are added later. */
export class FieldBinder {
  readonly checks: FieldChecks;
  readonly #owner: FieldOwner;
  readonly #links: Links;
  readonly #edits: FieldEdits;
  readonly #conditions: Conditions;
  readonly #uptake: Uptake;
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  #listening: AbortController | undefined;
  #scanning = false;
  #isStale = false;
  readonly #lock = new Lock();
  readonly #departures = new Departures(() => this.#edits.pressed);
  readonly #rows = new IndexedRows(this.#departures);
  readonly #radios = new RadioGroups(() => this.#owner.entered());
  readonly #awaited = new Set<string>();

  constructor(owner: FieldOwner) {
    this.#owner = owner;
    const inner: BindingOwner & ListOwner & ConditionOwner = {
      ...owner,
      outdated: (link) => this.#outdated(link),
      given: (binding, before, reading) => this.#uptake.given(binding, before, reading),
      stored: (binding) => this.#uptake.edited(binding),
      shown: (binding) => this.#edits.shown(binding),
      growing: (binding) => fillRowsBefore(binding.place, this.#links.bindings),
      rearranged: (added) => {
        this.#scan(added);
        owner.edited('rows');
      },
      renumber: (address) => this.#rows.renumber(address),
      bindingAt: (place) => this.#links.at(place).find((link) => link instanceof Binding),
      fieldsAt: (place) => this.#links.at(place).flatMap(({ fields }) => fields),
      switched: () => this.#switched(),
    };
    this.#links = new Links(inner);
    this.#conditions = new Conditions(inner);
    this.#uptake = new Uptake({
      has: (binding) => this.#links.has(binding),
      hasWidget: (control) =>
        [...this.#links.widgets].some(
          ({ element }) => element.contains(control) || control.contains(element),
        ),
      faultsChanged: () => owner.contentChanged(false),
      report: (error) => owner.report(error),
    });
    this.checks = new FieldChecks(owner, () => this.#current);
    this.#edits = new FieldEdits(
      { ...owner, acting: () => this.#uptake.acting() },
      () => this.#current,
      this.checks,
      () => this.load(true),
    );
  }

  get bindings(): readonly Binding[] {
    return this.#current.bindings;
  }

  /** What the page shows of the fields that do not take their values. These stop no move. */
  get faults(): Error[] {
    return this.#uptake.faults;
  }

  get isCalm(): boolean {
    return this.checks.isCalm(this.#edits.isTyping);
  }

  get hasWidgets(): boolean {
    return this.#links.widgets.size > 0;
  }

  /** The fields and the lists, but not what is in the rows of those. */
  get outermost(): Link[] {
    return this.#current.all.filter(({ isInRow }) => !isInRow);
  }

  /** Call it again when the roots change. */
  start(): void {
    this.stop();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    for (const root of this.#owner.roots()) this.#observer.observe(root, OBSERVED);
    this.#edits.listen(signal);
    const stopHearing = controlRegistry().changed.subscribe(() => this.#controlsChanged());
    signal.addEventListener('abort', stopHearing);
    this.#uptake.resume();
    this.#scan();
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#observer.disconnect();
    this.#edits.rest();
    this.#conditions.stop();
    this.#uptake.stop();
    this.#radios.tidy();
    for (const link of this.#links.all) link.stop();
  }

  /** Shows what has changed in the data. `force` also wipes out what has only been typed. */
  load(force = false): void {
    if (force) {
      this.#edits.rest();
      this.checks.reset();
      this.#rows.reset();
    }
    for (const list of this.#current.lists) list.load(force);
    for (const binding of this.bindings) this.#load(binding, force);
    this.#links.moved();
    this.#conditions.update();
    this.#updateLock();
  }

  /** The same, for a change that the user did not make. */
  refresh(): void {
    const before = this.bindings.map((binding) => [binding, binding.value] as const);
    this.load();
    if (before.some(([binding, value]) => binding.value !== value)) this.#owner.overruled();
  }

  /** Brings the fields up to date for a visit. */
  enter(): void {
    this.#edits.rest();
    for (const list of this.#current.lists) list.load();
    for (const binding of this.bindings) {
      // It has passed the check of an exit.
      binding.isInNewRow &&= binding.wasInvalid;
      binding.load();
      if (isRadio(binding.element)) binding.repair();
    }
    this.#links.moved();
    this.#conditions.update();
    this.#updateLock();
    this.checks.resume();
  }

  leave(): void {
    this.#edits.rest();
  }

  /** Takes in what has changed without an event. */
  collect(): void {
    if (this.#edits.collect()) this.#owner.edited('bound');
  }

  /** Makes the draft hold what is to be saved, as a part of a move. */
  flush(): void {
    this.#edits.collect();
    this.checks.settle();
  }

  attach(widget: Widget): WidgetLink {
    const binding = this.#links.attach(widget);
    binding.load();
    binding.noteError(false);
    this.checks.note(binding);
    this.#rescanSoon();
    return {
      valueChanged: () => this.#edits.store(binding),
      errorChanged: () => {
        binding.noteError(this.#edits.begun);
        this.checks.note(binding);
        this.#owner.edited('error');
      },
      release: () => {
        this.#links.widgets.delete(binding);
        binding.stop();
        this.#rescanSoon();
      },
    };
  }

  tagDefined(): void {
    if (!this.#listening) return;
    this.#owner.contentChanged(true);
    this.#scan();
  }

  /** The links, with all that has happened to the page taken in. */
  get #current(): Links {
    this.#update();
    return this.#links;
  }

  #update(): void {
    if (!this.#listening || this.#scanning) return;
    this.#mutated(this.#observer.takeRecords());
    if (this.#isStale) this.#scan();
  }

  /** Widgets come in numbers, and each would cost a scan of the whole page. */
  #rescanSoon(): void {
    this.#isStale = true;
    queueMicrotask(() => this.#update());
  }

  #switched(): void {
    // A new row stores what it shows, also what a condition shows later.
    for (const binding of this.#links.bindings) {
      if (binding.isInNewRow && binding.value === undefined && !binding.isOff) binding.adopt();
    }
    if (!this.#owner.asks()) return;
    // In a wizard, fields that go out of play lose their answers, which other conditions may read.
    this.checks.switched();
    if (this.#conditions.update()) this.checks.switched();
  }

  #updateLock(): void {
    const barred = this.#links.all.filter(
      ({ lastAddress: { place } }) => isLayered(place.entry) && place.entry.isBarred,
    );
    this.#lock.update(
      this.#owner.roots(),
      this.#owner.isLocked(),
      barred.flatMap(({ fields }) => fields),
    );
  }

  #controlsChanged(): void {
    this.#links.forget();
    this.#scan();
  }

  #outdated(link: Link): void {
    if (!this.#owner.follows() || !this.#current.has(link)) return;
    const binding = link instanceof Binding ? link : undefined;
    const before = binding?.value;
    this.#load(link);
    // The page's own code may have put this value, which then stays if the field is disabled.
    if (binding && binding.value !== before) binding.answered = false;
    // A list has made or removed rows.
    if (!binding) this.#update();
  }

  #load(link: Link, force = false): void {
    // Radios of one name form one group across pages: a hidden one would untick the shown one.
    if (force || this.#owner.entered() || !isRadio(link.element)) link.load(force);
  }

  #mutated(records: MutationRecord[]): void {
    if (records.length === 0) return;
    this.#departures.note(records);
    const hasNews = needsScan(records, this.#links);
    this.#owner.contentChanged(hasNews);
    if (hasNews) this.#scan();
    this.#uptake.changed();
    const { options, values } = touchedBy(records, this.#links);
    if (this.#edits.collect([...values])) this.#owner.edited('bound');
    for (const [binding, areReused] of options) this.#followOptions(binding, areReused);
  }

  #followOptions(binding: Binding, areReused: boolean): void {
    const isHiddenRadio = isRadio(binding.element) && !this.#owner.entered();
    if (isHiddenRadio || !binding.isLoaded) return;
    const follow = (): void => {
      if (!this.#links.has(binding)) return;
      if (binding.followOptions(this.#owner.userLeads(), areReused)) this.#owner.edited('rows');
    };
    // A custom select knows of its new options only when they have rendered.
    if (isCustom(binding.element)) void rendered(binding.element).then(follow);
    else follow();
  }

  /** `added` is a row that the user has just added to a `<field-list>`. */
  #scan(added?: Element): void {
    if (!this.#listening) return;
    this.#scanning = true;
    this.#isStale = false;
    try {
      batch(() => this.#bind(added));
    } finally {
      this.#scanning = false;
    }
    this.#owner.found();
  }

  #bind(added: Element | undefined): void {
    const links = this.#links;
    const before = this.#edits.mayMoveRows ? this.#rows.note(links.scanned) : undefined;
    const scan = links.scan(this.#owner.roots());
    for (const tag of scan.undefinedTags) {
      if (!this.#awaited.has(tag)) onceDefined(tag, this);
      this.#awaited.add(tag);
    }
    const followed = before && this.#rows.follow(before, links.bindings);
    this.checks.scanned(scan, followed?.lists ?? []);
    this.#radios.separate(links.bindings);
    this.#conditions.elements = scan.conditional;
    const isNew = ({ element }: Link): boolean =>
      followed?.added.has(element) === true || added?.contains(element) === true;
    const fresh = links.bindings.filter((binding) => isNew(binding) && links.of(binding.element));
    if (fresh.length > 0) this.#conditions.update();
    for (const binding of fresh) {
      binding.isInNewRow = binding.isInRow;
      if (!binding.isOff) binding.adopt();
    }
    for (const binding of scan.regrouped) this.#followOptions(binding, false);
    this.load();
    this.#edits.scanned();
    if (followed?.lists.length) this.#owner.edited('rows');
  }
}
