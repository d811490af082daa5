import type { ReactiveController, ReactiveElement } from 'lit';
import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import type { Values } from '../../../core/namespace/values.js';
import { ApplyListeners } from '../../../core/traversal/apply-notifier.js';
import { abortable, type Move } from '../../../core/traversal/guard.js';
import type { HelpSources } from '../../../core/traversal/help.js';
import type { PageTree } from '../../../core/traversal/page-tree.js';
import type {
  TraversableContext,
  TraversalDirection,
} from '../../../core/traversal/traversable-context.js';
import { namespaceContext, pageContext } from '../context/contexts.js';
import { OwnScope } from '../context/own-scope.js';
import { Provider } from '../context/provider.js';
import { subscriptions } from '../context/subscriptions.js';
import {
  hold,
  PwDirtyChangeEvent,
  PwErrorEvent,
  PwPageChangeEvent,
  PwPageExitEvent,
  toError,
} from '../events.js';
import { messagesChanged } from '../messages.js';
import { ContainerData } from './container-data.js';
import type { Exit, PageHost } from './page-host.js';
import type { Pages } from './pages.js';
import { Session } from './session.js';

/** What panels, wizards and dialogs have in common: a scope, pages, and one page that is current. */
export abstract class Container implements ReactiveController {
  readonly element: ReactiveElement;
  readonly own: OwnScope;
  readonly data: ContainerData;
  readonly listeners = new ApplyListeners();
  abstract readonly pages: Pages;
  /** The page that this container is nested in. */
  parent: PageHost | undefined;
  current: PageHost | undefined;
  readonly #session = new Session(this);
  #moves = 0;
  #wasDirty = false;
  #subscriptions: Unsubscribe[] = [];

  constructor(element: ReactiveElement) {
    this.element = element;
    this.own = new OwnScope(element, () => this.rebind());
    this.data = new ContainerData(this.own, this.#session.draft);
    element.addController(this);
    new Provider(element, pageContext, (path) => this.pages.hostAt(path));
    new Provider(element, namespaceContext, (path) => (this.pages.hostAt(path) ?? this).scope);
  }

  get session(): Session {
    return this.parent?.container.session ?? this.#session;
  }

  /** This container and those around it, outermost first. */
  get lineage(): Container[] {
    return [...(this.parent?.container.lineage ?? []), this];
  }

  /** The containers that fire the session's events. */
  get speakers(): Container[] {
    return [this];
  }

  get hosts(): PageHost[] {
    return this.pages.hosts;
  }

  get author(): Author {
    return this.data.author;
  }

  get scope(): Namespace {
    return this.data.scope;
  }

  get values(): Values {
    return this.dataOwner.data.values(false);
  }

  get draftValues(): Values {
    return this.dataOwner.data.values(true);
  }

  /** The container whose data is reported as this one's `values`. */
  get dataOwner(): Container {
    return this.own.own || !this.parent ? this : this.parent.container.dataOwner;
  }

  get busy(): boolean {
    return this.#moves > 0;
  }

  /** Whether the current page is to be built and entered. */
  get active(): boolean {
    const { element, parent } = this;
    const isParsed = document.readyState !== 'loading';
    return element.isConnected && isParsed && (parent?.entered ?? true);
  }

  get helpSources(): HelpSources {
    const { current, element } = this;
    return {
      descriptor: current?.node.page,
      pages: current?.content.pages,
      nested: [...(current?.nested ?? [])].map((nested) => nested.helpSources),
      components: current?.content.components,
      container: element,
    };
  }

  hostConnected(): void {
    this.#listen();
    for (const host of this.hosts) host.listen();
    this.element.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listen();
    for (const host of this.hosts) host.listen();
    // A nested container that was taken off its page has no more say in leaving it.
    if (!this.parent?.container.element.isConnected) return;
    this.parent.nested.delete(this);
  }

  hostUpdate(): void {
    if (!this.element.hasUpdated) this.own.refresh();
    this.reconcile();
    const { dirty } = this.session.draft;
    if (dirty === this.#wasDirty) return;
    this.#wasDirty = dirty;
    queueMicrotask(() => this.element.dispatchEvent(new PwDirtyChangeEvent(dirty)));
  }

  hostUpdated(): void {
    if (!this.session.moving) void this.resume();
  }

  /** Follows the pages as they are added, removed and changed, and chooses the current one. */
  abstract reconcile(): void;

  /** What tells the edits of `host` from those of the container's other pages. */
  authorName(host: PageHost): unknown {
    return host.node.name;
  }

  /** Adds what this container offers to the context of a page in it or in a nested container. */
  abstract equip(context: TraversableContext, host: PageHost): void;

  /** Follows a change of `data`, `scope`, or of what is above the element. */
  rebind(): void {
    const parent = this.findParent();
    if (parent !== this.parent) {
      this.parent?.nested.delete(this);
      this.current?.suspend();
      this.parent = parent;
    }
    if (this.element.isConnected) parent?.nested.add(this);
    const position = (): number => [...(this.parent?.nested ?? [])].indexOf(this);
    if (!this.data.rebind(parent?.author, position)) return;
    this.#listen();
    for (const host of this.hosts) host.rebind();
    subscriptions().changed();
    this.element.requestUpdate();
  }

  sync(): void {
    for (const { origin } of this.data.base.chain()) origin.sync();
  }

  /** Brings the element up to date for a method that is called before it has rendered. */
  prepare(): void {
    this.own.refresh();
    this.reconcile();
  }

  /** Enters the current page if it is to be shown and is not entered. */
  async resume(direction: TraversalDirection = 'random-access'): Promise<void> {
    if (!this.current) this.reconcile();
    if (this.active) await this.current?.enter(direction);
  }

  /** Exits the current page, as the page around this container is left or the draft applied. */
  async leave(exit: Exit): Promise<boolean> {
    return (await this.current?.exit(exit)) ?? true;
  }

  /** Makes `host` the current page, without asking the one before. */
  show(host: PageHost | undefined): void {
    const previous = this.current;
    if (host === previous) return;
    previous?.hide();
    this.current = host;
    this.pages.reveal(host);
    this.session.update();
    if (!previous) return;
    this.element.dispatchEvent(new PwPageChangeEvent(previous.node.name, host?.node.name));
  }

  /** Runs a move through the guard, then enters the page that it ends on. */
  async run(
    task: (move: Move) => Promise<boolean>,
    direction?: TraversalDirection,
  ): Promise<boolean> {
    const { session } = this;
    let refused: PageHost | undefined;
    let done: boolean;
    this.#moves++;
    session.update();
    try {
      done = await session.guard.run(async (move) => {
        session.refused = undefined;
        const result = await task(move);
        refused = session.refused;
        return result;
      });
    } finally {
      this.#moves--;
      session.update();
    }
    if (refused) refused.problem.focus();
    if (session.moving) return done;
    if (done) await this.resume(direction);
    await session.root.resume();
    return done;
  }

  /** Fires `pw-page-exit` and resolves to whether the move may go on. */
  async announceExit(to: string, signal: AbortSignal): Promise<boolean> {
    const { current, element } = this;
    if (!current) return true;
    const event = new PwPageExitEvent(current.node.name, to, this.draftValues, signal);
    try {
      return await abortable(hold([[element, event]]), signal);
    } catch (error) {
      signal.throwIfAborted();
      return current.problem.raise([toError(error)]);
    }
  }

  /** Shows the data afresh after edits have been discarded. */
  reset(): void {
    for (const host of this.hosts) host.reset();
    this.session.update();
  }

  /** The user is done with the whole session: it was cancelled or, with `values`, completed. */
  ended?(values?: Values): void;

  /** Reads what the pages in the HTML say about each other, and throws if that is at fault. */
  check?(tree: PageTree): void;

  /** Only a wizard has it. */
  finish?(): Promise<boolean>;

  /** The user pressed Cancel, which unlike the method may ask first. */
  requestCancel?(): void;

  report(error: unknown): void {
    this.element.dispatchEvent(new PwErrorEvent(error));
  }

  protected findParent(): PageHost | undefined {
    return this.own.page;
  }

  #listen(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    const { element } = this;
    if (!element.isConnected) return;
    const update = (): void => element.requestUpdate();
    const { changed } = this.pages;
    document.addEventListener('readystatechange', changed);
    this.#subscriptions = [
      this.scope.signal.subscribe(update),
      messagesChanged.subscribe(update),
      () => document.removeEventListener('readystatechange', changed),
    ];
  }
}
