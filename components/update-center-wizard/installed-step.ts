import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { InstalledExtension } from '../../core/extensions/extension-host.js';
import { renderTitle, StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

export class InstalledStep extends StepPage {
  /** The extension whose removal is waiting to be confirmed. */
  #doomed: string | undefined;

  protected override enter(): void {
    this.#doomed = undefined;
  }

  protected render(): TemplateResult {
    const { installed } = this.flow.host;
    return html`${this.renderFailures()}
      <p class="note" tabindex="-1">
        ${installed.length > 0 ? words.enableHint : words.noExtensions}
      </p>
      <ul ?hidden=${installed.length === 0}>
        ${installed.map((each, at) => this.#renderRow(each, `about-${at}`))}
      </ul>`;
  }

  #renderRow(
    { id, name, version, description, enabled, reason }: InstalledExtension,
    about: string,
  ): TemplateResult {
    const { host } = this.flow;
    const isDoomed = this.#doomed === id;
    const ask = async ({ target }: Event): Promise<void> => {
      await this.attempt(() => (this.#doomed = isDoomed ? undefined : id));
      const row = (target as Element).closest('li');
      row?.querySelector<HTMLElement>(isDoomed ? '.link' : '.keep')?.focus();
    };
    const remove = (): unknown =>
      this.attempt(async () => {
        await host.remove(id);
        this.root.querySelector<HTMLElement>('p[tabindex]')?.focus();
      });
    return html`<li>
      <div class="center">
        <label class="check"
          ><input
            type="checkbox"
            aria-describedby=${about}
            .checked=${live(enabled)}
            @change=${() => this.attempt(() => host.setEnabled(id, !enabled))}
          />${renderTitle(name, version)}</label
        >
        <button
          type="button"
          class="link"
          aria-label=${`${words.removeExtension} ${name}`}
          ?hidden=${isDoomed}
          @click=${ask}
        >
          ${words.removeExtension}
        </button>
      </div>
      <div class="about" id=${about}>
        <p class="description" ?hidden=${!description}>${description}</p>
        <p class="reason" ?hidden=${!reason}>${reason}</p>
      </div>
      <div class="center question" ?hidden=${!isDoomed}>
        <span id="${about}-question">${words.removeQuestion(name)}</span>
        <button type="button" class="button danger" @click=${remove}>
          ${words.removeExtension}
        </button>
        <button
          type="button"
          class="button keep"
          aria-describedby="${about}-question"
          @click=${ask}
        >
          ${words.keepExtension}
        </button>
      </div>
    </li>`;
  }
}
