import type { ProfileOverride, ProfileType, Setting } from './analyzer.js';
import type { Settings } from './settings.js';

export type { ProfileOverride };

/** What a file or a record says of a profile. The formats read and write this, and know no `Profile`. */
export interface ProfileData {
  readonly type: ProfileType;
  readonly name: string;
  readonly settings: Settings;
  /** The name of the profile that gives what this one does not set. */
  readonly parent?: string;
  /** The later wins. */
  readonly overrides?: readonly ProfileOverride[];
  /** The files that are not checked at all. A later `!pattern` takes some back. */
  readonly ignores?: readonly string[];
  /** What another tool's file said about the profile as a whole. */
  readonly properties?: Setting['properties'];
}

export interface DataReading {
  readonly data: ProfileData;
  /** What was not carried over, or has no effect here. */
  readonly warnings: string[];
  /** The warnings which mean that an error may go unreported. */
  readonly gaps?: readonly string[];
}
