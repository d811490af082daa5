import { arranged, descend, sourcesOf, type Holder } from '../../../core/namespace/lineage.js';
import type { Sources } from '../../../core/namespace/trace-rows.js';
import { batch } from '../../../core/namespace/signal.js';
import { equal } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { Link, type LinkOwner } from './link.js';
import type { ListElement, ListSource } from './list-view.js';

export interface ListOwner extends LinkOwner {
  /** The user has added, removed or moved a row. */
  rearranged(added: Element | undefined): void;
}

/** Gives a `<field-list>` as many rows as its array has items. The fields in them bind by themselves. */
export class ListBinding extends Link implements ListSource {
  readonly fields: readonly [ListElement];
  declare protected readonly owner: ListOwner;
  /** What the place held before the user first changed the rows. */
  #original: { value: unknown } | undefined;
  /** The list that the rows last stood for. */
  #shown: Holder | undefined;

  constructor(element: ListElement, owner: ListOwner) {
    super(element.name, element, owner);
    this.fields = [element];
    element.pwList.source = this;
  }

  get problem(): TraversalError | undefined {
    const [field] = this.fields;
    const value = this.place.read('glance') ?? [];
    const fault = Array.isArray(value) ? field.pwList.faultOf(value.length) : undefined;
    return fault === undefined ? undefined : new TraversalError(fault, { field });
  }

  change(edit: (rows: Sources) => Sources, arrange: () => Element | undefined): void {
    batch(() => {
      this.unshelve();
      const before = this.place.read();
      const { value } = (this.#original ??= { value: descend(before, undefined) });
      const old: unknown[] = Array.isArray(before) ? before : [];
      const items = arranged(old, edit([...old.keys()]));
      this.#shown = items;
      // A row that is added and removed again leaves no empty array behind.
      this.place.rearrange(value == null && equal(items, []) ? value : items);
      this.answered = true;
      this.owner.rearranged(arrange());
    });
    this.noteValidity();
  }

  undo(): void {
    if (this.#original) this.place.write(this.#original.value);
  }

  protected show(force: boolean): void {
    const [element] = this.fields;
    const value = this.track(() => this.place.read('glance')) ?? [];
    if (force) this.#original = undefined;
    this.answered ||= !this.isOff;
    const list: unknown[] | undefined = Array.isArray(value) ? value : undefined;
    const shown = this.#shown;
    this.#shown = list;
    element.pwList.show(list?.length, (index) =>
      shown && list && shown !== list ? sourcesOf(shown, list)[index] : undefined,
    );
  }
}
