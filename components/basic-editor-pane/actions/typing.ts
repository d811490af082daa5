/** Typing and deleting as the keys do it, for the actions and for the plugins that cover those. */
import { graphemesOf } from '../../../core/text/boundaries.js';
import type { RangeEdit } from '../../../core/text/commands.js';
import { backspaceStep } from '../../../core/text/deletion-steps.js';
import type { EditingModel, EditOptions } from '../../../core/text/editing-model.js';
import { deleteBy, insertText, overwriteText } from '../../../core/text/edits.js';
import { ownIndentStyle } from '../../../core/text/indent-detection.js';
import type { IndentStyle } from '../../../core/text/indenting.js';
import { normalize } from '../../../core/text/line-endings.js';
import { extentOf, isCaret } from '../../../core/text/selection.js';
import { PwCharacterTypedEvent } from '../editor-events.js';
import { editorMessages as words } from '../editor-messages.js';
import type { EditorSettings } from '../editor-settings.js';
import type { EditorSyntax } from '../editor-syntax.js';

export interface TypingHost {
  readonly pane: EventTarget & { readonly overwrite: boolean };
  readonly model: Pick<EditingModel, 'document' | 'selection' | 'plan' | 'change' | 'editRanges'>;
  readonly settings: Pick<EditorSettings, 'get'>;
  readonly syntax: Pick<EditorSyntax, 'rulesAt'>;
  readonly view: { revealCaret(): void };
}

export type MergeKey =
  'mergeTypedInsert' | 'mergeTypedOverwrite' | 'mergeDeleteNext' | 'mergeDeletePrevious';

function runOf({ settings }: TypingHost, kind: MergeKey): EditOptions['run'] {
  return settings.get(kind) ? { kind, limit: settings.get('undoMergeCount') } : undefined;
}

/** How to make a new indent: as the text does, and as the settings say where the text does not tell. */
export function indentStyleOf({ model, settings, syntax }: TypingHost): IndentStyle {
  const { from } = extentOf(model.selection.main);
  const own = settings.get('detectIndent') ? ownIndentStyle(model.document, from) : {};
  const style = { tabSize: settings.get('tabSize'), useTabs: settings.get('useTabs'), ...own };
  const { forbidsTabs } = syntax.rulesAt(from, 0);
  return forbidsTabs ? { ...style, useTabs: false, forbidsTabs } : style;
}

export function announceTyped(pane: EventTarget, offset: number, text: string): void {
  // The first use of a segmenter takes a whole frame.
  const graphemes = text.length === 1 ? [{ index: 0, segment: text }] : graphemesOf(text);
  for (const { index, segment } of graphemes) {
    pane.dispatchEvent(new PwCharacterTypedEvent(offset + index, segment));
  }
}

/** An `edit` must leave each range straight after `text`. `onEdit` runs before the event is fired. */
export function type(
  host: TypingHost,
  text: unknown,
  edit?: RangeEdit,
  onEdit?: () => void,
): boolean {
  if (typeof text !== 'string')
    throw new TypeError('The action "default-typed" takes the text to type.');
  const { model, pane, view } = host;
  const overwrites = pane.overwrite && model.selection.ranges.some(isCaret);
  const { changes, selection } = model.plan(
    edit ?? (overwrites ? overwriteText(text) : insertText(text)),
  );
  const options = overwrites
    ? { name: words.stepOverwrite, run: runOf(host, 'mergeTypedOverwrite') }
    : { name: words.stepTyping, run: runOf(host, 'mergeTypedInsert') };
  const done = model.change(changes, options, selection);
  view.revealCaret();
  if (!done) return false;
  onEdit?.();
  announceTyped(pane, extentOf(selection.main).from - normalize(text).length, text);
  return true;
}

/** With a `kind`, a run of deletions at carets is one step. */
export function remove(host: TypingHost, edit: RangeEdit, kind?: MergeKey): boolean {
  const { model, view } = host;
  const run = kind && model.selection.ranges.every(isCaret) ? runOf(host, kind) : undefined;
  const done = model.editRanges(edit, { name: words.stepDelete, run });
  view.revealCaret();
  return done;
}

export function backspace(host: TypingHost, edit?: RangeEdit): boolean {
  let size: number | undefined;
  const step = backspaceStep(() => (size ??= indentStyleOf(host).tabSize));
  return remove(host, edit ?? deleteBy(step), 'mergeDeletePrevious');
}
