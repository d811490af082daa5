import type { ChangeSet, TextSelection } from '../../core/text/changes.js';
import { TextEditor, type EditorHost } from '../../core/text/text-editor.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { Actions } from './actions/actions.js';
import type { BasicEditorPane } from './basic-editor-pane.js';
import {
  PwMakeEditableEvent,
  PwNavigateEvent,
  PwSelectionChangeEvent,
  PwUndoChangeEvent,
} from './editor-events.js';
import { editorMessages } from './editor-messages.js';
import { EditorSettings } from './editor-settings.js';
import { EditorSyntax } from './editor-syntax.js';
import type { PropertyChange } from './extension-types.js';
import { PluginHost } from './plugin-host.js';
import { EditorView } from './view/editor-view.js';
import { Overlays } from './view/overlays.js';

/** The parts of one pane, and the one place where their changes turn into events and a repaint. */
export class EditorCore implements EditorHost {
  readonly pane: BasicEditorPane;
  readonly model: TextEditor = new TextEditor(this);
  readonly settings = new EditorSettings((change) => this.#propertyChanged(change));
  readonly plugins: PluginHost = new PluginHost(this);
  readonly syntax: EditorSyntax = new EditorSyntax(this);
  readonly actions: Actions = new Actions(this);
  readonly view: EditorView = new EditorView(this);
  readonly overlays: Overlays = new Overlays(this);
  overwrite = false;
  /** Goes up with each change to the text. */
  revision = 0;
  readonly #onText: (isEdit: boolean) => void;
  #scheduled = false;
  #edited = false;
  #announced: { selection: TextSelection; names: string } = {
    selection: this.model.selection,
    names: '|',
  };
  readonly #state = new Map<string, unknown>();

  /** `onText` hears of each change at once; `isEdit` is false when all of the text was replaced. */
  constructor(pane: BasicEditorPane, onText: (isEdit: boolean) => void) {
    this.pane = pane;
    this.#onText = onText;
  }

  textChanged(changes: ChangeSet | undefined): void {
    this.revision++;
    this.#edited = changes !== undefined;
    this.syntax.follow(changes);
    this.view.follow(changes);
    this.overlays.hideToolTip();
    this.#onText(this.#edited);
  }

  changed(): void {
    this.view.isStale = true;
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.noteState();
      this.view.draw();
      this.#announce();
    });
  }

  makeEditable(): boolean {
    const { pane } = this;
    if (pane.editable) return true;
    if (pane.matches(':disabled') || !pane.dispatchEvent(new PwMakeEditableEvent())) return false;
    if (pane.editable) return true;
    this.overlays.showFeedback(
      pane.protected ? editorMessages.isProtected : editorMessages.isReadOnly,
    );
    return false;
  }

  navigated(offset: number): void {
    this.pane.dispatchEvent(new PwNavigateEvent(offset));
  }

  report(error: unknown): void {
    this.overlays.showBubble(toError(error).message, true);
    this.pane.dispatchEvent(new PwErrorEvent(error));
  }

  /** Tells plugins of changes to the pane's own state, as of changes to its settings. */
  noteState(): void {
    const { document, language, editable, overwrite } = this.pane;
    for (const [key, value] of Object.entries({ document, language, editable, overwrite })) {
      const [isKnown, previous] = [this.#state.has(key), this.#state.get(key)];
      this.#state.set(key, value);
      if (isKnown && value !== previous) this.#propertyChanged({ key, value, previous });
    }
  }

  #propertyChanged(change: PropertyChange): void {
    this.plugins.each((plugin, pane) => plugin.propertyChange?.(change, pane));
    this.changed();
  }

  #announce(): void {
    const { pane } = this;
    const { selection, document } = this.model;
    const before = this.#announced;
    const edited = this.#edited;
    this.#announced = { selection, names: `${document.undoName ?? ''}|${document.redoName ?? ''}` };
    this.#edited = false;
    if (edited) pane.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (selection !== before.selection) pane.dispatchEvent(new PwSelectionChangeEvent());
    if (this.#announced.names !== before.names) pane.dispatchEvent(new PwUndoChangeEvent());
  }
}
