import { Namespace, type NamespaceKey, type NamespaceStorage } from './namespace.js';
import { placesIn, type Levels, type Places, type Viewer } from './place.js';
import type { Source } from './signal.js';

/** Name links: the name that a page asks for, and the key that it stands for. */
export type NameLinks = ReadonlyMap<NamespaceKey, NamespaceKey>;

/** Shares the entries of another namespace, and renames the keys that `find` looks for. */
export class LinkedScope extends Namespace {
  readonly #source: Namespace;
  readonly #links: NameLinks | undefined;
  readonly #outer: Namespace | undefined;

  /** `outer` becomes the parent if `source` is a root. */
  constructor(source: Namespace, links?: NameLinks, outer?: Namespace) {
    super();
    this.#source = source;
    this.#links = links;
    this.#outer = outer;
  }

  override get parent(): Namespace {
    return this.#source.isRoot ? (this.#outer ?? this) : this.#source.parent;
  }

  /** @internal */
  override get origin(): Namespace {
    return this.#source.origin;
  }

  /** @internal */
  placesAmong(outer: Levels | undefined): Places {
    return placesIn(this.#source, outer);
  }

  /** @internal */
  viewFor(author: Viewer): Namespace {
    const outer = this.#outer && author.view(this.#outer);
    return new LinkedScope(author.view(this.#source), this.#links, outer);
  }

  /** @internal */
  override store(key: NamespaceKey, value: unknown): void {
    this.#source.store(key, value);
  }

  /** @internal */
  override adopt(child: Namespace): void {
    this.#source.adopt(child);
  }

  /** @internal */
  override sources(): Source[] {
    return [this.#source, this.#outer].flatMap((scope) => (scope ? [scope.signal.subscribe] : []));
  }

  protected override translateKey(key: NamespaceKey): NamespaceKey {
    const alias = this.#links?.get(key);
    return this.#source['translateKey'](alias === undefined ? key : alias);
  }

  protected override get storage(): NamespaceStorage {
    return this.#source['storage'];
  }
}
