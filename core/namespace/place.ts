/** From a key that is looked up in a chain of views to where the draft keeps its value. */
import type { AuthorId } from './author-id.js';
import type { DraftEntry } from './draft-entry.js';
import type { Draft } from './draft.js';
import type { Depth } from './edit-list.js';
import type { Step } from './lineage.js';
import { isNamespace, type Namespace, type NamespaceKey } from './namespace.js';
import type { Readings } from './readings.js';
import { batch } from './signal.js';
import { copy, listPathOf, startsWith, type Path } from './values.js';

/** What views and places need of their `Author`. */
export interface Viewer {
  readonly draft: Draft;
  readonly id: AuthorId;
  readonly revoked: boolean;
  readonly readings: Readings | undefined;
  view(scope: Namespace): Namespace;
}

/** One path of one key in a draft, as one author reaches it. */
export class Place {
  readonly author: Viewer;
  readonly entry: DraftEntry;
  readonly path: Path;

  constructor(author: Viewer, entry: DraftEntry, path: Path = []) {
    this.author = author;
    this.entry = entry;
    this.path = path;
  }

  get exists(): boolean {
    return this.read('glance') !== undefined;
  }

  /** The outermost array that it lies in. */
  get list(): Place | undefined {
    const path = listPathOf(this.path);
    return path && new Place(this.author, this.entry, path);
  }

  /** Whether `other` is this place, or lies inside it. */
  contains(other: Place): boolean {
    return this.entry === other.entry && startsWith(other.path, this.path);
  }

  inner(...path: Path): Place {
    return new Place(this.author, this.entry, [...this.path, ...path]);
  }

  /** The value, only to be looked at. */
  read(depth: Depth = 'whole'): unknown {
    const { author, entry, path } = this;
    author.readings?.note(entry, path, depth);
    const value = entry.read(path, depth);
    return isNamespace(value) ? author.view(value) : value;
  }

  /** Takes a copy of `value` into the draft. */
  write(value: unknown): void {
    const { author, entry, path } = this;
    if (!author.revoked) entry.write(author.id, path, isNamespace(value) ? value.origin : value);
  }

  /** Writes an array whose items were read from the draft, without copying them. */
  rearrange(items: unknown): void {
    const { author, entry, path } = this;
    if (!author.revoked) entry.rearrange(author.id, path, items);
  }

  /** Moves an item of the list here, or renames a key of the map. With no `to`, removes the entry. */
  move(from: Step, to?: Step): void {
    const { author, entry, path } = this;
    if (!author.revoked) entry.move(author.id, path, from, to);
  }

  /** Forgets what this author has written here. */
  withdraw(): void {
    this.entry.withdraw(this.author.id, this.path);
  }

  /** The value for the code of a page, which may change it in place. */
  borrow(): unknown {
    const { author, entry, path } = this;
    entry.settle();
    const value = this.read();
    if (isNamespace(value)) return value;
    return author.revoked ? copy(value) : entry.lend(author.id, path, value);
  }

  /** A write by the code of a page, which may go on changing the object. */
  put(value: unknown): void {
    const { author, entry, path } = this;
    if (author.revoked) return;
    batch(() => {
      entry.settle();
      this.write(value);
      entry.follow(author.id, path, isNamespace(value) ? undefined : value);
    });
  }
}

/** The way to a place from the values of its scope. */
export const pathOf = ({ entry, path }: Place): Path => [String(entry.key), ...path];

/** The place of each key in one scope. */
export type Places = (key: NamespaceKey) => Place;

/** One scope of a chain. */
export interface Level {
  readonly translate: (key: NamespaceKey) => NamespaceKey;
  readonly placeOf: Places;
}

/** A scope and those above it, nearest first. */
export type Levels = readonly [Level, ...Level[]];

/** An author's view. It is given the levels above it, so a chain is resolved once from the root. */
export interface Drafted {
  placesAmong(outer: Levels | undefined): Places;
}

function isDrafted(scope: Namespace): scope is Namespace & Drafted {
  return 'placesAmong' in scope;
}

export function placesIn(view: Namespace, outer: Levels | undefined): Places {
  if (isDrafted(view)) return view.placesAmong(outer);
  throw new TypeError('This namespace is not part of a draft.');
}

/** The levels of an author's view. */
export function levelsOf(view: Namespace): Levels {
  const outer = view.isRoot ? undefined : levelsOf(view.parent);
  const translate = (key: NamespaceKey): NamespaceKey => view['translateKey'](key);
  return [{ translate, placeOf: placesIn(view, outer) }, ...(outer ?? [])];
}

/** Where `find` would find `key`. */
export function findPlace(levels: Levels, key: NamespaceKey): Place | undefined {
  let actual = key;
  for (const { translate, placeOf } of levels) {
    actual = translate(actual);
    const place = placeOf(actual);
    if (place.exists) return place;
  }
  return undefined;
}

/** Where `key` is found, otherwise its place in the nearest scope. */
export function placeFor(levels: Levels, key: NamespaceKey): Place {
  const [nearest] = levels;
  return findPlace(levels, key) ?? nearest.placeOf(nearest.translate(key));
}
