/** A working copy at one moment: what Cancel goes back to, and what an event has told the host. */
import { EMPTY, isSameContent, type Content } from '../../core/audit/content.js';
import { workingCopyOf } from '../../core/audit/family.js';
import type { Profile } from '../../core/audit/profile.js';

export interface State {
  readonly profile: Profile;
  readonly content: Content;
  readonly modified: boolean;
}

export const stateOf = (profile: Profile): State => ({
  profile,
  content: profile.content,
  modified: profile.modified,
});

/** Another object in the state that `state` describes. */
export function copyOf({ profile, content, modified }: State): Profile {
  const copy = workingCopyOf(profile);
  copy.markSaved(profile.savedContent);
  copy.replace(content);
  copy.modified = modified;
  return copy;
}

export interface Announcement extends State {
  readonly inherited: Content;
  readonly staged: boolean;
}

/** Each reading of the list gives new parents, so those are compared by their values. */
export function isSameAnnouncement(a: Announcement, b: Announcement): boolean {
  const keys = ['profile', 'content', 'modified', 'staged'] as const;
  return (
    keys.every((key) => a[key] === b[key]) &&
    isSameContent(a.profile.catalog, a.inherited, b.inherited, EMPTY.settings)
  );
}
