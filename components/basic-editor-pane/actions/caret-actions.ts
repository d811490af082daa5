/** Names the motions. All are computed from the text, since the DOM holds only a window of it. */
import type { Direction } from '../../../core/text/boundaries.js';
import type { Motion, Step } from '../../../core/text/commands.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  byGrapheme,
  byWord,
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
import { isCaret, type TextSelection } from '../../../core/text/selection.js';
import type { EditorView } from '../view/editor-view.js';
import type { Action } from './actions.js';

export interface CaretActionsHost {
  readonly pane: { selectAll(): void; unselect(): void };
  readonly model: Pick<EditingModel, 'selection' | 'caret' | 'moveRanges'>;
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
  const rowEnds = new Set<number>();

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

  const moving = (motion: Motion) => (): void => {
    reached = new Map();
    rowEnds.clear();
    model.moveRanges(motion);
    if (rowEnds.has(model.caret)) view.rowEnd.hold();
    else view.rowEnd.release();
    if (reached.size > 0) goals = { selection: model.selection, columns: reached };
    view.revealCaret();
  };

  const steps: Record<string, Step> = {
    forward: overFolds(byGrapheme, 1),
    backward: overFolds(byGrapheme, -1),
    'next-word': overFolds(byWord, 1),
    'previous-word': overFolds(byWord, -1),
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
    cancel: () =>
      host.overlays.hideToolTip() ||
      (!model.selection.ranges.every(isCaret) && host.pane.unselect()),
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
