/** Gets centers, agreements and bundles from their addresses, and checks what arrives. */
import { checkSize, decode } from '../files/decode.js';
import { messageOf } from '../files/file-error.js';
import { readBundle, sha256Of, type Bundle } from './bundle.js';
import type { DownloadOptions, Downloads } from './downloads.js';
import { readUpdates, type Update, type UpdateList } from './updates.js';
import { compareVersions } from './versions.js';
import { checkPacked } from './zip.js';

/** Puts what was being read before the cause of a failure. */
export async function about<T>(
  subject: string,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    signal?.throwIfAborted();
    throw new Error(`${subject}: ${messageOf(cause)}`, { cause });
  }
}

export function fetchCenter(
  downloads: Downloads,
  address: string,
  options: DownloadOptions,
): Promise<UpdateList> {
  return about(address, options.signal, async () => {
    const { bytes, url } = await downloads.fetch(address, checkSize, options);
    const { updates, warnings } = readUpdates(bytes);
    const absolute = (given?: string): string | undefined =>
      given && downloads.absolute(given, url);
    const resolve = (update: Update): Update => ({
      ...update,
      bundleUrl: absolute(update.bundleUrl),
      // One in META-INF is inside the bundle.
      agreementUrl: update.agreementUrl?.startsWith('META-INF/')
        ? update.agreementUrl
        : absolute(update.agreementUrl),
    });
    return { updates: updates.map(resolve), warnings };
  });
}

export async function fetchAgreement(
  downloads: Downloads,
  { agreement, agreementUrl: url }: Update,
  options: DownloadOptions,
): Promise<string | undefined> {
  if (agreement || !url || !/^https?:/i.test(url) || downloads.objection(url)) return agreement;
  return about(url, options.signal, async () =>
    decode((await downloads.fetch(url, checkSize, options)).bytes),
  );
}

export function fetchBundle(
  downloads: Downloads,
  update: Update,
  options: DownloadOptions,
): Promise<Bundle> {
  const { id, name, version, bundleUrl, sha256 } = update;
  return about(`${name} was not downloaded`, options.signal, async () => {
    if (!bundleUrl) throw new Error('It has no address.');
    const { bytes } = await downloads.fetch(bundleUrl, checkPacked, options);
    if (sha256 && sha256 !== (await sha256Of(bytes)))
      throw new Error(
        'Its SHA-256 is not the one in the center, so it is damaged or has been changed.',
      );
    const bundle = readBundle(bytes);
    if (bundle.updates.some((own) => own.id === id && compareVersions(own.version, version) === 0))
      return bundle;
    const held = bundle.updates.map((own) => `${own.id} ${own.version}`).join(', ');
    throw new Error(`The center promises ${id} ${version}, but the bundle holds ${held}.`);
  });
}
