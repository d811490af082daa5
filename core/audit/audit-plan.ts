import type { Analyzer, Bean } from './analyzer.js';
import { entryIn, type Catalog } from './catalog.js';
import { withOverrides, type Content } from './content.js';
import type { FileScope } from './file-scope.js';
import { beansOf, type Settings } from './settings.js';

/** One analyzer with its part of the settings. */
export interface Job {
  readonly analyzer: Analyzer;
  readonly enabled: Map<string, Bean>;
  readonly categories: Map<string, Bean>;
  /** The ids of the rules that are turned on, and cannot run here. */
  readonly unavailable: string[];
}

function jobsOf(catalog: Catalog, settings: Settings): Job[] {
  const jobs = new Map<Analyzer | undefined, Job>();
  for (const { analyzer } of catalog.roots)
    if (analyzer)
      jobs.set(analyzer, { analyzer, enabled: new Map(), categories: new Map(), unavailable: [] });
  for (const bean of beansOf(catalog, settings)) {
    const { analyzer, definition } = entryIn(catalog, bean.id);
    const job = jobs.get(analyzer);
    if (bean.kind === 'category') job?.categories.set(bean.id, bean);
    else if (bean.enabled && definition.unavailable) job?.unavailable.push(bean.id);
    else if (bean.enabled) job?.enabled.set(bean.id, bean);
  }
  return [...jobs.values()].filter(
    (job) => job.enabled.size > 0 || job.analyzer.checksWithoutRules,
  );
}

const takes = ({ extensions }: Analyzer, name: string): boolean =>
  extensions?.some((ending) => name.toLowerCase().endsWith(`.${ending}`)) ?? true;

const plans = /* @__PURE__ */ new WeakMap<Content, AuditPlan>();

/** What is to be run on which file. Files with the same overrides share their jobs. */
export class AuditPlan {
  readonly #catalog: Catalog;
  readonly #content: Content;
  readonly #scope: FileScope | undefined;
  readonly #jobs = new Map<string, Job[]>();

  /** A plan lasts from run to run, until the profile changes. Only globs load the matcher. */
  static async of(catalog: Catalog, content: Content): Promise<AuditPlan> {
    const known = plans.get(content);
    if (known && known.#catalog === catalog) return known;
    const hasGlobs = content.overrides.length > 0 || content.ignores.length > 0;
    const scope = hasGlobs ? new (await import('./file-scope.js')).FileScope(content) : undefined;
    const plan = new AuditPlan(catalog, content, scope);
    plans.set(content, plan);
    return plan;
  }

  private constructor(catalog: Catalog, content: Content, scope: FileScope | undefined) {
    this.#catalog = catalog;
    this.#content = content;
    this.#scope = scope;
  }

  isIgnored(name: string): boolean {
    return this.#scope?.isIgnored(name) ?? false;
  }

  jobsFor(name: string): Job[] {
    if (this.isIgnored(name)) return [];
    const matching = this.#scope?.overridesOf(name) ?? [];
    const key = matching.join();
    let jobs = this.#jobs.get(key);
    if (!jobs) {
      const { settings, overrides } = this.#content;
      const applied = overrides.filter((_, at) => matching.includes(at));
      jobs = jobsOf(this.#catalog, withOverrides(this.#catalog, settings, applied));
      this.#jobs.set(key, jobs);
    }
    return jobs.filter(({ analyzer }) => takes(analyzer, name));
  }
}
