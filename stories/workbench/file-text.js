const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };

/** Reads UTF-8, or UTF-16 with a byte-order mark. Anything else would be damaged by saving it. */
export function decode(bytes) {
  const marked = Object.keys(MARKS).find((name) =>
    MARKS[name].every((byte, at) => bytes[at] === byte),
  );
  const encoding = { name: marked ?? 'utf-8', hasMark: marked !== undefined };
  let text;
  try {
    text = new TextDecoder(encoding.name, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('It is not UTF-8 or UTF-16 text. Convert it to UTF-8 first.', { cause });
  }
  if (text.includes('\0')) throw new Error('It holds NUL characters, so it is not text.');
  return { text, encoding };
}

/** The bytes of `text` in the encoding that `decode` found. */
export function encode(text, { name, hasMark } = { name: 'utf-8' }) {
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(2 * marked.length));
  for (let at = 0; at < marked.length; at++)
    view.setUint16(2 * at, marked.charCodeAt(at), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
