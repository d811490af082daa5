/**
 * Keeps the name of the profile that OK or Apply accepted, for later tabs. The choice is one user's, and
 * so it does not go to the repository, which a team may share.
 */
import type { ProfileSession } from '../../core/audit/profile-session.js';

/** The value is the bare name, so the key has the version of the format. */
const keyOf = ({ repository, type }: ProfileSession, id: string): string =>
  `panelwork-chosen-profile/1/${repository.name}/${type}/${id}`;

export function acceptedChoice(session: ProfileSession, id: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(session, id)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Throws if the storage does not take a choice that a new tab would not make by itself. */
export function keepChoice(session: ProfileSession, id: string): void {
  const name = session.working?.name;
  const otherwise = acceptedChoice(session, id) ?? session.profiles[0]?.name;
  if (name !== undefined && name !== otherwise) localStorage.setItem(keyOf(session, id), name);
}
