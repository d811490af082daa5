import type { Path } from './values.js';

/** Items filed under paths, to find those above and below a path without looking at the others. */
export class PathTree<T> {
  readonly #items = new Set<T>();
  #branches: Map<Path[number], PathTree<T>> | undefined;

  add(path: Path, item: T): void {
    const node = path.reduce<PathTree<T>>((outer, key) => {
      const branch = outer.#branches?.get(key) ?? new PathTree<T>();
      (outer.#branches ??= new Map()).set(key, branch);
      return branch;
    }, this);
    node.#items.add(item);
  }

  delete(path: Path, item: T): void {
    const [key, ...rest] = path;
    if (key === undefined) {
      this.#items.delete(item);
      return;
    }
    const branch = this.#branches?.get(key);
    if (!branch) return;
    branch.delete(rest, item);
    if (branch.#items.size === 0 && !branch.#branches?.size) this.#branches?.delete(key);
  }

  /** The items at `path` and at the paths that lead to it. */
  above(path: Path): T[] {
    const items = [...this.#items];
    path.reduce<PathTree<T> | undefined>((outer, key) => {
      const branch = outer && outer.#branches?.get(key);
      if (branch) items.push(...branch.#items);
      return branch;
    }, this);
    return items;
  }

  /** The items at `path` and at the paths that start with it. */
  within(path: Path): T[] {
    const items: T[] = [];
    this.some(path, (item) => {
      items.push(item);
      return false;
    });
    return items;
  }

  /** Whether one of the items `within(path)` passes. It stops at the first. */
  some(path: Path, test: (item: T) => boolean): boolean {
    const node = path.reduce<PathTree<T> | undefined>(
      (outer, key) => outer && outer.#branches?.get(key),
      this,
    );
    return node !== undefined && node.#some(test);
  }

  #some(test: (item: T) => boolean): boolean {
    for (const item of this.#items) if (test(item)) return true;
    for (const branch of this.#branches?.values() ?? []) if (branch.#some(test)) return true;
    return false;
  }
}
