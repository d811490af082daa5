import { Signal, type Unsubscribe } from '../namespace/signal.js';
import type { Analyzer, AnalyzerInstance, Bean, ProfileType, Setting } from './analyzer.js';
import { catalogOf, entryIn, type Catalog, type Entry } from './catalog.js';
import { Instances } from './instances.js';
import type { ProfileData } from './profile-data.js';
import { checkAnalyzers, registry } from './registry.js';
import { beanOf, beansOf, changed, checkSetting, differences, type Settings } from './settings.js';

export interface ProfileOptions {
  /** Only these analyzers. Otherwise it has all that are registered, now or later. */
  readonly analyzers?: readonly Analyzer[];
  /** What differs from the defaults, by id. */
  readonly settings?: Readonly<Record<string, Setting>>;
}

/** The repository that a profile is from, and the revision of the record there. */
interface Origin {
  readonly repository: { save(profile: Profile): Promise<void> };
  readonly revision?: number;
}

/** Which rules or metrics apply, and how. */
export class Profile {
  readonly type: ProfileType;
  /** A predefined profile cannot be saved, renamed or deleted. */
  predefined = false;
  /** Where its file is, if it has one. */
  url: string | undefined;
  /** @internal */
  origin: Origin | undefined;
  /** @internal What another tool's file said about the profile as a whole. */
  properties: Setting['properties'];
  /** @internal */
  readonly instances = new Instances();
  #name: string;
  #analyzers: readonly Analyzer[] | undefined;
  /** Never changed in place, so that copies and the saved state can share it. */
  #settings: Settings | undefined;
  #saved: Settings | undefined;
  #modified: boolean | undefined = false;
  #loading: Promise<this> | undefined;
  readonly #changed = new Signal();

  /** A profile with the default settings, and those given. */
  constructor(type: ProfileType, name: string, { analyzers, settings = {} }: ProfileOptions = {}) {
    if (type !== 'audit' && type !== 'metrics')
      throw new TypeError(`The type of a profile is "audit" or "metrics", not "${String(type)}".`);
    if (typeof name !== 'string') throw new TypeError('The name of a profile must be a string.');
    if (analyzers) checkAnalyzers(analyzers);
    for (const [id, setting] of Object.entries(settings)) checkSetting(id, setting);
    this.type = type;
    this.#name = name.trim();
    this.#analyzers = analyzers && [...analyzers];
    this.#settings = this.#saved = new Map(Object.entries(structuredClone(settings)));
  }

  /** A profile with every rule or metric enabled. */
  static allEnabled(type: ProfileType, name: string, options?: ProfileOptions): Profile {
    const profile = new Profile(type, name, options);
    const leaves = profile.beans().filter(({ kind }) => kind === 'rule' || kind === 'metric');
    profile.set(
      leaves.map(({ id }) => id),
      { enabled: true },
    );
    profile.modified = false;
    return profile;
  }

  /** A profile whose file is fetched by `load`. Without `name`, it takes the one in the file. */
  static fromUrl(type: ProfileType, url: string | URL, name = ''): Profile {
    const profile = new Profile(type, name);
    profile.url = String(url);
    profile.#settings = undefined;
    return profile;
  }

  /** @internal */
  static fromData({ type, name, settings, properties }: ProfileData): Profile {
    const profile = new Profile(type, name, { settings: Object.fromEntries(settings) });
    profile.properties = properties;
    return profile;
  }

  get name(): string {
    return this.#name;
  }

  /** What it stores: the values that differ from the defaults, and those that no analyzer knows. */
  get settings(): ReadonlyMap<string, Setting> {
    if (this.#settings) return this.#settings;
    throw new Error(`The profile at ${this.url} is not loaded. Await its load() first.`);
  }

  /** Whether it differs from its saved state. Setting it to false makes this the saved state. */
  get modified(): boolean {
    const [now, saved] = [this.#settings, this.#saved];
    const differs = (id: string): boolean =>
      differences(this.entryOf(id), now?.get(id), saved?.get(id)).length > 0;
    return (this.#modified ??= [...(now?.keys() ?? []), ...(saved?.keys() ?? [])].some(differs));
  }

  set modified(modified: boolean) {
    if (!modified) this.#saved = this.#settings;
    this.#modified = modified;
  }

  /** @internal */
  get catalog(): Catalog {
    return catalogOf(this.#analyzers ?? registry().analyzers, this.type);
  }

  /** Fetches the file of a profile made by `fromUrl`, once. An auditor does so by itself. */
  load(): Promise<this> {
    const { url } = this;
    if (this.#settings || !url) return Promise.resolve(this);
    const load = async (): Promise<this> => {
      const { fetchProfile } = await import('./formats/profile-requests.js');
      const { name, settings, properties } = Profile.fromData(await fetchProfile(url, this.type));
      this.#name ||= name;
      this.properties = properties;
      this.#settings = this.#saved = settings;
      return this;
    };
    return (this.#loading ??= load().finally(() => (this.#loading = undefined)));
  }

  /** The analyzers that have rules or metrics for its type. */
  analyzers(): Analyzer[] {
    return this.catalog.roots.flatMap(({ analyzer }) => analyzer ?? []);
  }

  /** All its rules or metrics and their categories, then the settings that no analyzer knows. */
  beans(): Bean[] {
    return beansOf(this.catalog, this.settings);
  }

  /** One rule, metric or category, with the values in effect. */
  getBean(id: string): Bean | undefined {
    const setting = this.settings.get(id);
    return setting || this.catalog.entries.has(id) ? beanOf(this.entryOf(id), setting) : undefined;
  }

  /** Its one instance of an analyzer, which is made on first use. */
  getAnalyzer(id: string): Promise<AnalyzerInstance> {
    const analyzer = this.analyzers().find((each) => each.id === id);
    if (!analyzer) throw new RangeError(`The profile "${this.name}" has no analyzer "${id}".`);
    return this.instances.get(analyzer);
  }

  /** Changes one or more rules, metrics or categories. `undefined` restores a default. */
  set(ids: string | Iterable<string>, changes: Setting): void {
    const list = typeof ids === 'string' ? [ids] : [...ids];
    checkSetting(list[0] ?? '', changes);
    const copy = structuredClone(changes);
    const settings = new Map(this.settings);
    for (const id of list) {
      const setting = changed(this.entryOf(id), settings.get(id), copy);
      if (Object.keys(setting).length > 0) settings.set(id, setting);
      else settings.delete(id);
    }
    this.replace(settings);
  }

  /** Forgets the setting of one rule, metric or category. */
  reset(id: string): void {
    const settings = new Map(this.settings);
    if (settings.delete(id)) this.replace(settings);
  }

  /** Goes back to the saved state. */
  revert(): void {
    if (this.#settings && this.#saved) this.replace(this.#saved);
  }

  /** A new profile with the settings as they are now. It is not predefined, and not yet saved. */
  copy(name: string): Profile {
    const copy = new Profile(this.type, name);
    copy.#analyzers = this.#analyzers;
    copy.#settings = copy.#saved = this.settings;
    copy.properties = this.properties;
    return copy;
  }

  /** What Save As does: the copy takes the edits, and this profile goes back to its saved state. */
  createCopyAndRevert(name: string): Profile {
    const copy = this.copy(name);
    this.revert();
    return copy;
  }

  /** Saves it in the repository that it is from, or else as JSON by a PUT to its address or `url`. */
  async save(url?: string | URL): Promise<void> {
    if (this.predefined) throw new Error(`"${this.name}" is predefined. Save a copy of it.`);
    if (this.origin && !url) return this.origin.repository.save(this);
    const address = url ?? this.url;
    if (!address) throw new Error(`Give "${this.name}" an address, or save it in a repository.`);
    const { putProfile } = await import('./formats/profile-requests.js');
    const { settings } = await this.load();
    await putProfile(String(address), this);
    this.url = String(address);
    this.markSaved(settings);
  }

  /** Releases its instances of the analyzers. They are made again when needed. */
  clear(): void {
    this.instances.clear();
  }

  /** Tells `listener` when a setting changes. Returns the function that removes it. */
  addChangeListener(listener: () => void): Unsubscribe {
    return this.#changed.subscribe(listener);
  }

  /** @internal */
  entryOf(id: string): Entry {
    return entryIn(this.catalog, id);
  }

  /** @internal */
  replace(settings: Settings): void {
    this.#settings = settings;
    this.#modified = undefined;
    this.#changed.emit();
  }

  /** @internal Edits made while `settings` were being written still count as modified. */
  markSaved(settings: Settings): void {
    this.#saved = settings;
    this.#modified = undefined;
  }
}
