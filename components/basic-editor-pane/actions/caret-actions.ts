/** Names the motions. All are computed from the text, since the DOM holds only a window of it. */
import type { Direction } from '../../../core/text/boundaries.js';
import type { CommandContext, Motion, Step } from '../../../core/text/commands.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  extendSelection,
  moveCaret,
  overFolds,
  selectLine,
  selectWord,
  toLineBegin,
  toLineEnd,
  toTextBegin,
  toTextEnd,
} from '../../../core/text/motions.js';
import { caretAt, isCaret, selectionOf, type TextSelection } from '../../../core/text/selection.js';
import type { EditorView } from '../view/editor-view.js';
import type { Action } from './actions.js';
import { graphemeAsShown, wordAsShown } from './sideways-steps.js';

export interface CaretActionsHost {
  readonly pane: { selectAll(): void; unselect(): void };
  readonly model: CommandContext &
    Pick<EditingModel, 'selection' | 'caret' | 'moveRanges' | 'setSelection' | 'select'>;
  readonly view: Pick<EditorView, 'geometry' | 'rowEnd' | 'revealCaret'>;
  readonly overlays: { showToolTip(offset: number): Promise<boolean>; hideToolTip(): boolean };
}

/** Where Left and Right leave the caret when text is selected. */
const EDGES: Record<string, 'from' | 'to'> = { backward: 'from', forward: 'to' };

export function caretActions(host: CaretActionsHost): Record<string, Action> {
  const { model, view } = host;

  /** The column that each caret keeps to in a run of vertical moves, until something else moves one. */
  let goals: { selection: TextSelection; columns: ReadonlyMap<number, number> } | undefined;
  /** Those of the move that is being made, by the offsets that it leads to. */
  let reached = new Map<number, number>();

  const vertical =
    (direction: Direction, isPage = false): Step =>
    (head, context) => {
      const kept = goals?.selection === model.selection ? goals.columns.get(head) : undefined;
      const { offset, x } = view.geometry.moveVertically(head, direction, isPage, kept);
      reached.set(context.clamp(offset), x);
      return offset;
    };

  /** The ends of rows that the move being made leads to, where their lines go on. */
  let rowEnds = new Set<number>();

  /** To the start of the row, and from there to that of the line. */
  const toRowBegin: Step = (head, context) => {
    const { document } = context;
    const { from } = view.geometry.rowAt(head);
    const isFirstRow = from === document.getLineStartOffset(document.getLineFromOffset(head));
    return isFirstRow || from === head ? toLineBegin(head, context) : from;
  };

  /** To the end of the row, and from there to that of the line. */
  const toRowEnd: Step = (head, context) => {
    const { document } = context;
    const { to } = view.geometry.rowAt(head);
    const isLastRow = to === document.lineTextEnd(document.getLineFromOffset(head));
    if (isLastRow || to === head) return toLineEnd(head, context);
    rowEnds.add(to);
    return to;
  };

  const changing = (change: () => void) => (): void => {
    reached = new Map();
    rowEnds = new Set();
    change();
    view.rowEnd.hold(rowEnds);
    if (reached.size > 0) goals = { selection: model.selection, columns: reached };
    view.revealCaret();
  };

  const moving = (motion: Motion): Action => changing(() => model.moveRanges(motion));

  /** Each range gets a caret on the row beside it, if there is one. The outermost is the main one. */
  const addingCarets = (direction: Direction): Action =>
    changing(() => {
      const { ranges } = model.selection;
      const step = vertical(direction);
      const added = ranges.flatMap(({ head }) => {
        const offset = model.clamp(step(head, model));
        const { from, to } = view.geometry.rowAt(head);
        const isSameRow =
          direction < 0 ? offset >= from : offset <= to && offset === model.clamp(Infinity);
        return isSameRow || offset === head ? [] : caretAt(offset);
      });
      if (added.length === 0) return reached.clear();
      model.setSelection(selectionOf([...ranges, ...(direction > 0 ? added : added.reverse())]));
    });

  const cancel = (): unknown => {
    const { ranges, main } = model.selection;
    if (host.overlays.hideToolTip()) return true;
    if (ranges.length === 1) return !isCaret(main) && host.pane.unselect();
    model.select(main);
    return view.revealCaret();
  };

  const graphemes = (direction: Direction): Step => graphemeAsShown(view.geometry, direction);
  const words = (direction: Direction): Step => wordAsShown(view.geometry, direction);

  const steps: Record<string, Step> = {
    forward: overFolds(graphemes, 1),
    backward: overFolds(graphemes, -1),
    'next-word': overFolds(words, 1),
    'previous-word': overFolds(words, -1),
    up: vertical(-1),
    down: vertical(1),
    'page-up': vertical(-1, true),
    'page-down': vertical(1, true),
    'begin-line': toRowBegin,
    'end-line': toRowEnd,
    begin: toTextBegin,
    end: toTextEnd,
  };

  const actions: Record<string, Action> = {
    'select-all': () => host.pane.selectAll(),
    'select-word': moving(selectWord),
    'select-line': moving(selectLine),
    unselect: () => host.pane.unselect(),
    'add-caret-above': addingCarets(-1),
    'add-caret-below': addingCarets(1),
    cancel,
    'show-tooltip': () => host.overlays.showToolTip(model.caret),
  };
  for (const [name, step] of Object.entries(steps)) {
    actions[`selection-${name}`] = moving(extendSelection(step));
    actions[name.startsWith('page') ? name : `caret-${name}`] = moving(
      moveCaret(step, EDGES[name]),
    );
  }
  return actions;
}
