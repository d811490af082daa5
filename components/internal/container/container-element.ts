import { LitElement, type PropertyValues, type PropertyDeclarations } from 'lit';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Values } from '../../../core/namespace/values.js';
import type { ApplyNotifier, ApplyListener } from '../../../core/traversal/apply-notifier.js';
import type { TraversableContext } from '../../../core/traversal/traversable-context.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { dataAttribute } from '../context/own-scope.js';
import { resistReset } from '../define.js';
import { listenForEnter } from '../keys/enter-key.js';
import { messages } from '../messages.js';
import { createPortableRoot } from '../styles/adopt.js';
import { cancel, help } from './actions.js';
import { apply } from './apply.js';
import type { Container } from './container.js';
import { LeaveWarning } from './leave-warning.js';

/** By Lit's convention, marks a server's HTML that a framework has yet to give properties and listeners. */
const DEFERRED = 'defer-hydration';

/** The members that panels, wizards and dialogs share. */
export abstract class ContainerElement extends LitElement implements ApplyNotifier {
  static override properties: PropertyDeclarations = {
    helpId: { attribute: 'help-id' },
    data: { converter: dataAttribute },
    scope: { attribute: false },
    nestedNames: { type: Boolean, attribute: 'nested-names' },
    warnOnLeave: { type: Boolean, attribute: 'warn-on-leave' },
  };

  /**
   * A page is entered once it is rendered, which takes a second update that Lit would warn of.
   * @internal
   */
  static override enabledWarnings = [];

  /** @internal */
  static override get observedAttributes(): string[] {
    return super.observedAttributes.concat(DEFERRED);
  }

  /** The help topic for pages that have none of their own. */
  helpId: string | undefined;

  /** Makes names such as `proxy.host` build the objects and arrays that the data lacks. */
  nestedNames = false;

  /** Makes the browser ask before the document is left while there are edits. */
  warnOnLeave = false;

  /** @internal */
  abstract readonly pwContainer: Container;

  #updating = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    listenForEnter(this, () => this.submit());
    this.addController(
      new LeaveWarning(
        () => this.pwContainer,
        () => this.#warnsOnLeave,
      ),
    );
    for (const type of ['click', 'keyup', 'change'])
      this.addEventListener(type, () => this.#afterInput(type));
  }

  /** A plain object to edit; as an attribute, JSON. Apply writes to it, unless it is frozen. */
  get data(): object | undefined {
    return this.pwContainer.ownScope.dataScope.data;
  }

  set data(data: object | null | undefined) {
    this.pwContainer.ownScope.setData(data);
  }

  /** A namespace to edit. If none is set, it reads as the one in use: over `data`, or from context. */
  get scope(): Namespace {
    return this.pwContainer.data.base;
  }

  set scope(scope: Namespace | null | undefined) {
    this.pwContainer.ownScope.given = scope;
  }

  /** The committed data as a plain object. */
  get values(): Values {
    this.prepared.sync();
    return this.pwContainer.values;
  }

  /** Whether the draft differs from the committed data. */
  get dirty(): boolean {
    const { session, stack, data } = this.pwContainer;
    if (!session.moving) this.pwContainer.collect();
    for (const layer of stack?.layers ?? data.layers) layer.tidy(session.draft);
    return session.draft.dirty;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    resistReset(this);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === DEFERRED) this.requestUpdate();
  }

  /** Discards the draft, without validating, and tells the pages that have been built. */
  cancel(): void {
    cancel(this.prepared);
  }

  /** Tells `listener` of each Apply and Cancel. Returns the function that removes it. */
  addApplyListener(listener: ApplyListener): () => void {
    return this.pwContainer.listeners.addApplyListener(listener);
  }

  /** For code that drives the container as a page: it edits `context` from now on. */
  async onEntry(context: TraversableContext): Promise<void> {
    const container = this.prepared;
    container.data.entryScope = context;
    container.rebind();
    await container.resume(context.direction);
  }

  /** For code that drives the container as a page: validates it and writes its edits to the context. */
  async onExit(): Promise<void> {
    // A nested container has already been asked by the page around it.
    const { parent, root, session } = this.prepared;
    if (parent || (await apply(root))) return;
    const reason = root.shownPages.findLast((host) => host.problem.error)?.problem.error;
    throw new TraversalError((reason ?? session.failure)?.message ?? messages.applyFailed);
  }

  /** @internal The container, with every property that was set before the upgrade in place. */
  protected get prepared(): this['pwContainer'] {
    if (this.isConnected && !this.hasUpdated && !this.#updating) this.performUpdate();
    this.pwContainer.prepare();
    return this.pwContainer;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (this.hasAttribute(DEFERRED)) return false;
    this.#updating = true;
    return super.shouldUpdate(changed);
  }

  /** @internal The user pressed Enter in a field. */
  protected submit(): void {
    const { parent } = this.pwContainer;
    (parent?.container.element as ContainerElement | undefined)?.submit();
  }

  get #warnsOnLeave(): boolean {
    const { root } = this.pwContainer;
    const isClosed = 'open' in root && root.open === false;
    return this.warnOnLeave && this.isConnected && !isClosed;
  }

  /** A handler on a page may have changed an object in place, or what the page reports. */
  #afterInput(type: string): void {
    const { session, current, parent } = this.pwContainer;
    if (!parent) session.draft.settle();
    if (type !== 'keyup' || current?.content.pages.length) session.update();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'F1' || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    help(this.pwContainer);
  }
}
