/**
 * Text as a list of chunks, with running totals of length and line breaks. Chunks are cut anywhere,
 * so one huge line is no special case, and at first they are slices of the loaded string, which
 * engines keep without copying. The totals are brought up to date only as far as a look-up needs.
 */

const CHUNK = 2048;

function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The last index below `count` whose total is at most `value`. */
function search(totals: readonly number[], count: number, value: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((totals[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Offsets and lines are trusted: `BasicDocument` checks them. */
export class TextBuffer {
  length = 0;
  lineCount = 1;
  readonly #size: number;
  #chunks = [''];
  #breaks = [0];
  /** What comes before each chunk. Right for the first `#counted` chunks. */
  readonly #offsets = [0];
  readonly #lines = [0];
  #counted = 1;
  #text: string | undefined;
  /** The chunks as `withBreaks` last wrote them. */
  #written: { ending: string; chunks: Map<string, string> } | undefined;
  /** The line last looked up. Drawing asks for one line after another. */
  #recent = { line: 0, start: 0 };

  constructor(text = '', chunkSize = CHUNK) {
    this.#size = chunkSize;
    this.replace(0, 0, text);
    this.#text = text;
    // Now, while this code is hot, rather than during the first jump.
    this.#countUntil(this.#offsets, Infinity);
  }

  toString(): string {
    return (this.#text ??= this.slice(0, this.length));
  }

  /** The text with another line break. A form asks after each key, so only new chunks are converted. */
  withBreaks(ending: string): string {
    if (ending === '\n') return this.toString();
    const known = this.#written?.ending === ending ? this.#written.chunks : undefined;
    const chunks = new Map<string, string>();
    let text = '';
    for (const chunk of this.#chunks) {
      const written = known?.get(chunk) ?? chunk.split('\n').join(ending);
      chunks.set(chunk, written);
      text += written;
    }
    this.#written = { ending, chunks };
    return text;
  }

  slice(from: number, to: number): string {
    let text = '';
    for (let at = from; at < to; at = from + text.length)
      text += this.chunkFrom(at).slice(0, to - at);
    return text;
  }

  /** Some of the text from `offset` on, without copying. Empty only at the end. */
  chunkFrom(offset: number): string {
    const [chunk, start] = this.#chunk(this.#indexAt(offset));
    return chunk.slice(offset - start);
  }

  lineAt(offset: number): number {
    const index = this.#indexAt(offset);
    const [chunk, start] = this.#chunk(index);
    return (this.#lines[index] ?? 0) + countBreaks(chunk.slice(0, offset - start));
  }

  lineStart(line: number): number {
    if (line === 0) return 0;
    if (line >= this.lineCount) return this.length;
    const recent = this.#recent;
    if (line === recent.line) return recent.start;
    const next = line === recent.line + 1 ? this.chunkFrom(recent.start).indexOf('\n') + 1 : 0;
    this.#recent = { line, start: next ? recent.start + next : this.#findLine(line) };
    return this.#recent.start;
  }

  #findLine(line: number): number {
    this.#countUntil(this.#lines, line);
    const index = search(this.#lines, this.#counted, line - 1);
    const [chunk, start] = this.#chunk(index);
    let at = -1;
    for (let count = this.#lines[index] ?? 0; count < line; count++)
      at = chunk.indexOf('\n', at + 1);
    return start + at + 1;
  }

  replace(from: number, to: number, text: string): void {
    const [first, last] = [this.#indexAt(from), this.#indexAt(to)];
    const [head, headStart] = this.#chunk(first);
    const [tail, tailStart] = this.#chunk(last);
    const joined = head.slice(0, from - headStart) + text + tail.slice(to - tailStart);
    const size = joined.length > 2 * this.#size ? this.#size : joined.length;
    const pieces: string[] = [];
    for (let at = 0; at < joined.length; at += size) pieces.push(joined.slice(at, at + size));
    if (pieces.length === 0 && this.#chunks.length === last - first + 1) pieces.push('');
    const breaks = pieces.map(countBreaks);
    const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
    this.lineCount += sum(breaks) - sum(this.#breaks.slice(first, last + 1));
    this.length += text.length - (to - from);
    this.#chunks = spliced(this.#chunks, first, last + 1, pieces);
    this.#breaks = spliced(this.#breaks, first, last + 1, breaks);
    this.#counted = Math.min(first + 1, this.#chunks.length);
    this.#text = undefined;
    this.#recent = { line: 0, start: 0 };
  }

  #chunk(index: number): [text: string, start: number] {
    return [this.#chunks[index] ?? '', this.#offsets[index] ?? 0];
  }

  #indexAt(offset: number): number {
    this.#countUntil(this.#offsets, offset + 1);
    return search(this.#offsets, this.#counted, offset);
  }

  #countUntil(totals: readonly number[], value: number): void {
    for (let last = this.#counted - 1; last + 1 < this.#chunks.length; last++) {
      if ((totals[last] ?? 0) >= value) return;
      const [chunk, start] = this.#chunk(last);
      this.#offsets[last + 1] = start + chunk.length;
      this.#lines[last + 1] = (this.#lines[last] ?? 0) + (this.#breaks[last] ?? 0);
      this.#counted++;
    }
  }
}

/** In place for a few items; `splice` cannot take thousands of arguments. */
function spliced<T>(list: T[], from: number, to: number, items: T[]): T[] {
  if (items.length > 100) return list.slice(0, from).concat(items, list.slice(to));
  list.splice(from, to - from, ...items);
  return list;
}
