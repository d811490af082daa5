import type { EditingModel } from '../../core/text/editing-model.js';
import type { EditorUpdate, PropertyChange } from './plugin-events.js';

/** The public `EditorPlugin`, for a pane of any type. */
export interface Plugin<Pane> {
  readonly name?: string;
  install(editor: Pane): void;
  deinstall?(editor: Pane): void;
  propertyChange?(change: PropertyChange, editor: Pane): void;
  update?(update: EditorUpdate, editor: Pane): void;
}

/** The plugin that answers for some foreign code, and is removed if that fails. */
export interface Owner {
  deinstall(): void;
}

/** Something that was added to the editor, and the plugin that added it. */
export interface Added<T> {
  readonly value: T;
  readonly owner: Owner | undefined;
}

/** For the parts that run foreign code. */
export interface Containment {
  /** Runs `call`. If it throws, its edits are taken back and the result is `undefined`. */
  guard<T>(owner: Owner | undefined, call: () => T): T | undefined;
  fail(owner: Owner | undefined, error: unknown): void;
}

interface Installation extends Owner {
  readonly removers: (() => void)[];
}

export interface PluginManagerHost<Pane> {
  readonly pane: Pane;
  readonly model: Pick<EditingModel, 'attempt'>;
  changed(): void;
  report(error: unknown): void;
}

/** Installs plugins, remembers what each adds, and contains the failures of all foreign code. */
export class PluginManager<Pane> implements Containment {
  readonly #host: PluginManagerHost<Pane>;
  readonly #installed = new Map<Plugin<Pane>, Installation>();
  #installing: Installation | undefined;

  constructor(host: PluginManagerHost<Pane>) {
    this.#host = host;
  }

  get all(): Plugin<Pane>[] {
    return [...this.#installed.keys()];
  }

  install(plugin: Plugin<Pane>): void {
    if (typeof plugin.install !== 'function')
      throw new TypeError('A plugin needs an install method.');
    if (this.#installed.has(plugin)) return;
    const outer = this.#installing;
    const installation = { removers: [], deinstall: () => this.deinstall(plugin) };
    this.#installed.set(plugin, installation);
    this.#installing = installation;
    this.guard(installation, () => plugin.install(this.#host.pane));
    this.#installing = outer;
    this.#host.changed();
  }

  deinstall(plugin: Plugin<Pane>): void {
    const removers = this.#installed.get(plugin)?.removers;
    if (!this.#installed.delete(plugin)) return;
    this.guard(undefined, () => plugin.deinstall?.(this.#host.pane));
    for (const remove of removers ?? []) remove();
  }

  /** Ties `remove` to the plugin that is being installed, if one is. */
  own(remove: () => void): () => void {
    this.#installing?.removers.push(remove);
    return remove;
  }

  /** Puts `value` in `list`, newest first. Returns the function that takes it out. */
  add<T>(list: Added<T>[], value: T): () => void {
    const entry = { value, owner: this.#installing };
    list.unshift(entry);
    this.#host.changed();
    return this.own(() => {
      if (list.includes(entry)) list.splice(list.indexOf(entry), 1);
      this.#host.changed();
    });
  }

  update(update: EditorUpdate): void {
    this.#each((plugin) => plugin.update?.(update, this.#host.pane));
  }

  propertyChange(change: PropertyChange): void {
    this.#each((plugin) => plugin.propertyChange?.(change, this.#host.pane));
  }

  guard<T>(owner: Owner | undefined, call: () => T): T | undefined {
    try {
      return this.#host.model.attempt(call);
    } catch (error) {
      this.fail(owner, error);
      return undefined;
    }
  }

  fail(owner: Owner | undefined, error: unknown): void {
    owner?.deinstall();
    this.#host.report(error);
  }

  #each(call: (plugin: Plugin<Pane>) => void): void {
    for (const plugin of this.all) {
      const owner = this.#installed.get(plugin);
      if (owner) this.guard(owner, () => call(plugin));
    }
  }
}
