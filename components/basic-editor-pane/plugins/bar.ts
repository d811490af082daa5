import { keyOf } from '../../../core/key-name.js';
import { html, nothing, render, type TemplateResult } from 'lit';
import { icon } from '../../internal/icons.js';
import { isForInputMethod } from '../../internal/keys/claims.js';
import { isInstance } from '../../internal/realm.js';
import { editorMessages } from '../editor-messages.js';
import type { KeyResolver, PaneWith } from './pane-members.js';

export type BarEditor = PaneWith<'focus' | 'addBar' | 'addActionHookInvoker' | 'invokeAction'>;

/** Their keys work in a bar too. The browser's own Find would see only the lines in view. */
const SEARCHES = [
  'find',
  'replace',
  'find-next',
  'find-previous',
  'replace-next',
  'replace-all',
  'go-to-line',
];

/** A small square button. With `pressed` it is a toggle. */
export function tool(
  label: string,
  content: unknown,
  action: () => unknown,
  className = '',
  pressed?: boolean,
): TemplateResult {
  return html`<button
    type="button"
    class="tool ${className}"
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    @click=${action}
  >
    ${content}
  </button>`;
}

/** A bar above the text that opens with the focus in its first field, and closes on Escape. */
export class Bar {
  /** Whether the user has edited the text from this bar since last typing in one of its fields. */
  hasEditedText = false;
  readonly #element = Object.assign(document.createElement('div'), {
    className: 'bar',
    hidden: true,
  });
  readonly #editor: BarEditor;
  readonly #keys: KeyResolver;
  readonly #template: () => TemplateResult;
  readonly #onClose: (() => void) | undefined;

  /** Create it during a plugin's `install`. */
  constructor(
    editor: BarEditor,
    keys: KeyResolver,
    part: string,
    template: () => TemplateResult,
    onClose?: () => void,
  ) {
    this.#editor = editor;
    this.#keys = keys;
    this.#template = template;
    this.#onClose = onClose;
    this.#element.part.add(part);
    this.#element.addEventListener('keydown', (event) => this.#onKey(event));
    this.#element.addEventListener('input', () => (this.hasEditedText = false));
    editor.addBar(this.#element);
    editor.addActionHookInvoker((name) => name === 'cancel' && this.close());
  }

  get isOpen(): boolean {
    return !this.#element.hidden;
  }

  get hasFocus(): boolean {
    return this.#element.matches(':focus-within');
  }

  get closeButton(): TemplateResult {
    return tool(editorMessages.closeBar, icon('close'), () => this.close());
  }

  draw(): void {
    if (this.isOpen) render(this.#template(), this.#element);
  }

  /** `field` is the index of the one that gets the focus. */
  open(field = 0): void {
    this.#element.hidden = false;
    this.draw();
    const input = this.#element.querySelectorAll('input')[field];
    input?.focus();
    input?.select();
  }

  /** Returns whether it was open. */
  close(): boolean {
    if (!this.isOpen) return false;
    this.#editor.focus();
    this.#element.hidden = true;
    this.#onClose?.();
    return true;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isForInputMethod(event)) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      this.close();
      return;
    }
    if (keyOf(event) === 'Tab' && this.#tab(event)) return;
    const types = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
    const action = this.#keys.resolve(event);
    if (types || typeof action !== 'string' || !this.#isForEditor(action, event)) return;
    event.preventDefault();
    this.#editor.invokeAction(action);
  }

  /** Tab visits the fields before the buttons between them. Returns whether it moved the focus. */
  #tab(event: KeyboardEvent): boolean {
    const shown = (tag: 'input' | 'button'): HTMLElement[] =>
      [...this.#element.querySelectorAll(tag)].filter((control) => !control.closest('[hidden]'));
    const fields = shown('input');
    if (fields.length < 2 || event.ctrlKey || event.metaKey || event.altKey) return false;
    const order = [...fields, ...shown('button')];
    const index = order.findIndex((control) => control === event.target);
    const next = order[index + (event.shiftKey ? -1 : 1)];
    if (!next) return false;
    event.preventDefault();
    next.focus();
    // As the browser's own Tab does.
    if (isInstance(next, HTMLInputElement)) next.select();
    return true;
  }

  /** Undo is for a field only while typing in it is the last thing that the user did. */
  #isForEditor(action: string, { target }: KeyboardEvent): boolean {
    if (action !== 'undo' && action !== 'redo') return SEARCHES.includes(action);
    return this.hasEditedText || (target as Element).localName !== 'input';
  }
}

/** A listener that runs `action` on Enter, and keeps that key from any form or dialog around. */
export function onEnter(action: (event: KeyboardEvent) => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' || isForInputMethod(event)) return;
    event.preventDefault();
    action(event);
  };
}
