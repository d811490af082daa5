/**
 * The edits to one key, filed by path. The value at a path is that of the latest edit which covers
 * it, or else the committed one, with the later edits inside it replayed. So reading one property
 * never builds the object around it. An array is edited as a whole, so no edit's path has an index.
 */
import type { AuthorId } from './author-id.js';
import {
  isHolder,
  isSameInside,
  isSameKind,
  patchEntries,
  shallowCopy,
  type Holder,
} from './lineage.js';
import { mergeValues } from './merge-values.js';
import { PathTree } from './path-tree.js';
import { equal, isPlainObject, valueAt, type Change, type Path } from './values.js';

export interface Edit extends Change {
  readonly author: AuthorId;
  /** Of two edits, the one with the higher number is the later. */
  readonly order: number;
  /** For an array or an object that merges with other changes, the one that it was made from. */
  readonly over?: unknown;
  /** Whether a row that it has edited stays, though the row has since been removed under it. */
  readonly keepsEdited?: boolean;
  /** Whether it is a map with renamed keys, which its author goes on editing as a whole, like an array. */
  readonly isMap?: boolean;
}

/** `whole` asks for a value; `glance` only for whether there is one, and of which kind. */
export type Depth = 'whole' | 'glance';

export type Reader = (path: Path, depth: Depth) => unknown;

const NO_ITEMS: Holder = [];
const NO_MEMBERS: Holder = {};

export const byOrder = (a: Edit, b: Edit): number => a.order - b.order;

interface Merge {
  readonly under: Holder;
  /** What `under` held, since the host may change its own array in place. */
  readonly held: Holder;
  readonly merged: unknown;
  checkedIn: number;
}

/** Each field of a list reads the whole edit, so a merge is kept while the value under it is the same. */
const merges = new WeakMap<Edit, Merge>();
let round = 0;

/** Has the next read of each merge look inside the array under it. That costs too much for every read. */
export function recheckMerges(): void {
  round++;
}

function isCurrent(known: Merge, under: Holder): boolean {
  const isChecked = known.checkedIn === round && Array.isArray(under);
  known.checkedIn = round;
  return isChecked ? known.held.length === under.length : isSameInside(known.held, under);
}

/** If the value under an edit is no longer the one it was made from, only its own changes carry over. */
function merge(edit: Edit, readUnder: () => unknown): unknown {
  const { value, over, keepsEdited = false } = edit;
  if (!isHolder(over)) return value;
  const under = readUnder() ?? (Array.isArray(over) ? NO_ITEMS : NO_MEMBERS);
  if (!isSameKind(over, under)) return value;
  const known = merges.get(edit);
  if (known?.under === under && isCurrent(known, under)) return known.merged;
  const merged = isSameInside(under, over) ? value : mergeValues(over, value, under, keepsEdited);
  merges.set(edit, { under, held: shallowCopy(under), merged, checkedIn: round });
  return merged;
}

/** `target`, which is the value at `at`, with `edits` made in turn. */
export function replay(target: unknown, edits: readonly Edit[], at: Path = []): unknown {
  const copies = new Set<unknown>();
  return edits.reduce((result, edit) => {
    const path = edit.path.slice(at.length);
    const value = merge(edit, () => valueAt(result, path));
    return patchEntries(result, { path, value }, copies);
  }, target);
}

export class EditList {
  readonly #tree = new PathTree<Edit>();
  readonly #committed: Reader;

  constructor(committed: Reader) {
    this.#committed = committed;
  }

  /** The edits that count, oldest first. */
  get live(): Edit[] {
    return this.within([])
      .filter(({ author }) => author.counts)
      .sort(byOrder);
  }

  /** Whether the edits make any difference. */
  get changed(): boolean {
    const differs = ({ author, path }: Edit): boolean =>
      author.counts && !equal(this.read(path, 'whole'), this.#committed(path, 'whole'));
    return this.#tree.some([], differs);
  }

  add(edit: Edit): void {
    this.#tree.add(edit.path, edit);
  }

  delete(edit: Edit): void {
    this.#tree.delete(edit.path, edit);
  }

  /** The edits at `path` and at the paths that lead to it, outermost first. */
  above(path: Path): Edit[] {
    return this.#tree.above(path);
  }

  /** The edits at `path` and inside it, whether they count or not. */
  within(path: Path): Edit[] {
    return this.#tree.within(path);
  }

  /** The value at `path` with the edits that count, up to the order `before`. It is shared. */
  read(path: Path, depth: Depth, before = Infinity): unknown {
    const applies = (edit: Edit): boolean => edit.order < before && edit.author.counts;
    const cover = this.#tree.above(path).filter(applies).sort(byOrder).at(-1);
    const start = cover
      ? valueAt(this.#valueOf(cover), path.slice(cover.path.length))
      : this.#committed(path, depth);
    const isLater = (edit: Edit): boolean => edit.order > (cover?.order ?? -1) && applies(edit);
    if (depth === 'glance') {
      const creates = (edit: Edit): boolean => edit.value !== undefined && isLater(edit);
      return !isPlainObject(start) && this.#tree.some(path, creates) ? {} : start;
    }
    const inner = this.within(path).filter(isLater);
    return inner.length > 0 ? replay(start, inner.sort(byOrder), path) : start;
  }

  #valueOf(edit: Edit): unknown {
    return merge(edit, () => this.read(edit.path, 'whole', edit.order));
  }
}
