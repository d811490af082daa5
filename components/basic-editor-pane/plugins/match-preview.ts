import type { Fold } from '../../../core/text/folds.js';
import type { PaneWith } from './pane-members.js';

export type PreviewEditor = PaneWith<
  'document' | 'folds' | 'fold' | 'selections' | 'getLineFromOffset' | 'ensurePositionVisible'
>;

/** Shows the match for a query that is being typed, and closes the folds that earlier ones opened. */
export class MatchPreview {
  readonly #editor: PreviewEditor;
  /** The folds that were opened for the last match, and the text that their lines are in. */
  #opened: { folds: readonly Fold[]; text: string } | undefined;

  constructor(editor: PreviewEditor) {
    this.#editor = editor;
  }

  /** `offset` is where the match starts, if there is one. */
  show(offset: number | undefined): void {
    const editor = this.#editor;
    this.#refold();
    if (offset === undefined) return;
    const before = editor.folds;
    editor.ensurePositionVisible(offset);
    const left = new Set(editor.folds.map(({ from }) => from));
    this.#opened = {
      folds: before.filter(({ from }) => !left.has(from)),
      text: editor.document.value,
    };
  }

  /** Leaves open what is open. */
  keep(): void {
    this.#opened = undefined;
  }

  /** A fold that the user has gone into stays open. */
  #refold(): void {
    const editor = this.#editor;
    const folds = this.#opened?.text === editor.document.value ? this.#opened.folds : [];
    this.#opened = undefined;
    for (const { from, to } of folds) {
      const hasCaret = editor.selections.some(({ head }) => {
        const line = editor.getLineFromOffset(head);
        return from < line && line <= to;
      });
      if (!hasCaret) editor.fold(from, to);
    }
  }
}
