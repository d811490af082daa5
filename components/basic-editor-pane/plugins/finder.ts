import type { TextChange } from '../../../core/text/changes.js';
import { findAll, type SearchQuery } from '../../../core/text/search.js';
import { editorMessages as words } from '../editor-messages.js';
import type { PaneWith } from './pane-members.js';

export type FinderEditor = PaneWith<
  | 'document'
  | 'validOffsetStart'
  | 'validOffsetEnd'
  | 'selectionStart'
  | 'selectionEnd'
  | 'select'
  | 'ensureCaretVisible'
  | 'beginNavigation'
  | 'endNavigation'
  | 'edit'
  | 'replaceSelection'
  | 'replaceRanges'
>;

/** One search over all of an editor's text, and the moves and replacements that it allows. */
export class Finder {
  search: SearchQuery = { query: '' };
  /** Why the regular expression is malformed. */
  error: string | undefined;
  readonly #editor: FinderEditor;
  #found: { text: string; search: SearchQuery; matches: TextChange[] } | undefined;

  constructor(editor: FinderEditor) {
    this.#editor = editor;
  }

  /** Those within the valid bounds. */
  get matches(): TextChange[] {
    const { search } = this;
    const { document, validOffsetStart, validOffsetEnd } = this.#editor;
    const text = document.value;
    if (this.#found?.text !== text || this.#found.search !== search) {
      this.#found = { text, search, matches: [] };
      this.error = undefined;
      try {
        this.#found.matches = findAll(text, search);
      } catch (error) {
        this.error = (error as SyntaxError).message;
      }
    }
    const { matches } = this.#found;
    if (validOffsetStart === 0 && validOffsetEnd === text.length) return matches;
    return matches.filter(({ from, to }) => from >= validOffsetStart && to <= validOffsetEnd);
  }

  /** The index of the match that is selected, or -1. */
  get selected(): number {
    const { selectionStart, selectionEnd } = this.#editor;
    return this.matches.findIndex(({ from, to }) => from === selectionStart && to === selectionEnd);
  }

  /** The match after or before the selection, going round at the ends. */
  nearest(direction: 1 | -1): TextChange | undefined {
    const { matches, selected } = this;
    const { selectionStart } = this.#editor;
    const after = selected < 0 ? matches.findIndex(({ from }) => from >= selectionStart) : selected;
    const index = Math.max(0, after) + (direction < 0 ? -1 : selected < 0 ? 0 : 1);
    return matches.at(index % matches.length);
  }

  go(direction: 1 | -1): boolean {
    const editor = this.#editor;
    const match = this.nearest(direction);
    if (!match) return false;
    editor.beginNavigation({ name: words.find });
    editor.select(match.from, match.to);
    editor.ensureCaretVisible();
    editor.endNavigation();
    return true;
  }

  /** Replaces the selected match and selects the next. With none selected, it only selects. */
  replace(): boolean {
    const editor = this.#editor;
    const match = this.matches[this.selected];
    const isNoChange = match?.from === match?.to && !match?.text;
    if (!match || isNoChange) return this.go(1);
    return editor.edit(words.replace, () => {
      // Any other ranges are not the match.
      editor.select(match.from, match.to);
      const done = editor.replaceSelection(match.text);
      if (done) this.go(1);
      return done;
    });
  }

  replaceAll(): boolean {
    return this.#editor.edit(words.replaceAll, () => this.#editor.replaceRanges(this.matches));
  }
}
