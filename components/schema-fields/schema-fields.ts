import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { Namespace } from '../../core/namespace/namespace.js';
import type { Place } from '../../core/namespace/place.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { equal, hasMethod } from '../../core/namespace/values.js';
import { readCatalog } from '../../core/schema/catalog.js';
import type {
  SchemaResolver,
  Setting,
  SettingsCatalog,
  SettingsPage,
  SettingsSchema,
} from '../../core/schema/setting.js';
import type { Page } from '../internal/container/container.js';
import { Consumer } from '../internal/context/consumer.js';
import { namespaceContext, pageContext } from '../internal/context/contexts.js';
import { define, resistReset } from '../internal/define.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { controlStyles } from '../internal/fields/control.styles.js';
import { icon } from '../internal/icons.js';
import { messagesChanged } from '../internal/messages.js';
import { fieldStyles } from '../internal/schema/fields.styles.js';
import { focusIn } from '../internal/schema/frames.js';
import { schemaMessages as words } from '../internal/schema/schema-messages.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { bindToPage, bindToScope } from './binding.js';
import { styles } from './schema-fields.styles.js';
import { Section, type Item } from './section.js';

function itemsUnder(pages: readonly SettingsPage[], depth: number): Item[] {
  return pages.flatMap((page) => [
    { page, depth },
    ...page.settings,
    ...itemsUnder(page.children, depth + 1),
  ]);
}

/** A page that stands alone needs no heading. */
function itemsOf(pages: readonly SettingsPage[]): Item[] {
  const [first] = pages;
  if (!first || pages.length > 1) return itemsUnder(pages, 0);
  return [...first.settings, ...itemsUnder(first.children, 0)];
}

/**
 * Draws the settings of a schema as fields. On a page or a wizard's step it edits the draft, and
 * elsewhere the nearest scope.
 *
 * @tag schema-fields
 * @fires {PwErrorEvent} pw-error - The schema, or a part of it, could not be read.
 * @csspart heading - The name of a page of the schema.
 * @csspart setting - One setting.
 * @csspart title - A setting's category and title.
 * @csspart key - A setting's key.
 * @csspart origin - The layer that a value is inherited from, or overridden by.
 * @csspart description - A setting's description.
 * @csspart control - The box around a setting's controls.
 * @csspart field-error - What is wrong with a value.
 * @csspart button - Reset.
 * @csspart reset-button - Reset.
 * @csspart error - Why the schema could not be read.
 */
export class SchemaFields extends LitElement {
  static override styles = [tokens, baseStyles, labelStyles, controlStyles, fieldStyles, styles];

  static override properties: PropertyDeclarations = {
    schema: {},
    resolveSchema: { attribute: false },
    pwSettings: { attribute: false },
    pwWords: { attribute: false, hasChanged: (now, before) => !equal(now, before) },
    pwPlaceOf: { attribute: false },
    pwTrailOf: { attribute: false },
  };

  /** A JSON Schema, VS Code's `contributes.configuration`, a validator or a list of those; or JSON text. */
  schema: SettingsSchema | string | undefined;

  /** Gives the schema at an address that a `$ref` names. Without it, no other document is read. */
  resolveSchema: SchemaResolver | undefined;

  /** @internal What to list in place of the settings of `schema`. */
  pwSettings: readonly Setting[] | undefined;

  /** @internal The words of a search, to be marked. */
  pwWords: readonly string[] = [];

  /** @internal Where a setting is, if not in the scope of the page. */
  pwPlaceOf: ((setting: Setting) => Place) | undefined;

  /** @internal What to show before a setting's category. */
  pwTrailOf: ((setting: Setting) => string) | undefined;

  readonly #list = document.createElement('div');
  readonly #page = new Consumer(this, pageContext<Page>(), () => this.#follow());
  readonly #scope = new Consumer(this, namespaceContext, () => {
    // A page provides a scope too, and it is the page that counts.
    this.#page.refresh();
    this.#follow();
  });
  readonly #section: Section;
  /** The page or the scope that the section is bound to. */
  #boundTo: Page | Namespace | undefined;
  #stops: Unsubscribe[] = [];
  #items: readonly Item[] = [];
  #catalog: SettingsCatalog | undefined;
  #failure: Error | undefined;
  #reading: Promise<void> | undefined;
  readonly #reported = new Set<string>();

  constructor() {
    super();
    const wordsOf = (): readonly string[] => this.pwWords;
    const catalogOf = (): SettingsCatalog | undefined => this.#catalog;
    this.#section = new Section(this.#list, bindToScope(new Namespace()), {
      element: this,
      get catalog() {
        return catalogOf();
      },
      get words() {
        return wordsOf();
      },
      settled: () => this.updateComplete,
      linkTo: (key) => this.#linkTo(key),
      placeOf: (setting) => this.pwPlaceOf?.(setting),
      trailOf: (setting) => this.pwTrailOf?.(setting) ?? '',
      report: (error) => this.#report(toError(error)),
    });
  }

  /** Focuses the first setting. */
  override focus(options?: FocusOptions): void {
    focusIn(this.#list.querySelector('.control'), options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    resistReset(this);
    this.#page.hostConnected();
    this.#scope.hostConnected();
    this.#follow();
    this.#section.window.start();
    this.#section.load(false);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#page.hostDisconnected();
    this.#scope.hostDisconnected();
    this.#section.window.stop();
    this.#follow();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#reading;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // An inline function differs on every render of a framework, and is no reason to read again.
    const mayResolveNow = changed.has('resolveSchema') && this.#failure !== undefined;
    if (changed.has('schema') || mayResolveNow) this.#read();
  }

  protected override render(): unknown {
    const failure = this.#failure;
    return html`${
      failure
        ? html`<div class="problem failure" part="error" role="alert">
            ${icon('alert')}<span><strong>${words.schemaNotRead}</strong>${failure.message}</span>
          </div>`
        : nothing
    }${this.#list}`;
  }

  protected override updated(changed: PropertyValues): void {
    const section = this.#section;
    const before = new Set(section.window.drawn);
    const { settings } = section;
    const isRelocated = changed.has('pwPlaceOf') || changed.has('pwTrailOf');
    section.list(this.pwSettings ?? this.#items);
    if (!this.pwSettings) section.forgetOthers();
    // Only the rows that have stayed are out of date.
    const stayed = section.window.drawn.filter((row) => before.has(row));
    if (isRelocated) section.relocate(changed.has('pwWords') ? [] : stayed);
    if (changed.has('pwWords')) for (const row of stayed) row.draw();
    // The page says whether it has anything to restore, and whether it is valid.
    if (settings !== section.settings) this.#page.value?.container.session.update();
  }

  #read(): void {
    const { schema, resolveSchema } = this;
    const read = async (): Promise<SettingsCatalog | undefined> => {
      if (schema == null) return undefined;
      const given = typeof schema === 'string' ? (JSON.parse(schema) as object) : schema;
      return readCatalog(given, { resolveSchema });
    };
    const show = (catalog: SettingsCatalog | undefined, failure?: Error): void => {
      if (this.#reading !== reading) return;
      this.#catalog = catalog;
      this.#items = itemsOf(catalog?.pages ?? []);
      this.#failure = failure;
      this.#reported.clear();
      if (failure) this.#report(failure);
      this.requestUpdate();
    };
    const reading: Promise<void> = read().then(show, (error: unknown) =>
      show(undefined, toError(error)),
    );
    this.#reading = reading;
  }

  /** Once for each cause, though a row fails each time that it is drawn. */
  #report(error: Error): void {
    if (this.#reported.has(error.message)) return;
    this.#reported.add(error.message);
    this.dispatchEvent(new PwErrorEvent(error));
  }

  /** What a link to another setting does, if there is anywhere for it to go. */
  #linkTo(key: string): (() => unknown) | undefined {
    const section = this.#section;
    const own = this.pwSettings ? undefined : section.settings.find((each) => each.key === key);
    if (own) return () => section.goTo(own);
    const panel = this.#page.value?.container.element;
    return hasMethod(panel, 'reveal') ? () => panel.reveal(key) : undefined;
  }

  #follow(): void {
    for (const stop of this.#stops.splice(0)) stop();
    if (!this.isConnected) return;
    const section = this.#section;
    const page = this.#page.value;
    const scope = this.#scope.value;
    if ((page ?? scope) !== this.#boundTo)
      section.bind(page ? bindToPage(page) : bindToScope(scope ?? new Namespace()));
    this.#boundTo = page ?? scope;
    this.#stops.push(messagesChanged.subscribe(() => section.redraw()));
    if (page) this.#stops.push(page.sections.add(section));
    else if (scope) this.#stops.push(scope.signal.subscribe(() => section.load(false)));
  }
}

export function defineSchemaFields(): void {
  define('schema-fields', SchemaFields);
}

declare global {
  interface HTMLElementTagNameMap {
    'schema-fields': SchemaFields;
  }
}
