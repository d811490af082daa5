import { Draft } from '../../../core/namespace/draft.js';
import type { ApplyListeners } from '../../../core/traversal/apply-notifier.js';
import { abortable, Guard, type Move } from '../../../core/traversal/guard.js';
import { findHelpId } from '../../../core/traversal/help.js';
import { isTraversalError, TraversalError } from '../../../core/traversal/traversal-error.js';
import { hold, PwApplyEvent, PwCancelEvent, PwHelpEvent, toError } from '../events.js';
import { messages } from '../messages.js';
import type { Container } from './container.js';
import type { PageHost } from './page-host.js';

/** What an outermost container shares with those nested in it: one draft, one guard, one Apply. */
export class Session {
  readonly root: Container;
  readonly draft = new Draft();
  readonly guard = new Guard();
  readonly designTimeObjects = new Map<string, unknown>();
  /** Why the last Apply failed, when that is no page's fault. */
  failure: Error | undefined;
  /** The page that has refused the move under way. */
  refused: PageHost | undefined;
  #applying: Promise<boolean> | undefined;
  #cancelling = false;

  constructor(root: Container) {
    this.root = root;
  }

  /** Every container in the session, outermost first. */
  get containers(): Container[] {
    const from = (container: Container): Container[] => [
      container,
      ...container.hosts.flatMap((host) => [...host.nested].flatMap(from)),
    ];
    return from(this.root);
  }

  /** The pages that the user sees, outermost first. */
  get shown(): PageHost[] {
    const from = ({ current }: Container): PageHost[] =>
      current ? [current, ...[...current.nested].flatMap(from)] : [];
    return from(this.root);
  }

  /** A wizard that is outermost or fills a dialog: the data is written only by its Finish. */
  get leader(): Container | undefined {
    return this.root.speakers.find((container) => 'finish' in container);
  }

  get moving(): boolean {
    return this.containers.some((container) => container.busy);
  }

  /** Whether Cancel would lose anything. */
  get unsaved(): boolean {
    return this.draft.dirty || this.root.hosts.some((host) => host.unstored);
  }

  get okEnabled(): boolean {
    return this.shown.every((host) => host.okEnabled);
  }

  /** A page with code of its own may hold changes that only show when it is exited or applied. */
  get canApply(): boolean {
    const scripted = this.shown.some((host) => host.content.pages.length > 0);
    return this.okEnabled && (scripted || this.unsaved);
  }

  update(): void {
    for (const container of this.containers) container.element.requestUpdate();
  }

  /** Picks up what hosts have changed in their `data` objects. */
  sync(): void {
    for (const container of this.containers) container.sync();
  }

  edited(): void {
    this.guard.edited();
    this.update();
  }

  /** Validates, lets the host save, and writes. A call made meanwhile joins the one under way. */
  apply(): Promise<boolean> {
    const { leader } = this;
    if (leader?.finish) return leader.finish();
    return (this.#applying ??= this.root.run(async (move) => {
      const { signal } = move;
      const done = (): void => void (this.#applying = undefined);
      signal.addEventListener('abort', done);
      try {
        this.sync();
        const exit = { direction: 'random-access', strict: true, all: true, signal } as const;
        return this.okEnabled && (await this.root.leave(exit)) && (await this.commit(move));
      } finally {
        if (!signal.aborted) done();
      }
    }));
  }

  /** The part of Apply that follows validation. `announce` takes the place of `pw-apply`. */
  async commit(move: Move, announce?: () => Promise<boolean>): Promise<boolean> {
    const { signal } = move;
    move.validated();
    this.failure = undefined;
    const commit = this.draft.prepare();
    const { changes } = commit;
    const events = this.root.speakers.map(
      ({ element, draftValues }) =>
        [element, new PwApplyEvent(draftValues, changes, signal)] as const,
    );
    const listeners = this.#listeners().map(
      ([list, container]) => [list, { values: container.draftValues, changes }] as const,
    );
    try {
      if (!(await abortable(announce?.() ?? hold(events), signal))) return false;
      for (const [list, event] of listeners) await abortable(list.apply(event, signal), signal);
      signal.throwIfAborted();
      this.sync();
      commit.write();
      return true;
    } catch (error) {
      signal.throwIfAborted();
      this.fail(error);
      return false;
    }
  }

  /** Shows why the data was not written: by the field that the error names, else above the page. */
  fail(thrown: unknown): void {
    const error = toError(thrown);
    const hosts = [...this.shown.reverse(), ...this.containers.flatMap(({ hosts }) => hosts)];
    const title = this.leader ? messages.finishFailed : messages.applyFailed;
    const host = hosts.find((candidate) => candidate.problem.fieldOf(error));
    if (host) {
      host.problem.raise([error]);
      for (let page: PageHost | undefined = host; page; page = page.container.parent) {
        page.container.show(page);
      }
    } else if (isTraversalError(error)) {
      this.failure = error;
    } else {
      this.failure = new TraversalError(error.message, { title });
      for (const container of this.root.speakers) container.report(thrown);
    }
  }

  cancel(): void {
    const { draft, root } = this;
    if (this.#cancelling) return;
    this.#cancelling = true;
    const { changes } = draft.prepare();
    this.guard.abort();
    this.#applying = this.failure = undefined;
    root.current?.suspend();
    draft.revert();
    this.sync();
    for (const [list, container] of this.#listeners()) {
      list.cancel({ values: container.values, changes }, (error) => container.report(error));
    }
    // Once more, for whatever the listeners wrote.
    draft.revert();
    root.reset();
    root.ended?.();
    for (const { element } of root.speakers) element.dispatchEvent(new PwCancelEvent());
    this.#cancelling = false;
    void root.resume();
  }

  help(helpId = findHelpId(this.root.helpSources)): void {
    for (const { element } of this.root.speakers) element.dispatchEvent(new PwHelpEvent(helpId));
  }

  #listeners(): (readonly [ApplyListeners, Container])[] {
    return this.containers.flatMap((container) =>
      [...container.hosts.map((host) => host.content.listeners), container.listeners].map(
        (list) => [list, container] as const,
      ),
    );
  }
}
