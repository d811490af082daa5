import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { toError } from '../internal/events.js';
import { icon } from '../internal/icons.js';
import { StepPage } from './step-page.js';
import { updateMessages as words } from './update-messages.js';

type Source = 'centers' | 'file' | 'installed';

export class SourceStep extends StepPage {
  /** It is also the name of the transition. */
  exitTransition: Source = 'centers';
  readonly #unticked = new Set<string>();

  cancel(): void {
    const picker = this.root.querySelector<HTMLInputElement>('[type=file]');
    if (picker) picker.value = '';
    this.exitTransition = 'centers';
  }

  /** The next run starts afresh as well. */
  apply(): void {
    this.cancel();
  }

  protected override async leave(): Promise<void> {
    const { flow } = this;
    flow.clear();
    try {
      if (this.exitTransition === 'file') await this.#readFile();
      if (this.exitTransition === 'centers') await this.#readCenters();
    } catch (error) {
      throw new TraversalError(toError(error).message, { cause: error });
    }
  }

  protected render(): TemplateResult {
    const { host } = this.flow;
    const source = this.exitTransition;
    const option = (value: Source, label: string): TemplateResult =>
      html`<label class="check"
        ><input
          type="radio"
          name="source"
          .checked=${live(source === value)}
          @change=${() => this.attempt(() => (this.exitTransition = value))}
        />${label}</label
      >`;
    return html`${this.renderFailures(host.problems.map(({ message }) => message))}
      ${option('centers', words.searchCenters)}${source === 'centers' ? this.#renderCenters() : nothing}
      ${host.allowsLocalFiles ? option('file', words.installFromFile) : nothing}
      <div class="inset" ?hidden=${source !== 'file'}>
        <input type="file" accept=".zip" aria-label=${words.bundleFile} />
      </div>
      ${option('installed', words.manageInstalled(host.installed.length))}`;
  }

  #renderCenters(): TemplateResult {
    const { host } = this.flow;
    const add = (event: Event): void => {
      event.preventDefault();
      void this.attempt(() => this.#addTyped());
    };
    const rows = host.centers.map(({ url, removable }) => {
      const toggle = (): unknown =>
        this.attempt(() => this.#unticked.delete(url) || this.#unticked.add(url));
      const remove = (): unknown =>
        this.attempt(() => (this.#address?.focus(), host.removeCenter(url)));
      return html`<li class="center">
        <label class="check"
          ><input type="checkbox" .checked=${!this.#unticked.has(url)} @change=${toggle} /><bdi
            >${url.split(/(?<=\w\/)/).map((part) => html`${part}<wbr />`)}</bdi
          ></label
        >
        ${removable ? html`<button type="button" class="tool" aria-label=${words.removeCenter(url)} @click=${remove}>${icon('close')}</button>` : nothing}
      </li>`;
    });
    return html`<div class="inset">
      <ul ?hidden=${rows.length === 0}>
        ${rows}
      </ul>
      <form @submit=${add}>
        <input
          id="address"
          type="text"
          inputmode="url"
          spellcheck="false"
          aria-label=${words.centerAddress}
          placeholder=${words.centerAddress}
        />
        <button class="button">${words.addCenter}</button>
      </form>
    </div>`;
  }

  get #address(): HTMLInputElement | null {
    return this.root.querySelector('#address');
  }

  async #addTyped(): Promise<void> {
    const field = this.#address;
    if (!field?.value.trim()) return;
    await this.flow.host.addCenter(field.value);
    field.value = '';
  }

  async #readFile(): Promise<void> {
    const { flow } = this;
    const [file] = this.root.querySelector<HTMLInputElement>('[type=file]')?.files ?? [];
    if (!file) throw new Error(words.chooseFile);
    const bundle = await flow.host.readFile(file);
    flow.host.check([bundle]);
    flow.local = bundle;
  }

  async #readCenters(): Promise<void> {
    const { flow } = this;
    const signal = flow.interrupt();
    // An address that was typed but not added is meant all the same.
    await this.#addTyped();
    const urls = flow.host.centers.map(({ url }) => url).filter((url) => !this.#unticked.has(url));
    if (urls.length === 0) throw new Error(words.chooseCenter);
    const results = await Promise.allSettled(
      urls.map((url) => flow.host.readCenter(url, { signal })),
    );
    signal.throwIfAborted();
    const lists = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    flow.failures = results.flatMap((result) =>
      result.status === 'rejected' ? toError(result.reason).message : [],
    );
    if (lists.length === 0) throw new Error(flow.failures.join(' '));
    flow.warnings = lists.flatMap(({ warnings }) => warnings);
    flow.resolution = flow.host.resolve(lists.flatMap(({ updates }) => updates));
  }
}
