import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { keyOf } from '../../core/key-name.js';
import { icon } from '../internal/icons.js';
import { itemForKey } from '../internal/popups/menu-keys.js';
import { hide, showAt } from '../internal/popups/popover.js';
import { windowOf } from '../internal/realm.js';

export interface MenuItem {
  /** It has the part `<name>-button`. */
  readonly name: string;
  readonly label: string;
  readonly isEnabled: boolean;
  run(): unknown;
}

/** A button that opens a menu, with the keys of the WAI-ARIA pattern. */
export class MenuButton {
  readonly #host: ReactiveElement;
  /** While it is open, the listeners that keep it at its button. */
  #following: AbortController | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController({ hostDisconnected: () => this.#onClosed() });
  }

  /** A line is drawn between the groups. */
  render(label: string, groups: readonly (readonly MenuItem[])[]): TemplateResult {
    return html`<button
        type="button"
        id="menu-button"
        class="button menu-button"
        part="button menu-button"
        popovertarget="menu"
        title=${label}
        aria-label=${label}
        aria-haspopup="menu"
        aria-expanded=${this.#following ? 'true' : 'false'}
        @click=${this.#onClick}
        @keydown=${this.#onButtonKey}
      >
        ${icon('more')}
      </button>
      <div
        id="menu"
        popover
        part="menu"
        role="menu"
        aria-labelledby="menu-button"
        @beforetoggle=${({ newState }: ToggleEvent) => newState === 'closed' && this.#onClosed()}
        @mousedown=${(event: Event) => event.preventDefault()}
        @keydown=${this.#onMenuKey}
      >
        ${groups.map(
          (items, at) =>
            html`${at > 0 ? html`<hr />` : nothing}${items.map((item) => this.#renderItem(item))}`,
        )}
      </div>`;
  }

  get #button(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.getElementById('menu-button');
  }

  get #menu(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.getElementById('menu');
  }

  /** A page may have hidden some by their parts. */
  get #items(): HTMLElement[] {
    const items = [...(this.#menu?.querySelectorAll('button') ?? [])];
    return items.filter((item) => item.checkVisibility());
  }

  #renderItem(item: MenuItem): TemplateResult {
    const onClick = (): void => {
      if (!item.isEnabled) return;
      // First, so that a dialog which the item opens gives the focus back to the button.
      this.#close();
      item.run();
    };
    return html`<button
      type="button"
      role="menuitem"
      tabindex="-1"
      part="button menu-item ${item.name}-button"
      aria-disabled=${item.isEnabled ? 'false' : 'true'}
      @mousemove=${({ currentTarget }: Event) => (currentTarget as HTMLElement).focus()}
      @click=${onClick}
    >
      ${item.label}
    </button>`;
  }

  #open(focused: 0 | -1): void {
    this.#following?.abort();
    this.#following = new AbortController();
    const options = { capture: true, signal: this.#following.signal };
    for (const type of ['scroll', 'resize'])
      windowOf(this.#host).addEventListener(type, this.#place, options);
    this.#place();
    this.#items.at(focused)?.focus();
    this.#host.requestUpdate();
  }

  #close(): void {
    if (this.#menu) hide(this.#menu);
    this.#button?.focus();
  }

  #onClosed(): void {
    this.#following?.abort();
    this.#following = undefined;
    this.#host.requestUpdate();
  }

  /** The button is at the end of its row, so the menu ends where the button does. */
  readonly #place = (): void => {
    const [button, menu] = [this.#button, this.#menu];
    if (!button || !menu) return;
    menu.togglePopover(true);
    const { left, right, top, height } = button.getBoundingClientRect();
    const x = button.matches(':dir(rtl)') ? left : right - menu.getBoundingClientRect().width;
    showAt(menu, { x, y: top + height / 2 }, height / 2 + 2);
  };

  readonly #onClick = (event: Event): void => {
    // `popovertarget` is there only so that a press on the button is no press outside the menu.
    event.preventDefault();
    if (this.#following) this.#close();
    else this.#open(0);
  };

  readonly #onButtonKey = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    this.#open(event.key === 'ArrowDown' ? 0 : -1);
  };

  readonly #onMenuKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    // Tab then goes on from the button.
    if (key === 'Tab') return this.#close();
    const next = itemForKey(key, this.#items, event.target) ?? this.#itemForLetter(event);
    if (next) next.focus();
    else if (key === 'Escape') this.#close();
    else return;
    event.preventDefault();
  };

  #itemForLetter({ key, target, ctrlKey, metaKey }: KeyboardEvent): HTMLElement | undefined {
    if (!/^\S$/u.test(key) || ctrlKey || metaKey) return undefined;
    const items = this.#items;
    const after = items.findIndex((item) => item === target) + 1;
    return [...items.slice(after), ...items.slice(0, after)].find(({ textContent }) =>
      textContent.trim().toLowerCase().startsWith(key.toLowerCase()),
    );
  }
}
