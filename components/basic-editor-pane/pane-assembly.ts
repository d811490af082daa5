import { AddedClosers } from '../../core/text/added-closers.js';
import type { ChangeSet } from '../../core/text/changes.js';
import { EditingModel, type ModelHost } from '../../core/text/editing-model.js';
import type { TextSelection } from '../../core/text/selection.js';
import { PwErrorEvent, toError } from '../internal/events.js';
import { windowOf } from '../internal/realm.js';
import { Actions } from './actions/actions.js';
import { caretActions, type CaretActionsHost } from './actions/caret-actions.js';
import { clipboardActions } from './actions/clipboard-actions.js';
import { editActions, type EditActionsHost } from './actions/edit-actions.js';
import { occurrenceActions } from './actions/occurrence-actions.js';
import { Echoes } from './echoes.js';
import {
  PwMakeEditableEvent,
  PwNavigateEvent,
  PwSelectionChangeEvent,
  PwUndoChangeEvent,
} from './editor-events.js';
import { editorMessages } from './editor-messages.js';
import { EditorSettings } from './editor-settings.js';
import { EditorSyntax } from './editor-syntax.js';
import type { PropertyChange } from './plugin-events.js';
import { PluginManager } from './plugin-manager.js';
import { EditorView } from './view/editor-view.js';
import { Gutters } from './view/gutters.js';
import { Input } from './view/input.js';
import { Overlays } from './view/overlays.js';

/** What the parts need of the element. */
type PaneElement = HTMLElement &
  CaretActionsHost['pane'] &
  EditActionsHost['pane'] & { readonly editable: boolean; readonly protected: boolean };

/**
 * Puts the parts of one pane together, and is the one place where their changes turn into events
 * and a repaint. No part imports it: each declares a `…Host` with the little that it uses. Nor does
 * a part know the element's class, which it only hands on to plugins as `Pane`.
 */
export class PaneAssembly<Pane extends PaneElement> implements ModelHost {
  readonly pane: Pane;
  readonly model: EditingModel = new EditingModel(this);
  readonly addedClosers = new AddedClosers();
  readonly echoes = new Echoes();
  readonly settings = new EditorSettings((change) => this.#propertyChanged(change));
  readonly plugins: PluginManager<Pane> = new PluginManager(this);
  readonly syntax: EditorSyntax = new EditorSyntax(this);
  readonly gutters: Gutters<Pane> = new Gutters(this);
  readonly view: EditorView = new EditorView(this);
  readonly input: Input = new Input(this);
  readonly overlays: Overlays<Pane> = new Overlays(this);
  readonly actions: Actions<Pane> = new Actions(this, {
    ...caretActions(this),
    ...occurrenceActions(this),
    ...editActions(this),
    ...clipboardActions(this),
  });
  overwrite = false;
  readonly #onText: (isEdit: boolean) => void;
  #scheduled = false;
  #edited = false;
  #announced: { selection: TextSelection; names: string } = {
    selection: this.model.selection,
    names: '|',
  };
  readonly #state = new Map<string, unknown>();

  /** `onText` hears of each change at once; `isEdit` is false when all of the text was replaced. */
  constructor(pane: Pane, onText: (isEdit: boolean) => void) {
    this.pane = pane;
    this.#onText = onText;
  }

  get revision(): number {
    return this.model.revision;
  }

  textChanged(changes: ChangeSet | undefined): void {
    this.#edited = changes !== undefined;
    if (!changes) this.echoes.reset();
    this.syntax.follow(changes);
    this.view.follow(changes);
    this.input.composition.follow(changes);
    this.overlays.hideToolTip();
    this.#onText(this.#edited);
  }

  fileFormChanged(): void {
    this.#onText(true);
    this.changed();
  }

  changed(afterLongWork = false): void {
    this.view.isStale = true;
    if (afterLongWork) {
      windowOf(this.pane).requestAnimationFrame(() => this.view.isStale && this.changed());
      return;
    }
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
    const { document } = this.model;
    const { language } = this.syntax;
    const { editable, overwrite } = this.pane;
    for (const [key, value] of Object.entries({ document, language, editable, overwrite })) {
      const [isKnown, previous] = [this.#state.has(key), this.#state.get(key)];
      this.#state.set(key, value);
      if (isKnown && value !== previous) this.#propertyChanged({ key, value, previous });
    }
  }

  #propertyChanged(change: PropertyChange): void {
    this.plugins.propertyChange(change);
    this.changed();
  }

  #announce(): void {
    const { pane } = this;
    const { selection, document } = this.model;
    const before = this.#announced;
    const edited = this.#edited;
    this.#announced = { selection, names: `${document.undoName ?? ''}|${document.redoName ?? ''}` };
    this.#edited = false;
    if (edited) {
      const input = new Event('input', { bubbles: true, composed: true });
      this.echoes.announce(() => pane.dispatchEvent(input));
    }
    if (selection !== before.selection) pane.dispatchEvent(new PwSelectionChangeEvent());
    if (this.#announced.names !== before.names) pane.dispatchEvent(new PwUndoChangeEvent());
  }
}
