export type LineEnding = '\n' | '\r\n' | '\r';

export function normalize(text: unknown): string {
  if (typeof text !== 'string') throw new TypeError(`Text must be a string, not ${typeof text}.`);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A byte-order mark. */
export const MARK = '\ufeff';

/** A file's text as a document holds it. */
export function plainTextOf(raw: string): string {
  const text = normalize(raw);
  return text.startsWith(MARK) ? text.slice(1) : text;
}

export const endingsOf = (text: string): LineEnding[] =>
  (text.match(/\r\n?|\n/g) ?? []) as LineEnding[];

/** The ending that all lines have, if they have the same. */
export function soleEnding(text: string): LineEnding | undefined {
  if (!text.includes('\r')) return '\n';
  if (!text.includes('\n')) return '\r';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? undefined : '\r\n';
}

export function commonest(endings: readonly LineEnding[]): LineEnding {
  if (endings.length === 0) return '\n';
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const ending of endings) counts[ending]++;
  return (['\r\n', '\n', '\r'] as const).reduce((a, b) => (counts[b] > counts[a] ? b : a));
}
