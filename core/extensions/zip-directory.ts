/**
 * The list of a zip's entries, by PKWARE's APPNOTE. `readBundle` is synchronous, and fflate's listing
 * gives no place, checksum or attributes, and misreads names. The tests compare this with zip.js.
 */
import { FileError } from '../files/file-error.js';

export interface ZipEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link';
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 };
const EXTRAS = { zip64: 0x0001, unicodePath: 0x7075 };
/** In place of a number that is in a ZIP64 field. */
const ELSEWHERE = 0xffffffff;
const END_SIZE = 22;
const UNIX_HOSTS = [3, 19];
/** The upper half of IBM's code page 437, which names are in unless they are marked as UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

let table: Uint32Array | undefined;

export function crc32(bytes: Uint8Array): number {
  table ??= Uint32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

/** Reading beyond the end throws a `RangeError`. */
class Bytes {
  readonly all: Uint8Array;
  readonly #view: DataView;

  constructor(all: Uint8Array) {
    this.all = all;
    this.#view = new DataView(all.buffer, all.byteOffset, all.length);
  }

  short(at: number): number {
    return this.#view.getUint16(at, true);
  }

  long(at: number): number {
    return this.#view.getUint32(at, true);
  }

  huge(at: number): number {
    return Number(this.#view.getBigUint64(at, true));
  }

  part(at: number, length: number): Uint8Array {
    if (at < 0 || at + length > this.all.length) throw new RangeError('It ends too soon.');
    return this.all.subarray(at, at + length);
  }

  expect(at: number, signature: number): void {
    if (this.long(at) !== signature) throw new RangeError(`There is no header at ${at}.`);
  }
}

/** A comment follows the end record, and may hold the same signature. Some servers add padding. */
function endOf(zip: Bytes): number {
  const { length } = zip.all;
  const found: number[] = [];
  for (let at = Math.max(0, length - END_SIZE - 0xffff); at <= length - END_SIZE; at++)
    if (zip.long(at) === SIGNATURES.end) found.push(at);
  const rest = (at: number): number => length - at - END_SIZE - zip.short(at + 20);
  const end = found.find((at) => rest(at) === 0) ?? found.findLast((at) => rest(at) > 0);
  if (end === undefined) throw new RangeError('There is no end record.');
  return end;
}

/** `shift` counts the bytes that have been put before the zip without a change to its offsets. */
function directoryOf(zip: Bytes): { start: number; size: number; shift: number } {
  const end = endOf(zip);
  const isZip64 = end >= 20 && zip.long(end - 20) === SIGNATURES.locator;
  if (isZip64 ? zip.long(end - 4) > 1 : zip.short(end + 4) !== 0)
    throw new FileError('This is one part of a split zip. Pack it as a single file.');
  if (isZip64) {
    const record = zip.huge(end - 12);
    return { start: zip.huge(record + 48), size: zip.huge(record + 40), shift: 0 };
  }
  const size = zip.long(end + 12);
  return { start: end - size, size, shift: end - size - zip.long(end + 16) };
}

function extrasIn(field: Bytes): Map<number, Bytes> {
  const extras = new Map<number, Bytes>();
  // Tools that align entries pad this field with bytes that are no record.
  for (let at = 0; at + 4 <= field.all.length; at += 4 + field.short(at + 2))
    extras.set(
      field.short(at),
      new Bytes(field.all.subarray(at + 4, at + 4 + field.short(at + 2))),
    );
  return extras;
}

/** macOS and Info-ZIP write UTF-8 without marking it. Other text is hardly ever valid UTF-8. */
function nameOf(raw: Uint8Array, unicode: Bytes | undefined): string {
  const isCurrent = unicode?.all[0] === 1 && unicode.long(1) === crc32(raw);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      isCurrent ? unicode.all.subarray(5) : raw,
    );
  } catch {
    return Array.from(raw, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
}

function kindOf(name: string, size: number, host: number, attributes: number): ZipEntry['kind'] {
  const unixType = UNIX_HOSTS.includes(host) ? attributes >>> 28 : 0;
  const isFolder = size === 0 && (unixType === 4 || (attributes & 0x10) !== 0);
  if (isFolder || /[\\/]$/.test(name)) return 'folder';
  return unixType === 10 ? 'link' : 'file';
}

/** Throws a `RangeError` if the zip is truncated or damaged. */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry, void> {
  const zip = new Bytes(bytes);
  const { start, size: length, shift } = directoryOf(zip);
  for (let at = start; at < start + length;) {
    zip.expect(at, SIGNATURES.central);
    const [nameLength, extraLength] = [zip.short(at + 28), zip.short(at + 30)];
    const extras = extrasIn(new Bytes(zip.part(at + 46 + nameLength, extraLength)));
    // The ZIP64 field has only the numbers that did not fit, in this order.
    let taken = 0;
    const wide = (value: number): number =>
      value === ELSEWHERE ? (extras.get(EXTRAS.zip64)?.huge(8 * taken++) ?? value) : value;
    const size = wide(zip.long(at + 24));
    const packedSize = wide(zip.long(at + 20));
    const header = wide(zip.long(at + 42)) + shift;
    zip.expect(header, SIGNATURES.local);
    const name = nameOf(zip.part(at + 46, nameLength), extras.get(EXTRAS.unicodePath));
    yield {
      name,
      kind: kindOf(name, size, zip.short(at + 4) >> 8, zip.long(at + 38)),
      method: zip.short(at + 10),
      isEncrypted: (zip.short(at + 8) & 1) === 1,
      crc: zip.long(at + 16),
      size,
      packed: zip.part(header + 30 + zip.short(header + 26) + zip.short(header + 28), packedSize),
    };
    at += 46 + nameLength + extraLength + zip.short(at + 32);
  }
}
