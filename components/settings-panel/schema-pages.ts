import type { Author } from '../../core/namespace/author.js';
import { levelsOf, placeFor, type Place } from '../../core/namespace/place.js';
import type { Setting, SettingsCatalog, SettingsPage } from '../../core/schema/setting.js';
import type { PageDescriptor } from '../../core/traversal/navigable.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import type { SchemaFields } from '../schema-fields/schema-fields.js';

/** So that no page of the host's has the name of one from the schema. */
const PREFIX = 'schema/';

/** A page of the schema, as the panel has it. */
export interface SchemaPage {
  readonly name: string;
  /** Its label, after those of the pages above it. */
  readonly trail: string;
  readonly source: SettingsPage;
}

/** The pages that a catalog gives a panel, and the fields of those that have been built. */
export class SchemaPages {
  descriptors: PageDescriptor[] = [];
  /** In the order of the tree. */
  byName = new Map<string, SchemaPage>();
  readonly fields = new Map<string, SchemaFields>();
  readonly #container: PanelContainer;
  #pageOf = new Map<Setting, SchemaPage>();
  #byPath: Map<string, Setting> | undefined;
  #authors = new WeakMap<Author, Map<string, Author>>();

  constructor(container: PanelContainer) {
    this.#container = container;
  }

  follow(catalog: SettingsCatalog | undefined): void {
    this.byName = new Map();
    this.#pageOf = new Map();
    this.#byPath = undefined;
    this.descriptors = (catalog?.pages ?? []).map((page) => this.#describe(page, []));
    for (const name of this.fields.keys())
      if (!this.byName.get(name)?.source.settings.length) this.fields.delete(name);
  }

  pageOf(setting: Setting): SchemaPage | undefined {
    return this.#pageOf.get(setting);
  }

  readonly trailOf = (setting: Setting): string => this.pageOf(setting)?.trail ?? '';

  at(path: readonly string[]): Setting | undefined {
    this.#byPath ??= new Map(
      Array.from(this.#pageOf.keys(), (each) => [each.path.join('\0'), each]),
    );
    return this.#byPath.get(path.join('\0'));
  }

  /** The setting with that key, else the one that holds it, else the first inside it. */
  find(key: string): Setting | undefined {
    const all = [...this.#pageOf.keys()];
    return (
      all.find((setting) => setting.key === key) ??
      all.findLast(
        (setting) => key.startsWith(`${setting.key}.`) || key.startsWith(`${setting.key}[`),
      ) ??
      all.find((setting) => setting.key.startsWith(`${key}.`))
    );
  }

  /** Wherever a setting is edited, that counts as an edit of its own page. */
  readonly placeOf = (setting: Setting): Place => {
    const { author, scope } = this.#container;
    const name = this.pageOf(setting)?.name ?? '';
    const authors = this.#authors.get(author) ?? new Map<string, Author>();
    const own = authors.get(name) ?? author.child(() => name);
    this.#authors.set(author, authors.set(name, own));
    const [key, ...path] = setting.path;
    const levels = levelsOf(own.view(scope));
    // Layers are one level, and then there is nothing to look up for each of thousands.
    return (levels.length === 1 ? levels[0].placeOf(key) : placeFor(levels, key)).inner(...path);
  };

  #describe(source: SettingsPage, above: readonly string[]): PageDescriptor {
    const labels = [...above, source.label];
    const page = { name: PREFIX + source.name, trail: labels.join(' › '), source };
    this.byName.set(page.name, page);
    for (const setting of source.settings) this.#pageOf.set(setting, page);
    return {
      name: page.name,
      label: source.label,
      create: source.settings.length > 0 ? () => this.#build(page.name) : undefined,
      children: source.children.map((child) => this.#describe(child, labels)),
      collapsed: true,
    };
  }

  /** Without a wrapper, the page would bind the fields in the element's shadow root itself. */
  #build(name: string): HTMLElement {
    const fields = document.createElement('schema-fields');
    fields.pwPlaceOf = this.placeOf;
    fields.pwSettings = this.byName.get(name)?.source.settings ?? [];
    this.fields.set(name, fields);
    const wrapper = document.createElement('div');
    wrapper.append(fields);
    this.#container.element.requestUpdate();
    return wrapper;
  }
}
