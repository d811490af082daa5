/** Turns the browser's events into actions, so that it does not edit the DOM itself. */
import type { TextChange } from '../../../core/text/changes.js';
import { keyOf } from '../../../core/text/keymap.js';
import { caretAt, type SelectionRange } from '../../../core/text/selection.js';
import { isForInputMethod } from '../../internal/keys/claims.js';
import type { Actions } from '../actions/actions.js';
import { editorMessages } from '../editor-messages.js';
import { Composition, type CompositionHost } from './composition.js';
import { Pointer, type PointerHost } from './pointer.js';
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

export type InputHost = CompositionHost &
  PointerHost & {
    readonly pane: { readonly editable: boolean };
    readonly actions: Pick<Actions<unknown>, 'invoke' | 'resolve'>;
  };

export class Input implements SurfaceEvents {
  readonly composition: Composition;
  readonly #host: InputHost;
  readonly #pointer: Pointer;
  /** After Escape, Tab leaves the editor. */
  #hasEscaped = false;
  #firstHalf = '';

  constructor(host: InputHost) {
    this.#host = host;
    this.composition = new Composition(host);
    this.#pointer = new Pointer(host);
    // The pane fires its own, once the text has changed.
    host.view.surface.element.addEventListener('input', (event) => event.stopPropagation());
  }

  readonly handlers: SurfaceEvents['handlers'] = {
    keydown: (_, event) => isForInputMethod(event) || this.#onKey(event),
    keypress: () => true,
    beforeinput: (_, event) => this.#onBeforeInput(event),
    compositionstart: () => (this.composition.start(), true),
    compositionupdate: () => true,
    compositionend: (_, event) => (this.composition.end(event.data), true),
    copy: (_, event) => this.#run(event, 'copy-to-clipboard', event.clipboardData),
    cut: (_, event) => this.#run(event, 'cut-to-clipboard', event.clipboardData),
    paste: (_, event) => this.#run(event, 'paste-from-clipboard', event.clipboardData),
    dragstart: (_, event) => event.preventDefault(),
    drop: (_, event) => this.#onDrop(event),
    mousedown: (_, event) => {
      // Leaving the editor for a moment makes an input method commit its text.
      if (this.composition.isActive) this.#host.view.surface.element.blur();
      return this.#pointer.press(event);
    },
    blur: () => this.composition.end(),
    focus: (view) => {
      this.#hasEscaped = false;
      // Tabbing in would put the caret at the start of the drawn lines.
      view.focus();
    },
  };

  isEditable(): boolean {
    // Locked text is still editable DOM, for the sake of the caret.
    return !this.#host.pane.matches(':disabled');
  }

  stop(): void {
    this.#pointer.release();
    this.composition.end();
  }

  replaced(change: TextChange): void {
    const { model, plugins } = this.#host;
    plugins.guard(undefined, () =>
      model.replace(change, change.text, { name: editorMessages.stepTyping }),
    );
    this.#host.view.revealCaret();
  }

  selected(range: SelectionRange): void {
    this.#host.model.select(range);
  }

  #run(event: Event, action: string, argument?: unknown): true {
    event.preventDefault();
    this.#host.actions.invoke(action, argument);
    return true;
  }

  #onKey(event: KeyboardEvent): true {
    const { actions, pane } = this.#host;
    const hadEscaped = this.#hasEscaped;
    // Browsers do not always say that a composition is over.
    this.composition.end();
    this.#host.view.surface.reviveSelection();
    if (event.key !== 'Shift') this.#hasEscaped = event.key === 'Escape';
    if (keyOf(event) === 'Tab' && (hadEscaped || !pane.editable)) return true;
    const action = actions.resolve(event);
    const done = typeof action === 'string' ? actions.invoke(action) : action;
    // An Escape with nothing left to do is for whatever is around the editor, such as a dialog.
    if (event.key === 'Escape' ? done || !hadEscaped : action) event.preventDefault();
    return true;
  }

  #onBeforeInput(event: InputEvent): boolean {
    const { inputType, data, isComposing, cancelable } = event;
    if (inputType === 'insertCompositionText') this.composition.update(event);
    // WebKitGTK commits a character from an input method without starting a composition.
    if (inputType === 'insertFromComposition' && cancelable && data && !this.composition.isActive)
      return this.#run(event, 'default-typed', data);
    if (isComposing || this.composition.isActive) return true;
    if (!cancelable || inputType === 'insertReplacementText') return false;
    const action = INPUT_ACTIONS[inputType];
    const text = inputType === 'insertText' ? this.#whole(data ?? '\n') : undefined;
    if (action && text !== '') this.#run(event, action, text);
    event.preventDefault();
    return true;
  }

  /** Firefox types the halves of a surrogate pair one at a time. */
  #whole(data: string): string {
    const text = /^[\udc00-\udfff]/.test(data) ? this.#firstHalf + data : data;
    this.#firstHalf = /^[\ud800-\udbff]$/.test(data) ? data : '';
    return this.#firstHalf ? '' : text;
  }

  #onDrop(event: DragEvent): true {
    this.#host.model.select(
      caretAt(this.#host.view.geometry.offsetAt(event.clientX, event.clientY)),
    );
    this.#host.pane.focus();
    return this.#run(event, 'paste-from-clipboard', event.dataTransfer);
  }
}
