import type { Profile } from '../../core/audit/profile.js';

/** `pw-profile-change`: another profile is shown, or the shown one has been edited. */
export class PwProfileChangeEvent extends Event {
  /**
   * In a container or a dialog, unless `staged`: the applied profile, which no later edit changes.
   * Otherwise the working copy.
   */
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
