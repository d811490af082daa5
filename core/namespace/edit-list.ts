/**
 * The edits to one key, filed by path. The value at a path is that of the latest edit which covers
 * it, or else the committed one, with the later edits inside it replayed. So reading one property
 * never builds the object around it. An array is edited as a whole, so no edit's path has an index.
 */
import type { AuthorId } from './author-id.js';
import { mergeLists } from './merge-lists.js';
import { PathTree } from './path-tree.js';
import { equal, isPlainObject, patch, valueAt, type Change, type Path } from './values.js';

export interface Edit extends Change {
  readonly author: AuthorId;
  /** Of two edits, the one with the higher number is the later. */
  readonly order: number;
  /** For an array that merges with other edits, the one that it was made from. */
  readonly over?: unknown;
}

/** `whole` asks for a value; `glance` only for whether there is one, and of which kind. */
export type Depth = 'whole' | 'glance';

export type Reader = (path: Path, depth: Depth) => unknown;

const NO_ITEMS: unknown[] = [];

export const byOrder = (a: Edit, b: Edit): number => a.order - b.order;

/** Each field of a list reads the whole edit, so a merge is kept while the array under it is the same. */
const merges = new WeakMap<Edit, { under: unknown[]; length: number; merged: unknown }>();

/** If the array under an edit is no longer the one it was made from, only its own changes carry over. */
function merge(edit: Edit, readUnder: () => unknown): unknown {
  const { value, over } = edit;
  if (!Array.isArray(over)) return value;
  const under = readUnder() ?? NO_ITEMS;
  if (!Array.isArray(under)) return value;
  const known = merges.get(edit);
  if (known?.under === under && known.length === under.length) return known.merged;
  const merged = equal(under, over) ? value : mergeLists(over, [value].flat(), under);
  merges.set(edit, { under, length: under.length, merged });
  return merged;
}

/** `target`, which is the value at `at`, with `edits` made in turn. */
export function replay(target: unknown, edits: readonly Edit[], at: Path = []): unknown {
  const copies = new Set<unknown>();
  return edits.reduce((result, edit) => {
    const path = edit.path.slice(at.length);
    return patch(result, { path, value: merge(edit, () => valueAt(result, path)) }, copies);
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
