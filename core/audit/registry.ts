import { Signal, type Unsubscribe } from '../namespace/signal.js';
import { SEVERITIES, type Analyzer } from './analyzer.js';
import { metricsAnalyzer } from './analyzers/metrics/metrics-analyzer.js';

interface Registry {
  analyzers: readonly Analyzer[];
  readonly changed: Signal;
}

/** On the global object, so that a script tag's analyzer reaches every copy of the kit. */
export function registry(): Registry {
  const shared = globalThis as Record<symbol, Registry | undefined>;
  return (shared[Symbol.for('panelwork.analyzers')] ??= {
    analyzers: [metricsAnalyzer],
    changed: new Signal(),
  });
}

function checkCategories({ id, categories = [], rules = [], metrics = [] }: Analyzer): void {
  const parents = new Map(categories.map((category) => [category.id, category.category]));
  for (const member of [...categories, ...rules, ...metrics]) {
    let { category } = member;
    for (let depth = 0; category !== undefined && category !== id; depth++) {
      if (!parents.has(category))
        throw new TypeError(`"${member.id}" is in the category "${category}", which is missing.`);
      if (depth > parents.size) throw new TypeError(`The category "${category}" is inside itself.`);
      category = parents.get(category);
    }
  }
}

/** Throws if an analyzer is malformed, or if an id is used twice among them. */
export function checkAnalyzers(analyzers: readonly Analyzer[]): void {
  for (const analyzer of analyzers) {
    if (typeof analyzer?.create !== 'function')
      throw new TypeError('An analyzer needs an id and a create function.');
    checkCategories(analyzer);
    const odd = analyzer.rules?.find(({ severity }) => severity && !SEVERITIES.includes(severity));
    if (odd) throw new TypeError(`The severity of "${odd.id}" must be ${SEVERITIES.join(', ')}.`);
  }
  for (const kind of ['rules', 'metrics'] as const) {
    const ids = new Set<string>();
    const members = analyzers.flatMap((each) => [
      each,
      ...(each.categories ?? []),
      ...(each[kind] ?? []),
    ]);
    for (const { id } of members) {
      if (typeof id !== 'string' || !id)
        throw new TypeError('Each analyzer, category, rule and metric needs an id.');
      if (ids.has(id)) throw new TypeError(`The id "${id}" is taken. Give yours a prefix.`);
      ids.add(id);
    }
  }
}

/** Offers an analyzer to all profiles. Harmless twice. Returns the function that withdraws it. */
export function registerAnalyzer(analyzer: Analyzer): Unsubscribe {
  const shared = registry();
  const replace = (analyzers: readonly Analyzer[]): void => {
    shared.analyzers = analyzers;
    shared.changed.emit();
  };
  if (!shared.analyzers.includes(analyzer)) {
    const all = [...shared.analyzers, analyzer];
    checkAnalyzers(all);
    replace(all);
  }
  return () => replace(shared.analyzers.filter((other) => other !== analyzer));
}
