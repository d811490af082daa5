import { messageOf } from '../../core/files/file-error.js';
import { parseJson } from '../../core/files/json.js';
import { readCatalog } from '../../core/schema/catalog.js';
import type {
  CatalogOptions,
  SchemaResolver,
  SettingsCatalog,
  SettingsSchema,
} from '../../core/schema/setting.js';
import type { Awaitable } from '../../core/traversal/awaitable.js';
import { toError } from '../internal/events.js';

export type SchemaState =
  | { readonly kind: 'none' }
  /** `catalog` is the one that goes on being shown meanwhile. */
  | {
      readonly kind: 'loading';
      readonly done: Promise<void>;
      readonly catalog?: SettingsCatalog | undefined;
    }
  | { readonly kind: 'failed'; readonly error: Error }
  /** `leftOut` is why one schema of a list is missing. */
  | { readonly kind: 'ready'; readonly catalog: SettingsCatalog; readonly leftOut?: Error };

export interface SchemaOwner {
  readonly schema: SettingsSchema | undefined;
  readonly src: string | undefined;
  readonly resolveSchema: SchemaResolver | undefined;
  readonly baseURI: string;
}

async function download(url: string, signal: AbortSignal): Promise<SettingsSchema> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return parse(await response.text()) as SettingsSchema;
  } catch (cause) {
    throw new Error(`The schema at ${url} could not be read. ${messageOf(cause)}`, { cause });
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // It is slower, but takes comments and names the line of a fault.
    return parseJson(text).value;
  }
}

/** One extension's faulty schema must not cost the application all of its settings. */
async function readSound(
  list: readonly object[],
  options: CatalogOptions,
  cause: unknown,
): Promise<SchemaState> {
  const results = await Promise.allSettled(list.map(async (each) => readCatalog(each, options)));
  const sound = list.filter((_, index) => results[index]?.status === 'fulfilled');
  if (sound.length === 0 || sound.length === list.length) throw cause;
  return { kind: 'ready', catalog: await readCatalog(sound, options), leftOut: toError(cause) };
}

function read(schema: SettingsSchema, options: CatalogOptions): Awaitable<SchemaState> {
  const ready = (catalog: SettingsCatalog): SchemaState => ({ kind: 'ready', catalog });
  const recover = (error: unknown): Promise<SchemaState> =>
    Array.isArray(schema) ? readSound(schema, options, error) : Promise.reject(toError(error));
  try {
    const catalog = readCatalog(schema, options);
    return 'then' in catalog ? Promise.resolve(catalog).then(ready, recover) : ready(catalog);
  } catch (error) {
    return recover(error);
  }
}

/** Gets a panel's catalog from its `schema`, or else from its `src`. Only the latest request counts. */
export class SchemaSource {
  state: SchemaState = { kind: 'none' };
  readonly #owner: SchemaOwner;
  readonly #changed: (state: SchemaState) => void;
  #from: unknown[] = [];
  #request: AbortController | undefined;

  constructor(owner: SchemaOwner, changed: (state: SchemaState) => void) {
    this.#owner = owner;
    this.#changed = changed;
  }

  get catalog(): SettingsCatalog | undefined {
    return 'catalog' in this.state ? this.state.catalog : undefined;
  }

  /** Follows the owner's properties. A framework makes lists and functions anew on each render. */
  sync(): void {
    const { schema, src, resolveSchema } = this.#owner;
    const from = [Boolean(resolveSchema), ...(schema == null ? [src] : [schema].flat())];
    if (from.length === this.#from.length && from.every((item, at) => item === this.#from[at]))
      return;
    this.#from = from;
    this.load();
  }

  /** Waits until nothing is loading. */
  async settled(): Promise<void> {
    while (this.state.kind === 'loading') await this.state.done;
  }

  load(): void {
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const next = this.#start(signal);
    if (!('then' in next)) return this.#set(next);
    const arrive = (state: SchemaState): void => {
      if (!signal.aborted) this.#set(state);
    };
    const done = Promise.resolve(next).then(arrive, (error: unknown) =>
      arrive({ kind: 'failed', error: toError(error) }),
    );
    // A framework sets `schema` again on each render, and the user may be typing.
    const catalog = this.#owner.schema == null ? undefined : this.catalog;
    if (catalog) this.state = { kind: 'loading', done, catalog };
    else this.#set({ kind: 'loading', done });
  }

  #start(signal: AbortSignal): Awaitable<SchemaState> {
    const { schema, src, resolveSchema } = this.#owner;
    if (schema != null) return read(schema, { resolveSchema });
    return src ? this.#fetch(src, signal) : { kind: 'none' };
  }

  async #fetch(src: string, signal: AbortSignal): Promise<SchemaState> {
    const { resolveSchema, baseURI } = this.#owner;
    const schema = await download(src, signal);
    return read(schema, { resolveSchema, baseUrl: new URL(src, baseURI).href });
  }

  #set(state: SchemaState): void {
    this.state = state;
    this.#changed(state);
  }
}
