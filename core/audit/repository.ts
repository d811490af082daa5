import { messageOf } from '../files/file-error.js';
import { memberOf } from '../files/json-values.js';
import { revisionAfter, revisionStore } from '../files/revision-store.js';
import { Signal, type Unsubscribe } from '../namespace/signal.js';
import type { PredefinedProfile, ProfileType } from './analyzer.js';
import { toChangesRecord } from './changes-record.js';
import { foldName } from './content.js';
import { byName, changesToOrphans, checkParents, type ProfileChange } from './family.js';
import { makeChanged, makePredefined, offeredProfiles } from './predefined.js';
import { Profile } from './profile.js';
import { fromRecord, toRecord } from './record.js';
import { registry } from './registry.js';
import type { ProfileStore } from './store.js';

/** The stored profile is not the one that the change was based on. Nothing has been written. */
export class ProfileConflictError extends Error {
  override readonly name = 'ProfileConflictError';
  readonly profileName: string;
  /** What is stored now; `undefined` if it has been deleted. */
  readonly stored: Profile | undefined;

  constructor(profileName: string, stored: Profile | undefined) {
    super(`The profile "${profileName}" has been ${stored ? 'saved' : 'deleted'} elsewhere.`);
    this.profileName = profileName;
    this.stored = stored;
  }
}

export interface Listing {
  /** The predefined ones, then the stored ones by name. */
  readonly profiles: Profile[];
  /** Records that could not be read, or why the store could not. */
  readonly problems: Error[];
}

export { foldName, type ProfileChange };

const keyOf = (type: ProfileType, name: string): string => `${type}/${foldName(name)}`;

/** Apart from the profiles, so that neither an own profile of that name nor an older Panelwork meets it. */
const changesKeyOf = (type: ProfileType, name: string): string => `changes/${keyOf(type, name)}`;

const refusalOf =
  (subject: string) =>
  (cause: string): Error =>
    new Error(`${subject} cannot be read and is left as it is. ${cause}`);

function revisionIn(record: unknown, refuse: (cause: string) => Error): number {
  const revision = memberOf(record, 'revision');
  if (typeof revision !== 'number') throw refuse('It has no revision.');
  return revision;
}

/** Of a predefined profile only the changes are stored, and nothing if there are none. */
function recordOf(profile: Profile): object | undefined {
  if (!profile.predefined) return toRecord(profile);
  return profile.original && toChangesRecord(profile, profile.original.content);
}

/** Keeps profiles by type and name. */
export class ProfileRepository {
  /** The name of its database, and of its working copies. */
  readonly name: string;
  readonly #store: ProfileStore;
  readonly #changed = new Signal(() => [
    registry().changed.subscribe,
    (listener) => this.#store.watch?.(listener) ?? (() => undefined),
  ]);

  /** Without a `store`, profiles are kept in the IndexedDB database `name`. */
  constructor({
    name = 'panelwork-profiles',
    store,
  }: { name?: string; store?: ProfileStore } = {}) {
    if (store && (typeof store.read !== 'function' || typeof store.write !== 'function'))
      throw new TypeError('A store needs a read and a write method.');
    this.name = name;
    this.#store = store ?? revisionStore(name);
  }

  /** All profiles of a type, as new objects. It never rejects: what fails is among the problems. */
  async list(type: ProfileType): Promise<Listing> {
    const { profiles, problems } = await this.#list(type);
    return { profiles, problems };
  }

  /** One profile, loaded. Rejects if it, or the changes to a predefined one, are stored but cannot be read. */
  async get(type: ProfileType, name: string): Promise<Profile | undefined> {
    const { profiles, unreadChanges } = await this.#list(type);
    const fault = unreadChanges.get(foldName(name));
    if (fault) throw fault;
    const listed = profiles.find((profile) => foldName(profile.name) === foldName(name));
    return listed?.load() ?? this.#read(type, name);
  }

  /** Rejects with a `ProfileConflictError` if the stored one is not the one that `profile` is from. */
  async save(profile: Profile, { overwrite = false } = {}): Promise<void> {
    const { type, name } = await profile.load();
    await this.commit(type, [{ name, profile, expected: await this.#basis(profile, overwrite) }]);
    await profile.load();
  }

  /**
   * Its children keep the values that they have in effect. Rejects with a `ProfileConflictError` if it
   * has been saved elsewhere since it was read.
   */
  async delete(profile: Profile, { overwrite = false } = {}): Promise<void> {
    const expected = await this.#basis(profile, overwrite);
    await this.commit(profile.type, [{ name: profile.name, profile: undefined, expected }]);
    profile.origin = undefined;
  }

  /** Tells `listener` when the list may have changed. Returns the function that removes it. */
  addChangeListener(listener: () => void): Unsubscribe {
    return this.#changed.subscribe(listener);
  }

  /** @internal Makes all the changes or none. */
  async commit(type: ProfileType, asked: readonly ProfileChange[]): Promise<void> {
    const changes = [...asked];
    if (asked.some(({ profile }) => !profile || profile.parent !== undefined)) {
      const { profiles } = await this.list(type);
      changes.push(...changesToOrphans(asked, profiles));
      checkParents(changes, profiles);
    }
    const written = changes.map(({ name, profile, expected }) => {
      if (!foldName(name)) throw new RangeError('A profile needs a name to be saved.');
      const revision = revisionAfter(expected);
      const body = profile && recordOf(profile);
      const record = body && { ...body, revision };
      const key = (profile?.predefined ? changesKeyOf : keyOf)(type, name);
      return { key, record, expected, content: profile?.content };
    });
    const plain = written.map(({ key, record, expected }) => ({ key, record, expected }));
    if (!(await this.#store.write(plain))) {
      for (const { name, profile, expected } of changes) {
        const stored = await (profile?.predefined ? this.get(type, name) : this.#read(type, name));
        if (stored?.origin?.revision !== expected) throw new ProfileConflictError(name, stored);
      }
      throw new Error('The store refused the change.');
    }
    changes.forEach(({ profile }, at) => {
      const { record, content } = written[at] ?? {};
      if (!profile || !content) return;
      profile.origin = { repository: this, revision: record?.revision };
      profile.markSaved(content);
    });
    this.#changed.emit();
  }

  async #basis(profile: Profile, overwrite: boolean): Promise<number | undefined> {
    const { type, name, predefined, origin } = profile;
    const revision = origin?.repository === this ? origin.revision : undefined;
    if (revision !== undefined && !predefined && !overwrite) return revision;
    const other = await this.get(type, name);
    if (predefined || other?.predefined)
      throw new Error(`"${name}" is predefined, so it cannot be overwritten or deleted.`);
    return overwrite ? other?.origin?.revision : undefined;
  }

  async #read(type: ProfileType, name: string): Promise<Profile | undefined> {
    const key = keyOf(type, name);
    const record = memberOf(await this.#store.read(), key);
    return record === undefined ? undefined : this.#open(key, record);
  }

  async #list(type: ProfileType): Promise<Listing & { unreadChanges: Map<string, Error> }> {
    const [stored, predefined, problems]: [Profile[], Profile[], Error[]] = [[], [], []];
    const note = (error: unknown): Error => {
      const problem = error instanceof Error ? error : new Error(String(error));
      problems.push(problem);
      return problem;
    };
    const attempt = (use: () => unknown): void => {
      try {
        use();
      } catch (error) {
        note(error);
      }
    };
    let records: Record<string, unknown> = {};
    try {
      records = await this.#store.read();
      for (const [key, record] of Object.entries(records))
        if (key.startsWith(`${type}/`)) attempt(() => stored.push(this.#open(key, record)));
    } catch (cause) {
      note(new Error(`Saved profiles could not be read. ${messageOf(cause)}`, { cause }));
    }
    // A user's own profile stays within reach when an analyzer later takes its name.
    const taken = new Set(stored.map(({ name }) => foldName(name)));
    const unreadChanges = new Map<string, Error>();
    for (const given of offeredProfiles(type)) {
      const name = foldName(String(given.name));
      if (taken.has(name)) continue;
      taken.add(name);
      const record = memberOf(records, changesKeyOf(type, name));
      try {
        if (record !== undefined) {
          predefined.push(await this.#openChanged(given, type, record));
          continue;
        }
      } catch (error) {
        unreadChanges.set(name, note(error));
      }
      const origin = { repository: this };
      attempt(() => predefined.push(Object.assign(makePredefined(given, type), { origin })));
    }
    stored.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    const profiles = [...predefined, ...stored];
    const named = byName(profiles);
    for (const profile of profiles) profile.link((name) => named.get(foldName(name)));
    return { profiles, problems, unreadChanges };
  }

  #open(key: string, record: unknown): Profile {
    const name = memberOf(record, 'name');
    const shown = typeof name === 'string' ? name : key.slice(key.indexOf('/') + 1);
    const refuse = refusalOf(`The saved profile "${shown}"`);
    const profile = Profile.fromData(fromRecord(record, refuse));
    const revision = revisionIn(record, refuse);
    if (keyOf(profile.type, profile.name) !== key) throw refuse('It is under the wrong key.');
    profile.origin = { repository: this, revision };
    return profile;
  }

  async #openChanged(
    given: PredefinedProfile,
    type: ProfileType,
    record: unknown,
  ): Promise<Profile> {
    const refuse = refusalOf(`What was changed in "${given.name}"`);
    const profile = await makeChanged(given, type, record, refuse);
    profile.origin = { repository: this, revision: revisionIn(record, refuse) };
    return profile;
  }
}
