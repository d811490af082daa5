import { TraversalError } from '../../core/traversal/traversal-error.js';
import type { Container } from '../internal/container/container.js';
import type { Exit, Outcome } from '../internal/container/exit.js';
import { isEcho } from '../internal/fields/echo.js';
import { isOff, reveal } from '../internal/fields/play.js';
import { messages } from '../internal/messages.js';
import { pagesOf } from './step-fields.js';
import { isWizard, type WizardState } from './wizard-state.js';

const ACTS = ['input', 'change', 'click', 'keydown', 'drop'];

/** A wizard in a panel's page shares the panel's draft. Apply gets its answers only once it has finished. */
export class WizardInPanel {
  /** Whether the user has done anything on a step, or a snapshot stands in for that. */
  isTouched = false;
  readonly #wizard: Container;
  readonly #state: WizardState;
  /** Whether it has been taken off its page, or a condition has switched it off. */
  #isOut = false;

  constructor(wizard: Container, state: WizardState) {
    this.#wizard = wizard;
    this.#state = state;
    for (const type of ACTS) wizard.element.addEventListener(type, this.#onAct, true);
  }

  /** Whether it is Apply, or another wizard's Finish beside it, that writes this wizard's answers. */
  get isGuest(): boolean {
    const wizard = this.#wizard;
    return wizard.leader !== wizard && wizard.lineage.find(isWizard) === wizard;
  }

  get holdsUpApply(): boolean {
    const { author, hosts } = this.#wizard;
    const { finished, path } = this.#state;
    if (!this.isGuest || finished || this.#isOut) return false;
    author.draft.settle();
    return path.length > 1 || author.hasEdits || hosts.some((host) => host.unstored);
  }

  /** Whether all that is in the draft was put there by the code of the first step. */
  readonly isUntouched = (): boolean => {
    const { current } = this.#wizard;
    const { finished, path } = this.#state;
    if (this.isTouched || finished || !current || !this.isGuest || path.length > 1) return false;
    return pagesOf(current).some(({ content }) => content.pages.length > 0);
  };

  /** Whether none of its answers count at the moment. */
  get isAside(): boolean {
    return this.#isOut || (this.#wizard.session.applying !== undefined && this.isUntouched());
  }

  /** Follows the wizard as it goes out of play and comes back. */
  update(): void {
    const { element, parent, session } = this.#wizard;
    const isOpen = parent?.element.isConnected === true && this.isGuest && !this.#state.finished;
    const isOut = isOpen && isOff(element);
    if (isOut === this.#isOut) return;
    this.#isOut = isOut;
    session.draft.signal.emit();
  }

  /** The wizard's say in Apply. */
  async leave(exit: Exit): Promise<Outcome> {
    const { current, element } = this.#wizard;
    // A finished wizard takes no edits, so its answers are those that were committed.
    if (this.#state.finished) current?.suspend();
    // The step may store something as it is left, but is not checked: nobody has to begin a wizard.
    else if (!this.holdsUpApply)
      await current?.exit({ direction: 'backward', signal: exit.signal });
    if (!current || !this.holdsUpApply) return 'done';
    const left = await current.exit(exit);
    if (left !== 'done') return left;
    current.problem.raise([new TraversalError(messages.unfinished)]);
    return {
      focus: () => {
        reveal(element);
        element.focus();
      },
    };
  }

  readonly #onAct = (event: Event): void => {
    if (this.isTouched || Reflect.get(event, 'key') === 'Tab') return;
    const { current, session } = this.#wizard;
    if (!current || !event.composedPath().includes(current.element) || isEcho(event)) return;
    const wasUntouched = this.isUntouched();
    this.isTouched = true;
    if (wasUntouched) session.update();
  };
}
