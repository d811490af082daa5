/**
 * The path that a wizard has taken, and with it which answers count. Each visit to a step is an
 * author in the draft. Going back does not remove its answers but sets them aside, so they never
 * reach the result or another branch, and return when the same visit is made again.
 */
import { idPart, type Author } from '../namespace/author.js';
import { exitsOf, stepOf, type FSM } from './fsm.js';

export interface Visit {
  readonly step: string;
  /** How often the step is on the path before this visit, which tells the rounds of a loop apart. */
  readonly round: number;
  skipped?: boolean;
  /** Whether it has been validated and left by Next. A restored one has not. */
  passed?: boolean;
}

export class Trail {
  visits: Visit[] = [];
  readonly #author: () => Author;

  /** `author` gives that of the wizard. */
  constructor(author: () => Author) {
    this.#author = author;
  }

  /** The visits that the user has seen. */
  get shown(): Visit[] {
    return this.visits.filter((visit) => !visit.skipped);
  }

  /** Whether an author's edits count. Those made outside the wizard's steps always do. */
  readonly counts = (author: string): boolean => {
    const { id } = this.#author();
    return (
      !author.startsWith(`${id}[`) ||
      this.shown.some((visit) => author.startsWith(this.idOf(visit)))
    );
  };

  idOf({ step, round }: Visit): string {
    return this.#author().id + idPart([step, round]);
  }

  /** The visit that going to `step` from here would be. */
  upcoming(step: string): Visit {
    return { step, round: this.visits.filter((visit) => visit.step === step).length };
  }

  /** Calls `read` with the answers as they would be on another trail. It must not write. */
  suppose<T>(visits: readonly Visit[], read: () => T): T {
    const actual = this.visits;
    this.#author().draft.entries();
    this.visits = [...visits];
    try {
      return read();
    } finally {
      this.visits = actual;
    }
  }

  push(step: string): void {
    const visit = this.upcoming(step);
    const { draft } = this.#author();
    const id = this.idOf(visit);
    const sameStep = id.replace(/\d+\],$/, '');
    for (const entry of draft.entries()) {
      // The latest answer to a key wins, except that a later round of a loop keeps its own.
      if (!entry.live.at(-1)?.author.startsWith(sameStep)) continue;
      entry.edits.sort((a, b) => +a.author.startsWith(id) - +b.author.startsWith(id));
    }
    this.visits.push(visit);
    draft.signal.emit();
  }

  /** Keeps the first `count` visits. */
  cut(count: number): void {
    this.#author().draft.entries();
    this.visits = this.visits.slice(0, count);
    this.#author().draft.signal.emit();
  }
}

/** How many of `visits`, from the start, are a path through `machine`. */
export function validLength(machine: FSM, visits: readonly { step?: unknown }[]): number {
  let allowed: unknown[] = [machine.steps[0]?.name];
  let length = 0;
  for (const { step } of visits) {
    const state = stepOf(machine, step);
    if (!state || !allowed.includes(step)) break;
    allowed = exitsOf(state);
    length++;
  }
  return length;
}
