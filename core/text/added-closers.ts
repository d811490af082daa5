import type { Unsubscribe } from '../namespace/signal.js';
import type { BasicDocument, TextFollower } from './basic-document.js';
import type { ChangeSet } from './changes.js';

/**
 * The closing brackets and quotes that the editor has put after the main caret. Only these are typed
 * over: one that the user wrote may well be wanted twice.
 */
export class AddedClosers implements TextFollower {
  /** While a snippet is filled in, the caret has yet to come to those on its other lines. */
  keepsOtherLines = false;
  #offsets: number[] = [];
  #document: BasicDocument | undefined;
  #unfollow: Unsubscribe | undefined;

  has(document: BasicDocument, offset: number): boolean {
    return document === this.#document && this.#offsets.includes(offset);
  }

  add(document: BasicDocument, offset: number, length: number): void {
    if (document !== this.#document) {
      this.clear();
      this.#document = document;
      this.#unfollow = document.addFollower(this);
    }
    for (let index = 0; index < length; index++) this.#offsets.push(offset + index);
  }

  /** Adds those in `text`, which the editor has just put at `offset`. */
  addAllIn(document: BasicDocument, offset: number, text: string): void {
    for (const { index } of text.matchAll(/[)\]}'"`]/g)) this.add(document, offset + index, 1);
  }

  /** Forgets those that the caret has left behind on another line. */
  keepNear(document: BasicDocument, caret: number): void {
    if (document !== this.#document) return this.clear();
    if (this.keepsOtherLines) return;
    const line = document.getLineFromOffset(caret);
    this.#offsets = this.#offsets.filter((offset) => document.getLineFromOffset(offset) === line);
    if (this.#offsets.length === 0) this.clear();
  }

  clear(): void {
    this.#unfollow?.();
    this.#offsets = [];
    this.#document = this.#unfollow = undefined;
  }

  follow(changes: ChangeSet | undefined): void {
    this.#offsets = this.#offsets.flatMap((offset) => {
      const range = { from: offset, to: offset + 1 };
      changes?.mapRange(range);
      return changes && range.from < range.to ? range.from : [];
    });
  }
}
