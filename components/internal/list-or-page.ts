import { html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { icon } from './icons.js';

/**
 * Where a list and its page do not fit side by side, one is shown at a time. The style sheet decides
 * when that is. The host has a `.list-side` and a `.page-side` in a body with the class `bodyClass`.
 */
export class ListOrPage implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #focusList: () => void;
  #isOnPage: boolean;
  /** Whether the side that is about to be hidden has the focus. */
  #handsOver = false;

  constructor(host: ReactiveElement, focusList: () => void, isOnPage = false) {
    this.#host = host;
    this.#focusList = focusList;
    this.#isOnPage = isOnPage;
    host.addController(this);
  }

  get bodyClass(): string {
    return this.#isOnPage ? 'body on-page' : 'body on-list';
  }

  /** Whether only one side is shown. */
  get isNarrow(): boolean {
    return Boolean(this.#back?.getClientRects().length);
  }

  /** Whether the list is on screen in the page's place. */
  get isPageCovered(): boolean {
    return this.isNarrow && this.#host.shadowRoot?.querySelector('.on-list') !== null;
  }

  get isFocusInList(): boolean {
    return this.#hasFocus('.list-side');
  }

  showPage(): void {
    this.#show(true);
  }

  showList(): void {
    this.#show(false);
  }

  /** Focuses the list, or the way back to it where only the page is shown. */
  focus(options?: FocusOptions): void {
    if (this.#isOnPage && this.isNarrow) this.#back?.focus(options);
    else this.#focusList();
  }

  /** For the page's side. If the window narrows, the user stays where they are working. */
  readonly onPageFocus = (): void => this.showPage();

  hostUpdated(): void {
    const handsOver = this.#handsOver;
    this.#handsOver = false;
    if (handsOver && this.isNarrow) this.focus();
  }

  renderBack(label: string, note?: string): TemplateResult {
    const back = (): void => {
      this.showList();
      // Safari gives a clicked button no focus.
      this.#handsOver = true;
    };
    return html`<div class="way-back">
      <button type="button" part="button list-button" @click=${back}>
        ${icon('chevron')}<span class="label">${label}</span></button
      ><span>${note}</span>
    </div>`;
  }

  get #back(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector('.way-back > button');
  }

  #hasFocus(selector: string): boolean {
    const root = this.#host.shadowRoot;
    return Boolean(root?.activeElement?.closest(selector));
  }

  #show(isOnPage: boolean): void {
    if (isOnPage === this.#isOnPage) return;
    this.#handsOver = this.#hasFocus(isOnPage ? '.list-side' : '.page-side');
    this.#isOnPage = isOnPage;
    this.#host.requestUpdate();
  }
}
