/** Reads an `insert`. What is not a well-formed stop or an escape is ordinary text. */
import { normalize } from '../line-endings.js';

/** Where a stop opens or closes. Stops can touch and nest, so offsets alone do not give their order. */
export interface StopEdge {
  readonly stop: number;
  readonly opens: boolean;
  readonly offset: number;
}

export interface Snippet {
  readonly text: string;
  /** In the order of the text. There is always a stop 0, where the caret ends up. */
  readonly edges: readonly StopEdge[];
}

/** What follows each line break, and what a tab at the start of a line stands for. */
export interface SnippetIndent {
  readonly line: string;
  readonly unit: string;
}

interface Stop {
  readonly stop: number;
  readonly parts: Part[];
}

type Part = string | Stop;

const TOKEN = /\\([\\$}])|\$(\d+)|\$\{(\d+)([:}])|[^\\$}]+|[^]/g;

/** Deeper stops are text, so that no snippet can exhaust the stack. */
const MAX_DEPTH = 32;

function partsOf(source: string): Part[] {
  const root: Part[] = [];
  const open: (Stop & { readonly opening: string })[] = [];
  const current = (): Part[] => open.at(-1)?.parts ?? root;
  for (const [token, escaped, bare, braced, after] of source.matchAll(TOKEN)) {
    const closed = token === '}' ? open.pop() : undefined;
    const stop = Number(bare ?? braced);
    if (closed) current().push(closed);
    else if (Number.isNaN(stop) || open.length === MAX_DEPTH) current().push(escaped ?? token);
    else if (after === ':') open.push({ stop, parts: [], opening: token });
    else current().push({ stop, parts: [] });
  }
  return [...root, ...open.flatMap(({ opening, parts }) => [opening, ...parts])];
}

/** The text of the first stop of each number that has any. Returns that of all `parts`. */
function noteDefaults(parts: readonly Part[], defaults: Map<number, string>): string {
  const textOf = (part: Part): string => {
    if (typeof part === 'string') return part;
    const text = noteDefaults(part.parts, defaults);
    if (text && !defaults.has(part.stop)) defaults.set(part.stop, text);
    return text;
  };
  return parts.map(textOf).join('');
}

function endingAt(text: string, edges: StopEdge[]): Snippet {
  if (edges.some(({ stop }) => stop === 0)) return { text, edges };
  const last = [true, false].map((opens) => ({ stop: 0, opens, offset: text.length }));
  return { text, edges: [...edges, ...last] };
}

/** Text in which nothing has a meaning. */
export function literalSnippet(text: string): Snippet {
  return endingAt(normalize(text), []);
}

export function parseSnippet(source: string, { line, unit }: SnippetIndent): Snippet {
  const started = normalize(source).replace(/^\t+/, (tabs) => unit.repeat(tabs.length));
  const indented = started.replace(
    // An empty line gets no indent, unless the snippet ends on it.
    /\n(?!\n)(\t*)/g,
    (_, tabs: string) => `\n${line}${unit.repeat(tabs.length)}`,
  );
  const root = partsOf(indented);
  const defaults = new Map<number, string>();
  noteDefaults(root, defaults);
  const edges: StopEdge[] = [];
  let text = '';
  const write = (part: Part): void => {
    if (typeof part === 'string') {
      text += part;
      return;
    }
    const { stop, parts } = part;
    edges.push({ stop, opens: true, offset: text.length });
    if (parts.length > 0) parts.forEach(write);
    else text += defaults.get(stop) ?? '';
    edges.push({ stop, opens: false, offset: text.length });
  };
  root.forEach(write);
  return endingAt(text, edges);
}
