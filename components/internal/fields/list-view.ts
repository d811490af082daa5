/** What the fields of a page and a `<field-list>` on it know of one another. */
import type { Sources } from '../../../core/namespace/trace-rows.js';
import { isInstance } from '../realm.js';

/** Marks the element around one repetition of the template. */
export const ROW = 'data-pw-row';

/** The array behind a list. */
export interface ListSource {
  /**
   * Stores the items in the order that `edit` makes of their indexes, where `undefined` is a new one.
   * `arrange` does the same to the rows, and returns the row that it has added, if any.
   */
  change(edit: (rows: Sources) => Sources, arrange: () => Element | undefined): void;
}

export interface ListView {
  source: ListSource | undefined;
  indexOf(row: Element): number;
  /**
   * Shows this many rows; for `undefined`, that the value is no list. `whereIs` gives the index that
   * the item of a present row has now.
   */
  show(count: number | undefined, whereIs: (index: number) => number | undefined): void;
  /** Why a list of this length is refused. */
  faultOf(count: number): string | undefined;
}

export interface ListElement extends HTMLElement {
  readonly name: string;
  readonly pwList: ListView;
}

export function isList(element: unknown): element is ListElement {
  return isInstance(element, HTMLElement) && 'pwList' in element;
}

export function isRow(element: Element): boolean {
  return element.hasAttribute(ROW) && isList(element.parentElement);
}

export function listOf(row: Element): ListElement {
  return row.parentElement as ListElement;
}
