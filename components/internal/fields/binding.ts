import { textOf } from '../../../core/fields/condition.js';
import { kindOf } from '../../../core/fields/kinds.js';
import type { Address } from '../../../core/fields/names.js';
import { isTypedJson, savedAt } from '../../../core/fields/typed-json.js';
import { equal, isIndex, snapshot } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { below } from './addresses.js';
import { isCarrier } from './carriers.js';
import type { Control } from './control.js';
import { controlFor } from './controls.js';
import { echo } from './echo.js';
import { fieldMessages } from './field-messages.js';
import { isRadio, isReacts, tickOf, validityOf, type Fields } from './field.js';
import { Link, type LinkOwner } from './link.js';
import { misfitOf } from './misfit.js';
import { problemOf } from './problems.js';

export interface BindingOwner extends LinkOwner {
  /** The kit has changed how the field reads, and has yet to tell the page. */
  given(binding: Binding, before: unknown, reading: unknown): void;
  /** The user's edit of the field has been stored. */
  stored(binding: Binding): void;
  /** The kit has put a value in the field. */
  shown(binding: Binding): void;
  /** It is about to write to a row that the array does not have yet. */
  growing(binding: Binding): void;
  report(error: unknown): void;
  /** Where a name with an index leads, if rows before it have been removed. */
  renumber(address: Address): Address;
}

/** A text field's place among those of its name. */
export interface Item {
  readonly index: number;
  /** Whether they make an array where there is no value yet. */
  readonly startsList: boolean;
}

/** No field reads like this. */
const NO_READING = Symbol('no reading');

/** Keeps one field, or one group of radios or checkboxes, in step with one place in the draft. */
export class Binding extends Link {
  fields: Fields;
  /** Whether the kit itself is changing the field, so that its events are no edits. */
  showing = false;
  /** Whether the field has not taken its value. Nothing that it holds is then stored. */
  isIgnored = false;
  /** Whether it has ever stood for a value, rather than for a key that has none. */
  hasHadValue = false;
  declare protected readonly owner: BindingOwner;
  protected control: Control;
  #item: Item | undefined;
  /** The value that was loaded and how it read back. Editing back to that reading restores it. */
  #loaded: { value: unknown; reading: unknown } | undefined;
  /** The value that the field now stands for. */
  #value: unknown;
  /** The last value that had a type to keep. */
  #like: unknown;
  /** How the field read when the user first acted, or when it was last stored. */
  #seen: { reading: unknown } | undefined;
  #offered: string[] | undefined;
  /** The value that the user's edit of another field has taken off the options. */
  #withdrawn: { value: unknown; offered: string[] } | undefined;

  constructor(name: string, fields: Fields, owner: BindingOwner, control = controlFor(fields)) {
    super(name, fields[0], owner);
    this.fields = fields;
    this.control = control;
  }

  /** What the field shows, be it the key's value or the HTML default. */
  get reading(): unknown {
    return this.control.read(this.#like);
  }

  /** The value that it stands for, which is that of the draft unless the page is hidden. */
  get value(): unknown {
    return this.#value;
  }

  /** What it showed when the kit last looked. */
  get lastReading(): unknown {
    return this.isEdited ? this.#value : this.#loaded?.reading;
  }

  /** Where its name leads if the numbers in it are taken as they are. */
  get literalAddress(): Address {
    const address = super.resolve();
    const item = this.#item;
    if (!item) return address;
    const value = address.place.read('glance');
    const isItem = Array.isArray(value) || (value == null && item.startsList);
    return isItem ? below(address, item.index) : address;
  }

  /** The choices as text, if it has options. */
  get offers(): string[] | undefined {
    return this.control.offers?.();
  }

  get isLoaded(): boolean {
    return this.#loaded !== undefined;
  }

  get isEdited(): boolean {
    return !equal(this.#value, this.#loaded?.value);
  }

  /** Whether it holds text that has no value, such as `1e` in a number field. */
  get unreadable(): boolean {
    return this.fields.some((field) => validityOf(field)?.badInput) || this.fault !== undefined;
  }

  get problem(): TraversalError | undefined {
    if (this.isIgnored) return undefined;
    const { element } = this;
    const fault = this.misfit ?? this.fault;
    return fault === undefined
      ? problemOf(this.fields)
      : new TraversalError(fault, { field: element });
  }

  /** Why the user could not have entered its value, which another page has. */
  get strictMisfit(): string | undefined {
    const { element: field, place, offers, value, reading } = this;
    return (
      offers &&
      misfitOf({ field, value, offers, reading, saved: savedAt(place), isTypedJson: true })
    );
  }

  /** Whether a change inside it, or with `isOwnValue` to its `value` attribute, concerns its options. */
  hasOptions(isOwnValue: boolean): boolean {
    if (tickOf(this.element)) return isOwnValue;
    // A custom select is known by its options, which it may not have had so far.
    if (!isOwnValue && !this.control.offers) this.control = controlFor(this.fields);
    return !isOwnValue && this.control.offers !== undefined;
  }

  /** Choices have come or gone, or the field is now known as another kind of control. */
  regroup(fields: Fields): void {
    this.fields = fields;
    this.control = controlFor(fields);
  }

  /** What the user has typed into a lone, empty field becomes the first item when a namesake joins it. */
  setItem(item: Item | undefined): void {
    const isJoined = item?.startsList && this.#item?.startsList === false && item.index === 0;
    if (isJoined && this.isEdited && this.#loaded?.value == null && !this.place.list) {
      this.place.write([this.#value]);
    }
    this.#item = item;
  }

  /** From now on, reading differently is an edit. */
  arm(): void {
    const { reading } = this;
    this.#seen = { reading };
    // A control that renders later could not yet read what it had been given.
    if (this.#loaded && !this.isEdited && equal(reading, this.#value))
      this.#loaded.reading = reading;
  }

  disarm(): void {
    this.#seen = undefined;
  }

  /** Stores what has changed without an event. Returns whether there was anything. */
  collect(): boolean {
    if (!this.#seen) return false;
    const { reading } = this;
    // Ticking a radio of the same name on another page unticks these.
    const isUnticked = reading === null && isRadio(this.element);
    return !isUnticked && !equal(reading, this.#seen.reading) && this.store();
  }

  /** Writes what the field holds to the draft. Returns whether that changed anything. */
  store(): boolean {
    if (!this.#loaded || this.showing || this.isIgnored) return false;
    if (this.isShelved && this.isOff) return false;
    this.unshelve();
    const { reading } = this;
    // A value that the field could not show is not one to go back to.
    if (this.isStandIn) this.#loaded.reading = NO_READING;
    const isChanged = this.#write(
      equal(reading, this.#loaded.reading) ? this.#loaded.value : reading,
    );
    if (this.#seen) this.#seen = { reading };
    if (isChanged) {
      this.#withdrawn = undefined;
      this.owner.stored(this);
    }
    this.noteValidity();
    return isChanged;
  }

  /** Makes what the field shows its value, as in a row that has just been added. */
  adopt(): void {
    this.#like ??= this.#likeOfOtherRow();
    const { reading } = this;
    this.#value = reading;
    this.#loaded = { value: reading, reading };
    this.answered = true;
    this.place.write(reading);
    this.noteValidity();
    this.owner.shown(this);
  }

  /** Makes the default that the field shows an answer. */
  accept(): void {
    this.#write(this.reading);
  }

  /** Shows the value again where the browser or a framework has put something else in the field. */
  repair(force = false): void {
    if (!this.#loaded || this.isShelved) return;
    if (!force && equal(this.reading, this.lastReading)) return;
    this.#put(this.#value);
    if (!this.isEdited) this.#loaded.reading = this.reading;
  }

  /** Gives the field its value once more. */
  showAgain(): void {
    this.#put(this.#value);
  }

  /**
   * The options have changed. Returns whether that was an edit, which needs `byUser`. `areReused` says
   * that some now stand for other values.
   */
  followOptions(byUser: boolean, areReused: boolean): boolean {
    const before = this.#offered ?? [];
    const offered = (this.#offered = this.control.offers?.() ?? []);
    const isGone = (item: unknown): boolean =>
      before.includes(textOf(item)) && !offered.includes(textOf(item));
    if (byUser && !this.isIgnored && [this.#value ?? []].flat().some(isGone))
      this.#withdrawn ??= { value: this.#value, offered: before };
    if (!this.#withdrawn) {
      // A script has added an option and chosen it, as a New… button does.
      const shown = textOf(this.reading);
      const isNew = !areReused && offered.includes(shown) && !before.includes(shown);
      const hasOld = before.includes(textOf(this.#value)) && !isGone(this.#value);
      if (isNew && hasOld && this.collect()) return true;
      this.repair(!equal(before, offered));
      return false;
    }
    const { value, offered: once } = this.#withdrawn;
    const isOffered = (item: unknown): boolean => offered.includes(textOf(item));
    const isKept = (item: unknown): boolean => isOffered(item) || !once.includes(textOf(item));
    if (Array.isArray(value)) return this.#choose(value.filter(isKept));
    if (isOffered(value)) return this.#choose(value);
    // A custom select may still report the value, though it has nothing to show for it.
    if (!isOffered(this.reading)) this.#put(null);
    return this.#choose(this.reading);
  }

  undo(): void {
    if (this.isInNewRow) this.place.write(undefined);
    else if (this.isEdited) this.place.write(this.#loaded?.value);
  }

  protected get fault(): string | undefined {
    return this.control.fault?.(this.#like);
  }

  /** Whether the field shows something in the place of a value that is of no use to it. */
  protected get isStandIn(): boolean {
    return this.misfit !== undefined;
  }

  /** Whether its value has come from elsewhere, and is not the saved one. */
  protected get hasForeignValue(): boolean {
    if (this.#value === undefined || this.isEdited) return false;
    return !equal(this.#value, savedAt(this.lastAddress.place));
  }

  /** Why such a value cannot be shown as it is. */
  protected get misfit(): string | undefined {
    if (!this.hasForeignValue) return this.#listMisfit;
    const { element: field, place, offers, value } = this;
    const facts = { field, value, offers, saved: savedAt(place) };
    const misfitWith = (reading: unknown): string | undefined =>
      misfitOf({ ...facts, reading, isTypedJson: isTypedJson(place, value) });
    // A control may render late, and a page may tidy a value that the field has taken.
    const misfit = misfitWith(this.#loaded?.reading) && misfitWith(this.reading);
    return this.#listMisfit ?? misfit;
  }

  protected override resolve(): Address {
    return this.isInRow ? this.literalAddress : this.owner.renumber(this.literalAddress);
  }

  protected show(force: boolean): void {
    const found = this.track(() => this.place.read());
    if (!force && this.#loaded && equal(found, this.#value)) return;
    const value = (this.#value = snapshot(found));
    this.hasHadValue ||= value !== undefined;
    this.#like = this.#likeFor(value) ?? this.#like ?? this.#likeOfOtherRow();
    this.#withdrawn = undefined;
    this.#offered = this.control.offers?.();
    this.answered = !this.element.matches(':disabled');
    this.wasInvalid = false;
    if (this.#loaded) this.isInNewRow = false;
    this.#loaded = { value, reading: this.#put(value) };
  }

  /** Tells the page of a value that the kit has put in the field. */
  protected announce(): void {
    // A multiple select would take the joined text for a single choice.
    if (
      Array.isArray(this.#value) &&
      isReacts(this.element) &&
      isCarrier(this.element) &&
      !this.offers
    )
      return;
    echo(this.fields);
  }

  /** Has it watched whether the field takes what it has been given. */
  protected given(before: unknown, reading: unknown): void {
    this.owner.given(this, before, reading);
  }

  /** A text field shows an item of any array, also of one that was typed over a single value. */
  get #listMisfit(): string | undefined {
    if (!this.#item || !isIndex(this.lastAddress.path.at(-1))) return undefined;
    const { place } = super.resolve();
    if (!Array.isArray(place.read('glance'))) return undefined;
    const saved = savedAt(place);
    if (saved == null || Array.isArray(saved) || !isTypedJson(place, place.read()))
      return undefined;
    return fieldMessages.expectedType([kindOf(saved)], '');
  }

  /** What the user has typed as JSON does not change the type that the field keeps. */
  #likeFor(value: unknown): unknown {
    const { place } = this.lastAddress;
    if (!isTypedJson(place, value)) return value;
    const saved = savedAt(place);
    return saved == null || kindOf(saved) === kindOf(value) ? value : snapshot(saved);
  }

  /** Returns how the field read at once, before the page could react. */
  #put(value: unknown): unknown {
    const before = this.reading;
    this.showing = true;
    try {
      this.control.show(value);
      const { reading } = this;
      this.given(before, reading);
      if (!equal(before, reading)) this.announce();
      return reading;
    } finally {
      this.showing = false;
      this.disarm();
      this.owner.shown(this);
    }
  }

  #choose(value: unknown): boolean {
    this.#like = value ?? this.#like;
    // The browser has chosen it silently.
    if (equal(this.reading, value) && !equal(value, this.#value)) this.announce();
    this.#put(value);
    this.owner.stored(this);
    return this.#write(value);
  }

  #write(value: unknown): boolean {
    if (equal(value, this.#value)) return false;
    this.#value = value;
    this.answered = this.hasHadValue = true;
    const { place } = this;
    if (place.list && !place.exists) this.owner.growing(this);
    place.write(value);
    return true;
  }

  /** A new row takes its types from the first, as it is now or as it was stored. */
  #likeOfOtherRow(): unknown {
    const { entry, path } = this.place;
    if (!path.some(isIndex)) return undefined;
    const first = path.map((step) => (isIndex(step) ? 0 : step));
    const sibling = path.with(path.findLastIndex(isIndex), 0);
    return snapshot(entry.read(sibling, 'whole') ?? entry.readCommitted(first, 'whole'));
  }
}
