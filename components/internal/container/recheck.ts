/**
 * A value may be edited in one way and have its checks in another: typed as JSON, say, and shown by a field
 * with a `max`. Before Apply, each page is therefore asked about the edits that were made elsewhere.
 */
import type { Layer } from '../../../core/layers/layer.js';
import { isLayered } from '../../../core/layers/layered-entry.js';
import type { AuthorId } from '../../../core/namespace/author-id.js';
import type { Namespace, NamespaceKey } from '../../../core/namespace/namespace.js';
import { PathTree } from '../../../core/namespace/path-tree.js';
import type { Place } from '../../../core/namespace/place.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import type { Container, Page } from './container.js';
import type { Exit, Outcome } from './exit.js';
import { anyDependsOn } from './parts/page-part.js';

export interface Recheck {
  readonly exit: Exit;
  /** The pages to ask. */
  readonly nodes: readonly PageNode[];
  /** Tells the user why a page has refused. */
  readonly refuse: (host: Page, outcome: Outcome) => Promise<Outcome>;
}

/** The edits that count, by key and path. With `layer`, those of the other layers are left out. */
class EditIndex {
  readonly authors = new Set<AuthorId>();
  readonly #byKey = new Map<NamespaceKey, PathTree<{ author: AuthorId; base: Namespace }>>();
  readonly #layer: Layer | undefined;

  constructor({ session: { draft }, stack }: Container, layer: Layer | undefined) {
    this.#layer = layer;
    const others = stack?.layers.filter((each) => each !== layer).map(({ values }) => values);
    for (const [{ author, path }, { base, key }] of draft.editsOf(draft.root)) {
      if (!author.counts || typeof key !== 'string' || others?.includes(base)) continue;
      const tree = this.#byKey.get(key) ?? new PathTree();
      this.#byKey.set(key, tree);
      tree.add(path, { author, base });
      this.authors.add(author);
    }
  }

  /** Whether an author that `isOthers` picks has edited `place`, or what is in it or around it. */
  touches({ entry, path }: Place, isOthers: (author: AuthorId) => boolean): boolean {
    const tree = this.#byKey.get(entry.key);
    if (!tree) return false;
    const edited = isLayered(entry) ? this.#layer?.values : entry.base;
    return [...tree.above(path), ...tree.within(path)].some(
      ({ author, base }) => base === edited && isOthers(author),
    );
  }
}

async function recheckIn(
  container: Container,
  layer: Layer | undefined,
  { exit, nodes, refuse }: Recheck,
  switchLayer?: () => void,
): Promise<Outcome> {
  const { author, pages } = container;
  const index = new EditIndex(container, layer);
  const authors = [...index.authors];
  // The JSON view edits in the name of its container.
  const areTyped = exit.recheck?.areTyped === true || index.authors.has(author.id);
  const fields = container.root.part.index();
  const concerned = nodes.filter((node) => {
    const page = author.id.child(node.name);
    // A page has checked its own edits, but only those in the layer that it shows.
    const isOthers = (each: AuthorId): boolean => switchLayer !== undefined || !each.isWithin(page);
    const touch = (place: Place): boolean => index.touches(place, isOthers);
    const sway = (place: Place): boolean => touch(place) || fields.behind(place).some(touch);
    return authors.some(isOthers) && anyDependsOn(pages.partsOf(node), { touch, sway, areTyped });
  });
  if (concerned.length > 0) switchLayer?.();
  for (const node of concerned) {
    const host = pages.hostOf(node);
    const { direction, signal } = exit;
    const outcome = await host.recheck({ direction, signal, recheck: { areTyped } });
    if (outcome !== 'done') return refuse(host, outcome);
  }
  return 'done';
}

/** A refusal leaves the panel at the layer that it is about. */
export async function recheckPages(container: Container, recheck: Recheck): Promise<Outcome> {
  const { stack } = container.data;
  const { chosen, edited } = stack;
  const choose = (name: string | undefined): void => {
    if (name === stack.chosen) return;
    stack.chosen = name;
    container.rebind();
  };
  let outcome = await recheckIn(container, container.stack?.edited, recheck);
  try {
    for (const layer of stack.layers) {
      if (outcome !== 'done' || layer === edited || layer.isReadOnly) continue;
      outcome = await recheckIn(container, layer, recheck, () => choose(layer.name));
    }
    return outcome;
  } finally {
    if (outcome === 'done') choose(chosen);
  }
}
