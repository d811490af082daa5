/** Reads a schema of any kind into pages of settings. */
import { isObject } from '../files/json-values.js';
import type { Path, Values } from '../namespace/values.js';
import type { Awaitable } from '../traversal/awaitable.js';
import { bundle } from './bundle.js';
import { checkWithDefaults, withDefaults, withSections } from './defaults.js';
import { Facets } from './facets.js';
import { partAlong, pathsWhere } from './find-parts.js';
import { joinPages } from './join-pages.js';
import { loadDocuments } from './loading.js';
import { Graph, type SchemaNode } from './node.js';
import { checkCount, objectPages } from './object-pages.js';
import { SchemaPart } from './part.js';
import { sectionPages } from './section-pages.js';
import type {
  CatalogOptions,
  Issue,
  Part,
  Setting,
  SettingsCatalog,
  SettingsPage,
  SettingsSchema,
} from './setting.js';
import { sourcesOf, type Source } from './sources.js';
import { validatorIssues } from './validator-issues.js';
import { givenTwice, NO_SETTINGS, warningsOf } from './warnings.js';

interface Reading extends Source {
  readonly graph: Graph;
  readonly root: SchemaNode;
  /** For all of its values. */
  readonly part: Part;
}

function settingsIn(pages: readonly SettingsPage[], found: Setting[] = []): Setting[] {
  for (const { settings, children } of pages) {
    for (const setting of settings) found.push(setting);
    settingsIn(children, found);
  }
  return found;
}

function pagesOf({ root, sections, name }: Reading, at: number): SettingsPage[] {
  // The first schema is the host's, and a later one an addition with a name of its own.
  const label = at > 0 ? root.text('title') : undefined;
  const pages = sections ? sectionPages(sections, root, name) : objectPages(root, label);
  const { fault } = new Facets([root]);
  if (fault && pages.length === 0) throw new TypeError(fault);
  return pages;
}

/** Two schemas may have the same thing to say. */
const once = (issues: readonly Issue[]): Issue[] => [
  ...new Map(issues.map((issue) => [JSON.stringify([issue.path, issue.message]), issue])).values(),
];

class Catalog implements SettingsCatalog {
  readonly pages: readonly SettingsPage[];
  readonly settings: readonly Setting[];
  readonly #readings: readonly Reading[];
  /** The pages of each reading, before they were joined. */
  readonly #own: readonly (readonly SettingsPage[])[];
  readonly #repeated: string[] = [];
  #jsonSchema: object | undefined;
  #maskedSchema: object | undefined;
  #topKeys: Set<string> | undefined;
  #warnings: readonly string[] | undefined;

  constructor(readings: readonly Reading[]) {
    this.#readings = readings;
    this.#own = readings.map(pagesOf);
    this.pages = joinPages(this.#own, (key) => this.#repeated.push(key));
    this.settings = settingsIn(this.pages);
    checkCount(this.settings.length);
  }

  get jsonSchema(): object {
    return (this.#jsonSchema ??= bundle(this.#readings.map(({ root }) => root)));
  }

  get maskedSchema(): object {
    const roots = this.#readings.map(({ root }) => root);
    return (this.#maskedSchema ??= bundle(roots, { isMasked: true }));
  }

  get warnings(): readonly string[] {
    return (this.#warnings ??= [
      ...new Set([
        ...this.#readings.flatMap(({ graph, sections }) => warningsOf(graph, sections)),
        ...this.#repeated.map(givenTwice),
        ...(this.#own.some((pages) => pages.length === 0) ? [NO_SETTINGS] : []),
      ]),
    ]);
  }

  check(values: Values): Awaitable<Issue[]> {
    const found = this.#readings.map(({ part, validator }, at) => {
      const own = this.#valuesFor(at, values);
      const issues = checkWithDefaults(part, own);
      return validator ? validatorIssues(validator, part, own, issues) : issues;
    });
    if (found.every((each) => Array.isArray(each))) return once(found.flat());
    return Promise.all(found.map((each) => Promise.resolve(each))).then((all) => once(all.flat()));
  }

  withDefaults(values: Values): Values {
    return this.#readings.reduce(
      (filled, { part }) => withDefaults(part, filled) as Values,
      values,
    );
  }

  withSections(values: Values): Values {
    return this.#readings.reduce(
      (filled, { part }) => withSections(part, filled) as Values,
      values,
    );
  }

  partAt(values: Values, path: Path): Part | undefined {
    return this.#readings.flatMap(({ part }) => partAlong(part, values, path) ?? [])[0];
  }

  pathsWhere(values: Values, test: (part: Part) => boolean): Path[] {
    return this.#readings.flatMap(({ part }) => pathsWhere(part, values, test));
  }

  /** Without the keys that only other schemas have, which a closed one would turn away. */
  #valuesFor(at: number, values: Values): Values {
    if (this.#readings.length === 1 || !isObject(values)) return values;
    const topKeys = (settings: readonly Setting[]): Set<string> =>
      new Set(settings.map(({ path }) => path[0]));
    const own = topKeys(settingsIn(this.#own[at] ?? []));
    const all = (this.#topKeys ??= topKeys(this.settings));
    return Object.fromEntries(
      Object.entries(values).filter(([key]) => own.has(key) || !all.has(key)),
    );
  }
}

/** It is synchronous unless a `$ref` to another document has to be resolved. */
export function readCatalog(
  schema: SettingsSchema,
  { resolveSchema, baseUrl }: CatalogOptions = {},
): Awaitable<SettingsCatalog> {
  const readings = sourcesOf(schema).map((source): Reading => {
    const graph = new Graph();
    graph.isOfValidator = source.validator !== undefined;
    const root = graph.nodeAt(graph.documents.add(source.schema, baseUrl));
    return { ...source, graph, root, part: new SchemaPart(new Facets([root])) };
  });
  const all = readings.map(({ graph }) => graph.documents);
  if (!resolveSchema || all.every(({ missing }) => missing.length === 0))
    return new Catalog(readings);
  const loads = all.map((documents) => loadDocuments(documents, resolveSchema));
  return Promise.all(loads).then(() => new Catalog(readings));
}
