/** The fields of all pages, for a condition whose key is edited on another page than its own. */
import type { Place } from '../../../core/namespace/place.js';
import { conditionNamesOf } from './condition-attributes.js';
import { PlaceMap } from './place-map.js';

/** An element with a condition. */
export interface Wrapper {
  readonly element: Element;
  /** Where a key leads from that element. */
  placeOf(name: string): Place;
}

export interface IndexedField {
  readonly place: Place;
  /** What it shows while its key has no value. */
  shown(): unknown;
  /** The field itself and the elements around it, as far as they have conditions. */
  wrappers(): readonly Wrapper[];
}

/** It lists the fields when it is first asked, and does not follow later changes. */
export class FieldIndex {
  readonly #list: () => readonly IndexedField[];
  #byPlace: PlaceMap<IndexedField[]> | undefined;

  constructor(list: () => readonly IndexedField[]) {
    this.#list = list;
  }

  /** The fields in the rows of lists are not listed. */
  at(place: Place): readonly IndexedField[] {
    if (place.list) return [];
    if (!this.#byPlace) {
      const byPlace = (this.#byPlace = new PlaceMap());
      for (const field of this.#list()) byPlace.ensure(field.place, () => []).push(field);
    }
    return this.#byPlace.get(place) ?? [];
  }

  valueAt(place: Place): unknown {
    const value = place.read();
    return value === undefined ? this.at(place)[0]?.shown() : value;
  }

  /** The places that decide whether the fields of `place` are in play, also by way of other fields. */
  behind(place: Place): Place[] {
    const places: Place[] = [];
    const fields = new Set(this.at(place));
    for (const field of fields) {
      const read = field
        .wrappers()
        .flatMap((wrapper) =>
          conditionNamesOf(wrapper.element).map((name) => wrapper.placeOf(name)),
        );
      places.push(...read);
      for (const next of read.flatMap((each) => this.at(each))) fields.add(next);
    }
    return places;
  }
}
