import type { Author, Derived } from './author.js';
import type { DraftEntry } from './draft-entry.js';
import { Namespace, type NamespaceKey, type NamespaceStorage } from './namespace.js';
import type { Source } from './signal.js';
import type { Path } from './values.js';

/** Where in a draft the value of a key is kept, and who reaches it. */
export interface Place {
  readonly author: Author;
  readonly entry: DraftEntry;
  readonly path: Path;
}

/** A namespace whose keys have places in a draft. */
export interface Drafted extends Namespace {
  placeOf(key: NamespaceKey): Place;
}

export function placeIn(scope: Namespace, key: NamespaceKey): Place {
  return (scope as Drafted).placeOf(key);
}

export function peek({ author, entry, path }: Place): unknown {
  return author.peek(entry, path);
}

/** Storage that reads and writes the places of `scope`. */
export function draftStorage(scope: Drafted, keys: () => NamespaceKey[]): NamespaceStorage {
  const has = (key: NamespaceKey): boolean => peek(scope.placeOf(key)) !== undefined;
  const set = (key: NamespaceKey, value?: unknown): void => {
    const { author, entry, path } = scope.placeOf(key);
    author.write(entry, path, value);
  };
  const get = (key: NamespaceKey): unknown => {
    const { author, entry, path } = scope.placeOf(key);
    return author.read(entry, path);
  };
  return { has, get, set, delete: set, keys: () => [...new Set(keys())].filter(has) };
}

/** One namespace as one author sees it in a draft. */
export class DraftScope extends Namespace implements Drafted, Derived {
  readonly #author: Author;
  readonly #base: Namespace;
  readonly #storage = draftStorage(this, () => [
    ...this.#base.toMap().keys(),
    ...this.#author.draft.keysIn(this.#base),
  ]);

  constructor(author: Author, base: Namespace) {
    super();
    this.#author = author;
    this.#base = base;
  }

  override get parent(): Namespace {
    return this.#base.isRoot ? this : this.#author.view(this.#base.parent);
  }

  override get origin(): Namespace {
    return this.#base.origin;
  }

  placeOf(key: NamespaceKey): Place {
    return { author: this.#author, entry: this.#author.draft.entry(this.#base, key), path: [] };
  }

  viewFor(author: Author): Namespace | undefined {
    // To another draft, such as that of a dialog opened from a page, this one is committed data.
    return author.draft === this.#author.draft ? author.view(this.#base) : undefined;
  }

  override adopt(child: Namespace): void {
    this.#base.adopt(child);
  }

  override sources(): Source[] {
    return [this.#base.signal.subscribe, this.#author.draft.signal.subscribe];
  }

  protected override translateKey(key: NamespaceKey): NamespaceKey {
    return this.#base['translateKey'](key);
  }

  protected override get storage(): NamespaceStorage {
    return this.#storage;
  }
}
