import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import type { CommitListener } from '../../core/wizard/commit.js';
import { machineOf, stepOf, type FSM } from '../../core/wizard/fsm.js';
import type { WizardSnapshot } from '../../core/wizard/snapshot.js';
import { linkRow, type StepList } from '../../core/wizard/step-row.js';
import type { Step } from '../../core/wizard/step.js';
import { button } from '../internal/button.js';
import { help } from '../internal/container/actions.js';
import { ContainerElement } from '../internal/container/container-element.js';
import { PageFrame } from '../internal/container/page-frame.js';
import { pageLabel } from '../internal/container/page-label.js';
import { ListOrPage } from '../internal/list-or-page.js';
import { messages } from '../internal/messages.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { frameStyles, panelStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { listOrPageStyles } from '../internal/styles/list-or-page.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { define } from '../internal/define.js';
import { defineWizardStep } from '../wizard-step/wizard-step.js';
import { defineWizardSummary } from '../wizard-summary/wizard-summary.js';
import { styles } from './fsm-wizard.styles.js';
import { WizardContainer } from './wizard-container.js';

/**
 * A wizard whose steps branch and loop. Its result is the starting data plus the answers on the
 * path that was finally taken.
 *
 * @tag fsm-wizard
 * @slot - The `<wizard-step>` elements.
 * @fires {PwFinishEvent} pw-finish - The commit listeners have committed. Can hold up the finish.
 * @fires {PwCancelEvent} pw-cancel - The answers have been discarded.
 * @fires {PwDirtyChangeEvent} pw-dirty-change - `dirty` has changed.
 * @fires {PwPageExitEvent} pw-page-exit - A step is about to be left, also by Finish. Can hold up the move.
 * @fires {PwPageChangeEvent} pw-page-change - Another step is shown.
 * @fires {PwHelpEvent} pw-help - The user asked for help.
 * @fires {PwErrorEvent} pw-error - The machine is broken, or a step, a commit or a rollback failed.
 * @csspart steps - The list of steps.
 * @csspart step - A step in the list. It is also `done-step`, `current-step` or `ahead-step`.
 * @csspart heading - The heading of the current step.
 * @csspart page - The scrolling area around the step.
 * @csspart progress - The bar shown while a step loads, validates or commits.
 * @csspart error - A failure or a refusal that is about no one field.
 * @csspart field-error - The message beside an invalid field.
 * @csspart buttons - The row of buttons.
 * @csspart button - Any button. Each is also `back-button`, `next-button`, `finish-button`, `cancel-button`, `help-button`, `close-button`, `list-button` or `retry-button`.
 * @cssprop [--pw-sidebar-width=12rem] - The width of the list of steps.
 */
export class FSMWizard extends ContainerElement {
  static override properties: PropertyDeclarations = {
    machine: { attribute: false },
    label: {},
    withHelp: { type: Boolean, attribute: 'with-help' },
  };

  static override styles = [
    tokens,
    baseStyles,
    labelStyles,
    panelStyles,
    frameStyles,
    styles,
    listOrPageStyles,
  ];

  /** The name of the list of steps, for screen readers. With one, the list is a landmark. */
  label: string | undefined;

  /** Shows a Help button. */
  withHelp = false;

  /** @internal */
  readonly pwContainer = new WizardContainer(this);

  readonly #frame = new PageFrame(this.pwContainer);
  readonly #sides = new ListOrPage(
    this,
    () => this.shadowRoot?.querySelector<HTMLElement>('[aria-current]')?.focus(),
    true,
  );

  /** The machine. Set one from `FSMBuilder`, or an array of steps, instead of HTML. A broken one throws. */
  get machine(): FSM | undefined {
    return this.pwContainer.state.machine;
  }

  set machine(value: FSM | StepList | null | undefined) {
    const container = this.pwContainer;
    const machine = value == null || 'steps' in value ? value : machineOf(linkRow(value));
    container.pages.list = machine?.steps;
    container.state.machine = machine ?? undefined;
  }

  /** The name of the step that is shown. */
  get current(): string | undefined {
    return this.prepared.current?.node.name;
  }

  /** The names of the steps taken so far, ending with the current one. */
  get path(): string[] {
    return this.prepared.state.path;
  }

  /** Validates the step and moves on. Resolves to whether that happened. */
  next(): Promise<boolean> {
    return this.prepared.moves.next();
  }

  /** Goes back one step without validating. Resolves to whether that happened. */
  back(): Promise<boolean> {
    return this.prepared.moves.back();
  }

  /** Goes to a step in the step list, as a click on it does. Resolves to whether it got there. */
  goTo(name: string): Promise<boolean> {
    const { moves, state } = this.prepared;
    const { path } = state;
    const index = path.slice(0, -1).lastIndexOf(name);
    if (path.at(-1) === name) return Promise.resolve(true);
    return index < 0 ? moves.forward(name) : moves.back(index);
  }

  /** Validates, then checks and commits. Resolves to whether the wizard finished. */
  finish(): Promise<boolean> {
    return this.prepared.finish();
  }

  /** Goes back to the first step and the starting data, as for a second run. */
  restart(): void {
    this.prepared.restart();
  }

  /** Makes `listener` take part in every Finish. Returns the function that removes it. */
  addCommitListener(listener: CommitListener): () => void {
    const { listeners } = this.pwContainer.state;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /** The path and the answers as versioned JSON data, without passwords. */
  snapshot(): WizardSnapshot {
    return this.prepared.snapshot();
  }

  /** Resumes from a snapshot or its JSON text. One that does not fit throws, and changes nothing. */
  restore(snapshot: WizardSnapshot | string): void {
    this.prepared.restore(snapshot);
  }

  /** Moves the focus to the step's heading, or to what the step has chosen instead. */
  override focus(options?: FocusOptions): void {
    const { current, state } = this.pwContainer;
    const field = state.wishes.initialFocus;
    const chosen = current?.problem.fieldOf(new TraversalError('', { field }));
    (chosen ?? this.shadowRoot?.querySelector('h2'))?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.pwContainer.state.finished && !this.pwContainer.parent) this.restart();
  }

  /** @internal */
  protected override submit(): void {
    void (this.#isNextPrimary ? this.next() : this.finish());
  }

  protected override render(): TemplateResult {
    const container = this.pwContainer;
    const { moves, root, leader } = container;
    const { step, committing, finished } = container.state;
    const primary = this.#isNextPrimary;
    const cancel = (): void => (root.requestCancel ? root.requestCancel() : this.cancel());
    return html`
      <div class=${this.#sides.bodyClass}>
        <div
          class="steps list-side"
          part="steps"
          role=${this.label ? 'navigation' : 'group'}
          aria-label=${this.label ?? messages.steps}
          @click=${this.#onClick}
        >
          <ol>
            ${this.#renderSteps()}
          </ol>
        </div>
        <div class="frame page-side">
          ${this.#sides.renderBack(messages.steps, this.#position)}
          <h2 part="heading" tabindex="-1" ?hidden=${!step}>${step?.heading}</h2>
          ${this.#renderNotices()}
          <div class="frame" ?inert=${committing || finished}>${this.#frame.render()}</div>
        </div>
      </div>
      <div class="buttons" part="buttons" @click=${this.#onClick}>
        ${this.withHelp ? button('help', messages.help, () => help(container)) : nothing}
        ${button('back', messages.back, () => this.back(), { disabled: !moves.canBack })}
        ${button('next', messages.next, () => this.next(), { primary, disabled: !moves.canNext })}
        ${button('finish', messages.finish, () => this.finish(), { primary: !primary, disabled: !moves.canFinish })}
        ${leader === container ? button('cancel', messages.cancel, cancel, { disabled: finished }) : nothing}
      </div>
    `;
  }

  /** Enter does what the main button does: Finish only where there is no way on. */
  get #isNextPrimary(): boolean {
    const { state } = this.pwContainer;
    return !state.step?.final || state.targetOf(state.step) !== undefined;
  }

  /** The count is known only where the steps ahead lead to an end. */
  get #position(): string | undefined {
    const { machine, path, ahead } = this.pwContainer.state;
    const last = ahead.at(-1) ?? path.at(-1);
    if (last === undefined) return undefined;
    const count = stepOf(machine, last)?.final ? path.length + ahead.length : undefined;
    return messages.stepCount(path.length, count);
  }

  #renderNotices(): TemplateResult {
    const { state } = this.pwContainer;
    const lacksAnswers = !state.finished && state.reminders.has(state.trail.visits.at(-1));
    const dismiss = (): void => {
      state.rollbackFailure = undefined;
      this.requestUpdate();
      this.focus();
    };
    return html`
      ${this.#frame.banner(state.rollbackFailure, button('close', messages.close, dismiss, { quiet: true }))}
      ${this.#frame.banner(lacksAnswers ? new Error(messages.answersLeftOut) : undefined)}
    `;
  }

  #renderSteps(): unknown[] {
    const { machine, path, ahead, finished } = this.pwContainer.state;
    const at = path.length - 1;
    return [...path, ...ahead].map((name, index) => {
      const step = stepOf(machine, name) as Step;
      const side = Math.sign(index - at);
      return guard([step, side, finished], () => this.#renderStep(step, index, side));
    });
  }

  /** `side` is -1 for a step before the current one, and 1 for one after it. */
  #renderStep(step: Step, index: number, side: number): TemplateResult {
    const { moves, state } = this.pwContainer;
    const status = side > 0 ? 'ahead' : side < 0 || state.finished ? 'done' : 'current';
    return html`<li>
      <button
        type="button"
        class=${status}
        part="step ${status}-step"
        aria-current=${side === 0 ? 'step' : nothing}
        @click=${() => (side > 0 ? moves.forward(step.name) : moves.back(index))}
      >
        <span class="number" aria-hidden="true">${status === 'done' ? '✓' : index + 1}</span
        >${pageLabel(step, undefined)}
      </button>
    </li>`;
  }

  /** Whatever a step or a button does is seen on the page. */
  readonly #onClick = {
    capture: true,
    handleEvent: (event: MouseEvent): void => {
      // The second click of a double click would land on the next step's button.
      if (event.detail > 1) event.stopPropagation();
      else if ((event.target as Element).closest('button')) this.#sides.showPage();
    },
  };
}

export function defineFSMWizard(): void {
  defineWizardStep();
  defineWizardSummary();
  define('fsm-wizard', FSMWizard);
}

declare global {
  interface HTMLElementTagNameMap {
    'fsm-wizard': FSMWizard;
  }
}
