/**
 * A profile as JSON. Files, stored records and the working copy all use it. Version 2 adds `parent`,
 * `ignores` and `overrides`. A profile without them is written as version 1, which more readers open.
 */
import { quote } from '../files/file-error.js';
import { byKey, isObject, sorted } from '../files/json-values.js';
import type { ProfileType, Setting } from './analyzer.js';
import { faultInContent } from './content-faults.js';
import type { ProfileData } from './profile-data.js';

export const FORMAT = 'panelwork-profile';
const LATEST = 2;
const ADDED_IN_2 = ['parent', 'ignores', 'overrides'];
const MEMBERS = ['format', 'version', 'type', 'name', 'properties', 'settings', 'revision'];

export interface ProfileRecord {
  readonly format: string;
  readonly version: number;
  readonly type: ProfileType;
  readonly name: string;
  readonly parent?: string;
  readonly properties?: unknown;
  readonly ignores?: readonly string[];
  readonly settings: Record<string, unknown>;
  readonly overrides?: readonly object[];
}

const inOrder = (settings: Iterable<[string, Setting]>): Record<string, unknown> =>
  Object.fromEntries([...settings].sort(byKey).map(([id, setting]) => [id, sorted(setting)]));

export function toRecord(data: ProfileData): ProfileRecord {
  const { type, name, parent, properties, ignores = [], overrides = [] } = data;
  const isPlain = parent === undefined && ignores.length === 0 && overrides.length === 0;
  const written = overrides.map((override) => ({
    files: [...override.files],
    ...(override.ignores?.length ? { ignores: [...override.ignores] } : {}),
    settings: inOrder(Object.entries(override.settings)),
  }));
  return {
    format: FORMAT,
    version: isPlain ? 1 : LATEST,
    type,
    name,
    ...(parent !== undefined && { parent }),
    ...(properties && { properties: sorted(properties) }),
    ...(ignores.length > 0 && { ignores: [...ignores] }),
    settings: inOrder(data.settings),
    ...(written.length > 0 && { overrides: written }),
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
  if (typeof version === 'number' && version > LATEST)
    throw refuse(`It has format version ${version}, which needs a later Panelwork.`, ['version']);
  if (version !== 1 && version !== 2) throw wrong('version', '1 or 2');
  if (type !== 'audit' && type !== 'metrics') throw wrong('type', 'audit or metrics');
  if (typeof name !== 'string') throw wrong('name', 'a string');
  if (!isObject(settings)) throw wrong('settings', 'an object');
  if (properties !== undefined && !isObject(properties)) throw wrong('properties', 'an object');
  // Version 1 has always passed over other members. In version 2 one is a slip that would lose rules.
  const isKnown = (key: string): boolean => MEMBERS.includes(key) || ADDED_IN_2.includes(key);
  const stray = version === 2 ? Object.keys(record).find((key) => !isKnown(key)) : undefined;
  if (stray !== undefined) throw refuse(`It has an unknown member ${quote(stray)}.`, [stray]);
  const { parent, ignores, overrides } = record;
  const added = version === 2 ? { parent, ignores, overrides } : {};
  const fault = faultInContent({ settings, ...added });
  if (fault) throw refuse(fault.cause, fault.path);
  return {
    type,
    name,
    properties,
    settings: new Map(Object.entries(settings as Record<string, Setting>)),
    ...(added as Pick<ProfileData, 'parent' | 'ignores' | 'overrides'>),
  };
}
