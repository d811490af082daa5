import type { ProfileType, Setting } from './analyzer.js';
import type { Settings } from './settings.js';

/** What a file or a record says of a profile. The formats read and write this, and know no `Profile`. */
export interface ProfileData {
  readonly type: ProfileType;
  readonly name: string;
  readonly settings: Settings;
  /** What another tool's file said about the profile as a whole. */
  readonly properties?: Setting['properties'];
}

export interface DataReading {
  readonly data: ProfileData;
  /** What was not carried over, or has no effect here. */
  readonly warnings: string[];
}
