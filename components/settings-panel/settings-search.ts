import { mergeLayers } from '../../core/layers/merge.js';
import { valueAt, type Values } from '../../core/namespace/values.js';
import { findSettings } from '../../core/schema/find-settings.js';
import type { Setting, SettingsCatalog } from '../../core/schema/setting.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import type { PageSearch } from '../mdd-panel/page-search.js';
import type { SchemaPages } from './schema-pages.js';

export interface Found {
  readonly all: readonly Setting[];
  /** By the name of their page. */
  readonly byPage: ReadonlyMap<string, readonly Setting[]>;
}

/** The settings that match the search box. An edit does not change them, so none vanishes under the user. */
export class SettingsSearch {
  readonly #container: PanelContainer;
  readonly #search: PageSearch;
  readonly #pages: SchemaPages;
  #known: { from: unknown[]; found: Found } | undefined;

  constructor(container: PanelContainer, search: PageSearch, pages: SchemaPages) {
    this.#container = container;
    this.#search = search;
    this.#pages = pages;
  }

  /** `undefined` while nothing is searched for. */
  foundIn(catalog: SettingsCatalog | undefined): Found | undefined {
    if (!catalog || !this.#search.isActive) return undefined;
    const { scope, isPaused } = this.#container;
    const from = [catalog, this.#search.words, scope, isPaused];
    const known = this.#known;
    const differing = from.filter((item, at) => item !== known?.from[at]);
    if (known && differing.length === 0) return known.found;
    // A framework sets the schema again while the user types.
    const kept = differing.every((item) => item === catalog) ? known?.found.all : undefined;
    this.#known = { from, found: this.#find(catalog, kept) };
    return this.#known.found;
  }

  #find({ settings }: SettingsCatalog, kept: readonly Setting[] = []): Found {
    const { words, isForModified } = this.#search;
    const { layers, edited } = this.#layerValues();
    const pages = this.#pages;
    const isSetIn = (values: Values, { path }: Setting): boolean =>
      valueAt(values, path) !== undefined;
    const hits = findSettings(settings, {
      words,
      values: mergeLayers(layers.slice(0, layers.indexOf(edited) + 1)) as Values,
      trailOf: pages.trailOf,
      qualifies: (setting) =>
        isForModified
          ? isSetIn(edited, setting)
          : !setting.part.deprecation || layers.some((values) => isSetIn(values, setting)),
    });
    const all =
      kept.length > 0
        ? [...new Set([...kept.flatMap(({ path }) => pages.at(path) ?? []), ...hits])]
        : hits;
    const byPage = new Map<string, Setting[]>();
    for (const setting of all) {
      const name = pages.pageOf(setting)?.name ?? '';
      const own = byPage.get(name) ?? [];
      own.push(setting);
      byPage.set(name, own);
    }
    return { all, byPage };
  }

  /** With no layers, the data stands for the one. */
  #layerValues(): { layers: Values[]; edited: Values } {
    const container = this.#container;
    const { stack, session } = container;
    const layers = stack?.layers.map((layer) => stack.countedIn(layer, session.draft)) ?? [
      container.draftValues,
    ];
    const index = stack?.edited ? stack.layers.indexOf(stack.edited) : 0;
    return { layers, edited: layers[index] ?? {} };
  }
}
