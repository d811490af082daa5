import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import { button } from '../internal/button.js';
import { define, resistReset } from '../internal/define.js';
import { rendered } from '../internal/dom.js';
import { focusFirstField } from '../internal/fields/focus.js';
import { icon } from '../internal/icons.js';
import { messages, messagesChanged } from '../internal/messages.js';
import { isInstance } from '../internal/realm.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { styles } from './field-list.styles.js';
import { ListRows } from './list-rows.js';

type Tool = 'move-up' | 'move-down' | 'remove';

const ROWS_PER_BLOCK = 50;

/** Where Alt with an arrow already means something, such as opening a list. */
const TAKES_ALT_ARROWS =
  'select, textarea, [list], [role=combobox], [contenteditable], [type^=date], [type=time], [type=month], [type=week]';

/**
 * On a page, edits an array: it repeats its `<template>` for each item, and lets the user add, remove
 * and move the rows. Names in a row are relative to the item; `name="."` is the item itself.
 *
 * @tag field-list
 * @slot - The `<template>` of a row, and anything to show above the rows.
 * @csspart label - The list's label.
 * @csspart row - One row with its buttons.
 * @csspart button - Every button.
 * @csspart add-button - Add.
 * @csspart remove-button - Remove, in each row.
 * @csspart move-up-button - Move up, in each row.
 * @csspart move-down-button - Move down, in each row.
 */
export class FieldList extends LitElement {
  static override styles = [tokens, baseStyles, styles];

  static override properties: PropertyDeclarations = {
    name: { noAccessor: true },
    label: {},
    min: { type: Number },
    max: { type: Number },
    disabled: { type: Boolean, reflect: true },
  };

  /** The heading of the list, and the name of its rows for screen readers. */
  label: string | undefined;

  /** The fewest rows that it accepts. */
  min: number | undefined;

  /** The most rows that it accepts. */
  max: number | undefined;

  /** Disables its buttons, and takes the list out of play. */
  disabled = false;

  /** @internal */
  readonly pwList = new ListRows(this);

  #status = '';
  #unsubscribe: Unsubscribe | undefined;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** The key, or the path, of the array. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    if ((name ?? '') !== this.name) this.setAttribute('name', name ?? '');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    resistReset(this);
    this.#unsubscribe = messagesChanged.subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createPortableRoot(this);
  }

  /** Focuses the first field, or Add if there is none. */
  override focus(options?: FocusOptions): void {
    if (!focusFirstField(this, options)) this.#find('.button')?.focus(options);
  }

  protected override render(): TemplateResult {
    const { rows, hasTemplate, isMismatched, canAdd } = this.pwList;
    const blocks = Array.from({ length: Math.ceil(rows.length / ROWS_PER_BLOCK) }, (_, block) => {
      const start = block * ROWS_PER_BLOCK;
      const indexes = rows.slice(start, start + ROWS_PER_BLOCK).map((_, at) => start + at);
      return html`<div class="block">${indexes.map((index) => this.#renderRow(index))}</div>`;
    });
    return html`<div class="list" role="group" aria-label=${this.label ?? nothing}>
      ${this.label ? html`<div class="label" part="label" aria-hidden="true">${this.label}</div>` : nothing}
      <slot></slot>
      <div
        class=${(rows[0]?.childElementCount ?? 0) > 1 ? 'ruled' : ''}
        ?hidden=${rows.length === 0}
      >
        ${blocks}
      </div>
      ${isMismatched ? html`<div class="mismatch">${messages.notAList(this.name)}</div>` : nothing}
      ${hasTemplate ? button('add', messages.addRow, () => this.#add(), { disabled: !canAdd }) : nothing}
      <div class="status" role="status">${this.#status}</div>
    </div>`;
  }

  #renderRow(index: number): unknown {
    const { rows, canMove, canRemove } = this.pwList;
    const label = messages.row(this.label, index + 1);
    const canGoDown = canMove && index < rows.length - 1;
    const { moveRowUp, moveRowDown, removeRow } = messages;
    return guard(
      [label, canMove, canGoDown, canRemove, moveRowUp, moveRowDown, removeRow],
      () =>
        html`<div class="row" part="row" role="group" aria-label=${label}>
          <slot name=${index}></slot>
          <div class="tools" data-index=${index}>
            ${this.#renderTool('move-up', moveRowUp, index, canMove && index > 0)}
            ${this.#renderTool('move-down', moveRowDown, index, canGoDown)}
            ${this.#renderTool('remove', removeRow, index, canRemove)}
          </div>
        </div>`,
    );
  }

  #renderTool(tool: Tool, label: string, index: number, isEnabled: boolean): TemplateResult {
    return html`<button
      type="button"
      class="tool ${tool}"
      part="button ${tool}-button"
      title=${label}
      aria-label=${label}
      aria-disabled=${isEnabled ? 'false' : 'true'}
      @click=${() => isEnabled && this.#use(tool, index)}
    >
      ${icon(tool === 'remove' ? 'close' : 'chevron')}
    </button>`;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  #focusTool(tool: Tool, index: number): void {
    (this.#find(`[data-index="${String(index)}"] .${tool}`) ?? this.#find('.button'))?.focus();
  }

  #add(): void {
    this.pwList.add();
    this.performUpdate();
    const row = this.pwList.rows.at(-1);
    if (row) void rendered(row).then(() => focusFirstField(row));
  }

  #use(tool: Tool, index: number): void {
    if (tool !== 'remove') {
      this.#move(index, tool === 'move-up' ? index - 1 : index + 1, tool);
      return;
    }
    this.pwList.remove(index);
    this.#say(messages.rowRemoved(index + 1));
    this.#focusTool(tool, Math.min(index, this.pwList.rows.length - 1));
  }

  /** The buttons stay where they are, so the focus is passed on if `tool` has it. */
  #move(from: number, to: number, tool: Tool | undefined): void {
    if (!this.pwList.move(from, to)) return;
    this.#say(messages.rowMoved(to + 1, this.pwList.rows.length));
    if (tool) this.#focusTool(tool, to);
    else this.pwList.rows[to]?.scrollIntoView({ block: 'nearest' });
  }

  #say(status: string): void {
    this.#status = status;
    this.requestUpdate();
    this.performUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const isChord = event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (!step || !isChord || event.defaultPrevented) return;
    const path = event.composedPath();
    const inside = path
      .slice(0, path.indexOf(this))
      .filter((node) => isInstance(node, HTMLElement));
    if (inside.some((element) => element.matches(TAKES_ALT_ARROWS))) return;
    const row = inside.find((element) => element.parentNode === this && element.slot !== '');
    const index = row?.slot ?? inside.find(({ dataset }) => dataset.index)?.dataset.index;
    if (index === undefined) return;
    event.preventDefault();
    const tools: Tool[] = ['move-up', 'move-down', 'remove'];
    const tool = row
      ? undefined
      : tools.find((each) => inside.some((element) => element.classList.contains(each)));
    this.#move(Number(index), Number(index) + step, tool);
  }
}

export function defineFieldList(): void {
  define('field-list', FieldList);
}

declare global {
  interface HTMLElementTagNameMap {
    'field-list': FieldList;
  }
}
