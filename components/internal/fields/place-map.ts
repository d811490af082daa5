import type { Place } from '../../../core/namespace/place.js';

/** A map whose keys are places. Two objects for the same path of an entry are the same key. */
export class PlaceMap<T> {
  readonly #byEntry = new Map<object, Map<string, [Place, T]>>();

  get(place: Place): T | undefined {
    return this.#byEntry.get(place.entry)?.get(JSON.stringify(place.path))?.[1];
  }

  set(place: Place, value: T): void {
    const byPath = this.#byEntry.get(place.entry) ?? new Map<string, [Place, T]>();
    this.#byEntry.set(place.entry, byPath.set(JSON.stringify(place.path), [place, value]));
  }

  ensure(place: Place, create: () => T): T {
    const value = this.get(place) ?? create();
    this.set(place, value);
    return value;
  }

  *[Symbol.iterator](): Iterator<[Place, T]> {
    for (const byPath of this.#byEntry.values()) yield* byPath.values();
  }
}
