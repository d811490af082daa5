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

const isPath = (specifier: string): boolean => /^\.{0,2}\//.test(specifier);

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

/** Gives an expression by which a generated module reaches `value`. */
function share(value: object): { expression: string; replace: (other: object) => void } {
  const global = globalThis as Record<symbol, unknown[] | undefined>;
  const list = (global[Symbol.for(SHARED)] ??= []);
  const at = list.includes(value) ? list.indexOf(value) : list.push(value) - 1;
  return {
    expression: `globalThis[Symbol.for('${SHARED}')][${at}]`,
    replace: (other) => (list[at] = other),
  };
}

const stoppedImporter = () => (): Promise<never> =>
  Promise.reject(new Error('The extension has been stopped.'));

function reexport(module: object): string {
  const lines = Object.keys(module).map((key, index) => {
    const name = JSON.stringify(key);
    return `const e${index} = shared[${name}]; export { e${index} as ${name} };`;
  });
  return [`const shared = ${share(module).expression};`, ...lines].join('\n');
}

export class Linker {
  readonly #extension: StoredExtension;
  readonly #files: Map<string, Uint8Array>;
  /** The host's modules, and the activators of the extensions that this one needs. */
  readonly #outside: (specifier: string) => object | string | undefined;
  readonly #addresses = new Map<unknown, string | undefined>();
  readonly #withdrawals: (() => void)[] = [];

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
    for (const withdraw of this.#withdrawals) withdraw();
  }

  #link(path: string): string {
    const known = this.#addresses.get(path);
    if (known) return known;
    if (this.#addresses.has(path))
      throw new Error(
        `${path} is imported in a circle. Keep the modules of a circle out of lib/, and "panelwork pack" bundles them.`,
      );
    this.#addresses.set(path, undefined);
    try {
      const source = encodeURI(`${this.#extension.id}/${path}`);
      const url = addressOf(`${this.#rewrite(path)}\n//# sourceURL=${source}`);
      this.#addresses.set(path, url);
      return url;
    } catch (error) {
      this.#addresses.delete(path);
      throw error;
    }
  }

  /** An `import()` is resolved only when it runs, since it may be optional or never run. */
  #rewrite(path: string): string {
    let code = new TextDecoder().decode(this.#files.get(path));
    let importer: string | undefined;
    const imports = parse(code, path)[0].toSorted((a, b) => b.ss - a.ss);
    for (const { n: specifier, s: start, e: end, ss: keyword, d: parenthesis } of imports) {
      if (parenthesis >= 0) {
        importer ??= this.#importerFor(path);
        code = code.slice(0, keyword) + importer + code.slice(parenthesis);
      } else if (specifier !== undefined) {
        code = code.slice(0, start) + this.#resolve(specifier, path) + code.slice(end);
      }
    }
    return code;
  }

  /** An expression for a function that stands in for `import` in one module. */
  #importerFor(path: string): string {
    type Import = (...given: unknown[]) => Promise<unknown>;
    const { expression, replace } = share(
      (native: Import) => async (given: unknown, options: unknown) => {
        const specifier = String(given);
        if (URL.canParse(specifier)) return native(specifier, options);
        try {
          return native(this.#resolve(specifier, path));
        } catch (error) {
          if (isPath(specifier)) throw error;
          // The page's import map may know a bare name.
          return native(specifier, options).catch(() => {
            throw error;
          });
        }
      },
    );
    this.#withdrawals.push(() => replace(stoppedImporter));
    return `${expression}((name, options) => import(name, options))`;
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
    const candidates = isPath(specifier)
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
