/**
 * The editable DOM, kept by ProseMirror. Its document holds only the lines being drawn, one node a
 * line, so its cost does not depend on the length of the text. This file translates between its
 * positions and offsets in the whole text.
 */
import { Fragment, Slice, type Node as Line } from 'prosemirror-model';
import { EditorState, TextSelection as DomSelection, type Transaction } from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { EditorView, type EditorProps } from 'prosemirror-view';
import type { TextChange, TextRange } from '../../../core/text/changes.js';
import type { SelectionRange } from '../../../core/text/selection.js';
import { characterBox } from './character-box.js';
import { useOwnSelection } from './dom-selection.js';
import type { DrawnLine } from './drawn-lines.js';
import { LineNodes, lookView, schema } from './line-nodes.js';

interface DomObserver {
  start(): void;
  stop(): void;
  flush?: () => void;
}

/** An end that is left out has not moved, and may be beyond the lines that are drawn. */
export type BrowserSelection = Partial<SelectionRange> | 'all';

export interface SurfaceEvents {
  /** Return true from one to keep ProseMirror out of that event. */
  readonly handlers: NonNullable<EditorProps['handleDOMEvents']>;
  isEditable(): boolean;
  /** The browser has changed the DOM itself, as in correcting a word. */
  replaced(change: TextChange): void;
  /** The browser has moved the selection, as for a touch or a screen reader. */
  selected(selection: BrowserSelection): void;
}

export class Surface {
  readonly element = document.createElement('div');
  #view: EditorView | undefined;
  #events: SurfaceEvents | undefined;
  #isExpectingSelection = false;
  /** Where in the text each line of ProseMirror's document starts. */
  #starts: number[] = [];
  readonly #nodes = new LineNodes();

  mount(events: SurfaceEvents): void {
    // Where this is unset, as in WebKit, ProseMirror scrolls to keep a line in place, against the viewport.
    this.element.style.overflowAnchor = 'none';
    const view = (this.#view = new EditorView(
      { mount: this.element },
      {
        state: EditorState.create({ schema }),
        editable: () => events.isEditable(),
        handleDOMEvents: events.handlers,
        markViews: { look: lookView },
        handleScrollToSelection: () => true,
        dispatchTransaction: (transaction) => this.#read(view, transaction, events),
      },
    ));
    useOwnSelection(view);
    this.#events = events;
    this.#starts = [0];
  }

  unmount(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  focus(): void {
    if (!this.#view?.hasFocus()) this.#view?.focus();
  }

  /** Takes the focus, and the DOM's selection too, which may be elsewhere while the focus is here. */
  restoreSelection(): void {
    this.#view?.focus();
  }

  /** WebKit takes no typing at a selection that was set while the page was inert, until it is set anew. */
  reviveSelection(): void {
    if (
      !navigator.vendor.startsWith('Apple') ||
      this.element.ownerDocument.queryCommandEnabled('insertText')
    )
      return;
    this.element.ownerDocument.getSelection()?.removeAllRanges();
    this.#view?.focus();
  }

  /** Takes in a selection that the browser has just made. Its event comes only in a later task. */
  catchUp(): void {
    const wasExpecting = this.#isExpectingSelection;
    this.#isExpectingSelection = false;
    this.takeSelection();
    // Select All changes nothing in the DOM where all that is drawn was selected already.
    if (wasExpecting && this.#view && isWhole(this.#view.state)) this.#events?.selected('all');
  }

  /** Call it before drawing, which would put the old selection back over one whose event has yet to come. */
  takeSelection(): void {
    this.#observer?.flush?.();
  }

  /** The browser is about to make a selection. */
  expectSelection(): false {
    this.#isExpectingSelection = true;
    setTimeout(() => this.catchUp());
    return false;
  }

  /** Whether `range` is the selection, as far as that is drawn. */
  isSelected({ startContainer, startOffset, endContainer, endOffset }: StaticRange): boolean {
    const view = this.#view;
    if (!view) return true;
    const { doc, selection } = view.state;
    const isAt = (position: number, node: Node, offset: number): boolean =>
      this.#toOffset(doc, view.posAtDOM(node, offset)) === this.#toOffset(doc, position);
    return (
      isAt(selection.from, startContainer, startOffset) &&
      isAt(selection.to, endContainer, endOffset)
    );
  }

  /** The DOM has one selection, so it is given the main range. */
  draw(lines: readonly DrawnLine[], { anchor, head }: SelectionRange): void {
    const view = this.#view;
    if (!view) return;
    const { tr, doc } = view.state;
    const content = Fragment.from(this.#nodes.of(lines));
    if (!doc.content.eq(content))
      tr.step(new ReplaceStep(0, doc.content.size, new Slice(content, 0, 0)));
    this.#starts = lines.map(({ from }) => from);
    tr.setSelection(
      DomSelection.create(tr.doc, this.#toPosition(tr.doc, anchor), this.#toPosition(tr.doc, head)),
    );
    view.updateState(view.state.apply(tr));
  }

  /**
   * Keeps ProseMirror from reading the DOM or resetting its selection. It has no public way to be
   * told so, which is why package.json holds it to one minor version.
   */
  freeze(): void {
    const observer = this.#observer;
    observer?.stop();
    if (observer) observer.flush = () => undefined;
    // Chromium loses track of a composition after an edit in another line, unless the caret is set anew.
    const selection = this.#view?.state.selection;
    const caret = selection?.empty ? this.#view?.domAtPos(selection.head, -1) : undefined;
    if (caret) this.element.ownerDocument.getSelection()?.collapse(caret.node, caret.offset);
  }

  /** Throws away whatever the browser has made of the DOM since `freeze`. */
  thaw(): void {
    // Another set of node views makes ProseMirror draw everything anew.
    this.#view?.setProps({ nodeViews: { unused: () => ({ dom: this.element }) } });
    delete this.#observer?.flush;
    this.#observer?.start();
  }

  rangeOf({ startContainer, startOffset, endContainer, endOffset }: StaticRange): TextRange {
    const view = this.#view;
    const offsetOf = (node: Node, offset: number): number =>
      view ? this.#toOffset(view.state.doc, view.posAtDOM(node, offset)) : 0;
    return { from: offsetOf(startContainer, startOffset), to: offsetOf(endContainer, endOffset) };
  }

  /** Where the caret would be at an offset in a drawn line, in the viewport's coordinates. */
  pointAt(offset: number): { x: number; y: number } {
    const view = this.#view;
    if (!view) return { x: 0, y: 0 };
    const position = this.#toPosition(view.state.doc, offset);
    const caret = view.coordsAtPos(position);
    // WebKit puts the start of a wrapped row at the end of the row before.
    const place = navigator.vendor.startsWith('Apple') ? view.domAtPos(position, 1) : undefined;
    const next = place && characterBox(place.node, place.offset);
    const box = next && next.top > (caret.top + caret.bottom) / 2 ? next : caret;
    return { x: box.left, y: (box.top + box.bottom) / 2 };
  }

  /** The same, but where a row ends at the offset, on that row and not on the next. */
  pointBefore(offset: number): { x: number; y: number } {
    const view = this.#view;
    const end = view?.domAtPos(this.#toPosition(view.state.doc, offset - 1) + 1, -1);
    const box = end && characterBox(end.node, end.offset - 1);
    return box ? { x: box.right, y: (box.top + box.bottom) / 2 } : this.pointAt(offset - 1);
  }

  /** Where a drawn grapheme is on screen, if it takes room. */
  boxOf({ from, to }: TextRange): DOMRect | undefined {
    const view = this.#view;
    if (!view) return undefined;
    const position = this.#toPosition(view.state.doc, from);
    const [start, end] = [view.domAtPos(position, 1), view.domAtPos(position + to - from, -1)];
    const mark = start.node.parentElement?.closest('.special');
    if (mark) return mark.getBoundingClientRect();
    const range = this.element.ownerDocument.createRange();
    range.setStart(start.node, start.offset);
    range.setEnd(end.node, end.offset);
    return [...range.getClientRects()].find(({ width }) => width > 0);
  }

  /** An offset outside the drawn lines gives the nearest position before it, or else the first. */
  #toPosition(doc: Line, offset: number): number {
    let position = 1;
    doc.forEach((node, start, index) => {
      const from = this.#starts[index] ?? Infinity;
      if (from <= offset) position = start + 1 + Math.min(offset - from, node.content.size);
    });
    return position;
  }

  #toOffset(doc: Line, position: number): number {
    const place = doc.resolve(Math.max(1, Math.min(position, doc.content.size - 1)));
    return (this.#starts[place.index(0)] ?? 0) + (place.depth > 0 ? place.parentOffset : 0);
  }

  get #observer(): DomObserver | undefined {
    return (this.#view as { domObserver?: DomObserver } | undefined)?.domObserver;
  }

  /** The next repaint makes the DOM what the text says, whether or not the change was taken. */
  #read(view: EditorView, transaction: Transaction, events: SurfaceEvents): void {
    const { before, doc, selection } = transaction;
    const offsetOf = (position: number): number => this.#toOffset(before, position);
    const flat = (node: Line): string => node.textBetween(0, node.content.size, '\n');
    const [old, now] = transaction.docChanged ? [flat(before), flat(doc)] : ['', ''];
    let [start, end] = [0, 0];
    const shorter = Math.min(old.length, now.length);
    while (start < shorter && old[start] === now[start]) start++;
    while (end < shorter - start && old.at(-1 - end) === now.at(-1 - end)) end++;
    // In the flat text a line break is one character; between nodes it is two positions.
    const positionOf = (index: number): number => index + old.slice(0, index).split('\n').length;
    const change = {
      from: offsetOf(positionOf(start)),
      to: offsetOf(positionOf(old.length - end)),
      text: now.slice(start, now.length - end),
    };
    const previous = view.state.selection;
    const endOf = (end: 'anchor' | 'head'): number | undefined =>
      !selection.empty && selection[end] === previous[end] ? undefined : offsetOf(selection[end]);
    const selected = isWhole(transaction)
      ? 'all'
      : { anchor: endOf('anchor'), head: endOf('head') };
    view.updateState(view.state.apply(transaction));
    if (transaction.docChanged) events.replaced(change);
    else events.selected(selected);
  }
}

function isWhole({ doc, selection }: Pick<EditorState, 'doc' | 'selection'>): boolean {
  return !selection.empty && selection.from <= 1 && selection.to >= doc.content.size - 1;
}
