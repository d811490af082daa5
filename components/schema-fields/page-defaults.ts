/**
 * A page of settings may be an object with a default that a value replaces whole. Its members show that default
 * while the object is not set, so the first edit has to store all of it, and the last Reset takes it out again.
 */
import { inheritedAt } from '../../core/layers/layered-entry.js';
import { Place } from '../../core/namespace/place.js';
import { batch } from '../../core/namespace/signal.js';
import { equal, valueAt } from '../../core/namespace/values.js';
import type { Setting } from '../../core/schema/setting.js';

interface Holder {
  readonly place: Place;
  readonly default: unknown;
  /** What the default has for the setting. */
  readonly member: unknown;
}

/** Outermost first. */
function holdersOf({ holders, path: own }: Setting, { author, entry, path }: Place): Holder[] {
  return holders.map((holder) => {
    const inner = own.slice(holder.depth);
    const place = new Place(author, entry, path.slice(0, -inner.length));
    return { place, default: holder.default, member: valueAt(holder.default, inner) };
  });
}

/** The default that is in effect while the setting has no value. */
export function defaultOf(setting: Setting, place: Place): unknown {
  const unset = holdersOf(setting, place).filter((holder) => !holder.place.exists);
  return unset.find(({ member }) => member !== undefined)?.member ?? setting.part.default;
}

/** Whether the setting is only stored because others on its page are. */
export function isAsDefault(setting: Setting, place: Place): boolean {
  return holdersOf(setting, place).some(
    ({ member, place: holder }) => inheritedAt(holder) === undefined && equal(member, place.read()),
  );
}

/** Takes out the objects that only repeat their defaults. */
function collapse(holders: readonly Holder[], mayGo: (place: Place) => boolean): void {
  for (const { place, default: given } of holders.toReversed()) {
    if (equal(place.read(), given) && inheritedAt(place) === undefined && mayGo(place))
      place.write(undefined);
  }
}

interface Writer {
  /** Changes the setting itself. */
  readonly write: (value: unknown) => void;
  /** Whether the user did not find an object stored. */
  readonly wasUnset: (place: Place) => boolean;
}

export function writeSetting(
  setting: Setting,
  place: Place,
  value: unknown,
  { write, wasUnset }: Writer,
): void {
  const holders = holdersOf(setting, place);
  if (holders.length === 0) return write(value);
  if (value === undefined && !place.exists) return;
  batch(() => {
    for (const holder of holders) if (!holder.place.exists) holder.place.write(holder.default);
    write(value);
    if (setting.isRequired) refill(holders, place);
    collapse(holders, wasUnset);
  });
}

function refill(holders: readonly Holder[], place: Place): void {
  const holder = holders.find(({ member }) => member !== undefined);
  if (holder?.place.exists && !place.exists) place.write(holder.member);
}

/** Call it once the setting has been taken out. */
export function afterReset(setting: Setting, place: Place): void {
  const holders = holdersOf(setting, place);
  batch(() => {
    refill(holders, place);
    collapse(holders, () => true);
  });
}
