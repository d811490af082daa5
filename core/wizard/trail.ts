/**
 * The path that a wizard has taken, and with it which answers count. Each visit to a step is an
 * author in the draft. Going back does not remove its answers but sets them aside, so they never
 * reach the result or another branch, and return when the same visit is made again.
 */
import type { AuthorName } from '../namespace/author-id.js';
import type { Author } from '../namespace/author.js';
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
  #visits: Visit[] = [];
  /** The same visits, by step and round. */
  #rounds = new Map<AuthorName, Visit[]>();
  readonly #author: () => Author;
  readonly #isAside: () => boolean;

  /** `author` gives that of the wizard. While `isAside`, none of its answers count. */
  constructor(author: () => Author, isAside = (): boolean => false) {
    this.#isAside = isAside;
    this.#author = author;
  }

  get visits(): readonly Visit[] {
    return this.#visits;
  }

  /** The visits that the user has seen. */
  get shown(): Visit[] {
    return this.#visits.filter((visit) => !visit.skipped);
  }

  /** Makes the trail decide which answers count. Call it whenever the wizard's author may be another. */
  govern(): void {
    const { draft, id } = this.#author();
    draft.branch();
    id.isOnPath = this.#isOnPath;
  }

  /** The round of the latest visit to `step`, or of the first if there is none yet. */
  roundOf(step: string): number {
    return this.#rounds.get(step)?.at(-1)?.round ?? 0;
  }

  /**
   * Calls `read` with the answers as they would be after `visits`. It must not write, but may
   * `walk` on to further steps.
   */
  suppose<T>(visits: readonly Visit[], read: (walk: (step: string) => void) => T): T {
    const actual = this.#visits;
    this.#author().draft.settle();
    this.#set(visits);
    try {
      return read((step) => this.#append(this.#upcoming(step)));
    } finally {
      this.#set(actual);
    }
  }

  push(step: string): void {
    const { draft } = this.#author();
    const visit = this.#upcoming(step);
    draft.settle();
    if (visit.round > 0) this.#renew(visit);
    this.#append(visit);
    draft.signal.emit();
  }

  /** Keeps the first `count` visits. */
  cut(count: number): void {
    const { draft } = this.#author();
    draft.settle();
    this.#set(this.#visits.slice(0, count));
    draft.signal.emit();
  }

  /** Takes the path of a snapshot. */
  restore(path: readonly { step: string; skipped?: boolean }[]): void {
    this.#set([]);
    for (const { step, skipped } of path) this.#append({ ...this.#upcoming(step), skipped });
    this.#author().draft.signal.emit();
  }

  readonly #isOnPath = (step: AuthorName, round: number): boolean => {
    const visit = this.#rounds.get(step)?.[round];
    return visit !== undefined && !visit.skipped && !this.#isAside();
  };

  #upcoming(step: string): Visit {
    return { step, round: this.#rounds.get(step)?.length ?? 0 };
  }

  #append(visit: Visit): void {
    this.#visits.push(visit);
    this.#rounds.set(visit.step, [...(this.#rounds.get(visit.step) ?? []), visit]);
  }

  #set(visits: readonly Visit[]): void {
    this.#visits = [];
    this.#rounds = new Map();
    for (const visit of visits) this.#append(visit);
  }

  /** The latest answer to a key wins, except that a later round of a loop keeps its own. */
  #renew({ step, round }: Visit): void {
    const { draft, id } = this.#author();
    for (const [edit, entry] of [...draft.editsOf(id.child(step, round))]) {
      const [latest] = entry.live.at(-1)?.author.below(id) ?? [];
      if (latest?.name !== step) continue;
      entry.drop(edit);
      entry.add(edit);
    }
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
