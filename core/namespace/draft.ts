/**
 * A draft is a transaction over any number of namespaces. It stores edits, not copies of the data:
 * a value is always the committed one with the edits replayed on top, so what the host changes
 * meanwhile shows through. Each edit names its author, which is how a page is marked or reverted.
 *
 * The code of pages gets copies of objects. `settle` compares those with their originals, and the
 * differences become edits. Proxies would notice sooner, but `structuredClone` refuses them.
 */
import { AuthorId } from './author-id.js';
import { DraftEntry } from './draft-entry.js';
import { recheckMerges, replay, type Edit } from './edit-list.js';
import { asAnswered } from './host-answer.js';
import { Ledger } from './ledger.js';
import { isSameInside, shallowCopy } from './lineage.js';
import type { Namespace, NamespaceKey } from './namespace.js';
import { batch, type Signal } from './signal.js';
import { copy, equal, toValues, valueAt, type Values } from './values.js';
import type { Watcher } from './watcher.js';

interface PlannedWrite {
  readonly entry: DraftEntry;
  readonly edits: readonly Edit[];
  /** For each edit, what was committed at its path when the save began. */
  readonly bases: readonly unknown[];
}

/** The edits as they stood when Apply began. */
export interface Commit {
  /** The new value of each changed key; `undefined` for a removed one. */
  readonly changes: Values;
  /** Writes all of them or, if a write throws, none. Edits made since, or to `spared`, stay in the draft. */
  write(spared?: readonly Namespace[]): void;
}

/** A namespace that is made up of others. Its entries read and edit theirs. */
export interface Composite {
  readonly parts: readonly Namespace[];
  entryFor(key: NamespaceKey, draft: Draft, ledger: Ledger<DraftEntry>): DraftEntry;
}

function isComposite(base: Namespace): base is Namespace & Composite {
  return 'entryFor' in base;
}

export class Draft {
  /** The author that all others are nested in. */
  readonly root = new AuthorId();
  readonly #ledger = new Ledger<DraftEntry>();
  readonly #entries = new Map<Namespace, Map<NamespaceKey, DraftEntry>>();
  /** A save that holds such an edit still writes it, and its absence is not the user's change of mind. */
  readonly #discarded = new WeakSet<Edit>();

  /** Fires when the edits change. */
  get signal(): Signal {
    return this.#ledger.signal;
  }

  get dirty(): boolean {
    this.settle();
    return this.isEditedBy(this.root);
  }

  get isSaving(): boolean {
    return this.#ledger.saves.size > 0;
  }

  /** Whether a signal with this cause was only for edits that their watchers have heard of. */
  isOwn(cause: object | undefined): boolean {
    return cause === this.#ledger;
  }

  /** From now on, edits may be set aside. A wizard calls it. */
  branch(): void {
    this.#ledger.branching = true;
  }

  /** Whether the author, or one nested in it, has edited a key that is changed. */
  isEditedBy(author: AuthorId): boolean {
    const unchanged = new Set<DraftEntry>();
    for (const [edit, entry] of this.editsOf(author)) {
      if (!edit.author.counts || unchanged.has(entry) || edit.author.isTentative) continue;
      if (entry.changed) return true;
      unchanged.add(entry);
    }
    return false;
  }

  /** The edits of an author and of those nested in it, set aside or not, oldest first. */
  editsOf(author: AuthorId): ReadonlyMap<Edit, DraftEntry> {
    return this.#ledger.editsOf(author);
  }

  entry(base: Namespace, key: NamespaceKey): DraftEntry {
    const known = this.#entries.get(base)?.get(key);
    if (known) return known;
    const entry = isComposite(base)
      ? base.entryFor(key, this, this.#ledger)
      : new DraftEntry(base, key, this.#ledger);
    const entries = this.#entries.get(base) ?? new Map<NamespaceKey, DraftEntry>();
    this.#entries.set(base, entries.set(key, entry));
    return entry;
  }

  /** The keys of `base` that the draft has touched. */
  keysIn(base: Namespace): NamespaceKey[] {
    if (isComposite(base)) return base.parts.flatMap((part) => this.keysIn(part));
    return [...(this.#entries.get(base)?.keys() ?? [])];
  }

  /** Calls `read`, and has `watcher` told when an edit changes anything that it looked at. */
  track<T>(watcher: Watcher, read: () => T): T {
    const outer = this.#ledger.tracking;
    watcher.stop();
    this.#ledger.tracking = watcher;
    try {
      return read();
    } finally {
      this.#ledger.tracking = outer;
    }
  }

  /** Turns what pages have changed in place into edits. */
  settle(): void {
    recheckMerges();
    batch(() => {
      for (const entry of this.#ledger.lenders) entry.settle();
    });
  }

  /** Forgets the edits and loans of an author and of those nested in it, by default all, except those to `spared`. */
  revert(author = this.root, spared: readonly Namespace[] = []): void {
    for (const [edit, entry] of [...this.editsOf(author)])
      if (!spared.includes(entry.base)) entry.drop(edit);
    for (const entry of [...this.#ledger.lenders]) entry.dropLoans(author);
    this.signal.emit();
  }

  /** Forgets all about namespaces that are no longer the ones being edited. */
  release(bases: readonly Namespace[]): void {
    for (const base of bases) this.#entries.delete(base);
    this.discard(bases);
  }

  /** Forgets the edits to some namespaces. */
  discard(bases: readonly Namespace[]): void {
    for (const [edit, entry] of [...this.editsOf(this.root)]) {
      if (!bases.includes(entry.base)) continue;
      entry.drop(edit);
      this.#discarded.add(edit);
    }
    for (const entry of [...this.#ledger.lenders]) {
      if (bases.includes(entry.base)) entry.dropLoans(this.root);
    }
    this.signal.emit();
  }

  /**
   * Runs `save`. The edits that are being saved stay as they are, and later ones are made over them. So the
   * later ones mean the same whether or not the host puts the saved values in its data meanwhile.
   */
  async whileSaving<T>(save: () => Promise<T>): Promise<T> {
    const limit = this.#ledger.nextOrder();
    this.#ledger.saves.add(limit);
    try {
      return await save();
    } finally {
      this.#ledger.saves.delete(limit);
    }
  }

  prepare(): Commit {
    this.settle();
    const edited = [...new Set(this.editsOf(this.root).values())];
    const plan = edited.map((entry): PlannedWrite => {
      const edits = entry.live;
      const bases = edits.map(({ path }) => shallowCopy(entry.readCommitted(path, 'whole')));
      return { entry, edits, bases };
    });
    const changed = edited.filter((entry) => entry.changed);
    return {
      changes: toValues(changed.map((entry) => [entry.key, copy(entry.value)])),
      write: (spared = []) =>
        batch(() => this.#write(plan.filter(({ entry }) => !spared.includes(entry.base)))),
    };
  }

  #write(plan: PlannedWrite[]): void {
    this.settle();
    const steps = plan.map(({ entry, edits, bases }) => {
      const { committed } = entry;
      const answered = edits.map((edit, at) => {
        const value = asAnswered(bases[at], edit.value, valueAt(committed, edit.path));
        return value === edit.value ? edit : { ...edit, value };
      });
      const isUsers = (edit: Edit, at: number): boolean =>
        edit === answered[at] && !this.#discarded.has(edit);
      // A value that was edited back during the save has no edit of its own yet.
      const isEditedSince = !isSameInside(entry.live, edits) && edits.every(isUsers);
      const later = isEditedSince ? { value: entry.value } : undefined;
      return { entry, edits, committed, later, value: replay(committed, answered) };
    });
    writeAll(steps.filter((step) => !equal(step.value, step.committed)));
    for (const { entry, edits, later } of steps) {
      for (const edit of edits) entry.drop(edit);
      if (later) entry.write(edits[0]?.author ?? this.root, [], later.value);
    }
    this.signal.emit();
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
      done.push(step);
    }
  } catch (error) {
    for (const step of done.reverse()) write(step.entry, step.committed);
    throw error;
  }
}
