import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Path } from '../../../core/namespace/values.js';
import { abortable } from '../../../core/traversal/guard.js';
import type { PageNode, PageTree } from '../../../core/traversal/page-tree.js';
import { toError } from '../events.js';
import { Container, type Page } from './container.js';
import { isRefusal, outcomeOf, type Exit, type Outcome } from './exit.js';
import { Pages } from './pages.js';
import type { GatePart } from './parts/container-part.js';
import { recheckPages } from './recheck.js';

/** A lazy tree may have no end, so looking through one stops after this many lists. */
const MAX_LISTS = 200;

/** What a panel with a schema and a view of text adds to Apply. */
export interface PanelGate extends GatePart {
  /** Whether `name` is the path of a setting, which a field then builds as with `nested-names`. */
  nests(name: string): boolean;
  /** Whether `check` answers for the page, so that the page is not asked about the edits made elsewhere. */
  covers(node: PageNode): boolean;
  /** Runs once the edited pages have passed. */
  check(signal: AbortSignal): Promise<Outcome>;
  /** Shows a page's problem while something else stands in the place of the pages. */
  refuse(problem: { readonly message: string; readonly path: Path }): Outcome;
}

/** A container whose pages can be visited in any order. */
export class PanelContainer extends Container {
  readonly kind = 'panel';
  readonly pages: Pages<Container> = new Pages<Container>(this);
  /** The page that the latest move is heading for. */
  target: string | undefined;
  /** Why a lazy list could not be loaded. */
  listFailure: { node: PageNode; error: Error } | undefined;
  /** Whether something else stands in the place of the pages, so that none is entered. */
  isPaused = false;
  gate: PanelGate | undefined;
  /** A page that was asked for before it existed. */
  #wanted: string | undefined;
  #tree: PageTree | undefined;
  #turn = 0;
  /** Whether the page to start at is still being looked for. No other is built meanwhile. */
  #isSeeking = false;

  override get active(): boolean {
    return !this.#isSeeking && !this.isPaused && super.active;
  }

  get selected(): string | undefined {
    return this.current?.node.name ?? this.#wanted;
  }

  /** Unlike `select`, it takes a page that does not exist yet, and goes there once it does. */
  set selected(name: string | undefined) {
    this.#wanted = name;
    this.element.requestUpdate();
  }

  reconcile(): void {
    const { pages, current } = this;
    const { tree } = pages;
    const before = this.#tree;
    const wanted = tree.get(this.#wanted);
    this.#tree = tree;
    if (wanted) this.#wanted = undefined;
    if (current && pages.known(current.node) === current) {
      if (tree !== before) pages.reveal(current);
      if (wanted) void this.select(wanted.name);
      return;
    }
    const next = wanted ?? (current && nearest(current.node, before, tree)) ?? tree.roots[0];
    this.show(next && pages.hostOf(next));
  }

  override buildsPath(name: string): boolean {
    return this.gate?.nests(name) === true || super.buildsPath(name);
  }

  /** With `keepsFocus`, a page that refuses shows why, but the user goes on typing where they are. */
  async select(name: string, { keepsFocus = false } = {}): Promise<boolean> {
    const turn = ++this.#turn;
    this.#wanted = undefined;
    if (!this.pages.tree.get(name)) await this.loadAll(() => !this.pages.tree.get(name));
    const node = this.pages.tree.get(name);
    if (!node)
      throw new RangeError(`There is no page named "${name}" in <${this.element.localName}>.`);
    if (!this.current?.content.built && !this.active) {
      this.show(this.pages.hostOf(node));
      return true;
    }
    const waits = this.session.moving;
    this.target = name;
    try {
      const outcome = await this.run(async ({ signal }) => {
        // Of the moves that wait, as under a held arrow key, only the last matters.
        const moved = waits && this.target !== name ? 'stopped' : await this.#moveTo(name, signal);
        return keepsFocus && isRefusal(moved) ? 'stopped' : moved;
      });
      return outcome === 'done';
    } finally {
      if (turn === this.#turn) this.target = undefined;
      this.element.requestUpdate();
    }
  }

  /** As `select`, before the first render. `render` brings that about, and builds no page here. */
  async startAt(name: string, render: () => unknown): Promise<boolean> {
    let selecting: Promise<boolean>;
    this.#isSeeking = true;
    try {
      render();
      selecting = this.select(name);
      // It may be in a lazy list.
      if (!this.pages.tree.get(name)) await selecting;
    } finally {
      this.#isSeeking = false;
      this.element.requestUpdate();
    }
    const moved = await selecting;
    if (!this.session.moving) await this.resume();
    return moved;
  }

  override async leave(exit: Exit): Promise<Outcome> {
    if (exit.recheck) return this.#checkAcross(exit);
    const { current } = this;
    const left = await super.leave(exit);
    if (left !== 'done' || !exit.all) return left;
    // Going by the draft also finds the pages whose edits were restored from a wizard's snapshot.
    const { draft, id } = this.author;
    const holdsUp = (node: PageNode): boolean =>
      [...(this.pages.known(node)?.nested ?? [])].some(({ family }) =>
        family.some((inner) => inner.holdsUpApply?.()),
      );
    const edited = this.pages.tree.nodes.filter(
      (node) => draft.isEditedBy(id.child(node.name)) || holdsUp(node),
    );
    for (const node of edited) {
      if (node.name === current?.node.name && !this.isPaused) continue;
      const host = this.pages.hostOf(node);
      // Another page may have changed what this one depends on since it was left.
      await abortable(host.enter(exit.direction), exit.signal).catch((error: unknown) => {
        host.suspend();
        throw error;
      });
      const outcome = host.failure ? 'stopped' : await host.exit({ ...exit, strict: false });
      if (outcome !== 'done') {
        this.show(host);
        return outcome;
      }
    }
    return this.#checkAcross(exit);
  }

  /**
   * Leaves the current page, which may refuse, calls `change`, and shows all pages afresh. Where there
   * is nothing to wait for, that is done by the time it returns. Resolves to whether it was done.
   */
  async between(change: () => void): Promise<boolean> {
    const carryOut = (): void => {
      this.current?.suspend();
      change();
      this.reset();
      this.element.requestUpdate();
    };
    this.collect();
    const mayRefuse = (host: Page): boolean =>
      host.entered &&
      (host.content.pages.length > 0 || host.invalid || (host.edited && !!host.node.page.schema));
    if (!this.session.moving && !this.shownPages.some(mayRefuse)) {
      for (const host of this.shownPages) host.fields.flush();
      carryOut();
      await this.resume();
      return true;
    }
    const outcome = await this.run(async ({ signal }) => {
      const left = (await this.current?.exit({ direction: 'random-access', signal })) ?? 'done';
      if (left === 'done') carryOut();
      return left;
    });
    return outcome === 'done';
  }

  /** Whether `revertPage` would undo anything. */
  get canRevert(): boolean {
    const { current, session, stack } = this;
    if (!current?.edited || !stack) return current?.edited ?? false;
    const spared = this.#otherLayers;
    const entries = [...session.draft.editsOf(current.author.id).values()];
    return (
      current.unstored || entries.some(({ base, changed }) => changed && !spared.includes(base))
    );
  }

  /** Undoes the edits made on the current page, in the layer that it shows. */
  async revertPage(): Promise<void> {
    const { current, session } = this;
    if (!current) return;
    session.guard.edited();
    current.suspend();
    session.draft.revert(current.author.id, this.#otherLayers);
    const event = { values: this.values, changes: {} };
    for (const page of current.content.pages) if (page.hasStagedChanges) page.cancel?.(event);
    current.reset();
    await this.resume();
  }

  /** Loads the lazy lists of one page. Resolves to whether that worked. */
  async load(node: PageNode): Promise<boolean> {
    this.listFailure = undefined;
    try {
      await this.pages.tree.load(node);
    } catch (error) {
      this.listFailure = { node, error: toError(error) };
      this.report(error);
    }
    this.pages.revision++;
    this.element.requestUpdate();
    return !node.lazy;
  }

  /** Loads lazy lists, level by level, for as long as `wanted` says so. */
  async loadAll(wanted: () => boolean): Promise<void> {
    const tried = new Set<PageNode>();
    while (wanted() && tried.size < MAX_LISTS) {
      const lazy = this.pages.tree.nodes.filter((node) => node.lazy && !tried.has(node));
      if (lazy.length === 0) return;
      const some = lazy.slice(0, MAX_LISTS - tried.size);
      for (const node of some) tried.add(node);
      await Promise.all(some.map((node) => this.load(node)));
    }
  }

  /** Builds the host's pages, as only a built page knows all of its keys. None is entered. */
  async buildAll(): Promise<void> {
    const { pages, gate } = this;
    await this.loadAll(() => true);
    const hasContent = (node: PageNode): boolean =>
      node.page.factory !== undefined || pages.elementOf(node) !== undefined;
    const nodes = pages.tree.nodes.filter((node) => hasContent(node) && !gate?.covers(node));
    const build = async (host: Page): Promise<void> => {
      await host.prepare();
      for (const nested of host.nested) if (isPanel(nested)) await nested.buildAll();
    };
    await Promise.all(nodes.map((node) => build(pages.hostOf(node))));
  }

  get #otherLayers(): Namespace[] {
    const { layers = [], edited } = this.stack ?? {};
    return layers.filter((layer) => layer !== edited).map(({ values }) => values);
  }

  async #checkAcross(exit: Exit): Promise<Outcome> {
    const checked = (await this.gate?.check(exit.signal)) ?? 'done';
    return checked === 'done' ? this.#recheck(exit) : checked;
  }

  #recheck(exit: Exit): Promise<Outcome> {
    const { gate, pages } = this;
    const refuse = async (host: Page, outcome: Outcome): Promise<Outcome> => {
      const problem = gate && this.isPaused && isRefusal(outcome) && outcome.withdraw?.();
      if (problem) return gate.refuse(problem);
      this.show(host);
      // The page around it may be one that is only being asked, too.
      if (!exit.recheck) await host.enter(exit.direction);
      return outcome;
    };
    const nodes = pages.tree.nodes.filter((node) => !gate?.covers(node));
    return recheckPages(this, { exit, nodes, refuse });
  }

  async #moveTo(name: string, signal: AbortSignal): Promise<Outcome> {
    const { current } = this;
    if (current?.node.name === name) return 'done';
    const left = (await current?.exit({ direction: 'random-access', signal })) ?? 'done';
    const outcome = left === 'done' ? await this.announceExit(name, signal) : left;
    if (outcome !== 'done') return outcome;
    const destination = this.pages.tree.get(name);
    if (destination) this.show(this.pages.hostOf(destination));
    return outcomeOf(destination !== undefined);
  }
}

export const isPanel = (container: Container): container is PanelContainer =>
  container.kind === 'panel';

/** Where to go when `gone` has been removed: its namesake, the page after it, or the one before. */
function nearest(
  gone: PageNode,
  before: PageTree | undefined,
  tree: PageTree,
): PageNode | undefined {
  const names = before?.nodes.map(({ name }) => name) ?? [];
  const index = names.indexOf(gone.name);
  const candidates = [gone.name, ...names.slice(index), ...names.slice(0, index).reverse()];
  return tree.get(candidates.find((name) => tree.get(name)));
}
