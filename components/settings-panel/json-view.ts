import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Layer } from '../../core/layers/layer.js';
import type { Path } from '../../core/namespace/values.js';
import type { Issue } from '../../core/schema/setting.js';
import { button } from '../internal/button.js';
import type { PageFrame } from '../internal/container/page-frame.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { toError } from '../internal/events.js';
import { icon } from '../internal/icons.js';
import { importAgain } from '../internal/import-again.js';
import { messages } from '../internal/messages.js';
import type { JsonEditor } from './json-editor.js';
import { jsonMessages } from './json-messages.js';
import type { SchemaSource } from './schema-source.js';

export type SettingsView = 'form' | 'json';

type Loading =
  | { readonly state: 'idle' | 'loading' }
  | { readonly state: 'failed'; readonly error: Error }
  | { readonly state: 'loaded'; readonly editor: JsonEditor };

/** Shows the edited layer of a panel as text, in the place of its pages. */
export class JsonView implements ReactiveController {
  readonly #container: PanelContainer;
  readonly #source: SchemaSource;
  readonly #frame: PageFrame;
  #shown: SettingsView = 'form';
  /** The view that a move under way is heading for. */
  #target: { view: SettingsView } | undefined;
  #loading: Loading = { state: 'idle' };
  /** What is to get the focus once it is rendered. */
  #owed: 'editor' | 'fault' | 'problem' | { readonly path: Path } | undefined;

  constructor(container: PanelContainer, source: SchemaSource, frame: PageFrame) {
    this.#container = container;
    this.#source = source;
    this.#frame = frame;
    container.element.addController(this);
    container.data.showFault = (layer) => this.#showFault(layer);
  }

  get view(): SettingsView {
    return this.#target?.view ?? this.#shown;
  }

  /** Resolves to whether the page let the user go. */
  async choose(view: SettingsView): Promise<boolean> {
    const container = this.#container;
    if (!this.#target && (view === this.#shown || !container.element.hasUpdated)) {
      this.#show(view);
      return true;
    }
    const target = (this.#target = { view });
    const arrive = (): void => {
      if (this.#target === target) this.#target = undefined;
      container.element.requestUpdate();
    };
    const change = (): void => {
      this.#show(view);
      arrive();
    };
    return container.between(change).finally(arrive);
  }

  hostUpdate(): void {
    if (this.#shown === 'form') return;
    // A page has refused an Apply, and only the form can show why.
    if (this.#container.shownPages.some(({ problem }) => problem.error)) {
      this.#show('form');
      this.#owed = 'problem';
    } else if (this.#loading.state === 'idle') {
      void this.#load();
    }
  }

  hostUpdated(): void {
    const owed = this.#owed;
    const editor = this.#shownEditor;
    if (this.#shown === 'json') {
      if (!editor) return;
      editor.show(this.#layer, this.#source.catalog);
      // The page around the panel takes no focus until it has been entered again.
      if (this.#container.parent?.entered === false) return;
      if (owed === 'fault') editor.goToFault(this.#layer);
      if (typeof owed === 'object') editor.goTo(owed.path);
      if (owed === 'editor') editor.pane.focus();
    } else if (owed === 'problem') {
      this.#container.shownPages.findLast(({ problem }) => problem.error)?.problem.focus();
    }
    this.#owed = undefined;
  }

  renderSwitch(): TemplateResult {
    return html`<div
      class="layers views"
      part="views"
      role="radiogroup"
      aria-label=${jsonMessages.settingsView}
    >
      ${this.#renderChoice('form', jsonMessages.formView)}
      ${this.#renderChoice('json', jsonMessages.jsonView)}
    </div>`;
  }

  /** `notice` stands in the place of the text, which cannot be shown without knowing its secrets. */
  render(notice?: TemplateResult): TemplateResult {
    const loading = this.#loading;
    const pane = this.#shownEditor?.pane;
    const isWaiting = this.#container.busy || (!pane && !notice && loading.state !== 'failed');
    return html`<div class="json" part="json">
      ${isWaiting ? html`<div class="progress" part="progress" role="progressbar" aria-label=${messages.busy}></div>` : nothing}
      ${this.#frame.renderFailure()}
      ${loading.state === 'failed' ? this.#renderLoadFailure(loading.error) : notice}${pane}
    </div>`;
  }

  /** Resolves once the host's pages can be asked about what has been typed. */
  async ready(): Promise<void> {
    await this.#editor?.learnPages();
  }

  damagedSecretIn(layer: Layer): Issue | undefined {
    return this.#editor?.damagedSecretIn(layer);
  }

  /** Puts the caret on the value at `path`, or on the nearest one around it. */
  goTo(path: Path): void {
    this.#owed = { path };
    this.#container.element.requestUpdate();
  }

  get #editor(): JsonEditor | undefined {
    return this.#loading.state === 'loaded' ? this.#loading.editor : undefined;
  }

  get #shownEditor(): JsonEditor | undefined {
    const { state, catalog } = this.#source;
    return catalog || state.kind === 'none' ? this.#editor : undefined;
  }

  get #layer(): Layer {
    const { stack, data } = this.#container;
    return stack?.edited ?? data.ensureLoneLayer();
  }

  #show(view: SettingsView): void {
    const container = this.#container;
    if (view === this.#shown) return;
    if (view === 'form') this.#editor?.remember();
    else container.sync();
    this.#shown = view;
    this.#owed = undefined;
    container.isPaused = view === 'json';
    container.element.requestUpdate();
  }

  /** Apply has already left the pages, so none is asked again. */
  #showFault(layer: Layer): void {
    const container = this.#container;
    container.current?.suspend();
    if (layer !== this.#layer) {
      container.data.stack.chosen = layer.name;
      container.rebind();
    }
    container.reset();
    this.#show('json');
    this.#owed = 'fault';
  }

  async #load(): Promise<void> {
    const container = this.#container;
    this.#loading = { state: 'loading' };
    try {
      const { JsonEditor } = await importAgain(() => import('./json-editor.js'));
      const editor = new JsonEditor(container);
      await editor.learnPages();
      this.#loading = { state: 'loaded', editor };
    } catch (error) {
      this.#loading = { state: 'failed', error: toError(error) };
      container.report(error);
    }
    container.element.requestUpdate();
  }

  #renderChoice(view: SettingsView, label: string): TemplateResult {
    const isSelected = view === this.view;
    const keep = (event: Event): void => event.stopPropagation();
    return html`<label class="layer" part=${isSelected ? 'view selected-view' : 'view'}>
      <input
        type="radio"
        name="view"
        .checked=${live(isSelected)}
        @click=${() => this.choose(view)}
        @input=${keep}
        @change=${keep}
      /><span class="label">${label}</span>
    </label>`;
  }

  #renderLoadFailure(error: Error): TemplateResult {
    const retry = (): void => {
      this.#loading = { state: 'idle' };
      this.#owed = 'editor';
      this.#container.element.requestUpdate();
    };
    return html`<div class="notice" part="error" role="alert">
      ${icon('alert')}<strong>${jsonMessages.jsonEditorFailed}</strong>
      <span>${error.message || messages.unknownError}</span>
      ${button('retry', messages.retry, retry)}
    </div>`;
  }
}
