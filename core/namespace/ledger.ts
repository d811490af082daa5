import type { AuthorId } from './author-id.js';
import type { Edit } from './edit-list.js';
import { Signal } from './signal.js';
import type { Watcher } from './watcher.js';

/** What the entries of one draft share, so that no question about the draft has to visit them all. */
export class Ledger<Entry> {
  /** Fires with the ledger as its cause when the watchers of the changed paths have been told. */
  readonly signal = new Signal();
  /** The entries that have objects on loan. */
  readonly lenders = new Set<Entry>();
  /** Whether a wizard may set edits aside, which uncovers those that they had replaced. */
  branching = false;
  /** For each save that is under way, the order before which the edits are a part of it. */
  readonly saves = new Set<number>();
  /** The watcher whose reads are being noted. */
  tracking: Watcher | undefined;
  readonly #edits = new Map<AuthorId, Map<Edit, Entry>>();
  #order = 0;

  nextOrder(): number {
    return this.#order++;
  }

  isBeingSaved({ order }: Edit): boolean {
    return order < Math.max(...this.saves);
  }

  /** The edits of an author and of those nested in it, oldest first, each with its entry. */
  editsOf(author: AuthorId): ReadonlyMap<Edit, Entry> {
    return this.#edits.get(author) ?? new Map();
  }

  add(edit: Edit, entry: Entry): void {
    for (let id: AuthorId | undefined = edit.author; id; id = id.parent) {
      const edits = this.#edits.get(id) ?? new Map<Edit, Entry>();
      this.#edits.set(id, edits.set(edit, entry));
    }
  }

  delete(edit: Edit): void {
    for (let id: AuthorId | undefined = edit.author; id; id = id.parent) {
      this.#edits.get(id)?.delete(edit);
    }
  }
}
