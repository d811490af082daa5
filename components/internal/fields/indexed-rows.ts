/** Follows the rows that a framework adds, removes and moves, where fields have names with indexes. */
import { textOf } from '../../../core/fields/condition.js';
import { followRows, type Cell } from '../../../core/fields/rows.js';
import type { Place } from '../../../core/namespace/place.js';
import { equal } from '../../../core/namespace/values.js';
import { holderOf, pathKey } from './addresses.js';
import type { Binding } from './binding.js';
import type { Field } from './field.js';
import { isRow } from './list-view.js';

/** A field of a list, as it was before the page changed. */
export interface Before {
  readonly binding: Binding;
  readonly place: Place;
}

interface List {
  readonly place: Place;
  readonly before: Before[];
  readonly after: Binding[];
}

function isInOwnRow({ element }: Binding): boolean {
  const holder = holderOf(element);
  return holder !== undefined && isRow(holder);
}

/** Those of `bindings` whose rows a framework renders. Call it while their names still lead there. */
export function indexedFields(bindings: readonly Binding[]): Before[] {
  return bindings.flatMap((binding) => {
    const { place } = binding.lastAddress;
    return place.list && !isInOwnRow(binding) ? [{ binding, place }] : [];
  });
}

function listsOf(before: readonly Before[], after: readonly Binding[]): List[] {
  const byEntry = new Map<object, Map<string, List>>();
  const listAt = ({ list: place }: Place): List | undefined => {
    if (!place) return undefined;
    const byPath = byEntry.get(place.entry) ?? new Map<string, List>();
    const list = byPath.get(pathKey(place)) ?? { place, before: [], after: [] };
    byEntry.set(place.entry, byPath.set(pathKey(place), list));
    return list;
  };
  for (const each of before) listAt(each.place)?.before.push(each);
  for (const binding of after) if (!isInOwnRow(binding)) listAt(binding.place)?.after.push(binding);
  return [...byEntry.values()].flatMap((byPath) => [...byPath.values()]);
}

/** To compare what a field held with what another one shows. */
function lookOf(value: unknown): string {
  return Array.isArray(value) ? value.map(textOf).join() : textOf(value || '');
}

export interface Followed {
  /** The arrays that have been rearranged. */
  readonly lists: Place[];
  /** The fields of new rows. */
  readonly added: Set<object>;
}

/** Makes each array follow its rows. `isDismissed` says whether the user pressed something in a field's row. */
export function followIndexedRows(
  before: readonly Before[],
  after: readonly Binding[],
  isDismissed: (field: Field) => boolean,
): Followed {
  const followed: Followed = { lists: [], added: new Set() };
  for (const list of listsOf(before, after)) {
    // Where the data has changed first, the rows are only following it.
    if (list.before.some(({ binding, place }) => !equal(place.read(), binding.value))) continue;
    const cell = (field: Field, { path }: Place, value: unknown): Cell => ({
      field,
      path: path.slice(list.place.path.length),
      text: lookOf(value),
    });
    const value = list.place.read();
    const next = followRows(
      value,
      list.before.map(({ binding, place }) => cell(binding.element, place, binding.lastReading)),
      list.after.map(({ element, place, reading }) => cell(element, place, reading)),
      {
        isDismissed: (field) => isDismissed(field as Field),
        adopt: (field) => followed.added.add(field),
      },
    );
    if (next === value) continue;
    list.place.rearrange(next);
    followed.lists.push(list.place);
  }
  return followed;
}
