/**
 * Zips, through fflate. Its own readers either inflate an entry without a bound or guess where entries
 * end, and check no CRC. So it lists the entries, and each is inflated here as a stream that can stop.
 */
import { Inflate, unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { FileError, quote } from '../files/file-error.js';
import { byKey } from '../files/json-values.js';

export type Files = ReadonlyMap<string, Uint8Array>;

const MB = 2 ** 20;
export const MAX_PACKED = 64 * MB;
/** Deflate expands by at most 1,032 times, so one step gives at most 16 MB. */
const STEP = 16_384;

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

/** Some Windows tools write backslashes. */
export function safePath(name: string): string {
  const parts = name.split(/[\\/]/);
  if (/^([\\/]|[a-z]:)|\0/i.test(name) || parts.includes('..'))
    throw new FileError(`The path ${quote(name)} leads out of the archive.`);
  return parts.filter((part) => part && part !== '.').join('/');
}

let table: Uint32Array | undefined;

function crc32(bytes: Uint8Array): number {
  table ??= Uint32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

/** For each entry in turn, what fflate's listing leaves out. */
function* placesIn(
  bytes: Uint8Array,
): Generator<{ start: number; crc: number; isEncrypted: boolean }, never> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  // In a ZIP64 file, the locator before the end leads to the record with the directory's place.
  let at = long(end + 16) === 0xffffffff ? long(long(end - 12) + 48) : long(end + 16);
  for (; ; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield { start, crc: long(at + 16), isEncrypted: (short(at + 8) & 1) === 1 };
  }
}

function inflate(packed: Uint8Array, { name, originalSize }: UnzipFileInfo): Uint8Array {
  const bytes = new Uint8Array(originalSize);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > originalSize)
      throw new FileError(`${quote(name)} unpacks to more than the zip declares.`);
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return bytes;
}

/** The files of a zip, by path. */
export function readZip(bytes: Uint8Array, allowance = new Allowance()): Files {
  checkPacked(bytes.length);
  if (!isZip(bytes)) {
    const isPage = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100)));
    throw new FileError(isPage ? 'This is an HTML or XML page, not a zip.' : 'This is not a zip.');
  }
  try {
    const entries: UnzipFileInfo[] = [];
    unzipSync(bytes, {
      filter: (entry) => (allowance.take(entry.originalSize), entries.push(entry), false),
    });
    const files = new Map<string, Uint8Array>();
    const places = placesIn(bytes);
    for (const entry of entries) {
      const { name, size, compression } = entry;
      const [path, { start, crc, isEncrypted }] = [safePath(name), places.next().value];
      if (/[\\/]$/.test(name) || path.startsWith('__MACOSX/')) continue;
      if (files.has(path)) throw new FileError(`The zip has ${quote(path)} twice.`);
      if (isEncrypted || (compression !== 0 && compression !== 8))
        throw new FileError(
          `${quote(name)} is encrypted, or packed by another method than deflate.`,
        );
      const packed = bytes.subarray(start, start + size);
      const content = compression
        ? inflate(packed, entry)
        : new Uint8Array(packed.subarray(0, entry.originalSize));
      if (crc32(content) !== crc)
        throw new FileError(`The zip is damaged: ${quote(name)} fails its checksum.`);
      files.set(path, content);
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
