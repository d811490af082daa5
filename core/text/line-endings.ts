export type LineEnding = '\n' | '\r\n' | '\r';

export function normalize(text: unknown): string {
  if (typeof text !== 'string') throw new TypeError(`Text must be a string, not ${typeof text}.`);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The most frequent ending. */
export function detectLineEnding(text: string): LineEnding {
  if (!text.includes('\r')) return '\n';
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts[ending as LineEnding]++;
  return (['\r\n', '\n', '\r'] as const).reduce((a, b) => (counts[b] > counts[a] ? b : a));
}
