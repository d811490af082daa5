import type { Place } from '../../../core/namespace/place.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import type { Setting } from '../../../core/schema/setting.js';
import { isTraversalError, type TraversalError } from '../../../core/traversal/traversal-error.js';
import type { PagePart } from './parts/page-part.js';

/** The control of a section that an error is about. It need not be drawn. */
export interface SectionField {
  /** The section's own. */
  readonly element: HTMLElement;
  /** Shows the error's message by the control, until the returned function is called. */
  mark(): Unsubscribe;
  /** Scrolls to the control, and focuses it. */
  focus(): void;
}

/** How a wizard's summary words the value at one place. */
export interface Wording {
  readonly label: string;
  /** The labels of the values that it offers. */
  readonly choices: [unknown, string][];
  /** Whether the value must be neither shown nor stored. */
  readonly isSecret: boolean;
  /** Where it stands in its section. */
  readonly position: number;
}

/** A part of a page that binds its own controls to places in the draft, as `<schema-fields>` does. */
export interface PageSection extends PagePart {
  readonly places: readonly Place[];
  /** Its settings, each with its place. */
  readonly placed: readonly { readonly setting: Setting; readonly place: Place }[];
  /** Scrolls to the control for one of its `places`, and focuses it. Resolves to whether it did. */
  revealPlace(place: Place): Promise<boolean>;
  /** Whether Reset must leave a place alone. */
  isFixed(place: Place): boolean;
  /** For an answer, by its key and the properties below that. */
  wordingOf?(key: readonly string[]): Wording | undefined;
  /** The control that `error` names, if it is one of its own. */
  fieldFor?(error: TraversalError): SectionField | undefined;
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

  /** Whether none has a problem, or text that is no value. */
  get areCalm(): boolean {
    return !this.all.some(({ hasUnstored, hasProblem }) => hasUnstored === true || hasProblem);
  }

  add(section: PageSection): Unsubscribe {
    this.#all.add(section);
    return () => void this.#all.delete(section);
  }

  fieldFor(error: Error): SectionField | undefined {
    if (!isTraversalError(error)) return undefined;
    return this.all.flatMap((section) => section.fieldFor?.(error) ?? [])[0];
  }

  load(force: boolean): void {
    for (const section of this.#all) section.load?.(force);
  }
}
