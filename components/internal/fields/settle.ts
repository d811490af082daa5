/** What becomes of the edits in fields that are out of play: disabled, hidden or removed. */
import { Place } from '../../../core/namespace/place.js';
import { batch } from '../../../core/namespace/signal.js';
import { isIndex, snapshot } from '../../../core/namespace/values.js';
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

/** Takes the rows that `places` lie in out of their arrays. */
function removeRows(places: readonly Place[]): void {
  const rows = new PlaceMap<Set<number>>();
  for (const { author, entry, path } of places) {
    const at = path.findLastIndex(isIndex);
    rows.ensure(new Place(author, entry, path.slice(0, at)), () => new Set()).add(Number(path[at]));
  }
  const innerFirst = [...rows].sort(([a], [b]) => b.path.length - a.path.length);
  for (const [list, indexes] of innerFirst) {
    list.rearrange([list.read()].flat().filter((_, index) => !indexes.has(index)));
  }
}

/**
 * Takes the edits of `leaving` out of the draft, unless a field in play shows the same value. Those that
 * `isUnasked` picks stay in their fields, to count again if these come back into play. The rest are invalid.
 */
export function withdraw(
  leaving: readonly Link[],
  present: readonly Link[],
  isUnasked: (link: Link) => boolean,
): void {
  if (leaving.length === 0) return;
  const sharers = byPlace(present);
  const shown = new PlaceMap<boolean>();
  const isShown = (place: Place): boolean =>
    shown.ensure(place, () => sharers.get(place)?.some((link) => link.isInPlay) ?? false);
  const removals: (() => void)[] = [];
  const unfinished: Place[] = [];
  const kept = new Set<Link>();
  const reloaded = new Set<Link>();
  for (const link of leaving) {
    const { place } = link.lastAddress;
    if (kept.has(link) || isShown(place)) continue;
    const whole = place.list ?? place;
    const affected = isUnasked(link) ? kept : reloaded;
    // An array is one edit. It goes as a whole only if it is no answer, and none of it is in play.
    const isPart = place.list && (isShown(whole) || !isUnasked(link));
    if (isPart && link.isInNewRow && !isShown(whole)) unfinished.push(place);
    else removals.push(isPart ? () => link.undo() : () => whole.withdraw());
    for (const each of isPart && isShown(whole) ? [link] : (sharers.get(whole) ?? []))
      affected.add(each);
  }
  batch(() => {
    for (const link of kept) {
      if (link.element.isConnected && !link.isShelved) link.shelve(snapshot(link.place.read()));
    }
    for (const remove of removals) remove();
    removeRows(unfinished);
    for (const link of reloaded) if (link.element.isConnected) link.load(true);
  });
}
