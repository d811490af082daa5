/**
 * The editable DOM, kept by ProseMirror. Its document holds only the lines being drawn, one node a
 * line, so its cost does not depend on the length of the text. This file translates between its
 * positions and offsets in the whole text.
 */
import { Fragment, Schema, Slice, type Node as Line } from 'prosemirror-model';
import { EditorState, TextSelection as DomSelection, type Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { EditorView, type EditorProps } from 'prosemirror-view';
import type { TextChange, TextSelection } from '../../../core/text/changes.js';
import type { DrawnLine } from './drawn-lines.js';

const className = { className: { default: '' } };

const schema = /* @__PURE__ */ new Schema({
  nodes: {
    doc: { content: 'line+' },
    line: {
      content: 'text*',
      attrs: className,
      whitespace: 'pre',
      toDOM: ({ attrs }) => ['div', { class: `line ${String(attrs.className)}` }, 0],
      parseDOM: [{ tag: 'div' }],
    },
    text: {},
  },
  marks: {
    look: {
      attrs: className,
      toDOM: ({ attrs }) => ['span', { class: String(attrs.className) }, 0],
    },
  },
});

export interface SurfaceEvents {
  /** Return true from one to keep ProseMirror out of that event. */
  readonly handlers: NonNullable<EditorProps['handleDOMEvents']>;
  isEditable(): boolean;
  /** The browser has changed the DOM itself, as an input method does, or has moved the selection. */
  domChanged(change: TextChange | undefined, selection: () => TextSelection): void;
}

export class Surface {
  readonly element = document.createElement('div');
  #view: EditorView | undefined;
  /** The lines in ProseMirror's document, in order. */
  #lines: { line: number; from: number }[] = [];
  /** An unchanged line is the same node as before, which ProseMirror skips. */
  #nodes = new Map<string, Line>();

  get isComposing(): boolean {
    return this.#view?.composing ?? false;
  }

  mount(events: SurfaceEvents): void {
    const view = (this.#view = new EditorView(
      { mount: this.element },
      {
        state: EditorState.create({ schema }),
        editable: () => events.isEditable(),
        handleDOMEvents: events.handlers,
        handleScrollToSelection: () => true,
        dispatchTransaction: (transaction) => this.#read(view, transaction, events),
      },
    ));
    this.#lines = [{ line: 0, from: 0 }];
  }

  unmount(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  focus(): void {
    this.#view?.focus();
  }

  draw(lines: readonly DrawnLine[], { anchor, head }: TextSelection): void {
    const view = this.#view;
    if (!view) return;
    const previous = this.#nodes;
    this.#nodes = new Map();
    const nodes = lines.map((line) => {
      const key = JSON.stringify([line.className, line.runs]);
      const node = previous.get(key) ?? toNode(line);
      this.#nodes.set(key, node);
      return node;
    });
    const { tr, doc } = view.state;
    const content = Fragment.from(nodes);
    if (!doc.content.eq(content))
      tr.step(new ReplaceStep(0, doc.content.size, new Slice(content, 0, 0)));
    this.#lines = lines.map(({ line, from }) => ({ line, from }));
    tr.setSelection(
      DomSelection.create(tr.doc, this.#toPosition(tr.doc, anchor), this.#toPosition(tr.doc, head)),
    );
    view.updateState(view.state.apply(tr));
  }

  elementOf(line: number): HTMLElement | undefined {
    return this.element.children[this.#lines.findIndex((drawn) => drawn.line === line)] as
      HTMLElement | undefined;
  }

  /** Where the caret would be at an offset in a drawn line, in the viewport's coordinates. */
  pointAt(offset: number): { x: number; y: number } {
    const view = this.#view;
    const box = view?.coordsAtPos(this.#toPosition(view.state.doc, offset));
    return box ? { x: box.left, y: (box.top + box.bottom) / 2 } : { x: 0, y: 0 };
  }

  /** An offset outside the drawn lines gives the nearest position before it, or else the first. */
  #toPosition(doc: Line, offset: number): number {
    let position = 1;
    doc.forEach((node, start, index) => {
      const from = this.#lines[index]?.from ?? Infinity;
      if (from <= offset) position = start + 1 + Math.min(offset - from, node.content.size);
    });
    return position;
  }

  #toOffset(doc: Line, position: number): number {
    const place = doc.resolve(Math.max(1, Math.min(position, doc.content.size - 1)));
    return (this.#lines[place.index(0)]?.from ?? 0) + (place.depth > 0 ? place.parentOffset : 0);
  }

  /** ProseMirror keeps what the browser made, since redrawing it would end a composition. */
  #read(view: EditorView, transaction: Transaction, events: SurfaceEvents): void {
    const { before, doc, selection } = transaction;
    let change: TextChange | undefined;
    let caret: number | undefined;
    const start = before.content.findDiffStart(doc.content);
    const ends = before.content.findDiffEnd(doc.content);
    if (start !== null && ends) {
      const overlap = Math.max(0, start - Math.min(ends.a, ends.b));
      const [from, to] = [start, ends.a + overlap].map((position) =>
        this.#toOffset(before, position),
      ) as [number, number];
      const text = doc.textBetween(start, ends.b + overlap, '\n');
      change = { from, to, text };
      for (const line of this.#lines) if (line.from > to) line.from += text.length - (to - from);
      if (doc.childCount !== before.childCount) caret = from + text.length;
    }
    view.updateState(view.state.apply(transaction));
    const toOffset = (position: number): number => caret ?? this.#toOffset(doc, position);
    events.domChanged(change, () => ({
      anchor: toOffset(selection.anchor),
      head: toOffset(selection.head),
    }));
  }
}

function toNode({ className, runs }: DrawnLine): Line {
  const texts = runs.map(([text, name]) =>
    schema.text(text, name ? [schema.mark('look', { className: name })] : null),
  );
  return schema.nodes.line.create({ className }, texts);
}
