import type { AuthorId } from './author-id.js';
import { byOrder, EditList, type Depth, type Edit } from './edit-list.js';
import type { Ledger } from './ledger.js';
import {
  descend,
  inherit,
  isHolder,
  isKin,
  isReordered,
  isSameKind,
  moved,
  patchEntries,
  shallowCopy,
  type Step,
} from './lineage.js';
import { Loans } from './loans.js';
import type { Namespace, NamespaceKey } from './namespace.js';
import { batch, notify } from './signal.js';
import {
  diff,
  equal,
  isIndex,
  isPlainObject,
  listPathOf,
  valueAt,
  type Change,
  type Path,
} from './values.js';
import { PathWatchers } from './watcher.js';

/** A view of another draft, such as that of the page which has opened a dialog. It reads by path. */
export interface OuterDraft {
  readPath(key: NamespaceKey, path: Path, depth: Depth): unknown;
}

function isOuterDraft(base: Namespace): base is Namespace & OuterDraft {
  return 'readPath' in base;
}

/** Whether the author is a wizard's step. Its edits may be set aside, and a snapshot stores them by key. */
const isStep = ({ round, parent }: AuthorId): boolean =>
  round !== undefined || (parent !== undefined && isStep(parent));

/** What `value` merges as having been made from. It is a copy, since the host may change `under` in place. */
function baseOf(value: unknown, under: unknown): unknown {
  const base = under ?? (Array.isArray(value) ? [] : {});
  if (!isSameKind(value, base)) return undefined;
  return inherit(shallowCopy(base), base);
}

/** One key of one namespace in a draft: its edits, its copies on loan, and who watches it. */
export class DraftEntry {
  readonly base: Namespace;
  readonly key: NamespaceKey;
  readonly #ledger: Ledger<DraftEntry>;
  readonly #edits: EditList;
  readonly #loans = new Loans();
  readonly #watchers = new PathWatchers();

  constructor(base: Namespace, key: NamespaceKey, ledger: Ledger<DraftEntry>) {
    this.base = base;
    this.key = key;
    this.#ledger = ledger;
    this.#edits = new EditList((path, depth) => this.readCommitted(path, depth));
  }

  /** Nothing of it is cached, so what the host changes inside an object shows on the next read. */
  readCommitted(path: Path, depth: Depth): unknown {
    const { base, key } = this;
    return isOuterDraft(base) ? base.readPath(key, path, depth) : valueAt(base.get(key), path);
  }

  get committed(): unknown {
    return this.readCommitted([], 'whole');
  }

  /** The committed value with the edits replayed on it. Never hand it to a page. */
  get value(): unknown {
    return this.#edits.read([], 'whole');
  }

  /** The edits that count, oldest first. */
  get live(): Edit[] {
    return this.#edits.live;
  }

  get changed(): boolean {
    return this.#edits.changed;
  }

  /** The value at `path`, only to be looked at. */
  read(path: Path, depth: Depth): unknown {
    this.#ledger.tracking?.watch(this.#watchers, path, depth);
    return this.#edits.read(path, depth);
  }

  /** `value`, which is that at `path`, or the author's own copy of it if it is an object. */
  lend(author: AuthorId, path: Path, value: unknown): unknown {
    const held = this.#loans.lend(author, path, value);
    this.#noteLoans();
    return held;
  }

  /** Watches an object that the author has put, since it may go on changing it. */
  follow(author: AuthorId, path: Path, value: unknown): void {
    this.#loans.replace(author, path, value);
    this.#noteLoans();
  }

  /** Turns what pages have changed in place into edits. */
  settle(): void {
    if (this.#loans.isEmpty) return;
    batch(() => {
      for (const [author, changes] of this.#loans.collect())
        for (const { path, value } of changes) this.write(author, path, value);
    });
  }

  /** Makes `value` the one at `path`, with the smallest edits that do so. */
  write(author: AuthorId, path: Path, value: unknown): void {
    this.#recordAll(author, diff(this.#edits.read(path, 'whole'), value, path));
  }

  /** Makes `items`, which are the draft's own values, the array at `path`. They are not copied. */
  rearrange(author: AuthorId, path: Path, items: unknown): void {
    const before = this.#edits.read(path, 'whole');
    const isOwn = isKin(items, before) || isPlainObject(items);
    const value = isOwn ? items : descend(items, before);
    this.#change(path, () => this.#record(author, { path, value }, 'rows'));
  }

  /** Moves an item of the list at `path`, or renames a key of the map there. With no `to`, removes it. */
  move(author: AuthorId, path: Path, from: Step, to: Step | undefined): void {
    const holder = this.#edits.read(path, 'whole');
    if (!isHolder(holder) || valueAt(holder, [from]) === undefined) return;
    const change = { path, value: moved(holder, from, to) };
    if (isIndex(from) || listPathOf(path)) {
      return this.#change(path, () => this.#record(author, change, 'rows'));
    }
    if (isStep(author)) this.write(author, path, change.value);
    else this.#change(path, () => this.#record(author, change, 'keys'));
  }

  /** Forgets the author's edits at `path` and inside it, which uncovers what was there before. */
  withdraw(author: AuthorId, path: Path): void {
    const map = this.#mapAround(author, path);
    if (map && map.path.length < path.length)
      return this.write(author, path, this.#edits.read(path, 'whole', map.order));
    const own = this.#edits.within(path).filter((edit) => edit.author === author);
    if (own.length > 0) this.#change(path, () => own.forEach((edit) => this.drop(edit)));
  }

  /** Adds an edit as the latest. The caller tells the draft's listeners. */
  add(edit: Omit<Edit, 'order'>): void {
    const ordered = { ...edit, order: this.#ledger.nextOrder() };
    this.#edits.add(ordered);
    this.#ledger.add(ordered, this);
  }

  /** The caller tells the draft's listeners. */
  drop(edit: Edit): void {
    this.#edits.delete(edit);
    this.#ledger.delete(edit);
  }

  dropLoans(author: AuthorId): void {
    this.#loans.revert(author);
    this.#noteLoans();
  }

  #recordAll(author: AuthorId, changes: readonly Change[]): void {
    batch(() => {
      for (const { path, value } of changes) {
        const next = descend(value, this.#edits.read(path, 'whole'));
        this.#change(path, () => this.#record(author, { path, value: next }));
      }
    });
  }

  /** Runs `edit`, and tells those whom a change at `path` concerns. */
  #change(path: Path, edit: () => void): void {
    batch(() => {
      const before = this.#holdersAlong(path);
      edit();
      const after = this.#holdersAlong(path);
      const reach = before === after ? path : path.slice(0, Math.min(before, after));
      notify(this.#watchers.concerned(path, reach));
      this.#ledger.signal.emit(this.#ledger);
    });
  }

  #mapAround(author: AuthorId, path: Path): Edit | undefined {
    return this.#edits.above(path).find((edit) => edit.isMap && edit.author === author);
  }

  /**
   * A change inside an array becomes a new array, which shares its other items, and so does a change
   * inside a map whose keys have been edited. `target` says if the change is one to rows or to keys.
   */
  #record(author: AuthorId, change: Change, target?: 'rows' | 'keys'): void {
    const ledger = this.#ledger;
    const isAnswer = isStep(author);
    const map = this.#mapAround(author, change.path);
    const path = map?.path ?? listPathOf(change.path) ?? change.path;
    const inner = { path: change.path.slice(path.length), value: change.value };
    const value =
      inner.path.length === 0 ? change.value : patchEntries(this.#edits.read(path, 'whole'), inner);
    // A value edited back is no edit at all, so that a later change by the host shows through.
    // In a wizard, though, going back must uncover an earlier step's answer.
    // During a save it is an edit, since the committed value is about to be another.
    const restores = !ledger.branching && equal(this.readCommitted(path, 'whole'), value);
    for (const edit of this.#edits.within(path)) {
      const isFixed = !isAnswer && ledger.isBeingSaved(edit);
      if (!isFixed && (restores || edit.author === author)) this.drop(edit);
    }
    const under = this.#edits.read(path, 'whole');
    // Equal entries that have changed places are remembered, for the edits that follow.
    if (equal(under, value) && (isAnswer || !isReordered(value, under))) return;
    const isMap = isPlainObject(value) && (map !== undefined || target === 'keys');
    const merges = Array.isArray(value) || isMap || (!isAnswer && under === undefined);
    const over = merges ? baseOf(value, under) : undefined;
    this.add({ author, path, value, over, isMap, keepsEdited: !isAnswer });
    if (over && (target === 'rows' || change.path.some(isIndex))) this.#keepAhead(path);
  }

  /** The steps ahead have edited rows that this one made, so their edits must stay the later ones. */
  #keepAhead(path: Path): void {
    const ahead = this.#edits.within(path).filter(({ author, over }) => over && !author.counts);
    for (const edit of ahead.sort(byOrder)) {
      this.drop(edit);
      this.add(edit);
    }
  }

  /** How many of the objects and rows that lead to `path` exist. An edit creates those that are missing. */
  #holdersAlong(path: Path): number {
    const missing = path.findIndex((step, length) => {
      const holder = this.#edits.read(path.slice(0, length), 'glance');
      return isIndex(step)
        ? !Array.isArray(holder) || step >= holder.length
        : !isPlainObject(holder);
    });
    return missing < 0 ? path.length : missing;
  }

  #noteLoans(): void {
    if (this.#loans.isEmpty) this.#ledger.lenders.delete(this);
    else this.#ledger.lenders.add(this);
  }
}
