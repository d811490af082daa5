import type { ReactiveController, ReactiveElement } from 'lit';
import type { LayerStack } from '../../../core/layers/layer-stack.js';
import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import type { Values } from '../../../core/namespace/values.js';
import { ApplyListeners } from '../../../core/traversal/apply-notifier.js';
import { abortable, type Move } from '../../../core/traversal/guard.js';
import type { HelpSources } from '../../../core/traversal/help.js';
import {
  TraversableContext,
  type TraversalDirection,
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
import { isRefusal, outcomeOf, type Exit, type Outcome } from './exit.js';
import type { PageHost } from './page-host.js';
import type { Pages, PagesOwner } from './pages.js';
import { ContainerPart } from './parts/container-part.js';
import { Question } from './question.js';
import { Session, type SessionRoot } from './session.js';

export type Page = PageHost<Container>;

/** What panels, wizards and dialogs have in common: a scope, pages, and one page that is current. */
export abstract class Container implements ReactiveController, PagesOwner, SessionRoot {
  abstract readonly kind: 'panel' | 'wizard' | 'dialog';
  readonly element: ReactiveElement;
  readonly ownScope: OwnScope<Page>;
  readonly data: ContainerData;
  readonly listeners = new ApplyListeners();
  readonly part: ContainerPart = new ContainerPart(this);
  abstract readonly pages: Pages<Container>;
  /** The page that this container is nested in. */
  parent: Page | undefined;
  current: Page | undefined;
  readonly #session = new Session(this);
  #moves = 0;
  #wasDirty = false;
  #marks = '';
  #subscriptions: Unsubscribe[] = [];

  constructor(element: ReactiveElement) {
    this.element = element;
    this.ownScope = new OwnScope<Page>(element, () => this.rebind());
    this.data = new ContainerData(this.ownScope, this.#session.draft);
    element.addController(this);
    new Provider(element, pageContext<Page>(), (path) => this.pages.hostAt(path));
    new Provider(element, namespaceContext, (path) => (this.pages.hostAt(path) ?? this).scope);
  }

  get session(): Session {
    return this.parent?.container.session ?? this.#session;
  }

  /** This container and those around it, outermost first. */
  get lineage(): Container[] {
    return [...(this.parent?.container.lineage ?? []), this];
  }

  get root(): Container {
    return this.parent?.container.root ?? this;
  }

  /** This container and all that are nested in it, outermost first. */
  get family(): Container[] {
    const nested = this.hosts.filter((host) => host.nested.size > 0);
    return [this, ...nested.flatMap((host) => [...host.nested].flatMap(({ family }) => family))];
  }

  /** The current page, and the current pages of the containers in it. */
  get shownPages(): Page[] {
    const { current } = this;
    return current ? [current, ...[...current.nested].flatMap((inner) => inner.shownPages)] : [];
  }

  /** The containers that fire the session's events, if this is its root. */
  get announcers(): Container[] {
    return [this];
  }

  /** A wizard that is outermost or fills a dialog: the data is written only by its Finish. */
  get leader(): Container | undefined {
    return this.root.announcers.find(({ kind }) => kind === 'wizard');
  }

  /** Whether it is a wizard, or stands in one. */
  get asks(): boolean {
    return this.kind === 'wizard' || (this.parent?.container.asks ?? false);
  }

  get hosts(): Page[] {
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
    return this.data.isOwn || !this.parent ? this : this.parent.container.dataOwner;
  }

  /** The layers that its pages edit, which may be those of a panel around it. */
  get stack(): LayerStack | undefined {
    const { stack, isOwn } = this.data;
    if (isOwn) return stack.edited && stack;
    return this.parent?.container.stack;
  }

  /** Whether its pages show a layer that cannot be edited. */
  get isLocked(): boolean {
    return (this.stack?.edited ?? this.data.loneLayer)?.isLockedIn(this.session.draft) ?? false;
  }

  get busy(): boolean {
    return this.#moves > 0;
  }

  /** Whether it stands on pages that are all the current ones of their containers. */
  get shown(): boolean {
    const { parent } = this;
    return !parent || (parent.container.current === parent && parent.container.shown);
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
    if (!this.element.hasUpdated) this.ownScope.refresh();
    this.reconcile();
    const { draft } = this.session;
    if (!this.parent) draft.settle();
    for (const layer of this.data.layers) layer.tidy(draft);
    const dirty = draft.isEditedBy(draft.root);
    if (dirty === this.#wasDirty) return;
    this.#wasDirty = dirty;
    // Those on hidden pages fire the event too.
    if (!this.parent) for (const { element } of this.family.slice(1)) element.requestUpdate();
    queueMicrotask(() => this.element.dispatchEvent(new PwDirtyChangeEvent(dirty)));
  }

  hostUpdated(): void {
    if (!this.session.moving) void this.resume();
  }

  /** Follows the pages as they are added, removed and changed, and chooses the current one. */
  abstract reconcile(): void;

  /** Whether a field's name makes the objects that the data lacks, as with `nested-names` here or further out. */
  buildsPath(name: string): boolean {
    const isSet = Reflect.get(this.element, 'nestedNames') === true;
    return isSet || (this.parent?.container.buildsPath(name) ?? false);
  }

  /** The author that tells the edits of `host` from those of the container's other pages. */
  authorFor(host: Page): Author {
    return this.author.child(() => host.node.name);
  }

  contextFor(host: Page, data: Namespace, direction: TraversalDirection): TraversableContext {
    const context = new TraversableContext(data, direction, host.node.page);
    context.designTimeObjects = this.session.designTimeObjects;
    for (const container of this.lineage) container.equip?.(context, host);
    return context;
  }

  /** A page here, or in a nested container, has found its fields. */
  fieldsFound(host: Page): void {
    this.parent?.container.fieldsFound(host);
  }

  updateShown(): void {
    this.element.requestUpdate();
    for (const nested of this.current?.nested ?? []) nested.updateShown();
  }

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
    const isOther = this.data.rebind(parent?.author, position);
    this.#noteReplacements(true);
    if (!isOther) return;
    this.#listen();
    for (const host of this.hosts) host.rebind();
    subscriptions().changed();
    this.element.requestUpdate();
  }

  sync(): void {
    for (const { origin } of this.data.base.chain()) origin.sync();
    this.#noteReplacements(true);
  }

  /** Takes in what the user has changed on the shown pages without an event. */
  collect(): void {
    for (const { fields } of this.root.shownPages) fields.collect();
  }

  syncAll(): void {
    for (const container of this.family) container.sync();
  }

  /** Brings the element up to date for a method that is called before it has rendered. */
  prepare(): void {
    this.ownScope.refresh();
    this.reconcile();
  }

  /** Enters the current page if it is to be shown and is not entered. */
  async resume(direction: TraversalDirection = 'random-access'): Promise<void> {
    if (!this.current) this.reconcile();
    if (this.active) await this.current?.enter(direction);
  }

  /** Exits the current page, as the page around this container is left or the draft applied. */
  async leave(exit: Exit): Promise<Outcome> {
    return (await this.current?.exit(exit)) ?? 'done';
  }

  /** Makes `host` the current page, without asking the one before. */
  show(host: Page | undefined): void {
    const previous = this.current;
    if (host === previous) return;
    previous?.hide();
    this.current = host;
    previous?.follow();
    host?.follow();
    this.pages.reveal(host);
    this.session.update();
    if (!previous) return;
    this.element.dispatchEvent(new PwPageChangeEvent(previous.node.name, host?.node.name));
  }

  /** Runs a move through the guard, then enters the page that it ends on. */
  async run(
    task: (move: Move) => Promise<Outcome>,
    direction?: TraversalDirection,
  ): Promise<Outcome> {
    const { session } = this;
    let outcome: Outcome;
    this.#countMove(session, 1);
    try {
      outcome = (await session.guard.run(task)) || 'stopped';
    } finally {
      this.#countMove(session, -1);
    }
    if (isRefusal(outcome)) outcome.focus();
    if (session.moving) return outcome;
    this.#noteReplacements(false);
    if (outcome === 'done') await this.resume(direction);
    await this.root.resume();
    return outcome;
  }

  /** Fires `pw-page-exit` which may stop the move. */
  async announceExit(to: string | undefined, signal: AbortSignal): Promise<Outcome> {
    const { current, element } = this;
    if (!current) return 'done';
    const event = new PwPageExitEvent(current.node.name, to, this.draftValues, signal);
    try {
      return outcomeOf(await abortable(hold([[element, event]]), signal));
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

  /** Adds what this container offers to the context of a page in it or in a nested container. */
  equip?(context: TraversableContext, host: Page): void;

  /** Only a wizard has it. */
  finish?(): Promise<boolean>;

  /** Whether it is a wizard that stops Apply until it is finished. */
  holdsUpApply?(): boolean;

  /** The user pressed Cancel, which unlike the method may ask first. */
  requestCancel?(): void;

  report(error: unknown): void {
    this.element.dispatchEvent(new PwErrorEvent(error));
  }

  protected findParent(): Page | undefined {
    return this.ownScope.page;
  }

  #noteReplacements(mayBeNew: boolean): void {
    const { session } = this;
    const { draft, replacements } = session;
    const hasUnstored = (each: Container): boolean =>
      each.part.hasUnstored || each.data.loneLayer?.isEditedIn(draft) === true;
    for (const { origin } of mayBeNew ? this.data.base.chain() : [])
      replacements.note(origin, () => hasUnstored(this));
    if (!replacements.isEmpty && !session.moving && !this.root.family.some(hasUnstored))
      replacements.prune();
    if (session.failure instanceof Question && !replacements.isInDoubt) session.failure = undefined;
  }

  #dataChanged(cause: object | undefined): void {
    const { draft, replacements } = this.session;
    if (!draft.isOwn(cause) || !replacements.isEmpty) this.#noteReplacements(!draft.isOwn(cause));
    const edits = draft.editsOf(draft.root);
    // With layers, it also shows whether an edit sets a key or takes it out, and whether text parses.
    const removals = this.stack && [...edits.keys()].filter(({ value }) => value === undefined);
    const faults = this.data.layers.map((layer) => layer.faultIn(draft)?.message);
    const marks = [edits.size, removals?.length, ...faults].join();
    // An edit that only replaces another, as typing on does, changes no mark in a panel.
    if (draft.isOwn(cause) && marks === this.#marks && !this.asks) return;
    this.#marks = marks;
    this.session.revision = {};
    if (this.shown) this.element.requestUpdate();
  }

  #countMove(session: Session, change: 1 | -1): void {
    this.#moves += change;
    session.moves += change;
    session.update();
    this.element.requestUpdate();
  }

  #listen(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    const { element } = this;
    if (!element.isConnected) return;
    const update = (): void => element.requestUpdate();
    const { changed } = this.pages;
    document.addEventListener('readystatechange', changed);
    this.#subscriptions = [
      this.scope.signal.subscribe((cause) => this.#dataChanged(cause)),
      messagesChanged.subscribe(update),
      () => document.removeEventListener('readystatechange', changed),
    ];
  }
}
