import { checkValue, Namespace, type NamespaceKey, type NamespaceStorage } from './namespace.js';
import { levelsOf, type Drafted, type Levels, type Place, type Places } from './place.js';

/** A namespace whose entries are places in a draft. */
export abstract class ViewScope extends Namespace implements Drafted {
  readonly #storage: NamespaceStorage = {
    has: (key) => {
      const place = this.placeOf(key);
      place.entry.settle();
      return place.exists;
    },
    get: (key) => this.placeOf(key).borrow(),
    set: (key, value) => this.store(key, value),
    delete: (key) => this.store(key, undefined),
    keys: () => [...new Set(this.possibleKeys())].filter((key) => this.#storage.has(key)),
  };

  abstract placesAmong(outer: Levels | undefined): Places;

  /** The draft tells the listeners, and says which path has changed. */
  override store(key: NamespaceKey, value: unknown): void {
    this.placeOf(key).put(checkValue(key, value));
  }

  /** It reads each key once, where asking for the keys first would read it twice. */
  override toMap(): Map<NamespaceKey, unknown> {
    const values = new Map<NamespaceKey, unknown>();
    for (const key of new Set(this.possibleKeys())) {
      const value = this.#storage.get(key);
      if (value !== undefined) values.set(key, value);
    }
    return values;
  }

  /** Its keys, and maybe some that have been removed. */
  protected abstract possibleKeys(): NamespaceKey[];

  protected placeOf(key: NamespaceKey): Place {
    return this.placesAmong(this.isRoot ? undefined : levelsOf(this.parent))(key);
  }

  protected override get storage(): NamespaceStorage {
    return this.#storage;
  }
}
