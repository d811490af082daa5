/** Keys and the browser's menu pass their event's `DataTransfer`; other callers use the async API. */
import { clippingOf, insertLinesAbove, type Clipping } from '../../../core/text/clipping.js';
import type { CommandContext } from '../../../core/text/commands.js';
import type { EditPlan } from '../../../core/text/edit-plan.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { insertText } from '../../../core/text/edits.js';
import { normalize } from '../../../core/text/line-endings.js';
import { isCaret } from '../../../core/text/selection.js';
import { isInstance } from '../../internal/realm.js';
import { editorMessages as words } from '../editor-messages.js';
import type { SettingsReader } from '../editor-settings.js';
import type { EditorView } from '../view/editor-view.js';
import type { Action } from './actions.js';

export interface ClipboardHost {
  readonly model: CommandContext &
    Pick<EditingModel, 'selection' | 'plan' | 'change' | 'editLines'>;
  readonly settings: SettingsReader;
  readonly view: Pick<EditorView, 'revealCaret'>;
  /** Goes up with each change to the text. */
  readonly revision: number;
  makeEditable(): boolean;
}

/**
 * What any pane last copied, if that was the line of a caret. The clipboard cannot carry this fact
 * in every browser, so the text is recognised when it comes back.
 */
let copiedLines: string | undefined;

/** What Cut and Copy would take now. */
export function clipping({ model, settings }: ClipboardHost): Clipping {
  return clippingOf(model.selection, settings.get('cutCopyLine'), model);
}

/** Markup is never kept: where there is no plain form, its text is taken. */
function plainTextOf(data: DataTransfer): string {
  const html = data.types.includes('text/plain') ? '' : data.getData('text/html');
  if (!html) return data.getData('text/plain');
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const element of body.querySelectorAll('script,style')) element.remove();
  for (const element of body.querySelectorAll('br,p,div,li,tr,pre,h1,h2,h3,h4,h5,h6')) {
    if (element.nextSibling) element.after('\n');
  }
  return body.textContent;
}

function clipboard(): Clipboard {
  if ('clipboard' in navigator) return navigator.clipboard;
  throw new Error('Scripts can use the clipboard only on https pages. Use the keyboard instead.');
}

export async function copy(host: ClipboardHost, isCut: boolean): Promise<boolean> {
  const taken = clipping(host);
  if (taken.isEmpty || (isCut && !host.makeEditable())) return false;
  const { revision } = host;
  const text = taken.read();
  await clipboard().writeText(text);
  copiedLines = taken.isLines ? text : undefined;
  // Text is removed only once it is safely on the clipboard, and only if it is still the same.
  return (
    !isCut || (revision === host.revision && carryOut(host, taken.planRemoval(), words.stepCut))
  );
}

export async function paste(host: ClipboardHost): Promise<boolean> {
  return host.makeEditable() && pasteText(host, await clipboard().readText());
}

function pasteText(host: ClipboardHost, text: string): boolean {
  const { model, view } = host;
  const isLines = normalize(text) === copiedLines && model.selection.ranges.every(isCaret);
  if (!isLines) return insert(host, text);
  const done = model.editLines(insertLinesAbove(text), { name: words.stepPaste });
  view.revealCaret();
  return done;
}

/** A drop goes where it is aimed, whatever was copied before. Only a drag allows an effect. */
function pasteData(host: ClipboardHost, data: DataTransfer): boolean {
  const isDrop = data.effectAllowed !== 'none' && data.effectAllowed !== 'uninitialized';
  return (isDrop ? insert : pasteText)(host, plainTextOf(data));
}

function insert(host: ClipboardHost, text: string): boolean {
  return text !== '' && carryOut(host, host.model.plan(insertText(text)), words.stepPaste);
}

function carryOut({ model, view }: ClipboardHost, plan: EditPlan, name: string): boolean {
  const done = model.change(plan.changes, { name }, plan.selection);
  view.revealCaret();
  return done;
}

export function clipboardActions(host: ClipboardHost): Record<string, Action> {
  const copying =
    (isCut: boolean): Action =>
    (_, data) => {
      if (!isInstance(data, DataTransfer)) return copy(host, isCut);
      const taken = clipping(host);
      if (taken.isEmpty) return false;
      const text = taken.read();
      data.setData('text/plain', text);
      copiedLines = taken.isLines ? text : undefined;
      return !isCut || carryOut(host, taken.planRemoval(), words.stepCut);
    };
  return {
    'copy-to-clipboard': copying(false),
    'cut-to-clipboard': copying(true),
    'paste-from-clipboard': (_, data) =>
      isInstance(data, DataTransfer) ? pasteData(host, data) : paste(host),
  };
}
