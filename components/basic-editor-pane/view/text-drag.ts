/** Moves selected text with the mouse. The browser's own dragging would take only the lines that are drawn. */
import type { TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { caretAt, only } from '../../../core/text/selection.js';
import { editorMessages } from '../editor-messages.js';
import type { Containment } from '../plugin-manager.js';
import type { EditorView } from './editor-view.js';
import { createPopover, hide, type Point } from '../../internal/popups/popover.js';

/** How far the mouse may slip, in pixels, for a press still to be a click. */
const SLIP = 4;

export interface TextDragHost {
  readonly pane: Pick<HTMLElement, 'getBoundingClientRect'>;
  readonly model: Pick<EditingModel, 'document' | 'mainExtent' | 'select' | 'change' | 'clamp'>;
  readonly view: Pick<EditorView, 'geometry' | 'viewport'>;
  readonly plugins: Pick<Containment, 'guard'>;
  readonly revision: number;
}

/** Whether a press is on the selected text, and not only next to one of its ends. */
export function isOnSelection(
  { model, view }: TextDragHost,
  offset: number,
  { x, y }: Point,
): boolean {
  const { from, to } = model.mainExtent;
  if (from === to || offset < from || offset > to) return false;
  if (offset > from && offset < to) return true;
  const end = view.geometry.pointAt(offset);
  if (!end || Math.abs(end.y - y) > view.geometry.rowOnScreen / 2) return false;
  return offset === from ? x > end.x + 1 : x < end.x - 1;
}

/** One press on the selected text, until the button is let go. */
export class TextDrag {
  readonly #host: TextDragHost;
  readonly #start: MouseEvent;
  readonly #range: TextRange;
  readonly #revision: number;
  readonly #caret = createPopover('drop-caret', 'presentation');
  #hasMoved = false;
  #offset = 0;

  constructor(host: TextDragHost, start: MouseEvent) {
    this.#host = host;
    this.#start = start;
    this.#range = host.model.mainExtent;
    this.#revision = host.revision;
  }

  move(offset: number, event: MouseEvent): void {
    const { view, model } = this.#host;
    const start = this.#start;
    this.#offset = model.clamp(offset);
    this.#hasMoved ||=
      Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > SLIP;
    const point = this.#hasMoved && this.#isOverPane(event) && view.geometry.pointAt(this.#offset);
    if (!point) {
      hide(this.#caret);
      return;
    }
    if (!this.#caret.isConnected) view.viewport.scroller.append(this.#caret);
    const height = view.geometry.rowOnScreen;
    const zoom = view.viewport.scroller.currentCSSZoom || 1;
    Object.assign(this.#caret.style, {
      left: `${point.x / zoom - 1}px`,
      top: `${(point.y - height / 2) / zoom}px`,
      height: `${height / zoom}px`,
    });
    this.#caret.togglePopover(true);
  }

  /** With Ctrl, or Alt on macOS, the text is copied. */
  drop(event: MouseEvent): void {
    const { model, plugins, revision } = this.#host;
    const { from, to } = this.#range;
    const at = this.#offset;
    if (!this.#hasMoved) {
      model.select(caretAt(at));
      return;
    }
    const isCopy = event.ctrlKey || event.altKey;
    const isOnItself = isCopy ? at > from && at < to : at >= from && at <= to;
    if (isOnItself || !this.#isOverPane(event) || revision !== this.#revision) return;
    const text = model.document.getText(from, to);
    const changes = [{ from: at, to: at, text }, ...(isCopy ? [] : [{ from, to, text: '' }])];
    const anchor = isCopy || at < from ? at : at - text.length;
    const name = isCopy ? editorMessages.stepDuplicate : editorMessages.stepMove;
    plugins.guard(undefined, () =>
      model.change(
        changes.sort((a, b) => a.from - b.from),
        { name },
        only({ anchor, head: anchor + text.length }),
      ),
    );
  }

  end(): void {
    this.#caret.remove();
  }

  #isOverPane({ clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.#host.pane.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  }
}
