import type { Added, Containment } from '../plugin-manager.js';
import { fill } from './fill.js';

/** The public `Gutter`, for a pane of any type. */
interface Gutter<Pane> {
  readonly name: string;
  render(line: number, editor: Pane): string | Node | undefined;
  click?(line: number, editor: Pane): void;
}

export interface GuttersHost<Pane> {
  readonly pane: Pane;
  readonly plugins: Containment;
}

interface Column {
  readonly column: HTMLElement;
  /** What each cell was last given, which is quicker to compare than the DOM. */
  readonly cells: { element: HTMLElement; shown?: string | Node; height?: string | undefined }[];
}

/** The columns beside the text. They repeat what keys and the status bar offer, so are not read out. */
export class Gutters<Pane extends Pick<HTMLElement, 'focus'>> {
  readonly element = document.createElement('div');
  readonly added: Added<Gutter<Pane>>[] = [];
  readonly #host: GuttersHost<Pane>;
  readonly #columns = new WeakMap<Added<Gutter<Pane>>, Column>();
  #lines: readonly number[] = [];

  constructor(host: GuttersHost<Pane>) {
    this.#host = host;
    this.element.className = 'gutters';
    this.element.part.add('gutters');
    this.element.ariaHidden = 'true';
  }

  /** `heights` has the lines in view, in order. */
  draw(heights: ReadonlyMap<number, number>, rowHeight: number): void {
    const { plugins, pane } = this.#host;
    const lines = (this.#lines = [...heights.keys()]);
    const columns = this.added.toReversed().map((entry) => {
      const { column, cells } = this.#columns.get(entry) ?? this.#createColumn(entry);
      const contents = plugins.guard(entry.owner, () =>
        lines.map((line) => entry.value.render(line, pane) ?? ''),
      );
      // One that no plugin owns would otherwise fail again on every repaint.
      if (!contents && this.added.includes(entry)) this.added.splice(this.added.indexOf(entry), 1);
      for (const cell of cells.splice(lines.length)) cell.element.remove();
      contents?.forEach((content, index) => {
        const cell = (cells[index] ??= {
          element: column.appendChild(document.createElement('div')),
        });
        const { element, shown } = cell;
        const isSame =
          typeof content === 'string'
            ? shown === content
            : element.firstChild === content || element.firstChild?.isEqualNode(content);
        if (!isSame) fill(element, content);
        cell.shown = content;
        const size = heights.get(lines[index] ?? 0);
        const height = size === rowHeight ? undefined : `${size}px`;
        if (height !== cell.height) element.style.height = (cell.height = height) ?? '';
      });
      return column;
    });
    const { children } = this.element;
    const isSame =
      children.length === columns.length && columns.every((column, at) => column === children[at]);
    if (!isSame) this.element.replaceChildren(...columns);
  }

  #createColumn(entry: Added<Gutter<Pane>>): Column {
    const { plugins, pane } = this.#host;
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
    const made = { column, cells: [] };
    this.#columns.set(entry, made);
    return made;
  }
}
