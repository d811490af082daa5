import { childrenOf } from '../internal/dom.js';
import type { ListSource, ListView } from '../internal/fields/list-view.js';
import { messages } from '../internal/messages.js';
import { isInstance } from '../internal/realm.js';
import { stampRow } from './stamp-row.js';

interface RowsHost extends HTMLElement {
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly disabled: boolean;
  requestUpdate(): void;
}

/** The rows of a list. They are children of the element, each in the slot that its index names. */
export class ListRows implements ListView {
  source: ListSource | undefined;
  /** Whether the value is something other than an array, which adding a row would overwrite. */
  isMismatched = false;
  readonly rows: HTMLElement[] = [];
  readonly #host: RowsHost;

  constructor(host: RowsHost) {
    this.#host = host;
  }

  get hasTemplate(): boolean {
    return this.#template !== undefined;
  }

  get canAdd(): boolean {
    return this.canMove && this.rows.length < (this.#host.max ?? Infinity);
  }

  get canRemove(): boolean {
    return this.canMove && this.rows.length > (this.#host.min ?? 0);
  }

  get canMove(): boolean {
    const isDisabled = this.#host.disabled || this.#host.closest('fieldset:disabled') !== null;
    return this.source !== undefined && !this.isMismatched && !isDisabled;
  }

  indexOf(row: Element): number {
    return Number(row.slot);
  }

  show(count: number | undefined, whereIs: (index: number) => number | undefined): void {
    const { rows } = this;
    const template = this.#template;
    const wanted = template ? (count ?? 0) : 0;
    this.isMismatched = count === undefined;
    const added = document.createDocumentFragment();
    while (template && rows.length < wanted) added.append(this.#stamp(template));
    this.#host.append(added);
    this.#keepFocusOnItem(whereIs);
    for (const row of rows.splice(wanted)) row.remove();
    this.#host.requestUpdate();
  }

  faultOf(count: number): string | undefined {
    const { min, max } = this.#host;
    if (min != null && count < min) return messages.tooFewRows(min);
    return max != null && count > max ? messages.tooManyRows(max) : undefined;
  }

  add(): void {
    const template = this.#template;
    if (!template || !this.canAdd) return;
    this.source?.change(
      (items) => [...items, undefined],
      () => this.#host.appendChild(this.#stamp(template)),
    );
  }

  remove(index: number): void {
    if (!this.canRemove) return;
    this.source?.change(
      (items) => items.toSpliced(index, 1),
      () => {
        this.rows.splice(index, 1)[0]?.remove();
        this.#renumber(index);
        return undefined;
      },
    );
  }

  /** Swaps a row with its neighbour at `to`. Returns whether it could. */
  move(from: number, to: number): boolean {
    const [row, neighbour] = [this.rows[from], this.rows[to]];
    if (!row || !neighbour || !this.canMove) return false;
    this.source?.change(
      (items) => items.with(from, items[to]).with(to, items[from]),
      () => {
        // It is the neighbour that moves, since an element that is moved loses the focus.
        if (to < from) row.after(neighbour);
        else row.before(neighbour);
        this.rows.splice(
          Math.min(from, to),
          2,
          ...(to < from ? [row, neighbour] : [neighbour, row]),
        );
        this.#renumber(Math.min(from, to));
        return undefined;
      },
    );
    return true;
  }

  get #template(): HTMLTemplateElement | undefined {
    return childrenOf(this.#host).find((child) => isInstance(child, HTMLTemplateElement));
  }

  /** Rows show the items by index. The user must go on typing in the same item when others come or go above it. */
  #keepFocusOnItem(whereIs: (index: number) => number | undefined): void {
    const { rows } = this;
    const row = this.#host.querySelector<HTMLElement>(':scope > :focus-within');
    const from = row ? rows.indexOf(row) : -1;
    const to = from < 0 ? from : (whereIs(from) ?? from);
    if (!row || to === from) return;
    if (to < from) row.after(...rows.slice(to, from));
    else row.before(...rows.slice(from + 1, to + 1));
    rows.splice(to, 0, ...rows.splice(from, 1));
    this.#renumber(Math.min(from, to));
  }

  #stamp(template: HTMLTemplateElement): HTMLElement {
    const row = stampRow(template);
    row.slot = String(this.rows.length);
    this.rows.push(row);
    return row;
  }

  #renumber(from: number): void {
    this.rows.forEach((row, index) => {
      if (index >= from && row.slot !== String(index)) row.slot = String(index);
    });
  }
}
