/**
 * What a user has changed in a predefined profile, as a repository stores it. The record holds only the
 * differences, so that the rest still follows the analyzer when that is updated or gains rules.
 */
import { quote } from '../files/file-error.js';
import { isObject, isSameJson } from '../files/json-values.js';
import type { Content } from './content.js';
import type { Profile } from './profile.js';
import { FORMAT, fromRecord, toRecord, type Refuse } from './record.js';
import { differences } from './settings.js';

const CHANGES_FORMAT = 'panelwork-profile-changes';
const VERSION = 1;

/** `undefined` if `profile` stores the same as `original`. An empty setting stands for one that was reset. */
export function toChangesRecord(profile: Profile, original: Content): object | undefined {
  const { type, name, parent, settings, overrides, ignores } = profile;
  const ids = [...new Set([...original.settings.keys(), ...settings.keys()])];
  const changed = ids.filter((id) => {
    const [now, before] = [settings.get(id), original.settings.get(id)];
    // In a child, a value of its own differs from an equal default.
    if (parent !== undefined) return !isSameJson(now, before);
    return differences(profile.entryOf(id), now, before).length > 0;
  });
  const lists = {
    ...(!isSameJson(overrides, original.overrides) && { overrides }),
    ...(!isSameJson(ignores, original.ignores) && { ignores }),
  };
  if (changed.length + Object.keys(lists).length === 0 && parent === undefined) return undefined;
  const own = new Map(changed.map((id) => [id, settings.get(id) ?? {}]));
  const record = toRecord({ type, name, parent, settings: own });
  return { ...record, ...structuredClone(lists), format: CHANGES_FORMAT, version: VERSION };
}

/** `original` with the changes in `record`. */
export function withChangesRecord(original: Content, record: unknown, refuse: Refuse): Content {
  if (!isObject(record) || record.format !== CHANGES_FORMAT)
    throw refuse('It is not a record of changes.', []);
  if (record.version !== VERSION)
    throw refuse(
      `It has format version ${quote(record.version)}, which needs a later Panelwork.`,
      [],
    );
  // Its members are those of a profile's record.
  const changes = fromRecord({ ...record, format: FORMAT, version: 2 }, refuse);
  const settings = new Map([...original.settings, ...changes.settings]);
  for (const [id, setting] of changes.settings)
    if (Object.keys(setting).length === 0) settings.delete(id);
  const { parent, overrides = original.overrides, ignores = original.ignores } = changes;
  return { settings, parent, overrides, ignores };
}
