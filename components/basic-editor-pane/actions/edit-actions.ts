/** Names the edits, and gives them the pane's settings and their names in the history. */
import { graphemesOf } from '../../../core/text/boundaries.js';
import type { LineEdit, RangeEdit } from '../../../core/text/commands.js';
import { backspaceStep, wordDeletionStep } from '../../../core/text/deletion-steps.js';
import type { EditingModel, EditOptions } from '../../../core/text/editing-model.js';
import {
  deleteBy,
  deleteLines,
  deleteToLineStart,
  insertText,
  overwriteText,
} from '../../../core/text/edits.js';
import {
  indentLines,
  insertTab,
  unindentLines,
  type IndentStyle,
} from '../../../core/text/indenting.js';
import { normalize } from '../../../core/text/line-endings.js';
import { crossesLines } from '../../../core/text/lines.js';
import { byGrapheme } from '../../../core/text/motions.js';
import { isCaret } from '../../../core/text/selection.js';
import {
  deleteLineText,
  deleteSelection,
  deleteToLineEnd,
  transpose,
} from '../../../core/text/system-edits.js';
import { PwCharacterTypedEvent } from '../editor-events.js';
import { editorMessages as words } from '../editor-messages.js';
import type { SettingsReader } from '../editor-settings.js';
import type { EditorView } from '../view/editor-view.js';
import type { Action } from './actions.js';

export interface EditActionsHost {
  readonly pane: EventTarget & {
    overwrite: boolean;
    duplicateSelection(): boolean;
    undo(): boolean;
    redo(): boolean;
  };
  readonly model: Pick<
    EditingModel,
    'document' | 'selection' | 'plan' | 'change' | 'editRanges' | 'editLines'
  >;
  readonly settings: SettingsReader;
  readonly view: Pick<EditorView, 'revealCaret'>;
}

type MergeKey =
  'mergeTypedInsert' | 'mergeTypedOverwrite' | 'mergeDeleteNext' | 'mergeDeletePrevious';

export function announceTyped(pane: EventTarget, offset: number, text: string): void {
  // The first use of a segmenter takes a whole frame.
  const graphemes = text.length === 1 ? [{ index: 0, segment: text }] : graphemesOf(text);
  for (const { index, segment } of graphemes) {
    pane.dispatchEvent(new PwCharacterTypedEvent(offset + index, segment));
  }
}

export function editActions(host: EditActionsHost): Record<string, Action> {
  const { model, settings, view } = host;

  const runOf = (kind: MergeKey): EditOptions['run'] =>
    settings.get(kind) ? { kind, limit: settings.get('undoMergeCount') } : undefined;

  const indentStyle = (): IndentStyle => ({
    tabSize: settings.get('tabSize'),
    useTabs: settings.get('useTabs'),
  });

  const revealing = (done: boolean): boolean => {
    view.revealCaret();
    return done;
  };

  const deleting = (edit: RangeEdit, kind?: MergeKey) => (): boolean => {
    const run = kind && model.selection.ranges.every(isCaret) ? runOf(kind) : undefined;
    return revealing(model.editRanges(edit, { name: words.stepDelete, run }));
  };

  const reindent = (edit: LineEdit, name: string): boolean =>
    revealing(model.editLines(edit, { name, keepsLineStarts: true }));

  const indent = (): boolean => reindent(indentLines(indentStyle()), words.stepIndent);

  const type = (text: string): boolean => {
    const overwrites = host.pane.overwrite && model.selection.ranges.some(isCaret);
    const { changes, selection } = model.plan(overwrites ? overwriteText(text) : insertText(text));
    const options = overwrites
      ? { name: words.stepOverwrite, run: runOf('mergeTypedOverwrite') }
      : { name: words.stepTyping, run: runOf('mergeTypedInsert') };
    const done = revealing(model.change(changes, options, selection));
    if (done) announceTyped(host.pane, selection.main.head - normalize(text).length, text);
    return done;
  };

  return {
    'default-typed'(_, text) {
      if (typeof text !== 'string')
        throw new TypeError('The action "default-typed" takes the text to type.');
      return type(text);
    },
    'insert-replacement': (_, text) =>
      typeof text === 'string' &&
      revealing(model.editRanges(insertText(text), { name: words.stepEdit })),
    'insert-break': () =>
      revealing(model.editRanges(insertText('\n'), { name: words.stepNewLine })),
    'insert-tab': () =>
      model.selection.ranges.some((range) => crossesLines(model.document, range))
        ? indent()
        : revealing(model.editRanges(insertTab(indentStyle()), { name: words.stepIndent })),
    indent,
    unindent: () => reindent(unindentLines(indentStyle()), words.stepUnindent),
    'delete-previous': () =>
      deleting(deleteBy(backspaceStep(settings.get('tabSize'))), 'mergeDeletePrevious')(),
    'delete-next': deleting(deleteBy(byGrapheme(1)), 'mergeDeleteNext'),
    'delete-previous-word': deleting(deleteBy(wordDeletionStep(-1))),
    'delete-next-word': deleting(deleteBy(wordDeletionStep(1))),
    'delete-to-line-start': deleting(deleteToLineStart),
    'delete-to-line-end': deleting(deleteToLineEnd),
    'delete-line-text': deleting(deleteLineText),
    'delete-selection': deleting(deleteSelection),
    transpose: () => revealing(model.editRanges(transpose, { name: words.stepTyping })),
    'delete-line': deleting(deleteLines),
    'duplicate-selection': () => revealing(host.pane.duplicateSelection()),
    'toggle-insert-mode': () => void (host.pane.overwrite = !host.pane.overwrite),
    undo: () => host.pane.undo(),
    redo: () => host.pane.redo(),
  };
}
