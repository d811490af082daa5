/** What becomes of the edits in fields that are out of play: disabled, hidden or removed. */
import type { Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import { snapshot } from '../../../core/namespace/values.js';
import type { Link } from './link.js';
import { PlaceMap } from './place-map.js';

/** Links by their places, and by the arrays that those lie in. */
function byPlace(links: readonly Link[]): PlaceMap<Link[]> {
  const map = new PlaceMap<Link[]>();
  for (const link of links) {
    const { place } = link;
    for (const each of [place, place.list]) if (each) map.ensure(each, () => []).push(link);
  }
  return map;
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
  const sharers = byPlace(present);
  const shown = new PlaceMap<boolean>();
  const isShown = (place: Place): boolean =>
    shown.ensure(place, () => sharers.get(place)?.some((link) => link.isInPlay) ?? false);
  const removals: (() => void)[] = [];
  const affected = new Map<Link, boolean>();
  for (const link of leaving) {
    const { place } = link.lastAddress;
    if (affected.has(link) || isShown(place)) continue;
    // An array is one edit, which goes as a whole only when none of it is in play.
    const whole = place.list ?? place;
    const isPart = isShown(whole);
    removals.push(isPart ? () => link.undo() : () => whole.withdraw());
    for (const each of isPart ? [link] : (sharers.get(whole) ?? []))
      affected.set(each, keeps(link));
  }
  batch(() => {
    for (const [link, isKept] of affected) {
      if (isKept && !link.isShelved) link.shelve(snapshot(link.place.read()));
    }
    for (const remove of removals) remove();
    for (const [link, isKept] of affected) if (!isKept && link.element.isConnected) link.load(true);
  });
}
