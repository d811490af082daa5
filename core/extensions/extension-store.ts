/** Version 1 of what a host stores: a record for each extension, and one for the user's centers. */
import { isList, isObject, memberOf } from '../files/json-values.js';
import type { Unsubscribe } from '../namespace/signal.js';
import type { Requirement } from './versions.js';

const VERSION = 1;
export const CENTERS_KEY = 'centers';

export interface ExtensionStore {
  /** All records, by key. They hold `Uint8Array`s. */
  read(): Promise<Record<string, unknown>>;
  /**
   * Makes all the changes or none. One without a `record` deletes. A store that several tabs share
   * resolves to false instead if a stored record's `revision` is not `expected`. That is 0 for a record
   * without one, and `undefined` if there must be no record.
   */
  write(
    changes: readonly { key: string; record?: object | undefined; expected?: number | undefined }[],
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No other type takes a boolean and still passes for void.
  ): Promise<any>;
  /** Tells `listener` when someone else has written. */
  watch?(listener: () => void): Unsubscribe;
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

export type RecordContent = { extension: StoredExtension } | { centers: readonly string[] };

export const recordOf = (content: RecordContent, revision: number): object => ({
  version: VERSION,
  revision,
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
