import { html, nothing, type TemplateResult, type PropertyDeclarations } from 'lit';
import { lineage } from '../../core/traversal/page-tree.js';
import { button } from '../internal/button.js';
import { PanelElement } from '../internal/container/panel-element.js';
import { icon } from '../internal/icons.js';
import { layerStyles } from '../internal/layers/layers.styles.js';
import { canRestore } from '../internal/layers/reset.js';
import { messages } from '../internal/messages.js';
import { isInstance } from '../internal/realm.js';
import { Splitter } from '../internal/splitter.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { frameStyles, panelStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { listOrPageStyles } from '../internal/styles/list-or-page.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { treeStyles } from '../internal/tree/tree.styles.js';
import { define } from '../internal/define.js';
import { isForInputMethod } from '../internal/keys/claims.js';
import { definePanelPage } from '../panel-page/panel-page.js';
import { styles } from './mdd-panel.styles.js';
import { PageSearch } from './page-search.js';
import { PageSides } from './page-sides.js';
import { PageTrees } from './page-trees.js';

/** The tree has them all, and draws only those in view. */
const MAX_OVERVIEW_LINKS = 50;

/**
 * A settings window: a searchable tree of pages, an optional tree of details below it, and the
 * selected page. It edits a draft, so the data changes only on Apply.
 *
 * @tag mdd-panel
 * @slot - The `<panel-page>` elements.
 * @fires {PwApplyEvent} pw-apply - The edits are valid and about to be written. Can hold that up.
 * @fires {PwCancelEvent} pw-cancel - The edits have been discarded.
 * @fires {PwDirtyChangeEvent} pw-dirty-change - `dirty` has changed.
 * @fires {PwPageExitEvent} pw-page-exit - A page is about to be left. Can hold up the move.
 * @fires {PwPageChangeEvent} pw-page-change - Another page is shown.
 * @fires {PwHelpEvent} pw-help - The user asked for help.
 * @fires {PwErrorEvent} pw-error - A page, a list of pages or a save failed.
 * @csspart sidebar - The column with the search box and the trees.
 * @csspart search - The search box.
 * @csspart tree - The main tree.
 * @csspart detail-tree - The detail tree.
 * @csspart row - A row of either tree. The selected one is also `selected-row`.
 * @csspart mark - The mark of a page. It is also `edited-mark` or `invalid-mark`.
 * @csspart splitter - A handle between two areas.
 * @csspart header - The page's heading and its Revert button.
 * @csspart page - The scrolling area around the page.
 * @csspart layers - The switcher of layers.
 * @csspart layer - One layer in it. The edited one is also `selected-layer`.
 * @csspart field-note - What is said beside a field of where its value comes from.
 * @csspart progress - The bar shown while a page loads, validates or saves.
 * @csspart error - A failure or a refusal that is about no one field.
 * @csspart question - What Apply asks after `data` was replaced. Its buttons are `apply-anyway-button` and `discard-button`.
 * @csspart field-error - The message beside an invalid field.
 * @csspart buttons - The row of buttons.
 * @csspart button - Any button. Each is also `apply-button`, `cancel-button`, `revert-button`, `restore-button`, `reset-button`, `list-button` or `retry-button`.
 * @cssprop [--pw-sidebar-width=15rem] - The width of the sidebar until the user changes it.
 */
export class MddPanel extends PanelElement {
  static override properties: PropertyDeclarations = {
    withDetailTree: { type: Boolean, attribute: 'with-detail-tree' },
    withoutSearch: { type: Boolean, attribute: 'without-search' },
    query: {},
  };

  static override styles = [
    tokens,
    baseStyles,
    labelStyles,
    panelStyles,
    frameStyles,
    layerStyles,
    treeStyles,
    listOrPageStyles,
    styles,
  ];

  /** Lists the selected page's details in a second tree. Otherwise they come before its children. */
  withDetailTree = false;

  /** Hides the search box. */
  withoutSearch = false;

  /** @internal */
  protected readonly search = new PageSearch(this.pwContainer);
  readonly #trees = new PageTrees(this.pwContainer, this.search, {
    split: () => this.withDetailTree,
    mainLabel: () => this.label ?? messages.pages,
    detailLabel: () => messages.details,
    opened: () => this.#sides.showPage(),
  });
  readonly #sides: PageSides = new PageSides(this.pwContainer, () => this.#focusList());
  readonly #sideSplitter = new Splitter(this, 'vertical', 'sidebar');
  readonly #detailSplitter = new Splitter(this, 'horizontal', 'masters');

  /** The text in the search box. */
  get query(): string {
    return this.search.query;
  }

  set query(query: string | null | undefined) {
    this.search.query = query ?? '';
  }

  /** Moves to a page, and resolves to whether that happened. An unknown name rejects. */
  override select(name: string): Promise<boolean> {
    this.#sides.showPage();
    return super.select(name);
  }

  /** Opens the page of a field, scrolls to it and focuses it. Resolves to whether it did. */
  override reveal(key: string): Promise<boolean> {
    this.#sides.showPage();
    return super.reveal(key);
  }

  /** Moves the focus to the search box, or to the tree if there is none or the panel is narrow. */
  override focus(options?: FocusOptions): void {
    // On a phone, the search box would bring up the keyboard.
    if (this.#sides.isNarrow) this.#sides.focus(options);
    else this.shadowRoot?.querySelector<HTMLElement>('.query > input, .tree')?.focus(options);
  }

  protected override render(): TemplateResult {
    return html`${this.switcher.render()}${this.renderBody()}${this.renderButtons()}`;
  }

  /** @internal The trees and the page. */
  protected renderBody(isHidden = false): TemplateResult {
    const { main, detail } = this.#trees;
    const hits = this.search.result?.hits.length;
    // A class, because WebKit does not apply `:has()` anew when the results come.
    const results = this.search.extension?.isListingAll ? 'results' : '';
    return html`
      <div class="${this.#sides.bodyClass} ${results}" ?hidden=${isHidden}>
        <div id="sidebar" class="sidebar list-side" part="sidebar" @keydown=${this.#onSidebarKey}>
          ${this.withoutSearch ? nothing : this.#renderSearch()}
          <div class=${hits === 0 ? 'none' : 'unseen'} role="status">
            ${hits === undefined ? nothing : (this.search.extension?.statusOf(hits) ?? messages.matches(hits))}
          </div>
          <div class="trees">
            <div id="masters" class="pane">${main.element}</div>
            ${
              this.withDetailTree
                ? html`${this.#detailSplitter.render(messages.resize)}
                    <div class="pane details">
                      ${detail.element}
                      ${detail.rows.length > 0 ? nothing : html`<div class="none">${messages.noDetails}</div>`}
                    </div>`
                : nothing
            }
          </div>
        </div>
        ${this.#sideSplitter.render(messages.resize)}
        <div class="main page-side" @focusin=${this.#sides.onPageFocus}>
          ${this.#sides.renderBack(messages.allPages)}
          ${this.renderHeader()}${this.#renderListFailure()}${this.frame.render(this.renderOverview())}
        </div>
      </div>
    `;
  }

  #renderSearch(): TemplateResult {
    return html`<div class="query">
      ${icon('search')}<input
        type="search"
        part="search"
        aria-label=${messages.search}
        placeholder=${messages.search}
        .value=${this.query}
        @input=${this.#onSearchInput}
      />
    </div>`;
  }

  /** @internal */
  protected renderHeader(): unknown {
    const { current } = this.pwContainer;
    if (!current) return nothing;
    const trail = lineage(current.node.parent).map(
      ({ page }) => html`<span class="trail">${page.label} ${icon('chevron')}</span>`,
    );
    return html`<div class="header" part="header">
      <h2>${trail}${current.node.page.label}</h2>
      <div class="page-links">
        ${this.offersRestore ? button('restore', messages.restoreDefaults, this.#onRestore, { quiet: true }) : nothing}
        ${this.pwContainer.canRevert ? button('revert', messages.revertPage, this.#onRevert, { quiet: true }) : nothing}
      </div>
    </div>`;
  }

  /** @internal A page of plain fields over plain data has no defaults that the user would know of. */
  protected get offersRestore(): boolean {
    const container = this.pwContainer;
    const { stack, current } = container;
    return Boolean(stack ?? current?.sections.all.length) && canRestore(container);
  }

  #renderListFailure(): unknown {
    const container = this.pwContainer;
    const { node, error } = container.listFailure ?? {};
    const retry = (): unknown => node && container.load(node);
    return this.frame.banner(error, button('retry', messages.retry, retry, { quiet: true }));
  }

  /** @internal A page that is only a heading lists the pages below it. */
  protected renderOverview(): unknown {
    const { current } = this.pwContainer;
    if (!current?.entered || !current.content.empty) return nothing;
    const open = (name: string) => (): void => {
      this.#sides.focus();
      void this.select(name);
    };
    return html`<div class="overview">
      ${current.node.nodes
        .slice(0, MAX_OVERVIEW_LINKS)
        .map(({ name, page }) => button('page', page.label, open(name), { quiet: true }))}
    </div>`;
  }

  /** A narrow panel with one page, or with the results of a search, shows no tree. */
  #focusList(): void {
    const tree = this.#trees.main.element;
    const search = this.shadowRoot?.querySelector<HTMLElement>('.query > input');
    (tree.getClientRects().length > 0 ? tree : search)?.focus();
  }

  #openHit(): void {
    const hits = this.search.result?.hits ?? [];
    const hit = hits.find(({ name }) => name === this.selected) ?? hits[0];
    this.#focusList();
    if (!hit) return;
    this.search.extension?.picked(hit);
    void this.prepared.select(hit.name);
  }

  readonly #onRevert = (): void => {
    // The button is about to disappear, and the focus must not go with it.
    this.#sides.focus();
    void this.revertPage();
  };

  readonly #onRestore = (): void => {
    this.#sides.focus();
    this.restoreDefaults();
  };

  readonly #onSearchInput = (event: Event): void => {
    // It is no edit, and the host's own listeners should not take it for one.
    event.stopPropagation();
    this.#sides.showList();
    this.query = (event.target as HTMLInputElement).value;
  };

  readonly #onSidebarKey = (event: KeyboardEvent): void => {
    if (isForInputMethod(event)) return;
    if (event.key === 'Escape' && this.query) {
      this.query = '';
    } else if (
      isInstance(event.target, HTMLInputElement) &&
      /^(Enter|ArrowDown)$/.test(event.key)
    ) {
      if (event.key === 'Enter' && this.search.result?.hits.length) {
        this.#sides.showPage();
        // The page must be shown before a setting on it can take the focus.
        this.performUpdate();
      }
      if (event.key !== 'Enter' || !this.search.extension?.enter()) this.#openHit();
    } else {
      return;
    }
    event.preventDefault();
  };
}

export function defineMddPanel(): void {
  definePanelPage();
  define('mdd-panel', MddPanel);
}

declare global {
  interface HTMLElementTagNameMap {
    'mdd-panel': MddPanel;
  }
}
