import { checkSize, decode, type FileContent } from '../../files/decode.js';
import { FileError, lineAt } from '../../files/file-error.js';
import { isObject } from '../../files/json-values.js';
import { parseJson } from '../../files/json.js';
import type { ProfileType } from '../analyzer.js';
import type { Profile } from '../profile.js';
import { FORMAT, fromRecord, toRecord } from '../record.js';
import { isEslintrc, readEslintrc } from './eslintrc.js';
import { writeEslintConfig } from './eslint-config.js';
import { readJDeveloper, writeJDeveloper } from './jdeveloper.js';

export type ProfileFormat = 'json' | 'jdeveloper' | 'eslint';

export interface ProfileReading {
  readonly profile: Profile;
  /** What was not carried over, or has no effect here. */
  readonly warnings: string[];
}

const FORMATS = 'a Panelwork profile, a JDeveloper profile or an .eslintrc.json';

function read(text: string, name: string, type: ProfileType): ProfileReading {
  const start = text.search(/\S/);
  if (text[start] === '<') return readJDeveloper(text, name, type);
  const script = text.search(/^(export default|module\.exports)\b/m);
  if (script >= 0) {
    const cause =
      'This is a script, and scripts are not run. Import what "eslint --print-config <file>" prints.';
    throw new FileError(cause, lineAt(text, script));
  }
  if (!/[{[/]/.test(text[start] ?? ''))
    throw new FileError(`This is neither JSON nor XML. Expected: ${FORMATS}.`, lineAt(text, start));
  const file = parseJson(text);
  if (isObject(file.value) && file.value.format === FORMAT) {
    const profile = fromRecord(
      file.value,
      (cause, path) => new FileError(cause, file.lineOf(path)),
    );
    return { profile: profile.name ? profile : profile.copy(name), warnings: [] };
  }
  if (isEslintrc(file.value)) return readEslintrc(file, file.value, name);
  throw new FileError(`This JSON has no rules. Expected: ${FORMATS}.`, file.lineOf([]));
}

/**
 * Reads our JSON, a JDeveloper 12c profile or an `.eslintrc.json`. Throws a `FileError` otherwise.
 * `name` and `type` are for a file that does not give its own.
 */
export function readProfile(
  content: FileContent,
  { name = 'Imported', type = 'audit' }: { name?: string; type?: ProfileType } = {},
): ProfileReading {
  const { profile, warnings } = read(decode(content), name, type);
  const unknown = [...profile.settings.keys()].filter((id) => !profile.catalog.entries.has(id));
  if (unknown.length > 0) {
    const some = unknown.slice(0, 3).join(', ') + (unknown.length > 3 ? ', …' : '');
    warnings.push(
      `No analyzer here knows ${unknown.length} of the entries (${some}). They are kept, and have no effect.`,
    );
  }
  return { profile, warnings };
}

/** The text of a profile's file. `eslint` gives an `eslint.config.js`. */
export function writeProfile(profile: Profile, format: ProfileFormat = 'json'): string {
  if (format === 'json') return `${JSON.stringify(toRecord(profile), undefined, 2)}\n`;
  if (format === 'jdeveloper') return writeJDeveloper(profile);
  if (format === 'eslint') return writeEslintConfig(profile);
  throw new RangeError(`There is no format "${String(format)}". Use json, jdeveloper or eslint.`);
}

async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error(`${url} could not be reached.`, { cause });
  });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response;
}

export async function fetchProfile(url: string, type: ProfileType): Promise<Profile> {
  const response = await request(url);
  checkSize(Number(response.headers.get('content-length')));
  const { profile } = readProfile(await response.arrayBuffer(), { type });
  if (profile.type !== type) throw new FileError(`${url} is not of the type "${type}".`);
  return profile;
}

export async function putProfile(url: string, profile: Profile): Promise<void> {
  const headers = { 'content-type': 'application/json' };
  await request(url, { method: 'PUT', headers, body: writeProfile(profile) });
}
