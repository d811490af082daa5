import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = process.env.PANELWORK_SAMPLES;

/** The options of a test that reads the real sample files. */
export const withSamples = { skip: root ? false : 'PANELWORK_SAMPLES is not set' };

export const samplesIn = (folder) =>
  readdirSync(join(root, folder)).map((name) => ({
    name,
    bytes: readFileSync(join(root, folder, name)),
  }));

/** The same text as Windows and other editors save it. */
export function resaved(text) {
  const bare = text.replace(/^\uFEFF/, '').replace(/\r\n/g, '\n');
  const declared = (encoding) => bare.replace(/(<\?xml[^>]*encoding=["'])[^"']+/, `$1${encoding}`);
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  return {
    'a string with a mark': `\uFEFF${bare}`,
    'UTF-8 with a mark': Buffer.from(`\uFEFF${declared('UTF-8')}`),
    CRLF: Buffer.from(declared('UTF-8').replaceAll('\n', '\r\n')),
    CR: Buffer.from(declared('UTF-8').replaceAll('\n', '\r')),
    'UTF-16 LE': utf16(`\uFEFF${declared('UTF-16')}`),
    'UTF-16 BE': utf16(`\uFEFF${declared('UTF-16')}`).swap16(),
    'UTF-16 with its old declaration': utf16(`\uFEFF${bare}`),
    'UTF-16 without a mark': utf16(declared('UTF-16')),
    'UTF-8 that says UTF-16': Buffer.from(declared('UTF-16')),
  };
}
