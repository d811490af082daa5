import { html, nothing, type TemplateResult } from 'lit';
import { StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

export class DownloadStep extends StepPage {
  #progress: { label: string; share: number | undefined } | undefined;

  /** A bundle may hold an agreement that its center did not show. */
  get exitTransition(): string | undefined {
    const { flow } = this;
    const isDone = flow.planned.every(({ bundleUrl }) => flow.downloaded.has(bundleUrl));
    return isDone && flow.agreements.some((update) => !flow.isAccepted(update))
      ? 'agreements'
      : undefined;
  }

  protected override enter(isBackward: boolean): void {
    if (isBackward || this.flow.local) this.wizard?.skip();
    else void this.#run();
  }

  protected render(): TemplateResult {
    const progress = this.#progress;
    // One button for both, so that the focus stays on it.
    const act = (): unknown => (this.#progress ? this.flow.interrupt() : this.#run());
    return html`${this.renderFailures([], words.nothingInstalled)}
      ${
        progress
          ? html`<p id="label" role="status">${progress.label}</p>
              <progress aria-labelledby="label" value=${progress.share ?? nothing}></progress>`
          : nothing
      }
      <button type="button" class="button" ?hidden=${!progress && !this.failure} @click=${act}>
        ${progress ? words.cancelDownload : words.retryDownload}
      </button>`;
  }

  #run(): Promise<void> {
    const { flow, wizard } = this;
    const { host, planned, downloaded } = flow;
    const signal = flow.interrupt();
    if (wizard) wizard.nextEnabled = false;
    return this.attempt(async () => {
      try {
        for (const [at, update] of planned.entries()) {
          const show = (share?: number): void => {
            this.#progress = {
              label: words.downloadProgress(update.name, at + 1, planned.length),
              share,
            };
            this.update();
          };
          show();
          if (downloaded.has(update.bundleUrl)) continue;
          const bundle = await host.download(update, {
            signal,
            onProgress: ({ loaded, total }) => show(total && loaded / total),
          });
          signal.throwIfAborted();
          downloaded.set(update.bundleUrl, bundle);
        }
        host.check(flow.bundles);
      } catch (cause) {
        throw signal.aborted ? new Error(words.downloadCancelled, { cause }) : cause;
      } finally {
        this.#progress = undefined;
      }
      if (wizard) wizard.nextEnabled = true;
      wizard?.next();
    });
  }
}
