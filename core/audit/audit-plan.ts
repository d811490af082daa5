import type { Analyzer, Bean, ProfileOverride, ProfileType } from './analyzer.js';
import { entryIn, type Catalog } from './catalog.js';
import { withOverrides, type Content } from './content.js';
import type { FileScope } from './file-scope.js';
import { takesAnyName } from './formats/eslint/endings.js';
import { beansOf, type Settings } from './settings.js';
import {
  causeOf,
  demandedIn,
  needsOptionsCheck,
  unmetAmong,
  type OptionsCheck,
  type Unmet,
} from './unmet-rules.js';

/** One analyzer with its part of the settings. */
export interface Job {
  readonly analyzer: Analyzer;
  readonly enabled: Map<string, Bean>;
  readonly categories: Map<string, Bean>;
  /** The ids of the rules that are turned on, and cannot run here. */
  readonly unavailable: string[];
}

export interface FilePlan {
  readonly jobs: readonly Job[];
  readonly unmet: readonly Unmet[];
  /** Whether the profile asks for such a file to be checked. */
  readonly isCovered: boolean;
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

const UNREAD =
  'An override names such files, and no analyzer here reads them. Add them to the ignores.';

/** Whether an override asks for a kind of file, as `*.vue` does and `test/**` does not. */
function asksForFiles({ files, settings }: ProfileOverride): boolean {
  const own = Object.values(settings);
  const onlyTurnsOff = own.length > 0 && own.every(({ enabled }) => enabled === false);
  return !onlyTurnsOff && !files.some(takesAnyName);
}

/** What holds for all files that have the same overrides. */
interface Group {
  readonly jobs: Job[];
  /** What cannot be checked in any of them. */
  readonly unmet: Unmet[];
  /** The same for a file that no analyzer reads, if an override asks for it. */
  readonly unread: Unmet[];
}

interface Helpers {
  readonly scope: FileScope | undefined;
  readonly checkOptions: OptionsCheck | undefined;
}

/** Only globs load the matcher, and only options the validator. */
async function helpersFor(catalog: Catalog, content: Content): Promise<Helpers> {
  const { settings, overrides, ignores } = content;
  const hasGlobs = overrides.length > 0 || ignores.length > 0;
  const all = [...settings, ...overrides.flatMap((override) => Object.entries(override.settings))];
  const hasOptions = all.some(([id, setting]) => needsOptionsCheck(entryIn(catalog, id), setting));
  return {
    scope: hasGlobs ? new (await import('./file-scope.js')).FileScope(content) : undefined,
    checkOptions: hasOptions ? (await import('./options.js')).faultInOptions : undefined,
  };
}

const plans = /* @__PURE__ */ new WeakMap<Content, AuditPlan>();

/** What is to be run on which file, and what cannot be. */
export class AuditPlan {
  readonly #type: ProfileType;
  readonly #catalog: Catalog;
  readonly #content: Content;
  readonly #helpers: Helpers;
  readonly #groups = new Map<string, Group>();

  /** A plan lasts from run to run, until the profile changes. */
  static async of(type: ProfileType, catalog: Catalog, content: Content): Promise<AuditPlan> {
    const known = plans.get(content);
    if (known && known.#catalog === catalog) return known;
    const plan = new AuditPlan(type, catalog, content, await helpersFor(catalog, content));
    plans.set(content, plan);
    return plan;
  }

  private constructor(type: ProfileType, catalog: Catalog, content: Content, helpers: Helpers) {
    this.#type = type;
    this.#catalog = catalog;
    this.#content = content;
    this.#helpers = helpers;
  }

  isIgnored(name: string): boolean {
    return this.#helpers.scope?.isIgnored(name) ?? false;
  }

  forFile(name: string): FilePlan {
    if (this.isIgnored(name)) return { jobs: [], unmet: [], isCovered: false };
    const group = this.#groupOf(this.#helpers.scope?.overridesOf(name) ?? []);
    const jobs = group.jobs.filter(({ analyzer }) => takes(analyzer, name));
    const readers = this.#catalog.roots.flatMap(({ analyzer }) =>
      analyzer && takes(analyzer, name) ? analyzer.id : [],
    );
    if (readers.length === 0 && group.unread.length > 0)
      return { jobs, unmet: group.unread, isCovered: true };
    // Nothing tells which files an unknown rule is for.
    const unmet = group.unmet.filter(({ analyzer }) => !analyzer || readers.includes(analyzer));
    return { jobs, unmet, isCovered: jobs.length > 0 || (readers.length > 0 && unmet.length > 0) };
  }

  #groupOf(matching: number[]): Group {
    const known = this.#groups.get(matching.join());
    if (known) return known;
    const catalog = this.#catalog;
    const applied = this.#content.overrides.filter((_, at) => matching.includes(at));
    const settings = withOverrides(catalog, this.#content.settings, applied);
    const demanded = demandedIn(this.#type, catalog, settings);
    const { checkOptions } = this.#helpers;
    const group = {
      jobs: jobsOf(catalog, settings),
      unmet: unmetAmong(demanded, (entry) => causeOf(entry, catalog, settings, checkOptions)),
      unread: applied.some(asksForFiles) ? unmetAmong(demanded, () => UNREAD) : [],
    };
    this.#groups.set(matching.join(), group);
    return group;
  }
}
