import { html, nothing, type TemplateResult, type PropertyDeclarations } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PageNode } from '../../core/traversal/page-tree.js';
import { button } from '../internal/button.js';
import { markOf, pageLabel, type PageMark } from '../internal/container/page-label.js';
import { PanelElement } from '../internal/container/panel-element.js';
import { logicalKey } from '../internal/dom.js';
import { layerStyles } from '../internal/layers/layers.styles.js';
import { canRestore } from '../internal/layers/reset.js';
import { messages } from '../internal/messages.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { frameStyles, panelStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { define } from '../internal/define.js';
import { definePanelPage } from '../panel-page/panel-page.js';
import { styles } from './tabbed-panel.styles.js';

/**
 * Pages as one level of tabs. It edits a draft, so the data changes only on Apply.
 *
 * @tag tabbed-panel
 * @slot - The `<panel-page>` elements.
 * @fires {PwApplyEvent} pw-apply - The edits are valid and about to be written. Can hold that up.
 * @fires {PwCancelEvent} pw-cancel - The edits have been discarded.
 * @fires {PwDirtyChangeEvent} pw-dirty-change - `dirty` has changed.
 * @fires {PwPageExitEvent} pw-page-exit - A page is about to be left. Can hold up the move.
 * @fires {PwPageChangeEvent} pw-page-change - Another page is shown.
 * @fires {PwHelpEvent} pw-help - The user asked for help.
 * @fires {PwErrorEvent} pw-error - A page or a save failed.
 * @csspart tabs - The scrolling list of tabs.
 * @csspart tab - A tab. The selected one is also `selected-tab`.
 * @csspart mark - The mark of a page. It is also `edited-mark` or `invalid-mark`.
 * @csspart page - The scrolling area around the page.
 * @csspart layers - The switcher of layers.
 * @csspart layer - One layer in it. The edited one is also `selected-layer`.
 * @csspart field-note - What is said beside a field of where its value comes from.
 * @csspart progress - The bar shown while a page loads, validates or saves.
 * @csspart error - A failure or a refusal that is about no one field.
 * @csspart question - What Apply asks after `data` was replaced. Its buttons are `apply-anyway-button` and `discard-button`.
 * @csspart field-error - The message beside an invalid field.
 * @csspart buttons - The row of buttons.
 * @csspart button - Any button. Each is also `apply-button`, `cancel-button`, `restore-button`, `reset-button` or `retry-button`.
 */
export class TabbedPanel extends PanelElement {
  static override properties: PropertyDeclarations = {
    placement: {},
  };

  static override styles = [
    tokens,
    baseStyles,
    labelStyles,
    panelStyles,
    frameStyles,
    layerStyles,
    styles,
  ];

  /** The side that the tabs are on. `start` and `end` follow the direction of the text. */
  placement: 'top' | 'bottom' | 'start' | 'end' = 'top';

  #revealed: HTMLElement | null | undefined;

  /** Moves the focus to the selected tab. */
  override focus(options?: FocusOptions): void {
    this.#selectedTab?.focus(options);
  }

  protected override updated(): void {
    super.updated();
    const tab = this.#selectedTab;
    const list = tab?.parentElement;
    if (!tab || !list) return;
    if (list.matches(':focus-within')) tab.focus({ preventScroll: true });
    if (tab === this.#revealed || !tab.offsetWidth) return;
    this.#revealed = tab;
    // Not scrollIntoView, which would also scroll the host's page.
    list.scrollTo(
      tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2,
      tab.offsetTop - (list.clientHeight - tab.offsetHeight) / 2,
    );
  }

  protected override render(): TemplateResult {
    const { pages, target, selected } = this.pwContainer;
    const { nodes } = pages.tree;
    const active = nodes.findIndex(({ name }) => name === (target ?? selected));
    const hasTabs = nodes.length > 0;
    const tabs = nodes.map((node, index) => {
      const mark = markOf([pages.known(node)]);
      const isSelected = index === active;
      const shown = [node, isSelected, mark && messages[mark], mark];
      return guard(shown, () => this.#renderTab(node, index, isSelected, mark));
    });
    return html`
      ${this.switcher.render(this.#renderRestore())}
      <div class="body ${this.placement}">
        <div
          class="tabs"
          part="tabs"
          role="tablist"
          aria-label=${this.label ?? messages.pages}
          aria-orientation=${this.#isVertical ? 'vertical' : 'horizontal'}
          @keydown=${this.#onKeyDown}
          ?hidden=${!hasTabs}
        >
          ${tabs}
        </div>

        <div
          id="panel"
          class="frame"
          role=${hasTabs ? 'tabpanel' : nothing}
          aria-labelledby=${hasTabs ? `tab-${String(active)}` : nothing}
        >
          ${this.frame.render()}
        </div>
      </div>
      ${this.renderButtons()}
    `;
  }

  get #selectedTab(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[aria-selected=true]');
  }

  get #isVertical(): boolean {
    return this.placement === 'start' || this.placement === 'end';
  }

  #renderRestore(): unknown {
    const container = this.pwContainer;
    if (!container.data.stack.edited || !canRestore(container)) return nothing;
    const restore = (): void => {
      // The button is about to disappear, and the focus must not go with it.
      this.focus();
      this.restoreDefaults();
    };
    return button('restore', messages.restoreDefaults, restore, { quiet: true });
  }

  #renderTab(node: PageNode, index: number, isSelected: boolean, mark: PageMark): TemplateResult {
    return html`<button
      id="tab-${index}"
      type="button"
      class="tab"
      part=${isSelected ? 'tab selected-tab' : 'tab'}
      role="tab"
      aria-controls="panel"
      aria-selected=${isSelected}
      tabindex=${isSelected ? 0 : -1}
      @click=${() => this.select(node.name)}
    >
      ${pageLabel(node.page, mark)}
    </button>`;
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { pages, target, selected } = this.pwContainer;
    const { nodes } = pages.tree;
    const at = nodes.findIndex(({ name }) => name === (target ?? selected));
    const [back, on] = this.#isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const moves = { [back]: at - 1, [on]: (at + 1) % nodes.length, Home: 0, End: -1 };
    const index = moves[logicalKey(event, this)];
    const node = index === undefined ? undefined : nodes.at(index);
    if (!node || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    void this.select(node.name);
  };
}

export function defineTabbedPanel(): void {
  definePanelPage();
  define('tabbed-panel', TabbedPanel);
}

declare global {
  interface HTMLElementTagNameMap {
    'tabbed-panel': TabbedPanel;
  }
}
