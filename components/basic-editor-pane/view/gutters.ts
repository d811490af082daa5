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

/** It notes what it was last given, which is quicker to compare than the DOM. */
interface Cell {
  readonly element: HTMLElement;
  line?: number | undefined;
  shown?: string | Node;
  height?: string | undefined;
}

interface Column {
  readonly column: HTMLElement;
  readonly cells: Cell[];
}

/**
 * Whether `cell` can stay as it is. An equal node will do, so that a repaint does not cut a click on it
 * in two, unless its listeners are for another line or another cell is to have it.
 */
function shows(
  { element: { firstChild: old }, line, shown }: Cell,
  wanted: { line: number | undefined; content: string | Node },
  contents: readonly (string | Node)[],
): boolean {
  const { content } = wanted;
  if (typeof content === 'string') return shown === content;
  if (old === content) return true;
  return line === wanted.line && content.isEqualNode(old) && !contents.some((each) => each === old);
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
        const { element } = cell;
        const line = lines[index];
        if (!shows(cell, { line, content }, contents)) fill(element, content);
        cell.line = line;
        cell.shown = content;
        const size = heights.get(line ?? 0);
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
