import type { Author, Derived } from './author.js';
import { draftStorage, peek, placeIn, type Drafted, type Place } from './draft-scope.js';
import { isNamespace, Namespace, type NamespaceKey, type NamespaceStorage } from './namespace.js';
import type { Source } from './signal.js';
import { isPlainObject } from './values.js';

/** A child namespace over the object or namespace that one key of a draft holds. */
export class KeyScope extends Namespace implements Drafted, Derived {
  readonly #key: string;
  readonly #storage = draftStorage(this, () => {
    const value = this.parent.find(this.#key);
    if (isNamespace(value)) return [...value.toMap().keys()];
    return isPlainObject(value) ? Object.keys(value) : [];
  });

  /** `parent` is an author's view. */
  constructor(parent: Namespace, key: string) {
    super(undefined, parent);
    this.#key = key;
  }

  placeOf(key: NamespaceKey): Place {
    const found = this.parent.locate(this.#key);
    const own = this.parent['translateKey'](this.#key);
    const place = found.found ? placeIn(found.scope, found.key) : placeIn(this.parent, own);
    const value = peek(place);
    if (isNamespace(value)) return placeIn(place.author.view(value), key);
    // A plain object has only string keys; others live beside it.
    if (typeof key !== 'string') return placeIn(this.parent, key);
    return { ...place, path: [...place.path, key] };
  }

  viewFor(author: Author): Namespace {
    return new KeyScope(author.view(this.parent), this.#key);
  }

  override sources(): Source[] {
    const value = this.parent.find(this.#key);
    return [(isNamespace(value) ? value : this.parent).signal.subscribe, ...super.sources()];
  }

  protected override get storage(): NamespaceStorage {
    return this.#storage;
  }
}
