/** The pane installs the built-in plugins, so they name what they use of it here, not by its class. */
import type { AddedClosers } from '../../../core/text/added-closers.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import type { Language } from '../../../core/text/languages.js';
import type { Layer } from '../../../core/text/layer.js';
import type { Action, Actions } from '../actions/actions.js';
import type { TypingHost } from '../actions/typing.js';
import type { EditorSyntax } from '../editor-syntax.js';
import type { EditorText } from '../editor-text.js';
import type { Containment } from '../plugin-manager.js';
import type { EditorView } from '../view/editor-view.js';

type Invoker = (name: string, editor: unknown, argument: unknown) => unknown;

/** Public members of `BasicEditorPane`. */
export interface PaneMembers extends EditorText {
  readonly language: Language | undefined;
  readonly visibleRange: TextRange;
  getProperty(key: string): unknown;
  getSyntaxStyle(offset: number): string | undefined;
  createHighlightLayer(): Layer;
  showFeedback(message: string): void;
  invokeAction(name: string): boolean;
  addAction(name: string, action: Action): unknown;
  addActionHookInvoker(invoker: Invoker): unknown;
  addActionPostInvoker(invoker: Invoker): unknown;
  addBar(element: HTMLElement, side?: 'top' | 'bottom'): unknown;
  addGutter(gutter: {
    readonly name: string;
    render(line: number): string | Node | undefined;
    click(line: number): void;
  }): unknown;
}

export type PaneWith<Member extends keyof PaneMembers> = Pick<PaneMembers, Member>;

/** For bars, whose fields answer to some of the editor's keys, however the host has bound them. */
export type KeyResolver = Pick<Actions<unknown>, 'resolve'>;

/** For plugins that edit every range of the selection, of which the pane reports only the main one. */
export interface RangeEditing extends TypingHost {
  readonly model: EditingModel;
  readonly addedClosers: AddedClosers;
  readonly syntax: Pick<EditorSyntax, 'language' | 'styleAt' | 'rulesAt' | 'treeFor'>;
  readonly view: Pick<EditorView, 'revealCaret' | 'pieces' | 'geometry' | 'surface'>;
  readonly plugins: Pick<Containment, 'guard'>;
}
