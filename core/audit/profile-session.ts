/**
 * What a profile panel edits: the list of profiles, the working copy of the chosen one, and the saves
 * and deletes that wait for Apply. Every change is staged first, and written at once unless `isStaging`.
 */
import type { ProfileType } from './analyzer.js';
import { EMPTY, isSameContent, type Content } from './content.js';
import {
  byName,
  childrenOf,
  copyAs,
  followParent,
  withContent,
  withoutAncestors,
  workingCopyOf,
} from './family.js';
import { Profile } from './profile.js';
import {
  foldName,
  type ProfileChange,
  type ProfileConflictError,
  type ProfileRepository,
} from './repository.js';

export type Settlement = 'overwrite' | 'keep-both' | undefined;

export interface SessionOwner {
  changed(): void;
  /** Asks the user. `undefined` leaves everything unwritten. */
  settle(conflict: ProfileConflictError): Promise<Settlement>;
}

const isConflict = (error: unknown): error is ProfileConflictError =>
  error instanceof Error && error.name === 'ProfileConflictError';

export class ProfileSession {
  readonly repository: ProfileRepository;
  readonly type: ProfileType;
  isStaging = false;
  problems: Error[] = [];
  readonly #owner: SessionOwner;
  #working: Profile | undefined;
  #unsubscribe: (() => void) | undefined;
  #listed = new Map<string, Profile>();
  #staged = new Map<string, ProfileChange>();
  #refreshes = 0;
  #discards = 0;

  constructor(repository: ProfileRepository, type: ProfileType, owner: SessionOwner) {
    this.repository = repository;
    this.type = type;
    this.#owner = owner;
  }

  /** The profile on screen. Edits go to it, and to no profile in the list. */
  get working(): Profile | undefined {
    return this.#working;
  }

  set working(profile: Profile | undefined) {
    this.#unsubscribe?.();
    if (profile) this.#adopt(profile, profile.lineage);
    this.#unsubscribe = profile?.addChangeListener(() => this.#owner.changed());
    this.#working = profile;
    this.#owner.changed();
  }

  /** The list as it will be after Apply. */
  get profiles(): Profile[] {
    const names = new Set([...this.#listed.keys(), ...this.#staged.keys()]);
    const all = [...names].flatMap((name) => this.find(name) ?? []);
    const own = all.filter(({ predefined }) => !predefined);
    own.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    return [...all.filter(({ predefined }) => predefined), ...own];
  }

  get hasStaged(): boolean {
    return this.#staged.size > 0;
  }

  find(name: string): Profile | undefined {
    const staged = this.#staged.get(foldName(name));
    return staged ? staged.profile : this.#listed.get(foldName(name));
  }

  /** Reads the list again. A stored profile on screen follows it, unless that would lose edits. */
  async refresh(): Promise<void> {
    const turn = ++this.#refreshes;
    const { profiles, problems } = await this.repository.list(this.type);
    if (turn < this.#refreshes && this.#listed.size > 0) return;
    this.problems = problems;
    this.#relist(profiles);
    const { working } = this;
    const isFollowing =
      working?.origin && !working.modified && !this.#staged.has(foldName(working.name));
    const newer = isFollowing ? this.find(working.name) : undefined;
    if (newer?.origin && newer.origin.revision !== working?.origin?.revision) {
      // A predefined profile that was reverted elsewhere may have to be fetched.
      if (newer.url) await newer.load().catch((error: Error) => this.problems.push(error));
      if (newer.isLoaded && working === this.working && !working?.modified)
        this.working = workingCopyOf(newer);
    }
    this.#owner.changed();
  }

  /** Shows a profile from the list, or else the first. */
  async select(name = ''): Promise<void> {
    const profile = this.find(name) ?? this.profiles[0] ?? new Profile(this.type, name);
    this.working = workingCopyOf(await profile.load());
  }

  /** Saves the working copy under its own name. Like all changes, it resolves to whether it was made. */
  async save(): Promise<boolean> {
    // Not every store tells when the parent is renamed or deleted elsewhere.
    if (this.working?.parent !== undefined) await this.refresh();
    const { working } = this;
    if (!working) return false;
    const change = await this.#changeToKeep(working);
    return this.#change(change.profile, change);
  }

  /**
   * What OK does: writes the edits together with all that is staged. If that fails, or the user leaves a
   * conflict unsettled, all is as it was.
   */
  async accept(): Promise<boolean> {
    const discards = this.#discards;
    // Edits may be made while a slow store writes.
    while (discards === this.#discards && (this.hasStaged || this.working?.modified)) {
      if (this.working?.parent !== undefined) await this.refresh();
      const { working } = this;
      const change = working?.modified ? await this.#changeToKeep(working) : undefined;
      if (discards !== this.#discards) break;
      if (!(await this.#write(change ? [change] : [], undefined, true))) return false;
    }
    return discards === this.#discards;
  }

  /** Drops the edits, and the kept changes of a predefined profile. */
  async revert(): Promise<boolean> {
    const { working } = this;
    const listed = working && this.find(working.name);
    if (listed?.original) {
      const original = Object.assign(workingCopyOf(listed.original), { origin: listed.origin });
      return this.#change(original, this.#over(listed.name, original));
    }
    if (listed) await this.select(listed.name);
    else working?.revert();
    return true;
  }

  /** Saves `profile` under `name`, over any profile that has it, and shows it. */
  saveAs(name: string, profile: Profile): Promise<boolean> {
    const saved = copyAs(profile, name);
    return this.#change(saved, this.#over(name, saved));
  }

  /** The saved profile gets the name; unsaved edits stay unsaved. */
  async rename(name: string): Promise<boolean> {
    const { working } = this;
    const listed = working && this.find(working.name);
    if (!working || !listed) return false;
    const renamed = copyAs(listed, name);
    const edited = copyAs(working, name);
    const isMade = await this.#change(
      renamed,
      ...this.#changeChildren(listed.name, ({ content }) => ({ ...content, parent: name })),
      this.#over(listed.name),
      this.#over(name, renamed),
    );
    if (isMade && working.modified) {
      this.#rebase(working, listed);
      this.working?.replace(edited.content);
    }
    return isMade;
  }

  /** Its children keep the values that they have in effect. */
  async delete(): Promise<boolean> {
    const { working } = this;
    if (!working) return false;
    const children = this.#changeChildren(working.name, ({ lineage }) =>
      withoutAncestors(lineage, (_, at) => at === 0),
    );
    if (!(await this.#change(undefined, ...children, this.#over(working.name)))) return false;
    await this.select();
    return true;
  }

  /** Writes what is staged. Resolves to false if the user leaves a conflict unsettled. */
  async commit(): Promise<boolean> {
    while (this.hasStaged) {
      const changes = [...this.#staged.values()];
      try {
        await this.repository.commit(this.type, changes);
      } catch (error) {
        if (!isConflict(error)) throw error;
        if (await this.#settle(error)) continue;
        return false;
      }
      for (const change of changes) {
        const key = foldName(change.name);
        const { working } = this;
        // After a Cancel meanwhile, the profile on screen is an older one, and must follow the store.
        if (working && foldName(working.name) === key && this.#staged.has(key))
          this.#markWritten(working, change);
        if (this.#staged.get(key) === change) this.#staged.delete(key);
      }
      await this.refresh();
    }
    return true;
  }

  discardStaged(): void {
    this.#discards++;
    this.#staged.clear();
    this.#owner.changed();
  }

  readonly #lookUp = (name: string): Profile | undefined => this.find(name);

  /** Under the name of a predefined profile, the edits are changes to that one. */
  async #changeToKeep(working: Profile): Promise<ProfileChange & { profile: Profile }> {
    const { name, origin } = working;
    const listed = this.find(name);
    const base = listed?.predefined ? await listed.load() : undefined;
    const profile = base ? withContent(base, working.content) : working.copy(name);
    const expected = origin?.repository === this.repository ? origin.revision : undefined;
    return { name, profile, expected };
  }

  #markWritten(working: Profile, { profile }: ProfileChange): void {
    working.origin = profile?.origin;
    if (!profile) return;
    working.predefined = profile.predefined;
    working.original = profile.origin?.revision === undefined ? undefined : profile.original;
    working.markSaved(profile.content);
  }

  /** From now on its parent is the one in the list. It takes over what those that are not there gave. */
  #adopt(profile: Profile, lineage: Profile[]): void {
    profile.link(this.#lookUp);
    const kept = lineage.slice(1).findIndex(({ name }) => this.find(name));
    const content = withoutAncestors(lineage, (_, at) => kept < 0 || at < kept);
    if (content) profile.replace(content);
  }

  /** Takes a new list. Unsaved edits outlast a parent that has been renamed or deleted elsewhere. */
  #relist(profiles: Profile[]): void {
    const [old, { working }] = [this.#listed, this];
    const [lineage, inherited] = [working?.lineage ?? [], working?.inherited ?? EMPTY];
    // What has been fetched is not fetched again.
    const fetched = ({ name, url, origin }: Profile): Profile | undefined => {
      const known = old.get(foldName(name));
      const isSame = known?.url === url && known?.origin?.revision === origin?.revision;
      return url !== undefined && isSame ? known : undefined;
    };
    this.#listed = byName(profiles.map((profile) => fetched(profile) ?? profile));
    for (const profile of profiles) profile.link(this.#lookUp);
    if (working?.parent === undefined) return;
    if (this.find(working.parent)) {
      if (!isSameContent(working.catalog, inherited, working.inherited, EMPTY.settings))
        working.parentChanged();
      return;
    }
    const [before, now] = [old, this.#listed].map((list) => list.get(foldName(working.name)));
    if (!before || !now || !followParent(working, lineage, before, now))
      this.#adopt(working, lineage);
  }

  #changeChildren(
    parent: string,
    change: (child: Profile) => Content | undefined,
  ): ProfileChange[] {
    return childrenOf(parent, this.profiles).map((child) =>
      this.#over(child.name, withContent(child, change(child))),
    );
  }

  /** Edits that began before another tab's save still conflict with it under the new name. */
  #rebase(edited: Profile, listed: Profile): void {
    const { working } = this;
    if (
      working &&
      edited.origin &&
      edited.origin.revision !== listed.origin?.revision &&
      listed.origin
    )
      working.origin = edited.origin;
  }

  /** A change to whatever the list shows under `name`. */
  #over(name: string, profile?: Profile): ProfileChange {
    const listed = this.#listed.get(foldName(name));
    if (listed?.predefined && !profile?.predefined)
      throw new Error(`"${listed.name}" is predefined.`);
    return { name, profile, expected: listed?.origin?.revision };
  }

  /** Stages changes and shows `shown`. If they cannot be written, all is as it was. */
  #change(shown: Profile | undefined, ...changes: ProfileChange[]): Promise<boolean> {
    return this.#write(changes, shown, !this.isStaging);
  }

  async #write(
    changes: ProfileChange[],
    shown: Profile | undefined,
    isDue: boolean,
  ): Promise<boolean> {
    const [staged, working, discards] = [new Map(this.#staged), this.working, this.#discards];
    for (const change of changes) {
      const key = foldName(change.name);
      const { expected } = staged.get(key) ?? change;
      change.profile?.link(this.#lookUp);
      if (change.profile || expected !== undefined) this.#staged.set(key, { ...change, expected });
      else this.#staged.delete(key);
    }
    if (shown) this.working = workingCopyOf(shown);
    let isMade = false;
    try {
      return (isMade = !isDue || (await this.commit()));
    } finally {
      if (!isMade && discards === this.#discards) [this.#staged, this.working] = [staged, working];
      this.#owner.changed();
    }
  }

  async #settle(conflict: ProfileConflictError): Promise<boolean> {
    const key = foldName(conflict.profileName);
    const change = this.#staged.get(key);
    if (!change) return false;
    const { profile } = change;
    const isMoot = !profile && !conflict.stored;
    const settlement = isMoot ? 'keep-both' : await this.#owner.settle(conflict);
    if (settlement === 'overwrite')
      this.#staged.set(key, { ...change, expected: conflict.stored?.origin?.revision });
    if (settlement !== 'keep-both') return settlement !== undefined;
    this.#staged.delete(key);
    this.#relist((await this.repository.list(this.type)).profiles);
    if (!profile) return true;
    let number = 2;
    while (this.find(`${profile.name} ${number}`)) number++;
    const ours = profile.copy(`${profile.name} ${number}`);
    this.#staged.set(foldName(ours.name), { name: ours.name, profile: ours, expected: undefined });
    const { working } = this;
    if (working && foldName(working.name) === key) {
      this.working = workingCopyOf(ours);
      this.working.replace(working.content);
    }
    return true;
  }
}
