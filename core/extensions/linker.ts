/** Loads an extension's modules from memory. Each import is rewritten to the address of its module. */
import { parse } from 'es-module-lexer/minimal/js';
import type { StoredExtension } from './extension-store.js';

export type SharedModules = Readonly<Record<string, object>>;

/** What every host shares unless it is told otherwise. The browser builds put the kit here. */
export const defaultModules: Record<string, object> = {};

/** Where the generated modules find the host's own. */
const SHARED = 'panelwork.shared-modules';
const CSP =
  "The page's Content-Security-Policy forbids loading extensions. It needs script-src blob:.";

const load = (url: string): Promise<Record<string, unknown>> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url) as Promise<Record<string, unknown>>;

/** Node cannot import a blob. The comment keeps a module that is loaded again from being the old one. */
function addressOf(code: string): string {
  return typeof location === 'undefined'
    ? `data:text/javascript,${encodeURIComponent(`${code}\n//${Math.random()}`).replaceAll("'", '%27')}`
    : URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

export async function checkPolicy(): Promise<void> {
  const url = addressOf('');
  try {
    await load(url);
  } catch (cause) {
    throw new Error(CSP, { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}

function reexport(module: object): string {
  const global = globalThis as Record<symbol, object[] | undefined>;
  const list = (global[Symbol.for(SHARED)] ??= []);
  const at = list.includes(module) ? list.indexOf(module) : list.push(module) - 1;
  const lines = Object.keys(module).map((key, index) => {
    const name = JSON.stringify(key);
    return `const e${index} = shared[${name}]; export { e${index} as ${name} };`;
  });
  return [`const shared = globalThis[Symbol.for('${SHARED}')][${at}];`, ...lines].join('\n');
}

export class Linker {
  readonly #extension: StoredExtension;
  readonly #files: Map<string, Uint8Array>;
  /** The host's modules, and the activators of the extensions that this one needs. */
  readonly #outside: (specifier: string) => object | string | undefined;
  readonly #addresses = new Map<unknown, string | undefined>();

  constructor(
    extension: StoredExtension,
    outside: (specifier: string) => object | string | undefined,
  ) {
    this.#extension = extension;
    this.#files = new Map(extension.files);
    this.#outside = outside;
  }

  get activator(): string {
    return this.#link(this.#extension.activator);
  }

  async load(): Promise<Record<string, unknown>> {
    await checkPolicy();
    return load(this.activator);
  }

  release(): void {
    for (const url of this.#addresses.values()) if (url) URL.revokeObjectURL(url);
  }

  #link(path: string): string {
    const known = this.#addresses.get(path);
    if (known) return known;
    if (this.#addresses.has(path))
      throw new Error(`${path} is imported in a circle. "panelwork pack" resolves that.`);
    this.#addresses.set(path, undefined);
    let code = new TextDecoder().decode(this.#files.get(path));
    for (const { n: specifier, s: start, e: end, d: dynamic } of parse(
      code,
      path,
    )[0].toReversed()) {
      if (specifier === undefined) continue;
      const url = this.#resolve(specifier, path);
      code = code.slice(0, start) + (dynamic >= 0 ? JSON.stringify(url) : url) + code.slice(end);
    }
    const url = addressOf(`${code}\n//# sourceURL=${encodeURI(`${this.#extension.id}/${path}`)}`);
    this.#addresses.set(path, url);
    return url;
  }

  #resolve(specifier: string, importer: string): string {
    const outside = this.#outside(specifier);
    if (typeof outside === 'string') return outside;
    if (outside) {
      const url = this.#addresses.get(outside) ?? addressOf(reexport(outside));
      this.#addresses.set(outside, url);
      return url;
    }
    const from = (base: string, path: string): string =>
      decodeURIComponent(new URL(path, `file:///${encodeURI(base)}`).pathname.slice(1));
    const candidates = /^\.{0,2}\//.test(specifier)
      ? [from(importer, specifier)]
      : this.#extension.classPath.flatMap((folder) =>
          ['', '.js', '/index.js'].map(
            (ending) => `${folder && `${folder}/`}${specifier}${ending}`,
          ),
        );
    const path = candidates.find((each) => this.#files.has(each));
    if (path) return this.#link(path);
    throw new Error(
      `${importer} imports "${specifier}", which is neither in the archive nor among the application's modules.`,
    );
  }
}
