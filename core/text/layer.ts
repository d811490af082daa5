import type { BasicDocument } from './basic-document.js';
import type { ChangeSet, TextRange } from './changes.js';
import { Block, BLOCK_SIZE, followChanges, Mark } from './marks.js';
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
  /** `afterLongWork` leaves the repaint to another task, so that the two do not make one long one. */
  changed(afterLongWork?: boolean): void;
}

const MANY = 10_000;

export class RangeLayer implements Layer {
  readonly kind: 'highlight' | 'underline';
  readonly #owner: LayerOwner;
  readonly #blocks: Block[] = [];

  constructor(owner: LayerOwner, kind: 'highlight' | 'underline') {
    this.#owner = owner;
    this.kind = kind;
    owner.layers.add(this);
  }

  get ranges(): Mark[] {
    return this.#blocks.flatMap(({ marks }) => marks).sort(Mark.byAge);
  }

  add(range: StyledRange): RangeHandle {
    return this.#keep(range, false);
  }

  addLine(line: number, style: string): RangeHandle {
    const { document } = this.#owner;
    const range = {
      from: document.getLineStartOffset(line),
      to: document.lineTextEnd(line),
      style,
    };
    return this.#keep(range, true);
  }

  set(ranges: Iterable<StyledRange>): RangeHandle[] {
    const marks = this.#make(ranges, false);
    if (marks.length + this.#blocks.length > 0) this.#owner.changed(marks.length > MANY);
    this.#replace(marks);
    return marks;
  }

  clear(): void {
    this.set([]);
  }

  destroy(): void {
    this.clear();
    this.#owner.layers.delete(this);
  }

  /** New text deletes all the old, so the ranges collapse and are dropped. */
  follow(changes: ChangeSet | undefined): void {
    if (this.#blocks.length === 0) return;
    const all = (): [Mark, TextRange][] =>
      this.ranges.map((mark) => [mark, { from: mark.from, to: mark.to }]);
    // An end inside the changes cannot be worked out again if they have to be taken back.
    const touched = changes ? followChanges(this.#blocks, changes) : new Map(all());
    if (!changes) this.#replace([]);
    for (const mark of changes ? [] : touched.keys()) mark.place({ from: 0, to: 0 });
    this.#owner.document.history.onRollback(() => {
      for (const [mark, range] of touched) mark.place(range);
      if (!changes) this.#replace([...touched.keys()]);
    });
  }

  /** The ranges that touch a part of the text, oldest first. */
  between(from: number, to: number): Mark[] {
    return this.#blocks
      .filter((block) => block.touches(from, to))
      .flatMap(({ marks }) => marks.filter((mark) => mark.to >= from && mark.from <= to))
      .sort(Mark.byAge);
  }

  readonly #remove = (mark: Mark): void => {
    if (mark.moveTo(undefined)) this.#owner.changed();
  };

  #replace(marks: Mark[]): void {
    for (const block of this.#blocks.splice(0))
      for (const mark of block.marks) mark.join(undefined);
    const isInOrder = marks.every(
      (mark, at) => at === 0 || mark.from >= (marks[at - 1]?.from ?? 0),
    );
    const sorted = isInOrder ? marks : marks.toSorted((a, b) => a.from - b.from);
    for (let at = 0; at < sorted.length; at += BLOCK_SIZE)
      this.#blocks.push(new Block(sorted.slice(at, at + BLOCK_SIZE)));
  }

  /** What is the same for all is checked once, as there may be tens of thousands. */
  #make(ranges: Iterable<StyledRange>, isLine: boolean): Mark[] {
    const { layers, document } = this.#owner;
    const { length } = document;
    const marks: Mark[] = [];
    const known = new Set<string>();
    for (const range of ranges) {
      const { from, to, style } = range;
      if (!known.has(style)) {
        if (!layers.has(this)) throw new Error('This layer has been destroyed.');
        known.add(this.#checkStyle(style));
      }
      const isSound = Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to;
      if (!isSound || to > length) document.checkRange(from, to);
      marks.push(new Mark(range, style, isLine, this.#remove));
    }
    return marks;
  }

  #checkStyle(style: string): string {
    if (registries()[this.kind].get(style)) return style;
    throw new RangeError(
      `There is no ${this.kind} style "${style}". Set it in the registry first.`,
    );
  }

  #keep(range: StyledRange, isLine: boolean): Mark {
    const [mark] = this.#make([range], isLine) as [Mark];
    const block = this.#blocks.at(-1);
    if (block && block.marks.length < BLOCK_SIZE) mark.moveTo(block);
    else this.#blocks.push(new Block([mark]));
    this.#owner.changed();
    return mark;
  }
}
