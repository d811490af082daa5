import type { Analyzer } from '../audit/analyzer.js';
import { registerAnalyzer } from '../audit/registry.js';
import type { Unsubscribe } from '../namespace/signal.js';
import { registerLanguage, type Language } from '../text/languages.js';
import { Navigable, type PageDescriptor } from '../traversal/navigable.js';
import type { StepDescriptor } from '../wizard/step.js';
import type { StoredExtension } from './extension-store.js';

export const REGISTRIES = [
  'pages',
  'wizards',
  'analyzers',
  'languages',
  'editorPlugins',
  'settings',
] as const;

export type RegistryName = (typeof REGISTRIES)[number];

export interface ContributedWizard {
  readonly label: string;
  /** For the `machine` of an `<fsm-wizard>`. */
  readonly steps: readonly StepDescriptor[];
  /** For the application to call with the wizard's values. */
  finish?(values: Record<string, unknown>): unknown;
}

/** Makes an `EditorPlugin`. It is called once for each editor. */
export type EditorPluginFactory = () => object;

/** What an activator is given. All that is added through it is withdrawn when the extension stops. */
export interface ExtensionContext {
  readonly id: string;
  readonly version: string;
  /** Aborts when the extension stops. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
  addPreferencePage(page: PageDescriptor): Unsubscribe;
  /** Takes what the `schema` of a `<settings-panel>` does, but no list. */
  addSettings(schema: object): Unsubscribe;
  addWizard(wizard: ContributedWizard): Unsubscribe;
  addAnalyzer(analyzer: Analyzer): Unsubscribe;
  addLanguage(language: Language): Unsubscribe;
  addEditorPlugin(create: EditorPluginFactory): Unsubscribe;
  /** A file of its archive, or a supporting file of its bundle. */
  resource(path: string): Blob;
}

const TYPES: Record<string, string> = {
  svg: 'image/svg+xml',
  png: 'image/png',
  css: 'text/css',
  json: 'application/json',
};

/** What the running extensions have added. Each list is replaced, never changed. */
export class Contributions {
  pages: readonly PageDescriptor[] = [];
  settings: readonly object[] = [];
  wizards: readonly ContributedWizard[] = [];
  editorPlugins: readonly EditorPluginFactory[] = [];
  readonly #open: readonly RegistryName[];
  readonly #changed: () => void;

  constructor(open: readonly RegistryName[], changed: () => void) {
    const unknown = open.find((name) => !REGISTRIES.includes(name));
    if (unknown)
      throw new RangeError(
        `There is no registry "${String(unknown)}". Use ${REGISTRIES.join(', ')}.`,
      );
    this.#open = open;
    this.#changed = changed;
  }

  contextFor({ id, version, files }: StoredExtension, signal: AbortSignal): ExtensionContext {
    const add = (registry: RegistryName, register: () => Unsubscribe): Unsubscribe => {
      if (signal.aborted) throw new Error(`${id} has been stopped, and can add nothing.`);
      if (!this.#open.includes(registry))
        throw new Error(`This application takes no ${registry} from extensions.`);
      const remove = register();
      signal.addEventListener('abort', remove);
      return remove;
    };
    return {
      id,
      version,
      signal,
      addPreferencePage: (page) => add('pages', () => this.#keep('pages', this.#ownPage(id, page))),
      addSettings: (schema) => {
        if (Object(schema) !== schema || Array.isArray(schema))
          throw new TypeError('addSettings() takes one schema, as an object.');
        return add('settings', () => this.#keep('settings', schema));
      },
      addWizard: (wizard) => {
        if (typeof wizard?.label !== 'string' || !Array.isArray(wizard.steps))
          throw new TypeError('A wizard needs a label and an array of steps.');
        return add('wizards', () => this.#keep('wizards', wizard));
      },
      addAnalyzer: (analyzer) => add('analyzers', () => registerAnalyzer(analyzer)),
      addLanguage: (language) => add('languages', () => registerLanguage(language)),
      addEditorPlugin: (create) => {
        if (typeof create !== 'function')
          throw new TypeError('Pass a function that makes the plugin.');
        return add('editorPlugins', () => this.#keep('editorPlugins', () => create()));
      },
      resource(path) {
        const wanted = path.replace(/^\.?\//, '').normalize();
        const [, content] = files.find(([name]) => name.normalize() === wanted) ?? [];
        if (!content) throw new RangeError(`${id} has no file "${path}".`);
        return new Blob([new Uint8Array(content)], { type: TYPES[path.split('.').at(-1) ?? ''] });
      },
    };
  }

  /** A fault in a page must fail its extension now, and not the application's panel later. */
  #ownPage(id: string, page: PageDescriptor): PageDescriptor {
    const { name: given, label } = new Navigable(page);
    const name = `${id}/${given}`;
    if (!given || this.pages.some((other) => other.name === name))
      throw new TypeError('Each page needs a label or a name of its own.');
    return { ...page, name, label };
  }

  #keep<Name extends 'pages' | 'settings' | 'wizards' | 'editorPlugins'>(
    name: Name,
    item: this[Name][number],
  ): Unsubscribe {
    const set = (items: unknown[]): void => {
      Object.assign(this, { [name]: items });
      this.#changed();
    };
    set([...this[name], item]);
    return () => set([...this[name]].filter((other) => other !== item));
  }
}
