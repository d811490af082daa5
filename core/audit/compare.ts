import { isSameJson } from '../files/json-values.js';
import type { ProfileOverride, Setting } from './analyzer.js';
import { withOverrides } from './content.js';
import type { Profile } from './profile.js';
import { beanOf, differences, type Settings } from './settings.js';

export interface ProfileDifference {
  /** That of a rule, or else `ignores` or `overrides`, whose `options` are then the lists of globs. */
  readonly id: string;
  readonly label: string;
  readonly key: keyof Setting;
  readonly left: unknown;
  readonly right: unknown;
  /** The globs of the override that the values are in. Those that it excludes start with `!`. */
  readonly files?: string;
}

/** The files of an override, to read. */
export const globsOf = ({ files, ignores = [] }: ProfileOverride): string =>
  [...files, ...ignores.map((glob) => (glob.startsWith('!') ? glob.slice(1) : `!${glob}`))].join(
    ', ',
  );

function compareSettings(
  profile: Profile,
  ids: Iterable<string>,
  [left, right]: Settings[],
): ProfileDifference[] {
  return [...new Set(ids)].sort().flatMap((id) => {
    const entry = profile.entryOf(id);
    const [a, b] = [left?.get(id), right?.get(id)];
    return differences(entry, a, b).map((key) => ({
      id,
      key,
      label: entry.label,
      left: beanOf(entry, a)[key],
      right: beanOf(entry, b)[key],
    }));
  });
}

function compareGlobs(id: string, [left, right]: (readonly string[])[]): ProfileDifference[] {
  return isSameJson(left, right) ? [] : [{ id, label: id, key: 'options', left, right }];
}

/** Each value in effect that differs between two profiles, by id, and then what differs by file. */
export function compareProfiles(left: Profile, right: Profile): ProfileDifference[] {
  const sides = [left.resolved, right.resolved];
  const settings = sides.map((side) => side.settings);
  const scopes = sides.map(({ overrides }) => overrides.map(globsOf));
  const inOverrides = [...new Set(scopes.flat())].flatMap((files) => {
    const given = sides.map(({ overrides }) => overrides.filter((each) => globsOf(each) === files));
    const ids = given.flat().flatMap((override) => Object.keys(override.settings));
    const values = settings.map((each, at) => withOverrides(left.catalog, each, given[at] ?? []));
    return compareSettings(left, ids, values).map((difference) => ({ ...difference, files }));
  });
  return [
    ...compareSettings(
      left,
      settings.flatMap((each) => [...each.keys()]),
      settings,
    ),
    ...compareGlobs(
      'ignores',
      sides.map(({ ignores }) => ignores),
    ),
    ...compareGlobs('overrides', scopes),
    ...inOverrides,
  ];
}
