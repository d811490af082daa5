import type { Author } from '../../core/namespace/author.js';
import type { PageTree } from '../../core/traversal/page-tree.js';
import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { readAnswers, writeAnswers } from '../../core/wizard/answers.js';
import { machineOf, type FSM } from '../../core/wizard/fsm.js';
import { outline, readSnapshot, VERSION, type WizardSnapshot } from '../../core/wizard/snapshot.js';
import { linkRow } from '../../core/wizard/step-row.js';
import { validLength } from '../../core/wizard/trail.js';
import { Container, type Page } from '../internal/container/container.js';
import type { Exit, Outcome } from '../internal/container/exit.js';
import { Pages } from '../internal/container/pages.js';
import { messages } from '../internal/messages.js';
import { createCallbacks, type StepWishes } from './step-callbacks.js';
import { pagesOf } from './step-fields.js';
import { storeAnswers } from './take-snapshot.js';
import { WizardInPanel } from './wizard-in-panel.js';
import { WizardMoves } from './wizard-moves.js';
import { WizardState } from './wizard-state.js';

/** A container whose pages are the states of a machine. It shows the step that its `state` is at. */
export class WizardContainer extends Container {
  readonly kind = 'wizard';
  readonly pages: Pages<Container> = new Pages<Container>(this);
  readonly state: WizardState = new WizardState(this, () => this.#inPanel.isAside);
  readonly moves: WizardMoves = new WizardMoves(this, this.state);
  readonly #inPanel: WizardInPanel = new WizardInPanel(this, this.state);

  override authorFor(host: Page): Author {
    const name = (): string => host.node.name;
    return this.author.child(name, () => this.state.trail.roundOf(name()));
  }

  override equip(context: TraversableContext, host: Page): void {
    const { lineage } = host.container;
    const step = lineage[lineage.indexOf(this) + 1]?.parent ?? host;
    const isLive = (): boolean => step === this.current && host.contexts.includes(context);
    const onChange = (): void => this.element.requestUpdate();
    const wishes = (): StepWishes => this.state.wishesOf(step);
    context.wizardCallbacks = createCallbacks(context, wishes, isLive, onChange);
  }

  override fieldsFound(host: Page): void {
    this.state.secrets.note(host.fields.bindings);
    super.fieldsFound(host);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#inPanel.update();
  }

  /** The answers belong with the path, so they come along to another scope. */
  override rebind(): void {
    const { scope } = this;
    const { answers, foreign } = readAnswers(this.author, scope);
    super.rebind();
    if (this.scope === scope) return;
    this.#govern();
    this.session.draft.revert(
      this.author.id,
      foreign.map(({ base }) => base),
    );
    writeAnswers(this.author, this.scope, answers);
  }

  check({ roots }: PageTree): void {
    if (roots[0]) this.state.machine = machineOf(linkRow(roots.map(({ source }) => source)));
  }

  reconcile(): void {
    const { state } = this;
    const { trail } = state;
    this.#govern();
    this.#inPanel.update();
    const machine = this.pages.tree.roots[0] && state.machine;
    const length = machine ? validLength(machine, trail.visits) : 0;
    if (length < trail.visits.length && !state.committing)
      trail.cut(trail.visits.slice(0, length).findLastIndex(({ skipped }) => !skipped) + 1);
    if (trail.visits.length === 0 && machine?.steps[0]) trail.push(machine.steps[0].name);
    super.show(state.hostNamed(trail.visits.at(-1)?.step));
  }

  /** Something outside has a complaint about an earlier step, so the wizard goes back to it. */
  override show(host: Page | undefined): void {
    const index = this.state.trail.visits.findLastIndex(({ step }) => step === host?.node.name);
    if (index < 0) {
      // A step that is off the path cannot be shown, but the complaint must be.
      const error = host?.problem.error;
      host?.problem.clear();
      if (error) this.current?.problem.raise([error]);
      return;
    }
    // A panel's Apply has refused an answer, which the user must be able to mend.
    this.state.finished = false;
    this.state.trail.cut(index + 1);
    this.reconcile();
  }

  override async resume(direction?: Exit['direction']): Promise<void> {
    // A dialog closes as its wizard finishes, so being shown means that it has been opened again.
    if (this.state.finished && this.root.kind === 'dialog' && this.leader === this && this.active)
      this.restart();
    await super.resume(direction === 'backward' || direction === 'focus' ? direction : 'forward');
    this.moves.serveRequest();
  }

  override async leave(exit: Exit): Promise<Outcome> {
    const { current, state } = this;
    this.#inPanel.update();
    if (exit.all && this.#inPanel.isGuest) return this.#inPanel.leave(exit);
    if (exit.direction !== 'forward' || !current || this.leader === this) return super.leave(exit);
    // A wizard around this one cannot move on while this one has steps left.
    if (!state.step?.final) return current.problem.raise([new TraversalError(messages.incomplete)]);
    const lacking = state.trail.shown.slice(0, -1).find((visit) => state.reminders.has(visit));
    if (lacking) {
      this.show(state.hostNamed(lacking.step));
      return 'stopped';
    }
    const left = await super.leave(exit);
    return left === 'done' ? this.announceExit(undefined, exit.signal) : left;
  }

  override holdsUpApply(): boolean {
    return this.#inPanel.holdsUpApply;
  }

  override finish(): Promise<boolean> {
    return this.moves.finish();
  }

  override reset(): void {
    // A panel also shows its pages afresh for another layer. Answers that stay need their path.
    if (this.session.draft.editsOf(this.author.id).size === 0) {
      if (this.state.finished) this.dataOwner.ownScope.dataScope.sync(true);
      this.state.reset();
      this.#inPanel.isTouched = false;
    }
    super.reset();
    this.reconcile();
  }

  /** Back to the first step and the starting data. */
  restart(): void {
    const { session } = this;
    session.guard.abort();
    session.failure = undefined;
    this.current?.suspend();
    session.draft.revert(this.author.id);
    this.reset();
  }

  snapshot(): WizardSnapshot {
    const { trail } = this.state;
    if (!this.session.moving) this.collect();
    for (const { fields } of this.shownPages) fields.checks.switched();
    return {
      version: VERSION,
      machine: outline(this.#working),
      path: trail.visits.map(({ step, skipped }) => (skipped ? { step, skipped } : { step })),
      ...storeAnswers(this, this.state),
    };
  }

  restore(input: unknown): void {
    const { path, answers, askAgain } = readSnapshot(input, this.#working);
    this.restart();
    writeAnswers(this.author, this.scope, answers);
    this.state.trail.restore(path);
    this.state.reminders.visits = askAgain;
    this.#inPanel.isTouched = true;
    this.reconcile();
    // The summary reads the rows and the conditions of steps that are not shown.
    for (const { fields } of this.hosts.flatMap(pagesOf)) fields.load();
  }

  #govern(): void {
    this.state.trail.govern();
    this.author.id.isUntouched = this.#inPanel.isUntouched;
  }

  get #working(): FSM {
    if (this.pages.error) throw this.pages.error;
    return this.state.machine ?? machineOf([]);
  }
}
