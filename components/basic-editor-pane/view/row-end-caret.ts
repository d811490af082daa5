import type { TextSelection } from '../../../core/text/selection.js';

/**
 * Where a line wraps, one offset is both the end of a row and the start of the next, and browsers
 * put their caret on the next. After End it belongs on the first, and this remembers that.
 */
export class RowEndCaret {
  readonly #model: { readonly selection: TextSelection };
  #held: { selection: TextSelection; offsets: ReadonlySet<number> } | undefined;

  constructor(model: { readonly selection: TextSelection }) {
    this.#model = model;
  }

  /** Keeps the carets at `offsets` at the ends of their rows until the selection next changes. */
  hold(offsets: ReadonlySet<number>): void {
    this.#held = { selection: this.#model.selection, offsets };
  }

  release(): void {
    this.#held = undefined;
  }

  isAt(offset: number): boolean {
    return this.#held?.selection === this.#model.selection && this.#held.offsets.has(offset);
  }
}
