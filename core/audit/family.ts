/** Keeps parents and children whole while profiles are saved, renamed and deleted. */
import { flatten, foldName, isSameContent, isSameName, type Content } from './content.js';
import type { Profile } from './profile.js';

/** Saves `profile` under its name, or without it deletes the profile of that name. */
export interface ProfileChange {
  readonly name: string;
  readonly profile: Profile | undefined;
  readonly expected: number | undefined;
}

export const byName = (profiles: readonly Profile[]): Map<string, Profile> =>
  new Map(profiles.map((profile) => [foldName(profile.name), profile]));

export const childrenOf = (name: string, profiles: readonly Profile[]): Profile[] =>
  profiles.filter(({ parent }) => isSameName(parent, name));

/**
 * What `profile` must store to do without the ancestors that `isGone`, with the same values in effect.
 * It takes over what they store, and inherits from the one above the last of them.
 */
export function withoutAncestors(
  [profile, ...ancestors]: readonly Profile[],
  isGone: (ancestor: Profile, at: number) => boolean,
): Content | undefined {
  const gone = ancestors.slice(0, ancestors.findLastIndex(isGone) + 1);
  if (!profile || gone.length === 0) return undefined;
  return gone.reduce(
    (own, { content }) => ({ ...flatten(content, own), parent: content.parent }),
    profile.content,
  );
}

/** A copy of `profile` that stores `content`, if there is any. */
export function copyWith(profile: Profile, name: string, content: Content | undefined): Profile {
  const copy = profile.copy(name);
  if (content) copy.replace(content);
  copy.modified = false;
  return copy;
}

/** What is stored for `profile` when it gets `content`. A predefined one stays that, and knows its original. */
export function withContent(profile: Profile, content: Content | undefined): Profile {
  const copy = copyWith(profile, profile.name, content);
  if (!profile.predefined) return copy;
  return Object.assign(copy, { predefined: true, original: profile.original ?? profile });
}

/** A copy that is still the same profile: it has its name, its origin and whether it is predefined. */
export function workingCopyOf(profile: Profile): Profile {
  const { predefined, original, origin, url } = profile;
  return Object.assign(profile.copy(profile.name), { predefined, original, origin, url });
}

/** From now on `profile` inherits what it does now, whatever becomes of its parents. */
export function withFixedParents(profile: Profile): Profile {
  const parents = byName(profile.lineage.slice(1).map(workingCopyOf));
  for (const each of [profile, ...parents.values()])
    each.link((name) => parents.get(foldName(name)));
  return profile;
}

/** Changes for the stored profiles whose parent is deleted by `changes`, which leave them out. */
export function changesToOrphans(
  changes: readonly ProfileChange[],
  stored: readonly Profile[],
): ProfileChange[] {
  const changed = new Map(changes.map(({ name, profile }) => [foldName(name), profile]));
  const isDeleted = (name: string): boolean =>
    changed.has(foldName(name)) && !changed.get(foldName(name));
  return stored.flatMap((child) => {
    const { name, lineage, origin } = child;
    if (changed.has(foldName(name))) return [];
    const isGone = (_: Profile, at: number): boolean =>
      lineage.slice(1, at + 2).every((ancestor) => isDeleted(ancestor.name));
    const content = withoutAncestors(lineage, isGone);
    if (!content) return [];
    return { name, profile: withContent(child, content), expected: origin?.revision };
  });
}

/** Throws if `changes` would leave a profile its own ancestor, or with a parent that is not there. */
export function checkParents(changes: readonly ProfileChange[], listed: readonly Profile[]): void {
  const before = byName(listed);
  const after = new Map<string, Profile | undefined>(before);
  for (const { name, profile } of changes) after.set(foldName(name), profile);
  // One that was missing already may come from an analyzer that this page does not have.
  const wasMissing = (name: string): boolean =>
    !before.has(foldName(name)) && childrenOf(name, listed).length > 0;
  for (const { name, profile } of changes) {
    const parent = profile?.parent;
    if (parent === undefined) continue;
    if (!after.get(foldName(parent)) && !wasMissing(parent))
      throw new RangeError(`"${name}" inherits from "${parent}", which does not exist.`);
    const seen = new Set<Profile>();
    for (let next = profile; next && !seen.has(next);) {
      seen.add(next);
      next = next.parent === undefined ? undefined : after.get(foldName(next.parent));
      if (next === profile)
        throw new RangeError(`"${name}" cannot inherit from itself, by way of "${parent}".`);
    }
  }
}

/** A copy that takes the place of one of its ancestors keeps what it inherited from that one. */
export function copyAs(profile: Profile, name: string): Profile {
  const content = withoutAncestors(profile.lineage, (each) => isSameName(each.name, name));
  return copyWith(profile, name, content);
}

/**
 * The stored profile that `working` edits was `before` and is `now`. If all that happened is that its
 * parent was renamed or deleted, this does the same to the edits, which then are no conflict.
 */
export function followParent(
  working: Profile,
  lineage: Profile[],
  before: Profile,
  now: Profile,
): boolean {
  const isCurrent = before.origin?.revision === working.origin?.revision;
  if (!isCurrent || !isSameName(before.parent, working.parent)) return false;
  const [renamed, deleted] = [
    ({ content }: Profile): Content => ({ ...content, parent: now.parent }),
    (profile: Profile): Content =>
      withoutAncestors([profile, ...lineage.slice(1)], (_, at) => at === 0) ?? profile.content,
  ];
  const change = [renamed, deleted].find((each) =>
    isSameContent(now.catalog, each(before), now.content, now.inherited.settings),
  );
  if (!change) return false;
  working.origin = now.origin;
  working.markSaved(now.content);
  working.replace(change(working));
  return true;
}
