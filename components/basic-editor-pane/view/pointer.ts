import { wordAt } from '../../../core/text/boundaries.js';
import type { TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import {
  caretAt,
  rangesIn,
  selectionOf,
  type SelectionRange,
} from '../../../core/text/selection.js';
import { columnBetween, without } from '../../../core/text/several-ranges.js';
import { windowOf } from '../../internal/realm.js';
import type { EditorView } from './editor-view.js';
import { fromPointer } from '../../internal/popups/screen-box.js';
import { isOnSelection, TextDrag, type TextDragHost } from './text-drag.js';

export type PointerHost = TextDragHost & {
  readonly pane: Pick<HTMLElement, 'focus' | 'matches'>;
  readonly model: Pick<
    EditingModel,
    'document' | 'folds' | 'selection' | 'select' | 'setSelection'
  >;
  readonly view: Pick<EditorView, 'surface' | 'viewport' | 'geometry' | 'metrics' | 'scrollBy'>;
};

const LINE_CLICKS = 3;

/** Selects with the mouse. The browser's own selection would lose its anchor as lines scroll away. */
export class Pointer {
  readonly #host: PointerHost;
  #drag: AbortController | undefined;

  constructor(host: PointerHost) {
    this.#host = host;
    const { view } = host;
    const { scroller } = view.viewport;
    // The space below the last line belongs to the text; the scrollbars do not.
    scroller.addEventListener('mousedown', (event) => {
      const isInside =
        event.offsetX < scroller.clientWidth && event.offsetY < scroller.clientHeight;
      if (
        !event.defaultPrevented &&
        (event.target !== scroller || isInside) &&
        !view.surface.element.contains(event.target as Node)
      )
        this.press(event);
    });
    scroller.addEventListener('mousedown', (event) => this.#pressLineNumber(event), true);
  }

  press(event: MouseEvent): true {
    const { model, pane } = this.#host;
    if (pane.matches(':disabled') || event.button === 1) return true;
    event.preventDefault();
    pane.focus();
    const offset = this.#host.view.geometry.offsetAt(event.clientX, event.clientY);
    const { ranges } = model.selection;
    const [under] = rangesIn(ranges, { from: offset, to: offset });
    const isSingle = event.detail < 2;
    const point = { x: event.clientX, y: event.clientY };
    // With Alt, a press on the only range still drags a copy of it.
    const canDrag = isSingle && !event.shiftKey && !(event.altKey && ranges.length > 1);
    if (event.button !== 0) {
      if (!under) model.select(caretAt(offset));
    } else if (event.altKey && event.shiftKey) this.#selectColumn(event);
    else if (canDrag && isOnSelection(this.#host, offset, point)) this.#dragText(event);
    else if (event.altKey && isSingle && under && ranges.length > 1)
      model.setSelection(without(model.selection, under));
    else this.#selectRange(event, offset);
    return true;
  }

  release(): void {
    this.#drag?.abort();
  }

  /** Shift extends the main range, and Alt adds one. Either keeps the others. */
  #selectRange(press: MouseEvent, offset: number): void {
    const { model } = this.#host;
    const { ranges, main } = model.selection;
    let kept: readonly SelectionRange[] = press.altKey ? ranges : [];
    if (press.shiftKey) kept = ranges.filter((range) => range !== main);
    const start = press.shiftKey
      ? { from: main.anchor, to: main.anchor }
      : this.#unitAt(offset, press.detail);
    this.#follow(press, (at) => {
      const { from, to } = this.#unitAt(at, press.detail);
      const range =
        from < start.from
          ? { anchor: start.to, head: from }
          : { anchor: start.from, head: Math.max(to, start.to) };
      model.setSelection(selectionOf([...kept, range]));
    });
  }

  #selectColumn(press: MouseEvent): void {
    const { model, view } = this.#host;
    const start = view.geometry.cellAt(press.clientX, press.clientY);
    this.#follow(press, (_, { clientX, clientY }) => {
      const end = view.geometry.cellAt(clientX, clientY);
      model.setSelection(columnBetween(model, start, end, view.metrics.tabSize));
    });
  }

  #dragText(press: MouseEvent): void {
    const drag = new TextDrag(this.#host, press);
    const signal = this.#follow(
      press,
      (offset, event) => drag.move(offset, event),
      (event) => drag.drop(event),
    );
    signal.addEventListener('abort', () => drag.end());
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.release();
    };
    press.view?.addEventListener('keydown', onKeyDown, { signal, capture: true });
  }

  /** The gutter's own click selects one line. Dragging, or Shift, extends that by whole lines. */
  #pressLineNumber(press: MouseEvent): void {
    const { model, pane, view } = this.#host;
    const isOnNumber = (press.target as Element).closest('[part~=line-numbers-gutter]') !== null;
    if (!isOnNumber || press.button !== 0 || pane.matches(':disabled')) return;
    const { anchor, head } = model.selection.main;
    // Lines that are selected upward have their anchor on the line after them.
    const origin = press.shiftKey
      ? Math.max(0, anchor - Number(head < anchor))
      : view.geometry.offsetAt(press.clientX, press.clientY);
    const start = this.#unitAt(origin, LINE_CLICKS);
    if (press.shiftKey) {
      press.preventDefault();
      press.stopPropagation();
      pane.focus();
    }
    this.#follow(press, (offset) => {
      const { from, to } = this.#unitAt(offset, LINE_CLICKS);
      model.select(
        from <= start.from ? { anchor: start.to, head: from } : { anchor: start.from, head: to },
      );
    });
  }

  /** One click selects by character, two by word, three by line. */
  #unitAt(offset: number, clicks: number): TextRange {
    const { document } = this.#host.model;
    const line = document.getLineFromOffset(offset);
    if (clicks === 2) return wordAt(document, offset);
    if (clicks < 2) return { from: offset, to: offset };
    return { from: document.getLineStartOffset(line), to: document.getLineEndOffset(line) };
  }

  /** Selects until the button is let go, scrolling the faster the further the pointer is outside. */
  #follow(
    first: MouseEvent,
    select: (offset: number, event: MouseEvent) => void,
    onRelease?: (event: MouseEvent) => void,
  ): AbortSignal {
    const { view } = this.#host;
    const { viewport } = view;
    this.release();
    const { signal } = (this.#drag = new AbortController());
    const window = windowOf(viewport.scroller);
    let last = first;
    const update = (): void => select(view.geometry.offsetAt(last.clientX, last.clientY), last);
    const scroll = (): void => {
      if (signal.aborted) return;
      const { x, y } = viewport.screen.toOwn(fromPointer(viewport.scroller, last));
      const beyond = (at: number, size: number): number =>
        Math.min(0, at) || Math.max(0, at - size);
      const dx = beyond(x, viewport.scroller.clientWidth);
      const { shown } = viewport;
      const dy = beyond(y + viewport.top - shown.top, shown.height);
      if (dx || dy) {
        viewport.scroller.scrollLeft += dx / 2;
        view.scrollBy(dy);
        update();
      }
      window.requestAnimationFrame(scroll);
    };
    const onMove = (event: MouseEvent): void => {
      last = event;
      if (event.buttons & 1) update();
      else this.release();
    };
    const onUp = (event: MouseEvent): void => {
      this.release();
      onRelease?.(event);
    };
    window.addEventListener('mousemove', onMove, { signal });
    window.addEventListener('mouseup', onUp, { signal, capture: true });
    viewport.scroller.addEventListener('scroll', update, { signal });
    update();
    window.requestAnimationFrame(scroll);
    return signal;
  }
}
