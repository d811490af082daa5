import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Layer } from '../../core/layers/layer.js';
import { valueAt, type Path } from '../../core/namespace/values.js';
import type { SchemaResolver, SettingsSchema } from '../../core/schema/setting.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { button } from '../internal/button.js';
import { define } from '../internal/define.js';
import { icon } from '../internal/icons.js';
import { resetPlaces } from '../internal/layers/reset.js';
import { messages } from '../internal/messages.js';
import { renderProse } from '../internal/schema/prose.js';
import { MddPanel } from '../mdd-panel/mdd-panel.js';
import { definePanelPage } from '../panel-page/panel-page.js';
import { afterReset } from '../schema-fields/page-defaults.js';
import { defineSchemaFields } from '../schema-fields/schema-fields.js';
import { JsonView } from './json-view.js';
import { jsonViewStyles } from './json-view.styles.js';
import { SchemaPages } from './schema-pages.js';
import { SchemaSource, type SchemaState } from './schema-source.js';
import { SearchIndex } from './search-index.js';
import { SearchResults } from './search-results.js';
import { SettingsGate } from './settings-gate.js';
import { settingsMessages as words } from './settings-messages.js';
import { styles } from './settings-panel.styles.js';

/** The page that stands for the schema's while that is loading, or has failed. */
const WAITING = 'schema';

/** Text that is no JSON is passed on as it is, and is shown to be no schema. */
function schemaAttribute(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}

/**
 * A whole settings window from a schema: an `<mdd-panel>` with a page for each part of the schema, a
 * search of all settings, and the same draft as JSON.
 *
 * @tag settings-panel
 * @slot - `<panel-page>` elements with pages of the host's own. They come after the schema's.
 * @fires {PwApplyEvent} pw-apply - The edits are valid and about to be written. Can hold that up.
 * @fires {PwCancelEvent} pw-cancel - The edits have been discarded.
 * @fires {PwDirtyChangeEvent} pw-dirty-change - `dirty` has changed.
 * @fires {PwPageExitEvent} pw-page-exit - A page is about to be left. Can hold up the move.
 * @fires {PwPageChangeEvent} pw-page-change - Another page is shown.
 * @fires {PwHelpEvent} pw-help - The user asked for help.
 * @fires {PwErrorEvent} pw-error - The schema, a page or a save failed.
 * @csspart views - The switch between the form and the JSON.
 * @csspart view - One side of it. The chosen one is also `selected-view`.
 * @csspart json - The area of the JSON.
 * @csspart json-editor - The editor in it.
 */
export class SettingsPanel extends MddPanel {
  static override properties: PropertyDeclarations = {
    schema: { converter: schemaAttribute },
    src: {},
    resolveSchema: { attribute: false },
    view: {},
  };

  static override styles = [...MddPanel.styles, jsonViewStyles, styles];

  /** A JSON Schema, a VS Code `package.json` or its configuration, a validator, or a list of those. */
  schema: SettingsSchema | undefined;

  /** The address of a schema, for when `schema` is not set. */
  src: string | undefined;

  /** Gives the schema that a `$ref` to another document names. Nothing else is ever requested for one. */
  resolveSchema: SchemaResolver | undefined;

  readonly #source: SchemaSource = new SchemaSource(this, (state) => this.#adopt(state));
  readonly #pages = new SchemaPages(this.pwContainer);
  readonly #index = new SearchIndex(this, this.#pages.trailOf);
  readonly #results = new SearchResults(this.pwContainer, this.search, this.#pages, this.#source);
  readonly #json = new JsonView(this.pwContainer, this.#source, this.frame);
  #pageBefore: string | undefined;
  #warned: readonly string[] = [];

  constructor() {
    super();
    this.#equip(this.pwContainer);
  }

  // Not in the constructor, where the manifest's analyzer takes each assignment for a property.
  #equip(container: PanelContainer): void {
    container.data.stack.scopeOf = (key) => this.#pages.at([key])?.part.scope;
    container.gate = new SettingsGate(container, {
      source: this.#source,
      pages: this.#pages,
      json: this.#json,
      goTo: (layer, path) => this.#goTo(layer, path),
    });
  }

  /** Whether the form or the edited layer's JSON is shown. The page may refuse a change. */
  get view(): 'form' | 'json' {
    return this.#json.view;
  }

  set view(view: 'form' | 'json' | null | undefined) {
    if (view != null && view !== 'form' && view !== 'json')
      throw new RangeError(`The view must be "form" or "json", not ${JSON.stringify(view)}.`);
    void this.#json.choose(view ?? 'form');
  }

  /** Moves to a page, once the schema has loaded. Those from the schema are named `schema/…`. */
  override async select(name: string): Promise<boolean> {
    this.#source.sync();
    if (this.#source.state.kind === 'loading') await this.#source.settled();
    return super.select(name);
  }

  /** Takes a key out of the edited layer, or out of the data, in the draft. Returns whether it was there. */
  override reset(key: string): boolean {
    const container = this.prepared;
    const setting = this.#pages.find(key);
    if (setting?.part.isReadOnly && key.startsWith(setting.key)) return false;
    if (setting?.key !== key) return super.reset(key);
    const place = this.#pages.placeOf(setting);
    const wasSet = resetPlaces(container, [place]);
    afterReset(setting, place);
    return wasSet;
  }

  /** Opens the page of a setting or a field, scrolls to it and focuses it. Resolves to whether it did. */
  override async reveal(key: string): Promise<boolean> {
    this.#source.sync();
    await this.#source.settled();
    const setting = this.#pages.find(key);
    const page = setting && this.#pages.pageOf(setting);
    if (!(await this.#json.choose('form'))) return false;
    if (page && !(await this.select(page.name))) return false;
    if (page) this.query = '';
    await this.updateComplete;
    return super.reveal(key);
  }

  /** @internal */
  protected override get prepared(): this['pwContainer'] {
    this.#source.sync();
    return super.prepared;
  }

  /** @internal A layer's own values tell sooner than the places of thousands of settings. */
  protected override get offersRestore(): boolean {
    const { current, stack, session, isLocked } = this.pwContainer;
    const settings = this.#pages.byName.get(current?.node.name ?? '')?.source.settings;
    if (!settings || !stack?.edited) return super.offersRestore;
    const values = stack.countedIn(stack.edited, session.draft);
    return (
      !isLocked &&
      settings.some((each) => valueAt(values, each.path) !== undefined && !each.part.isReadOnly)
    );
  }

  protected override willUpdate(): void {
    this.#source.sync();
  }

  protected override render(): TemplateResult {
    const isJson = this.pwContainer.isPaused;
    return html`${this.switcher.render(this.#json.renderSwitch(), !isJson)}
    ${isJson ? this.#json.render(this.#renderSchemaFailure()) : nothing}${this.renderBody(isJson)}${this.renderButtons()}`;
  }

  /** @internal */
  protected override renderHeader(): unknown {
    const { state } = this.#source;
    const leftOut = state.kind === 'ready' && state.leftOut;
    const warning = leftOut && new TraversalError(leftOut.message, { title: words.schemaLeftOut });
    const { current } = this.pwContainer;
    const about = this.#pages.byName.get(current?.node.name ?? '')?.source.description;
    const prose =
      about && renderProse(about, { words: [], linkTo: (key) => () => this.reveal(key) });
    const own = (): unknown =>
      html`${super.renderHeader()}${prose ? html`<div class="about">${prose}</div>` : nothing}`;
    return html`${this.#results.renderHeader() ?? own()}${this.frame.banner(warning || undefined)}`;
  }

  /** @internal */
  protected override renderOverview(): unknown {
    if (this.pwContainer.current?.node.name !== WAITING)
      return this.#results.renderNotice() ?? super.renderOverview();
    return (
      this.#renderSchemaFailure() ?? html`<div class="notice" role="status">${messages.busy}</div>`
    );
  }

  #renderSchemaFailure(): TemplateResult | undefined {
    const { state } = this.#source;
    if (state.kind !== 'failed') return undefined;
    return html`<div class="notice" part="error" role="alert">
      ${icon('alert')}<strong>${words.schemaFailed}</strong>
      <span>${state.error.message}</span>
      ${button('retry', messages.retry, () => this.#source.load())}
    </div>`;
  }

  #adopt(state: SchemaState): void {
    const container = this.pwContainer;
    const isWaiting = state.kind === 'loading' || state.kind === 'failed';
    this.#pages.follow(this.#source.catalog);
    this.#index.settings = this.#source.catalog?.settings ?? [];
    const shown = container.current?.node.name;
    if (isWaiting && shown !== WAITING) this.#pageBefore = shown;
    if (!isWaiting && shown === WAITING) {
      // It goes back to where it was or else to its first page, not to the one that came after this.
      container.current = undefined;
      if (container.selected === undefined && this.#pages.byName.has(this.#pageBefore ?? ''))
        container.selected = this.#pageBefore;
    }
    container.pages.leading = isWaiting
      ? [{ name: WAITING, label: words.settings }]
      : this.#pages.descriptors;
    if (isWaiting && shown?.startsWith(`${WAITING}/`)) container.current = undefined;
    const error = state.kind === 'failed' ? state.error : state.kind === 'ready' && state.leftOut;
    if (error) container.report(error);
    // The same schema comes again on each render of a framework, which a report may bring about.
    const warnings = this.#source.catalog?.warnings ?? [];
    const fresh = warnings.filter((warning) => !this.#warned.includes(warning));
    this.#warned = warnings;
    for (const warning of fresh) container.report(new Error(warning));
    // Which layers count for a key depends on the schema.
    if (container.stack) for (const host of container.shownPages) host.refresh();
  }

  async #goTo(layer: Layer | undefined, path: Path): Promise<void> {
    if (layer && this.pwContainer.data.stack.edited) await this.switcher.choose(layer.name);
    if (this.view === 'json') this.#json.goTo(path);
    else if (path.length > 0) await this.reveal(path.join('.'));
  }
}

export function defineSettingsPanel(): void {
  definePanelPage();
  defineSchemaFields();
  define('settings-panel', SettingsPanel);
}

declare global {
  interface HTMLElementTagNameMap {
    'settings-panel': SettingsPanel;
  }
}
