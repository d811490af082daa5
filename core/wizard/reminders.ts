import { nameOf, type VisitId } from './snapshot.js';

/** The visits that lack answers since a snapshot was restored, until the user has moved on from them. */
export class Reminders {
  readonly #open = new Map<string, { visit: VisitId; isHeard: boolean }>();

  get visits(): VisitId[] {
    return [...this.#open.values()].map(({ visit }) => visit);
  }

  set visits(visits: readonly VisitId[]) {
    this.#open.clear();
    for (const visit of visits) this.#open.set(nameOf(visit), { visit, isHeard: false });
  }

  has(visit: VisitId | undefined): boolean {
    return visit !== undefined && this.#open.has(nameOf(visit));
  }

  /** The user has typed on the step, or been stopped there. Returns whether that is the first time. */
  hear(visit: VisitId | undefined): boolean {
    const reminder = visit && this.#open.get(nameOf(visit));
    if (!reminder || reminder.isHeard) return false;
    reminder.isHeard = true;
    return true;
  }

  close(visit: VisitId): void {
    this.#open.delete(nameOf(visit));
  }
}
