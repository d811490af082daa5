/**
 * Draws, of a long list of rows of any height, only those near the view. Spacers stand for the rest,
 * with the heights that those last had. Whatever scrolls is an ancestor, or the window.
 *
 * Tab needs no handler: the first and last rows are always drawn, as are the focused one and its
 * neighbours, so the browser's next stop is always the right one.
 */
import { flatLineageOf } from '../internal/flat-tree.js';
import { windowOf } from '../internal/realm.js';

export interface Row {
  readonly element: HTMLElement;
  /** Whether Tab stops in it. */
  readonly isStop: boolean;
  /** Fills the element, and keeps it up to date until `rest`. */
  draw(): void;
  rest(): void;
}

/** A list of no more rows is drawn whole. */
const FEW = 24;
/** How many are drawn while the list has no box to measure. */
const UNSEEN = 8;
/** How far beyond the view rows are drawn, in pixels. */
const MARGIN = 240;
const GUESSED_HEIGHT = 88;

/** In the list's own pixels, from its top. */
interface View {
  readonly top: number;
  readonly bottom: number;
  /** The size of one of those pixels on screen. A dialog may be growing. */
  readonly scale: number;
}

export class RowWindow<Item extends object> {
  readonly #list: HTMLElement;
  readonly #rowOf: (item: Item) => Row;
  readonly #heights = new WeakMap<Item, number>();
  readonly #drawn = new Map<Item, Row>();
  #items: readonly Item[] = [];
  #spacers: HTMLElement[] = [];
  #scrollers: Element[] = [];
  #listening: AbortController | undefined;
  #frame: number | undefined;
  /** It is being revealed, so it is drawn wherever it is. */
  #wanted: Item | undefined;
  #isUpdating = false;

  constructor(list: HTMLElement, rowOf: (item: Item) => Row) {
    this.#list = list;
    this.#rowOf = rowOf;
  }

  /** The one that has the focus. */
  get focused(): Item | undefined {
    const { activeElement } = this.#list.getRootNode() as ShadowRoot;
    return [...this.#drawn].find(([, { element }]) => element.contains(activeElement))?.[0];
  }

  get drawn(): Row[] {
    return [...this.#drawn.values()];
  }

  start(): void {
    this.stop();
    const realm = windowOf(this.#list);
    const { signal } = (this.#listening = new AbortController());
    // Drawing within the observer's call would resize what it observes.
    const resizes = new realm.ResizeObserver(() => {
      this.#frame ??= realm.requestAnimationFrame(() => {
        this.#frame = undefined;
        this.update();
      });
    });
    resizes.observe(this.#list);
    this.#list.addEventListener('focusin', this.#onFocus, { signal });
    realm.addEventListener('resize', this.update, { signal });
    realm.addEventListener('scroll', this.update, { signal, passive: true });
    this.#follow = (scroller) => {
      scroller.addEventListener('scroll', this.update, { signal, passive: true });
      resizes.observe(scroller);
    };
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      realm.cancelAnimationFrame(this.#frame ?? 0);
    });
    for (const row of this.#drawn.values()) row.draw();
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = this.#frame = undefined;
    this.#scrollers = [];
    for (const row of this.#drawn.values()) row.rest();
  }

  show(items: readonly Item[]): void {
    const old = this.#items;
    const isSame = items.length === old.length && items.every((item, at) => item === old[at]);
    this.#items = items;
    // Another list is no reason to scroll after a row that both have, unless the user is in it.
    this.#refill(isSame || this.focused !== undefined);
  }

  /** Lets other items stand for the rows that these have. Call `show` next. */
  replace(successors: ReadonlyMap<Item, Item>): void {
    for (const [item, successor] of successors) {
      const row = this.#drawn.get(item);
      this.#heights.set(successor, this.#heightOf(item));
      if (row && this.#drawn.delete(item)) this.#drawn.set(successor, row);
    }
  }

  /** Draws `item`, and then the rows around wherever `go` scrolls to. */
  reveal(item: Item, go: () => void): void {
    this.#wanted = item;
    // The second round makes up for the heights that the first had guessed.
    for (let round = 0; round < 2; round++) {
      this.update();
      go();
    }
    this.#wanted = undefined;
  }

  readonly update = (): void => this.#refill(true);

  #follow: (scroller: Element) => void = () => undefined;

  /** Only adds rows: scrolling or removing any now would move what a pointer is pressing. */
  readonly #onFocus = (): void => {
    if (this.#isUpdating) return;
    const needed = this.#pinned();
    if (needed.some((at) => !this.#drawn.has(this.#items[at] as Item))) this.update();
  };

  #refill(keepsPlace: boolean): void {
    if (!this.#listening || this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      const { length } = this.#items;
      if (length <= FEW) this.#draw(this.#items.keys());
      else if (this.#list.getClientRects().length === 0)
        this.#draw([...Array(UNSEEN).keys(), ...this.#pinned()]);
      // The first round goes by guessed heights, and may leave a part of the view empty.
      else for (let round = 0; round < 4 && this.#fill(keepsPlace); round++);
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Returns whether any row came or went. */
  #fill(keepsPlace: boolean): boolean {
    this.#findScrollers();
    const view = this.#view();
    const anchor = keepsPlace ? this.#anchor(view) : undefined;
    const before = anchor?.();
    this.#measure(view);
    const isChanged = this.#draw([...this.#near(view), ...this.#pinned()]);
    // Where the browser keeps the place by itself, nothing is left to make up for.
    const shift = anchor && before !== undefined ? (anchor() - before) / view.scale : 0;
    if (Math.abs(shift) >= 1) this.#scroller.scrollBy({ top: shift, behavior: 'instant' });
    return isChanged;
  }

  get #scroller(): Element | Window {
    const scrolls = ({ scrollHeight, clientHeight }: Element): boolean =>
      scrollHeight > clientHeight;
    return this.#scrollers.find(scrolls) ?? windowOf(this.#list);
  }

  #findScrollers(): void {
    const { body, documentElement } = this.#list.ownerDocument;
    const known = this.#scrollers;
    const scrolls = (element: Element): boolean =>
      element !== documentElement &&
      // The overflow of the body is the window's, unless the root has one of its own.
      (element !== body || getComputedStyle(documentElement).overflowY !== 'visible') &&
      /auto|scroll/.test(getComputedStyle(element).overflowY);
    this.#scrollers = flatLineageOf(this.#list).filter(scrolls);
    for (const each of this.#scrollers) if (!known.includes(each)) this.#follow(each);
  }

  #view(): View {
    const box = this.#list.getBoundingClientRect();
    const ratio = box.width / this.#list.offsetWidth || 1;
    const scale = Math.abs(ratio - 1) < 0.01 ? 1 : ratio;
    const { innerHeight } = windowOf(this.#list);
    // A pane that is no taller than the window is filled whole, even while it is out of sight.
    const panes = this.#scrollers.map((each) => each.getBoundingClientRect());
    const { top = 0, bottom = innerHeight } =
      panes.find(({ height }) => height <= innerHeight) ?? {};
    return { top: (top - box.top) / scale, bottom: (bottom - box.top) / scale, scale };
  }

  /** Tells where on screen something is that must not move. */
  #anchor({ top, bottom, scale }: View): (() => number) | undefined {
    const list = this.#list;
    if (top <= 0) return undefined;
    const origin = list.getBoundingClientRect().top;
    const isInView = (element: Element): boolean => {
      const box = element.getBoundingClientRect();
      return box.bottom > origin + top * scale && box.top < origin + bottom * scale;
    };
    const listed = new Set(this.#items);
    const inView = [...this.#drawn].filter(
      ([item, row]) => listed.has(item) && isInView(row.element),
    );
    const { focused } = this;
    const [, row] = inView.find(([item]) => item === focused) ?? inView[0] ?? [];
    return row && (() => row.element.getBoundingClientRect().top);
  }

  #measure({ scale }: View): void {
    for (const [item, { element }] of this.#drawn)
      this.#heights.set(item, element.getBoundingClientRect().height / scale);
  }

  #heightOf(item: Item): number {
    return this.#heights.get(item) ?? GUESSED_HEIGHT;
  }

  #near({ top, bottom }: View): number[] {
    const near: number[] = [];
    let reached = 0;
    for (const [at, item] of this.#items.entries()) {
      if (reached > bottom + MARGIN) break;
      reached += this.#heightOf(item);
      if (reached > top - MARGIN) near.push(at);
    }
    // A list that has become shorter is about to be scrolled to its end.
    const last = this.#items.length - 1;
    return reached <= top - MARGIN ? Array.from({ length: 2 }, (_, back) => last - back) : near;
  }

  /** Those that are drawn wherever the view is. */
  #pinned(): number[] {
    const items = this.#items;
    const stopAfter = (from: number, step: number): number[] => {
      for (let at = from + step, item = items[at]; item; at += step, item = items[at])
        if (this.#rowOf(item).isStop) return [at];
      return [];
    };
    const around = [this.focused, this.#wanted]
      .map((item) => (item ? items.indexOf(item) : -1))
      .filter((at) => at >= 0)
      .flatMap((at) => [...stopAfter(at, -1), at, ...stopAfter(at, 1)]);
    return [...stopAfter(-1, 1), ...around, ...stopAfter(items.length, -1)];
  }

  /** Returns whether any row came or went. */
  #draw(indexes: Iterable<number>): boolean {
    const wanted = new Set(indexes);
    const { focused } = this;
    const before = new Map(this.#drawn);
    const children: HTMLElement[] = [];
    const spacers = this.#spacers;
    let isChanged = false;
    let gap = 0;
    this.#spacers = [];
    this.#drawn.clear();
    const closeGap = (): void => {
      if (gap === 0) return;
      const spacer = spacers.shift() ?? this.#list.ownerDocument.createElement('div');
      spacer.className = 'spacer';
      spacer.style.height = `${gap}px`;
      this.#spacers.push(spacer);
      children.push(spacer);
      gap = 0;
    };
    for (const [at, item] of this.#items.entries()) {
      if (!wanted.has(at)) {
        gap += this.#heightOf(item);
        continue;
      }
      closeGap();
      const row = this.#rowOf(item);
      this.#drawn.set(item, row);
      children.push(row.element);
      if (before.delete(item)) continue;
      row.draw();
      isChanged = true;
    }
    closeGap();
    for (const element of [...spacers, ...[...before.values()].map((row) => row.element)])
      element.remove();
    for (const row of before.values()) row.rest();
    this.#arrange(children, focused && this.#drawn.get(focused)?.element);
    return isChanged || before.size > 0;
  }

  /** Puts `children` in order without moving `fixed`, which would lose the focus. */
  #arrange(children: readonly HTMLElement[], fixed: HTMLElement | undefined): void {
    let next = this.#list.firstElementChild;
    for (const child of children) {
      // A spacer is cheap to move, and a row that is moved is no longer the browser's anchor.
      while (next && next !== child && (child === fixed || next.matches('.spacer'))) {
        const skipped = next;
        next = next.nextElementSibling;
        skipped.remove();
      }
      if (child === next) next = next.nextElementSibling;
      else this.#list.insertBefore(child, next);
    }
  }
}
