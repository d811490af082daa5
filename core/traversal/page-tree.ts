import { isObject } from '../namespace/values.js';
import { Navigable, type LazyPageList, type PageDescriptor, type PageList } from './navigable.js';

export interface PageNode {
  readonly name: string;
  readonly page: Navigable;
  /** The item of the list that it was made from. */
  readonly source: object;
  readonly parent: PageNode | undefined;
  /** Whether it is one of its parent's details rather than one of its children. */
  readonly isDetail: boolean;
  /** Details first, then children. */
  nodes: PageNode[];
  /** Whether its children or details have yet to load. */
  lazy: boolean;
}

interface Lists {
  details: PageList;
  children: PageList;
}

function toNavigable(item: Navigable | PageDescriptor): Navigable {
  if (!isObject(item)) throw new TypeError(`A page must be an object, not ${String(item)}.`);
  return 'newTraversable' in item ? item : new Navigable(item);
}

/** `node` and the nodes above it, outermost first. */
export function lineage(node: PageNode | undefined): PageNode[] {
  return node ? [...lineage(node.parent), node] : [];
}

/** The pages of one container, by name and as a tree. */
export class PageTree {
  readonly roots: PageNode[];
  readonly #byName = new Map<string, PageNode>();
  readonly #loaded: Map<string, Lists>;
  readonly #loading = new Map<PageNode, Promise<void>>();
  readonly #report: (error: unknown) => void;

  /**
   * A page that is at fault is passed to `report` and left out; by default the constructor throws.
   * Lazy lists that `previous` has loaded are kept, so that the shown page does not vanish.
   */
  constructor(
    pages: PageList,
    previous?: PageTree,
    report = (error: unknown): void => {
      throw error;
    },
  ) {
    this.#loaded = new Map(previous ? previous.#loaded : []);
    this.#report = report;
    this.roots = this.#add(pages, undefined, false);
  }

  get(name: string | undefined): PageNode | undefined {
    return name === undefined ? name : this.#byName.get(name);
  }

  get nodes(): PageNode[] {
    return [...this.#byName.values()];
  }

  /** Loads the lazy lists of `node`, once. After a failure it can be called again. */
  load(node: PageNode): Promise<void> {
    const loading =
      this.#loading.get(node) ?? this.#load(node).finally(() => this.#loading.delete(node));
    this.#loading.set(node, loading);
    return loading;
  }

  async #load(node: PageNode): Promise<void> {
    if (!node.lazy) return;
    const resolve = async (list: LazyPageList = []): Promise<PageList> =>
      typeof list === 'function' ? list() : list;
    const [details, children] = await Promise.all([
      resolve(node.page.details),
      resolve(node.page.children),
    ]);
    const known = this.#byName.size;
    try {
      this.#fill(node, { details, children });
    } catch (error) {
      for (const name of [...this.#byName.keys()].slice(known)) this.#byName.delete(name);
      throw error;
    }
    this.#loaded.set(node.name, { details, children });
  }

  #fill(node: PageNode, { details, children }: Lists): void {
    node.nodes = this.#add(details, node, true).concat(this.#add(children, node, false));
    node.lazy = false;
  }

  #add(items: PageList, parent: PageNode | undefined, isDetail: boolean): PageNode[] {
    if (!Array.isArray(items)) throw new TypeError('A list of pages must be an array.');
    const nodes: PageNode[] = [];
    for (const item of items as PageList) {
      try {
        nodes.push(this.#addOne(item, parent, isDetail));
      } catch (error) {
        this.#report(error);
      }
    }
    return nodes;
  }

  #addOne(source: PageList[number], parent: PageNode | undefined, isDetail: boolean): PageNode {
    const page = toNavigable(source);
    const { name, details, children } = page;
    if (!name) throw new Error('A page has neither a name nor a label. Give it one.');
    if (this.#byName.has(name)) {
      throw new Error(`Duplicate page name "${name}". Give each page a name of its own.`);
    }
    const node: PageNode = { name, page, source, parent, isDetail, nodes: [], lazy: false };
    this.#byName.set(name, node);
    if (typeof details === 'function' || typeof children === 'function') {
      node.lazy = true;
      const lists = this.#loaded.get(name);
      if (lists) this.#fill(node, lists);
    } else if (details ?? children) {
      this.#fill(node, { details: details ?? [], children: children ?? [] });
    }
    return node;
  }
}
