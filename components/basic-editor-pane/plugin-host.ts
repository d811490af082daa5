import type { BasicEditorPane } from './basic-editor-pane.js';
import type { EditorCore } from './editor-core.js';
import type { EditorPlugin } from './extension-types.js';

/** Something that was added to the editor, and the plugin that added it. */
export interface Added<T> {
  readonly value: T;
  readonly owner: EditorPlugin | undefined;
}

/** Installs plugins, remembers what each adds, and contains the failures of all foreign code. */
export class PluginHost {
  readonly #core: EditorCore;
  readonly #removers = new Map<EditorPlugin, (() => void)[]>();
  #installing: EditorPlugin | undefined;

  constructor(core: EditorCore) {
    this.#core = core;
  }

  get all(): EditorPlugin[] {
    return [...this.#removers.keys()];
  }

  install(plugin: EditorPlugin): void {
    if (typeof plugin.install !== 'function')
      throw new TypeError('A plugin needs an install method.');
    if (this.#removers.has(plugin)) return;
    const outer = this.#installing;
    this.#removers.set(plugin, []);
    this.#installing = plugin;
    this.guard(plugin, () => plugin.install(this.#core.pane));
    this.#installing = outer;
    this.#core.changed();
  }

  deinstall(plugin: EditorPlugin): void {
    const removers = this.#removers.get(plugin);
    if (!this.#removers.delete(plugin)) return;
    this.guard(undefined, () => plugin.deinstall?.(this.#core.pane));
    for (const remove of removers ?? []) remove();
  }

  /** Ties `remove` to the plugin that is being installed, if one is. */
  own(remove: () => void): () => void {
    if (this.#installing) this.#removers.get(this.#installing)?.push(remove);
    return remove;
  }

  /** Puts `value` in `list`, newest first. Returns the function that takes it out. */
  add<T>(list: Added<T>[], value: T): () => void {
    const entry = { value, owner: this.#installing };
    list.unshift(entry);
    this.#core.changed();
    return this.own(() => {
      if (list.includes(entry)) list.splice(list.indexOf(entry), 1);
      this.#core.changed();
    });
  }

  each(call: (plugin: EditorPlugin, pane: BasicEditorPane) => void): void {
    for (const plugin of this.all) {
      if (this.#removers.has(plugin)) this.guard(plugin, () => call(plugin, this.#core.pane));
    }
  }

  /** Runs foreign code. If it throws, its edits are taken back and the result is `undefined`. */
  guard<T>(owner: EditorPlugin | undefined, call: () => T): T | undefined {
    try {
      return this.#core.model.attempt(call);
    } catch (error) {
      this.fail(owner, error);
      return undefined;
    }
  }

  fail(owner: EditorPlugin | undefined, error: unknown): void {
    if (owner) this.deinstall(owner);
    this.#core.report(error);
  }
}
