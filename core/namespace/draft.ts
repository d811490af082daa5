/**
 * A draft is a transaction over any number of namespaces. It stores edits, not copies of the data:
 * a value is always the committed one with the edits replayed on top, so what the host changes
 * meanwhile shows through. Each edit names its author, which is how a page is marked or reverted.
 *
 * Pages get copies of objects. Those are compared with their originals before every read, and the
 * differences become edits. Proxies would notice sooner, but `structuredClone` refuses them.
 */
import { DraftEntry, replay, type AuthorFilters } from './draft-entry.js';
import type { Namespace, NamespaceKey } from './namespace.js';
import { batch, Signal } from './signal.js';
import { copy, diff, equal, toValues, type Values } from './values.js';

/** The edits as they stood when Apply began. */
export interface Commit {
  /** The new value of each changed key; `undefined` for a removed one. */
  readonly changes: Values;
  /** Writes all of them or, if a write throws, none. Edits made since stay in the draft. */
  write(): void;
}

export class Draft {
  /** Fires when the edits change. */
  readonly signal = new Signal();
  readonly filters: AuthorFilters = new Set();
  readonly #entries = new Map<Namespace, Map<NamespaceKey, DraftEntry>>();

  get dirty(): boolean {
    return this.entries().some((entry) => entry.changed);
  }

  /** The ids of the authors who have edited a key that is changed. */
  get editors(): string[] {
    return this.entries().flatMap((entry) =>
      entry.changed ? entry.live.map((edit) => edit.author) : [],
    );
  }

  /** The up-to-date entry for one key. */
  entry(base: Namespace, key: NamespaceKey): DraftEntry {
    const entries = this.#entries.get(base) ?? new Map<NamespaceKey, DraftEntry>();
    const entry = entries.get(key) ?? new DraftEntry(base, key, this.filters);
    this.#entries.set(base, entries.set(key, entry));
    if (entry.settle()) this.signal.emit();
    return entry;
  }

  /** The keys of `base` that the draft has touched. */
  keysIn(base: Namespace): NamespaceKey[] {
    return [...(this.#entries.get(base)?.keys() ?? [])];
  }

  /** Forgets the edits of an author and of those nested in it. By default, all. */
  revert(authorId = ''): void {
    for (const entry of this.#all()) entry.revert(authorId);
    this.signal.emit();
  }

  /** Forgets the edits to namespaces that are no longer the ones being edited. */
  release(bases: readonly Namespace[]): void {
    for (const base of bases) this.#entries.delete(base);
    this.signal.emit();
  }

  prepare(): Commit {
    const plan = this.entries()
      .filter((entry) => entry.edits.length > 0)
      .map((entry) => ({ entry, edits: entry.live }));
    const changed = plan.map(({ entry }) => entry).filter((entry) => entry.changed);
    return {
      changes: toValues(changed.map((entry) => [entry.key, copy(entry.value)])),
      write: () => {
        batch(() => {
          this.entries();
          const steps = plan.map(({ entry, edits }) => {
            const { committed, value: shown } = entry;
            return { entry, edits, committed, shown, value: edits.reduce(replay, committed) };
          });
          writeAll(steps.filter((step) => !equal(step.value, step.committed)));
          for (const { entry, edits, shown } of steps) {
            entry.edits = entry.edits.filter((edit) => !edits.includes(edit));
            // A value that was edited back during the save has no edit of its own yet.
            entry.record(edits[0]?.author ?? '', diff(entry.value, shown, []));
          }
          this.signal.emit();
        });
      },
    };
  }

  #all(): DraftEntry[] {
    return [...this.#entries.values()].flatMap((entries) => [...entries.values()]);
  }

  /** All entries, with what pages have changed in place turned into edits. */
  entries(): DraftEntry[] {
    const entries = this.#all();
    if (entries.filter((entry) => entry.settle()).length > 0) this.signal.emit();
    return entries;
  }
}

function writeAll(steps: { entry: DraftEntry; committed: unknown; value: unknown }[]): void {
  const done: typeof steps = [];
  const write = ({ base, key }: DraftEntry, value: unknown): void => {
    if (value === undefined) base.remove(key);
    else base.put([key], value);
  };
  try {
    for (const step of steps) {
      write(step.entry, step.value);
      done.unshift(step);
    }
  } catch (error) {
    for (const step of done) write(step.entry, step.committed);
    throw error;
  }
}
