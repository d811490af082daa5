/** What becomes of the edits in fields that are out of play: disabled, hidden or removed. */
import type { Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import { snapshot } from '../../../core/namespace/values.js';
import { pathKey } from './addresses.js';
import type { Link } from './link.js';

/** Links by their places, and by the arrays that those lie in. */
class Sharers {
  readonly #byEntry = new Map<object, Map<string, Link[]>>();

  constructor(links: readonly Link[]) {
    for (const link of links) {
      const { place } = link;
      for (const each of [place, place.list]) if (each) this.at(each).push(link);
    }
  }

  at(place: Place): Link[] {
    const byPath = this.#byEntry.get(place.entry) ?? new Map<string, Link[]>();
    const links = byPath.get(pathKey(place)) ?? [];
    this.#byEntry.set(place.entry, byPath.set(pathKey(place), links));
    return links;
  }
}

/**
 * Takes the edits of `leaving` out of the draft, unless a field in play shows the same value. Those
 * that `keeps` picks stay in their fields, to count again if these come back into play.
 */
export function withdraw(
  leaving: readonly Link[],
  present: readonly Link[],
  keeps: (link: Link) => boolean,
): void {
  if (leaving.length === 0) return;
  const sharers = new Sharers(present);
  const inUse = new Map<Link[], boolean>();
  const isShown = (place: Place): boolean => {
    const links = sharers.at(place);
    if (!inUse.has(links))
      inUse.set(
        links,
        links.some((link) => link.isInPlay),
      );
    return inUse.get(links) ?? false;
  };
  const removals: (() => void)[] = [];
  const affected = new Map<Link, boolean>();
  for (const link of leaving) {
    const { place } = link.lastAddress;
    if (affected.has(link) || isShown(place)) continue;
    // An array is one edit, which goes as a whole only when none of it is in play.
    const whole = place.list ?? place;
    const isPart = isShown(whole);
    removals.push(isPart ? () => link.undo() : () => whole.withdraw());
    for (const each of isPart ? [link] : sharers.at(whole)) affected.set(each, keeps(link));
  }
  batch(() => {
    for (const [link, isKept] of affected) {
      if (isKept && !link.isShelved) link.shelve(snapshot(link.place.read()));
    }
    for (const remove of removals) remove();
    for (const [link, isKept] of affected) if (!isKept && link.element.isConnected) link.load(true);
  });
}
