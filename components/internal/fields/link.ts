import type { Address } from '../../../core/fields/names.js';
import type { Place } from '../../../core/namespace/place.js';
import { Watcher } from '../../../core/namespace/watcher.js';
import type { TraversalError } from '../../../core/traversal/traversal-error.js';
import { addressOf, isInRow, type PageScopes } from './addresses.js';
import type { Field, Fields } from './field.js';
import { isInPlay, isOff } from './play.js';

export interface LinkOwner extends PageScopes {
  /** An edit has changed something that the link has read. */
  outdated(link: Link): void;
}

/** What ties some elements of a page to one place in the draft: a field's binding, or a list's. */
export abstract class Link {
  readonly name: string;
  /** Whether it stands in a row of a `<field-list>`. */
  readonly isInRow: boolean;
  /** Whether the value is the user's answer, rather than one that the page's code has put. */
  answered = false;
  /** What `problem` last said while the fields were enabled. A disabled field has no validity. */
  wasInvalid = false;
  /** Whether it is in a row that the user has added to a `<field-list>`, and has yet to pass a check. */
  isInNewRow = false;
  abstract readonly fields: Fields;
  protected readonly owner: LinkOwner;
  readonly #watcher = new Watcher(() => this.owner.outdated(this));
  #address: Address | undefined;
  /** An answer that was taken out of the draft when its field was disabled. */
  #shelved: { value: unknown } | undefined;

  constructor(name: string, element: Element, owner: LinkOwner) {
    this.isInRow = isInRow(element);
    this.name = name;
    this.owner = owner;
  }

  get element(): Field {
    return this.fields[0];
  }

  /** For a field that has been removed, where it last led. */
  get address(): Address {
    if (!this.#address || this.element.isConnected) this.#address = this.resolve();
    return this.#address;
  }

  /** The address as it was last used, whatever has happened to the data or the rows since. */
  get lastAddress(): Address {
    return this.#address ?? this.address;
  }

  get place(): Place {
    return this.address.place;
  }

  get isOff(): boolean {
    return this.fields.every(isOff);
  }

  get isInPlay(): boolean {
    return this.fields.some(isInPlay);
  }

  get isShelved(): boolean {
    return this.#shelved !== undefined;
  }

  /** What is wrong with it, in play or not. */
  abstract get problem(): TraversalError | undefined;

  /** Shows the value if it has changed. `force` shows it whatever the page holds. */
  load(force = false): void {
    if (force) this.#shelved = undefined;
    if (!this.#shelved) this.show(force);
  }

  noteValidity(): void {
    if (!this.isOff) this.wasInvalid = this.problem !== undefined;
  }

  /** Goes on showing `value`, which the caller takes out of the draft. */
  shelve(value: unknown): void {
    this.#shelved = { value };
  }

  unshelve(): void {
    const shelved = this.#shelved;
    this.#shelved = undefined;
    if (shelved) this.place.write(shelved.value);
  }

  /** Takes back this link's part of an edit to an array. */
  abstract undo(): void;

  /** Stops hearing of edits, until it is next loaded. */
  stop(): void {
    this.#watcher.stop();
  }

  protected abstract show(force: boolean): void;

  protected resolve(): Address {
    return addressOf(this.owner, this.element, this.name);
  }

  /** Calls `read`, and hears from now on of the edits to what it looked at. */
  protected track<T>(read: () => T): T {
    return this.owner.author().draft.track(this.#watcher, read);
  }
}
