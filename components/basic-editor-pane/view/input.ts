/**
 * Turns the browser's events into actions. The browser edits the DOM itself only where it cannot be
 * stopped, which is in a composition; ProseMirror reads that back, and nothing is redrawn meanwhile.
 */
import type { TextChange, TextSelection } from '../../../core/text/changes.js';
import { caretAt } from '../../../core/text/text-editor.js';
import { announceTyped } from '../actions/edit-actions.js';
import type { EditorCore } from '../editor-core.js';
import { editorMessages } from '../editor-messages.js';
import type { EditorView } from './editor-view.js';
import { Pointer } from './pointer.js';
import type { SurfaceEvents } from './surface.js';

/** What virtual keyboards and the browser's menus ask for, with no key that the keymap would see. */
const INPUT_ACTIONS: Record<string, string> = {
  insertText: 'default-typed',
  insertParagraph: 'insert-break',
  insertLineBreak: 'insert-break',
  deleteContentBackward: 'delete-previous',
  deleteContentForward: 'delete-next',
  deleteWordBackward: 'delete-previous-word',
  deleteWordForward: 'delete-next-word',
  historyUndo: 'undo',
  historyRedo: 'redo',
};

export class Input implements SurfaceEvents {
  readonly #core: EditorCore;
  readonly #view: EditorView;
  readonly #pointer: Pointer;
  /** After Escape, Tab leaves the editor. */
  #hasEscaped = false;
  #composition: { id: number; from: number; isInterrupted?: boolean } | undefined;
  #compositions = 0;
  #isReadingDom = false;

  constructor(core: EditorCore, view: EditorView) {
    this.#core = core;
    this.#view = view;
    this.#pointer = new Pointer(core, view);
    // The pane fires its own, once the text has changed.
    view.surface.element.addEventListener('input', (event) => event.stopPropagation());
  }

  /** Whether a redraw would disturb an input method. Another's edit to the text comes first. */
  get isComposing(): boolean {
    return this.#view.surface.isComposing && !this.#composition?.isInterrupted;
  }

  readonly handlers: SurfaceEvents['handlers'] = {
    keydown: (_, event) => event.isComposing || event.keyCode === 229 || this.#onKey(event),
    keypress: () => true,
    beforeinput: (_, event) => this.#onBeforeInput(event),
    compositionstart: () => this.#onCompositionStart(),
    compositionend: (_, event) => this.#onCompositionEnd(event),
    copy: (_, event) => this.#run(event, 'copy-to-clipboard', event.clipboardData),
    cut: (_, event) => this.#run(event, 'cut-to-clipboard', event.clipboardData),
    paste: (_, event) => this.#run(event, 'paste-from-clipboard', event.clipboardData),
    dragstart: (_, event) => event.preventDefault(),
    drop: (_, event) => this.#onDrop(event),
    mousedown: (_, event) => this.#pointer.press(event),
    focus: (view) => {
      this.#hasEscaped = false;
      // Tabbing in would put the caret at the start of the drawn lines.
      view.focus();
    },
  };

  isEditable(): boolean {
    // Locked text is still editable DOM, for the sake of the caret.
    return !this.#core.pane.matches(':disabled');
  }

  stop(): void {
    this.#pointer.release();
  }

  textChanged(): void {
    if (this.#composition && !this.#isReadingDom) this.#composition.isInterrupted = true;
  }

  domChanged(change: TextChange | undefined, selection: () => TextSelection): void {
    const core = this.#core;
    const { model } = core;
    const composition = this.#composition;
    this.#isReadingDom = true;
    const done = core.plugins.guard(undefined, () => {
      const run = composition && { kind: `composition ${composition.id}`, limit: Infinity };
      return (
        !change ||
        model.change([change], { name: editorMessages.stepTyping, run, select: selection() })
      );
    });
    this.#isReadingDom = false;
    if (composition) composition.isInterrupted = !done;
    if (!change) model.select(selection());
    else this.#view.reveal(model.selection.head);
  }

  #run(event: Event, action: string, argument?: unknown): true {
    event.preventDefault();
    this.#core.actions.invoke(action, argument);
    return true;
  }

  #onKey(event: KeyboardEvent): true {
    const { actions, pane } = this.#core;
    const hadEscaped = this.#hasEscaped;
    if (event.key !== 'Shift') this.#hasEscaped = event.key === 'Escape';
    if (event.key === 'Tab' && (hadEscaped || !pane.editable)) return true;
    const action = actions.resolve(event);
    const done = typeof action === 'string' ? actions.invoke(action) : action;
    // An Escape with nothing left to do is for whatever is around the editor, such as a dialog.
    if (event.key === 'Escape' ? done || !hadEscaped : action) event.preventDefault();
    return true;
  }

  #onBeforeInput(event: InputEvent): boolean {
    const { inputType, data, isComposing, cancelable } = event;
    if (isComposing || !cancelable || inputType === 'insertReplacementText') return false;
    const action = INPUT_ACTIONS[inputType];
    if (action) this.#run(event, action, inputType === 'insertText' ? (data ?? '\n') : undefined);
    event.preventDefault();
    return true;
  }

  #onCompositionStart(): false {
    const { model } = this.#core;
    const id = ++this.#compositions;
    // The selection may reach far beyond the DOM, so the browser cannot be left to replace it.
    model.replace(model.range, '', {
      name: editorMessages.stepTyping,
      run: { kind: `composition ${id}`, limit: Infinity },
    });
    this.#view.reveal(model.selection.head);
    this.#view.draw();
    this.#composition = { id, from: model.selection.head };
    return false;
  }

  #onCompositionEnd({ data }: CompositionEvent): false {
    const composition = this.#composition;
    // ProseMirror reads the last change in a microtask.
    setTimeout(() => {
      if (this.#composition === composition) this.#composition = undefined;
      if (composition && !composition.isInterrupted)
        announceTyped(this.#core, composition.from, data);
      this.#core.changed();
    });
    return false;
  }

  #onDrop(event: DragEvent): true {
    this.#core.model.select(caretAt(this.#view.offsetAt(event.clientX, event.clientY)));
    this.#core.pane.focus();
    return this.#run(event, 'paste-from-clipboard', event.dataTransfer);
  }
}
