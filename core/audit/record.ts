/** Version 1 of a profile as JSON. Files, stored records and the working copy all use it. */
import { quote } from '../files/file-error.js';
import { byKey, isObject, sorted } from '../files/json-values.js';
import type { ProfileType, Setting } from './analyzer.js';
import type { ProfileData } from './profile-data.js';
import { faultOf } from './settings.js';

export const FORMAT = 'panelwork-profile';
const VERSION = 1;

export interface ProfileRecord {
  readonly format: string;
  readonly version: number;
  readonly type: ProfileType;
  readonly name: string;
  readonly properties?: unknown;
  readonly settings: Record<string, unknown>;
}

export function toRecord({ type, name, settings, properties }: ProfileData): ProfileRecord {
  const entries = [...settings].sort(byKey);
  return {
    format: FORMAT,
    version: VERSION,
    type,
    name,
    ...(properties && { properties: sorted(properties) }),
    settings: Object.fromEntries(entries.map(([id, setting]) => [id, sorted(setting)])),
  };
}

export const toRecordText = (data: ProfileData): string =>
  `${JSON.stringify(toRecord(data), undefined, 2)}\n`;

/** Makes the error for a fault at a path in the record. */
export type Refuse = (cause: string, path: string[]) => Error;

export function fromRecord(
  record: unknown,
  refuse: Refuse = (cause) => new Error(cause),
): ProfileData {
  if (!isObject(record) || record.format !== FORMAT) throw refuse('It is not a profile.', []);
  const { version, type, name, properties, settings } = record;
  const wrong = (key: string, expected: string): Error =>
    refuse(`"${key}" is ${quote(record[key])}. Expected: ${expected}.`, [key]);
  if (typeof version === 'number' && version > VERSION)
    throw refuse(`It has format version ${version}, which needs a later Panelwork.`, ['version']);
  if (version !== VERSION) throw wrong('version', String(VERSION));
  if (type !== 'audit' && type !== 'metrics') throw wrong('type', 'audit or metrics');
  if (typeof name !== 'string') throw wrong('name', 'a string');
  if (!isObject(settings)) throw wrong('settings', 'an object');
  if (properties !== undefined && !isObject(properties)) throw wrong('properties', 'an object');
  for (const [id, setting] of Object.entries(settings)) {
    const fault = faultOf(setting);
    if (fault) throw refuse(`${quote(id)} ${fault.cause}.`, ['settings', id, fault.key ?? '']);
  }
  const checked = settings as Record<string, Setting>;
  return { type, name, properties, settings: new Map(Object.entries(checked)) };
}
