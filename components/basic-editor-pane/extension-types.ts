import type { CompletionItem, CompletionResult } from '../../core/text/completion/answers.js';
import type { Awaitable } from '../../core/traversal/awaitable.js';
import type { BasicEditorPane } from './basic-editor-pane.js';
import type { EditorUpdate, PropertyChange } from './plugin-events.js';

export type { CompletionItem, CompletionResult, EditorUpdate, PropertyChange };

/** Returns `false` if it did nothing. If it throws, its edits are taken back. */
export type EditorAction = (editor: BasicEditorPane, argument: unknown) => unknown;

/** As a pre-invoker or a hook, it returns `true` to take the action's place. */
export type ActionInvoker = (name: string, editor: BasicEditorPane, argument: unknown) => unknown;

/** What it adds to the editor during `install` is removed with it. If it throws, it is removed. */
export interface EditorPlugin {
  readonly name?: string;
  install(editor: BasicEditorPane): void;
  deinstall?(editor: BasicEditorPane): void;
  propertyChange?(change: PropertyChange, editor: BasicEditorPane): void;
  /** Runs before each repaint, scrolling included. It may set layers, but must not edit. */
  update?(update: EditorUpdate, editor: BasicEditorPane): void;
}

/** A column beside the text. */
export interface Gutter {
  /** The column's part is `<name>-gutter`. */
  readonly name: string;
  /** What to show beside a line in view. A string is shown as text. */
  render(line: number, editor: BasicEditorPane): string | Node | undefined;
  click?(line: number, editor: BasicEditorPane): void;
}

export interface ToolTipProvider {
  /** What to show while the pointer rests on `offset`. A string is shown as text. */
  getToolTipText(editor: BasicEditorPane, offset: number): Awaitable<string | Node | undefined>;
}

export interface CompletionRequest {
  readonly editor: BasicEditorPane;
  /** The main caret, or the start of the selection. */
  readonly offset: number;
  /** Whether the user asked for the list, as with Ctrl+Space. */
  readonly explicit: boolean;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

export interface CompletionProvider {
  /** Besides the letters of a word, typing one of these asks it, such as `.` or `::`. */
  readonly triggers?: readonly string[] | undefined;
  /** @internal It knows all that fits, so the editor offers no keywords and nearby words. */
  readonly isComplete?: boolean;
  /** The items need not be filtered or in order. */
  complete(request: CompletionRequest): Awaitable<CompletionResult | null | undefined>;
}

export interface PopupItem {
  readonly label: string;
  /** The name of an action, or an action itself. */
  readonly action: string | EditorAction;
  readonly disabled?: boolean;
}

export interface PopupManager {
  /** The items of the context menu. With none, the browser shows its own. */
  showPopup(editor: BasicEditorPane, offset: number): readonly PopupItem[] | undefined;
}

export interface FeedbackManager {
  /** Shows a short message, instead of the editor's bubble at the caret. */
  showFeedback(editor: BasicEditorPane, message: string): void;
}
