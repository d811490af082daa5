import type { PropertyDeclarations } from 'lit';
import { definePanelPage, PanelPage } from '../panel-page/panel-page.js';
import { define } from '../internal/define.js';

/**
 * One step of an `<fsm-wizard>`. It takes all that a `<panel-page>` takes, and says where it leads.
 *
 * @tag wizard-step
 * @slot - The step's content.
 * @cssstate shown - The step is the current one.
 */
export class WizardStep extends PanelPage {
  static override properties: PropertyDeclarations = {
    heading: {},
    branchOn: { attribute: 'branch-on' },
    transitions: {},
    next: {},
    final: { type: Boolean },
  };

  /** The title above the step. Defaults to the label. */
  heading: string | undefined;

  /** The field whose value picks the transition. */
  branchOn: string | undefined;

  /** Named transitions, as `value:step` pairs. */
  transitions: string | undefined;

  /** The step to go to when no transition matches. Defaults to the following one, unless final. */
  next: string | undefined;

  /** The wizard can finish here. The last step is final without it. */
  final = false;
}

export function defineWizardStep(): void {
  definePanelPage();
  define('wizard-step', WizardStep);
}

declare global {
  interface HTMLElementTagNameMap {
    'wizard-step': WizardStep;
  }
}
