import type { Unsubscribe } from '../namespace/signal.js';

export interface StoreChange {
  readonly key: string;
  /** JSON with a `revision`, or `undefined` to delete the record. */
  readonly record: { readonly revision: number } | undefined;
  /** The revision that the stored record must have, or `undefined` if there must be none. */
  readonly expected: number | undefined;
}

/** Where a repository keeps its records. */
export interface ProfileStore {
  /** All records, by key. */
  read(): Promise<Record<string, unknown>>;
  /** Makes all the changes or none. Resolves to false if a record is not as `expected`. */
  write(changes: readonly StoreChange[]): Promise<boolean>;
  /** Tells `listener` when someone else has written. */
  watch?(listener: () => void): Unsubscribe;
}
