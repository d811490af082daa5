import { revisionStore } from '../files/revision-store.js';
import { Signal, type Unsubscribe } from '../namespace/signal.js';
import type { PageDescriptor } from '../traversal/navigable.js';
import { javaRefusal, readBundle, type Bundle } from './bundle.js';
import {
  Contributions,
  REGISTRIES,
  type ContributedWizard,
  type RegistryName,
} from './contributions.js';
import { checkInstall, checkNotOvertaken } from './dependencies.js';
import { Downloads, type DownloadOptions } from './downloads.js';
import { equipEditor, type PluginTarget } from './equip-editor.js';
import {
  CENTERS_KEY,
  keyOf,
  type ExtensionStore,
  type StoredExtension,
} from './extension-store.js';
import type { ExtensionManifest } from './extension-xml.js';
import { checkPolicy, defaultModules, type SharedModules } from './linker.js';
import { Overtaken, Records, UNNUMBERED } from './records.js';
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

/** How often a change starts again when another tab has written first. */
const MAX_ATTEMPTS = 20;

const notInstalled = (id: string): Error =>
  new RangeError(`The extension "${id}" is not installed.`);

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
  readonly #records: Records;
  /** What is stored, but for an install that is being tried. */
  #installed: ReadonlyMap<string, StoredExtension> = new Map();
  #started: Promise<void> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** A center's address may also be a `URL`. */
  constructor(
    options: Omit<ExtensionHostOptions, 'centers'> & {
      readonly centers?: readonly (string | URL)[];
    },
  ) {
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
    this.#store = store ?? revisionStore(`panelwork-extensions/${id}`, UNNUMBERED);
    this.#records = new Records(this.#store);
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
    return [...this.#records.problems.values()];
  }

  /** The application's centers, then those that the user has added. */
  get centers(): { url: string; removable: boolean }[] {
    const all = new Set([...this.#ownCenters, ...this.#records.centers]);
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

  /**
   * Activates what is installed, once, and from then on follows what other tabs change. It never
   * rejects: see `problems` and each extension's `reason`.
   */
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

  async addCenter(url: string | URL): Promise<void> {
    const objection = this.#downloads.objection(String(url).trim());
    if (objection) throw new Error(objection);
    const added = this.#downloads.absolute(url);
    await this.#setCenters((centers) => [...new Set([...centers, added])]);
  }

  removeCenter(url: string | URL): Promise<void> {
    const removed = this.#downloads.absolute(url);
    return this.#setCenters((centers) => centers.filter((other) => other !== removed));
  }

  /** The updates of a center, with their addresses made absolute. */
  readCenter(address: string | URL, options: DownloadOptions = {}): Promise<UpdateList> {
    return fetchCenter(this.#downloads, String(address), options);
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
    return this.#change(async (known) => {
      const bound = bundles
        .flatMap(({ updates }) => updates)
        .find(({ agreementUrl }) => agreementUrl);
      if (bound && !acceptsAgreements)
        throw new Error(`The agreement of ${bound.name} has not been accepted.`);
      this.check(bundles);
      const updated = this.installed.filter(
        ({ id, version }) => known.get(id)?.version !== version,
      );
      checkNotOvertaken(updated, this.#unpack(bundles));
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
        await this.#records.write(
          new Map(added.map((extension) => [keyOf(extension.id), { extension }])),
        );
      } catch (error) {
        await this.#follow(before);
        throw error;
      }
      return this.installed.filter(({ id }) => added.some((each) => each.id === id));
    });
  }

  /** Those that need it stop and start with it. Enabling one that has failed tries it again. */
  setEnabled(id: string, enabled: boolean): Promise<void> {
    return this.#change(async () => {
      const old = this.#installed.get(id);
      if (!old) throw notInstalled(id);
      const extension = { ...old, enabled };
      if (old.enabled === enabled) this.#records.extensions.set(id, extension);
      else await this.#records.write(new Map([[keyOf(id), { extension }]]));
      await this.#follow();
    });
  }

  /** Those that need it stay installed, and stop. */
  remove(id: string): Promise<void> {
    return this.#change(async (known) => {
      if (!this.#installed.has(id) && !known.has(id)) throw notInstalled(id);
      if (!this.#installed.has(id)) return;
      await this.#records.write(new Map([[keyOf(id), undefined]]));
      await this.#follow();
    });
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

  #setCenters(change: (centers: readonly string[]) => string[]): Promise<void> {
    return this.#change(async () => {
      const { problems, centers: before } = this.#records;
      const problem = problems.get(CENTERS_KEY);
      if (problem) throw problem;
      const centers = change(before);
      if (centers.length === before.length) return;
      await this.#records.write(new Map([[CENTERS_KEY, { centers }]]));
      this.#changed.emit();
    });
  }

  /** Runs `work` on what is stored now. `known` is what was installed before the store was read. */
  #change<T>(work: (known: ReadonlyMap<string, StoredExtension>) => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      const known = this.#installed;
      for (let attempt = 1; ; attempt++) {
        if (await this.#records.read()) await this.#follow();
        try {
          return await work(known);
        } catch (error) {
          if (!(error instanceof Overtaken) || attempt === MAX_ATTEMPTS) throw error;
        }
      }
    });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.all([this.start(), this.#queue]).then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #follow(
    installed: ReadonlyMap<string, StoredExtension> = new Map(this.#records.extensions),
  ): Promise<void> {
    this.#installed = installed;
    await this.#runtime.follow(installed);
    this.#changed.emit();
  }

  async #start(): Promise<void> {
    // A failure is among the problems, which listeners are told of.
    const read = (): Promise<boolean> => this.#records.read().catch(() => true);
    this.#store.watch?.(() => void this.#inTurn(async () => (await read()) && this.#follow()));
    await read();
    await this.#follow();
  }
}
