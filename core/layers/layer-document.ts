import { BasicDocument } from '../text/basic-document.js';
import type { TextChange } from '../text/changes.js';
import { detectLineEnding, normalize } from '../text/line-endings.js';
import { diffText, trimmedChange } from './text-diff.js';

const MARK = '\ufeff';

const visibleOf = (text: string): string => normalize(text.replace(/^\ufeff/, ''));

const countBreaks = (text: string): number => text.split('\n').length - 1;

const endingsOf = (text: string): string[] => [...(text.match(/\r\n?|\n/g) ?? [])];

/**
 * A layer's text as a document for the editor, which knows only `\n` and would show a byte-order mark.
 * The mark and the end of each line are kept here, and follow the edits.
 */
export class LayerDocument {
  readonly document: BasicDocument;
  readonly #onEdit: (text: string) => void;
  /** The text that last came from outside. Undoing back to it brings back its line ends too. */
  #given: { readonly text: string; readonly visible: string };
  #text: string;
  #visible: string;
  #endings: string[];
  #isFollowing = false;

  /** `onEdit` gets the whole text after each edit that `show` did not make. */
  constructor(text: string, onEdit: (text: string) => void) {
    this.#onEdit = onEdit;
    this.#text = text;
    this.#visible = visibleOf(text);
    this.#given = { text, visible: this.#visible };
    this.#endings = endingsOf(text);
    this.document = new BasicDocument(this.#visible);
    this.document.lineEnding = detectLineEnding(text);
    this.document.addChangeListener((changes) => this.#edited(changes));
  }

  get text(): string {
    return this.#text;
  }

  /** Follows a change that was made elsewhere, as one step of the history. */
  show(text: string): void {
    const visible = visibleOf(text);
    this.#isFollowing = true;
    try {
      this.document.replaceRanges(diffText(this.#visible, visible));
    } finally {
      this.#isFollowing = false;
    }
    this.document.lineEnding = detectLineEnding(text);
    this.#given = { text, visible };
    this.#text = text;
    this.#visible = visible;
    this.#endings = endingsOf(text);
  }

  #edited(changes: readonly TextChange[]): void {
    if (this.#isFollowing) return;
    const given = this.#given;
    const visible = this.document.value;
    const isAsGiven = visible === given.visible;
    this.#endings = isAsGiven ? endingsOf(given.text) : this.#endingsAfter(changes);
    this.#visible = visible;
    this.#text = isAsGiven ? given.text : this.#join();
    this.#onEdit(this.#text);
  }

  /** New breaks take the ends of those that they replace, and then the text's usual one. */
  #endingsAfter(changes: readonly TextChange[]): string[] {
    const before = this.#visible;
    const usual = this.document.lineEnding;
    const runs: string[][] = [];
    let offset = 0;
    let line = 0;
    const take = (to: number): string[] => {
      const first = line;
      line += countBreaks(before.slice(offset, to));
      offset = to;
      return this.#endings.slice(first, line);
    };
    for (const change of changes) {
      const replaced = before.slice(change.from, change.to);
      const { from, to, text } = trimmedChange(replaced, change.text, change.from);
      runs.push(take(from));
      const removed = take(to);
      runs.push(Array.from({ length: countBreaks(text) }, (_, at) => removed[at] ?? usual));
    }
    return [...runs, this.#endings.slice(line)].flat();
  }

  #join(): string {
    const endings = this.#endings;
    const lines = this.#visible.split('\n').map((line, at) => {
      // Side by side, the two would be read as one break.
      const wouldMerge = line === '' && endings[at - 1] === '\r' && endings[at] === '\n';
      return line + (wouldMerge ? '\r\n' : (endings[at] ?? ''));
    });
    return (this.#given.text.startsWith(MARK) ? MARK : '') + lines.join('');
  }
}
