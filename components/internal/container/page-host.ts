import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { abortable } from '../../../core/traversal/guard.js';
import { checkPageScope } from '../../../core/traversal/page-scope.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import type {
  TraversableContext,
  TraversalDirection,
} from '../../../core/traversal/traversable-context.js';
import { isTraversalError } from '../../../core/traversal/traversal-error.js';
import type { EnclosingPage } from '../context/contexts.js';
import { onceDefined, rendered } from '../dom.js';
import { toError } from '../events.js';
import type { Wrapper } from '../fields/field-index.js';
import { FieldBinder } from '../fields/field-binder.js';
import type { Exit, Outcome } from './exit.js';
import { PageContent } from './page-content.js';
import { PageData } from './page-data.js';
import { PageEdits } from './page-edits.js';
import { PageProblem } from './page-problem.js';
import { PageSections } from './page-sections.js';
import { PageUse } from './page-use.js';
import type { ContainerPart } from './parts/container-part.js';
import type { PagePart } from './parts/page-part.js';
import { PageParts } from './parts/page-parts.js';
import type { Session } from './session.js';

/** What a page needs of its container, and of the containers nested in it. */
export interface PageOwner {
  readonly element: HTMLElement;
  readonly session: Session;
  readonly scope: Namespace;
  readonly active: boolean;
  readonly asks: boolean;
  readonly isLocked: boolean;
  /** Whether something else stands in the place of the pages. They catch up when they are entered. */
  readonly isPaused?: boolean;
  readonly current: PageHost | undefined;
  readonly hosts: PageHost[];
  /** The container as a part of the page around it. */
  readonly part: PagePart;
  readonly root: { readonly part: ContainerPart };
  buildsPath(name: string): boolean;
  authorFor(host: PageHost): Author;
  contextFor(host: PageHost, data: Namespace, direction: TraversalDirection): TraversableContext;
  fieldsFound(host: PageHost): void;
  resume(direction?: TraversalDirection): Promise<void>;
  report(error: unknown): void;
}

/** `reader` is the author that `onEntry` works as. */
type Life =
  | { readonly state: 'away' }
  | { readonly state: 'entering'; done?: Promise<void>; reader?: Author }
  | { readonly state: 'entered'; readonly reader?: Author }
  | { readonly state: 'failed'; readonly error: Error };

/** One page of one container: builds it once, enters and exits it, and knows its state. */
export class PageHost<Owner extends PageOwner = PageOwner> implements EnclosingPage {
  node: PageNode;
  readonly container: Owner;
  readonly element: HTMLElement;
  readonly content: PageContent;
  readonly fields: FieldBinder;
  readonly problem: PageProblem;
  readonly nested = new Set<Owner>();
  readonly sections: PageSections = new PageSections(() => this.#edits.inSection());
  okEnabled = true;
  /** A page that was only built, or only asked about others' edits, has loaded nothing to apply or cancel. */
  isVisited = false;
  #life: Life = { state: 'away' };
  readonly #use = new PageUse();
  readonly #edits: PageEdits = new PageEdits(this, this.#use);
  readonly #parts: PageParts;
  #entryContext: Namespace | undefined;
  #exitContext: Namespace | undefined;
  #building: Promise<void> | undefined;
  #validity: { revision: object; invalid: boolean } | undefined;
  #bound: PageData | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(container: Owner, node: PageNode, element: HTMLElement) {
    this.container = container;
    this.node = node;
    this.element = element;
    this.content = new PageContent(element);
    const scopes = {
      roots: () => this.content.roots,
      author: () => this.author,
      scope: () => this.scope,
      buildsPath: (name: string) => container.buildsPath(name),
      asks: () => container.asks,
      entered: () => this.entered,
      allFields: () => container.root.part.index(),
    };
    this.fields = new FieldBinder({
      ...scopes,
      follows: () => this.#follows,
      isLocked: () => container.isLocked,
      moving: () => container.session.moving,
      userLeads: () => container.session.userLeads,
      edited: (kind) => this.#edits.inField(kind),
      overruled: () => {
        if (!container.session.moving) container.session.userLeads = false;
      },
      found: () => container.fieldsFound(this),
      contentChanged: (hasElements) => {
        if (hasElements && this.content.update() && this.entered) this.#reload();
        container.session.update();
      },
      report: (error) => container.report(error),
    });
    this.problem = new PageProblem(this.content, this.fields, this.sections);
    this.#parts = new PageParts(this, {
      ...scopes,
      element,
      content: this.content,
      use: this.#use,
      isEdited: () => this.edited,
      data: () => this.#bind(),
      reader: () => ('reader' in this.#life ? this.#life.reader : undefined),
      exitContext: (data, { direction }) =>
        (this.#exitContext = container.contextFor(this, data, direction)),
    });
  }

  get parts(): PagePart[] {
    return this.#parts.all;
  }

  wrappersOf(element: Element): Wrapper[] {
    return this.#parts.fields.wrappersOf(element);
  }

  get author(): Author {
    return this.#bind().author;
  }

  /** What the page provides to its content. */
  get scope(): Namespace {
    return this.#bind().scope;
  }

  /** The contexts in force: the page's own, that of the last entry, and that of an exit since. */
  get contexts(): Namespace[] {
    return [this.scope, this.#entryContext, this.#exitContext].filter((each) => each !== undefined);
  }

  get loading(): boolean {
    return this.#life.state === 'entering';
  }

  get entered(): boolean {
    return this.#life.state === 'entered';
  }

  /** Why the page could not be built or entered. */
  get failure(): Error | undefined {
    return this.#life.state === 'failed' ? this.#life.error : undefined;
  }

  get edited(): boolean {
    return this.author.hasEdits || this.unstored;
  }

  /** Whether it has controls whose values the kit does not bind itself. */
  get hasOwnControls(): boolean {
    return this.content.pages.length > 0 || this.fields.hasWidgets;
  }

  /** Whether the user has typed something that is not in the draft. */
  get unstored(): boolean {
    return this.#parts.some('hasUnstored');
  }

  /** Every container around the page asks on each render, so the answer lasts until a change. */
  get invalid(): boolean {
    const { revision } = this.container.session;
    if (this.#validity?.revision !== revision) {
      const invalid = this.problem.error !== undefined || this.#parts.some('hasProblem');
      this.#validity = { revision, invalid };
    }
    return this.#validity.invalid;
  }

  /** Whether what has been built also stands for `node`. Inline functions differ on every render. */
  canServe({ page: { factory } }: PageNode): boolean {
    const own = this.node.page.factory;
    const nameOf = (each: typeof own): unknown => (typeof each === 'function' ? each.name : each);
    return nameOf(own) === nameOf(factory);
  }

  /** Starts or stops listening, as the container enters or leaves the document. */
  listen(): void {
    this.element.removeEventListener('click', this.#edits.onClick, true);
    this.element.removeEventListener('input', this.#use.onInput, true);
    this.fields.stop();
    this.follow();
    if (!this.#isLive) return;
    this.element.addEventListener('click', this.#edits.onClick, true);
    // Only a wizard goes back.
    if (this.container.asks) this.element.addEventListener('input', this.#use.onInput, true);
    this.fields.start();
  }

  /** Subscribes to the data while the page is the current one. The others catch up on entry. */
  follow(): void {
    this.#unsubscribe?.();
    const isWanted = this.#isLive && this.container.current === this;
    this.#unsubscribe = isWanted ? this.scope.signal.subscribe(this.refresh) : undefined;
  }

  /** Shows what has changed in the data. Of the draft's own edits, each field has heard by itself. */
  readonly refresh = (cause?: object): void => {
    const { session } = this.container;
    if (session.draft.isOwn(cause)) return;
    if (this.#follows) this.fields.refresh();
    // An entry ends by loading them.
    if (this.#follows && !this.loading) this.sections.load(false);
    const life = this.#life;
    const mayReload = life.state === 'entered' && !this.#use.used && !session.moving;
    if (mayReload && life.reader?.readings?.outdated) this.#reload();
    session.update();
  };

  /** Builds the page without entering it. */
  build(): Promise<void> {
    return (this.#building ??= this.#build());
  }

  /** Builds the page so that its parts can be asked. One that cannot be built says so when it is visited. */
  async prepare(): Promise<boolean> {
    if (this.content.built) return true;
    await this.build().catch(() => undefined);
    await rendered(this.element);
    return this.content.built;
  }

  /** Makes sure that the page is entered, and the containers in it. Never rejects. */
  async enter(direction: TraversalDirection, mayWrite = true): Promise<void> {
    if (this.#life.state === 'away' && this.#use.unstored) {
      // Typed into while the host was saving: loading it again would wipe that out.
      this.#life = { state: 'entered' };
    } else if (this.#life.state === 'away') {
      const entry: Life = { state: 'entering' };
      this.#life = entry;
      entry.done = this.#enter(entry, direction, mayWrite);
    }
    if (this.#life.state === 'entering') await this.#life.done;
    if (this.entered) await Promise.all([...this.nested].map((nested) => nested.resume(direction)));
  }

  /** Validates and stores the page. */
  async exit(exit: Exit): Promise<Outcome> {
    const { signal } = exit;
    if (exit.strict && this.container.active) await abortable(this.enter(exit.direction), signal);
    // A page that is still loading has nothing to store, and must not hold the user.
    if (this.entered) {
      try {
        const outcome = await this.#parts.leave(exit);
        if (outcome !== 'done') return outcome;
      } catch (error) {
        signal.throwIfAborted();
        if (!isTraversalError(error)) this.container.report(error);
        if (exit.direction !== 'backward') return this.problem.raise([toError(error)]);
        this.#use.keep(this.element, this.author.id);
      }
      signal.throwIfAborted();
      this.problem.clear();
    }
    this.suspend();
    return 'done';
  }

  /** Shows the page the edits that were made elsewhere, and asks whether they fit. It stores nothing. */
  async recheck(exit: Exit): Promise<Outcome> {
    try {
      await abortable(this.enter(exit.direction, false), exit.signal);
      const { failure } = this;
      if (failure) {
        this.#life = { state: 'away' };
        // A page that shows no key cannot hold up the others.
        return this.fields.outermost.length > 0 ? this.problem.raise([failure]) : 'done';
      }
      await abortable(this.#reacted(), exit.signal);
      return await this.exit(exit);
    } finally {
      this.suspend();
    }
  }

  /** Leaves the page without asking it. */
  suspend(): void {
    if (this.#life.state === 'entering') this.#life.reader?.revoke();
    if (this.#life.state !== 'failed') this.#life = { state: 'away' };
    this.#use.left();
    this.fields.leave();
    for (const nested of this.nested) nested.current?.suspend();
  }

  /** Leaves the page for good. A dialog left open in it would block the document unseen. */
  hide(): void {
    this.suspend();
    for (const dialog of this.element.querySelectorAll('panel-dialog'))
      if (dialog.open) dialog.cancel();
  }

  /** Forgets all that the user did on the page. */
  reset(): void {
    this.suspend();
    this.okEnabled = true;
    this.#entryContext = this.#exitContext = undefined;
    this.problem.clear();
    this.container.session.userLeads = false;
    this.#use.forget();
    for (const part of this.parts)
      if (part !== this.#parts.fields || !this.container.isPaused) part.load?.(true);
  }

  retry(): void {
    if (this.failure) this.#life = { state: 'away' };
    void this.container.resume();
  }

  tagDefined(): void {
    if (this.failure) this.retry();
  }

  dispose(): void {
    this.suspend();
    this.problem.clear();
    this.content.dispose();
    this.listen();
  }

  /** Rebuilds the page's scope if what it is made from has changed. */
  rebind(): void {
    const before = this.#bound;
    if (!before || before === this.#bind()) return;
    if (this.container.isPaused) this.follow();
    else this.listen();
    if (this.entered) this.#reload();
  }

  get #isLive(): boolean {
    return this.content.built && this.container.element.isConnected;
  }

  get #follows(): boolean {
    const { current, isPaused } = this.container;
    return (current === this && !isPaused) || this.loading || this.entered;
  }

  #bind(): PageData {
    const { container, node } = this;
    if (this.#bound?.isFor(node, container.scope)) return this.#bound;
    const link = (data: Namespace): Namespace => container.contextFor(this, data, 'random-access');
    return (this.#bound = new PageData(node, container.authorFor(this), container.scope, link));
  }

  async #build(): Promise<void> {
    try {
      await this.content.build(this.node.page);
      this.listen();
    } catch (error) {
      this.#building = undefined;
      const { factory } = this.node.page;
      if (typeof factory === 'string' && !customElements.get(factory)) onceDefined(factory, this);
      throw error;
    }
  }

  async #enter(
    entry: Life & { state: 'entering' },
    direction: TraversalDirection,
    mayWrite: boolean,
  ): Promise<void> {
    const { container, content } = this;
    const isDropped = (): boolean => this.#life !== entry;
    container.session.update();
    try {
      await this.build();
      if (isDropped()) return;
      container.session.sync();
      const { author, data } = this.#bind();
      checkPageScope(this.node, data);
      const hasCode = content.pages.length > 0;
      // The code of a page finds its fields filled.
      if (hasCode) this.fields.enter();
      const reader = (entry.reader = author.reader());
      if (!mayWrite) reader.revoke();
      this.isVisited ||= mayWrite;
      const context = container.contextFor(this, reader.view(data), direction);
      this.#entryContext = context;
      this.#exitContext = undefined;
      for (const page of content.pages) await page.onEntry?.(context);
      if (isDropped()) return;
      content.mount();
      const isOwed = mayWrite && this.#use.hasKept(author.id);
      if (isOwed) await rendered(this.element);
      if (isDropped()) return;
      author.draft.settle();
      this.#use.entered();
      this.#life = { state: 'entered', reader };
      this.fields.enter();
      this.sections.load(false);
      if (isOwed) this.#use.restore(author.id);
      if (!hasCode) return container.session.update();
    } catch (error) {
      if (isDropped()) return;
      this.#life = { state: 'failed', error: toError(error) };
      container.report(error);
    }
    // The host may have changed the data while the page's code was loading.
    this.refresh();
  }

  /** Custom controls validate as they render. A framework takes a task to render, and one more for its effects. */
  async #reacted(): Promise<void> {
    await rendered(this.element);
    for (let task = 0; this.fields.hasWidgets && task < 3; task++)
      await new Promise((resolve) => setTimeout(resolve));
  }

  #reload(): void {
    this.suspend();
    void this.container.resume();
  }
}
