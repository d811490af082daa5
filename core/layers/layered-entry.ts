import type { AuthorId } from '../namespace/author-id.js';
import { DraftEntry } from '../namespace/draft-entry.js';
import type { Draft } from '../namespace/draft.js';
import type { Depth } from '../namespace/edit-list.js';
import type { Ledger } from '../namespace/ledger.js';
import { descend, isHolder, moved, patchEntries, type Step } from '../namespace/lineage.js';
import type { Namespace, NamespaceKey } from '../namespace/namespace.js';
import type { Place } from '../namespace/place.js';
import { batch } from '../namespace/signal.js';
import {
  diff,
  equal,
  isIndex,
  isPlainObject,
  listPathOf,
  valueAt,
  type Change,
  type Path,
} from '../namespace/values.js';
import type { Layer } from './layer.js';
import { mergeLayers, unreplaced } from './merge.js';

/** The layers as they are seen from the one being edited. */
export interface Vantage {
  /** Outermost first. */
  readonly layers: readonly Layer[];
  readonly edited: Layer;
  /** Whether a value of `layer` for `key` has no effect. */
  readonly ignores: (layer: Layer, key: NamespaceKey) => boolean;
  /** Where the scopes around the panel have a key. They lie below all layers. */
  outerPlace(draft: Draft, key: NamespaceKey): Place | undefined;
}

/** Where the value of a field comes from. */
export interface Origin {
  /** Whether the edited layer sets it or, with no layers, whether it has a value. */
  readonly isSet: boolean;
  /** The nearest earlier layer whose value shows. */
  readonly inheritedFrom?: Layer | undefined;
  /** The last of the later layers whose value wins. */
  readonly overriddenBy?: Layer | undefined;
  /** Whether edits are ignored: the layer is read-only, its text does not parse, or it is `barred`. */
  readonly isLocked: boolean;
  /** The edited layer, if the key has no effect in it. */
  readonly barred?: Layer | undefined;
}

/** One layer's part in a key. */
interface Source {
  readonly layer?: Layer;
  readonly entry: DraftEntry;
  readonly path: Path;
}

type Read = (source: Source, path: Path, depth: Depth) => unknown;

const drafted: Read = ({ entry, path: start }, path, depth) =>
  entry.read([...start, ...path], depth);

const committed: Read = ({ entry, path: start }, path, depth) =>
  entry.readCommitted([...start, ...path], depth);

/** The sources that make up the value at `path`. */
function showing(sources: readonly Source[], path: Path, read: Read): Source[] {
  let left = [...sources];
  for (let length = 0; length <= path.length; length++)
    left = unreplaced(left, (source) => read(source, path.slice(0, length), 'glance'));
  return left;
}

function valueIn(sources: readonly Source[], path: Path, depth: Depth, read: Read): unknown {
  const left = showing(sources, path, read);
  return mergeLayers(
    (depth === 'whole' ? left : left.slice(-1)).map((at) => read(at, path, depth)),
  );
}

/** One key through the layers. It reads what is in effect at the edited layer, and writes to that alone. */
export class LayeredEntry extends DraftEntry {
  readonly #vantage: Vantage;
  readonly #draft: Draft;

  constructor(
    base: Namespace & Vantage,
    key: NamespaceKey,
    draft: Draft,
    ledger: Ledger<DraftEntry>,
  ) {
    super(base, key, ledger);
    this.#vantage = base;
    this.#draft = draft;
  }

  override readCommitted(path: Path, depth: Depth): unknown {
    return valueIn(this.#sources, path, depth, committed);
  }

  override read(path: Path, depth: Depth): unknown {
    return valueIn(this.#sources, path, depth, drafted);
  }

  /** Only what differs is written, so the inherited values beside it are not copied down. */
  override write(author: AuthorId, path: Path, value: unknown): void {
    batch(() => {
      for (const change of diff(this.read(path, 'whole'), value, path)) this.#store(author, change);
    });
  }

  override rearrange(author: AuthorId, path: Path, items: unknown): void {
    this.#store(author, { path, value: items }, true);
  }

  override move(author: AuthorId, path: Path, from: Step, to: Step | undefined): void {
    if (isIndex(from) || listPathOf(path)) {
      const holder = this.read(path, 'whole');
      if (isHolder(holder)) this.rearrange(author, path, moved(holder, from, to));
      return;
    }
    const { entry } = this.#own;
    const isLast = Object.keys(entry.read(path, 'whole') ?? {}).length === 1;
    // A map that was made only to hold the key goes with it.
    if (to === undefined && isLast && !this.wasSetAt(path))
      this.#store(author, { path: [...path, from], value: undefined });
    else if (!this.#vantage.edited.isLockedIn(this.#draft)) entry.move(author, path, from, to);
  }

  override withdraw(author: AuthorId, path: Path): void {
    this.#own.entry.withdraw(author, path);
  }

  /** A value inside an array has the origin of the array. */
  originAt(inner: Path): Origin {
    const path = listPathOf(inner) ?? inner;
    const { layers, edited } = this.#vantage;
    const own = this.#own;
    const isBarred = this.isBarred;
    const isSet = !isBarred && drafted(own, path, 'glance') !== undefined;
    const later = this.#sourcesOf(layers.slice(layers.indexOf(edited) + 1));
    const hides = (source: Source): boolean =>
      drafted(source, path, 'glance') !== undefined ||
      path.some((_, length) => {
        const holder = drafted(source, path.slice(0, length), 'glance');
        return holder !== undefined && !isPlainObject(holder);
      });
    const shown = showing(this.#sources, path, drafted);
    return {
      isSet,
      inheritedFrom: isSet ? undefined : shown.at(-1)?.layer,
      overriddenBy: later.findLast(hides)?.layer,
      isLocked: isBarred || edited.isLockedIn(this.#draft),
      barred: isBarred ? edited : undefined,
    };
  }

  /** Whether the edited layer set `path` before the draft's edits. */
  wasSetAt(path: Path): boolean {
    return committed(this.#own, path, 'glance') !== undefined;
  }

  /** What shows at `path` once the edited layer no longer sets it. */
  inheritedAt(path: Path): unknown {
    return valueIn(this.#below, path, 'whole', drafted);
  }

  #store(author: AuthorId, change: Change, isRearranged = false): void {
    if (this.isBarred || this.#vantage.edited.isLockedIn(this.#draft)) return;
    const { entry } = this.#own;
    // An array replaces the one below it, so the layer needs all of it.
    const path = listPathOf(change.path) ?? change.path;
    const shown = this.read(path, 'whole');
    const inner = change.path.slice(path.length);
    const next = isRearranged ? change.value : descend(change.value, valueAt(shown, inner));
    const value = patchEntries(shown, { path: inner, value: next });
    batch(() => {
      if (value === undefined || this.#isEditedBack(path, value)) this.#remove(author, path);
      else if (entry.read(path, 'glance') === undefined) entry.write(author, path, value);
      else if (isRearranged) entry.rearrange(author, change.path, change.value);
      else entry.write(author, change.path, next);
    });
  }

  /** Whether the layer did not have the value, and would show the same without it. */
  #isEditedBack(path: Path, value: unknown): boolean {
    const { entry } = this.#own;
    const isHidden = path.some((_, length) => {
      const holder = entry.read(path.slice(0, length), 'glance');
      return holder !== undefined && !isPlainObject(holder);
    });
    return !this.wasSetAt(path) && !isHidden && equal(value, this.inheritedAt(path));
  }

  /** The objects that were made only to hold the value go with it. */
  #remove(author: AuthorId, path: Path): void {
    const { entry } = this.#own;
    entry.write(author, path, undefined);
    for (let at = path.slice(0, -1), left = path.length; left > 0; left--, at = at.slice(0, -1)) {
      if (!equal(entry.read(at, 'whole'), {}) || entry.readCommitted(at, 'glance') !== undefined)
        return;
      entry.write(author, at, undefined);
    }
  }

  get #own(): Source {
    return this.#sourceOf(this.#vantage.edited);
  }

  /** Whether the key has no effect in the edited layer. */
  get isBarred(): boolean {
    return this.#vantage.ignores(this.#vantage.edited, this.key);
  }

  get #sources(): Source[] {
    return this.isBarred ? this.#below : [...this.#below, this.#own];
  }

  get #below(): Source[] {
    const vantage = this.#vantage;
    const { layers, edited } = vantage;
    const outer = vantage.outerPlace(this.#draft, this.key);
    const earlier = this.#sourcesOf(layers.slice(0, layers.indexOf(edited)));
    return outer ? [outer, ...earlier] : earlier;
  }

  #sourcesOf(layers: readonly Layer[]): Source[] {
    const counted = layers.filter((layer) => !this.#vantage.ignores(layer, this.key));
    return counted.map((layer) => this.#sourceOf(layer));
  }

  #sourceOf(layer: Layer): Source {
    return { layer, entry: this.#draft.entry(layer.values, this.key), path: [] };
  }
}

export const isLayered = (entry: DraftEntry): entry is LayeredEntry => 'originAt' in entry;

/** What shows at a place once the edited layer no longer sets it. */
export function inheritedAt({ entry, path }: Place): unknown {
  return isLayered(entry) ? entry.inheritedAt(path) : undefined;
}

export function originOf(place: Place): Origin {
  const { entry, path } = place;
  return isLayered(entry) ? entry.originAt(path) : { isSet: place.exists, isLocked: false };
}

/** Takes a value out of the edited layer, or out of the data. Returns whether it was there. */
export function resetPlace(inner: Place): boolean {
  const place = inner.list ?? inner;
  const { isSet, isLocked } = originOf(place);
  if (isSet && !isLocked) place.write(undefined);
  return isSet && !isLocked;
}
