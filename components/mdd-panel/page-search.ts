import type { ReactiveController } from 'lit';
import { originOf } from '../../core/layers/layered-entry.js';
import type { PageNode } from '../../core/traversal/page-tree.js';
import {
  findWords,
  hasAllWords,
  searchPages,
  wordsOf,
  type SearchResult,
} from '../../core/traversal/search.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { elementsOf, LABELS } from '../internal/container/parts/page-html.js';
import { placesOf, wordsIn } from '../internal/container/parts/page-part.js';
import { isInstance, type Realm, windowOf } from '../internal/realm.js';

const MODIFIED = '@modified';
const HIGHLIGHT = 'pw-search';
const sheets = new WeakMap<Node, CSSStyleSheet>();

/** Not every engine lets a page inherit the highlight's colour, and Turbopack refuses the rule in theme.css. */
function styleHighlightsAround(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  // A root that has been in another document has lost its sheet.
  if (root.adoptedStyleSheets.some((sheet) => sheet === sheets.get(root))) return;
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.insertRule(
    `:where(panel-page) ::highlight(${HIGHLIGHT}) { background-color: var(--_pw-match) }`,
  );
  root.adoptedStyleSheets.push(sheet);
  sheets.set(root, sheet);
}

/** Searches what some pages hold, and lists that in the place of a page. */
export interface SearchExtension {
  /** Whether its list is shown, so that no row of the tree is the selected one. */
  readonly isListing: boolean;
  /** Whether its list is shown and holds every match, so that the tree adds nothing. */
  readonly isListingAll: boolean;
  /** `undefined` for a page that is not its own. */
  matches(node: PageNode): boolean | undefined;
  /** What to announce in the place of the count of pages. */
  statusOf(pageCount: number): string | undefined;
  /** The user has picked a page in the tree. */
  picked(node: PageNode): void;
  /** Enter in the search box. Returns whether it took the key. */
  enter(): boolean;
}

/** The search box's model: which pages match, and the marks on the page that is shown. */
export class PageSearch implements ReactiveController {
  words: string[] = [];
  extension: SearchExtension | undefined;
  /** Whether the query has `@modified`, which asks for what the edited layer sets. */
  isForModified = false;
  readonly #container: PanelContainer;
  #query = '';
  #result: { revision: number; scope: unknown; value: SearchResult } | undefined;
  /** The window whose registry has the ranges. */
  #realm: Realm | undefined;
  #ranges: Range[] = [];
  #led: unknown;

  constructor(container: PanelContainer) {
    this.#container = container;
    container.element.addController(this);
  }

  get query(): string {
    return this.#query;
  }

  set query(query: string) {
    if (query === this.#query) return;
    const started = !this.isActive;
    this.#query = query;
    const all = wordsOf(query);
    if (!this.isForModified && all.includes(MODIFIED)) void this.#learnKeys();
    this.isForModified = all.includes(MODIFIED);
    this.words = all.filter((word) => word !== MODIFIED);
    this.#result = this.#led = undefined;
    if (started) void this.#container.loadAll(() => this.isActive);
  }

  get isActive(): boolean {
    return this.words.length > 0 || this.isForModified;
  }

  /** `undefined` while nothing is searched for. */
  get result(): SearchResult | undefined {
    const { pages } = this.#container;
    const { tree, revision } = pages;
    const { scope } = this.#container;
    if (!this.isActive) return undefined;
    if (this.#result?.revision !== revision || this.#result.scope !== scope) {
      const setsAnything = (node: PageNode): boolean =>
        placesOf(pages.partsOf(node)).some((place) => originOf(place).isSet);
      const value = searchPages(
        tree.roots,
        this.words,
        (node) => wordsIn(pages.partsOf(node)),
        (node, hasWords) =>
          this.extension?.matches(node) ??
          (hasWords() && (!this.isForModified || setsAnything(node))),
      );
      this.#result = { revision, scope, value };
    }
    return this.#result.value;
  }

  hostUpdated(): void {
    const { current } = this.#container;
    const searching = this.words.length > 0 && current?.entered;
    this.#highlight(searching ? elementsOf(current.element) : []);
    if (!searching || this.#led === current) return;
    this.#led = current;
    for (const { kind, element, pages, current: shown } of current.nested) {
      // Brings the tab with the most hits to the front.
      const score = (node: PageNode): number => {
        const text = `${node.page.label}\n${wordsIn(pages.partsOf(node))}`;
        return this.words.filter((word) => hasAllWords(text, [word])).length;
      };
      if (!shown || kind !== 'panel') continue;
      const best = pages.tree.nodes.reduce((a, b) => (score(b) > score(a) ? b : a), shown.node);
      Object.assign(element, { selected: best.name });
    }
  }

  hostDisconnected(): void {
    this.#highlight([]);
  }

  /** What a page made by code edits is not known until it is built. */
  async #learnKeys(): Promise<void> {
    const container = this.#container;
    const { pages, gate } = container;
    await container.loadAll(() => this.isActive);
    const made = pages.tree.nodes.filter(
      (node) => node.page.factory !== undefined && !gate?.covers(node),
    );
    await Promise.all(made.map((node) => pages.hostOf(node).prepare()));
    this.#result = undefined;
    container.element.requestUpdate();
  }

  /** Uses the highlight API, which marks text without changing the host's DOM. */
  #highlight(elements: Element[]): void {
    if (!('highlights' in CSS) || elements.length + this.#ranges.length === 0) return;
    if (elements[0]?.isConnected) styleHighlightsAround(elements[0]);
    for (const range of this.#ranges) this.#realm?.CSS.highlights.get(HIGHLIGHT)?.delete(range);
    if (elements[0]) this.#realm = windowOf(elements[0]);
    const realm = this.#realm ?? window;
    const { highlights } = realm.CSS;
    const highlight = highlights.get(HIGHLIGHT) ?? new realm.Highlight();
    this.#ranges = elements
      .filter((element) => element.isConnected && element.closest(LABELS))
      .flatMap((element) => [...element.childNodes].filter((node) => isInstance(node, Text)))
      .flatMap((text) =>
        findWords(text.data, this.words).map(([from, to]) => {
          const range = new Range();
          range.setStart(text, from);
          range.setEnd(text, to);
          highlight.add(range);
          return range;
        }),
      );
    if (highlight.size > 0) highlights.set(HIGHLIGHT, highlight);
    else highlights.delete(HIGHLIGHT);
  }
}
