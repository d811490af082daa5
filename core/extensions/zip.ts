/**
 * Zips, through fflate. Its own readers either inflate an entry without a bound or guess where entries
 * end, and check no CRC. So each entry is inflated here, as a stream that can stop.
 */
import { Inflate, zipSync } from 'fflate';
import { FileError, quote } from '../files/file-error.js';
import { byKey } from '../files/json-values.js';
import { crc32, entriesOf, type ZipEntry } from './zip-directory.js';

export type Files = ReadonlyMap<string, Uint8Array>;

const MB = 2 ** 20;
export const MAX_PACKED = 64 * MB;
/** Deflate expands by at most 1,032 times, so one step gives at most 16 MB. */
const STEP = 16_384;
const [STORED, DEFLATED] = [0, 8];
const METHODS: Record<number, string> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
};
/** What macOS and Windows add to a folder that they zip. */
const LITTER = /(^|\/)(__MACOSX\/.*|\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** What a bundle and the archives in it may still unpack to, together. */
export class Allowance {
  #bytes = 256 * MB;
  #entries = 10_000;

  take(bytes: number): void {
    if (--this.#entries < 0)
      throw new FileError('The zip has more than the limit of 10,000 entries.');
    if ((this.#bytes -= bytes) < 0)
      throw new FileError('The zip unpacks to more than the limit of 256 MB.');
  }
}

export function checkPacked(size: number): void {
  if (size > MAX_PACKED) throw new FileError('The zip is larger than the limit of 64 MB.');
}

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** Some Windows tools write backslashes, and macOS writes an accent apart from its letter. */
export function safePath(name: string): string {
  const parts = name.normalize().split(/[\\/]/);
  if (/^([\\/]|[a-z]:)|\0/i.test(name) || parts.includes('..'))
    throw new FileError(`The path ${quote(name)} leads out of the archive.`);
  return parts.filter((part) => part && part !== '.').join('/');
}

function inflate({ name, size, packed }: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size)
      throw new FileError(`${quote(name)} unpacks to more than the zip declares.`);
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return bytes;
}

function contentOf(entry: ZipEntry): Uint8Array {
  const { name, kind, method, isEncrypted, packed, size, crc } = entry;
  if (kind === 'link')
    throw new FileError(`${quote(name)} is a link. Put the file itself in the zip.`);
  if (isEncrypted) throw new FileError(`${quote(name)} is encrypted. Zip it without a password.`);
  if (method !== STORED && method !== DEFLATED)
    throw new FileError(
      `${quote(name)} is packed by ${METHODS[method] ?? `method ${method}`}. Zip it with Deflate.`,
    );
  const content = method === DEFLATED ? inflate(entry) : new Uint8Array(packed.subarray(0, size));
  if (crc32(content) !== crc)
    throw new FileError(`The zip is damaged: ${quote(name)} fails its checksum.`);
  return content;
}

/** Zipping a folder, rather than what is in it, puts all files under its name. */
export function withoutTopFolder(files: Files): Files {
  const paths = [...files.keys()];
  const top = /^(.*?\/)?META-INF\//s.exec(
    paths.find((path) => path.includes('META-INF/')) ?? '',
  )?.[1];
  if (!top || !paths.every((path) => path.startsWith(top))) return files;
  return new Map(Array.from(files, ([path, content]) => [path.slice(top.length), content]));
}

/** The files of a zip, by path. */
export function readZip(bytes: Uint8Array, allowance = new Allowance()): Files {
  checkPacked(bytes.length);
  if (!isZip(bytes)) {
    const isPage = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100)));
    throw new FileError(isPage ? 'This is an HTML or XML page, not a zip.' : 'This is not a zip.');
  }
  try {
    const entries: ZipEntry[] = [];
    for (const entry of entriesOf(bytes)) {
      allowance.take(entry.size);
      entries.push(entry);
    }
    const files = new Map<string, Uint8Array>();
    for (const entry of entries) {
      const path = /^[\\/]$/.test(entry.name) ? '' : safePath(entry.name);
      if (entry.kind === 'folder' || LITTER.test(path)) continue;
      if (files.has(path)) throw new FileError(`The zip has ${quote(path)} twice.`);
      files.set(path, contentOf(entry));
    }
    return files;
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError('The zip is truncated or damaged.', undefined, { cause });
  }
}

/** The same files give the same bytes. Java's tools want the manifest first. */
export function writeZip(files: Files): Uint8Array {
  const isLate = ([path]: [string, unknown]): number => Number(path !== 'META-INF/MANIFEST.MF');
  const entries = [...files].sort((a, b) => isLate(a) - isLate(b) || byKey(a, b));
  // A zip holds local time, so this date is the same in every time zone.
  return zipSync(Object.fromEntries(entries), { level: 9, mtime: new Date(2000, 0, 1, 12) });
}
