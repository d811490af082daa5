/** What the fields of a page and a `<field-list>` on it know of one another. */
import { isInstance } from '../realm.js';

/** Marks the element around one repetition of the template. */
export const ROW = 'data-pw-row';

/** The array behind a list. */
export interface ListSource {
  /**
   * Stores what `edit` makes of the items. `arrange` does the same to the rows, and returns the
   * row that it has added, if any.
   */
  change(edit: (items: unknown[]) => unknown[], arrange: () => Element | undefined): void;
}

export interface ListView {
  source: ListSource | undefined;
  indexOf(row: Element): number;
  /** Shows this many rows; for `undefined`, that the value is no list. */
  show(count: number | undefined): void;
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
