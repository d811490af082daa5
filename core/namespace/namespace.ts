import { batch, Signal, type Source, type Unsubscribe } from './signal.js';

/** A class used as a key. The value stored under it must be an instance of that class. */
export type ClassKey<T = unknown> = abstract new (...args: never[]) => T;

export type NamespaceKey = string | symbol | null | ClassKey;

/** Keys that lead through child namespaces. The empty path means the key `null`. */
export type NamespacePath = readonly NamespaceKey[];

/** A plain object or a `Map`. */
export type NamespaceData = object;

/** The part of `Map` that a namespace needs from its storage. */
export interface NamespaceStorage {
  get(key: NamespaceKey): unknown;
  has(key: NamespaceKey): boolean;
  set(key: NamespaceKey, value: unknown): unknown;
  delete(key: NamespaceKey): unknown;
  keys(): Iterable<NamespaceKey>;
}

// A brand rather than instanceof, because a page may hold two copies of the kit.
const BRAND: unique symbol = Symbol.for('panelwork.Namespace');

export function isNamespace(value: unknown): value is Namespace {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** The entries of a namespace's data, without those that are `undefined`. */
export function entriesOf(data: unknown): [NamespaceKey, unknown][] {
  if (data === undefined || data === null) return [];
  if (typeof data !== 'object' || Array.isArray(data) || isNamespace(data)) {
    throw new TypeError(
      'Data must be a plain object or a Map. Pass a Namespace as the parent or the scope instead.',
    );
  }
  const entries: [NamespaceKey, unknown][] =
    data instanceof Map ? [...(data as Map<NamespaceKey, unknown>)] : Object.entries(data);
  return entries.filter(([, value]) => value !== undefined);
}

function isPath(key: NamespaceKey | NamespacePath): key is NamespacePath {
  return Array.isArray(key);
}

function checkKey(key: unknown): void {
  if (key !== null && !['string', 'symbol', 'function'].includes(typeof key)) {
    throw new TypeError(`A key must be a string, a symbol, a class or null, not ${typeof key}.`);
  }
}

/** @internal */
export function checkValue(key: NamespaceKey, value: unknown): unknown {
  if (typeof key === 'function' && value != null && !(Object(value) instanceof key)) {
    throw new TypeError(`The value under the class key ${key.name} must be a ${key.name}.`);
  }
  return value;
}

/**
 * A map of settings and services inside a chain of scopes. `get`, `put`, `remove` and `contains`
 * work on this scope alone; `find`, `findAndReplace` and `watch` look outward to the root.
 */
export class Namespace {
  readonly #data: Map<NamespaceKey, unknown>;
  #parent: Namespace | undefined;

  /** @internal Fires on any change here or in a scope above. */
  readonly signal: Signal = new Signal(() => this.sources());

  /** Copies `data` shallowly. Without a `parent` the namespace is a root. */
  constructor(data?: NamespaceData | null, parent?: Namespace | null) {
    this.#data = new Map(entriesOf(data));
    this.#parent = parent == null ? undefined : checkParent(parent);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** The next scope outward. A root is its own parent. */
  get parent(): Namespace {
    return this.#parent ?? this;
  }

  get root(): Namespace {
    return this.chain().at(-1) ?? this;
  }

  get isRoot(): boolean {
    return this.parent === this;
  }

  /** Whether this scope itself holds `key`. */
  contains(key: NamespaceKey): boolean {
    checkKey(key);
    return this.storage.has(key);
  }

  /** The value in this scope, or in the child namespace that a path leads to. */
  get<T>(key: ClassKey<T>): T | undefined;
  get(key: NamespaceKey | NamespacePath): unknown;
  get(keyOrPath: NamespaceKey | NamespacePath): unknown {
    const [scope, key] = this.#follow(keyOrPath);
    return checkValue(key, scope?.storage.get(key));
  }

  /** Stores `value` as it is; `undefined` removes the key. A missing path has no effect. */
  put<T>(key: ClassKey<T>, value: NoInfer<T> | null | undefined): void;
  put(key: string | symbol | null | NamespacePath, value: unknown): void;
  put(keyOrPath: NamespaceKey | NamespacePath, value: unknown): void {
    const [scope, key] = this.#follow(keyOrPath);
    scope?.store(key, value);
  }

  /** Stores `child` and makes the namespace that now holds it its parent. A cycle throws. */
  putChild(keyOrPath: NamespaceKey | NamespacePath, child: Namespace | null): void {
    if (child !== null && !isNamespace(child)) {
      throw new TypeError('putChild() takes a Namespace or null. Use put() for other values.');
    }
    const [scope, key] = this.#follow(keyOrPath);
    checkValue(key, child);
    batch(() => {
      if (child) scope?.adopt(child);
      scope?.store(key, child);
    });
  }

  /** Removes `key` from this scope and returns the value that it had. */
  remove(key: NamespaceKey): unknown {
    const value = this.get(key);
    this.store(key, undefined);
    return value;
  }

  /** The value in the nearest scope that holds `key`. A stored `null` counts. */
  find<T>(key: ClassKey<T>): T | undefined;
  find(key: NamespaceKey): unknown;
  find(key: NamespaceKey): unknown {
    const { scope, key: actual } = this.locate(key);
    return scope.get(actual);
  }

  /** Writes to the scope where `find` would find `key`, otherwise to the root. */
  findAndReplace(key: NamespaceKey, value: unknown): void {
    const { scope, key: actual } = this.locate(key);
    scope.store(actual, value);
  }

  /** A shallow copy of this scope's own entries. */
  toMap(): Map<NamespaceKey, unknown> {
    const { storage } = this;
    return new Map([...storage.keys()].map((key) => [key, storage.get(key)]));
  }

  /** Calls `listener` whenever what `find(key)` gives changes. Returns the function that stops it. */
  watch<T>(
    key: ClassKey<T>,
    listener: (value: T | undefined, previous: T | undefined) => void,
  ): Unsubscribe;
  watch(key: NamespaceKey, listener: (value: unknown, previous: unknown) => void): Unsubscribe;
  watch(key: NamespaceKey, listener: (value: unknown, previous: unknown) => void): Unsubscribe {
    let value = this.find(key);
    return this.signal.subscribe(() => {
      const previous = value;
      value = this.find(key);
      if (!Object.is(value, previous)) listener(value, previous);
    });
  }

  /** Override to rename the keys that `find` and `findAndReplace` look for, from here outward. */
  protected translateKey(key: NamespaceKey): NamespaceKey {
    return key;
  }

  /** Override to keep the entries elsewhere. Every method reads and writes through it. */
  protected get storage(): NamespaceStorage {
    return this.#data;
  }

  /** Replaces the parent; a namespace that is given itself becomes a root. A cycle throws. */
  protected setParent(parent: Namespace): void {
    if (checkParent(parent) !== this) refuseCycle(this, parent);
    this.#parent = parent === this ? undefined : parent;
    this.signal.rewire();
    this.signal.emit();
  }

  /** @internal This scope and all above it, nearest first. */
  chain(): Namespace[] {
    const chain: Namespace[] = [this];
    for (let scope = chain[0]; scope && !scope.isRoot;) chain.push((scope = scope.parent));
    return chain;
  }

  /** @internal Where `find` stops, and under which key. `found` is false past the root. */
  locate(key: NamespaceKey): { scope: Namespace; key: NamespaceKey; found: boolean } {
    const actual = this.translateKey(key);
    const found = this.contains(actual);
    return found || this.isRoot ? { scope: this, key: actual, found } : this.parent.locate(actual);
  }

  /** @internal */
  store(key: NamespaceKey, value: unknown): void {
    checkValue(key, value);
    if (value === undefined) this.storage.delete(key);
    else this.storage.set(key, value);
    this.signal.emit();
  }

  /** @internal Takes `child` in for good. A view passes it on to the namespace behind it. */
  adopt(child: Namespace): void {
    this.link(child.origin);
  }

  /** @internal Becomes the parent of `child`, even if this is only a view. */
  link(child: Namespace): void {
    if (child === this) refuseCycle(this, this);
    child.setParent(this);
  }

  /** @internal Picks up changes to data that is kept elsewhere. */
  sync(): void {
    // A plain namespace keeps its own.
  }

  /** @internal Becomes a root. */
  detach(): void {
    this.setParent(this);
  }

  /** @internal The namespace that this one is a view of, or itself. */
  get origin(): Namespace {
    return this;
  }

  /** @internal */
  sources(): Source[] {
    return this.isRoot ? [] : [this.parent.signal.subscribe];
  }

  #follow(keyOrPath: NamespaceKey | NamespacePath): [Namespace | undefined, NamespaceKey] {
    const path = isPath(keyOrPath) ? keyOrPath : [keyOrPath];
    path.forEach(checkKey);
    const scope = path
      .slice(0, -1)
      .reduce<unknown>((outer, key) => (isNamespace(outer) ? outer.get(key) : undefined), this);
    return [isNamespace(scope) ? scope : undefined, path.at(-1) ?? null];
  }
}

function checkParent(parent: unknown): Namespace {
  if (isNamespace(parent)) return parent;
  throw new TypeError('The parent must be a Namespace.');
}

function refuseCycle(child: Namespace, parent: Namespace): void {
  if (parent.chain().some((scope) => scope.origin === child)) {
    throw new Error('Namespace cycle: a namespace cannot be its own ancestor.');
  }
}
