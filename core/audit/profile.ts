import { Signal, type Unsubscribe } from '../namespace/signal.js';
import type { Analyzer, AnalyzerInstance, Bean, ProfileType, Setting } from './analyzer.js';
import { catalogOf, entryIn, type Catalog, type Entry } from './catalog.js';
import { checked } from './content-faults.js';
import {
  EMPTY,
  flatten,
  isSameContent,
  isSameName,
  withChanges,
  withoutInherited,
  type Content,
} from './content.js';
import { Instances } from './instances.js';
import type { ProfileData, ProfileOverride } from './profile-data.js';
import { changesTo, OverrideLayer, type ProfileLayer } from './profile-layer.js';
import { checkAnalyzers, registry } from './registry.js';
import { beanOf, beansOf, checkSetting } from './settings.js';

export interface ProfileOptions {
  /** Only these analyzers. Otherwise it has all that are registered, now or later. */
  readonly analyzers?: readonly Analyzer[];
  /** What differs from the defaults, by id. */
  readonly settings?: Readonly<Record<string, Setting>>;
  /** The name of the profile that gives what this one does not set. Its repository looks it up. */
  readonly parent?: string;
  /** Settings for some files only. The later wins. */
  readonly overrides?: readonly ProfileOverride[];
  /** Globs of the files that are not checked. */
  readonly ignores?: readonly string[];
}

/** The repository that a profile is from, and the revision of the record there. */
interface Origin {
  readonly repository: {
    save(profile: Profile): Promise<void>;
    get(type: ProfileType, name: string): Promise<Profile | undefined>;
  };
  readonly revision?: number;
}

/** Which rules or metrics apply, and how. */
export class Profile implements ProfileLayer {
  readonly type: ProfileType;
  /** A predefined profile cannot be saved, renamed or deleted. A panel's OK keeps changes to it. */
  predefined = false;
  /** For a predefined profile whose changes a repository keeps: the profile as its analyzer gives it. */
  original: Profile | undefined;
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
  #content: Content | undefined;
  #saved: Content | undefined;
  /** Finds its parent by name. Edits and `revert` may change the name. */
  #lookUp: (name: string) => Profile | undefined = () => undefined;
  #resolved: { own: Content; inherited: Content; content: Content } | undefined;
  #modified: boolean | undefined = false;
  #loading: Promise<this> | undefined;
  readonly #changed = new Signal();

  /** A profile with the default settings, and those given. */
  constructor(type: ProfileType, name: string, options: ProfileOptions = {}) {
    const { analyzers, settings = {}, parent, overrides = [], ignores = [] } = options;
    if (type !== 'audit' && type !== 'metrics')
      throw new TypeError(`The type of a profile is "audit" or "metrics", not "${String(type)}".`);
    if (typeof name !== 'string') throw new TypeError('The name of a profile must be a string.');
    if (analyzers) checkAnalyzers(analyzers);
    for (const [id, setting] of Object.entries(settings)) checkSetting(id, setting);
    this.type = type;
    this.#name = name.trim();
    this.#analyzers = analyzers && [...analyzers];
    this.#content = this.#saved = {
      settings: new Map(Object.entries(structuredClone(settings))),
      ...checked({ parent, overrides, ignores }),
    };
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
    profile.#content = undefined;
    return profile;
  }

  /** @internal */
  static fromData(data: ProfileData): Profile {
    const { type, name, parent, overrides, ignores, properties } = data;
    const settings = Object.fromEntries(data.settings);
    const profile = new Profile(type, name, { settings, parent, overrides, ignores });
    profile.properties = properties;
    return profile;
  }

  get name(): string {
    return this.#name;
  }

  /** What it stores: the values that differ from those inherited, and those that no analyzer knows. */
  get settings(): ReadonlyMap<string, Setting> {
    return this.content.settings;
  }

  /** The name of the profile that gives what this one does not set. See also `inheritFrom`. */
  get parent(): string | undefined {
    return this.#content?.parent;
  }

  /** Its own settings are kept. The parent is looked up by `load`, or when it is saved. */
  set parent(name: string | undefined) {
    if (name === undefined) this.inheritFrom(undefined);
    else this.replace({ ...this.content, ...checked({ parent: name }) });
  }

  /** The name of the parent, or of a parent's parent, that cannot be found. */
  get missingParent(): string | undefined {
    const last = this.lineage.at(-1);
    return last?.parent;
  }

  /** Its own settings for some files only. They come after the parent's, and the later wins. */
  get overrides(): readonly ProfileOverride[] {
    return this.content.overrides;
  }

  set overrides(overrides: readonly ProfileOverride[]) {
    this.replace({ ...this.content, ...checked({ overrides: overrides ?? [] }) });
  }

  /** Its own globs of files that are not checked. They come after the parent's. */
  get ignores(): readonly string[] {
    return this.content.ignores;
  }

  set ignores(ignores: readonly string[]) {
    this.replace({ ...this.content, ...checked({ ignores: ignores ?? [] }) });
  }

  /** Whether it differs from its saved state. Setting it to false makes this the saved state. */
  get modified(): boolean {
    const [now, saved] = [this.#content, this.#saved];
    if (!now || !saved) return this.#modified ?? false;
    return (this.#modified ??= !isSameContent(this.catalog, now, saved, this.inherited.settings));
  }

  set modified(modified: boolean) {
    if (!modified) this.#saved = this.#content;
    this.#modified = modified;
  }

  /** @internal All that it stores. Each edit makes a new object. */
  get content(): Content {
    if (this.#content) return this.#content;
    throw new Error(`The profile at ${this.url} is not loaded. Await its load() first.`);
  }

  /** @internal */
  get isLoaded(): boolean {
    return this.#content !== undefined;
  }

  /** @internal What `revert` goes back to. */
  get savedContent(): Content {
    return this.#saved ?? this.content;
  }

  /** @internal Itself, its parent, and so on, up to one that is missing, not loaded or there already. */
  get lineage(): Profile[] {
    const line: Profile[] = [this];
    for (let next = this.#parent; next && next.#content; next = next.#parent) {
      if (line.includes(next)) break;
      line.push(next);
    }
    return line;
  }

  /** @internal What its parents give. */
  get inherited(): Content {
    return this.#resolve().inherited;
  }

  /** @internal What is in effect. It is a new object after each change, here or in a parent. */
  get resolved(): Content {
    return this.#resolve().content;
  }

  get #parent(): Profile | undefined {
    return this.parent === undefined ? undefined : this.#lookUp(this.parent);
  }

  /** @internal */
  get catalog(): Catalog {
    return catalogOf(this.#analyzers ?? registry().analyzers, this.type);
  }

  /** Fetches the file of a profile made by `fromUrl`, once, and finds its parent. An auditor does so by itself. */
  async load(): Promise<this> {
    for (const analyzer of this.analyzers()) if (analyzer.load) await analyzer.load();
    if (this.#content && this.missingParent === undefined) return this;
    return (this.#loading ??= this.#load().finally(() => (this.#loading = undefined)));
  }

  /** The analyzers that have rules or metrics for its type. */
  analyzers(): Analyzer[] {
    return this.catalog.roots.flatMap(({ analyzer }) => analyzer ?? []);
  }

  /** All its rules or metrics and their categories, then the settings that no analyzer knows. */
  beans(): Bean[] {
    return beansOf(this.catalog, this.resolved.settings);
  }

  /** One rule, metric or category, with the values in effect. */
  getBean(id: string): Bean | undefined {
    const setting = this.resolved.settings.get(id);
    return setting || this.catalog.entries.has(id) ? beanOf(this.entryOf(id), setting) : undefined;
  }

  /** What `reset` would leave: the parent's values, or else the defaults. */
  inheritedBean(id: string): Bean {
    return beanOf(this.entryOf(id), this.inherited.settings.get(id));
  }

  /** Its one instance of an analyzer, which is made on first use. */
  getAnalyzer(id: string): Promise<AnalyzerInstance> {
    const analyzer = this.analyzers().find((each) => each.id === id);
    if (!analyzer) throw new RangeError(`The profile "${this.name}" has no analyzer "${id}".`);
    return this.instances.get(analyzer);
  }

  /** Changes one or more rules, metrics or categories. `undefined` restores what is inherited. */
  set(ids: string | Iterable<string>, changes: Setting): void {
    const { catalog, content, inherited } = this;
    const all = changesTo(ids, changes);
    const settings = withChanges(catalog, content.settings, all, inherited.settings);
    this.replace({ ...content, settings });
  }

  /** Forgets the setting of one rule, metric or category. */
  reset(id: string): void {
    const settings = new Map(this.settings);
    if (settings.delete(id)) this.replace({ ...this.content, settings });
  }

  /** Reads and edits the settings of one of its `overrides`, as if no other applied. */
  override(index: number): ProfileLayer {
    return new OverrideLayer(this, index);
  }

  /**
   * Follows `parent` from now on, and keeps only what differs from it. Without one, what it has
   * inherited becomes its own. Throws a `RangeError` for a cycle.
   */
  inheritFrom(parent: Profile | undefined): void {
    if (!parent) return this.replace({ ...this.resolved, parent: undefined });
    if (parent.type !== this.type)
      throw new TypeError(`"${parent.name}" is not of the type "${this.type}".`);
    if (parent.descendsFrom(this.name))
      throw new RangeError(
        `"${this.name}" cannot inherit from itself, by way of "${parent.name}".`,
      );
    const own = withoutInherited(this.catalog, this.content, parent.resolved);
    this.#remember(parent);
    this.replace({ ...own, ...checked({ parent: parent.name }) });
  }

  /** Goes back to the saved state. */
  revert(): void {
    if (this.#content && this.#saved) this.replace(this.#saved);
  }

  /** A new profile with the settings as they are now. It is not predefined, and not yet saved. */
  copy(name: string): Profile {
    const copy = new Profile(this.type, name);
    copy.#analyzers = this.#analyzers;
    copy.#content = copy.#saved = this.content;
    copy.#lookUp = this.#lookUp;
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
    const { content } = await this.load();
    await putProfile(String(address), this.standalone());
    this.url = String(address);
    this.markSaved(content);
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

  /** @internal Whether it has this name, or inherits from a profile that has. */
  descendsFrom(name: string): boolean {
    return (
      isSameName(this.name, name) || this.lineage.some(({ parent }) => isSameName(parent, name))
    );
  }

  /** @internal Throws if the values in effect are not all known. */
  checkParent(): void {
    const { name, lineage, missingParent } = this;
    if (missingParent === undefined) return;
    const isCycle = lineage.some((each) => isSameName(each.name, missingParent));
    const fault = isCycle ? 'inherits from itself' : 'is missing or cannot be read';
    throw new Error(
      `"${name}" inherits from "${missingParent}", which ${fault}. Give it another parent, or none.`,
    );
  }

  /** @internal What its file says: all that is in effect, and no parent. */
  standalone(): ProfileData {
    this.checkParent();
    const { type, name, properties, resolved } = this;
    return { type, name, properties, ...resolved };
  }

  /** @internal From now on `lookUp` finds its parent. */
  link(lookUp: (name: string) => Profile | undefined): void {
    this.#lookUp = lookUp;
  }

  /** @internal Tells the listeners that it inherits other values now. */
  parentChanged(): void {
    this.#changed.emit();
  }

  /** @internal */
  replace(content: Content): void {
    this.#content = content;
    this.#modified = undefined;
    this.#changed.emit();
  }

  /** @internal Edits made while `content` was being written still count as modified. */
  markSaved(content: Content): void {
    this.#saved = content;
    this.#modified = undefined;
  }

  /** An earlier parent is still found, because `revert` may go back to it. */
  #remember(parent: Profile): void {
    const before = this.#lookUp;
    this.#lookUp = (name) => (isSameName(name, parent.name) ? parent : before(name));
  }

  #resolve(): { inherited: Content; content: Content } {
    const own = this.content;
    const { lineage } = this;
    const parent = lineage[1];
    const beyond = (lineage.at(-1) ?? this).#parent;
    const isCycle = beyond && lineage.includes(beyond);
    const inherited = parent && !isCycle ? parent.resolved : EMPTY;
    if (this.#resolved?.own !== own || this.#resolved.inherited !== inherited) {
      const content = inherited === EMPTY ? own : flatten(inherited, own);
      this.#resolved = { own, inherited, content };
    }
    return this.#resolved;
  }

  async #load(): Promise<this> {
    const { url, type } = this;
    if (!this.#content && url) {
      const { fetchProfile } = await import('./formats/profile-requests.js');
      const { name, content, properties } = Profile.fromData(await fetchProfile(url, type));
      this.#name ||= name;
      this.properties = properties;
      this.#content = this.#saved = content;
    }
    // `checkParent` reports one that cannot be had. The child still opens, so that it can be mended.
    await this.#loadParent().catch(() => undefined);
    return this;
  }

  async #loadParent(): Promise<void> {
    const last = this.lineage.at(-1) ?? this;
    const known = last.#parent;
    if (last.parent === undefined || (known && known.#content)) return;
    const parent = await (known?.load() ?? this.origin?.repository.get(this.type, last.parent));
    if (!parent) return;
    if (!known) last.#remember(parent);
    this.#changed.emit();
  }
}
