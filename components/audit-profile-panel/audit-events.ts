import type { Profile } from '../../core/audit/profile.js';

/** `pw-profile-change`: another profile is shown, or the shown one has been edited. */
export class PwProfileChangeEvent extends Event {
  /** The working copy. Later edits change it, so keep a `copy` of it. */
  readonly profile: Profile;
  /** Whether Cancel would still undo the change. After Apply, the event comes again without it. */
  readonly staged: boolean;

  constructor(profile: Profile, staged: boolean) {
    super('pw-profile-change');
    this.profile = profile;
    this.staged = staged;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'pw-profile-change': PwProfileChangeEvent;
  }
}
