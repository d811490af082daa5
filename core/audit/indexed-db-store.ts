import { memberOf } from '../files/json-values.js';
import { readAll, transact } from '../files/indexed-db.js';
import type { ProfileStore } from './store.js';

/** Keeps profiles in the IndexedDB database `name`, and hears of other tabs' writes. */
export function indexedDbStore(name: string): ProfileStore {
  return {
    read: () => readAll(name),
    async write(changes) {
      const isDone = await transact(name, 'readwrite', async (records) => {
        for (const { key, expected } of changes) {
          const stored: unknown = await records.get(key);
          const revision = stored === undefined ? undefined : (memberOf(stored, 'revision') ?? NaN);
          if (revision !== expected) return false;
        }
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
      const channel = new BroadcastChannel(name);
      channel.onmessage = () => listener();
      return () => channel.close();
    },
  };
}
