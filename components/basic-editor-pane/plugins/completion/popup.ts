/** Keeps the list at the caret, and knows which item is active and since when it can be seen. */
import { isSameItem, type Match, type Ranking } from '../../../../core/text/completion/ranking.js';
import type { EditingModel } from '../../../../core/text/editing-model.js';
import { flatLineageOf } from '../../../internal/flat-tree.js';
import { windowOf } from '../../../internal/realm.js';
import { adopt } from '../../../internal/styles/adopt.js';
import type { EditorView } from '../../view/editor-view.js';
import { completionStyles } from './completion.styles.js';
import { CompletionList } from './list.js';
import { contains, isCovered, placeBeside, windowBox } from './placement.js';

/** A key that comes sooner after an item appears was meant for the text. */
export const TIME_TO_SEE = 75;

const LOOK_INTERVAL = 200;

export interface PopupHost {
  readonly pane: HTMLElement;
  readonly model: Pick<EditingModel, 'mainExtent'>;
  readonly view: Pick<EditorView, 'surface' | 'viewport' | 'geometry'>;
}

export class CompletionPopup {
  /** Whether the user has moved to the active item. */
  isChosen = false;
  readonly #host: PopupHost;
  readonly #list: CompletionList;
  #ranking: Ranking | undefined;
  #index = 0;
  /** The frames that first had the list and its active item. */
  #listSince: number | undefined;
  #itemSince: number | undefined;
  #stopWatching: (() => void) | undefined;
  /** Where the pane and the window were when last looked at. */
  #layout = '';
  #frame = 0;
  #width = 0;
  #hasMoved = false;

  constructor(host: PopupHost, pick: (match: Match) => void) {
    this.#host = host;
    this.#list = new CompletionList(host.view.surface.element, pick);
  }

  /** The active item, while the list is shown. */
  get active(): Match | undefined {
    return this.#list.isShown ? this.#ranking?.at(this.#index) : undefined;
  }

  /** Whether the user could see the list, or its active item, by the time of `key` or else by now. */
  wasSeen(what: 'list' | 'item', key: Event | undefined): boolean {
    const since = (what === 'list' ? this.#listSince : this.#itemSince) ?? Infinity;
    const time = key?.timeStamp ?? windowOf(this.#host.pane).performance.now();
    return this.isChosen || time - since >= TIME_TO_SEE;
  }

  /** The best item becomes the active one, unless the user has chosen one that is still there. */
  show(ranking: Ranking): void {
    if (ranking !== this.#ranking) {
      const previous = this.#ranking?.at(this.#index)?.item;
      const kept = previous && this.isChosen ? ranking.indexOf(previous) : -1;
      this.#ranking = ranking;
      this.#index = Math.max(0, kept);
      this.isChosen = kept >= 0;
      const item = ranking.at(this.#index)?.item;
      if (!previous || !item || !isSameItem(previous, item)) this.#itemSince = undefined;
    }
    this.#draw();
    if (!this.#stopWatching) this.#watch();
  }

  /** A row goes round at the ends, and a page stops there. */
  move(direction: 1 | -1, by: 'row' | 'page'): void {
    const count = this.#ranking?.length ?? 1;
    this.#index =
      by === 'row'
        ? (this.#index + direction + count) % count
        : Math.max(0, Math.min(count - 1, this.#index + direction * this.#list.page));
    this.isChosen = true;
    this.#draw();
  }

  close(): void {
    if (!this.#ranking) return;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#ranking = undefined;
    this.#layout = '';
    this.#hasMoved = false;
    this.#hide();
    this.#list.element.remove();
  }

  #hide(): void {
    this.#list.hide();
    this.#width = 0;
    this.#list.element.classList.remove('above');
    this.#listSince = undefined;
    this.#itemSince = undefined;
    this.isChosen = false;
  }

  /** While the caret is out of view, so is the list. */
  #draw(): void {
    const { pane, model, view } = this.#host;
    const { geometry, viewport } = view;
    const list = this.#list;
    const root = pane.shadowRoot;
    const caret = geometry.pointAt(model.mainExtent.from);
    const boxes = [viewport.scroller.getBoundingClientRect(), windowBox(pane)];
    if (!root || !this.#ranking || !caret || !boxes.every((box) => contains(box, caret)))
      return this.#hide();
    if (!list.element.isConnected) {
      adopt(root, [completionStyles]);
      root.append(list.element);
    }
    list.show(this.#ranking, this.#index, viewport.scroller.style);
    const half = geometry.rowOnScreen / 2;
    const start = geometry.pointAt(this.#ranking.at(0)?.offer.from ?? 0);
    const { x } = start && Math.abs(start.y - caret.y) < half ? start : caret;
    const { maxHeight } = list.element.style;
    placeBeside(list.element, { x: x - list.inset, y: caret.y }, half + 2);
    if (list.element.style.maxHeight !== maxHeight) list.revealActive();
    if (this.#hasMoved && isCovered(pane, caret)) return this.#hide();
    this.#width = list.element.offsetWidth;
    if (this.#itemSince === undefined) this.#lookSoon();
  }

  /** Scrolling and resizing are heard. No event tells that a dialog was dragged, so it also looks now and then. */
  #watch(): void {
    const { pane } = this.#host;
    const realm = windowOf(pane);
    const listening = new realm.AbortController();
    const options = { capture: true, signal: listening.signal };
    const roots = new Set(
      [this.#list.element, ...flatLineageOf(pane)].map((each) => each.getRootNode()),
    );
    for (const root of roots) root.addEventListener('scroll', this.#lookSoon, options);
    for (const view of [realm, realm.visualViewport])
      view?.addEventListener('resize', this.#lookSoon, options);
    const timer = realm.setInterval(this.#look, LOOK_INTERVAL);
    this.#stopWatching = () => {
      listening.abort();
      realm.clearInterval(timer);
      realm.cancelAnimationFrame(this.#frame);
      this.#frame = 0;
    };
  }

  readonly #lookSoon = (): void => {
    this.#frame ||= windowOf(this.#host.pane).requestAnimationFrame(() => {
      this.#frame = 0;
      this.#look();
      if (!this.#list.isShown) return;
      const now = windowOf(this.#host.pane).performance.now();
      this.#listSince ??= now;
      this.#itemSince ??= now;
    });
  };

  readonly #look = (): void => {
    const { pane } = this.#host;
    const layout = JSON.stringify([pane.getBoundingClientRect(), windowBox(pane)]);
    const hasMoved = this.#layout !== '' && layout !== this.#layout;
    this.#layout = layout;
    this.#hasMoved ||= hasMoved;
    // Scrolling the list may bring a longer label, and so widen it.
    if (hasMoved || this.#list.element.offsetWidth !== this.#width) this.#draw();
  };
}
