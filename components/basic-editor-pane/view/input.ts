/** Turns the browser's events into actions, so that it does not edit the DOM itself. */
import { stepGrapheme } from '../../../core/text/boundaries.js';
import type { TextChange } from '../../../core/text/changes.js';
import { keyOf } from '../../../core/key-name.js';
import { caretAt, extentOf, isCaret } from '../../../core/text/selection.js';
import { widenAlike } from '../../../core/text/several-ranges.js';
import { isForInputMethod } from '../../internal/keys/claims.js';
import type { Actions } from '../actions/actions.js';
import { editorMessages } from '../editor-messages.js';
import { Composition, type CompositionHost } from './composition.js';
import { INPUT_COMMANDS, textOf, transferOf } from './input-types.js';
import { Pointer, type PointerHost } from './pointer.js';
import type { BrowserSelection, SurfaceEvents } from './surface.js';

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
    selectstart: () => this.#host.view.surface.expectSelection(),
    compositionstart: (_, event) => {
      this.#host.view.surface.catchUp();
      this.composition.start(event.data);
      return true;
    },
    compositionupdate: () => true,
    compositionend: (_, event) => (this.composition.end(event.data), true),
    copy: (_, event) => this.#onClipboard(event, 'copy-to-clipboard'),
    cut: (_, event) => this.#onClipboard(event, 'cut-to-clipboard'),
    paste: (_, event) => this.#onClipboard(event, 'paste-from-clipboard'),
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

  selected(selection: BrowserSelection): void {
    const { model } = this.#host;
    if (selection === 'all') model.select({ anchor: 0, head: model.document.length });
    else {
      const { main } = model.selection;
      const { anchor = main.anchor, head = main.head } = selection;
      const target = extentOf({ anchor, head });
      // The letter or the word at the caret is selected by a keyboard that is about to replace it.
      const isAtCaret = isCaret(main) && (main.head === target.from || main.head === target.to);
      if (isAtCaret && model.selection.ranges.length > 1)
        model.setSelection(widenAlike(model.selection, target, model));
      else model.select({ anchor, head });
    }
  }

  #onClipboard(event: ClipboardEvent, action: string): true {
    this.#host.view.surface.catchUp();
    return this.#run(event, action, event.clipboardData);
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
    if (!cancelable) return false;
    event.preventDefault();
    const command = Object.hasOwn(INPUT_COMMANDS, inputType)
      ? INPUT_COMMANDS[inputType]
      : undefined;
    if (!command) return true;
    const text = command.takes === 'text' ? this.#whole(textOf(event) ?? '\n') : undefined;
    if (this.#firstHalf && command.takes === 'text') return true;
    this.#host.view.surface.catchUp();
    if (command.usesTarget) this.#selectTarget(event);
    return this.#run(
      event,
      command.action,
      command.takes === 'transfer' ? transferOf(event) : text,
    );
  }

  /** Selects what the browser means to edit, where that is not simply the selection or the next character. */
  #selectTarget(event: InputEvent): void {
    const { model, view } = this.#host;
    const [target] = event.getTargetRanges();
    if (!target || view.surface.isSelected(target)) return;
    const { from, to } = view.surface.rangeOf(target);
    if (event.inputType.startsWith('delete')) {
      // Between two drawn lines there may be a fold, which the browser knows nothing of.
      const isOneLine =
        model.document.getLineFromOffset(from) === model.document.getLineFromOffset(to);
      const isShort = from === to || stepGrapheme(model.document, from, 1) >= to;
      const isAtCaret = model.caret === from || model.caret === to;
      const isPlainKey = isShort && isAtCaret && event.inputType.startsWith('deleteContent');
      if (!isOneLine || !isCaret(model.selection.main) || isPlainKey) return;
    }
    model.setSelection(widenAlike(model.selection, { from, to }, model));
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
