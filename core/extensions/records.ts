/** What a host last saw in its store. Each write is made only over that, so no tab undoes another's. */
import { messageOf } from '../files/file-error.js';
import { revisionAfter, revisionOf } from '../files/revision-store.js';
import {
  CENTERS_KEY,
  keyOf,
  openCenters,
  openExtension,
  recordOf,
  type ExtensionStore,
  type RecordContent,
  type StoredExtension,
} from './extension-store.js';

/** That of a record from before there were revisions. */
export const UNNUMBERED = 0;

/** Someone else has written since the store was read. Nothing has been written. */
export class Overtaken extends Error {
  constructor() {
    super('The store refused the change, because it keeps being changed elsewhere.');
  }
}

export class Records {
  /** An extension stays the same object until its record changes. */
  extensions = new Map<string, StoredExtension>();
  centers: readonly string[] = [];
  /** By the key of the record at fault. */
  problems = new Map<string, Error>();
  readonly #store: ExtensionStore;
  #revisions = new Map<string, number | undefined>();

  constructor(store: ExtensionStore) {
    this.#store = store;
  }

  /** Resolves to whether anything has changed. If the store fails, all stays as it was. */
  async read(): Promise<boolean> {
    const records = Object.entries(await this.#readStore());
    const before = {
      extensions: this.extensions,
      revisions: this.#revisions,
      summary: this.#summary,
    };
    this.extensions = new Map();
    this.centers = [];
    this.problems = new Map();
    this.#revisions = new Map(
      records.map(([key, record]) => [key, revisionOf(record, UNNUMBERED)]),
    );
    for (const [key, record] of records) {
      try {
        if (key === CENTERS_KEY) this.centers = openCenters(record);
        if (!key.startsWith(keyOf(''))) continue;
        const extension = openExtension(key, record);
        const known = before.extensions.get(extension.id);
        // A tab with an earlier Panelwork writes no revision.
        const isSame =
          before.revisions.get(key) === this.#revisions.get(key) &&
          known?.version === extension.version &&
          known.enabled === extension.enabled;
        this.extensions.set(extension.id, isSame ? known : extension);
      } catch (cause) {
        this.#note(key, `The stored record "${key}" cannot be read and is left as it is.`, cause);
      }
    }
    const isReplaced = [...this.extensions].some(
      ([id, each]) => before.extensions.get(id) !== each,
    );
    return isReplaced || before.summary !== this.#summary;
  }

  /** By key; `undefined` deletes. Makes all the changes or none. */
  async write(contents: ReadonlyMap<string, RecordContent | undefined>): Promise<void> {
    const changes = Array.from(contents, ([key, content]) => {
      const expected = this.#revisions.get(key);
      return { key, expected, record: content && recordOf(content, revisionAfter(expected)) };
    });
    if ((await this.#store.write(changes)) === false) throw new Overtaken();
    for (const { key, record } of changes) this.#revisions.set(key, revisionOf(record, UNNUMBERED));
    for (const [key, content] of contents) {
      this.problems.delete(key);
      if (!content) this.extensions.delete(key.slice(keyOf('').length));
      else if ('centers' in content) this.centers = content.centers;
      else this.extensions.set(content.extension.id, content.extension);
    }
  }

  get #summary(): string {
    return JSON.stringify([this.extensions.size, this.centers, [...this.problems.keys()].sort()]);
  }

  async #readStore(): Promise<Record<string, unknown>> {
    try {
      return await this.#store.read();
    } catch (cause) {
      throw this.#note('', 'The installed extensions could not be read.', cause);
    }
  }

  #note(key: string, text: string, cause: unknown): Error {
    const problem = new Error(`${text} ${messageOf(cause)}`, { cause });
    this.problems.set(key, problem);
    return problem;
  }
}
