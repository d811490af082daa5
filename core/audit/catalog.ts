import type { Analyzer, Bean, Category, Metric, ProfileType, Rule } from './analyzer.js';

/** A rule, a metric or a category, in its place. */
export interface Entry {
  readonly id: string;
  readonly kind: Bean['kind'];
  readonly label: string;
  readonly definition: Rule & Metric & Category;
  /** `undefined` for a setting that no analyzer knows. */
  readonly analyzer: Analyzer | undefined;
  children: readonly Entry[];
}

/** What some analyzers declare for one type of profile. Empty categories are left out. */
export interface Catalog {
  readonly roots: readonly Entry[];
  readonly entries: ReadonlyMap<string, Entry>;
}

const NONE: readonly Entry[] = [];

export function entryOf(
  kind: Entry['kind'],
  definition: Entry['definition'],
  analyzer?: Analyzer,
): Entry {
  const { id, label = id } = definition;
  return { id, kind, label, definition, analyzer, children: NONE };
}

/** An id that no analyzer knows has an entry of the kind `unknown`. */
export function entryIn(catalog: Catalog, id: string): Entry {
  return catalog.entries.get(id) ?? entryOf('unknown', { id });
}

function addAnalyzer(analyzer: Analyzer, type: ProfileType, entries: Map<string, Entry>): Entry[] {
  const leaves = (type === 'audit' ? analyzer.rules : analyzer.metrics) ?? [];
  const members = new Map<string, Entry[]>();
  const place = (kind: Entry['kind'], definition: Entry['definition']): void => {
    const parent = definition.category ?? analyzer.id;
    const entry = entryOf(kind, definition, analyzer);
    if (!members.get(parent)?.push(entry)) members.set(parent, [entry]);
  };
  for (const category of analyzer.categories ?? []) place('category', category);
  for (const leaf of leaves) place(type === 'audit' ? 'rule' : 'metric', leaf);
  const keep = (entry: Entry): boolean => {
    if (entry.kind === 'category') {
      entry.children = members.get(entry.id)?.filter(keep) ?? NONE;
      if (entry.children.length === 0) return false;
    }
    entries.set(entry.id, entry);
    return true;
  };
  return [entryOf('category', analyzer, analyzer)].filter(keep);
}

const catalogs = /* @__PURE__ */ new WeakMap<object, Partial<Record<ProfileType, Catalog>>>();

export function catalogOf(analyzers: readonly Analyzer[], type: ProfileType): Catalog {
  const known = catalogs.get(analyzers) ?? {};
  catalogs.set(analyzers, known);
  const entries = new Map<string, Entry>();
  return (known[type] ??= {
    entries,
    roots: analyzers.flatMap((analyzer) => addAnalyzer(analyzer, type, entries)),
  });
}
