/**
 * Frameworks pass new state as another `data` object, and so does a host that moves on to another record.
 * Where the contents differ, the kit cannot tell which it was. This keeps track of the edits that were made
 * before such a change, so that they are not saved unasked.
 */
import { asJson } from '../layers/as-json.js';
import type { DraftEntry } from './draft-entry.js';
import type { Draft } from './draft.js';
import { replay, type Edit } from './edit-list.js';
import type { Namespace } from './namespace.js';
import { diff, equal, isCopyable, toValues, valueAt, type Values } from './values.js';

/** A namespace over a `data` object. */
interface Replaceable extends Namespace {
  /** What it held before it was last given another object. */
  readonly replaced: Values | undefined;
}

const isReplaceable = (scope: Namespace): scope is Replaceable => 'replaced' in scope;

/** Whether all that differs from `origin` is what `edited` has too, as when a host echoes the edits. */
function isEcho(origin: Values, scope: Namespace, edited: (key: string) => unknown): boolean {
  // A function, or an instance such as a URL, is made anew on each render. What JSON says of it has to do.
  return diff(origin, toValues(scope.toMap()), []).every(({ path: [key, ...inner], value }) => {
    const own = valueAt(edited(String(key)), inner);
    return (
      equal(own, value) || (!isCopyable(value) && equal(asJson({ value: own }), asJson({ value })))
    );
  });
}

export class Replacements {
  readonly #draft: Draft;
  readonly #seen = new WeakMap<Namespace, Values | undefined>();
  /** For each scope in doubt, what it held when the edits were made. */
  readonly #origins = new Map<Namespace, Values>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  get isEmpty(): boolean {
    return this.#origins.size === 0;
  }

  /** Whether Apply would write to data that may be another record. */
  get isInDoubt(): boolean {
    if (this.isEmpty) return false;
    const entries = [...this.#edits.values()];
    return entries.some((entry) => this.#origins.has(entry.base.origin) && entry.changed);
  }

  /** Looks whether `scope` has been given another object. `hasUnstored` tells of edits outside the draft. */
  note(scope: Namespace, hasUnstored: () => boolean): void {
    if (!isReplaceable(scope)) return;
    const { replaced } = scope;
    const isNews = this.#seen.has(scope) && replaced !== this.#seen.get(scope);
    this.#seen.set(scope, replaced);
    if (!replaced || !isNews || !(this.#isEdited(scope) || hasUnstored())) return;
    const origin = this.#origins.get(scope) ?? replaced;
    const edited = (key: string): unknown =>
      replay(valueAt(origin, [key]), this.#draft.entry(scope, key).live);
    if (isEcho(origin, scope, edited)) this.#origins.delete(scope);
    else this.#origins.set(scope, origin);
  }

  /** Forgets the scopes whose edits are gone. */
  prune(): void {
    for (const scope of this.#origins.keys())
      if (!this.#isEdited(scope)) this.#origins.delete(scope);
  }

  /** The edits have been dropped, or the user has said that they are meant for the present data. */
  clear(): void {
    this.#origins.clear();
  }

  /**
   * Call it as a save of `changes` begins, and the result once the host has saved. That gives the scopes which
   * were replaced meanwhile, and must not be written. Their saved edits go where the host has a new value.
   */
  beginSave(changes: Values): () => Namespace[] {
    const saved = [...this.#edits];
    this.clear();
    return () => {
      for (const [scope, origin] of this.#origins) {
        if (isEcho(origin, scope, (key) => valueAt(changes, [key]))) this.#origins.delete(scope);
      }
      for (const [edit, entry] of saved) {
        const origin = this.#origins.get(entry.base);
        if (!origin) continue;
        const before = valueAt(origin, [String(entry.key), ...edit.path]);
        if (!equal(entry.readCommitted(edit.path, 'whole'), before)) entry.drop(edit);
      }
      return [...this.#origins.keys()];
    };
  }

  #isEdited(scope: Namespace): boolean {
    return [...this.#edits.values()].some(({ base }) => base.origin === scope);
  }

  get #edits(): ReadonlyMap<Edit, DraftEntry> {
    return this.#draft.editsOf(this.#draft.root);
  }
}
