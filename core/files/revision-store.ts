import type { Unsubscribe } from '../namespace/signal.js';
import { readAll, transact } from './indexed-db.js';
import { memberOf } from './json-values.js';

interface Change {
  readonly key: string;
  readonly record?: object | undefined;
  readonly expected?: number | undefined;
}

interface RevisionStore {
  read(): Promise<Record<string, unknown>>;
  write(changes: readonly Change[]): Promise<boolean>;
  watch(listener: () => void): Unsubscribe;
}

/** A record without a revision has `unnumbered`. */
export function revisionOf(record: unknown, unnumbered: number): number | undefined {
  const revision = memberOf(record, 'revision');
  return record === undefined ? undefined : typeof revision === 'number' ? revision : unnumbered;
}

/** Counting from the clock tells a record from one that was deleted and made again. */
export const revisionAfter = (revision = 0): number => Math.max(Date.now(), revision + 1);

/** Keeps records in the IndexedDB database `name`, writes only over those expected, and hears of other tabs' writes. */
export function revisionStore(name: string, unnumbered = NaN): RevisionStore {
  return {
    read: () => readAll(name),
    async write(changes) {
      const isDone = await transact(name, 'readwrite', async (records) => {
        for (const { key, expected } of changes)
          if (revisionOf(await records.get(key), unnumbered) !== expected) return false;
        for (const { key, record } of changes)
          await (record ? records.put(record, key) : records.delete(key));
        return true;
      });
      const channel = new BroadcastChannel(name);
      if (isDone) channel.postMessage(null);
      channel.close();
      return isDone;
    },
    watch(listener) {
      // In Node there is nothing to hear of, and an open channel would keep the process alive.
      if (typeof indexedDB === 'undefined') return () => undefined;
      const channel = new BroadcastChannel(name);
      channel.onmessage = () => listener();
      return () => channel.close();
    },
  };
}
