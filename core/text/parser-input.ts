import type { Input } from '@lezer/common';
import type { TextRange } from './changes.js';
import type { TextBuffer } from './text-buffer.js';

/** Gives a parser `lead` and then a stretch of the text, without copying it. */
export class ParserInput implements Input {
  readonly length: number;
  readonly lineChunks = false;
  readonly #buffer: TextBuffer;
  readonly #lead: string;
  /** What to add to a position after the lead, to have its offset in the text. */
  readonly shift: number;

  constructor(buffer: TextBuffer, { from, to }: TextRange, lead = '') {
    this.#buffer = buffer;
    this.#lead = lead;
    this.length = lead.length + to - from;
    this.shift = from - lead.length;
  }

  chunk(from: number): string {
    const lead = this.#lead;
    return from < lead.length ? lead.slice(from) : this.#buffer.chunkFrom(from + this.shift);
  }

  read(from: number, to: number): string {
    const { shift } = this;
    const [start, end] = [Math.max(from, this.#lead.length), Math.min(to, this.length)];
    return this.#lead.slice(from, to) + this.#buffer.slice(start + shift, end + shift);
  }
}
