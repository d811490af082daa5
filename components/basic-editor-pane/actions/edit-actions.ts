/** Names the edits, and gives them the pane's settings and their names in the history. */
import type { Direction } from '../../../core/text/boundaries.js';
import type { LineEdit, RangeEdit } from '../../../core/text/commands.js';
import { wordDeletionStep } from '../../../core/text/deletion-steps.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  deleteBy,
  deleteSelectedLines,
  deleteToLineStart,
  insertText,
} from '../../../core/text/edits.js';
import { indentLines, insertTab, unindentLines } from '../../../core/text/indenting.js';
import { copyLines, moveLines } from '../../../core/text/line-moves.js';
import { crossesLines } from '../../../core/text/lines.js';
import { byGrapheme } from '../../../core/text/motions.js';
import {
  deleteLineText,
  deleteSelection,
  deleteToLineEnd,
  transpose,
} from '../../../core/text/system-edits.js';
import { editorMessages as words } from '../editor-messages.js';
import type { Action } from './actions.js';
import {
  backspace,
  indentStyleOf,
  remove,
  type,
  type MergeKey,
  type TypingHost,
} from './typing.js';

export interface EditActionsHost extends TypingHost {
  readonly pane: TypingHost['pane'] & {
    overwrite: boolean;
    duplicateSelection(): boolean;
    undo(): boolean;
    redo(): boolean;
  };
  readonly model: TypingHost['model'] &
    Pick<EditingModel, 'editLines' | 'folds' | 'clamp' | 'setSelection'>;
}

export { announceTyped } from './typing.js';

export function editActions(host: EditActionsHost): Record<string, Action> {
  const { model, view } = host;

  const revealing = (done: boolean): boolean => {
    view.revealCaret();
    return done;
  };

  const deleting = (edit: RangeEdit, kind?: MergeKey) => (): boolean => remove(host, edit, kind);

  const reindent = (edit: LineEdit, name: string): boolean =>
    revealing(model.editLines(edit, { name, keepsLineStarts: true, takesFolds: true }));

  const indent = (): boolean => reindent(indentLines(indentStyleOf(host)), words.stepIndent);

  const rearranging =
    (plan: typeof moveLines, direction: Direction, name: string) => (): boolean => {
      const { changes, selection, folds } = plan(model.selection, direction, model);
      if (!model.change(changes, { name }, selection)) return false;
      for (const { from, to } of folds) model.folds.add(from, to);
      // A selection of whole lines may now end in a fold at the end of the text, which opens it.
      model.setSelection(model.selection);
      return revealing(true);
    };

  return {
    'default-typed': (_, text) => type(host, text),
    'insert-replacement': (_, text) =>
      typeof text === 'string' &&
      revealing(model.editRanges(insertText(text), { name: words.stepEdit })),
    'insert-break': () =>
      revealing(model.editRanges(insertText('\n'), { name: words.stepNewLine })),
    'insert-tab': () =>
      model.selection.ranges.some((range) => crossesLines(model.document, range))
        ? indent()
        : revealing(model.editRanges(insertTab(indentStyleOf(host)), { name: words.stepIndent })),
    indent,
    unindent: () => reindent(unindentLines(indentStyleOf(host)), words.stepUnindent),
    'delete-previous': () => backspace(host),
    'delete-next': deleting(deleteBy(byGrapheme(1)), 'mergeDeleteNext'),
    'delete-previous-word': deleting(deleteBy(wordDeletionStep(-1))),
    'delete-next-word': deleting(deleteBy(wordDeletionStep(1))),
    'delete-to-line-start': deleting(deleteToLineStart),
    'delete-to-line-end': deleting(deleteToLineEnd),
    'delete-line-text': deleting(deleteLineText),
    'delete-selection': deleting(deleteSelection),
    transpose: () => revealing(model.editRanges(transpose, { name: words.stepTyping })),
    'delete-line': () => remove(host, deleteSelectedLines(model.selection, model)),
    'move-line-up': rearranging(moveLines, -1, words.stepMoveLines),
    'move-line-down': rearranging(moveLines, 1, words.stepMoveLines),
    'copy-line-up': rearranging(copyLines, -1, words.stepCopyLines),
    'copy-line-down': rearranging(copyLines, 1, words.stepCopyLines),
    'duplicate-selection': () => revealing(host.pane.duplicateSelection()),
    'toggle-insert-mode': () => void (host.pane.overwrite = !host.pane.overwrite),
    undo: () => host.pane.undo(),
    redo: () => host.pane.redo(),
  };
}
