import { messageOf } from '../files/file-error.js';
import { Signal, type Unsubscribe } from '../namespace/signal.js';
import type { PageDescriptor } from '../traversal/navigable.js';
import { javaRefusal, readBundle, type Bundle } from './bundle.js';
import {
  Contributions,
  REGISTRIES,
  type ContributedWizard,
  type RegistryName,
} from './contributions.js';
import { checkInstall } from './dependencies.js';
import { Downloads, type DownloadOptions } from './downloads.js';
import { equipEditor, type PluginTarget } from './equip-editor.js';
import {
  CENTERS_KEY,
  indexedDbStore,
  keyOf,
  openCenters,
  openExtension,
  recordOf,
  type ExtensionStore,
  type StoredExtension,
} from './extension-store.js';
import type { ExtensionManifest } from './extension-xml.js';
import { checkPolicy, defaultModules, type SharedModules } from './linker.js';
import { Resolution } from './resolution.js';
import { Runtime } from './runtime.js';
import { about, fetchAgreement, fetchBundle, fetchCenter } from './sources.js';
import type { Update, UpdateList } from './updates.js';
import { isVersion } from './versions.js';
import { checkPacked } from './zip.js';

export interface ExtensionHostOptions {
  /** The application's id and version, which extensions can require. */
  readonly id: string;
  readonly version: string;
  /** By default, an IndexedDB database named after `id`. */
  readonly store?: ExtensionStore;
  /** What extensions may add to. By default, everything. */
  readonly registries?: readonly RegistryName[];
  /** What extensions may import, such as `{ panelwork: await import('panelwork') }`. */
  readonly modules?: Readonly<Record<string, object>>;
  /** The addresses of the application's own update centers. */
  readonly centers?: readonly string[];
  /** Origins to download from beside the page's own, or `'*'` for all. */
  readonly origins?: readonly string[];
  /** Lets users install a zip from their disk. */
  readonly allowsLocalFiles?: boolean;
}

export interface InstalledExtension extends ExtensionManifest {
  /** The user's choice. */
  readonly enabled: boolean;
  /** Whether it is running. */
  readonly active: boolean;
  /** Why it is not, though it is enabled. */
  readonly reason: string | undefined;
}

/** Installs, runs, updates, disables and removes an application's extensions. */
export class ExtensionHost {
  readonly id: string;
  readonly version: string;
  readonly allowsLocalFiles: boolean;
  readonly #store: ExtensionStore;
  readonly #downloads: Downloads;
  readonly #changed = new Signal();
  readonly #contributions: Contributions;
  readonly #runtime: Runtime;
  readonly #ownCenters: readonly string[];
  #addedCenters: readonly string[] = [];
  #installed: ReadonlyMap<string, StoredExtension> = new Map();
  /** By the key of the record at fault. */
  readonly #problems = new Map<string, Error>();
  #started: Promise<void> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: ExtensionHostOptions) {
    const {
      id,
      version,
      store,
      registries = REGISTRIES,
      centers = [],
      origins = [],
    } = { ...options };
    if (typeof id !== 'string' || !id || typeof version !== 'string' || !isVersion(version))
      throw new TypeError(
        "An ExtensionHost needs the application's id, and a version such as '1.0'.",
      );
    this.id = id;
    this.version = version;
    this.allowsLocalFiles = options.allowsLocalFiles ?? false;
    this.#store = store ?? indexedDbStore(`panelwork-extensions/${id}`);
    this.#downloads = new Downloads(origins);
    this.#ownCenters = centers.map((center) => this.#downloads.absolute(center));
    this.#contributions = new Contributions(registries, this.#changed.emit);
    const modules: SharedModules = { ...defaultModules, ...options.modules };
    this.#runtime = new Runtime({ id, version }, this.#contributions, modules);
  }

  get installed(): InstalledExtension[] {
    return Array.from(
      this.#installed.values(),
      ({ id, name, version, owner, description, requirements, enabled }) => {
        const [active, reason] = [
          this.#runtime.isRunning(id),
          enabled ? this.#runtime.reasons.get(id) : undefined,
        ];
        return { id, name, version, owner, description, requirements, enabled, active, reason };
      },
    );
  }

  /** Stored records that could not be read, or why the store could not. */
  get problems(): Error[] {
    return [...this.#problems.values()];
  }

  /** The application's centers, then those that the user has added. */
  get centers(): { url: string; removable: boolean }[] {
    const all = new Set([...this.#ownCenters, ...this.#addedCenters]);
    return Array.from(all, (url) => ({ url, removable: !this.#ownCenters.includes(url) }));
  }

  /** The preference pages that extensions have added, for a panel's `pages`. */
  get pages(): readonly PageDescriptor[] {
    return this.#contributions.pages;
  }

  /** The schemas that extensions have added, for the `schema` of a `<settings-panel>`. */
  get settings(): readonly object[] {
    return this.#contributions.settings;
  }

  get wizards(): readonly ContributedWizard[] {
    return this.#contributions.wizards;
  }

  /** Activates what is installed, once. It never rejects: see `problems` and each extension's `reason`. */
  start(): Promise<void> {
    return (this.#started ??= this.#start());
  }

  /** Tells `listener` when what is installed or contributed changes. Returns the function that removes it. */
  addChangeListener(listener: () => void): Unsubscribe {
    return this.#changed.subscribe(listener);
  }

  /** Keeps the extensions' plugins installed in `editor`, until the function returned is called. */
  attachEditor(editor: PluginTarget): Unsubscribe {
    return equipEditor(editor, () => this.#contributions.editorPlugins, this.#changed);
  }

  async addCenter(url: string): Promise<void> {
    const objection = this.#downloads.objection(url.trim());
    if (objection) throw new Error(objection);
    await this.#setCenters((centers) => [
      ...new Set([...centers, this.#downloads.absolute(url.trim())]),
    ]);
  }

  removeCenter(url: string): Promise<void> {
    return this.#setCenters((centers) =>
      centers.filter((other) => other !== this.#downloads.absolute(url)),
    );
  }

  /** The updates of a center, with their addresses made absolute. */
  readCenter(address: string, options: DownloadOptions = {}): Promise<UpdateList> {
    return fetchCenter(this.#downloads, address, options);
  }

  /** The HTML of an update's agreement; `undefined` if it is in the bundle or at an origin not allowed. */
  readAgreement(update: Update, options: DownloadOptions = {}): Promise<string | undefined> {
    return fetchAgreement(this.#downloads, update, options);
  }

  /** Reads a zip from the user's disk, if the application allows that. */
  readFile(file: File): Promise<Bundle> {
    return about(file.name, undefined, async () => {
      if (!this.allowsLocalFiles) throw new Error('This application does not allow local files.');
      checkPacked(file.size);
      return readBundle(await file.arrayBuffer());
    });
  }

  /** Says which updates of a center are new and fit, and what they need. */
  resolve(updates: readonly Update[]): Resolution {
    const objection = ({ bundleUrl }: Update): string | undefined =>
      bundleUrl ? this.#downloads.objection(bundleUrl) : 'The center gives no address for it.';
    return new Resolution(updates, { application: this, installed: this.installed, objection });
  }

  /** Fetches and checks the bundle of an update. It runs none of its code. */
  download(update: Update, options: DownloadOptions = {}): Promise<Bundle> {
    return fetchBundle(this.#downloads, update, options);
  }

  /** Throws if these bundles cannot be installed together. */
  check(bundles: readonly Bundle[]): void {
    checkInstall(this, this.installed, this.#unpack(bundles));
  }

  /**
   * Installs all the bundles or none, and starts them. It resolves to the extensions installed: a new one
   * that fails to start has a `reason`. If one that was running would stop, all is put back and it rejects.
   */
  install(
    bundles: readonly Bundle[],
    {
      acceptsAgreements = false,
      signal,
    }: { acceptsAgreements?: boolean; signal?: AbortSignal } = {},
  ): Promise<InstalledExtension[]> {
    return this.#inTurn(async () => {
      const bound = bundles
        .flatMap(({ updates }) => updates)
        .find(({ agreementUrl }) => agreementUrl);
      if (bound && !acceptsAgreements)
        throw new Error(`The agreement of ${bound.name} has not been accepted.`);
      this.check(bundles);
      await checkPolicy();
      signal?.throwIfAborted();
      const [before, added] = [this.#installed, this.#unpack(bundles)];
      const running = this.installed.filter(({ active }) => active);
      try {
        await this.#follow(new Map([...before, ...added.map((each) => [each.id, each] as const)]));
        const stopped = this.installed.find(
          ({ id, active }) => !active && running.some((each) => each.id === id),
        );
        if (stopped)
          throw new Error(
            `Nothing was installed, because ${stopped.name} would no longer run. ${stopped.reason}`,
          );
        signal?.throwIfAborted();
        await this.#store.write(
          added.map((extension) => ({ key: keyOf(extension.id), record: recordOf({ extension }) })),
        );
      } catch (error) {
        await this.#follow(before);
        throw error;
      }
      for (const { id } of added) this.#problems.delete(keyOf(id));
      return this.installed.filter(({ id }) => added.some((each) => each.id === id));
    });
  }

  /** Those that need it stop and start with it. Enabling one that has failed tries it again. */
  setEnabled(id: string, enabled: boolean): Promise<void> {
    return this.#replace(id, (extension) => ({ ...extension, enabled }));
  }

  /** Those that need it stay installed, and stop. */
  remove(id: string): Promise<void> {
    return this.#replace(id, () => undefined);
  }

  #unpack(bundles: readonly Bundle[]): StoredExtension[] {
    return [...new Set(bundles)].flatMap((bundle) =>
      bundle.extensions.map(({ activator, files, ...rest }) => {
        if (!activator) throw new Error(javaRefusal(rest));
        const enabled = this.#installed.get(rest.id)?.enabled ?? true;
        return { ...rest, activator, enabled, files: [...new Map([...bundle.files, ...files])] };
      }),
    );
  }

  #replace(
    id: string,
    change: (extension: StoredExtension) => StoredExtension | undefined,
  ): Promise<void> {
    return this.#inTurn(async () => {
      const installed = new Map(this.#installed);
      const old = installed.get(id);
      if (!old) throw new RangeError(`The extension "${id}" is not installed.`);
      const extension = change(old);
      await this.#store.write([{ key: keyOf(id), record: extension && recordOf({ extension }) }]);
      if (extension) installed.set(id, extension);
      else installed.delete(id);
      await this.#follow(installed);
    });
  }

  #setCenters(change: (centers: readonly string[]) => string[]): Promise<void> {
    return this.#inTurn(async () => {
      const problem = this.#problems.get(CENTERS_KEY);
      if (problem) throw problem;
      const centers = change(this.#addedCenters);
      await this.#store.write([{ key: CENTERS_KEY, record: recordOf({ centers }) }]);
      this.#addedCenters = centers;
      this.#changed.emit();
    });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.all([this.start(), this.#queue]).then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #follow(installed: ReadonlyMap<string, StoredExtension>): Promise<void> {
    this.#installed = installed;
    await this.#runtime.follow(installed);
    this.#changed.emit();
  }

  async #start(): Promise<void> {
    const installed = new Map<string, StoredExtension>();
    const note = (key: string, text: string, cause: unknown): void =>
      void this.#problems.set(key, new Error(`${text} ${messageOf(cause)}`, { cause }));
    try {
      for (const [key, record] of Object.entries(await this.#store.read())) {
        try {
          if (key === CENTERS_KEY) this.#addedCenters = openCenters(record);
          else if (key.startsWith(keyOf('')))
            installed.set(key.slice(keyOf('').length), openExtension(key, record));
        } catch (cause) {
          note(key, `The stored record "${key}" cannot be read and is left as it is.`, cause);
        }
      }
    } catch (cause) {
      note('', 'The installed extensions could not be read.', cause);
    }
    await this.#follow(installed);
  }
}
