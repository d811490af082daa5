import type { Unsubscribe } from '../namespace/signal.js';
import { BasicDocument, type TextFollower } from './basic-document.js';
import type { ChangeSet, TextChange, TextRange } from './changes.js';
import type { CommandContext, LineEdit, Motion, RangeEdit } from './commands.js';
import { planEdit, type EditPlan } from './edit-plan.js';
import { insertText } from './edits.js';
import { selectedWithFolds } from './folded-lines.js';
import { Folds, type Fold } from './folds.js';
import type { EndEditOptions, Run } from './history.js';
import type { LayerOwner, RangeLayer } from './layer.js';
import { crossesLines, lineStartAt, selectedLines } from './lines.js';
import {
  caretAt,
  extentOf,
  followRange,
  followSelection,
  isCaret,
  isSameSelection,
  mapEnds,
  mapRanges,
  only,
  type SelectionRange,
  type TextSelection,
} from './selection.js';
import { widenAlike } from './several-ranges.js';

export interface ModelHost {
  /** The text has changed; `undefined` means all of it. */
  textChanged(changes: ChangeSet | undefined): void;
  /** The line ends or the byte-order mark have changed, and the text has not. */
  fileFormChanged(): void;
  /** Something else that is shown has changed. */
  changed(afterLongWork?: boolean): void;
  /** Whether edits are allowed. The host may unlock the text as it is asked. */
  makeEditable(): boolean;
  navigated(offset: number): void;
}

export interface EditOptions extends EndEditOptions {
  readonly name: string;
  readonly run?: Omit<Run, 'editor'> | undefined;
}

export interface LineEditOptions extends EditOptions {
  /** A selection's end at the start of a line stays before new text, so that whole lines stay selected. */
  readonly keepsLineStarts?: boolean;
  /** A folded block is edited whole, and stays folded. The edit must add and remove no line. */
  readonly takesFolds?: boolean;
}

/** Where a format edit puts an offset back. */
interface Place {
  readonly line: number;
  readonly column: number;
}

/** One view's hold on a document: its selection, bounds, folds and layers. It needs no DOM. */
export class EditingModel implements CommandContext, TextFollower, LayerOwner {
  readonly layers = new Set<RangeLayer>();
  readonly folds = new Folds(() => this.#document);
  /** Goes up with each change to the text. */
  revision = 0;
  readonly #host: ModelHost;
  #document = new BasicDocument();
  #unfollow: Unsubscribe = this.#document.addFollower(this);
  #selection = only(caretAt(0));
  #bounds: { from?: number | undefined; to?: number | undefined } = {};
  /** For each open format edit, the selection before it, and the places of its ends. */
  readonly #formats: { selection: TextSelection; places: Map<number, Place> }[] = [];
  readonly #navigations: { name: string; from: TextSelection }[] = [];

  constructor(host: ModelHost) {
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

  /** It stays one object while it is the same, so that others can tell by identity. */
  get selection(): TextSelection {
    return this.#selection;
  }

  /** The caret of the main range. */
  get caret(): number {
    return this.#selection.main.head;
  }

  /** The text that the main range covers. */
  get mainExtent(): TextRange {
    return extentOf(this.#selection.main);
  }

  /** Where the caret may go and edits may be made. */
  get bounds(): TextRange {
    return { from: this.#bounds.from ?? 0, to: this.#bounds.to ?? this.#document.length };
  }

  setBounds(from: number | undefined, to: number | undefined): void {
    this.#document.checkRange(from ?? 0, to ?? this.#document.length);
    this.#bounds = { from, to };
    this.setSelection(this.#selection);
  }

  clamp(offset: number): number {
    const { from, to } = this.bounds;
    return Math.max(from, Math.min(to, Math.trunc(offset) || 0));
  }

  /** Clamps the ranges to the bounds, and opens the folds around their carets. */
  setSelection(selection: TextSelection): void {
    const next = mapEnds(selection, (offset) => this.clamp(offset));
    if (!isSameSelection(next, this.#selection)) this.#selection = next;
    for (const { head } of next.ranges) this.folds.reveal(head);
    this.changed();
  }

  /** Makes `range` the only one. */
  select(range: SelectionRange): void {
    this.setSelection(only(range));
  }

  moveRanges(motion: Motion): void {
    this.setSelection(mapRanges(this.#selection, (range) => motion(range, this)));
  }

  /** What `editRanges` would do. */
  plan(edit: RangeEdit): EditPlan {
    return planEdit(this.#selection, edit, this);
  }

  editRanges(edit: RangeEdit, options: EditOptions): boolean {
    const { changes, selection } = this.plan(edit);
    return this.change(changes, options, selection);
  }

  /** Edits each selected line once, however many ranges it has. */
  editLines(edit: LineEdit, { keepsLineStarts, takesFolds, ...options }: LineEditOptions): boolean {
    const document = this.#document;
    const spans = takesFolds
      ? selectedWithFolds(this.#selection, this)
      : selectedLines(document, this.#selection);
    const changes = spans.flatMap((lines) => edit(lines, this));
    const set = document.prepare(changes);
    const follow = (offset: number): number =>
      set.map(offset, offset === lineStartAt(document, offset) ? 'before' : 'after');
    const after = mapRanges(this.#selection, (range) => {
      const { anchor, head } = range;
      if (isCaret(range)) {
        const closer = changes.find(({ from, isAfterCaret }) => isAfterCaret && from === head);
        return caretAt(set.map(head, 'after') - (closer?.text.length ?? 0));
      }
      return keepsLineStarts
        ? { anchor: follow(anchor), head: follow(head) }
        : followRange(range, set);
    });
    const kept = takesFolds ? this.#unselectedFolds() : [];
    if (!this.change(changes, options, after)) return false;
    if (kept.length > 0) {
      this.folds.set([...this.folds.all, ...kept]);
      this.setSelection(this.#selection);
    }
    return true;
  }

  /**
   * Makes changes as one step. Returns false if the text is locked. Out of bounds, it throws.
   * Without a selection for `after`, the present one follows the changes.
   */
  change(
    changes: readonly TextChange[],
    { name, run, ...options }: EditOptions,
    after?: TextSelection,
  ): boolean {
    const { history } = this.#document;
    const set = this.#document.prepare(changes);
    const { from, to } = this.bounds;
    const outside = set.changes.find((change) => change.from < from || change.to > to);
    if (outside) {
      throw new RangeError(
        `The edit from ${outside.from} to ${outside.to} is outside the valid bounds, ${from} to ${to}.`,
      );
    }
    if (set.changes.length === 0 || !this.#mayEdit()) return false;
    history.begin(name, this.#selection);
    history.change(set);
    if (after) this.setSelection(after);
    history.end(options, this.#selection, run && { ...run, editor: this });
    return true;
  }

  /** Replaces a stretch that the browser has named, and the like stretch at each other range. */
  replace(target: TextRange, text: string, options: EditOptions): boolean {
    const targets = widenAlike(this.#selection, target, this);
    const { changes, selection } = planEdit(targets, insertText(text), this);
    return this.change(changes, options, selection);
  }

  /** Whether a group is open whose edits keep places by line and column. */
  get isFormatting(): boolean {
    return this.#formats.length > 0;
  }

  beginEdit(name: string, isFormat = false): void {
    const selection = this.#selection;
    this.#document.history.begin(name, selection);
    if (!isFormat) return;
    const ends = selection.ranges.flatMap(({ anchor, head }) => [anchor, head]);
    const places = new Map(ends.map((offset) => [offset, this.#placeOf(offset)]));
    this.#formats.push({ selection, places });
  }

  endEdit(options?: EndEditOptions, isFormat = false): void {
    if (isFormat) {
      const format = this.#formats.pop();
      if (!format)
        throw new Error('endFormatEdit() was called without a matching beginFormatEdit().');
      const { selection, places } = format;
      this.setSelection(mapEnds(selection, (offset) => this.#offsetOf(places.get(offset))));
    }
    this.#document.history.end(options, this.#selection);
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
      this.setSelection(selection);
      throw error;
    }
  }

  /** Undoes or redoes a step, and restores the selection that goes with it. */
  travel(from: 'done' | 'undone'): boolean {
    const { history } = this.#document;
    if (history.next(from)?.isNavigation === false && !this.#mayEdit()) return false;
    const step = history.travel(from);
    const selection = from === 'done' ? step?.before : step?.after;
    if (selection) this.setSelection(selection);
    return step !== undefined;
  }

  beginNavigation(name: string): void {
    this.#navigations.push({ name, from: this.#selection });
  }

  endNavigation(isUndoable: boolean): void {
    const navigation = this.#navigations.pop();
    if (!navigation)
      throw new Error('endNavigation() was called without a matching beginNavigation().');
    const { name, from } = navigation;
    const to = this.#selection;
    if (this.#navigations.length > 0 || isSameSelection(from, to)) return;
    if (isUndoable) this.#document.history.navigated(name, from, to);
    this.#host.navigated(to.main.head);
  }

  follow(changes: ChangeSet | undefined): void {
    this.revision++;
    const { from, to } = this.#bounds;
    const start = from === undefined ? from : changes?.map(from, 'edge');
    const end = to === undefined ? to : changes?.map(to, 'after');
    this.#bounds = { from: start, to: end === undefined ? end : Math.max(start ?? 0, end) };
    this.folds.follow(changes);
    for (const layer of this.layers) layer.follow(changes);
    for (const navigation of this.#navigations)
      navigation.from = followSelection(navigation.from, changes);
    this.setSelection(followSelection(this.#selection, changes));
    this.#host.textChanged(changes);
  }

  touched(): void {
    this.changed();
  }

  fileFormChanged(): void {
    this.#host.fileFormChanged();
  }

  changed(afterLongWork?: boolean): void {
    this.#host.changed(afterLongWork);
  }

  /** A host may bring the text up to date as it unlocks it. What was meant for the old text is then dropped. */
  #mayEdit(): boolean {
    const { revision } = this;
    return this.#host.makeEditable() && revision === this.revision;
  }

  /** Those whose hidden text no range reaches into. */
  #unselectedFolds(): Fold[] {
    const document = this.#document;
    const selected = this.#selection.ranges
      .filter((range) => crossesLines(document, range))
      .map(extentOf);
    return this.folds.all.filter((fold) => {
      const [start, end] = [document.lineTextEnd(fold.from), document.lineTextEnd(fold.to)];
      return !selected.some(({ from, to }) => from <= end && to > start);
    });
  }

  #placeOf(offset: number): Place {
    const line = this.#document.getLineFromOffset(offset);
    return { line, column: offset - this.#document.getLineStartOffset(line) };
  }

  /** A line or a column that is no longer there means the last. */
  #offsetOf(place: Place = { line: 0, column: 0 }): number {
    const document = this.#document;
    const line = Math.min(place.line, document.lineCount - 1);
    return Math.min(document.getLineStartOffset(line) + place.column, document.lineTextEnd(line));
  }
}
