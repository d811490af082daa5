import { html, nothing, render, type TemplateResult } from 'lit';
import { icon } from '../../internal/icons.js';
import { isForInputMethod } from '../../internal/keys/claims.js';
import { editorMessages } from '../editor-messages.js';
import type { PaneWith } from './pane-members.js';

export type BarEditor = PaneWith<'focus' | 'addBar' | 'addActionHookInvoker'>;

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
  readonly #element = Object.assign(document.createElement('div'), {
    className: 'bar',
    hidden: true,
  });
  readonly #editor: BarEditor;
  readonly #template: () => TemplateResult;
  readonly #onClose: (() => void) | undefined;

  /** Create it during a plugin's `install`. */
  constructor(
    editor: BarEditor,
    part: string,
    template: () => TemplateResult,
    onClose?: () => void,
  ) {
    this.#editor = editor;
    this.#template = template;
    this.#onClose = onClose;
    this.#element.part.add(part);
    this.#element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || isForInputMethod(event)) return;
      event.preventDefault();
      this.close();
    });
    editor.addBar(this.#element);
    editor.addActionHookInvoker((name) => name === 'cancel' && this.close());
  }

  get isOpen(): boolean {
    return !this.#element.hidden;
  }

  get closeButton(): TemplateResult {
    return tool(editorMessages.closeBar, icon('close'), () => this.close());
  }

  draw(): void {
    if (this.isOpen) render(this.#template(), this.#element);
  }

  open(): void {
    this.#element.hidden = false;
    this.draw();
    const input = this.#element.querySelector('input');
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
}

/** A listener that runs `action` on Enter, and keeps that key from any form or dialog around. */
export function onEnter(action: (event: KeyboardEvent) => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' || isForInputMethod(event)) return;
    event.preventDefault();
    action(event);
  };
}
