/** Keeps the working copy through a reload. Session storage belongs to one tab, as the copy does. */
import { workingCopyOf, type ProfileSession } from '../../core/audit/profile-session.js';
import { fromRecord, toRecord } from '../../core/audit/record.js';
import { foldName } from '../../core/audit/repository.js';
import { memberOf } from '../../core/files/json-values.js';

const keyOf = ({ repository, type }: ProfileSession, id: string): string =>
  `panelwork-working-copy/${repository.name}/${type}/${id}`;

/** Returns false if there are edits and they could not be kept. */
export function keepWorkingCopy(session: ProfileSession, id: string): boolean {
  const { working } = session;
  if (!working) return true;
  const { name, modified, origin } = working;
  try {
    const edits = modified ? { revision: origin?.revision, record: toRecord(working) } : undefined;
    sessionStorage.setItem(keyOf(session, id), JSON.stringify({ version: 1, name, ...edits }));
    return true;
  } catch {
    return !modified;
  }
}

function read(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? 'null');
  } catch {
    return undefined;
  }
}

/** Shows what was on screen before the reload. If a profile is already shown, only edits to it. */
export async function restoreWorkingCopy(session: ProfileSession, id: string): Promise<void> {
  const kept = read(keyOf(session, id));
  const [name, revision, record] = ['name', 'revision', 'record'].map((key) => memberOf(kept, key));
  const { working, repository } = session;
  if (typeof name !== 'string' || (working && foldName(working.name) !== foldName(name))) return;
  if (!working) await session.select(name);
  if (record === undefined) return;
  const edited = fromRecord(record);
  const base = working ?? session.find(name);
  const copy = base ? workingCopyOf(base) : edited;
  if (base) copy.replace(edited.settings);
  else copy.modified = true;
  // The revision that the edits began from, so that a save made elsewhere since is still a conflict.
  if (typeof revision === 'number' && copy.modified) copy.origin = { repository, revision };
  session.working = copy;
}
