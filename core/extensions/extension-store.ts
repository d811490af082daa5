/** Version 1 of what a host stores: a record for each extension, and one for the user's centers. */
import { readAll, transact } from '../files/indexed-db.js';
import { isList, isObject, memberOf } from '../files/json-values.js';
import type { Requirement } from './versions.js';

const VERSION = 1;
export const CENTERS_KEY = 'centers';

export interface ExtensionStore {
  /** All records, by key. They hold `Uint8Array`s. */
  read(): Promise<Record<string, unknown>>;
  /** Makes all the changes or none. One without a `record` deletes. */
  write(changes: readonly { key: string; record?: object | undefined }[]): Promise<void>;
}

export interface StoredExtension {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly owner?: string | undefined;
  readonly description?: string | undefined;
  readonly requirements: readonly Requirement[];
  readonly enabled: boolean;
  readonly activator: string;
  readonly classPath: readonly string[];
  readonly files: readonly (readonly [path: string, content: Uint8Array])[];
}

export const keyOf = (id: string): string => `extension/${id}`;

export const recordOf = (
  content: { extension: StoredExtension } | { centers: readonly string[] },
): object => ({
  version: VERSION,
  ...content,
});

function contentOf(record: unknown, key: string): unknown {
  const version = memberOf(record, 'version');
  if (typeof version === 'number' && version > VERSION)
    throw new Error(`It has format version ${version}, which needs a later Panelwork.`);
  return version === VERSION ? memberOf(record, key) : undefined;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isListOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  isList(value) && value.every(fits);

function isStored(value: unknown): value is StoredExtension {
  const isRequirement = (each: unknown): boolean =>
    isObject(each) && [each.id, each.minVersion ?? '', each.maxVersion ?? ''].every(isText);
  return (
    isObject(value) &&
    [value.id, value.name, value.version, value.activator].every(isText) &&
    typeof value.enabled === 'boolean' &&
    isListOf(value.requirements, isRequirement) &&
    isListOf(value.classPath, isText) &&
    isListOf(value.files, (each) => isList(each) && isText(each[0]) && ArrayBuffer.isView(each[1]))
  );
}

export function openExtension(key: string, record: unknown): StoredExtension {
  const extension = contentOf(record, 'extension');
  if (isStored(extension) && keyOf(extension.id) === key) return extension;
  throw new Error('It is damaged.');
}

export function openCenters(record: unknown): string[] {
  const centers = contentOf(record, 'centers');
  if (isList(centers) && centers.every(isText)) return [...centers];
  throw new Error('It is damaged.');
}

export function indexedDbStore(name: string): ExtensionStore {
  return {
    read: () => readAll(name),
    write: (changes) =>
      transact(name, 'readwrite', async (records) => {
        for (const { key, record } of changes)
          await (record ? records.put(record, key) : records.delete(key));
      }),
  };
}
