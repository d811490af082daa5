import { snapToGrapheme, type Direction } from '../../../core/text/boundaries.js';
import type { ChangeSet, TextRange } from '../../../core/text/changes.js';
import type { EditorCore } from '../editor-core.js';
import { drawLines, parkedLine } from './drawn-lines.js';
import { Gutters } from './gutters.js';
import { offsetNear } from './hit-test.js';
import { Input } from './input.js';
import { Surface } from './surface.js';
import { Viewport } from './viewport.js';

/** Drawing can reveal that lines wrap, which changes what is in view, which is then drawn again. */
const MAX_PASSES = 4;
const SIDE_MARGIN = 24;

/** How far the background of text must reach up and down to fill its row. */
function leadingOf(font: string, rowHeight: number): number {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return 0;
  context.font = font;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('x');
  return Math.max(0, (rowHeight - fontBoundingBoxAscent - fontBoundingBoxDescent) / 2);
}

/** Draws the lines in view, and answers questions about where text is on screen. */
export class EditorView {
  readonly surface = new Surface();
  readonly viewport: Viewport;
  readonly gutters: Gutters;
  /** The part of the text that is drawn. */
  range: TextRange = { from: 0, to: 0 };
  isStale = true;
  readonly #core: EditorCore;
  readonly #input: Input;
  readonly #window = document.createElement('div');
  readonly #resizes = new ResizeObserver(() => this.#core.changed());
  #isMounted = false;
  #isDrawing = false;
  #wanted: { offset: number; toCenter: boolean } | undefined;
  #layout = '';
  #widest = 0;
  #drawn: { revision?: number; selection?: unknown; lines: number[] } = { lines: [] };

  constructor(core: EditorCore) {
    this.#core = core;
    this.viewport = new Viewport(core.model);
    this.gutters = new Gutters(core);
    this.#input = new Input(core, this);
    const { scroller, sizer } = this.viewport;
    [scroller.className, sizer.className, this.#window.className] = ['scroller', 'sizer', 'window'];
    this.surface.element.part.add('text');
    this.#window.append(this.gutters.element, this.surface.element);
    scroller.appendChild(sizer).append(this.#window);
    scroller.addEventListener('scroll', () => {
      core.overlays.hideToolTip();
      core.changed();
    });
  }

  /** Call once the scroller is in the document. */
  mount(): void {
    if (this.#isMounted) return;
    this.#isMounted = true;
    this.viewport.height = 0;
    this.surface.mount(this.#input);
    this.#resizes.observe(this.viewport.scroller);
    this.#core.changed();
  }

  unmount(): void {
    this.#isMounted = false;
    this.#input.stop();
    this.surface.unmount();
    this.#resizes.disconnect();
    this.#core.syntax.pause();
  }

  follow(changes: ChangeSet | undefined): void {
    this.viewport.follow(changes);
    this.#input.textChanged();
    if (this.#wanted)
      this.#wanted = changes && {
        ...this.#wanted,
        offset: changes.map(this.#wanted.offset, 'after'),
      };
    if (changes) return;
    this.#widest = 0;
    this.viewport.scroller.scrollLeft = 0;
  }

  /** Scrolls to an offset with the next repaint, or once the pane is shown. */
  reveal(offset: number, toCenter = false): void {
    this.#wanted = { offset, toCenter };
    this.#core.changed();
  }

  draw(): void {
    if (!this.isStale || !this.#isMounted || this.#isDrawing) return;
    this.#isDrawing = true;
    try {
      this.#draw();
    } finally {
      this.#isDrawing = this.isStale = false;
    }
  }

  /** The offset under a point. A point beyond the view gives the nearest one in it. */
  offsetAt(x: number, y: number): number {
    this.draw();
    const { viewport } = this;
    const { top } = viewport.scroller.getBoundingClientRect();
    const inside = Math.max(top, Math.min(y, top + viewport.height - 1));
    const down = viewport.top + inside - top;
    if (
      down >= viewport.heights.total &&
      !this.#core.model.folds.at(this.#core.model.document.lineCount - 1)
    ) {
      return this.#core.model.document.length;
    }
    return this.#offsetIn(viewport.heights.lineAt(down), x, inside);
  }

  /** Where an offset is on screen, if it is drawn. */
  pointAt(offset: number): { x: number; y: number } | undefined {
    this.draw();
    const isDrawn = this.#drawn.lines.includes(this.#core.model.document.getLineFromOffset(offset));
    return isDrawn && this.#isMounted && this.viewport.height > 0
      ? this.surface.pointAt(offset)
      : undefined;
  }

  /** Where a row or a page up or down leads. `x` is from the left of the text; `kept` is an earlier one. */
  moveVertically(
    offset: number,
    direction: Direction,
    isPage: boolean,
    kept?: number,
  ): { offset: number; x: number } {
    const { viewport } = this;
    const { heights } = viewport;
    const { document } = this.#core.model;
    this.reveal(offset);
    const point = this.pointAt(offset);
    const line = document.getLineFromOffset(offset);
    const rows = isPage ? Math.max(1, Math.floor(viewport.height / heights.rowHeight) - 1) : 1;
    const distance = direction * rows * heights.rowHeight;
    const x =
      kept ?? (point ? point.x - this.#textLeft : offset - document.getLineStartOffset(line));
    const y = heights.topOf(line) + (point ? point.y - this.#screenTopOf(line) : 0) + distance;
    if (y < 0 || y >= heights.total) return { offset: y < 0 ? 0 : document.length, x };
    const target = heights.lineAt(y);
    const within = y - heights.topOf(target);
    const start = document.getLineStartOffset(target);
    // With nothing to measure, as in a hidden pane, columns are characters.
    if (!point)
      return {
        offset: snapToGrapheme(
          document,
          Math.min(start + Math.round(x), document.lineTextEnd(target)),
        ),
        x,
      };
    if (isPage) viewport.top += distance;
    if (isPage || !this.#drawn.lines.includes(target)) this.reveal(start);
    this.draw();
    return {
      offset: this.#offsetIn(target, x + this.#textLeft, this.#screenTopOf(target) + within),
      x,
    };
  }

  get #textLeft(): number {
    return this.surface.element.getBoundingClientRect().left;
  }

  #screenTopOf(line: number): number {
    return this.surface.elementOf(line)?.getBoundingClientRect().top ?? 0;
  }

  #offsetIn(line: number, x: number, y: number): number {
    return offsetNear(
      this.surface,
      this.#core.model.document,
      line,
      x,
      y,
      this.viewport.heights.rowHeight,
    );
  }

  #draw(): void {
    const { viewport } = this;
    const { heights } = viewport;
    viewport.read();
    this.#applySettings();
    const wanted = viewport.height > 0 ? this.#wanted : undefined;
    const line = wanted ? this.#core.model.document.getLineFromOffset(wanted.offset) : 0;
    // A drawn line may wrap, so only its row that holds the offset is brought into view.
    if (wanted && !(this.#wraps && this.#drawn.lines.includes(line)))
      viewport.reveal(heights.topOf(line), wanted.toCenter);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const { top } = viewport;
      const isSettled = this.#paint();
      if (wanted) this.#revealExactly(line, wanted.offset, wanted.toCenter);
      if (isSettled && viewport.top === top) break;
    }
    if (wanted) this.#wanted = undefined;
  }

  /** Returns false if the lines turned out to have other heights than was thought. */
  #paint(): boolean {
    const { viewport, surface } = this;
    const { heights } = viewport;
    const core = this.#core;
    const { document } = core.model;
    const { lines } = viewport;
    const [first = 0, last = 0] = [lines[0], lines.at(-1)];
    const before = this.#drawn;
    this.range = { from: document.getLineStartOffset(first), to: document.lineTextEnd(last) };
    const {
      revision,
      model: { selection },
    } = core;
    const update = {
      textChanged: revision !== before.revision,
      selectionChanged: selection !== before.selection,
    };
    this.#drawn = { revision, selection, lines };
    core.plugins.each((plugin, pane) => plugin.update?.(update, pane));
    if (!this.#input.isComposing || first !== before.lines[0]) {
      const drawn = drawLines(core, lines);
      // Typing and input methods need the caret in the DOM, however far the view has scrolled from it.
      const caretLine = document.getLineFromOffset(selection.head);
      if (caretLine < first) drawn.unshift(parkedLine(core, caretLine));
      if (caretLine > last) drawn.push(parkedLine(core, caretLine));
      surface.draw(drawn, selection);
      this.#widest = drawn.reduce(
        (widest, { from, to }) => Math.max(widest, to - from),
        this.#widest,
      );
    }
    // The widest line seen keeps the horizontal scrollbar from jumping as the view moves.
    surface.element.style.minWidth = this.#wraps ? '0' : `${this.#widest + 3}ch`;
    const heightOf = (line: number): number =>
      (this.#wraps && surface.elementOf(line)?.offsetHeight) || heights.rowHeight;
    const sizes = new Map(lines.map((line) => [line, heightOf(line)]));
    const news =
      this.#wraps && viewport.height > 0
        ? lines.filter((line) => heights.measured(line, heightOf(line)))
        : [];
    this.gutters.draw(lines, (line) => sizes.get(line) ?? 0);
    this.#window.style.top = `${viewport.write(first)}px`;
    return news.length === 0;
  }

  #revealExactly(line: number, offset: number, toCenter: boolean): void {
    const { viewport } = this;
    const { scroller, heights } = viewport;
    const point = this.#drawn.lines.includes(line) ? this.surface.pointAt(offset) : undefined;
    const row = point ? Math.floor((point.y - this.#screenTopOf(line)) / heights.rowHeight) : 0;
    viewport.reveal(heights.topOf(line) + row * heights.rowHeight, toCenter);
    if (!point || this.#wraps) return;
    const left = this.gutters.element.getBoundingClientRect().right;
    const right = scroller.getBoundingClientRect().left + scroller.clientWidth;
    if (point.x >= left && point.x <= right - 2) return;
    const margin = toCenter ? (right - left) / 2 : SIDE_MARGIN;
    scroller.scrollLeft += point.x < left ? point.x - left - margin : point.x - right + margin;
  }

  get #wraps(): boolean {
    return this.#core.settings.get('softWrap');
  }

  #applySettings(): void {
    const { settings, model, overwrite } = this.#core;
    const { scroller, heights } = this.viewport;
    const size = settings.get('fontSize');
    const [family, tabSize] = [settings.get('fontFamily'), settings.get('tabSize')];
    const rowHeight = Math.round(size * settings.get('lineHeight'));
    scroller.classList.toggle('overwrite', overwrite);
    scroller.style.setProperty(
      '--_digits',
      String(Math.max(2, String(model.document.lineCount).length)),
    );
    const layout = [
      size,
      family,
      tabSize,
      rowHeight,
      model.folds.revision,
      this.#wraps && scroller.clientWidth,
    ].join();
    if (layout === this.#layout) return;
    this.#layout = layout;
    heights.rowHeight = rowHeight;
    heights.clear();
    scroller.classList.toggle('wrap', this.#wraps);
    Object.assign(scroller.style, {
      fontFamily: family,
      fontSize: `${size}px`,
      lineHeight: `${rowHeight}px`,
      tabSize,
    });
    scroller.style.setProperty('--_leading', `${leadingOf(`${size}px ${family}`, rowHeight)}px`);
  }
}
