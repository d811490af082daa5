import type { AuthorId, AuthorName } from './author-id.js';
import type { OuterDraft } from './draft-entry.js';
import type { Draft } from './draft.js';
import type { Depth } from './edit-list.js';
import type { Namespace, NamespaceKey } from './namespace.js';
import { Place, type Places, type Viewer } from './place.js';
import { Readings } from './readings.js';
import type { Source } from './signal.js';
import type { Path } from './values.js';
import { ViewScope } from './view-scope.js';

/** A namespace that is a view of others, and can be rebuilt over an author's views of those. */
export interface Derived {
  viewFor(author: Viewer): Namespace | undefined;
}

function isDerived(scope: Namespace): scope is Namespace & Derived {
  return 'viewFor' in scope;
}

/** Someone who edits a draft: a container or a page. It sees the data through views of its own. */
export class Author implements Viewer {
  readonly draft: Draft;
  /** Whether its writes are ignored, such as those of a slow page that ends after Cancel. */
  revoked = false;
  /** What it has read, if it is a `reader`. */
  readings: Readings | undefined;
  readonly #id: () => AuthorId;
  readonly #views = new WeakMap<Namespace, Namespace>();

  constructor(draft: Draft, id = (): AuthorId => draft.root) {
    this.draft = draft;
    this.#id = id;
  }

  get id(): AuthorId {
    return this.#id();
  }

  /** Whether it has edited a key that is changed. */
  get hasEdits(): boolean {
    return this.draft.isEditedBy(this.id);
  }

  /** A nested author. Its name and round are asked for on each edit, as they may change. */
  child(name: () => AuthorName, round?: () => number | undefined): Author {
    return new Author(this.draft, () => this.id.child(name(), round?.()));
  }

  /** The same author, but one that can be revoked apart. */
  fork(): Author {
    return new Author(this.draft, this.#id);
  }

  /** A fork that notes what it reads. */
  reader(): Author {
    const reader = this.fork();
    reader.readings = new Readings();
    return reader;
  }

  revoke(): this {
    this.revoked = true;
    return this;
  }

  /** `scope` and the chain above it, as they are in the draft, with writes made in this name. */
  view(scope: Namespace): Namespace {
    const known = this.#views.get(scope);
    if (known) return known;
    const view = (isDerived(scope) && scope.viewFor(this)) || new DraftScope(this, scope);
    this.#views.set(scope, view).set(view, view);
    return view;
  }
}

/** One namespace as one author sees it. */
class DraftScope extends ViewScope implements Derived, OuterDraft {
  readonly #author: Author;
  readonly #base: Namespace;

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

  placesAmong(): Places {
    return (key) => this.placeOf(key);
  }

  readPath(key: NamespaceKey, path: Path, depth: Depth): unknown {
    return this.placeOf(key)
      .inner(...path)
      .read(depth);
  }

  viewFor(author: Viewer): Namespace | undefined {
    // To another draft, such as that of a dialog opened from a page, this one is committed data.
    return author.draft === this.#author.draft ? author.view(this.#base) : undefined;
  }

  override adopt(child: Namespace): void {
    this.#base.adopt(child);
  }

  override sources(): Source[] {
    return [this.#base.signal.subscribe, this.#author.draft.signal.subscribe];
  }

  protected override placeOf(key: NamespaceKey): Place {
    return new Place(this.#author, this.#author.draft.entry(this.#base, key));
  }

  protected possibleKeys(): NamespaceKey[] {
    return [...this.#base['storage'].keys(), ...this.#author.draft.keysIn(this.#base)];
  }

  protected override translateKey(key: NamespaceKey): NamespaceKey {
    return this.#base['translateKey'](key);
  }
}
