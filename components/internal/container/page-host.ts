import type { Author } from '../../../core/namespace/author.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { toValues } from '../../../core/namespace/values.js';
import { abortable } from '../../../core/traversal/guard.js';
import { checkPageScope, pageScope, scopeIngredients } from '../../../core/traversal/page-scope.js';
import type { PageNode } from '../../../core/traversal/page-tree.js';
import { checkSchema } from '../../../core/traversal/standard-schema.js';
import {
  TraversableContext,
  type TraversalDirection,
} from '../../../core/traversal/traversable-context.js';
import { isTraversalError } from '../../../core/traversal/traversal-error.js';
import { onceDefined } from '../dom.js';
import { toError } from '../events.js';
import { FieldBinder } from '../fields/field-binder.js';
import type { Container } from './container.js';
import { PageContent } from './page-content.js';
import { PageProblem } from './page-problem.js';

export interface Exit {
  readonly direction: TraversalDirection;
  readonly signal: AbortSignal;
  /** Whether the fields of the shown page are validated even if they have not been edited. */
  readonly strict?: boolean;
  /** Whether nested containers validate their other edited pages too. */
  readonly all?: boolean;
}

interface Bound {
  /** What the rest was made from. */
  readonly from: unknown[];
  readonly author: Author;
  /** The page's data without its name links, and `scope` with them. */
  readonly data: Namespace;
  readonly scope: Namespace;
}

/** One page of one container: builds it once, enters and exits it, and knows its state. */
export class PageHost {
  node: PageNode;
  readonly container: Container;
  readonly element: HTMLElement;
  readonly content: PageContent;
  readonly fields: FieldBinder;
  readonly problem = new PageProblem(this);
  readonly nested = new Set<Container>();
  /** Why the page could not be built or entered. */
  failure: Error | undefined;
  built = false;
  entered = false;
  /** Whether the user has changed a control that the page stores only on exit. */
  touched = false;
  okEnabled = true;
  /** The context of the last entry, and of the last exit since. */
  contexts: Namespace[] = [];
  #building: Promise<void> | undefined;
  /** The entry under way. */
  #entry: { done?: Promise<void>; author?: Author } | undefined;
  #reader: Author | undefined;
  #used = false;
  #bound: Bound | undefined;
  #unsubscribe: Unsubscribe | undefined;

  constructor(container: Container, node: PageNode, element: HTMLElement) {
    this.container = container;
    this.node = node;
    this.element = element;
    this.content = new PageContent(element);
    this.fields = new FieldBinder({
      roots: () => this.content.roots,
      scope: () => this.scope,
      shown: () => this.entered,
      edited: (bound) => this.#edited(bound),
      contentChanged: () => {
        if (this.content.update() && this.entered) this.#reload();
        container.session.update();
      },
    });
  }

  get author(): Author {
    return this.#bind().author;
  }

  /** What the page provides to its content. */
  get scope(): Namespace {
    return this.#bind().scope;
  }

  get loading(): boolean {
    return this.#entry !== undefined;
  }

  get edited(): boolean {
    const { author } = this;
    return this.unstored || author.draft.editors.some((editor) => editor.startsWith(author.id));
  }

  /** Whether the user has typed something that is not in the draft. */
  get unstored(): boolean {
    return (
      this.touched ||
      this.content.pages.some((page) => page.hasStagedChanges) ||
      this.fields.bindings.some((binding) => binding.unreadable) ||
      [...this.nested].some((nested) => nested.hosts.some((host) => host.unstored))
    );
  }

  get invalid(): boolean {
    return (
      this.problem.error !== undefined ||
      (this.fields.problems.length > 0 && this.edited) ||
      [...this.nested].some((nested) => nested.hosts.some((host) => host.invalid))
    );
  }

  /** Whether what has been built also stands for `node`. Inline functions differ on every render. */
  canServe({ page: { factory } }: PageNode): boolean {
    const own = this.node.page.factory;
    const nameOf = (each: typeof own): unknown => (typeof each === 'function' ? each.name : each);
    return nameOf(own) === nameOf(factory);
  }

  /** Starts or stops listening, as the container enters or leaves the document. */
  listen(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.element.removeEventListener('click', this.#onClick, true);
    this.fields.stop();
    if (!this.built || !this.container.element.isConnected) return;
    this.element.addEventListener('click', this.#onClick, true);
    this.#unsubscribe = this.scope.signal.subscribe(() => this.refresh());
    this.fields.start();
  }

  /** Shows what has changed in the data. */
  refresh(): void {
    this.fields.load();
    const { session } = this.container;
    if (this.entered && !this.#used && !session.moving && this.#reader?.outdated) this.#reload();
    session.update();
  }

  /** Builds the page without entering it. */
  build(): Promise<void> {
    return (this.#building ??= this.#build());
  }

  /** Makes sure that the page is entered, and the containers in it. Never rejects. */
  async enter(direction: TraversalDirection): Promise<void> {
    // Typed into while the host was saving: loading it again would wipe that out.
    this.entered ||= this.touched && !this.#entry;
    if (!this.entered && !this.failure) {
      if (!this.#entry) {
        this.#entry = {};
        this.#entry.done = this.#enter(direction);
      }
      await this.#entry?.done;
    }
    if (this.entered) await Promise.all([...this.nested].map((nested) => nested.resume(direction)));
  }

  /** Validates and stores the page. Resolves to false, with the reason noted, if it refuses. */
  async exit(exit: Exit): Promise<boolean> {
    const { signal } = exit;
    if (exit.strict && this.container.active) await abortable(this.enter(exit.direction), signal);
    // A page that is still loading has nothing to store, and must not hold the user.
    if (this.entered) {
      try {
        if (!(await this.#validate(exit))) return false;
      } catch (error) {
        signal.throwIfAborted();
        if (!isTraversalError(error)) this.container.report(error);
        if (exit.direction !== 'backward') return this.problem.raise([toError(error)]);
      }
      signal.throwIfAborted();
      this.problem.clear();
    }
    this.suspend();
    return true;
  }

  /** Leaves the page without asking it. */
  suspend(): void {
    this.#entry?.author?.revoke();
    this.#entry = undefined;
    this.entered = this.touched = false;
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
    this.contexts = [];
    this.problem.clear();
    this.fields.load(true);
    for (const nested of this.nested) nested.reset();
  }

  retry(): void {
    this.failure = undefined;
    void this.container.resume();
  }

  tagDefined(): void {
    if (this.failure) this.retry();
  }

  dispose(): void {
    this.suspend();
    this.problem.clear();
    this.built = false;
    this.listen();
    this.content.dispose();
  }

  /** Rebuilds the page's scope if what it is made from has changed. */
  rebind(): void {
    const before = this.#bound;
    if (!before || before === this.#bind()) return;
    this.listen();
    if (this.entered) this.#reload();
  }

  #bind(): Bound {
    const { container, node } = this;
    const from = scopeIngredients(node, container.scope);
    const known = this.#bound;
    if (known?.from.length === from.length && known.from.every((item, at) => item === from[at])) {
      return known;
    }
    const author = container.author.child(() => container.authorName(this));
    const data = pageScope(node, author, container.scope);
    return (this.#bound = { from, author, data, scope: this.#context(data, 'random-access') });
  }

  #context(data: Namespace, direction: TraversalDirection): TraversableContext {
    const context = new TraversableContext(data, direction, this.node.page);
    context.designTimeObjects = this.container.session.designTimeObjects;
    for (const container of this.container.lineage) container.equip(context, this);
    return context;
  }

  async #build(): Promise<void> {
    try {
      await this.content.build(this.node.page);
      this.built = true;
      this.listen();
    } catch (error) {
      this.#building = undefined;
      const { factory } = this.node.page;
      if (typeof factory === 'string' && !customElements.get(factory)) onceDefined(factory, this);
      throw error;
    }
  }

  async #enter(direction: TraversalDirection): Promise<void> {
    const entry = this.#entry ?? {};
    const { container, content } = this;
    container.session.update();
    try {
      await this.build();
      if (this.#entry !== entry) return;
      container.session.sync();
      const { author, data } = this.#bind();
      checkPageScope(this.node, data);
      this.fields.enter();
      const reader = (entry.author = author.fork());
      const context = this.#context(reader.view(data), direction);
      this.contexts = [context];
      for (const page of content.pages) await page.onEntry?.(context);
      if (this.#entry !== entry) return;
      content.mount();
      this.#reader = content.pages.length > 0 ? reader : undefined;
      this.#used = false;
      this.entered = true;
      this.fields.enter();
    } catch (error) {
      if (this.#entry !== entry) return;
      this.failure = toError(error);
      container.report(error);
    }
    this.#entry = undefined;
    // The host may have changed the data while the page was loading.
    this.refresh();
  }

  async #validate(exit: Exit): Promise<boolean> {
    const { fields, problem } = this;
    const { direction, signal, strict } = exit;
    const { author, data } = this.#bind();
    const isChecked = (): boolean => direction !== 'backward' && (strict || this.edited);
    const passesSchema = async (): Promise<boolean> => {
      const { schema } = this.node.page;
      if (!schema || !isChecked()) return true;
      const values = { ...toValues(author.fork().revoke().view(data).toMap()), ...fields.values };
      return problem.raise(await abortable(checkSchema(schema, values), signal));
    };
    if (this.#used) fields.flush();
    const hasFields = fields.bindings.length > 0;
    if (isChecked() && !problem.raise(fields.problems)) return false;
    for (const nested of this.nested) if (!(await nested.leave(exit))) return false;
    if (hasFields && !(await passesSchema())) return false;
    const writer = author.fork();
    const context = (this.contexts[1] = this.#context(writer.view(data), direction));
    try {
      for (const page of this.content.pages) await abortable(page.onExit?.(context), signal);
    } finally {
      if (signal.aborted) writer.revoke();
    }
    return hasFields || passesSchema();
  }

  #reload(): void {
    this.suspend();
    void this.container.resume();
  }

  /** A page's own buttons may change what it stores on exit, and fire no input event for it. */
  readonly #onClick = (event: Event): void => {
    const inner = event.composedPath().find((node) => node instanceof HTMLButtonElement);
    this.#used = true;
    if (inner && this.nested.size === 0 && this.content.pages.length > 0) this.#edited(false);
  };

  #edited(bound: boolean): void {
    this.#used = true;
    this.touched ||= !bound && this.content.pages.some((page) => !('hasStagedChanges' in page));
    this.problem.clear();
    this.container.session.edited();
  }
}
