import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Update } from '../../core/extensions/updates.js';
import { trusted } from '../../core/files/trusted-types.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

/** The frame's sandbox stops scripts. This also keeps an agreement from requesting anything. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

/** Throws if the page would refuse it, so that nobody accepts terms that were not shown. */
function documentOf(agreement: string): string {
  const content = trusted().createHTML(POLICY + agreement);
  try {
    document.createElement('iframe').srcdoc = content;
  } catch (cause) {
    throw new Error(words.agreementBlocked, { cause });
  }
  return content;
}

export class AgreementsStep extends StepPage {
  #texts: [Update, string | undefined][] = [];

  protected override async enter(): Promise<void> {
    const { flow } = this;
    const { agreements, host } = flow;
    const signal = flow.interrupt();
    if (agreements.length === 0) this.wizard?.skip();
    const read = async (update: Update): Promise<[Update, string | undefined]> => {
      const text = await host.readAgreement(update, { signal });
      return [update, text === undefined ? undefined : documentOf(text)];
    };
    this.#texts = await Promise.all(agreements.map(read));
  }

  protected override leave(): void {
    const declined = this.flow.agreements.find((update) => !this.flow.isAccepted(update));
    if (declined) throw new TraversalError(words.agreementDeclined(declined.name));
  }

  protected render(): TemplateResult[] {
    const { flow } = this;
    return this.#texts.map(([update, text]) => {
      const { name, agreementUrl = '' } = update;
      const toggle = (): unknown =>
        this.attempt(() => flow.accept(update, !flow.isAccepted(update)));
      return html`${
          text === undefined
            ? html`<p>
                <a class="link" href=${agreementUrl} target="_blank" rel="noopener noreferrer"
                  >${words.agreementElsewhere}</a
                >${' '}<bdi class="note">${agreementUrl}</bdi>
              </p>`
            : html`<iframe
                sandbox=""
                title=${words.agreementOf(name)}
                .srcdoc=${guard([text], () => text)}
              ></iframe>`
        }
        <label class="check"
          ><input
            type="checkbox"
            .checked=${live(flow.isAccepted(update))}
            @change=${toggle}
          />${words.acceptAgreement(name)}</label
        >`;
    });
  }
}
