/** The main section of `META-INF/MANIFEST.MF`. */
import { decode, type FileContent } from '../files/decode.js';
import { FileError, quote } from '../files/file-error.js';

const MAX_LINE = 72;

/** Java breaks lines by bytes, also inside a character, so they are joined before they are decoded. */
function mendCharacters(content: FileContent): FileContent {
  if (!(content instanceof Uint8Array)) return content;
  const isContinuation = (at: number): boolean =>
    content[at] === 0x20 && (content[at + 1] ?? 0) >> 6 === 2;
  const isDropped = (at: number): boolean =>
    (content[at] === 0x0d && content[at + 1] === 0x0a && isContinuation(at + 2)) ||
    (content[at] === 0x0a && isContinuation(at + 1)) ||
    (content[at - 1] === 0x0a && isContinuation(at));
  return content.filter((_, at) => !isDropped(at));
}

/** The headers, by their names in lower case. */
export function readJarManifest(content: FileContent): Map<string, string> {
  const headers = new Map<string, string>();
  let name: string | undefined;
  for (const [index, line] of decode(mendCharacters(content)).split('\n').entries()) {
    if (!line.trim() && name) break;
    if (!line.trim()) continue;
    const [, key, value = ''] = /^([\w-]+): ?(.*)$/s.exec(line) ?? [];
    if (key) headers.set((name = key.toLowerCase()), value);
    else if (name && line.startsWith(' '))
      headers.set(name, (headers.get(name) ?? '') + line.slice(1));
    else throw new FileError(`${quote(line)} is not a header such as "Name: value".`, index + 1);
  }
  return new Map([...headers].map(([key, value]) => [key, value.trim()]));
}

export function writeJarManifest(headers: Record<string, string>): string {
  const encoder = new TextEncoder();
  const lines: string[] = [];
  for (const [name, value] of Object.entries({ 'Manifest-Version': '1.0', ...headers })) {
    let line = '';
    for (const character of `${name}: ${value.replace(/\s+/g, ' ')}`) {
      if (encoder.encode(line + character).length > MAX_LINE) {
        lines.push(line);
        line = ' ';
      }
      line += character;
    }
    lines.push(line);
  }
  return [...lines, '', ''].join('\r\n');
}
