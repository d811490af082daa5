import type { TextChange } from '../../core/text/changes.js';
import type { EditingModel } from '../../core/text/editing-model.js';
import { duplicate, insertText } from '../../core/text/edits.js';
import type { Fold } from '../../core/text/folds.js';
import type { EndEditOptions, UndoStep } from '../../core/text/history.js';
import type { LineEnding } from '../../core/text/line-endings.js';
import {
  caretAt,
  checkRanges,
  mainLast,
  selectionOf,
  type SelectionRange,
} from '../../core/text/selection.js';
import { fitViewState, VIEW_STATE_VERSION, type ViewState } from '../../core/text/view-state.js';
import { clipping, copy, paste, type ClipboardHost } from './actions/clipboard-actions.js';
import { EditorField, type FieldParts } from './editor-field.js';
import { editorMessages as words } from './editor-messages.js';
import type { EditorView } from './view/editor-view.js';

/** @internal What the members for the text use of the pane's parts. */
export type TextParts = FieldParts &
  ClipboardHost & {
    readonly model: EditingModel;
    readonly view: Pick<EditorView, 'reveal' | 'draw' | 'formatted' | 'scrollPosition'>;
    overwrite: boolean;
  };

/** The pane's members for text, caret, clipboard and undo. Lines and rows count from 0. */
export abstract class EditorText extends EditorField {
  /** @internal */
  protected abstract override readonly assembly: TextParts;

  /** What new lines end with: the most frequent ending in the text that was set. Setting it changes all lines. */
  get lineEnding(): LineEnding {
    return this.document.lineEnding;
  }

  set lineEnding(ending: LineEnding) {
    this.document.lineEnding = ending;
  }

  /** The number of lines. Empty text has one. */
  get lineCount(): number {
    return this.document.lineCount;
  }

  /** Whether typing replaces the character after the caret. */
  get overwrite(): boolean {
    return this.assembly.overwrite;
  }

  set overwrite(on: boolean) {
    this.assembly.overwrite = Boolean(on);
    this.assembly.changed();
  }

  /** The offset of the caret. */
  get caretPosition(): number {
    return this.assembly.model.caret;
  }

  set caretPosition(offset: number) {
    this.setCaretPosition(offset);
  }

  /** Where the selection starts. */
  get selectionStart(): number {
    return this.assembly.model.mainExtent.from;
  }

  set selectionStart(offset: number) {
    this.select(offset, Math.max(offset, this.selectionEnd));
  }

  /** Where the selection ends. */
  get selectionEnd(): number {
    return this.assembly.model.mainExtent.to;
  }

  set selectionEnd(offset: number) {
    this.select(Math.min(offset, this.selectionStart), offset);
  }

  /** Every caret and selected range. The last is the main one, which the other members report. */
  get selections(): SelectionRange[] {
    return mainLast(this.assembly.model.selection);
  }

  set selections(ranges: readonly SelectionRange[]) {
    const { model, view } = this.assembly;
    const clamped = checkRanges(ranges).map(({ anchor, head }) => ({
      anchor: model.clamp(anchor),
      head: model.clamp(head),
    }));
    model.setSelection(selectionOf(clamped));
    view.reveal(model.caret);
  }

  /** The selected text; empty if there is none. */
  get selectedText(): string {
    return this.document.getText(this.selectionStart, this.selectionEnd);
  }

  /** Whether any text is selected. */
  get hasSelection(): boolean {
    return this.selectionStart < this.selectionEnd;
  }

  /** The first offset that the caret and edits may reach. */
  get validOffsetStart(): number {
    return this.assembly.model.bounds.from;
  }

  /** The last offset that the caret and edits may reach. */
  get validOffsetEnd(): number {
    return this.assembly.model.bounds.to;
  }

  /** The folded ranges of lines. */
  get folds(): readonly Fold[] {
    return this.assembly.model.folds.all;
  }

  /** Whether there is a selection, or else a line, to copy. */
  get canCopy(): boolean {
    return !clipping(this.assembly).isEmpty;
  }

  /** Whether there is something to copy, and the text is editable. */
  get canCut(): boolean {
    return this.editable && this.canCopy;
  }

  /** Whether the text is editable. It does not look at the clipboard. */
  get canPaste(): boolean {
    return this.editable;
  }

  /** The name of the step that `undo` would undo. */
  get undoName(): string | undefined {
    return this.document.undoName;
  }

  /** The name of the step that `redo` would redo. */
  get redoName(): string | undefined {
    return this.document.redoName;
  }

  /** The steps that can be undone, the next one first. */
  get undoSteps(): UndoStep[] {
    return this.document.undoSteps;
  }

  /** The steps that can be redone, the next one first. */
  get redoSteps(): UndoStep[] {
    return this.document.redoSteps;
  }

  /** Whether a step is being undone or redone. */
  get undoInProgress(): boolean {
    return this.document.undoInProgress;
  }

  /** The text to save: with its byte-order mark, and each line with its own end. */
  toFileText(): string {
    this.takeDefaultValue();
    return this.assembly.echoes.read(this.document.toFileText());
  }

  /** The line that an offset is on. */
  getLineFromOffset(offset: number): number {
    return this.document.getLineFromOffset(offset);
  }

  /** The offset at which a line starts. */
  getLineStartOffset(line: number): number {
    return this.document.getLineStartOffset(line);
  }

  /** The offset past a line's break. */
  getLineEndOffset(line: number): number {
    return this.document.getLineEndOffset(line);
  }

  /** The first line on a row. Rows are the lines that folds leave in view. */
  getLineFromRow(row: number): number {
    const { folds } = this.assembly.model;
    if (Number.isInteger(row) && row >= 0 && row < folds.rowCount) return folds.lineOf(row);
    throw new RangeError(
      `The row ${row} is out of range: it must be from 0 to ${folds.rowCount - 1}.`,
    );
  }

  /** The row of a line. A hidden line is on the row of its fold. */
  getRowForLine(line: number): number {
    this.getLineStartOffset(line);
    return this.assembly.model.folds.rowOf(line);
  }

  /** Hides the lines after `from`, up to and including `to`. */
  fold(from: number, to: number): void {
    const { model } = this.assembly;
    model.folds.add(from, to);
    model.moveRanges((range) => {
      const line = this.getLineFromOffset(range.head);
      return line > from && line <= to ? caretAt(this.document.lineTextEnd(from)) : range;
    });
  }

  /** Opens the fold that starts on `line`. Returns whether there was one. */
  unfold(line: number): boolean {
    this.assembly.changed();
    return this.assembly.model.folds.open(line);
  }

  /** Inserts text. Like all edits, it returns false if the text is locked, and throws out of bounds. */
  insertString(offset: number, text: string): boolean {
    return this.replaceRanges([{ from: offset, to: offset, text }]);
  }

  /** Removes `length` characters from `offset` on. */
  removeText(offset: number, length: number): boolean {
    return this.replaceRanges([{ from: offset, to: offset + length, text: '' }]);
  }

  /** Makes changes that do not overlap, as one step. Their offsets are those of the text before. */
  replaceRanges(changes: readonly TextChange[]): boolean {
    return this.assembly.model.change(changes, { name: words.stepEdit });
  }

  /** Replaces the selection, and leaves the caret after the new text. */
  replaceSelection(text: string): boolean {
    return this.assembly.model.editRanges(insertText(text), { name: words.stepEdit });
  }

  /** As `replaceSelection`, but as part of the step before. */
  mergeReplaceSelection(text: string): boolean {
    return this.assembly.model.editRanges(insertText(text), {
      name: words.stepEdit,
      mergeIntoPrevious: true,
    });
  }

  /** Puts a copy of the selection after it, and selects the copy. */
  duplicateSelection(): boolean {
    return this.assembly.model.editRanges(duplicate, { name: words.stepDuplicate });
  }

  /** Cuts the selection, or else the line. Rejects, and cuts nothing, if the browser refuses. */
  cut(): Promise<boolean> {
    return copy(this.assembly, true);
  }

  /** Copies the selection, or else the line. */
  copy(): Promise<boolean> {
    return copy(this.assembly, false);
  }

  /** Replaces the selection with the clipboard's plain text. */
  paste(): Promise<boolean> {
    return paste(this.assembly);
  }

  /** Whether the clipboard can be read and holds text. The browser may ask the user. */
  async isValidClipboardContent(): Promise<boolean> {
    try {
      return (await navigator.clipboard.readText()) !== '';
    } catch {
      return false;
    }
  }

  /** Selects from `anchor` to `caret`. Like all caret positions, they are clamped. */
  select(anchor: number, caret: number): void {
    this.#select(anchor, caret, false);
  }

  /** Selects all within the bounds, as a navigation. */
  selectAll(): void {
    this.beginNavigation();
    this.assembly.model.select({ anchor: 0, head: Infinity });
    this.endNavigation();
  }

  /** Drops the selection, and leaves the caret where it is. */
  unselect(): void {
    this.assembly.model.moveRanges(({ head }) => caretAt(head));
  }

  /** Moves the caret and scrolls to it. */
  setCaretPosition(offset: number, isNavigation = false): void {
    if (isNavigation) this.beginNavigation();
    this.#select(offset, offset, false);
    if (isNavigation) this.endNavigation();
  }

  /** Moves the caret, selecting from where it was last set. */
  moveCaretPosition(offset: number): void {
    this.#select(this.assembly.model.selection.main.anchor, offset, false);
  }

  /** As `setCaretPosition`, but a place out of view is scrolled to the middle. */
  setCaretPositionCenter(offset: number): void {
    this.#select(offset, offset, true);
  }

  /** As `moveCaretPosition`, but a place out of view is scrolled to the middle. */
  moveCaretPositionCenter(offset: number): void {
    this.#select(this.assembly.model.selection.main.anchor, offset, true);
  }

  /** Scrolls the caret to the middle, if it is out of view. */
  ensureCaretVisible(): void {
    this.ensurePositionVisible(this.caretPosition);
  }

  /** Scrolls an offset to the middle, if it is out of view, and opens the folds around it. */
  ensurePositionVisible(offset: number): void {
    const clamped = Math.max(0, Math.min(this.document.length, Math.trunc(offset) || 0));
    this.assembly.model.folds.reveal(clamped);
    this.assembly.view.reveal(clamped, true);
  }

  /** The carets, the scroll position and the folds, as plain JSON. */
  saveViewState(): ViewState {
    return {
      version: VIEW_STATE_VERSION,
      selections: this.selections,
      scroll: this.assembly.view.scrollPosition,
      folds: this.folds.map(({ from, to }) => ({ from, to })),
    };
  }

  /** Brings back what `saveViewState` gave. What does not fit the text is clamped. */
  restoreViewState(state: ViewState): void {
    const { model, view } = this.assembly;
    const { selections, scroll, folds } = fitViewState(state, this.document);
    model.folds.set(folds);
    this.selections = selections;
    view.scrollPosition = scroll;
  }

  /** Confines the caret and this pane's edits. The bounds follow edits. -1 or nothing is no limit. */
  setValidOffsetBounds(start = -1, end = -1): void {
    this.assembly.model.setBounds(start === -1 ? undefined : start, end === -1 ? undefined : end);
  }

  /** Starts one undo step. Groups nest, and the outermost name wins. */
  beginEdit({ name = words.stepEdit }: { name?: string } = {}): void {
    this.assembly.model.beginEdit(name);
  }

  /** Ends the group that `beginEdit` started. */
  endEdit(options?: EndEditOptions): void {
    this.assembly.model.endEdit(options);
  }

  /** As `beginEdit`, for edits after which the caret keeps its line and column, and the view its lines. */
  beginFormatEdit({ name = words.stepFormat }: { name?: string } = {}): void {
    // Scrolling that is still owed is to a place in the text as it is now.
    this.assembly.view.draw();
    this.assembly.model.beginEdit(name, true);
  }

  /** Ends the group that `beginFormatEdit` started. */
  endFormatEdit(options?: EndEditOptions): void {
    this.assembly.model.endEdit(options, true);
    this.assembly.view.formatted();
  }

  /** Runs `work` as one named step. If it throws, its edits are taken back. */
  edit<T>(name: string, work: () => T): T {
    return this.assembly.model.attempt(() => {
      this.beginEdit({ name });
      const result = work();
      this.endEdit();
      return result;
    });
  }

  /** Undoes a step and restores its selection. Returns whether there was one. */
  undo(): boolean {
    return this.#travel('done');
  }

  /** Redoes a step. Returns whether there was one. */
  redo(): boolean {
    return this.#travel('undone');
  }

  /** Starts a jump of the caret, which can be undone and fires `pw-navigate`. */
  beginNavigation({ name = words.stepNavigate }: { name?: string } = {}): void {
    this.assembly.model.beginNavigation(name);
  }

  /** Ends the jump that `beginNavigation` started. */
  endNavigation(): void {
    this.assembly.model.endNavigation(this.assembly.settings.get('undoNavigation'));
  }

  #select(anchor: number, head: number, toCenter: boolean): void {
    this.assembly.model.select({ anchor, head });
    this.assembly.view.reveal(this.caretPosition, toCenter);
  }

  #travel(from: 'done' | 'undone'): boolean {
    const done = this.assembly.model.travel(from);
    if (done) this.ensureCaretVisible();
    return done;
  }
}
