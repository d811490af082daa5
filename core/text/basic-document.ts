import type { Unsubscribe } from '../namespace/signal.js';
import { ChangeSet, type TextChange } from './changes.js';
import { FileForm } from './file-form.js';
import { History, type EndEditOptions, type UndoStep } from './history.js';
import { normalize, plainTextOf, type LineEnding } from './line-endings.js';
import { TextBuffer } from './text-buffer.js';

/**
 * Marks a document from any copy of the kit. Panes also use its internal members and the selections
 * in its history, so a release that changes the shape of those must change this key.
 */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('panelwork.BasicDocument');

export function isDocument(value: unknown): value is BasicDocument {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** Something that must follow the text before any listener runs. */
export interface TextFollower {
  /** `undefined` means that the whole text is new. */
  follow(changes: ChangeSet | undefined): void;
  /** The history has changed. */
  touched?(): void;
  /** The line ends or the byte-order mark have changed, and the text has not. */
  fileFormChanged?(): void;
}

function tell<T>(listeners: Set<(value: T) => void>, value: T): void {
  for (const listener of [...listeners]) {
    try {
      listener(value);
    } catch (error) {
      // The edit has been made, so its caller and the other listeners carry on.
      console.error(error);
    }
  }
}

function listen<T>(listeners: Set<T>, listener: T): Unsubscribe {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function check(what: string, value: number, max: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new RangeError(
    `The ${what} ${value} is out of range: it must be a whole number from 0 to ${max}.`,
  );
}

function checkLength(length: number): void {
  if (length > BasicDocument.maxLength) {
    throw new RangeError(
      `The text would have ${length.toLocaleString('en')} characters; the limit is ${BasicDocument.maxLength.toLocaleString('en')}.`,
    );
  }
}

/** A text with its lines and its undo history. It needs no DOM, and several panes can share it. */
export class BasicDocument {
  /** Longer text is refused. It is well inside what browsers can hold in one string. */
  static readonly maxLength = 200_000_000;

  /** @internal */
  buffer = new TextBuffer();
  /** @internal */
  readonly history = new History(
    (changes) => this.#apply(changes),
    (step) => {
      for (const follower of this.#followers()) follower.touched?.();
      if (step) tell(this.#editListeners, step);
    },
  );
  #form = new FileForm();
  #fileText: string | undefined;
  #isTelling = false;
  readonly #references = new Set<WeakRef<TextFollower>>();
  readonly #changeListeners = new Set<(changes: readonly TextChange[]) => void>();
  readonly #editListeners = new Set<(step: UndoStep) => void>();

  constructor(text = '') {
    Object.defineProperty(this, BRAND, { value: true });
    this.value = text;
  }

  /** The text, always with `\n` and without a byte-order mark. Setting other text starts a new history. */
  get value(): string {
    return this.buffer.toString();
  }

  set value(raw: string) {
    checkLength(raw?.length);
    const old = this.buffer;
    const isPresent = (text: string): boolean => text.length === old.length && text === this.value;
    const text = plainTextOf(raw);
    // This is how `value` comes back from a binding, and says nothing of the file.
    if (isPresent(raw)) return;
    if (isPresent(text)) {
      this.takeFormOf(raw);
      return;
    }
    this.#checkIdle();
    const form = this.#form;
    this.#form = new FileForm().read(raw);
    this.buffer = new TextBuffer(text);
    this.history.clear();
    this.#changed(undefined, [{ from: 0, to: old.length, text }]);
    this.history.onRollback(() => {
      this.#apply(new ChangeSet([{ from: 0, to: text.length, text: old.toString() }]), form);
    });
  }

  /** What new lines end with: the most frequent ending in the text that was set. Setting it changes all lines. */
  get lineEnding(): LineEnding {
    return this.#form.usual;
  }

  set lineEnding(ending: LineEnding) {
    if (!['\n', '\r\n', '\r'].includes(ending))
      throw new TypeError('A line ending is \\n, \\r\\n or \\r.');
    this.#form.unify(ending);
    this.#formChanged();
  }

  /** Whether `toFileText` starts with a byte-order mark, as the text that was set did. */
  get hasByteOrderMark(): boolean {
    return this.#form.hasMark;
  }

  set hasByteOrderMark(hasMark: boolean) {
    this.#form.hasMark = Boolean(hasMark);
    this.#formChanged();
  }

  get length(): number {
    return this.buffer.length;
  }

  get lineCount(): number {
    return this.buffer.lineCount;
  }

  get undoName(): string | undefined {
    return this.history.next('done')?.name;
  }

  get redoName(): string | undefined {
    return this.history.next('undone')?.name;
  }

  /** The steps that can be undone, the next one first. */
  get undoSteps(): UndoStep[] {
    return this.history.steps('done');
  }

  get redoSteps(): UndoStep[] {
    return this.history.steps('undone');
  }

  get undoInProgress(): boolean {
    return this.history.travelling;
  }

  /** The text to save: with its byte-order mark, and each line with its own end. */
  toFileText(): string {
    return (this.#fileText ??= this.#form.write(this.buffer));
  }

  getText(from = 0, to = this.length): string {
    this.checkRange(from, to);
    return this.buffer.slice(from, to);
  }

  /** The text of a line, without its line break. */
  getLineText(line: number): string {
    return this.buffer.slice(this.getLineStartOffset(line), this.lineTextEnd(line));
  }

  getLineFromOffset(offset: number): number {
    return this.buffer.lineAt(check('offset', offset, this.length));
  }

  getLineStartOffset(line: number): number {
    return this.buffer.lineStart(check('line', line, this.lineCount - 1));
  }

  /** The offset past the line's break. */
  getLineEndOffset(line: number): number {
    return this.buffer.lineStart(check('line', line, this.lineCount - 1) + 1);
  }

  insertString(offset: number, text: string): void {
    this.replaceRanges([{ from: offset, to: offset, text }]);
  }

  removeText(offset: number, length: number): void {
    this.replaceRanges([{ from: offset, to: offset + length, text: '' }]);
  }

  /** Makes changes that do not overlap, as one step. Their offsets are those of the text before. */
  replaceRanges(changes: readonly TextChange[]): void {
    const set = this.prepare(changes);
    if (set.changes.length === 0) return;
    this.beginEdit();
    this.history.change(set);
    this.endEdit();
  }

  /** Starts a step. Groups nest, and the outermost name wins. */
  beginEdit({ name = 'Edit' }: { name?: string } = {}): void {
    this.history.begin(name);
  }

  endEdit(options?: EndEditOptions): void {
    this.history.end(options);
  }

  /** Runs `work` as one step, and takes its edits back if it throws. */
  edit<T>(name: string, work: () => T): T {
    return this.history.attempt(() => {
      this.beginEdit({ name });
      const result = work();
      this.endEdit();
      return result;
    });
  }

  /** Returns whether there was a step. */
  undo(): boolean {
    return this.history.travel('done') !== undefined;
  }

  redo(): boolean {
    return this.history.travel('undone') !== undefined;
  }

  /** Hears of every change, in offsets of the text before it. The listener must not edit. */
  addChangeListener(listener: (changes: readonly TextChange[]) => void): Unsubscribe {
    return listen(this.#changeListeners, listener);
  }

  /** Hears of each step that is added or extended, navigation included. */
  addUndoableEditListener(listener: (step: UndoStep) => void): Unsubscribe {
    return listen(this.#editListeners, listener);
  }

  /** @internal Takes the mark and the line ends of `raw`, which is otherwise the present text. */
  takeFormOf(raw: string): void {
    this.#form.read(raw);
    this.#formChanged();
  }

  /** @internal The offset before the line's break. */
  lineTextEnd(line: number): number {
    return this.getLineEndOffset(line) - (line < this.lineCount - 1 ? 1 : 0);
  }

  /** @internal */
  checkRange(from: number, to: number): void {
    check('offset', from, this.length);
    if (check('offset', to, this.length) < from)
      throw new RangeError(`The range ${from} to ${to} ends before it starts.`);
  }

  /** @internal Checks and orders changes, and leaves out those that do nothing. */
  prepare(changes: readonly TextChange[]): ChangeSet {
    this.#checkIdle();
    checkLength(
      changes.reduce(
        (length, { from, to, text }) => length + text?.length - (to - from),
        this.length,
      ),
    );
    const sorted = changes
      .map(({ from, to, text }) => (this.checkRange(from, to), { from, to, text: normalize(text) }))
      .filter(({ from, to, text }) => from < to || text)
      .sort((a, b) => a.from - b.from || a.to - b.to);
    const overlap = sorted.find(({ from }, index) => from < (sorted[index - 1]?.to ?? 0));
    if (overlap) throw new RangeError(`Two changes overlap at offset ${overlap.from}.`);
    return new ChangeSet(sorted);
  }

  /** @internal Held weakly, so that a shared document does not keep a discarded pane alive. */
  addFollower(follower: TextFollower): Unsubscribe {
    return listen(this.#references, new WeakRef(follower));
  }

  #followers(): TextFollower[] {
    return [...this.#references].flatMap((reference) => {
      const follower = reference.deref();
      if (!follower) this.#references.delete(reference);
      return follower ?? [];
    });
  }

  #formChanged(): void {
    this.#fileText = undefined;
    for (const follower of this.#followers()) follower.fileFormChanged?.();
  }

  #checkIdle(): void {
    if (this.#isTelling)
      throw new Error('A change listener must not edit the text. Do it afterwards.');
  }

  /** `form` is that of the text afterwards, where it is known. */
  #apply(set: ChangeSet, form?: FileForm): ChangeSet {
    this.#checkIdle();
    const inverse = set.invert((from, to) => this.buffer.slice(from, to));
    if (form) this.#form = form;
    else this.#form.follow(set, inverse, this.buffer);
    // From the end, so that the offsets of the changes still to make stay right.
    for (const { from, to, text } of set.changes.toReversed()) this.buffer.replace(from, to, text);
    this.#changed(set, set.changes);
    return inverse;
  }

  #changed(set: ChangeSet | undefined, changes: readonly TextChange[]): void {
    this.#fileText = undefined;
    for (const follower of this.#followers()) follower.follow(set);
    this.#isTelling = true;
    tell(this.#changeListeners, changes);
    this.#isTelling = false;
  }
}
