/** Reset and Restore Defaults. Both take keys out of the edited layer, in the draft. */
import { resolveName } from '../../../core/fields/names.js';
import { originOf, resetPlace } from '../../../core/layers/layered-entry.js';
import { levelsOf, Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import type { Container } from '../container/container.js';
import { placesOf } from '../container/parts/page-part.js';

function isFixed({ shownPages }: Container, place: Place): boolean {
  return shownPages.some(({ sections }) => sections.all.some((section) => section.isFixed(place)));
}

/** Returns whether any was set. What has only been typed for them goes too. */
export function resetPlaces(container: Container, wanted: readonly Place[]): boolean {
  const { session, shownPages } = container;
  const places = wanted.filter((place) => !isFixed(container, place));
  const count = batch(() => places.filter((place) => resetPlace(place)).length);
  const isReset = (place: Place): boolean => places.some((each) => each.contains(place));
  for (const host of shownPages) {
    for (const part of host.parts) part.discard?.(isReset);
    host.problem.clear();
    // A page with code of its own would store what it still shows.
    if (count > 0 && host.content.pages.length > 0) host.suspend();
  }
  session.guard.edited();
  session.update();
  if (!session.moving) void container.resume();
  return count > 0;
}

export function reset(container: Container, key: string): boolean {
  container.collect();
  const { entry, path } = resolveName(levelsOf(container.scope), key, false).place;
  const place = new Place(container.author, entry, path);
  // It counts as an edit of the page that shows it.
  const shown = container.shownPages.findLast((host) =>
    placesOf(host.parts).some((each) => each.contains(place) || place.contains(each)),
  );
  return resetPlaces(container, [new Place(shown?.author ?? container.author, entry, path)]);
}

function placesOfCurrent(container: Container): Place[] {
  const { current } = container;
  if (!current) return [];
  return placesOf(container.pages.partsOf(current.node)).map((place) =>
    place.author.id.isWithin(current.author.id)
      ? place
      : new Place(current.author, place.entry, place.path),
  );
}

export function canRestore(container: Container): boolean {
  return (
    !container.isLocked &&
    placesOfCurrent(container).some((place) => originOf(place).isSet && !isFixed(container, place))
  );
}

export function restoreDefaults(container: Container): void {
  container.collect();
  resetPlaces(container, placesOfCurrent(container));
  for (const { sections } of container.shownPages) sections.load(true);
}
