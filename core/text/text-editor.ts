import type { Unsubscribe } from '../namespace/signal.js';
import { BasicDocument, type TextFollower } from './basic-document.js';
import type { ChangeSet, TextChange, TextRange, TextSelection } from './changes.js';
import { Folds } from './folds.js';
import type { EndEditOptions, Run } from './history.js';
import type { LayerOwner, RangeLayer } from './layer.js';
import { normalize } from './line-endings.js';

export interface EditorHost {
  /** The text has changed; `undefined` means all of it. */
  textChanged(changes: ChangeSet | undefined): void;
  /** Something else that is shown has changed. */
  changed(): void;
  /** Whether edits are allowed. The host may unlock the text as it is asked. */
  makeEditable(): boolean;
  navigated(offset: number): void;
}

export interface EditOptions extends EndEditOptions {
  readonly name: string;
  readonly run?: Omit<Run, 'editor'> | undefined;
  /** The selection afterwards. By default the old one follows the changes. */
  readonly select?: TextSelection | undefined;
}

export const caretAt = (offset: number): TextSelection => ({ anchor: offset, head: offset });

/** One view's hold on a document: its selection, bounds, folds and layers. It needs no DOM. */
export class TextEditor implements TextFollower, LayerOwner {
  selection: TextSelection = caretAt(0);
  readonly layers = new Set<RangeLayer>();
  readonly folds = new Folds(() => this.#document);
  readonly #host: EditorHost;
  #document = new BasicDocument();
  #unfollow: Unsubscribe = this.#document.addFollower(this);
  #bounds: { from?: number | undefined; to?: number | undefined } = {};
  /** For each open format edit, the line and column of each end of the selection. */
  readonly #formats: [number, number][][] = [];
  readonly #navigations: { name: string; from: TextSelection }[] = [];

  constructor(host: EditorHost) {
    this.#host = host;
  }

  get document(): BasicDocument {
    return this.#document;
  }

  set document(document: BasicDocument) {
    if (document === this.#document) return;
    this.#unfollow();
    this.#document = document;
    this.#unfollow = document.addFollower(this);
    this.follow(undefined);
  }

  get range(): TextRange {
    const { anchor, head } = this.selection;
    return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
  }

  /** Where the caret may go and edits may be made. */
  get bounds(): TextRange {
    return { from: this.#bounds.from ?? 0, to: this.#bounds.to ?? this.#document.length };
  }

  setBounds(from: number | undefined, to: number | undefined): void {
    this.#document.checkRange(from ?? 0, to ?? this.#document.length);
    this.#bounds = { from, to };
    this.select(this.selection);
  }

  clamp(offset: number): number {
    const { from, to } = this.bounds;
    return Math.max(from, Math.min(to, Math.trunc(offset) || 0));
  }

  select({ anchor, head }: TextSelection): void {
    const next = { anchor: this.clamp(anchor), head: this.clamp(head) };
    // Kept as one object while it is the same, so that others can tell by identity.
    if (next.anchor !== this.selection.anchor || next.head !== this.selection.head)
      this.selection = next;
    this.folds.reveal(next.head);
    this.changed();
  }

  /** Makes changes as one step. Returns false if the text is locked. Out of bounds, it throws. */
  change(changes: readonly TextChange[], { name, run, select, ...options }: EditOptions): boolean {
    const { history } = this.#document;
    const set = this.#document.prepare(changes);
    const { from, to } = this.bounds;
    const outside = set.changes.find((change) => change.from < from || change.to > to);
    if (outside) {
      throw new RangeError(
        `The edit from ${outside.from} to ${outside.to} is outside the valid bounds, ${from} to ${to}.`,
      );
    }
    if (set.changes.length === 0 || !this.#host.makeEditable()) return false;
    history.begin(name, this.selection);
    history.change(set);
    if (select) this.select(select);
    history.end(options, this.selection, run && { ...run, editor: this });
    return true;
  }

  /** Replaces a range, and leaves the caret after the new text. */
  replace({ from, to }: TextRange, text: string, options: EditOptions): boolean {
    const select = caretAt(from + normalize(text).length);
    return this.change([{ from, to, text }], { select, ...options });
  }

  beginEdit(name: string, isFormat = false): void {
    const document = this.#document;
    const { anchor, head } = this.selection;
    document.history.begin(name, this.selection);
    if (!isFormat) return;
    this.#formats.push(
      [anchor, head].map((offset) => {
        const line = document.getLineFromOffset(offset);
        return [line, offset - document.getLineStartOffset(line)];
      }),
    );
  }

  endEdit(options?: EndEditOptions, isFormat = false): void {
    const document = this.#document;
    if (isFormat) {
      const ends = this.#formats.pop();
      if (!ends)
        throw new Error('endFormatEdit() was called without a matching beginFormatEdit().');
      const [anchor = 0, head = 0] = ends.map(([wanted, column]) => {
        const line = Math.min(wanted, document.lineCount - 1);
        return Math.min(document.getLineStartOffset(line) + column, document.lineTextEnd(line));
      });
      this.select({ anchor, head });
    }
    document.history.end(options, this.selection);
  }

  /** If `work` throws, the text, the history and the selection go back to how they were. */
  attempt<T>(work: () => T): T {
    const { selection } = this;
    const [bounds, formats, navigations] = [
      this.#bounds,
      this.#formats.length,
      this.#navigations.length,
    ];
    const document = this.#document;
    try {
      return document.history.attempt(work);
    } catch (error) {
      this.#formats.splice(formats);
      this.#navigations.splice(navigations);
      if (document === this.#document) this.#bounds = bounds;
      this.select(selection);
      throw error;
    }
  }

  /** Undoes or redoes a step, and restores the selection that goes with it. */
  travel(from: 'done' | 'undone'): boolean {
    const { history } = this.#document;
    if (history.next(from)?.isNavigation === false && !this.#host.makeEditable()) return false;
    const step = history.travel(from);
    const selection = from === 'done' ? step?.before : step?.after;
    if (selection) this.select(selection);
    return step !== undefined;
  }

  beginNavigation(name: string): void {
    this.#navigations.push({ name, from: this.selection });
  }

  endNavigation(isUndoable: boolean): void {
    const navigation = this.#navigations.pop();
    if (!navigation)
      throw new Error('endNavigation() was called without a matching beginNavigation().');
    const { name, from } = navigation;
    const to = this.selection;
    if (this.#navigations.length > 0 || (from.anchor === to.anchor && from.head === to.head))
      return;
    if (isUndoable) this.#document.history.navigated(name, from, to);
    this.#host.navigated(to.head);
  }

  follow(changes: ChangeSet | undefined): void {
    const { from, to } = this.#bounds;
    const start = from === undefined ? from : changes?.map(from, 'edge');
    const end = to === undefined ? to : changes?.map(to, 'after');
    this.#bounds = { from: start, to: end === undefined ? end : Math.max(start ?? 0, end) };
    this.folds.follow(changes);
    for (const layer of this.layers) layer.follow(changes);
    for (const navigation of this.#navigations)
      navigation.from = mapSelection(navigation.from, changes);
    this.select(mapSelection(this.selection, changes));
    this.#host.textChanged(changes);
  }

  touched(): void {
    this.changed();
  }

  changed(): void {
    this.#host.changed();
  }
}

function mapSelection(
  { anchor, head }: TextSelection,
  changes: ChangeSet | undefined,
): TextSelection {
  if (!changes || anchor === head) return caretAt(changes?.map(head, 'after') ?? 0);
  const range = { from: Math.min(anchor, head), to: Math.max(anchor, head) };
  changes.mapRange(range);
  return anchor < head
    ? { anchor: range.from, head: range.to }
    : { anchor: range.to, head: range.from };
}
