/** Which place a key that a caller names, such as `proxy.port`, stands for. */
import { partsOf } from '../../../../core/fields/names.js';
import { pathOf, type Place } from '../../../../core/namespace/place.js';

/** A place as a dotted name. */
export function nameOf(place: Place): string {
  return pathOf(place).join('.');
}

/** How well a place stands for `key`: 3 if it is that key, 2 if it holds it, 1 if it lies in it. */
function fitterFor(key: string): (place: Place) => number {
  const wanted = partsOf(key).join('.');
  return (place) => {
    const own = nameOf(place);
    if (own === wanted || own === key) return 3;
    return wanted.startsWith(`${own}.`) ? 2 : Number(own.startsWith(`${wanted}.`));
  };
}

/** The first of `items` whose places stand best for `key`, if any do. */
export function bestFit<T>(
  items: readonly T[],
  key: string,
  placesOf: (item: T) => readonly Place[],
): T | undefined {
  const fitOf = fitterFor(key);
  const scores = items.map((item) =>
    placesOf(item).reduce((top, place) => Math.max(top, fitOf(place)), 0),
  );
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return top > 0 ? items[scores.indexOf(top)] : undefined;
}
