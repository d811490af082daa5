import type { FileContent } from '../../files/decode.js';
import type { ProfileType } from '../analyzer.js';
import { Profile } from '../profile.js';
import { toRecordText } from '../record.js';
import { writeEslintConfig } from './eslint/write-config.js';
import { writeJDeveloper } from './jdeveloper.js';
import { readData } from './read-data.js';

export type ProfileFormat = 'json' | 'jdeveloper' | 'eslint';

export interface ProfileReading {
  readonly profile: Profile;
  /** What was not carried over, or has no effect here. */
  readonly warnings: string[];
}

/**
 * Reads our JSON, a JDeveloper profile, an eslintrc or what `eslint --print-config` prints. Throws a
 * `FileError` otherwise.
 * `name` and `type` are for a file that does not give its own.
 */
export function readProfile(
  content: FileContent,
  { name, type = 'audit' }: { name?: string; type?: ProfileType } = {},
): ProfileReading {
  const { data, warnings } = readData(content, type, name);
  return { profile: Profile.fromData(data), warnings };
}

/** The text of a profile's file. `eslint` gives an `eslint.config.js`. */
export function writeProfile(profile: Profile, format: ProfileFormat = 'json'): string {
  if (format === 'json') return toRecordText(profile.standalone());
  if (format === 'jdeveloper') return writeJDeveloper(profile.standalone());
  if (format === 'eslint') return writeEslintConfig(profile.standalone(), profile.catalog);
  throw new RangeError(`There is no format "${String(format)}". Use json, jdeveloper or eslint.`);
}
