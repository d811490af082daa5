/** The rules that a set of installed extensions has to keep. */
import { compareVersions, describeRequirement, meets, type Requirement } from './versions.js';

export interface Dependant {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly requirements: readonly Requirement[];
}

export interface Application {
  readonly id: string;
  readonly version: string;
}

export function unmetReason(requirement: Requirement, present: string | undefined): string {
  const state = present ? `and this is version ${present}` : 'which is not available';
  return `It needs ${describeRequirement(requirement)}, ${state}.`;
}

export const circleReason = (ids: readonly string[]): string =>
  `Its dependencies are circular: ${ids.length > 8 ? `${ids.slice(0, 8).join(' → ')} → …` : [...ids, ids[0]].join(' → ')}.`;

/** Each after those that it needs. What is in a circle, or needs something in one, is `stuck`. */
export function inOrder<T extends Dependant>(
  all: ReadonlyMap<string, T>,
): { ordered: T[]; stuck: T[] } {
  const waiting = new Map<T, number>();
  const users = new Map<string, T[]>();
  for (const each of all.values()) {
    const needed = each.requirements.filter(({ id }) => all.has(id));
    waiting.set(each, needed.length);
    for (const { id } of needed) if (!users.get(id)?.push(each)) users.set(id, [each]);
  }
  const ordered = [...all.values()].filter((each) => waiting.get(each) === 0);
  for (const { id } of ordered) {
    for (const user of users.get(id) ?? []) {
      waiting.set(user, (waiting.get(user) ?? 0) - 1);
      if (waiting.get(user) === 0) ordered.push(user);
    }
  }
  return { ordered, stuck: [...all.values()].filter((each) => waiting.get(each) !== 0) };
}

/** The circle that `start`, which is one of the `stuck`, leads to. */
export function circleFrom(start: Dependant, stuck: readonly Dependant[]): string[] {
  const byId = new Map(stuck.map((each) => [each.id, each]));
  const path = new Set<string>();
  let id = start.id;
  while (!path.has(id)) {
    path.add(id);
    id = byId.get(id)?.requirements.find((each) => byId.has(each.id))?.id ?? id;
  }
  return [...path].slice([...path].indexOf(id));
}

/** Throws unless all that is `added` can run, and all that could before still can. */
export function checkInstall(
  application: Application,
  installed: readonly Dependant[],
  added: readonly Dependant[],
): void {
  const before = new Map(installed.map((each) => [each.id, each]));
  const fresh = new Map<string, Dependant>();
  for (const each of added) {
    if (each.id === application.id)
      throw new Error(`${each.name} has the id of the application itself.`);
    if (fresh.has(each.id))
      throw new Error(`Two versions of ${each.name} cannot be installed at once.`);
    fresh.set(each.id, each);
  }
  const after = new Map([...before, ...fresh]);
  for (const each of after.values()) {
    for (const requirement of each.requirements) {
      const { id } = requirement;
      const present = id === application.id ? application.version : after.get(id)?.version;
      if (meets(present, requirement)) continue;
      if (fresh.has(each.id))
        throw new Error(`${each.name} cannot be installed. ${unmetReason(requirement, present)}`);
      if (meets(before.get(id)?.version, requirement))
        throw new Error(
          `${id} ${present} cannot be installed, because ${each.name} needs ${describeRequirement(requirement)}.`,
        );
    }
  }
  const { stuck } = inOrder(after);
  const caught = stuck.find(({ id }) => fresh.has(id));
  if (caught)
    throw new Error(
      `${caught.name} cannot be installed. ${circleReason(circleFrom(caught, stuck))}`,
    );
}

/** Throws if one of `added` would undo an update that was made after it was chosen. */
export function checkNotOvertaken(
  installed: readonly Dependant[],
  added: readonly Dependant[],
): void {
  for (const { id, name, version } of installed) {
    if (added.some((each) => each.id === id && compareVersions(each.version, version) < 0))
      throw new Error(
        `Nothing was installed, because ${name} has been updated to ${version} in the meantime.`,
      );
  }
}
