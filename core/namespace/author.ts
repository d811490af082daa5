import type { DraftEntry } from './draft-entry.js';
import { DraftScope } from './draft-scope.js';
import type { Draft } from './draft.js';
import { isNamespace, type Namespace } from './namespace.js';
import { copy, equal, snapshot, valueAt, type Path } from './values.js';

/** A namespace that is a view of others, and can be rebuilt over an author's views of those. */
export interface Derived {
  viewFor(author: Author): Namespace | undefined;
}

function isDerived(scope: Namespace): scope is Namespace & Derived {
  return 'viewFor' in scope;
}

/** What a nested author adds to its parent's id. In brackets, an id reads as a JSON array. */
export function idPart(name: unknown): string {
  return `${JSON.stringify(name)},`;
}

/** Someone who edits a draft: a container or a page. A nested author's id extends its parent's. */
export class Author {
  readonly draft: Draft;
  readonly #id: () => string;
  readonly #views = new WeakMap<Namespace, Namespace>();
  readonly #read = new Map<DraftEntry, unknown>();
  #revoked = false;

  constructor(draft: Draft, id: () => string = () => '') {
    this.draft = draft;
    this.#id = id;
  }

  get id(): string {
    return this.#id();
  }

  /** Whether the host has changed a value since this author read it. */
  get outdated(): boolean {
    return [...this.#read].some(([entry, seen]) => !equal(entry.committed, seen));
  }

  child(name: () => unknown): Author {
    return new Author(this.draft, () => this.id + idPart(name()));
  }

  /** The same author, but one that can be revoked apart. */
  fork(): Author {
    return new Author(this.draft, this.#id);
  }

  /** Ignores all further writes, such as those of a slow page that ends after Cancel. */
  revoke(): this {
    this.#revoked = true;
    return this;
  }

  /** `scope` and the chain above it, as they are in the draft, with writes made in this name. */
  view(scope: Namespace): Namespace {
    const view =
      this.#views.get(scope) ??
      (isDerived(scope) ? scope.viewFor(this) : undefined) ??
      new DraftScope(this, scope);
    this.#views.set(scope, view).set(view, view);
    return view;
  }

  /** The value itself, only to be looked at. */
  peek(entry: DraftEntry, path: Path): unknown {
    if (!this.#read.has(entry)) this.#read.set(entry, snapshot(entry.committed));
    return valueAt(entry.value, path);
  }

  read(entry: DraftEntry, path: Path): unknown {
    const value = this.peek(entry, path);
    if (isNamespace(value)) return this.view(value);
    return this.#revoked ? copy(value) : entry.lend(this.id, path);
  }

  write(entry: DraftEntry, path: Path, value: unknown): void {
    if (this.#revoked) return;
    entry.write(this.id, path, isNamespace(value) ? value.origin : value);
    this.draft.signal.emit();
  }
}
