import type { Place } from '../../../core/namespace/place.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';

/** A part of a page that binds its own controls to places in the draft, as `<schema-fields>` does. */
export interface PageSection {
  /** What is wrong with the user's edits. A problem stops the user from leaving the page. */
  readonly problems: readonly Error[];
  /** Whether the user has typed something that has no value, and so is not in the draft. */
  readonly hasUnstored: boolean;
  /** The place of each of its values, drawn or not. */
  readonly places: readonly Place[];
  /** Shows the data afresh. `force` also wipes out what has only been typed. */
  load(force: boolean): void;
  /** Scrolls to the control for one of its `places`, and focuses it. Resolves to whether it did. */
  reveal(place: Place): Promise<boolean>;
}

/** The sections of one page. */
export class PageSections {
  /** A section calls it when its `problems` or `hasUnstored` may have changed. */
  readonly changed: () => void;
  readonly #all = new Set<PageSection>();

  constructor(changed: () => void) {
    this.changed = changed;
  }

  get all(): PageSection[] {
    return [...this.#all];
  }

  get problems(): Error[] {
    return this.all.flatMap(({ problems }) => problems);
  }

  get hasUnstored(): boolean {
    return this.all.some(({ hasUnstored }) => hasUnstored);
  }

  add(section: PageSection): Unsubscribe {
    this.#all.add(section);
    return () => void this.#all.delete(section);
  }

  load(force: boolean): void {
    for (const section of this.#all) section.load(force);
  }
}
