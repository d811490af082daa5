import type { BasicDocument } from './basic-document.js';
import type { ChangeSet, TextRange } from './changes.js';
import { registries } from './style-registry.js';

export interface StyledRange extends TextRange {
  /** The name of a style in the layer's registry. */
  readonly style: string;
}

/** A range in a layer. `from` and `to` follow edits. */
export interface RangeHandle extends StyledRange {
  remove(): void;
}

/** Ranges with named styles, independent of those in other layers. */
export interface Layer {
  readonly ranges: readonly RangeHandle[];
  add(range: StyledRange): RangeHandle;
  /** Styles a whole line, from edge to edge. */
  addLine(line: number, style: string): RangeHandle;
  /** Replaces all ranges. If one is at fault, nothing changes. */
  set(ranges: Iterable<StyledRange>): RangeHandle[];
  clear(): void;
  destroy(): void;
}

export interface LayerOwner {
  readonly document: BasicDocument;
  readonly layers: Set<RangeLayer>;
  changed(): void;
}

export class Mark implements RangeHandle {
  from: number;
  to: number;
  readonly style: string;
  readonly isLine: boolean;
  readonly #layer: RangeLayer;

  constructor(layer: RangeLayer, { from, to, style }: StyledRange, isLine: boolean) {
    this.#layer = layer;
    this.from = from;
    this.to = to;
    this.style = style;
    this.isLine = isLine;
  }

  remove(): void {
    this.#layer.remove(this);
  }
}

/** A plain list: walking 50,000 ranges on an edit costs far less than drawing the key. */
export class RangeLayer implements Layer {
  readonly kind: 'highlight' | 'underline';
  readonly #owner: LayerOwner;
  #marks = new Set<Mark>();

  constructor(owner: LayerOwner, kind: 'highlight' | 'underline') {
    this.#owner = owner;
    this.kind = kind;
    owner.layers.add(this);
  }

  get ranges(): Mark[] {
    return [...this.#marks];
  }

  add(range: StyledRange): RangeHandle {
    return this.#keep(this.#make(range, false));
  }

  addLine(line: number, style: string): RangeHandle {
    const { document } = this.#owner;
    const range = {
      from: document.getLineStartOffset(line),
      to: document.lineTextEnd(line),
      style,
    };
    return this.#keep(this.#make(range, true));
  }

  set(ranges: Iterable<StyledRange>): RangeHandle[] {
    const marks = Array.from(ranges, (range) => this.#make(range, false));
    if (marks.length + this.#marks.size > 0) this.#owner.changed();
    this.#marks = new Set(marks);
    return marks;
  }

  clear(): void {
    this.set([]);
  }

  destroy(): void {
    this.clear();
    this.#owner.layers.delete(this);
  }

  remove(mark: Mark): void {
    if (this.#marks.delete(mark)) this.#owner.changed();
  }

  /** New text deletes all the old, so the ranges collapse and are dropped. */
  follow(changes: ChangeSet | undefined): void {
    const [start, end] = [changes?.changes[0]?.from ?? 0, changes?.changes.at(-1)?.to ?? Infinity];
    const shift = changes ? changes.map(end + 1, 'after') - end - 1 : 0;
    const marks = this.#marks;
    // An end inside the changes cannot be worked out again if they have to be taken back.
    const touched: [Mark, number, number][] = [];
    for (const mark of marks) {
      const { from, to } = mark;
      if (to < start) continue;
      if (from > end) {
        mark.from += shift;
        mark.to += shift;
        continue;
      }
      if (to <= end || from >= start) touched.push([mark, from, to]);
      if (changes) changes.mapRange(mark);
      else mark.from = mark.to = 0;
    }
    if (!changes) this.#marks = new Set();
    this.#owner.document.history.onRollback(() => {
      if (!changes) this.#marks = marks;
      for (const [mark, from, to] of touched) Object.assign(mark, { from, to });
    });
  }

  /** The ranges that touch a part of the text. */
  between(from: number, to: number): Mark[] {
    const found: Mark[] = [];
    for (const mark of this.#marks) if (mark.to >= from && mark.from <= to) found.push(mark);
    return found;
  }

  #make(range: StyledRange, isLine: boolean): Mark {
    if (!this.#owner.layers.has(this)) throw new Error('This layer has been destroyed.');
    this.#owner.document.checkRange(range.from, range.to);
    if (!registries()[this.kind].get(range.style)) {
      throw new RangeError(
        `There is no ${this.kind} style "${range.style}". Set it in the registry first.`,
      );
    }
    return new Mark(this, range, isLine);
  }

  #keep(mark: Mark): Mark {
    this.#marks.add(mark);
    this.#owner.changed();
    return mark;
  }
}
