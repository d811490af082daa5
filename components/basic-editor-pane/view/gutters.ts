import type { EditorCore } from '../editor-core.js';
import type { Gutter } from '../extension-types.js';
import type { Added } from '../plugin-host.js';

/** The columns beside the text. They repeat what keys and the status bar offer, so are not read out. */
export class Gutters {
  readonly element = document.createElement('div');
  readonly added: Added<Gutter>[] = [];
  readonly #core: EditorCore;
  readonly #columns = new WeakMap<Added<Gutter>, HTMLElement>();
  #lines: readonly number[] = [];

  constructor(core: EditorCore) {
    this.#core = core;
    this.element.className = 'gutters';
    this.element.part.add('gutters');
    this.element.ariaHidden = 'true';
  }

  /** `heights` has the lines in view, in order. */
  draw(heights: ReadonlyMap<number, number>): void {
    const { plugins, pane } = this.#core;
    const lines = (this.#lines = [...heights.keys()]);
    const columns = this.added.toReversed().map((entry) => {
      const column = this.#columns.get(entry) ?? this.#createColumn(entry);
      const contents = plugins.guard(entry.owner, () =>
        lines.map((line) => entry.value.render(line, pane) ?? ''),
      );
      // One that no plugin owns would otherwise fail again on every repaint.
      if (!contents && this.added.includes(entry)) this.added.splice(this.added.indexOf(entry), 1);
      while (column.children.length > lines.length) column.lastChild?.remove();
      contents?.forEach((content, index) => {
        const cell = (column.children[index] ??
          column.appendChild(document.createElement('div'))) as HTMLElement;
        const isSame =
          typeof content === 'string'
            ? cell.textContent === content && !cell.firstElementChild
            : cell.firstChild?.isEqualNode(content);
        if (!isSame) cell.replaceChildren(content);
        cell.style.height = `${heights.get(lines[index] ?? 0)}px`;
      });
      return column;
    });
    const { children } = this.element;
    const isSame =
      children.length === columns.length && columns.every((column, at) => column === children[at]);
    if (!isSame) this.element.replaceChildren(...columns);
  }

  #createColumn(entry: Added<Gutter>): HTMLElement {
    const { plugins, pane } = this.#core;
    const column = document.createElement('div');
    column.setAttribute('part', `gutter ${entry.value.name}-gutter`);
    column.addEventListener('mousedown', (event) => {
      const line =
        this.#lines[[...column.children].findIndex((cell) => cell.contains(event.target as Node))];
      event.preventDefault();
      pane.focus();
      if (line !== undefined && event.button === 0)
        plugins.guard(entry.owner, () => entry.value.click?.(line, pane));
    });
    this.#columns.set(entry, column);
    return column;
  }
}
