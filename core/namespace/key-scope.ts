import type { Derived } from './author.js';
import { isNamespace, type Namespace, type NamespaceKey } from './namespace.js';
import { levelsOf, placeFor, type Levels, type Place, type Places, type Viewer } from './place.js';
import type { Source } from './signal.js';
import { isPlainObject } from './values.js';
import { ViewScope } from './view-scope.js';

/** A child namespace over the object or namespace that one key of a draft holds. */
export class KeyScope extends ViewScope implements Derived {
  readonly #key: string;

  /** `parent` is an author's view. */
  constructor(parent: Namespace, key: string) {
    super(undefined, parent);
    this.#key = key;
  }

  placesAmong(outer: Levels = levelsOf(this.parent)): Places {
    const place = placeFor(outer, this.#key);
    const value = place.read('glance');
    if (isNamespace(value)) return levelsOf(value)[0].placeOf;
    // A plain object has only string keys; others live beside it.
    return (key) => (typeof key === 'string' ? place.inner(key) : outer[0].placeOf(key));
  }

  viewFor(author: Viewer): Namespace {
    return new KeyScope(author.view(this.parent), this.#key);
  }

  override sources(): Source[] {
    const value = this.#place.read('glance');
    return [...(isNamespace(value) ? [value.signal.subscribe] : []), ...super.sources()];
  }

  protected possibleKeys(): NamespaceKey[] {
    const place = this.#place;
    place.entry.settle();
    const value = place.read();
    if (isNamespace(value)) return [...value['storage'].keys()];
    return isPlainObject(value) ? Object.keys(value) : [];
  }

  get #place(): Place {
    return placeFor(levelsOf(this.parent), this.#key);
  }
}
