import { entriesOf, Namespace, type NamespaceData, type NamespaceKey } from './namespace.js';
import { batch } from './signal.js';
import { setOwn, toValues, type Values } from './values.js';

/** The namespace behind a `data` property: it follows the host's object and writes back to it. */
export class DataScope extends Namespace {
  /** A wizard's data is only where it starts from, so that it can start there again. */
  writesBack = true;
  /** What it held before it was last given another object. */
  replaced: Values | undefined;
  #data: NamespaceData | undefined;
  /** What the object held when last read, which tells the host's changes from writes it refused. */
  #seen = new Map<NamespaceKey, unknown>();

  get data(): NamespaceData | undefined {
    return this.#data;
  }

  set data(data: NamespaceData | null | undefined) {
    entriesOf(data);
    const isOther = data !== this.#data;
    if (isOther) this.replaced = toValues(this.toMap());
    this.#data = data ?? undefined;
    batch(() => {
      this.sync(isOther);
      // Something may have changed inside an object, which no comparison of the keys shows.
      this.signal.emit();
    });
  }

  /** Picks up what the host changed in the object itself or, with `fully`, all that differs. */
  override sync(fully = false): void {
    const before = fully ? this.toMap() : this.#seen;
    const now = new Map(entriesOf(this.#data));
    this.#seen = now;
    batch(() => {
      for (const key of new Set([...before.keys(), ...now.keys()])) {
        if (!Object.is(before.get(key), now.get(key))) super.store(key, now.get(key));
      }
    });
  }

  override store(key: NamespaceKey, value: unknown): void {
    const data = this.writesBack ? this.#data : undefined;
    batch(() => {
      if (data instanceof Map) {
        if (value === undefined) data.delete(key);
        else data.set(key, value);
        this.#seen.set(key, value);
      } else if (data && typeof key === 'string') {
        // A frozen object refuses the write; the value then lives in the namespace alone.
        setOwn(data, key, value);
        this.#seen.set(key, Object.hasOwn(data, key) ? Reflect.get(data, key) : undefined);
      }
      super.store(key, value);
    });
  }
}
