import type { Depth } from './edit-list.js';
import { PathTree } from './path-tree.js';
import type { Listener } from './signal.js';
import type { Path } from './values.js';

/** Hears of the edits to the paths that it last read. `Draft.track` notes which those are. */
export class Watcher {
  readonly #listener: Listener;
  #watched: [PathTree<Listener>, Path][] = [];

  constructor(listener: () => void) {
    this.#listener = () => listener();
  }

  watch(watchers: PathWatchers, path: Path, depth: Depth): void {
    watchers[depth].add(path, this.#listener);
    this.#watched.push([watchers[depth], path]);
  }

  stop(): void {
    for (const [tree, path] of this.#watched) tree.delete(path, this.#listener);
    this.#watched = [];
  }
}

/** Who watches which path of one key. */
export class PathWatchers {
  readonly whole = new PathTree<Listener>();
  readonly glance = new PathTree<Listener>();

  /** Those concerned by an edit at `path`, which has replaced or created all from `reach` down. */
  concerned(path: Path, reach: Path): Listener[] {
    return [...this.whole.above(path), ...this.whole.within(path), ...this.glance.within(reach)];
  }
}
