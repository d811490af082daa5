/** The profiles that analyzers bring, and the changes that users have made to them. */
import type { PredefinedProfile, ProfileType } from './analyzer.js';
import { withChangesRecord } from './changes-record.js';
import { Profile } from './profile.js';
import type { Refuse } from './record.js';
import { registry } from './registry.js';

/** Checking thousands of settings, or fetching them, once is enough. */
const made = /* @__PURE__ */ new WeakMap<PredefinedProfile, Profile>();

export function offeredProfiles(type: ProfileType): PredefinedProfile[] {
  const offered = registry()
    .analyzers.flatMap(({ profiles = [] }) => profiles)
    .filter((given) => (given.type ?? 'audit') === type);
  return offered.length > 0 ? offered : [{ name: 'Default' }];
}

function sharedOriginal(given: PredefinedProfile, type: ProfileType): Profile {
  const { name, url, settings, overrides, ignores } = given;
  const original =
    made.get(given) ??
    (url
      ? Profile.fromUrl(type, url, name)
      : new Profile(type, name, { settings, overrides, ignores }));
  made.set(given, original);
  return original;
}

/** A new object. One that has an address is not loaded yet. */
export function makePredefined(given: PredefinedProfile, type: ProfileType): Profile {
  const { name, url } = given;
  const profile = url ? Profile.fromUrl(type, url, name) : sharedOriginal(given, type).copy(name);
  return Object.assign(profile, { predefined: true });
}

/** A new object, whose saved state has the changes in `record`. */
export async function makeChanged(
  given: PredefinedProfile,
  type: ProfileType,
  record: unknown,
  refuse: Refuse,
): Promise<Profile> {
  const shared = sharedOriginal(given, type);
  if (given.url) await shared.load();
  const profile = Object.assign(shared.copy(given.name), { predefined: true, url: shared.url });
  profile.original = Object.assign(shared.copy(given.name), { predefined: true });
  profile.replace(withChangesRecord(shared.content, record, refuse));
  profile.modified = false;
  return profile;
}
