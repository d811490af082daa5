import { abortable, type Move } from '../../core/traversal/guard.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { checkAll, commitAll, type CommitListener } from '../../core/wizard/commit.js';
import { exitsOf } from '../../core/wizard/fsm.js';
import type { Container } from '../internal/container/container.js';
import { hold, PwPageChangeEvent } from '../internal/events.js';
import { messages } from '../internal/messages.js';
import { PwFinishEvent } from './finish-event.js';
import { pageListeners } from './step-callbacks.js';
import { acceptDefaults } from './step-fields.js';
import type { WizardContainer } from './wizard-container.js';

/** A step that skips itself in a loop would never end. */
const MAX_SKIPS = 100;

/** The commit listeners of a container, and of the pages in it that count. */
function listenersIn(container: Container): CommitListener[] {
  const { moves, path } = container as Partial<WizardContainer>;
  const { hosts } = container;
  const counted = path?.flatMap((name) => hosts.filter(({ node }) => node.name === name)) ?? hosts;
  const ofPages = counted.flatMap((host) => [
    ...pageListeners(host),
    ...[...host.nested].flatMap(listenersIn),
  ]);
  return [...(moves?.listeners ?? []), ...ofPages];
}

/** Next, Back, jumps and Finish. Buttons, the step list, keys and methods all come through here. */
export class WizardMoves {
  /** The host's own commit listeners. They come before those of the steps. */
  readonly listeners = new Set<CommitListener>();
  /** Whether the listeners are committing, when the answers must not change any more. */
  committing = false;
  readonly #wizard: WizardContainer;
  /** The last Finish, which may still be rolling back after a Cancel. */
  #finishing: Promise<unknown> | undefined;

  constructor(wizard: WizardContainer) {
    this.#wizard = wizard;
  }

  get canBack(): boolean {
    const wizard = this.#wizard;
    return this.#isOpen && wizard.path.length > 1 && wizard.wishesOf(wizard.current).backEnabled;
  }

  get canNext(): boolean {
    const wizard = this.#wizard;
    const { step } = wizard;
    // A page may choose its transition only as it is exited, so a step that is no end always tries.
    const leadsOn =
      step && (step.final && step.branchOn ? wizard.targetOf(step) : exitsOf(step)[0]);
    return this.#isUsable && leadsOn !== undefined && wizard.wishesOf(wizard.current).nextEnabled;
  }

  get canFinish(): boolean {
    const wizard = this.#wizard;
    const isEnabled = wizard.wishesOf(wizard.current).finishEnabled && wizard.session.okEnabled;
    // Inside another wizard, it is that one which finishes.
    const isOutermost = wizard.lineage.find((container) => 'finish' in container) === wizard;
    return this.#isUsable && wizard.step?.final === true && isEnabled && isOutermost;
  }

  next(): Promise<boolean> {
    return this.#run((move) => this.#advance(move));
  }

  /** Goes back to a position in `path`; by default, by one step. */
  back(index = this.#wizard.path.length - 2): Promise<boolean> {
    return this.#run(async ({ signal }) => {
      const wizard = this.#wizard;
      const { trail } = wizard;
      const target = trail.shown[index];
      const passed = wizard.path.slice(index + 1);
      const isAllowed = passed.every((name) => wizard.wishesOf(wizard.hostNamed(name)).backEnabled);
      if (!target || passed.length === 0 || !isAllowed) return false;
      await wizard.current?.exit({ direction: 'backward', signal });
      if (!(await wizard.announceExit(target.step, signal))) return false;
      trail.cut(trail.visits.indexOf(target) + 1);
      await this.#arrive('backward', signal);
      return true;
    });
  }

  /** Presses Next until `name` is reached, a step refuses, or the answers lead elsewhere. */
  forward(name: string): Promise<boolean> {
    return this.#run(async (move) => {
      const wizard = this.#wizard;
      while (wizard.ahead.includes(name) && (await this.#advance(move))) {
        if (wizard.step?.name === name) return true;
      }
      return false;
    });
  }

  finish(): Promise<boolean> {
    return this.#run(async (move) => {
      const wizard = this.#wizard;
      const { session } = wizard;
      const { signal } = move;
      await abortable(this.#finishing, signal);
      if (!this.canFinish || !(await this.#replay(move)) || !this.canFinish) return false;
      if (wizard.current) acceptDefaults(wizard.current);
      const top = session.leader === wizard ? session.root : wizard;
      if (!(await top.leave({ direction: 'forward', strict: true, all: true, signal })))
        return false;
      const result = this.#commit(move).catch((error: unknown) => {
        if (!signal.aborted) session.fail(error);
        return false;
      });
      this.#finishing = result;
      return result;
    });
  }

  /** Does what the current page has asked for through its callbacks. */
  serveRequest(): void {
    const wizard = this.#wizard;
    const wishes = wizard.wishesOf(wizard.current);
    const { request } = wishes;
    if (!request || wizard.session.moving || !wizard.current?.entered || !this.#isOpen) return;
    if (request === 'skip') {
      void this.#run(({ signal }) => this.#arrive('forward', signal).then(() => true));
      return;
    }
    wishes.request = undefined;
    void this[request]();
  }

  get #isOpen(): boolean {
    const { finished, pages, current } = this.#wizard;
    return !finished && !pages.error && current !== undefined;
  }

  get #isUsable(): boolean {
    return this.#isOpen && !this.#wizard.current?.failure;
  }

  /** Input that comes during a move is dropped, not queued: it was meant for the step before. */
  async #run(task: (move: Move) => Promise<boolean>): Promise<boolean> {
    const wizard = this.#wizard;
    const { session, trail } = wizard;
    if (session.moving || !this.#isOpen) return false;
    const from = trail.visits.at(-1);
    const hadFocus = wizard.element.matches(':focus-within');
    session.failure = undefined;
    const done = await wizard.run(async (move) => {
      await abortable(session.root.resume(), move.signal);
      return wizard.active && task(move);
    });
    const moved = trail.visits.at(-1) !== from;
    if (
      !session.refused &&
      wizard.active &&
      ((moved && from?.skipped !== true) || (hadFocus && !wizard.element.matches(':focus-within')))
    ) {
      await wizard.element.updateComplete;
      wizard.element.focus();
    }
    return done;
  }

  async #advance({ signal }: Move): Promise<boolean> {
    const wizard = this.#wizard;
    const { current, trail } = wizard;
    const visit = trail.visits.at(-1);
    if (!current || !visit || !this.canNext) return false;
    acceptDefaults(current);
    if (!(await current.exit({ direction: 'forward', strict: true, all: true, signal })))
      return false;
    const to = wizard.targetOf(wizard.step);
    if (!to)
      return current.problem.raise([
        new TraversalError(messages.chooseOne, { field: wizard.step?.branchOn }),
      ]);
    if (!(await wizard.announceExit(to, signal)) || trail.visits.at(-1) !== visit) return false;
    visit.passed = true;
    trail.push(to);
    await this.#arrive('forward', signal);
    return true;
  }

  /** Shows and enters the last step of the trail, and carries on past those that skip themselves. */
  async #arrive(direction: 'forward' | 'backward', signal: AbortSignal): Promise<void> {
    const wizard = this.#wizard;
    const { trail } = wizard;
    for (let skips = 0; ; skips++) {
      const previous = wizard.current;
      wizard.reconcile();
      const { current, step } = wizard;
      if (current === previous && !current?.entered) {
        wizard.element.dispatchEvent(new PwPageChangeEvent(step?.name, step?.name));
      }
      await abortable(wizard.resume(direction), signal);
      const wishes = wizard.wishesOf(current);
      const visit = trail.visits.at(-1);
      if (wishes.request !== 'skip' || !visit) return;
      wishes.request = undefined;
      const earlier = direction === 'backward' ? trail.shown.at(-2) : undefined;
      const to = wizard.targetOf(step);
      if (!earlier && !to) return;
      if (skips === MAX_SKIPS)
        return wizard.session.fail(`The step "${visit.step}" is skipped without end.`);
      current?.suspend();
      if (earlier) trail.cut(trail.visits.indexOf(earlier) + 1);
      else if (to) {
        visit.skipped = true;
        trail.push(to);
      }
    }
  }

  /** Walks again over the steps that were restored, since nothing has validated them. */
  async #replay(move: Move): Promise<boolean> {
    const wizard = this.#wizard;
    const { trail, path } = wizard;
    const first = trail.shown.slice(0, -1).find(({ passed }) => !passed);
    if (!first) return true;
    await wizard.current?.exit({ direction: 'backward', signal: move.signal });
    trail.cut(trail.visits.indexOf(first) + 1);
    await this.#arrive('forward', move.signal);
    while (wizard.path.every((name, index) => name === path[index])) {
      if (wizard.path.length === path.length) return true;
      if (!(await this.#advance(move))) break;
    }
    return false;
  }

  async #commit(move: Move): Promise<boolean> {
    const wizard = this.#wizard;
    const { session, path } = wizard;
    const { signal } = move;
    const listeners = [...new Set(listenersIn(wizard))];
    const event = { values: wizard.draftValues, path, signal };
    const leads = session.leader === wizard;
    const announce = (): Promise<boolean> =>
      hold(
        (leads ? session.root.speakers : [wizard]).map(({ element }) => [
          element,
          new PwFinishEvent(event),
        ]),
      );
    await checkAll(listeners, event);
    move.validated();
    this.committing = true;
    session.update();
    try {
      if (leads) wizard.dataOwner.own.dataScope.writesBack = false;
      const complete = (): Promise<boolean> =>
        leads ? session.commit(move, announce) : abortable(announce(), signal);
      if (!(await commitAll(listeners, event, complete, (error) => wizard.report(error))))
        return false;
      wizard.end(event.values);
      return true;
    } finally {
      this.committing = false;
      session.update();
    }
  }
}
