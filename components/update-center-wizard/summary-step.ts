import { html, type TemplateResult } from 'lit';
import type { ExtensionArchive } from '../../core/extensions/bundle.js';
import { checkNotOvertaken } from '../../core/extensions/dependencies.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { icon } from '../internal/icons.js';
import { renderTitle, StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

/** Nothing runs before Finish is pressed here. */
export class SummaryStep extends StepPage {
  #rows: [ExtensionArchive, from: string | undefined][] = [];
  #isInstalled = false;

  protected override enter(): void {
    const { bundles, host } = this.flow;
    const before = new Map(host.installed.map(({ id, version }) => [id, version]));
    const extensions = bundles.flatMap((bundle) => bundle.extensions);
    // Once Finish has installed them, entering again must not show them as updates of themselves.
    if (
      extensions.some((each, at) => each !== this.#rows[at]?.[0]) ||
      extensions.length !== this.#rows.length
    ) {
      this.#rows = extensions.map((each) => [each, before.get(each.id)]);
      this.#isInstalled = false;
    }
    if (this.wizard) this.wizard.backEnabled = !this.#isInstalled;
    this.wizard?.addCommitListener({ commit: ({ signal }) => this.#install(signal) });
  }

  protected render(): TemplateResult {
    const disabled = this.flow.host.installed.filter(({ enabled }) => !enabled).map(({ id }) => id);
    const rows = this.#rows.map(
      ([{ id, name, version, owner }, from]) =>
        html`<li>
          ${renderTitle(name, version, from)}
          <p class="note" ?hidden=${!owner}>${owner}</p>
          <p class="note" ?hidden=${!disabled.includes(id)}>${words.staysDisabled}</p>
        </li>`,
    );
    return html`<p>${this.#isInstalled ? words.alreadyInstalled : words.finishInstalls}</p>
      <ul>
        ${rows}
      </ul>
      <p class="caution">${icon('alert')}<span>${words.fullRights}</span></p>`;
  }

  async #install(signal: AbortSignal): Promise<void> {
    const { flow } = this;
    if (this.#isInstalled) return;
    // Another tab may have gone further since these were chosen. A local file may go back on purpose.
    const chosen = this.#rows.map(([extension]) => extension);
    if (!flow.local) checkNotOvertaken(flow.host.installed, chosen);
    const acceptsAgreements = flow.agreements.every((update) => flow.isAccepted(update));
    const installed = await flow.host.install(flow.bundles, { acceptsAgreements, signal });
    this.#isInstalled = true;
    const reasons = installed.flatMap(({ name, reason }) => (reason ? `${name}: ${reason}` : []));
    // The wizard stays to say so, and the next Finish ends it.
    if (reasons.length > 0)
      throw new TraversalError(reasons.join(' '), { title: words.notStarted });
  }
}
