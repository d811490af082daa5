import { abortable, type Move } from '../../core/traversal/guard.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { exitsOf } from '../../core/wizard/fsm.js';
import { isOkEnabled } from '../internal/container/actions.js';
import { fail } from '../internal/container/apply.js';
import type { Container } from '../internal/container/container.js';
import { isRefusal, type Outcome } from '../internal/container/exit.js';
import { PwPageChangeEvent } from '../internal/events.js';
import { messages } from '../internal/messages.js';
import { acceptDefaults } from './step-fields.js';
import { commitWizard } from './wizard-commit.js';
import { isWizard, type WizardState } from './wizard-state.js';

/** A step that skips itself in a loop would never end. */
const MAX_SKIPS = 100;

/** Next, Back, jumps and Finish. Buttons, the step list, keys and methods all come through here. */
export class WizardMoves {
  readonly #wizard: Container;
  readonly #state: WizardState;
  /** The last Finish, which may still be rolling back after a Cancel. */
  #finishing: Promise<unknown> | undefined;

  constructor(wizard: Container, state: WizardState) {
    this.#wizard = wizard;
    this.#state = state;
  }

  get canBack(): boolean {
    const { path, wishes } = this.#state;
    return this.#isOpen && path.length > 1 && wishes.backEnabled;
  }

  get canNext(): boolean {
    const { step, wishes } = this.#state;
    // A page may choose its transition only as it is exited, so a step that is no end always tries.
    const leadsOn =
      step && (step.final && step.branchOn ? this.#state.targetOf(step) : exitsOf(step)[0]);
    return this.#isUsable && leadsOn !== undefined && wishes.nextEnabled;
  }

  get canFinish(): boolean {
    const wizard = this.#wizard;
    const { step, wishes } = this.#state;
    const isEnabled = wishes.finishEnabled && isOkEnabled(wizard);
    // Inside another wizard, it is that one which finishes.
    const isOutermost = wizard.lineage.find(isWizard) === wizard;
    return this.#isUsable && step?.final === true && isEnabled && isOutermost;
  }

  next(): Promise<boolean> {
    return this.#run((move) => this.#advance(move));
  }

  /** Goes back to a position in `path`; by default, by one step. */
  back(index = this.#state.path.length - 2): Promise<boolean> {
    return this.#run(async ({ signal }) => {
      const state = this.#state;
      const { trail } = state;
      const target = trail.shown[index];
      const passed = state.path.slice(index + 1);
      const isAllowed = passed.every((name) => state.wishesOf(state.hostNamed(name)).backEnabled);
      if (!target || passed.length === 0 || !isAllowed) return 'stopped';
      await this.#wizard.current?.exit({ direction: 'backward', signal });
      const announced = await this.#wizard.announceExit(target.step, signal);
      if (announced !== 'done') return announced;
      trail.cut(trail.visits.indexOf(target) + 1);
      return this.#arrive('backward', signal);
    });
  }

  /** Presses Next until `name` is reached, a step refuses, or the answers lead elsewhere. */
  forward(name: string): Promise<boolean> {
    return this.#run(async (move) => {
      const state = this.#state;
      while (state.ahead.includes(name)) {
        const outcome = await this.#advance(move);
        if (outcome !== 'done' || state.step?.name === name) return outcome;
        if (state.reminders.has(state.trail.visits.at(-1))) return this.#askAgain();
      }
      return 'stopped';
    });
  }

  finish(): Promise<boolean> {
    return this.#run(async (move) => {
      const wizard = this.#wizard;
      const { signal } = move;
      this.#state.rollbackFailure = undefined;
      await abortable(this.#finishing, signal);
      const replayed = this.canFinish ? await this.#replay(move) : 'stopped';
      if (replayed !== 'done') return replayed;
      if (!this.canFinish) return 'stopped';
      const left = await this.#leaveLast(move);
      if (left !== 'done') return left;
      const result = commitWizard(wizard, this.#state, move).catch((error: unknown) =>
        signal.aborted ? 'stopped' : fail(wizard, error),
      );
      this.#finishing = result;
      return result;
    });
  }

  /** Does what the current page has asked for through its callbacks. */
  serveRequest(): void {
    const { session, current } = this.#wizard;
    const { wishes } = this.#state;
    const { request } = wishes;
    if (!request || session.moving || !current?.entered || !this.#isOpen) return;
    if (request === 'skip') {
      void this.#run(({ signal }) => this.#arrive('forward', signal));
      return;
    }
    wishes.request = undefined;
    void this[request]();
  }

  get #isOpen(): boolean {
    const { pages, current } = this.#wizard;
    return !this.#state.finished && !pages.error && current !== undefined;
  }

  get #isUsable(): boolean {
    return this.#isOpen && !this.#wizard.current?.failure;
  }

  /** Input that comes during a move is dropped, not queued: it was meant for the step before. */
  async #run(task: (move: Move) => Promise<Outcome>): Promise<boolean> {
    const wizard = this.#wizard;
    const { session, element } = wizard;
    const { trail } = this.#state;
    if (session.moving || !this.#isOpen) return false;
    const from = trail.visits.at(-1);
    const hadFocus = element.matches(':focus-within');
    session.failure = undefined;
    this.#state.secrets.findFields();
    this.#state.review(from);
    const outcome = await wizard.run(async (move) => {
      await abortable(wizard.root.resume(), move.signal);
      return wizard.active ? task(move) : 'stopped';
    });
    const userMoved = trail.visits.at(-1) !== from && from?.skipped !== true;
    const lostFocus = hadFocus && !element.matches(':focus-within');
    if (!isRefusal(outcome) && wizard.active && (userMoved || lostFocus)) {
      await element.updateComplete;
      element.focus();
    }
    return outcome === 'done';
  }

  async #advance({ signal }: Move): Promise<Outcome> {
    const { current } = this.#wizard;
    const state = this.#state;
    const { trail } = state;
    const visit = trail.visits.at(-1);
    if (!current || !visit || !this.canNext) return 'stopped';
    await acceptDefaults(current, signal);
    const left = await current.exit({ direction: 'forward', strict: true, all: true, signal });
    if (left !== 'done') return left;
    const to = state.targetOf(state.step);
    if (!to) {
      const field = state.step?.branchOn;
      return current.problem.raise([new TraversalError(messages.chooseOne, { field })]);
    }
    const announced = await this.#wizard.announceExit(to, signal);
    if (announced !== 'done') return announced;
    if (trail.visits.at(-1) !== visit) return 'stopped';
    visit.passed = true;
    state.reminders.close(visit);
    trail.push(to);
    return this.#arrive('forward', signal);
  }

  /** Validates the step that the wizard finishes at, and lets the host have its say. */
  async #leaveLast({ signal }: Move): Promise<Outcome> {
    const wizard = this.#wizard;
    const { current } = wizard;
    const { reminders, trail } = this.#state;
    if (!current) return 'stopped';
    await acceptDefaults(current, signal);
    const exit = { direction: 'forward', strict: true, all: true, signal } as const;
    const left = await (wizard.leader === wizard ? wizard.root.leave(exit) : current.exit(exit));
    if (left !== 'done') return left;
    if (reminders.hear(trail.visits.at(-1)))
      return current.problem.raise([new TraversalError(messages.finishWithout)]);
    return wizard.announceExit(undefined, signal);
  }

  /** Stays on a step that lacks answers since a restore, at the field that needs one if there is any. */
  #askAgain(): Outcome {
    const { current } = this.#wizard;
    const outcome = current?.problem.raise(current.fields.checks.problems) ?? 'done';
    return outcome === 'done' ? 'stopped' : outcome;
  }

  /** Shows and enters the last step of the trail, and carries on past those that skip themselves. */
  async #arrive(direction: 'forward' | 'backward', signal: AbortSignal): Promise<Outcome> {
    const wizard = this.#wizard;
    const state = this.#state;
    const { trail } = state;
    for (let skips = 0; ; skips++) {
      const previous = wizard.current;
      wizard.reconcile();
      const { current } = wizard;
      const { step } = state;
      if (current === previous && !current?.entered) {
        wizard.element.dispatchEvent(new PwPageChangeEvent(step?.name, step?.name));
      }
      await abortable(wizard.resume(direction), signal);
      const wishes = state.wishesOf(current);
      const visit = trail.visits.at(-1);
      if (wishes.request !== 'skip' || !visit) return 'done';
      wishes.request = undefined;
      const earlier = direction === 'backward' ? trail.shown.at(-2) : undefined;
      const to = state.targetOf(step);
      if (!earlier && !to) return 'done';
      if (skips === MAX_SKIPS) {
        fail(wizard, `The step "${visit.step}" is skipped without end.`);
        return 'done';
      }
      current?.suspend();
      if (earlier) trail.cut(trail.visits.indexOf(earlier) + 1);
      else if (to) {
        visit.skipped = true;
        trail.push(to);
      }
    }
  }

  /** Walks again over the steps that were restored, since nothing has validated them. */
  async #replay(move: Move): Promise<Outcome> {
    const state = this.#state;
    const { trail, path } = state;
    const first = trail.shown.slice(0, -1).find(({ passed }) => !passed);
    if (!first) return 'done';
    await this.#wizard.current?.exit({ direction: 'backward', signal: move.signal });
    trail.cut(trail.visits.indexOf(first) + 1);
    await this.#arrive('forward', move.signal);
    while (state.path.every((name, index) => name === path[index])) {
      if (state.path.length === path.length) return 'done';
      if (state.reminders.has(trail.visits.at(-1))) return this.#askAgain();
      const outcome = await this.#advance(move);
      if (outcome !== 'done') return outcome;
    }
    return 'stopped';
  }
}
