import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { auditMessages as words } from './audit-messages.js';

export interface Prompt<Choice extends string> {
  readonly title: string;
  readonly body?: () => unknown;
  /** Labels by choice. The first is the main one. Without any, there is only Close. */
  readonly choices?: Readonly<Record<Choice, string>>;
  readonly cancelLabel?: string;
  readonly isWide?: boolean;
}

export interface Answer<Choice> {
  readonly choice: Choice;
  readonly fields: FormData;
}

/** Asks one question at a time, in a modal dialog. */
export class Prompts implements ReactiveController {
  readonly #host: ReactiveElement;
  #open: { prompt: Prompt<string>; resolve(answer?: Answer<string>): void } | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Resolves to `undefined` if the user cancels. */
  ask<Choice extends string>(prompt: Prompt<Choice>): Promise<Answer<Choice> | undefined> {
    this.#end();
    // A modal dialog in a hidden page would block the document unseen.
    if (!this.#host.shadowRoot?.querySelector('.toolbar')?.checkVisibility())
      return Promise.resolve(undefined);
    this.#host.requestUpdate();
    return new Promise((resolve) => (this.#open = { prompt, resolve: resolve as () => void }));
  }

  /** Draws the body of the open question again, and resolves to its dialog. */
  async rendered(): Promise<HTMLDialogElement | null | undefined> {
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    return this.#dialog;
  }

  hostUpdated(): void {
    const dialog = this.#dialog;
    if (!dialog || dialog.open || !this.#open) return;
    dialog.showModal();
    dialog.querySelector<HTMLInputElement>('[type=text]')?.select();
  }

  hostDisconnected(): void {
    this.#end();
  }

  render(): unknown {
    const open = this.#open;
    if (!open) return nothing;
    const { title, body, choices = {}, cancelLabel, isWide } = open.prompt;
    const entries = Object.entries<string>(choices);
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      const choice = (event.submitter as HTMLButtonElement | null)?.value ?? entries[0]?.[0] ?? '';
      this.#end({ choice, fields: new FormData(event.target as HTMLFormElement) });
    };
    const cancel = (): unknown => this.#open === open && this.#end();
    const cancelButton = html`<button
      type="button"
      class="button"
      part="button"
      @click=${cancel}
      ?autofocus=${cancelLabel !== undefined}
    >
      ${cancelLabel ?? (entries.length > 0 ? words.cancel : words.close)}
    </button>`;
    const dialog = html`<dialog
      id="prompt"
      class=${isWide ? 'prompt wide' : 'prompt'}
      part="prompt"
      aria-labelledby="question"
      @close=${cancel}
    >
      <form @submit=${onSubmit}>
        <h2 id="question">${title}</h2>
        ${body ? html`<div class="about">${body()}</div>` : nothing}
        <div class="buttons">
          ${entries.map(([value, label], at) => html`<button class=${at ? 'button' : 'button primary'} part="button" value=${value}>${label}</button>`)}${cancelButton}
        </div>
      </form>
    </dialog>`;
    return keyed(open, dialog);
  }

  get #dialog(): HTMLDialogElement | null | undefined {
    return this.#host.shadowRoot?.querySelector('#prompt');
  }

  #end(answer?: Answer<string>): void {
    const open = this.#open;
    this.#open = undefined;
    // Closed before it is removed, so that the browser gives the focus back.
    this.#dialog?.close();
    this.#host.requestUpdate();
    open?.resolve(answer);
  }
}
