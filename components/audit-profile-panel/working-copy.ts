/**
 * Keeps the working copy through a reload. Session storage belongs to one tab, as the copy does. In a
 * container, what has been applied is kept, and under `unapplied` what Cancel would undo.
 */
import { workingCopyOf, type ProfileSession } from '../../core/audit/profile-session.js';
import { Profile } from '../../core/audit/profile.js';
import { fromRecord, toRecord } from '../../core/audit/record.js';
import { foldName } from '../../core/audit/repository.js';
import { memberOf } from '../../core/files/json-values.js';

const keyOf = ({ repository, type }: ProfileSession, id: string): string =>
  `panelwork-working-copy/${repository.name}/${type}/${id}`;

export function describeCopy(profile: Profile): object {
  const { name, modified, origin } = profile;
  return modified ? { name, revision: origin?.revision, record: toRecord(profile) } : { name };
}

/** Returns whether the storage took it. */
export function keepCopy(
  session: ProfileSession,
  id: string,
  profile: Profile,
  unapplied: unknown,
): boolean {
  const copy = describeCopy(profile);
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
  // A parent that has been renamed since is known by the saved profile.
  const isLost = edited.parent !== undefined && !session.find(edited.parent);
  const parent = (isLost ? base?.parent : undefined) ?? edited.parent;
  if (base) copy.replace({ ...edited.content, parent });
  else copy.modified = true;
  // The revision that the edits began from, so that a save made elsewhere since is still a conflict.
  if (typeof revision === 'number' && copy.modified) copy.origin = { repository, revision };
  session.working = copy;
  await copy.load();
}
