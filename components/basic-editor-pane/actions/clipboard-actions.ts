/** Keys and the browser's menu pass their event's `DataTransfer`; other callers use the async API. */
import { trusted } from '../../../core/files/trusted-types.js';
import {
  clippingOf,
  insertEach,
  insertLinesAbove,
  type Clipping,
} from '../../../core/text/clipping.js';
import type { CommandContext } from '../../../core/text/commands.js';
import type { EditPlan } from '../../../core/text/edit-plan.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { insertText } from '../../../core/text/edits.js';
import { normalize } from '../../../core/text/line-endings.js';
import { selectedLines } from '../../../core/text/lines.js';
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
 * What any pane last copied. The clipboard cannot carry in every browser whether that was the lines of
 * carets, or where one range ended, so the text is recognised when it comes back.
 */
let copied: { text: string; isLines: boolean; pieces: string[] } | undefined;

const recordOf = (taken: Clipping): NonNullable<typeof copied> => ({
  text: taken.read(),
  isLines: taken.isLines,
  pieces: taken.readEach(),
});

/** What Cut and Copy would take now. */
export function clipping({ model, settings }: ClipboardHost): Clipping {
  return clippingOf(model.selection, settings.get('cutCopyLine'), model);
}

/** Markup is never kept: where there is no plain form, its text is taken. */
function plainTextOf(data: DataTransfer): string {
  const html = data.types.includes('text/plain') ? '' : data.getData('text/html');
  if (!html) return data.getData('text/plain');
  // Such a document runs and fetches nothing.
  const { body } = new DOMParser().parseFromString(trusted().createHTML(html), 'text/html');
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
  if (taken.isEmpty) return false;
  const { revision } = host;
  const record = recordOf(taken);
  if (isCut && !host.makeEditable()) return false;
  await clipboard().writeText(record.text);
  copied = record;
  // Text is removed only once it is safely on the clipboard, and only if it is still the same.
  return (
    !isCut || (revision === host.revision && carryOut(host, taken.planRemoval(), words.stepCut))
  );
}

export async function paste(host: ClipboardHost): Promise<boolean> {
  return host.makeEditable() && pasteText(host, await clipboard().readText());
}

/** As many pieces or lines as there are ranges go one to each. */
function pasteText(host: ClipboardHost, raw: string): boolean {
  const { model } = host;
  const { selection } = model;
  const text = normalize(raw);
  const own = copied?.text === text ? copied : undefined;
  if (own?.isLines && selection.ranges.every(isCaret)) return pasteLines(host, text, own.pieces);
  const pieces = [own?.isLines ? [] : own?.pieces, text.split('\n')].find(
    (each) => each?.length === selection.ranges.length,
  );
  if (!pieces || pieces.length === 1) return insert(host, text);
  return carryOut(host, model.plan(insertEach(selection, pieces)), words.stepPaste);
}

function pasteLines({ model, view }: ClipboardHost, text: string, lines: string[]): boolean {
  const spans = selectedLines(model.document, model.selection);
  const own = new Map(spans.map(({ first }, index) => [first, lines[index]]));
  const edit = insertLinesAbove(
    ({ first }) => (spans.length === lines.length ? own.get(first) : undefined) ?? text,
  );
  const done = model.editLines(edit, { name: words.stepPaste });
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
      copied = recordOf(taken);
      data.setData('text/plain', copied.text);
      return !isCut || carryOut(host, taken.planRemoval(), words.stepCut);
    };
  return {
    'copy-to-clipboard': copying(false),
    'cut-to-clipboard': copying(true),
    'paste-from-clipboard': (_, data) =>
      isInstance(data, DataTransfer) ? pasteData(host, data) : paste(host),
  };
}
