import type { ReactiveController } from 'lit';
import { lineage, type PageNode } from '../../core/traversal/page-tree.js';
import type { Page } from '../internal/container/container.js';
import { markOf, pageLabel } from '../internal/container/page-label.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { Tree, type TreeOptions } from '../internal/tree/tree.js';
import type { PageSearch } from './page-search.js';

interface Settings {
  /** Whether details have a tree of their own. */
  split(): boolean;
  mainLabel(): string;
  detailLabel(): string;
  /** The user has asked for the page itself. */
  opened(): void;
}

/** Presents a panel's pages as the main tree and the detail tree. */
export class PageTrees implements ReactiveController {
  readonly main: Tree<PageNode>;
  readonly detail: Tree<PageNode>;
  readonly #container: PanelContainer;
  readonly #search: PageSearch;
  readonly #settings: Settings;
  readonly #expanded = new Map<string, boolean>();
  /** A search opens every branch with a hit, and leaves the user's own choices as they were. */
  readonly #closedInSearch = new Set<string>();
  #shape: unknown[] = [];
  #revealed: string | undefined;

  constructor(container: PanelContainer, search: PageSearch, settings: Settings) {
    this.#container = container;
    this.#search = search;
    this.#settings = settings;
    const { element } = container;
    element.addController(this);
    this.main = new Tree(element, 'tree', {
      ...this.#options((node) => !(settings.split() && node.isDetail)),
      label: () => settings.mainLabel(),
      roots: () => this.#found(container.pages.tree.roots),
      selected: () => (search.extension?.isListing ? undefined : this.#master?.name),
    });
    this.detail = new Tree(element, 'detail-tree', {
      ...this.#options(() => true),
      label: () => settings.detailLabel(),
      roots: () =>
        this.#found(settings.split() ? (this.#master?.nodes ?? []) : []).filter(
          (node) => node.isDetail,
        ),
      selected: () => this.#selected?.name,
    });
  }

  hostUpdate(): void {
    const { pages } = this.#container;
    const selected = this.#selected;
    const split = this.#settings.split();
    let opened = false;
    if (selected?.name !== this.#revealed) {
      this.#revealed = selected?.name;
      for (const node of lineage(selected?.parent)) {
        if (this.#isExpanded(node) || (split && node === this.#master)) continue;
        this.#setExpanded(node, (opened = true));
      }
      if (selected?.lazy) void this.#container.load(selected);
    }
    const shape = [
      pages.revision,
      this.#search.words,
      this.#search.result,
      split,
      split && this.#master,
    ];
    if (!opened && shape.every((item, at) => item === this.#shape[at])) return;
    if (shape[1] !== this.#shape[1]) this.#closedInSearch.clear();
    this.#shape = shape;
    this.main.invalidate();
    this.detail.invalidate();
  }

  get #selected(): PageNode | undefined {
    const { pages, target, selected } = this.#container;
    return pages.tree.get(target ?? selected);
  }

  /** The row of the main tree that the selected page belongs to. */
  get #master(): PageNode | undefined {
    const selected = this.#selected;
    const detail = this.#settings.split() && lineage(selected).find((node) => node.isDetail);
    return detail ? detail.parent : selected;
  }

  #found(nodes: PageNode[]): PageNode[] {
    const shown = this.#search.result?.shown;
    return shown ? nodes.filter((node) => shown.has(node)) : nodes;
  }

  /** The pages in use among `nodes` and below them. */
  #hostsFrom(nodes: PageNode[]): Page[] {
    if (nodes.length === 0) return [];
    const tops = new Set(nodes);
    return this.#container.hosts.filter((host) => lineage(host.node).some((at) => tops.has(at)));
  }

  #isExpanded({ name, page, lazy }: PageNode): boolean {
    if (lazy) return false;
    if (this.#search.isActive) return !this.#closedInSearch.has(name);
    return this.#expanded.get(name) ?? !(page.collapsed || typeof page.children === 'function');
  }

  #setExpanded(node: PageNode, expanded: boolean): void {
    if (!this.#search.isActive) this.#expanded.set(node.name, expanded);
    else if (expanded) this.#closedInSearch.delete(node.name);
    else this.#closedInSearch.add(node.name);
    if (expanded && node.lazy) void this.#container.load(node);
  }

  #options(
    includes: (node: PageNode) => boolean,
  ): Omit<TreeOptions<PageNode>, 'label' | 'roots' | 'selected'> {
    const container = this.#container;
    const children = (node: PageNode): PageNode[] => this.#found(node.nodes).filter(includes);
    return {
      children,
      key: (node) => node.name,
      text: (node) => node.page.label,
      isBranch: (node) => node.lazy || (node.nodes.length > 0 && children(node).length > 0),
      isExpanded: (node) => this.#isExpanded(node),
      open: (node) => {
        // The first tap on a page with details is for their list.
        const hasDetails =
          !node.isDetail && (node.lazy || node.nodes.some((each) => each.isDetail));
        if (!this.#settings.split() || !hasDetails || node === this.#master)
          this.#settings.opened();
      },
      select: (node) => {
        this.#search.extension?.picked(node);
        void container.select(node.name);
      },
      setExpanded: (node, expanded) => {
        this.#setExpanded(node, expanded);
        // The selection does not hide inside a closed branch.
        const hides = !expanded && lineage(this.#selected?.parent).includes(node);
        if (hides) void container.select(node.name);
      },
      renderItem: (node, expanded) => {
        // A row also stands for the pages below it that have no row in this tree.
        const unlisted = node.nodes.filter((inner) => !expanded || !includes(inner));
        const hosts = [container.pages.known(node), ...this.#hostsFrom(unlisted)];
        return pageLabel(node.page, markOf(hosts), this.#search.words);
      },
    };
  }
}
