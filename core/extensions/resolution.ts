/**
 * Which updates can be installed. An update fits once each of its requirements is met by the
 * application, by what is installed, or by an update that fits. Fitting spreads from one update to
 * those that wait for it, so each requirement is looked at about once, and a circle never fits.
 */
import { groupBy } from '../group-by.js';
import {
  checkInstall,
  circleReason,
  unmetReason,
  type Application,
  type Dependant,
} from './dependencies.js';
import type { Update } from './updates.js';
import {
  compareVersions,
  describeRequirement,
  isVersion,
  meets,
  type Requirement,
} from './versions.js';

export interface Offer {
  /** The newest version that fits, or else the newest. */
  readonly update: Update;
  readonly installedVersion: string | undefined;
  /** Why it cannot be installed. */
  readonly reason: string | undefined;
}

export interface Situation {
  readonly application: Application;
  readonly installed: readonly Dependant[];
  /** A reason of the caller's own against an update. */
  readonly objection?: (update: Update) => string | undefined;
}

export class Resolution {
  /** One for each id that has something new, in the order of the updates. */
  readonly offers: readonly Offer[];
  readonly #situation: Situation;
  readonly #present: Map<string, string>;
  /** Newest first. */
  readonly #byId: Map<string, Update[]>;
  readonly #reasons = new Map<Update, string>();
  readonly #unmet = new Map<Update, Set<Requirement>>();

  /** @internal */
  constructor(updates: readonly Update[], situation: Situation) {
    const { application, installed } = situation;
    this.#situation = situation;
    const present = (this.#present = new Map(
      [...installed, application].map(({ id, version }) => [id, version]),
    ));
    const isNew = ({ id, version }: Update): boolean =>
      !isVersion(version) || compareVersions(version, present.get(id) ?? 'none') > 0;
    this.#byId = groupBy(updates.filter(isNew), ({ id }) => id);
    for (const group of this.#byId.values())
      group.sort((a, b) => compareVersions(b.version, a.version));
    this.#spread([...this.#byId.values()].flat());
    this.offers = [...this.#byId].flatMap(([id, group]) => {
      const update = group.find((each) => this.#fits(each)) ?? group[0];
      return update
        ? { update, installedVersion: present.get(id), reason: this.#reasonOf(update) }
        : [];
    });
  }

  /** The `chosen` updates with all that they need. Throws if those cannot be installed together. */
  plan(chosen: Iterable<Update>): Update[] {
    const planned = new Map(Array.from(chosen, (update) => [update.id, update]));
    for (const update of planned.values()) {
      const reason = this.#reasonOf(update);
      if (reason) throw new Error(`${update.name} cannot be installed. ${reason}`);
      for (const requirement of update.requirements) {
        const { id } = requirement;
        if (planned.has(id) || meets(this.#present.get(id), requirement)) continue;
        const needed = this.#byId
          .get(id)
          ?.find((each) => this.#fits(each) && meets(each.version, requirement));
        if (needed) planned.set(id, needed);
      }
    }
    checkInstall(this.#situation.application, this.#situation.installed, [...planned.values()]);
    return [...planned.values()];
  }

  #fits(update: Update): boolean {
    return this.#unmet.get(update)?.size === 0 && !this.#reasons.has(update);
  }

  #spread(updates: Update[]): void {
    const { application, installed, objection } = this.#situation;
    const needs = <T extends Dependant>(
      list: readonly T[],
    ): Map<string, { user: T; need: Requirement }[]> =>
      groupBy(
        list.flatMap((user) => user.requirements.map((need) => ({ user, need }))),
        ({ need }) => need.id,
      );
    const [waiting, bounds] = [needs(updates), needs(installed)];
    for (const update of updates) {
      const { id, version, requirements } = update;
      // An installed extension stands in the way unless it can be updated as well.
      const broken = bounds
        .get(id)
        ?.find(
          ({ user, need }) =>
            meets(this.#present.get(id), need) && !meets(version, need) && !this.#byId.has(user.id),
        );
      const reason =
        (isVersion(version) ? undefined : `"${version}" is not a version.`) ??
        (id === application.id ? 'It has the id of the application itself.' : undefined) ??
        (broken && `${broken.user.name} needs ${describeRequirement(broken.need)}.`) ??
        objection?.(update);
      if (reason) this.#reasons.set(update, reason);
      this.#unmet.set(
        update,
        new Set(requirements.filter((each) => !meets(this.#present.get(each.id), each))),
      );
    }
    const fitting = updates.filter((update) => this.#fits(update));
    for (const { id, version } of fitting) {
      const still = waiting.get(id)?.filter(({ user, need }) => {
        const unmet = this.#unmet.get(user);
        if (meets(version, need) && unmet?.delete(need) && this.#fits(user)) fitting.push(user);
        return unmet?.has(need);
      });
      waiting.set(id, still ?? []);
    }
  }

  /** Follows what each update waits for, to a known reason or round a circle, and notes all on the way. */
  #reasonOf(start: Update): string | undefined {
    const path = new Map<Update, Requirement>();
    let update: Update | undefined = start;
    while (update && !this.#reasons.has(update) && !path.has(update)) {
      const [need]: Iterable<Requirement> = this.#unmet.get(update) ?? [];
      if (!need) return undefined;
      path.set(update, need);
      const next: Update | undefined = this.#byId
        .get(need.id)
        ?.find(({ version }) => meets(version, need));
      if (!next) this.#reasons.set(update, unmetReason(need, this.#present.get(need.id)));
      update = next;
    }
    const steps = [...path.keys()];
    const circle = update && path.has(update) ? steps.slice(steps.indexOf(update)) : [];
    const circular = circleReason(circle.map(({ id }) => id));
    for (const member of circle) this.#reasons.set(member, circular);
    for (const [each, need] of path) {
      if (!this.#reasons.has(each))
        this.#reasons.set(
          each,
          `It needs ${describeRequirement(need)}, which cannot be installed.`,
        );
    }
    return this.#reasons.get(start);
  }
}
