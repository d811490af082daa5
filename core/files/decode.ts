/** The one place where the bytes of a file become text. */
import { FileError, lineAt } from './file-error.js';

export type FileContent = string | ArrayBuffer | ArrayBufferView;

const MAX_TEXT = 16 * 2 ** 20;

export function bytesOf(content: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (Object.prototype.toString.call(content) === '[object ArrayBuffer]')
    return new Uint8Array(content);
  throw new TypeError('Expected the content of a file. For a File, pass await file.arrayBuffer().');
}

export function checkSize(size: number): void {
  if (size <= MAX_TEXT) return;
  const megabytes = (Math.ceil((10 * size) / 2 ** 20) / 10).toFixed(1);
  throw new FileError(`The file is ${megabytes} MB, and the limit is 16 MB.`);
}

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0 && (b === 0 || b === 0xfe)))
    throw new FileError('The file is UTF-32 or is not text. Save it as UTF-8.');
  // All our formats start with an ASCII character, so UTF-16 shows even without its mark.
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'utf-8';
  // Editors convert a file and leave its declaration: these bytes cannot be UTF-16.
  return /^(utf-?16|unicode|ucs-?2)/i.test(declared) ? 'utf-8' : declared;
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new FileError(`The encoding "${encoding}" is not known. Save it as UTF-8.`, 1, { cause });
  }
  try {
    // Streamed, because Node 20 otherwise reads windows-1252 as Latin-1 and loses € and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const lossy = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
    const line = lineAt(lossy, lossy.indexOf('\uFFFD'));
    const message = `The text is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new FileError(message, line, { cause });
  }
}

/** Text without a byte-order mark, and with `\n` for every line end. */
export function decode(content: FileContent): string {
  const source = typeof content === 'string' ? content : bytesOf(content);
  checkSize(source.length);
  const raw = typeof source === 'string' ? source : decodeBytes(source);
  const text = raw.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  const nul = text.indexOf('\0');
  if (nul >= 0) throw new FileError('The file is not text.', lineAt(text, nul));
  if (!text.trim()) throw new FileError('The file is empty.');
  return text;
}
