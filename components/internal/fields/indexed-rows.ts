/** Follows the rows that a framework adds, removes and moves, where fields have names with indexes. */
import { textOf } from '../../../core/fields/condition.js';
import type { Address } from '../../../core/fields/names.js';
import { followRows, type Cell } from '../../../core/fields/rows.js';
import type { Place } from '../../../core/namespace/place.js';
import { equal, isIndex, type Path } from '../../../core/namespace/values.js';
import type { Binding } from './binding.js';
import type { Departures } from './departures.js';
import type { Field } from './field.js';
import { PlaceMap } from './place-map.js';
import { WidgetBinding } from './widget-binding.js';

/** A field of a list, and where it led at one time. */
export interface Spot {
  readonly binding: Binding;
  readonly place: Place;
}

interface List {
  readonly before: Spot[];
  readonly after: Spot[];
}

/** A list whose rows have all gone at once. */
interface Cleared {
  readonly items: unknown;
  readonly cells: readonly Cell[];
  /** The button that made them go. */
  readonly command: EventTarget | undefined;
}

export interface Followed {
  /** The arrays that have been rearranged. */
  readonly lists: Place[];
  /** The fields of new rows. */
  readonly added: Set<object>;
}

function spotsOf(bindings: readonly Binding[], addressOf: (binding: Binding) => Address): Spot[] {
  return bindings.flatMap((binding) => {
    const { place } = addressOf(binding);
    return place.list && !binding.isInRow ? [{ binding, place }] : [];
  });
}

/** To compare what a field held with what another one shows. */
function lookOf(value: unknown): string {
  return Array.isArray(value) ? value.map(textOf).join() : textOf(value || '');
}

const rowOf = ({ path }: Pick<Place, 'path'>): number => path.find(isIndex) ?? 0;

function withRow(path: Path, row: number): Path {
  const at = path.findIndex(isIndex);
  return at < 0 ? path : path.with(at, row);
}

/** Each number in the names, with the row that it stands for. */
function ranksOf(spots: readonly Spot[]): Map<number, number> {
  const numbers = [...new Set(spots.map(({ place }) => rowOf(place)))].sort((a, b) => a - b);
  return new Map(numbers.map((number, rank) => [number, rank]));
}

/** The rows above one that gets its first value are stored as they show, since an array has no gaps. */
export function fillRowsBefore(place: Place, bindings: readonly Binding[]): void {
  const { list } = place;
  const items = list?.read('glance');
  const length = Array.isArray(items) ? items.length : 0;
  if (!list || rowOf(place) <= length) return;
  for (const binding of bindings) {
    const row = rowOf(binding.place);
    const isAbove = binding.place.list && list.contains(binding.place) && row < rowOf(place);
    if (isAbove && row >= length && !binding.isOff) binding.adopt();
  }
}

export class IndexedRows {
  /** For the lists whose script does not renumber the rows when one is removed. */
  readonly #ranks = new PlaceMap<Map<number, number>>();
  readonly #departures: Departures;
  #cleared = new PlaceMap<Cleared | undefined>();

  constructor(departures: Departures) {
    this.#departures = departures;
  }

  reset(): void {
    this.#cleared = new PlaceMap();
  }

  /** Call it before the page is scanned again. */
  note(bindings: readonly Binding[]): Spot[] {
    return spotsOf(bindings, (binding) => binding.lastAddress);
  }

  /** `address` with the gaps in the numbers closed, for as long as the array has just those rows. */
  renumber(address: Address): Address {
    const { place, path } = address;
    const { list } = place;
    const ranks = list && this.#ranks.get(list);
    const row = ranks?.get(rowOf(place));
    if (!list || !ranks || row === undefined) return address;
    const items = list.read('glance');
    if (!Array.isArray(items) || items.length !== ranks.size) return address;
    const inner = withRow(place.path, row).slice(list.path.length);
    return { place: list.inner(...inner), path: withRow(path, row) };
  }

  /** Makes each array follow its rows. */
  follow(before: readonly Spot[], bindings: readonly Binding[]): Followed {
    const followed: Followed = { lists: [], added: new Set() };
    const lists = new PlaceMap<List>();
    const listOf = ({ place }: Spot): List =>
      lists.ensure(place.list ?? place, () => ({ before: [], after: [] }));
    for (const spot of before) listOf(spot).before.push(spot);
    for (const spot of spotsOf(bindings, (each) => each.literalAddress))
      listOf(spot).after.push(spot);
    for (const [place, list] of lists) {
      if (this.#followOne(place, list, followed.added)) followed.lists.push(place);
    }
    return followed;
  }

  #followOne(list: Place, { before, after }: List, added: Set<object>): boolean {
    const departures = this.#departures;
    // Where the data has changed first, the rows are only following it.
    if (before.some(({ binding, place }) => !equal(place.read(), binding.value))) return false;
    const ranks = ranksOf(after);
    const hasGaps = [...ranks].some(([number, rank]) => number !== rank);
    // Rows that leave gaps may only be filtered out, unless the user has pressed something in them.
    const isKept = ({ binding: { element } }: Spot): boolean =>
      element.isConnected || departures.isDismissed(element);
    if (hasGaps && !before.every(isKept)) return false;
    const cell = ({ binding, place }: Spot, row: number, value: unknown): Cell => ({
      field: binding.element,
      path: withRow(place.path, row).slice(list.path.length),
      // A widget shows whatever its new name leads to, which says nothing of where its row came from.
      text: binding instanceof WidgetBinding ? '' : lookOf(value),
    });
    const value = list.read();
    const old = before.map((spot) => cell(spot, rowOf(spot.place), spot.binding.lastReading));
    const now = after.map((spot) =>
      cell(spot, ranks.get(rowOf(spot.place)) ?? 0, spot.binding.reading),
    );
    const next =
      this.#takeBack(list, now) ??
      followRows(value, old, now, {
        isDismissed: (field) => departures.isDismissed(field as Field),
        areCleared: (rows) => departures.areCleared(rows as Field[][]),
        adopt: (field) => added.add(field),
      });
    if (next === value) return false;
    if (now.length === 0) {
      this.#cleared.set(list, { items: value, cells: old, command: departures.command });
    }
    this.#ranks.set(list, ranks);
    list.rearrange(next);
    return true;
  }

  /**
   * The items of a cleared list whose rows are back, as after Undo, a reload, or a second press on the same
   * button. Such rows were only away, and keep what no field shows.
   */
  #takeBack(list: Place, cells: readonly Cell[]): unknown {
    const cleared = this.#cleared.get(list);
    if (!cleared || cells.length === 0) return undefined;
    this.#cleared.set(list, undefined);
    const isSameCommand = cleared.command === this.#departures.command;
    const isBack = ({ path, text }: Cell, at: number): boolean => {
      const old = cleared.cells[at];
      const isBlank = text === '' && isSameCommand;
      return equal(path, old?.path) && (text === old?.text || isBlank);
    };
    // Any other button that brings a single row is an Add.
    const isAdd = !isSameCommand && cells.every((cell) => rowOf(cell) === 0);
    const areBack = !isAdd && cells.length === cleared.cells.length && cells.every(isBack);
    return areBack && equal(list.read(), []) ? cleared.items : undefined;
  }
}
