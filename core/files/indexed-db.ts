import { openDB, type DBSchema, type IDBPObjectStore } from 'idb';

interface Schema extends DBSchema {
  records: { key: string; value: unknown };
}

function explain(cause: unknown): Error {
  const { name, message } = Object(cause) as Partial<Error>;
  const reasons: Record<string, string> = {
    QuotaExceededError: "The browser's storage for this site is full.",
    SecurityError: "The browser's settings block storage for this site.",
    ReferenceError: 'There is no IndexedDB here.',
    VersionError: 'The storage was written by a later version of Panelwork.',
  };
  return new Error(reasons[name ?? ''] ?? `The browser's storage failed: ${message}`, { cause });
}

/** Runs one transaction. The database is open only meanwhile, so it never blocks another tab. */
export async function transact<Mode extends 'readonly' | 'readwrite', T>(
  name: string,
  mode: Mode,
  use: (records: IDBPObjectStore<Schema, ['records'], 'records', Mode>) => Promise<T>,
): Promise<T> {
  try {
    const database = await openDB<Schema>(name, 1, {
      upgrade: (fresh) => fresh.createObjectStore('records'),
    });
    try {
      const transaction = database.transaction('records', mode);
      const work = use(transaction.store).catch((error: unknown) => {
        // A request that throws at once would leave the earlier ones to commit.
        if (!transaction.error) transaction.abort();
        throw error;
      });
      const [result, end] = await Promise.allSettled([work, transaction.done]);
      if (result.status === 'rejected') throw result.reason;
      if (end.status === 'rejected') throw end.reason;
      return result.value;
    } finally {
      database.close();
    }
  } catch (error) {
    throw explain(error);
  }
}

/** All records, by key. */
export function readAll(name: string): Promise<Record<string, unknown>> {
  return transact(name, 'readonly', async (records) => {
    const [keys, values] = await Promise.all([records.getAllKeys(), records.getAll()]);
    return Object.fromEntries(keys.map((key, at): [string, unknown] => [key, values[at]]));
  });
}
