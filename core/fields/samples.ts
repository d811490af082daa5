/** The values that tell which type a widget expects: the saved ones, and those that widgets have set. */
import type { Place } from '../namespace/place.js';
import { inheritedAt, isLayered } from '../layers/layered-entry.js';
import { isIndex, snapshot, valueAt, type Path } from '../namespace/values.js';
import { mismatchOf, type Mismatch } from './kinds.js';
import { isTypedJson, savedAt } from './typed-json.js';

/** By entry and path. They outlast a widget, which a framework may replace at any time. */
const setByWidgets = new WeakMap<object, Map<string, unknown[]>>();

function setAt({ entry, path }: Place): unknown[] {
  const byPath = setByWidgets.get(entry) ?? new Map<string, unknown[]>();
  const id = JSON.stringify(path.map((step) => (isIndex(step) ? 0 : step)));
  const values = byPath.get(id) ?? [];
  setByWidgets.set(entry, byPath.set(id, values));
  return values;
}

/** The values at `path` in all rows. */
function inAllRows(list: unknown, path: Path): unknown[] {
  const step = (values: unknown[], key: Path[number]): unknown[] =>
    values.flatMap((value) => {
      if (!isIndex(key)) return [valueAt(value, [key])];
      return Array.isArray(value) ? (value as unknown[]) : [];
    });
  return path.reduce(step, [list]);
}

/** A layer's own value may be anybody's typing, so the one that it overrides has the say. */
function savedSamples(place: Place): unknown[] {
  const { entry, path } = place;
  const saved = snapshot(savedAt(place));
  const overrides = isLayered(entry) && entry.wasSetAt(path);
  const below = overrides ? inheritedAt(place) : undefined;
  if (below === undefined || isTypedJson(place, below)) return [saved];
  return mismatchOf(saved, [below], false) ? [below] : [below, saved];
}

/** What one widget knows of its key. */
export class Samples {
  /** What was saved when the key first had a value. What the host gives later has to be like it. */
  #saved: unknown[] = [];
  #rows: (() => unknown[]) | undefined;
  #set: unknown[] = [];

  /** The widget has set `value`. */
  add(place: Place | undefined, value: unknown): void {
    if (place) this.#set = setAt(place);
    if (mismatchOf(value, this.#set, true)) this.#set.push(snapshot(value));
  }

  /** Whether the key has been `null` for this widget. */
  get hasNull(): boolean {
    return this.#saved.includes(null) || this.#set.includes(null);
  }

  /** `place` is missing outside a page, where every value is a saved one. */
  check(place: Place | undefined, value: unknown): Mismatch | undefined {
    if (this.#saved.every((sample) => sample == null)) this.#learn(place, value);
    if (place) this.#set = setAt(place);
    const known = [...this.#saved, ...this.#set];
    const isStrict = place !== undefined && isTypedJson(place, value);
    // The other rows are many, and seldom needed.
    if (!mismatchOf(value, known, true)) return undefined;
    return mismatchOf(value, [...known, ...(this.#rows?.() ?? [])], isStrict);
  }

  #learn(place: Place | undefined, value: unknown): void {
    const found = place ? savedSamples(place) : [snapshot(value)];
    const isNew = (sample: unknown): boolean =>
      !this.#saved.includes(sample) && !mismatchOf(sample, this.#set, false);
    this.#saved.push(...found.filter(isNew));
    const list = place?.list;
    if (!list) return;
    const items = savedAt(list);
    this.#rows = () => inAllRows(items, place.path.slice(list.path.length));
  }
}
