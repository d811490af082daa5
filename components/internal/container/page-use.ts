import type { AuthorId } from '../../../core/namespace/author-id.js';
import { RefusedInput } from './refused-input.js';

/** What the user has done on a page, beyond what the draft knows. */
export class PageUse {
  /** Whether the user has clicked or typed since the page was entered. */
  used = false;
  /** Whether the user has changed a control that the page stores only on exit. */
  unstored = false;
  /** The controls that have changed since the page was entered. */
  #touched = new Set<unknown>();
  /** By the visit, as a wizard may come to one page in several. */
  readonly #refused = new Map<AuthorId, RefusedInput>();

  acted(isUnstored = false): void {
    this.used = true;
    this.unstored ||= isUnstored;
  }

  readonly onInput = (event: Event): void => {
    for (const target of event.composedPath()) this.#touched.add(target);
  };

  entered(): void {
    this.used = false;
    this.#touched.clear();
  }

  left(): void {
    this.unstored = false;
  }

  /** Going back is never refused, so what the page would not store is kept for the user's return. */
  keep(page: HTMLElement, visit: AuthorId): void {
    this.#refused.set(visit, new RefusedInput(page, this.#touched));
  }

  hasKept(visit: AuthorId): boolean {
    return this.#refused.has(visit);
  }

  restore(visit: AuthorId): void {
    const fields = this.#refused.get(visit)?.restore() ?? [];
    this.#refused.delete(visit);
    this.#touched = new Set(fields);
    if (fields.length > 0) this.acted(true);
  }

  forget(): void {
    this.#refused.clear();
  }
}
