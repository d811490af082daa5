/**
 * The kit's one tree. All rows have the same height, so the visible ones follow from the scroll
 * position and only those are in the DOM. The focus stays on the scrolling element and
 * `aria-activedescendant` names the active row, which is drawn even when it is scrolled away.
 */
import { html, nothing, render, type ReactiveController, type ReactiveElement } from 'lit';
import { logicalKey, setAttribute } from '../dom.js';
import { icon } from '../icons.js';
import { windowOf } from '../realm.js';
import { commandFor, TypeAhead } from './tree-keys.js';
import { rowsOf, type TreeRow, type TreeSource } from './tree-rows.js';

export interface TreeOptions<T> extends TreeSource<T> {
  label(): string;
  /** The key of the selected item. */
  selected(): string | undefined;
  select(item: T): void;
  /** A click, Enter or Space, just before `select`. The other keys only select. */
  open?(item: T): void;
  /** For a tree whose rows have checkboxes. */
  checked?(item: T): boolean | 'mixed';
  setExpanded(item: T, expanded: boolean): void;
  renderItem(item: T, expanded: boolean | undefined): unknown;
}

const OVERSCAN = 4;

export class Tree<T> implements ReactiveController {
  /** Place it in the host's template. */
  readonly element = document.createElement('div');
  readonly #host: ReactiveElement;
  readonly #options: TreeOptions<T>;
  readonly #id: string;
  readonly #body = document.createElement('div');
  #resizes: ResizeObserver | undefined;
  readonly #typeAhead = new TypeAhead();
  #rows: TreeRow<T>[] | undefined;
  #active: TreeRow<T> | undefined;
  #selected: string | undefined;
  #mustReveal = false;
  #rowHeight = 1;
  #height = 0;
  #top = 0;

  /** `name` is its part, and must be unique in the host. */
  constructor(host: ReactiveElement, name: string, options: TreeOptions<T>) {
    this.#host = host;
    this.#id = name;
    this.#options = options;
    const { element } = this;
    element.className = 'tree';
    element.role = 'tree';
    element.tabIndex = 0;
    element.part.add(name);
    this.#body.className = 'rows';
    element.append(this.#body);
    element.addEventListener('keydown', (event) => this.#onKeyDown(event));
    element.addEventListener('click', (event) => this.#onClick(event));
    element.addEventListener('scroll', () => this.#measure());
    host.addController(this);
  }

  get rows(): TreeRow<T>[] {
    return (this.#rows ??= rowsOf(this.#options));
  }

  /** Call when the items or their expansion have changed. */
  invalidate(): void {
    this.#rows = this.#active = undefined;
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#resizes = new (windowOf(this.#host).ResizeObserver)(() => this.#measure());
    this.#resizes.observe(this.element);
    this.#resizes.observe(this.#body);
    this.#mustReveal = true;
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
  }

  hostUpdated(): void {
    const selected = this.#options.selected();
    this.#mustReveal ||= selected !== this.#selected;
    this.#selected = selected;
    if (this.#active?.key !== selected)
      this.#active = this.rows.find(({ key }) => key === selected);
    this.element.ariaLabel = this.#options.label();
    this.#draw();
  }

  #measure(): void {
    this.#rowHeight = this.#body.offsetHeight / this.rows.length || 1;
    this.#height = this.element.clientHeight;
    this.#top = this.element.scrollTop;
    this.#draw();
  }

  #draw(): void {
    const { rows, element } = this;
    const active = this.#active ?? rows[0];
    const rowHeight = this.#rowHeight;
    this.#body.style.setProperty('--_pw-count', String(rows.length));
    this.#top = Math.max(0, Math.min(this.#top, rows.length * rowHeight - this.#height));
    if (this.#mustReveal && this.#height > 0 && active) {
      this.#mustReveal = false;
      const top = active.index * rowHeight;
      const wanted = Math.min(top, Math.max(this.#top, top + rowHeight - this.#height));
      if (wanted !== this.#top) element.scrollTop = this.#top = wanted;
    }
    // Before the first layout, or while hidden, a screenful is a fair guess.
    const size = this.#height > 0 ? Math.ceil(this.#height / rowHeight) : 24;
    const first = Math.floor(this.#top / rowHeight);
    const shown = rows.slice(Math.max(0, first - OVERSCAN), first + size + OVERSCAN);
    if (active && !shown.includes(active)) {
      shown.splice(active.index < first ? 0 : shown.length, 0, active);
    }
    render(
      shown.map((row) => this.#renderRow(row, row === active)),
      this.#body,
    );
    [...this.#body.children].forEach((child, at) => {
      const { style } = child as HTMLElement;
      style.setProperty('--_pw-index', String(shown[at]?.index));
      style.setProperty('--_pw-level', String(shown[at]?.level));
    });
    setAttribute(element, 'aria-activedescendant', active ? this.#idOf(active) : null);
    // A tree without items is not allowed to say that it is one.
    element.hidden = rows.length === 0;
  }

  #idOf({ index }: TreeRow<T>): string {
    return `${this.#id}-${String(index)}`;
  }

  #renderRow(row: TreeRow<T>, isActive: boolean): unknown {
    const isSelected = row.key === this.#selected;
    return html`<div
      id=${this.#idOf(row)}
      class=${isActive ? 'row active' : 'row'}
      part=${isSelected ? 'row selected-row' : 'row'}
      role="treeitem"
      aria-level=${row.level}
      aria-posinset=${row.position}
      aria-setsize=${row.siblings}
      aria-selected=${isSelected}
      aria-checked=${this.#options.checked?.(row.item) ?? nothing}
      aria-expanded=${row.expanded ?? nothing}
    >
      <span class="twisty">${row.expanded === undefined ? nothing : icon('chevron')}</span
      >${this.#options.renderItem(row.item, row.expanded)}
    </div>`;
  }

  #toggle(row: TreeRow<T>): void {
    this.#options.setExpanded(row.item, !row.expanded);
    this.invalidate();
  }

  #onClick({ target, detail }: MouseEvent): void {
    const element = (target as Element).closest('.row');
    const row = this.rows[Number(element?.id.slice(this.#id.length + 1))];
    if (!row) return;
    const toggles = (target as Element).closest('.twisty') !== null || detail === 2;
    if (toggles && row.expanded !== undefined) return this.#toggle(row);
    this.#options.open?.(row.item);
    this.#options.select(row.item);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { rows } = this;
    // Keys can come faster than updates, so this does not go by what is drawn.
    const selected = this.#options.selected();
    const current = rows.find(({ key }) => key === selected);
    const row = current ?? rows[0];
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    const pageSize = Math.max(1, Math.floor(this.#height / this.#rowHeight) - 1);
    const key = !current && event.key === 'ArrowDown' ? 'Home' : logicalKey(event, this.element);
    const isText = key === ' ' && this.#typeAhead.isTyping(event);
    const command =
      (isText ? undefined : commandFor(key, rows, row, pageSize)) ??
      (/^.$/u.test(key)
        ? { go: this.#typeAhead.find(event, rows, row.index, (item) => this.#options.text(item)) }
        : undefined);
    if (!command) return;
    event.preventDefault();
    this.#mustReveal = true;
    if (key === 'Enter' || (key === ' ' && !isText)) this.#options.open?.(row.item);
    if ('toggle' in command) this.#toggle(command.toggle);
    else if (command.go) this.#options.select(command.go.item);
  }
}
