/** Loads the documents that a schema refers to. */
import { messageOf } from '../files/file-error.js';
import { isObject } from '../files/json-values.js';
import { addressOf, type Documents } from './documents.js';
import { LIMITS } from './limits.js';
import type { SchemaResolver } from './setting.js';
import { describe } from './sources.js';

/** A document that fails is noted, since only the settings that refer to it need it. */
export async function loadDocuments(documents: Documents, resolve: SchemaResolver): Promise<void> {
  async function load(url: string): Promise<void> {
    let schema: unknown;
    try {
      schema = await resolve(addressOf(url));
    } catch (error) {
      documents.fail(url, messageOf(error));
      return;
    }
    if (isObject(schema)) documents.add(schema, url);
    else documents.fail(url, `resolveSchema must give an object, and gave ${describe(schema)}.`);
  }

  let count = 0;
  for (let urls = documents.missing; urls.length > 0; urls = documents.missing) {
    count += urls.length;
    if (count > LIMITS.documents)
      throw new RangeError(`The schema refers to more than ${LIMITS.documents} other documents.`);
    await Promise.all(urls.map(load));
  }
}
