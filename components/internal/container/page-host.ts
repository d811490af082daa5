import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { toValues } from '../../../core/namespace/values.js';
import { abortable } from '../../../core/traversal/guard.js';
import { checkPageScope, pageScope, scopeIngredients } from '../../../core/traversal/page-scope.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import { checkSchema } from '../../../core/traversal/standard-schema.js';
import type {
  TraversableContext,
  TraversalDirection,
} from '../../../core/traversal/traversable-context.js';
import { isTraversalError } from '../../../core/traversal/traversal-error.js';
import type { EnclosingPage } from '../context/contexts.js';
import { onceDefined } from '../dom.js';
import { toError } from '../events.js';
import type { EditKind } from '../fields/edits.js';
import { FieldBinder } from '../fields/field-binder.js';
import { isList } from '../fields/list-view.js';
import { isOff } from '../fields/play.js';
import { isInstance } from '../realm.js';
import type { Exit, Outcome } from './exit.js';
import { PageContent } from './page-content.js';
import { PageProblem } from './page-problem.js';
import { PageSections } from './page-sections.js';
import { PageUse } from './page-use.js';
import type { Session } from './session.js';

/** What a page needs of its container, and of the containers nested in it. */
export interface PageOwner {
  readonly element: HTMLElement;
  readonly session: Session;
  readonly scope: Namespace;
  readonly active: boolean;
  readonly buildsPaths: boolean;
  readonly asks: boolean;
  readonly isLocked: boolean;
  readonly current: PageHost | undefined;
  readonly hosts: PageHost[];
  authorFor(host: PageHost): Author;
  contextFor(host: PageHost, data: Namespace, direction: TraversalDirection): TraversableContext;
  fieldsFound(host: PageHost): void;
  resume(direction?: TraversalDirection): Promise<void>;
  leave(exit: Exit): Promise<Outcome>;
  reset(): void;
  report(error: unknown): void;
}

/** `reader` is the author that `onEntry` works as. */
type Life =
  | { readonly state: 'away' }
  | { readonly state: 'entering'; done?: Promise<void>; reader?: Author }
  | { readonly state: 'entered'; readonly reader?: Author }
  | { readonly state: 'failed'; readonly error: Error };

interface Bound {
  /** What the rest was made from. */
  readonly from: unknown[];
  readonly author: Author;
  /** The page's data without its name links, and `scope` with them. */
  readonly data: Namespace;
  readonly scope: Namespace;
}

/** One page of one container: builds it once, enters and exits it, and knows its state. */
export class PageHost<Owner extends PageOwner = PageOwner> implements EnclosingPage {
  node: PageNode;
  readonly container: Owner;
  readonly element: HTMLElement;
  readonly content: PageContent;
  readonly fields: FieldBinder;
  readonly problem: PageProblem;
  readonly nested = new Set<Owner>();
  readonly sections = new PageSections(() => this.#sectionChanged());
  okEnabled = true;
  #life: Life = { state: 'away' };
  readonly #use = new PageUse();
  #entryContext: Namespace | undefined;
  #exitContext: Namespace | undefined;
  #areSectionsCalm = false;
  #building: Promise<void> | undefined;
  #validity: { revision: object; invalid: boolean } | undefined;
  #bound: Bound | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(container: Owner, node: PageNode, element: HTMLElement) {
    this.container = container;
    this.node = node;
    this.element = element;
    this.content = new PageContent(element);
    this.fields = new FieldBinder({
      roots: () => this.content.roots,
      author: () => this.author,
      scope: () => this.scope,
      entered: () => this.entered,
      follows: () => this.#follows,
      buildsPaths: () => container.buildsPaths,
      asks: () => container.asks,
      isLocked: () => container.isLocked,
      moving: () => container.session.moving,
      userLeads: () => container.session.userLeads,
      edited: (kind) => this.#edited(kind),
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
    return (
      this.#use.unstored ||
      this.content.pages.some((page) => page.hasStagedChanges) ||
      this.fields.checks.hasUnreadable ||
      this.sections.hasUnstored ||
      this.#nestedPages.some((host) => host.unstored)
    );
  }

  /** Every container around the page asks on each render, so the answer lasts until a change. */
  get invalid(): boolean {
    const { revision } = this.container.session;
    if (this.#validity?.revision !== revision) {
      const invalid =
        this.problem.error !== undefined ||
        (this.fields.checks.hasProblem && this.edited) ||
        this.sections.problems.length > 0 ||
        this.#nestedPages.some((host) => host.invalid);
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
    this.element.removeEventListener('click', this.#onClick, true);
    this.fields.stop();
    this.follow();
    if (!this.#isLive) return;
    this.element.addEventListener('click', this.#onClick, true);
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

  /** Makes sure that the page is entered, and the containers in it. Never rejects. */
  async enter(direction: TraversalDirection): Promise<void> {
    if (this.#life.state === 'away' && this.#use.unstored) {
      // Typed into while the host was saving: loading it again would wipe that out.
      this.#life = { state: 'entered' };
    } else if (this.#life.state === 'away') {
      const entry: Life = { state: 'entering' };
      this.#life = entry;
      entry.done = this.#enter(entry, direction);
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
        const outcome = await this.#validate(exit);
        if (outcome !== 'done') return outcome;
      } catch (error) {
        signal.throwIfAborted();
        if (!isTraversalError(error)) this.container.report(error);
        if (exit.direction !== 'backward') return this.problem.raise([toError(error)]);
      }
      signal.throwIfAborted();
      this.problem.clear();
    }
    this.suspend();
    return 'done';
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
    this.fields.load(true);
    this.sections.load(true);
    for (const nested of this.nested) nested.reset();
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
    this.listen();
    if (this.entered) this.#reload();
  }

  get #isLive(): boolean {
    return this.content.built && this.container.element.isConnected;
  }

  get #follows(): boolean {
    return this.container.current === this || this.loading || this.entered;
  }

  get #nestedPages(): PageHost[] {
    return [...this.nested].flatMap(({ hosts }) => hosts);
  }

  #bind(): Bound {
    const { container, node } = this;
    const from = scopeIngredients(node, container.scope);
    const known = this.#bound;
    if (known?.from.length === from.length && known.from.every((item, at) => item === from[at])) {
      return known;
    }
    const author = container.authorFor(this);
    const data = pageScope(node, author, container.scope);
    const scope = container.contextFor(this, data, 'random-access');
    return (this.#bound = { from, author, data, scope });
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

  async #enter(entry: Life & { state: 'entering' }, direction: TraversalDirection): Promise<void> {
    const { container, content } = this;
    const isDropped = (): boolean => this.#life !== entry;
    container.session.update();
    try {
      await this.build();
      if (isDropped()) return;
      container.session.sync();
      const { author, data } = this.#bind();
      checkPageScope(this.node, data);
      this.fields.enter();
      const reader = (entry.reader = author.reader());
      const context = container.contextFor(this, reader.view(data), direction);
      this.#entryContext = context;
      this.#exitContext = undefined;
      for (const page of content.pages) await page.onEntry?.(context);
      if (isDropped()) return;
      content.mount();
      author.draft.settle();
      this.#use.entered();
      this.#life = { state: 'entered', reader };
      this.fields.enter();
      this.sections.load(false);
    } catch (error) {
      if (isDropped()) return;
      this.#life = { state: 'failed', error: toError(error) };
      container.report(error);
    }
    // The host may have changed the data while the page was loading.
    this.refresh();
  }

  async #validate(exit: Exit): Promise<Outcome> {
    const { fields, problem } = this;
    const { direction, signal, strict } = exit;
    const { author, data } = this.#bind();
    const isChecked = (): boolean => {
      author.draft.settle();
      return direction !== 'backward' && (strict || this.edited);
    };
    const bySchema = async (): Promise<Outcome> => {
      const { schema } = this.node.page;
      if (!schema || !isChecked()) return 'done';
      const values = fields.checks.withFields(toValues(author.fork().revoke().view(data).toMap()));
      return problem.raise(
        fields.checks.excuse(await abortable(checkSchema(schema, values), signal)),
      );
    };
    fields.flush();
    const hasFields = fields.bindings.length > 0;
    let outcome = isChecked()
      ? problem.raise([...fields.checks.problems, ...this.sections.problems])
      : 'done';
    for (const nested of this.nested) {
      // One that a condition has put out of play is left as Back leaves a step: without a say.
      const asked: Exit = isOff(nested.element) ? { direction: 'backward', signal } : exit;
      if (outcome === 'done') outcome = await nested.leave(asked);
    }
    if (outcome === 'done' && hasFields) outcome = await bySchema();
    if (outcome !== 'done') return outcome;
    await this.#store(exit);
    return hasFields ? 'done' : bySchema();
  }

  async #store({ direction, signal }: Exit): Promise<void> {
    const { author, data } = this.#bind();
    const writer = author.fork();
    const context = this.container.contextFor(this, writer.view(data), direction);
    this.#exitContext = context;
    try {
      for (const page of this.content.pages) await abortable(page.onExit?.(context), signal);
    } finally {
      if (signal.aborted) writer.revoke();
    }
    author.draft.settle();
  }

  #sectionChanged(): void {
    const { session } = this.container;
    session.userLeads = true;
    session.guard.edited();
    const wasCalm = this.#areSectionsCalm && !this.problem.error;
    this.#areSectionsCalm = !this.sections.hasUnstored && this.sections.problems.length === 0;
    // The containers hear of the draft by themselves, so often there is nothing more to show.
    if (wasCalm && this.#areSectionsCalm) return;
    this.problem.clear();
    session.update();
  }

  #reload(): void {
    this.suspend();
    void this.container.resume();
  }

  /** A page's own buttons may change what it stores on exit, and fire no input event for it. */
  readonly #onClick = (event: Event): void => {
    const inner = event.composedPath().find((node) => isInstance(node, HTMLButtonElement));
    const isOwn = inner && !isList(Reflect.get(inner.getRootNode(), 'host'));
    this.#use.acted();
    if (isOwn && this.nested.size === 0 && this.content.pages.length > 0) this.#edited('unbound');
  };

  #edited(kind: EditKind): void {
    const { problem, container } = this;
    const { session } = container;
    if (kind !== 'error') {
      const isUnbound = kind === 'unbound' || kind === 'typed';
      this.#use.acted(
        isUnbound && this.content.pages.some((page) => !('hasStagedChanges' in page)),
      );
      session.userLeads = kind !== 'typed';
    }
    // The containers hear of the draft by themselves, so often there is nothing more to show.
    const isQuiet = kind === 'bound' && !problem.error && this.content.pages.length === 0;
    if (kind !== 'error') session.guard.edited();
    if (isQuiet && this.fields.isCalm) return;
    // A message stays with a row that has moved.
    if (kind !== 'rows' || !problem.field?.isConnected || isList(problem.field)) problem.clear();
    session.update();
  }
}
