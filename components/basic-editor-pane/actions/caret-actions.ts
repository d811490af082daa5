/** Every movement is computed from the text, since the DOM holds only a window of it. */
import {
  indentOf,
  stepGrapheme,
  stepWord,
  wordAt,
  type Direction,
} from '../../../core/text/boundaries.js';
import type { TextSelection } from '../../../core/text/changes.js';
import { caretAt } from '../../../core/text/text-editor.js';
import type { EditorCore } from '../editor-core.js';
import type { EditorAction } from '../extension-types.js';

type Motion = (head: number) => number;

export function caretActions(core: EditorCore): Record<string, EditorAction> {
  const { model } = core;
  const lineOf = (offset: number): number => model.document.getLineFromOffset(offset);

  /** Steps over a fold rather than into it. */
  const outsideFolds = (offset: number, direction: Direction): number => {
    const { document, folds } = model;
    const fold = folds.at(lineOf(offset));
    if (!fold || fold.from === lineOf(offset)) return offset;
    const isLast = fold.to === document.lineCount - 1;
    return direction > 0 && !isLast
      ? document.getLineEndOffset(fold.to)
      : document.lineTextEnd(fold.from);
  };
  const stepping =
    (step: typeof stepWord, direction: Direction): Motion =>
    (head) =>
      outsideFolds(step(model.document, head, direction), direction);

  /** The column that a run of vertical moves keeps to, for as long as nothing else moves the caret. */
  let goal: { x: number; selection?: TextSelection } | undefined;
  const vertical =
    (direction: Direction, isPage = false): Motion =>
    (head) => {
      const kept = goal?.selection === model.selection ? goal.x : undefined;
      const { offset, x } = core.view.geometry.moveVertically(head, direction, isPage, kept);
      goal = { x };
      return offset;
    };

  const motions: Record<string, Motion> = {
    forward: stepping(stepGrapheme, 1),
    backward: stepping(stepGrapheme, -1),
    'next-word': stepping(stepWord, 1),
    'previous-word': stepping(stepWord, -1),
    up: vertical(-1),
    down: vertical(1),
    'page-up': vertical(-1, true),
    'page-down': vertical(1, true),
    'begin-line': (head) => {
      const start = model.document.getLineStartOffset(lineOf(head));
      const text = start + indentOf(model.document.getLineText(lineOf(head))).length;
      return head === text ? start : text;
    },
    'end-line': (head) => model.document.lineTextEnd(lineOf(head)),
    begin: () => 0,
    end: () => model.document.length,
  };

  const select = (selection: TextSelection): void => {
    model.select(selection);
    if (goal && !goal.selection) goal.selection = model.selection;
    core.view.reveal(model.selection.head);
  };

  const actions: Record<string, EditorAction> = {
    'select-all': (editor) => editor.selectAll(),
    'select-word': () => {
      const { from, to } = wordAt(model.document, model.selection.head);
      select({ anchor: from, head: to });
    },
    'select-line': (editor) => {
      const line = lineOf(model.selection.head);
      select({ anchor: editor.getLineStartOffset(line), head: editor.getLineEndOffset(line) });
    },
    unselect: (editor) => editor.unselect(),
    cancel: (editor) => core.overlays.hideToolTip() || (editor.hasSelection && editor.unselect()),
    'show-tooltip': () => core.overlays.showToolTip(model.selection.head),
  };
  for (const [name, motion] of Object.entries(motions)) {
    actions[`selection-${name}`] = () =>
      select({ anchor: model.selection.anchor, head: motion(model.selection.head) });
    actions[name.startsWith('page') ? name : `caret-${name}`] = () => {
      const { from, to } = model.range;
      const edge = from < to ? { forward: to, backward: from }[name] : undefined;
      select(caretAt(edge ?? motion(model.selection.head)));
    };
  }
  return actions;
}
