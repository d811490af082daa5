/**
 * What a file has and a document's text leaves out: a byte-order mark, and the end of each line.
 * A text with one kind of line end keeps nothing for each line, so its edits cost nothing here.
 */
import type { ChangeSet } from './changes.js';
import { endingsAfter, type Replaced } from './kept-endings.js';
import { commonest, endingsOf, MARK, soleEnding, type LineEnding } from './line-endings.js';
import type { TextBuffer } from './text-buffer.js';

export class FileForm {
  hasMark = false;
  /** What new lines get. */
  usual: LineEnding = '\n';
  /** The end of each line but the last, if they differ. */
  #each: readonly LineEnding[] | undefined;
  /** For the changes that undo an edit, the line ends that the edit replaced. */
  #replaced = new WeakMap<ChangeSet, readonly Replaced[]>();

  /** Takes the form of `raw`, which is the document's text as a file. */
  read(raw: string): this {
    // Once the ends have differed, an undo may bring the differences back.
    const sole = this.#each ? undefined : soleEnding(raw);
    this.hasMark = raw.startsWith(MARK);
    this.#each = sole ? undefined : endingsOf(raw);
    this.usual = sole ?? commonest(this.#each ?? []);
    return this;
  }

  /** Ends all lines alike, also those that an undo brings back. */
  unify(ending: LineEnding): void {
    this.usual = ending;
    this.#each = undefined;
    this.#replaced = new WeakMap();
  }

  /** Call it while `buffer` has the text before the changes. */
  follow(set: ChangeSet, inverse: ChangeSet, buffer: TextBuffer): void {
    const before = this.#each;
    if (!before) return;
    const hasBreak = [set, inverse].some(({ changes }) =>
      changes.some(({ text }) => text.includes('\n')),
    );
    if (!hasBreak) return;
    const runs = this.#replaced.get(set) ?? endingsAfter(set.changes, buffer, before, this.usual);
    const after: LineEnding[] = [];
    const add = (endings: readonly LineEnding[]): void => {
      for (const ending of endings) after.push(ending);
    };
    const undoing: Replaced[] = [];
    let line = 0;
    for (const { first, count, endings } of runs) {
      add(before.slice(line, first));
      line = first + count;
      undoing.push({
        first: after.length,
        count: endings.length,
        endings: before.slice(first, line),
      });
      add(endings);
    }
    this.#each = after.concat(before.slice(line));
    this.#replaced.set(inverse, undoing);
  }

  write(buffer: TextBuffer): string {
    return (this.hasMark ? MARK : '') + this.#withEndings(buffer);
  }

  #withEndings(buffer: TextBuffer): string {
    const each = this.#each;
    if (!each) return buffer.withBreaks(this.usual);
    let line = 0;
    let previous: LineEnding | undefined;
    return buffer.toString().replace(/\n/g, (_, offset: number, text: string) => {
      const ending = each[line++] ?? this.usual;
      // Side by side, the two would be read as one break.
      const wouldMerge = previous === '\r' && ending === '\n' && text[offset - 1] === '\n';
      previous = wouldMerge ? '\r\n' : ending;
      return previous;
    });
  }
}
