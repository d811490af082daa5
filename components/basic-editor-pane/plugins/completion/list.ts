/** The list's DOM. The focus stays in the text, which names the active row to screen readers. */
import type { Match, Ranking } from '../../../../core/text/completion/ranking.js';
import { setAttribute } from '../../../internal/dom.js';
import { createPopover, hide } from '../../../internal/popups/popover.js';
import { completionMessages } from './completion-messages.js';
import { rowOf } from './row.js';

const VISIBLE_ROWS = 10;
/** Rows drawn beyond each edge, for the scrolling that happens before a script hears of it. */
const OVERSCAN = 3;
const MAX_INFO = 5000;

export class CompletionList {
  readonly element = createPopover('completion', 'none');
  readonly #box = document.createElement('div');
  readonly #info = document.createElement('div');
  readonly #textBox: HTMLElement;
  readonly #rows = new Map<number, HTMLElement>();
  #ranking: Ranking | undefined;
  #active = 0;
  #rowHeight = 20;
  #scrollTop = 0;
  #width = 0;
  /** A screen reader speaks when the active id changes, so another item must have another id. */
  #named = { text: '', serial: 0 };

  constructor(textBox: HTMLElement, pick: (match: Match) => void) {
    this.#textBox = textBox;
    Object.assign(this.#box, { id: 'completions', role: 'listbox', tabIndex: 0 });
    Object.assign(this.#info, { id: 'completion-info', tabIndex: 0 });
    this.#info.part.add('completion-info');
    this.element.append(this.#box, this.#info);
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.#box.addEventListener('scroll', () => this.#scrolled());
    this.#box.addEventListener('click', (event) => {
      const path = event.composedPath();
      const [index] = [...this.#rows].find(([, row]) => path.includes(row)) ?? [];
      const match = index === undefined ? undefined : this.#ranking?.at(index);
      if (match) pick(match);
    });
  }

  get isShown(): boolean {
    return this.element.matches(':popover-open');
  }

  /** How many rows a page key moves. */
  get page(): number {
    return Math.max(1, Math.floor(this.#box.clientHeight / this.#rowHeight) - 1);
  }

  /** How far the labels are from the list's left edge, in the window's pixels. */
  get inset(): number {
    const label = this.#box.querySelector('.completion-label');
    return label ? label.getBoundingClientRect().x - this.element.getBoundingClientRect().x : 0;
  }

  /** `code` has the font of the text. */
  show(ranking: Ranking, active: number, code: CSSStyleDeclaration): void {
    const { style } = this.#box;
    if (!this.isShown) {
      this.#rowHeight = Math.round(parseFloat(code.fontSize) * 1.7);
      Object.assign(style, { fontFamily: code.fontFamily, fontSize: code.fontSize, minWidth: '' });
      style.setProperty('--_row', `${this.#rowHeight}px`);
      style.maxHeight = `${VISIBLE_ROWS * this.#rowHeight}px`;
      this.#box.ariaLabel = completionMessages.completions;
      this.element.togglePopover(true);
    }
    if (ranking === this.#ranking && active === this.#active) return;
    if (ranking !== this.#ranking) {
      this.#rows.clear();
      this.#box.replaceChildren();
      style.setProperty('--_count', String(ranking.length));
    }
    this.#ranking = ranking;
    this.#active = active;
    const info = ranking.at(active)?.item.info ?? '';
    this.#info.textContent = info.slice(0, MAX_INFO);
    this.#info.hidden = !info;
    // Asking the box where it is would lay the page out once more.
    if (active === 0 && this.#scrollTop === 0) this.#drawRows();
    else this.revealActive();
  }

  revealActive(): void {
    const box = this.#box;
    const top = this.#active * this.#rowHeight;
    const lowest = top + this.#rowHeight - box.clientHeight;
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, lowest));
    this.#scrolled();
  }

  hide(): void {
    hide(this.element);
    this.#scrollTop = this.#width = 0;
    this.#ranking = undefined;
    this.#rows.clear();
    this.#box.replaceChildren();
    this.#describe(undefined);
  }

  #scrolled(): void {
    this.#scrollTop = this.#box.scrollTop;
    this.#drawRows();
  }

  #drawRows(): void {
    const ranking = this.#ranking;
    if (!ranking) return;
    const top = Math.floor(this.#scrollTop / this.#rowHeight);
    const first = Math.max(0, top - OVERSCAN);
    const end = Math.min(ranking.length, top + VISIBLE_ROWS + 1 + OVERSCAN);
    const inView = Array.from({ length: end - first }, (_, index) => first + index);
    // The active row has to exist, wherever the list is scrolled to.
    const wanted = [...new Set([this.#active, ...inView])].sort((a, b) => a - b);
    for (const [index, row] of this.#rows) {
      if (wanted.includes(index)) continue;
      row.remove();
      this.#rows.delete(index);
    }
    let previous: HTMLElement | undefined;
    for (const index of wanted) {
      const row = this.#rows.get(index) ?? this.#addRow(ranking, index, previous);
      if (row) this.#mark(row, index === this.#active);
      previous = row;
    }
    // It grows to fit longer labels, and would flicker if it also shrank.
    this.#box.style.minWidth = `min(${this.#width}px, 100%)`;
    this.#width = this.#box.offsetWidth;
    this.#describe(this.#rows.get(this.#active));
  }

  #addRow(ranking: Ranking, index: number, previous?: HTMLElement): HTMLElement | undefined {
    const match = ranking.at(index);
    if (!match) return undefined;
    const row = rowOf(match);
    row.ariaPosInSet = String(index + 1);
    row.ariaSetSize = String(ranking.length);
    row.style.top = `${index * this.#rowHeight}px`;
    if (previous) previous.after(row);
    else this.#box.prepend(row);
    this.#rows.set(index, row);
    return row;
  }

  #mark(row: HTMLElement, isActive: boolean): void {
    row.ariaSelected = String(isActive);
    row.part.toggle('active-completion-item', isActive);
    setAttribute(row, 'aria-describedby', isActive && !this.#info.hidden ? this.#info.id : null);
    setAttribute(row, 'id', isActive ? this.#idFor(row.textContent) : null);
  }

  #idFor(text: string): string {
    if (text !== this.#named.text) this.#named = { text, serial: this.#named.serial + 1 };
    return `completion-${this.#named.serial}`;
  }

  #describe(active: HTMLElement | undefined): void {
    const attributes = {
      'aria-autocomplete': 'list',
      'aria-haspopup': 'listbox',
      'aria-controls': this.#box.id,
      'aria-activedescendant': active?.id ?? '',
    };
    for (const [name, value] of Object.entries(attributes))
      setAttribute(this.#textBox, name, active ? value : null);
  }
}
