import { snapToGrapheme } from '../../../core/text/boundaries.js';
import type { ChangeSet, TextRange } from '../../../core/text/changes.js';
import type { EditingModel } from '../../../core/text/editing-model.js';
import { isCaret, rangesIn } from '../../../core/text/selection.js';
import type { ScrollPosition } from '../../../core/text/view-state.js';
import type { SettingsReader } from '../editor-settings.js';
import { REST, type EditorSyntax } from '../editor-syntax.js';
import type { EditorUpdate } from '../plugin-events.js';
import { Carets } from './carets.js';
import { Cutter, digitsOf } from './cutter.js';
import { drawPieces, parked, type LineSources } from './drawn-lines.js';
import { GapWatch } from './gap-watch.js';
import { Geometry } from './geometry.js';
import type { Gutters } from './gutters.js';
import { LayoutWatch } from './layout-watch.js';
import { lookSheet } from './look-classes.js';
import { Metrics } from './metrics.js';
import { isMixed } from './mixed-directions.js';
import { PageScroll } from './page-scroll.js';
import { pieceAt, type Piece } from './pieces.js';
import { Placeholder } from './placeholder.js';
import type { Point } from '../../internal/popups/popover.js';
import { Printout } from './printout.js';
import { RowEndCaret } from './row-end-caret.js';
import { Surface, type SurfaceEvents } from './surface.js';
import { Viewport } from './viewport.js';

/** Drawing can reveal that lines wrap, which changes what is in view, which is then drawn again. */
const MAX_PASSES = 4;
/** Rows drawn beyond each edge, for the scrolling that happens before a script hears of it. */
const OVERSCAN = 6;
const SIDE_MARGIN = 24;

export interface ViewHost extends LineSources {
  readonly model: LineSources['model'] & Pick<EditingModel, 'caret' | 'isFormatting'>;
  readonly syntax: Pick<EditorSyntax, 'tokens' | 'tokensIn' | 'pause'>;
  readonly settings: SettingsReader;
  readonly gutters: Pick<Gutters<HTMLElement>, 'element' | 'draw'>;
  readonly input: SurfaceEvents & {
    readonly composition: { readonly isActive: boolean };
    stop(): void;
  };
  readonly plugins: { update(update: EditorUpdate): void };
  readonly overlays: { hideToolTip(): void };
  readonly overwrite: boolean;
  /** Goes up with each change to the text. */
  readonly revision: number;
  /** Asks for a repaint. */
  changed(): void;
}

/** Draws the part of the text that is in view, and scrolls to what is asked for. */
export class EditorView {
  readonly surface = new Surface();
  readonly viewport: Viewport;
  readonly geometry: Geometry;
  readonly metrics: Metrics;
  readonly rowEnd: RowEndCaret;
  readonly placeholder = new Placeholder();
  /** What is drawn, in order. */
  pieces: Piece[] = [];
  isStale = true;
  readonly #host: ViewHost;
  readonly #window = document.createElement('div');
  readonly #cutter: Cutter;
  readonly #printout: Printout;
  readonly #gaps = new GapWatch(() => this.#host.changed());
  readonly #carets = new Carets();
  readonly #pageScroll: PageScroll;
  readonly #watch = new LayoutWatch({
    resized: () => {
      if (!this.viewport.isResized) return;
      if (this.viewport.grows) this.#drawLater(0);
      else this.#host.changed();
    },
    fontChanged: () => {
      this.metrics.forget();
      this.#drawLater(0);
    },
    textResized: (height) => {
      if (this.metrics.wraps && Math.abs(height - this.#wrappedHeight) > 1) this.#drawLater(0);
    },
  });
  /** How high the drawn lines were when they were last measured. */
  #wrappedHeight = 0;
  #isMounted = false;
  #isDrawing = false;
  #wanted: { offset: number; toCenter: boolean } | undefined;
  /** A position that is waiting for the pane to be shown. */
  #restored: ScrollPosition | undefined;
  #fillTimer: ReturnType<typeof setTimeout> | undefined;
  #layout = '';
  #widest = 0;
  #drawn: { revision?: number; selection?: unknown } = {};

  constructor(host: ViewHost) {
    this.#host = host;
    this.viewport = new Viewport(host.model);
    this.metrics = new Metrics(this.viewport.scroller);
    this.#cutter = new Cutter(host.model, this.viewport, this.metrics);
    this.#printout = new Printout(host);
    this.geometry = new Geometry(this, host.model);
    this.rowEnd = new RowEndCaret(host.model);
    this.#pageScroll = new PageScroll(this.viewport, () => this.geometry.pointAt(host.model.caret));
    const { scroller, sizer } = this.viewport;
    [scroller.className, sizer.className, this.#window.className] = ['scroller', 'sizer', 'window'];
    this.surface.element.part.add('text');
    this.#window.append(host.gutters.element, this.surface.element);
    scroller.appendChild(sizer).append(this.#window, this.#watch.sample);
    scroller.addEventListener('scroll', () => {
      host.overlays.hideToolTip();
      if (this.viewport.isScrolled) host.changed();
    });
  }

  get isShown(): boolean {
    return this.#isMounted && this.viewport.height > 0;
  }

  get range(): TextRange {
    const { length } = this.#host.model.document;
    return {
      from: Math.min(length, this.pieces[0]?.from ?? 0),
      to: Math.min(length, this.pieces.at(-1)?.to ?? 0),
    };
  }

  get scrollPosition(): ScrollPosition {
    this.draw();
    const { position, scroller } = this.viewport;
    return this.#restored ?? { ...position, left: scroller.scrollLeft };
  }

  set scrollPosition(position: ScrollPosition) {
    this.#wanted = undefined;
    this.#restored = position;
    this.#host.changed();
  }

  /** Call once the scroller is in the document. */
  mount(): void {
    if (this.#isMounted) return;
    this.#isMounted = true;
    this.viewport.height = 0;
    this.surface.mount(this.#host.input);
    this.#watch.start(this.viewport.scroller, this.surface.element);
    this.#printout.start(this.viewport.scroller);
    // The fonts may have changed while nothing watched them.
    this.metrics.forget();
    this.#host.changed();
  }

  unmount(): void {
    this.#isMounted = false;
    this.#host.input.stop();
    this.surface.unmount();
    this.#watch.stop();
    this.#gaps.stop();
    this.#printout.stop();
    this.#pageScroll.cancel();
    clearTimeout(this.#fillTimer);
    this.#host.syntax.pause();
  }

  follow(changes: ChangeSet | undefined): void {
    const { isFormatting } = this.#host.model;
    this.viewport.follow(changes, isFormatting);
    this.rowEnd.release();
    this.#restored &&= changes && this.#restored;
    this.#wanted &&= changes && {
      ...this.#wanted,
      offset: changes.map(this.#wanted.offset, 'after'),
    };
    if (changes || isFormatting || this.#widest === 0) return;
    this.#widest = 0;
    this.viewport.scroller.scrollLeft = 0;
  }

  /** Scrolls to an offset with the next repaint, or once the pane is shown. */
  reveal(offset: number, toCenter = false): void {
    this.#wanted = { offset, toCenter };
    this.#host.changed();
  }

  /** Scrolls down, or up if it is negative. What the pane cannot do of that, the page does. */
  scrollBy(distance: number): void {
    const { viewport } = this;
    const { top } = viewport;
    viewport.top += distance;
    if (viewport.isTall) this.#pageScroll.scrollBy(distance - (viewport.top - top));
    this.#host.changed();
  }

  revealCaret(): void {
    this.reveal(this.#host.model.caret);
  }

  /** A formatter that selected what it replaced did not mean to scroll there. */
  formatted(): void {
    if (this.#wanted) this.revealCaret();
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

  #draw(): void {
    const { viewport } = this;
    const { input, model, revision } = this.#host;
    // A later change of the text or of the selection overrules the browser's.
    if (revision === this.#drawn.revision && model.selection === this.#drawn.selection)
      this.surface.takeSelection();
    viewport.read();
    this.#layOut();
    this.#grow();
    const restored = viewport.height > 0 ? this.#restored : undefined;
    const wanted = viewport.height > 0 ? this.#wanted : undefined;
    if (viewport.height > 0) this.#wanted = this.#restored = undefined;
    if (restored) this.#restore(restored);
    if (wanted) this.#approach(wanted);
    if (input.composition.isActive) {
      this.#carets.draw(this.#window, undefined, false);
      this.#drawPlaceholder();
      return void viewport.write();
    }
    const isElsewhere = this.pieces.length === 0 || (wanted && this.#isFar(wanted.offset));
    // What is in view is wanted at once; the rows around it can follow.
    clearTimeout(this.#fillTimer);
    viewport.overscan = isElsewhere ? 1 : OVERSCAN;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const isSettled = this.#paint();
      if (!isSettled) this.#grow();
      const { top } = viewport;
      if (wanted) this.#revealExactly(wanted.offset, wanted.toCenter);
      if (isSettled && viewport.top === top) break;
    }
    if (restored && !wanted) viewport.scroller.scrollLeft = restored.left;
    this.#carets.draw(this.#window, this.#caretPoints(), wanted !== undefined);
    this.#drawPlaceholder();
    this.#watchGaps();
    if (isElsewhere) this.#drawLater(REST);
  }

  #restore({ line: stored, rows }: ScrollPosition): void {
    const { viewport } = this;
    const { heights } = viewport;
    const line = Math.min(stored, this.#host.model.document.lineCount - 1);
    viewport.position = { line, rows: 0 };
    // How many rows the line has shows only once it is drawn.
    if (rows >= 1 && !this.#host.input.composition.isActive) this.#paint();
    const count = (heights.bottomOf(line) - heights.topOf(line)) / heights.rowHeight;
    viewport.position = { line, rows: rows < count ? rows : count - 1 };
  }

  #drawPlaceholder(): void {
    const isEmpty = this.#host.model.document.length === 0;
    const height = this.placeholder.draw(this.surface.element, isEmpty);
    if (height === this.viewport.floor) return;
    this.viewport.floor = height;
    this.viewport.resize();
  }

  #grow(): void {
    if (!this.viewport.grows) return;
    this.viewport.resize();
    this.viewport.read();
  }

  /** Scrolls to where an offset should be, so that it gets drawn. */
  #approach(wanted: { offset: number; toCenter: boolean }): void {
    const { viewport } = this;
    const { model, input } = this.#host;
    const isComposing = input.composition.isActive;
    // The browser itself scrolls the page to text that it composes.
    if (wanted.offset === model.caret && !isComposing) this.#pageScroll.request();
    if (this.rowEnd.isAt(wanted.offset))
      wanted.offset = snapToGrapheme(model.document, wanted.offset - 1);
    // A drawn line may wrap, and then only its row that holds the offset is brought into view.
    if (this.metrics.wraps && pieceAt(this.pieces, wanted.offset) && !isComposing) return;
    const y = this.#cutter.estimate(wanted.offset);
    viewport.reveal(y, wanted.toCenter);
    const { top, height } = viewport.shown;
    if (!viewport.isTall || isComposing || (y >= top && y < top + height)) return;
    this.#pageScroll.showRow(y, wanted.toCenter);
    viewport.read();
  }

  #watchGaps(): void {
    if (!this.viewport.isTall) return this.#gaps.stop();
    const { document, folds } = this.#host.model;
    const last = this.pieces.at(-1);
    const isAtEnd = last?.isLast && folds.rowOf(last.line) === folds.rowOf(document.lineCount - 1);
    this.#gaps.watch(this.#window, this.range.from > 0, !isAtEnd);
  }

  /** Where the carets in view are, unless the browser's own will do. */
  #caretPoints(): Point[] | undefined {
    const { document, selection } = this.#host.model;
    const { ranges, main } = selection;
    if (ranges.length === 1) {
      const piece = isCaret(main) ? pieceAt(this.pieces, main.head) : undefined;
      if (!this.rowEnd.isAt(main.head) && !(piece && isMixed(document, piece))) return undefined;
    }
    return rangesIn(ranges, this.range).flatMap(({ head }) => this.geometry.pointAt(head) ?? []);
  }

  /** Also for resize observers, which report an error if what they watch is resized as they run. */
  #drawLater(delay: number): void {
    clearTimeout(this.#fillTimer);
    this.#fillTimer = setTimeout(() => this.#host.changed(), delay);
  }

  /** It goes by lines, since the offsets of what is drawn may be from before an edit. */
  #isFar(offset: number): boolean {
    const line = this.#host.model.document.getLineFromOffset(offset);
    const [first = 0, last = 0] = [this.pieces[0]?.line, this.pieces.at(-1)?.line];
    return line < first - OVERSCAN || line > last + OVERSCAN;
  }

  /** Returns false if the lines turned out to have other heights than was thought. */
  #paint(): boolean {
    const { viewport, surface } = this;
    const { heights } = viewport;
    const host = this.#host;
    const { wraps } = this.metrics;
    const pieces = (this.pieces = this.#cutter.piecesInView());
    const { revision, model } = host;
    const { selection } = model;
    const update = {
      textChanged: revision !== this.#drawn.revision,
      selectionChanged: selection !== this.#drawn.selection,
    };
    this.#drawn = { revision, selection };
    // Scrolling lays out whatever has changed, so it goes before the plugins and the gutters.
    if (!wraps) viewport.write();
    host.plugins.update(update);

    const drawn = drawPieces(host, this.metrics, pieces);
    // The lines may have looks that are new to this document.
    lookSheet(surface.element);
    this.#window.classList.toggle('selecting', !isCaret(selection.main));
    const { head } = selection.main;
    let skipped = 0;
    if (!pieceAt(pieces, head)) {
      // Typing and input methods need the caret in the DOM, however far the view has scrolled from it.
      skipped = head < this.range.from ? 1 : 0;
      drawn.splice(skipped ? 0 : drawn.length, 0, parked(host, this.#cutter.pieceOf(head)));
    }
    // The widest line seen keeps the horizontal scrollbar from jumping as the view moves.
    this.#widest = pieces.reduce(
      (widest, { from, to }) => Math.max(widest, to - from),
      this.#widest,
    );
    const minWidth = wraps ? '0px' : `${this.#widest + 2}ch`;
    // Even the same value is a mutation, which ProseMirror would look into in a task of its own.
    if (surface.element.style.minWidth !== minWidth) surface.element.style.minWidth = minWidth;

    const place = (sizeOf: (piece: Piece, index: number) => number): void => {
      const sizes = new Map<number, number>();
      pieces.forEach((piece, index) =>
        sizes.set(piece.line, (sizes.get(piece.line) ?? 0) + sizeOf(piece, index)),
      );
      const shift = viewport.write();
      this.#host.gutters.draw(sizes, heights.rowHeight);
      this.#window.style.top = `${shift + heights.topOf(pieces[0]?.line ?? 0) + (pieces[0]?.row ?? 0) * heights.rowHeight}px`;
    };
    // Setting the DOM's selection lays the page out, so all else that can be written goes first.
    if (!wraps) place(() => heights.rowHeight);
    surface.draw(drawn, selection.main);
    if (!wraps) return true;
    const sizes = pieces.map((_, index) =>
      heights.snap((surface.element.children[index + skipped] as HTMLElement).offsetHeight),
    );
    this.#wrappedHeight = sizes.reduce((sum, size) => sum + size, 0);
    const news = pieces.filter(
      ({ line, row }, index) =>
        row === undefined && this.isShown && heights.measured(line, sizes[index] ?? 0),
    );
    place((_, index) => sizes[index] ?? 0);
    return news.length === 0;
  }

  #revealExactly(offset: number, toCenter: boolean): void {
    const { viewport, geometry } = this;
    const { scroller, heights } = viewport;
    const piece = pieceAt(this.pieces, offset);
    // The start of a line, where most jumps go, needs no measuring.
    const isAtStart = piece?.from === offset && scroller.scrollLeft === 0;
    const point = piece && !isAtStart ? this.surface.pointAt(offset) : undefined;
    const estimate = this.#cutter.estimate(offset);
    const rows =
      point && this.metrics.wraps
        ? Math.floor((geometry.downOf(point) - estimate) / heights.rowHeight)
        : 0;
    viewport.reveal(estimate + rows * heights.rowHeight, toCenter);
    if (!point) return;
    const { x } = viewport.screen.toOwn(point);
    const [left, right] = [this.#host.gutters.element.offsetWidth, viewport.width];
    if (x >= left && x <= right - 2) return;
    const margin = toCenter ? (right - left) / 2 : SIDE_MARGIN;
    scroller.scrollLeft += x < left ? x - left - margin : x - right + margin;
  }

  /** Follows the settings and the width, and forgets the heights that they have outdated. */
  #layOut(): void {
    const { settings, model, overwrite } = this.#host;
    const { scroller, heights, width } = this.viewport;
    const metrics = this.metrics;
    const digits = digitsOf(model.document.lineCount);
    const isRestyled = metrics.apply(settings);
    scroller.classList.toggle('overwrite', overwrite);
    const layout = [model.folds.revision, width, digits].join();
    if (!isRestyled && layout === this.#layout) return;
    this.#layout = layout;
    scroller.style.setProperty('--_digits', String(digits));
    heights.rowHeight = metrics.rowHeight;
    heights.clear();
    this.#cutter.cut(this.viewport.anchorLine);
  }
}
