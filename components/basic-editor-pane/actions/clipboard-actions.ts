/** Keys and the browser's menu pass their event's `DataTransfer`; other callers use the async API. */
import type { TextRange } from '../../../core/text/changes.js';
import type { EditorCore } from '../editor-core.js';
import { editorMessages as words } from '../editor-messages.js';
import type { EditorAction } from '../extension-types.js';
import { wholeLines } from './edit-actions.js';

/** The selection or, with none, the caret's line. */
export function clipboardRange({ model, settings }: EditorCore): TextRange {
  const { range } = model;
  return range.from === range.to && settings.get('cutCopyLine') ? wholeLines(model) : range;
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

export async function copy(core: EditorCore, isCut: boolean): Promise<boolean> {
  const range = clipboardRange(core);
  if (range.from === range.to || (isCut && !core.makeEditable())) return false;
  const { revision } = core;
  await clipboard().writeText(core.model.document.getText(range.from, range.to));
  // Text is removed only once it is safely on the clipboard, and only if it is still the same.
  return !isCut || (revision === core.revision && insert(core, range, '', words.stepCut));
}

export async function paste(core: EditorCore): Promise<boolean> {
  return core.makeEditable() && pasteText(core, await clipboard().readText());
}

function pasteText(core: EditorCore, text: string): boolean {
  return text !== '' && insert(core, core.model.range, text, words.stepPaste);
}

function insert(
  { model, view }: EditorCore,
  range: TextRange,
  text: string,
  name: string,
): boolean {
  const done = model.replace(range, text, { name });
  view.reveal(model.selection.head);
  return done;
}

export function clipboardActions(core: EditorCore): Record<string, EditorAction> {
  const copying =
    (isCut: boolean): EditorAction =>
    (_, data) => {
      if (!(data instanceof DataTransfer)) return copy(core, isCut);
      const range = clipboardRange(core);
      if (range.from === range.to) return false;
      data.setData('text/plain', core.model.document.getText(range.from, range.to));
      return !isCut || insert(core, range, '', words.stepCut);
    };
  return {
    'copy-to-clipboard': copying(false),
    'cut-to-clipboard': copying(true),
    'paste-from-clipboard': (_, data) =>
      data instanceof DataTransfer ? pasteText(core, plainTextOf(data)) : paste(core),
  };
}
