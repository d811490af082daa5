/**
 * The undo and redo stacks. Steps and stacks are immutable, so that `attempt` can put the whole
 * history back as it was by keeping one reference.
 */
import type { ChangeSet } from './changes.js';
import { isSameSelection, type TextSelection } from './selection.js';

/** The host's own undo and redo, joined to a step. */
export interface WrappedEdit {
  undo(): void;
  redo(): void;
}

export interface EndEditOptions {
  /** Joins the step before, which keeps its name. */
  mergeIntoPrevious?: boolean;
  wrappedEdit?: WrappedEdit;
}

export interface UndoStep {
  readonly name: string;
  /** Whether it only moved the caret. */
  readonly isNavigation: boolean;
}

/** Consecutive edits of one kind by one editor become one step, up to `limit` of them. */
export interface Run {
  readonly kind: string;
  readonly limit: number;
  readonly editor: object;
}

interface Stack<T> {
  readonly top: T;
  readonly rest: Stack<T> | undefined;
}

interface Edit {
  readonly changes: ChangeSet;
  readonly inverse: ChangeSet;
}

export interface Step extends UndoStep {
  readonly edits: Stack<Edit | WrappedEdit> | undefined;
  readonly before?: TextSelection | undefined;
  readonly after?: TextSelection | undefined;
  readonly run?: (Run & { readonly count: number }) | undefined;
}

interface State {
  readonly done?: Stack<Step> | undefined;
  readonly undone?: Stack<Step> | undefined;
  /** The group that is being built, and how deeply it is nested. */
  readonly open?: Step | undefined;
  readonly depth: number;
}

/** Newest first. */
function itemsOf<T>(stack: Stack<T> | undefined): T[] {
  const items: T[] = [];
  for (let link = stack; link; link = link.rest) items.push(link.top);
  return items;
}

function continues(previous: Step, step: Step, run: Run): boolean {
  const { kind, editor, count = 0 } = previous.run ?? {};
  const isSameSpot =
    !!previous.after && !!step.before && isSameSelection(previous.after, step.before);
  return (
    kind === run.kind &&
    editor === run.editor &&
    count < run.limit &&
    (isSameSpot || run.limit === Infinity)
  );
}

export class History {
  /** Whether a step is being undone or redone. */
  travelling = false;
  #state: State = { depth: 0 };
  /** While an attempt runs: what takes back each change made since the outermost began. */
  #journal: (() => unknown)[] | undefined;
  readonly #apply: (changes: ChangeSet) => ChangeSet;
  readonly #announce: (step: UndoStep | undefined) => void;

  /** `apply` changes the text and returns the inverse. `announce` gets each new step. */
  constructor(
    apply: (changes: ChangeSet) => ChangeSet,
    announce: (step: UndoStep | undefined) => void,
  ) {
    this.#announce = announce;
    this.#apply = (changes) => {
      const inverse = apply(changes);
      this.onRollback(() => apply(inverse));
      return inverse;
    };
  }

  steps(which: 'done' | 'undone'): UndoStep[] {
    return itemsOf(this.#state[which]).map(({ name, isNavigation }) => ({ name, isNavigation }));
  }

  next(which: 'done' | 'undone'): Step | undefined {
    return this.#state[which]?.top;
  }

  begin(name: string, before?: TextSelection): void {
    if (this.travelling) throw new Error('The text cannot be edited during undo or redo.');
    const { open, depth } = this.#state;
    const step = open ?? { name, before, isNavigation: false, edits: undefined };
    this.#state = { ...this.#state, open: step, depth: depth + 1 };
  }

  /** Makes changes as part of the open group. */
  change(changes: ChangeSet): void {
    this.#record({ changes, inverse: this.#apply(changes) });
  }

  end(
    { mergeIntoPrevious, wrappedEdit }: EndEditOptions = {},
    after?: TextSelection,
    run?: Run,
  ): void {
    if (this.#state.depth === 0)
      throw new Error('endEdit() was called without a matching beginEdit().');
    if (wrappedEdit) this.#record(wrappedEdit);
    const { open, depth, done, undone } = this.#state;
    this.#state = { done, undone, depth: depth - 1, open: depth > 1 ? open : undefined };
    if (depth > 1 || !open?.edits) return;
    const previous = done?.top.isNavigation ? undefined : done?.top;
    const merges =
      previous && (mergeIntoPrevious ?? (run && !undone && continues(previous, open, run)));
    let step: Step = { ...open, after, run: run && { ...run, count: 1 } };
    if (merges) {
      const edits = itemsOf(open.edits).reduceRight((rest, top) => ({ top, rest }), previous.edits);
      const count = (previous.run?.count ?? 0) + 1;
      step = { ...previous, edits, after, run: run ? { ...run, count } : previous.run };
    }
    this.#state = { depth: 0, done: { top: step, rest: merges ? done?.rest : done } };
    this.#announce({ name: step.name, isNavigation: false });
  }

  /** A jump changes no text, so what has been undone can still be redone after it. */
  navigated(name: string, before: TextSelection, after: TextSelection): void {
    if (this.#state.open || this.travelling) return;
    const top = { name, before, after, isNavigation: true, edits: undefined };
    this.#state = { ...this.#state, done: { top, rest: this.#state.done } };
    this.#announce({ name, isNavigation: true });
  }

  /** Undoes (from `done`) or redoes (from `undone`) one step, and returns it. */
  travel(from: 'done' | 'undone'): Step | undefined {
    if (this.#state.open) throw new Error('Call endEdit() before undo() or redo().');
    const stack = this.#state[from];
    if (!stack || this.travelling) return undefined;
    const isUndo = from === 'done';
    const edits = itemsOf(stack.top.edits);
    const replayed: WrappedEdit[] = [];
    this.travelling = true;
    try {
      this.attempt(() => {
        for (const edit of isUndo ? edits : edits.reverse()) {
          if ('inverse' in edit) this.#apply(isUndo ? edit.inverse : edit.changes);
          else {
            edit[isUndo ? 'undo' : 'redo']();
            replayed.unshift(edit);
          }
        }
      });
    } catch (error) {
      for (const edit of replayed) edit[isUndo ? 'redo' : 'undo']();
      throw error;
    } finally {
      this.travelling = false;
    }
    const to = isUndo ? 'undone' : 'done';
    this.#state = { depth: 0, [from]: stack.rest, [to]: { top: stack.top, rest: this.#state[to] } };
    this.#announce(undefined);
    return stack.top;
  }

  /** If `work` throws, the text and the history go back to how they were. */
  attempt<T>(work: () => T): T {
    const [state, outer] = [this.#state, this.#journal];
    const journal = (this.#journal ??= []);
    const start = journal.length;
    try {
      return work();
    } catch (error) {
      this.#journal = undefined;
      for (const takeBack of journal.splice(start).reverse()) takeBack();
      if (this.#state !== state) {
        this.#state = state;
        this.#announce(undefined);
      }
      throw error;
    } finally {
      this.#journal = outer;
    }
  }

  /** While an attempt runs, notes something to do if it fails. They run newest first. */
  onRollback(takeBack: () => unknown): void {
    this.#journal?.push(takeBack);
  }

  /** For new text, to which no step applies. */
  clear(): void {
    const { open, depth } = this.#state;
    this.#state = { depth, open: open && { ...open, edits: undefined, before: undefined } };
  }

  /**
   * For work that goes on after it has returned. The function that this returns ends the groups that
   * have been opened since and, if asked to, takes back the steps that have been added.
   */
  checkpoint(): (takeBack: boolean) => void {
    const state = this.#state;
    return (takeBack) => {
      while (this.#state.depth > state.depth) this.end();
      const added = itemsOf(this.#state.done);
      const count = state.done ? added.indexOf(state.done.top) : added.length;
      if (!takeBack || count <= 0 || this.#state.open) return;
      for (let step = 0; step < count; step++) this.travel('done');
      this.#state = state;
      this.#announce(undefined);
    };
  }

  #record(top: Edit | WrappedEdit): void {
    const { open } = this.#state;
    if (open) this.#state = { ...this.#state, open: { ...open, edits: { top, rest: open.edits } } };
  }
}
