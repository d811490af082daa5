/**
 * Keeps the working copy through a reload. Session storage belongs to one tab, as the copy does. In a
 * container, what has been applied is kept, and under `unapplied` what Cancel would undo.
 */
import { followParent, withoutAncestors, workingCopyOf } from '../../core/audit/family.js';
import type { ProfileSession } from '../../core/audit/profile-session.js';
import { Profile } from '../../core/audit/profile.js';
import { fromRecord, toRecord } from '../../core/audit/record.js';
import { foldName } from '../../core/audit/repository.js';
import { memberOf } from '../../core/files/json-values.js';

const keyOf = ({ repository, type }: ProfileSession, id: string): string =>
  `panelwork-working-copy/${repository.name}/${type}/${id}`;

/** A child's edits come with its parent and its saved state, since the parent may go while the tab is away. */
function familyOf(session: ProfileSession, { name, origin, lineage }: Profile): object | undefined {
  const [, parent] = lineage;
  if (!parent || parent.predefined) return undefined;
  const listed = session.find(name);
  const saved = listed && listed.origin?.revision === origin?.revision && toRecord(listed);
  return { parent: toRecord(parent), ...(saved && { saved }) };
}

export function describeCopy(session: ProfileSession, profile: Profile): object {
  const { name, modified, origin } = profile;
  if (!modified) return { name };
  const family = familyOf(session, profile);
  return { name, revision: origin?.revision, record: toRecord(profile), family };
}

/** Does to the edits what was done to the stored profile when its parent was renamed or deleted. */
function outliveParent(copy: Profile, stored: Profile | undefined, family: unknown): void {
  const [parent, saved] = ['parent', 'saved']
    .map((key) => memberOf(family, key))
    .map((record) => (record ? Profile.fromData(fromRecord(record)) : undefined));
  if (!parent) return copy.replace({ ...copy.content, parent: stored?.parent ?? copy.parent });
  const lineage = [copy, parent];
  if (saved) saved.origin = copy.origin;
  if (saved && stored && followParent(copy, lineage, saved, stored)) return;
  copy.replace(withoutAncestors(lineage, () => true) ?? copy.content);
}

/** Returns whether the storage took it. */
export function keepCopy(
  session: ProfileSession,
  id: string,
  profile: Profile,
  unapplied: unknown,
): boolean {
  const copy = describeCopy(session, profile);
  const isPlain = [copy, unapplied].every(
    (each) => memberOf(memberOf(each, 'record'), 'version') !== 2,
  );
  try {
    sessionStorage.setItem(
      keyOf(session, id),
      JSON.stringify({ version: isPlain ? 1 : 2, ...copy, unapplied }),
    );
    return true;
  } catch {
    return false;
  }
}

export function keptCopy(session: ProfileSession, id: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(session, id)) ?? 'null');
  } catch {
    return undefined;
  }
}

/** Shows a kept copy. Unless it `mayReplace` the profile that is shown, only edits to that one. */
export async function restoreCopy(
  session: ProfileSession,
  kept: unknown,
  mayReplace: boolean,
): Promise<void> {
  const [name, revision, record] = ['name', 'revision', 'record'].map((key) => memberOf(kept, key));
  const { working, repository } = session;
  if (typeof name !== 'string') return;
  const isShown = working !== undefined && foldName(working.name) === foldName(name);
  if (!isShown && !mayReplace) return;
  if (!isShown && session.find(name)) await session.select(name);
  if (record === undefined) return;
  const edited = Profile.fromData(fromRecord(record));
  const base = session.find(name) ?? (isShown ? working : undefined);
  const copy = base ? workingCopyOf(await base.load()) : edited;
  if (base) copy.replace(edited.content);
  else copy.modified = true;
  // The revision that the edits began from, so that a save made elsewhere since is still a conflict.
  // Without one, the edits of a predefined profile began from its original.
  const basis = typeof revision === 'number' ? revision : undefined;
  if (copy.modified && (basis !== undefined || copy.predefined))
    copy.origin = { repository, revision: basis };
  const isLost = edited.parent !== undefined && !session.find(edited.parent);
  if (isLost) outliveParent(copy, base, memberOf(kept, 'family'));
  session.working = copy;
  await copy.load();
}
