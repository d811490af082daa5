import { css, html, LitElement, nothing, type ReactiveController } from 'lit';
import type { WizardContainer } from '../fsm-wizard/wizard-container.js';
import { isWizard } from '../fsm-wizard/wizard-state.js';
import type { Page } from '../internal/container/container.js';
import { Consumer } from '../internal/context/consumer.js';
import { pageContext } from '../internal/context/contexts.js';
import { messages } from '../internal/messages.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { define } from '../internal/define.js';
import { describeAnswers } from './describe-answers.js';

/**
 * Inside a wizard's step, lists the answers given on the way there, each with a link back to its
 * step. Passwords are masked.
 *
 * @tag wizard-summary
 * @csspart step - The answers of one step.
 * @csspart heading - The step's label and the link back to it.
 * @csspart label - The label of one answer.
 * @csspart value - One answer.
 */
export class WizardSummary extends LitElement {
  static override styles = [
    baseStyles,
    labelStyles,
    css`
      :host {
        display: block;
      }

      div > div {
        display: flex;
        justify-content: space-between;
        padding-block-end: 4px;
        border-block-end: 1px solid var(--_pw-border);
      }

      dl {
        display: grid;
        grid-template-columns: min(40%, 14em) 1fr;
        gap: 4px 12px;
        margin: 6px 0 14px;
        overflow-wrap: anywhere;
      }

      dt {
        color: var(--_pw-muted);
      }

      dd {
        margin: 0;
      }
    `,
  ];

  #wizard: WizardContainer | undefined;
  readonly #page = new Consumer(this, pageContext<Page>(), () => this.#follow());
  /** Added to the wizard, so that the summary is drawn whenever the wizard is. */
  readonly #follower: ReactiveController = { hostUpdated: () => this.requestUpdate() };

  override connectedCallback(): void {
    super.connectedCallback();
    this.#page.hostConnected();
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#page.hostDisconnected();
    this.#follow();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  protected override render(): unknown {
    const wizard = this.#wizard;
    if (!wizard || !this.#page.value?.entered) return nothing;
    const { trail } = wizard.state;
    const { visits } = trail;
    for (const visit of trail.shown) wizard.state.review(visit);
    return trail.shown.slice(0, -1).map((visit, index) => {
      const host = wizard.state.hostNamed(visit.step);
      // After a restore the labels are still in templates. A step that fails says so when visited.
      if (host && !host.content.built)
        host.build().then(
          () => this.requestUpdate(),
          () => undefined,
        );
      // Each round of a loop is shown as it stood then.
      const describe = (): [string, string][] => describeAnswers(wizard, visit);
      const isRepeated = trail.roundOf(visit.step) > visit.round;
      const rows = isRepeated
        ? trail.suppose(visits.slice(0, visits.indexOf(visit) + 1), describe)
        : describe();
      const label = host?.node.page.label;
      if (rows.length === 0) return nothing;
      return html`<div part="step">
        <div part="heading">
          <h3>${label}</h3>
          <button
            type="button"
            class="link"
            aria-label="${messages.change} ${label}"
            @click=${() => wizard.moves.back(index)}
          >
            ${messages.change}
          </button>
        </div>
        <dl>
          ${rows.map(
            ([name, text]) =>
              html`<dt part="label">${name}</dt>
                <dd part="value">${text}</dd>`,
          )}
        </dl>
      </div>`;
    });
  }

  #follow(): void {
    const around = this.isConnected ? this.#page.value?.container.lineage : undefined;
    this.#wizard?.element.removeController(this.#follower);
    this.#wizard = around?.findLast((container): container is WizardContainer =>
      isWizard(container),
    );
    this.#wizard?.element.addController(this.#follower);
    this.requestUpdate();
  }
}

export function defineWizardSummary(): void {
  define('wizard-summary', WizardSummary);
}

declare global {
  interface HTMLElementTagNameMap {
    'wizard-summary': WizardSummary;
  }
}
