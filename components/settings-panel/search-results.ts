import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { SettingsCatalog } from '../../core/schema/setting.js';
import { lineage, type PageNode } from '../../core/traversal/page-tree.js';
import { button } from '../internal/button.js';
import type { Page } from '../internal/container/container.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { icon } from '../internal/icons.js';
import type { PageSearch, SearchExtension } from '../mdd-panel/page-search.js';
import type { SchemaPages } from './schema-pages.js';
import { settingsMessages as words } from './settings-messages.js';
import { SettingsSearch, type Found } from './settings-search.js';

const NONE: readonly never[] = [];

/**
 * Decides what the fields of each page list. During a search those of the current page list all that was
 * found, until the user picks a page in the tree. So the results are validated and left like any page.
 */
export class SearchResults implements ReactiveController, SearchExtension {
  readonly #container: PanelContainer;
  readonly #search: PageSearch;
  readonly #pages: SchemaPages;
  readonly #source: { readonly catalog: SettingsCatalog | undefined };
  readonly #settings: SettingsSearch;
  /** The words for which the user has picked a page. */
  #narrowed: unknown;
  /** What was last shown, to tell when it is another page or another search. */
  #shown: {
    page?: Page | undefined;
    found?: Found | undefined;
    list?: unknown;
    catalog?: unknown;
  } = {};

  constructor(
    container: PanelContainer,
    search: PageSearch,
    pages: SchemaPages,
    source: { readonly catalog: SettingsCatalog | undefined },
  ) {
    this.#container = container;
    this.#search = search;
    this.#pages = pages;
    this.#source = source;
    this.#settings = new SettingsSearch(container, search, pages);
    search.extension = this;
    container.element.addController(this);
  }

  get isListing(): boolean {
    return this.#found !== undefined && !this.#isNarrowed && this.#isOnFields;
  }

  get isListingAll(): boolean {
    return this.isListing && !this.#hasOtherHits;
  }

  matches({ name }: PageNode): boolean | undefined {
    return this.#pages.byName.has(name) ? (this.#found?.byPage.has(name) ?? false) : undefined;
  }

  picked({ name }: PageNode): void {
    this.#narrowed = this.#search.words;
    if (name === this.#container.selected) this.#container.element.requestUpdate();
  }

  enter(): boolean {
    const [first] = this.isListing ? (this.#found?.all ?? NONE) : NONE;
    const [section] = this.#container.current?.sections.all ?? NONE;
    if (first && section) void section.revealPlace(this.#pages.placeOf(first));
    return first !== undefined;
  }

  hostUpdate(): void {
    const container = this.#container;
    const { current, pages, author } = container;
    // Apply has come here to show a problem, which the search might hide.
    if (current !== this.#shown.page && current?.problem.error && this.#found)
      Object.assign(container.element, { query: '' });
    const found = this.#found;
    if (found && found !== this.#shown.found && !this.#isNarrowed) this.#showAll();
    for (const [name, fields] of this.#pages.fields) {
      const isCurrent = name === current?.node.name;
      const own = this.#pages.byName.get(name)?.source.settings ?? NONE;
      const listed = this.#isNarrowed ? found?.byPage.get(name) : found?.all;
      fields.pwSettings = isCurrent ? (listed ?? (found && !this.#isNarrowed ? NONE : own)) : own;
      fields.pwWords = isCurrent && found ? this.#search.words : NONE;
      fields.pwTrailOf = isCurrent && this.isListing ? this.#pages.trailOf : undefined;
    }
    // The tree marks only the pages that have a host.
    for (const name of found?.byPage.keys() ?? NONE) {
      const node = pages.tree.get(name);
      if (node && author.draft.editsOf(author.id.child(name)).size > 0) pages.hostOf(node);
    }
    this.#shown = { ...this.#shown, page: current, found };
  }

  hostUpdated(): void {
    const { current, element } = this.#container;
    const list = this.#pages.fields.get(current?.node.name ?? '')?.pwSettings;
    const { catalog } = this.#source;
    if (list !== this.#shown.list && this.#shown.list && catalog === this.#shown.catalog)
      element.shadowRoot?.querySelector('.page')?.scrollTo(0, 0);
    Object.assign(this.#shown, { list, catalog });
  }

  /** `undefined` leaves the page its own header. */
  renderHeader(): TemplateResult | undefined {
    const found = this.#found;
    const { current } = this.#container;
    if (!found || !current || !this.#isOnFields) return undefined;
    const count = found.all.length;
    if (this.isListing)
      return html`<div class="header" part="header">
        <h2>${words.settingsFound(count)}</h2>
      </div>`;
    const trail = lineage(current.node.parent).map(
      ({ page }) => html`<span class="trail">${page.label} ${icon('chevron')}</span>`,
    );
    const showAll = (): void => {
      this.#narrowed = undefined;
      this.#container.element.focus();
      this.#container.element.requestUpdate();
    };
    return html`<div class="header" part="header">
      <h2>${trail}${current.node.page.label}</h2>
      ${count > 0 ? button('results', words.showAllFound(count), showAll, { quiet: true }) : nothing}
    </div>`;
  }

  renderNotice(): TemplateResult | undefined {
    const isEmpty = this.isListing && this.#found?.all.length === 0 && !this.#search.isForModified;
    return isEmpty ? html`<div class="notice">${words.searchHint}</div>` : undefined;
  }

  statusOf(pageCount: number): string | undefined {
    const count = this.#found?.all.length ?? 0;
    return count > 0 || pageCount === 0 ? words.settingsFound(count) : undefined;
  }

  get #found(): Found | undefined {
    return this.#settings.foundIn(this.#source.catalog);
  }

  get #isNarrowed(): boolean {
    return this.#narrowed === this.#search.words;
  }

  /** Whether pages of the host's own match too, which only the tree lists. */
  get #hasOtherHits(): boolean {
    return this.#search.result?.hits.some(({ name }) => !this.#pages.byName.has(name)) ?? false;
  }

  get #isOnFields(): boolean {
    const page = this.#pages.byName.get(this.#container.current?.node.name ?? '');
    return page !== undefined && page.source.settings.length > 0;
  }

  /** The results need a page with fields to stand on. */
  #showAll(): void {
    const [name] = this.#found?.byPage.keys() ?? NONE;
    if (name === undefined || this.#isOnFields || this.#container.current?.invalid) return;
    void this.#container.select(name, { keepsFocus: true });
  }
}
