import type { ChangeSet, TextRange } from '../changes.js';
import { extentOf, selectionOf, type SelectionRange, type TextSelection } from '../selection.js';
import type { StopEdge } from './snippet.js';

interface Edge {
  offset: number;
  readonly stop: number;
  readonly opens: boolean;
  /** Whether it is in the snippet of the main caret. */
  readonly isMain: boolean;
}

/** A snippet as it stands at one caret, with offsets in the whole text. */
export interface PlacedEdges {
  readonly edges: readonly StopEdge[];
  readonly isMain: boolean;
}

interface StopRange extends TextRange {
  readonly stop: number;
  readonly open: Edge;
}

/** The stops of a snippet that has been inserted, and the one that the user is at. */
export class Stops {
  #edges: Edge[];
  #current: number;

  /** `snippets` are in the order of the text. */
  constructor(snippets: readonly PlacedEdges[]) {
    this.#edges = snippets.flatMap(({ edges, isMain }) =>
      edges.map((edge) => ({ ...edge, isMain })),
    );
    this.#current = this.#numbers[0] ?? 0;
  }

  get isAtEnd(): boolean {
    return this.#current === 0;
  }

  /** The stops that are there to be filled in. */
  get placeholders(): TextRange[] {
    return this.#ranges.filter(({ stop, from, to }) => stop !== 0 && from < to);
  }

  /** Selects every place of the current stop. */
  get selection(): TextSelection {
    const ranges = this.#currentRanges;
    const main = ranges.findIndex(({ open }) => open.isMain);
    return selectionOf(
      ranges.map(({ from, to }) => ({ anchor: from, head: to })),
      Math.max(0, main),
    );
  }

  /** Whether `range` is inside the current stop. */
  holds(range: SelectionRange): boolean {
    const { from, to } = extentOf(range);
    return this.#currentRanges.some((stop) => stop.from <= from && to <= stop.to);
  }

  /** Goes to the next stop or the one before. Before the first, there is none. */
  step(direction: 1 | -1): void {
    const numbers = this.#numbers;
    this.#current = numbers[numbers.indexOf(this.#current) + direction] ?? this.#current;
  }

  /** Only the current stop grows by text at its ends. Returns false if the changes break into it. */
  follow(changes: ChangeSet): boolean {
    const removals = changes.changes.filter(({ from, to }) => from < to);
    const current = this.#currentRanges;
    const replaced = new Set<Edge>();
    let next = 0;
    for (const range of current) {
      while ((removals[next]?.to ?? Infinity) <= range.from) next++;
      for (let at = next; at < removals.length; at++) {
        const removal = removals[at];
        if (!removal || removal.from >= range.to) break;
        if (removal.from < range.from || removal.to > range.to) return false;
        if (removal.from === range.from && removal.to === range.to) replaced.add(range.open);
      }
    }
    this.#dropInside(replaced);
    let end = -1;
    for (const edge of this.#edges) {
      if (edge.stop === this.#current && !edge.opens) end = edge.offset;
      edge.offset = changes.map(edge.offset, edge.offset === end ? 'after' : 'before');
    }
    return true;
  }

  /** The stops inside a placeholder go with its text. */
  #dropInside(openings: ReadonlySet<Edge>): void {
    let depth = 0;
    this.#edges = this.#edges.filter((edge) => {
      if (depth === 0 && !openings.has(edge)) return true;
      const isOutermost = depth === (edge.opens ? 0 : 1);
      depth += edge.opens ? 1 : -1;
      return isOutermost || edge.stop === 0;
    });
  }

  /** In the order in which they are visited. */
  get #numbers(): number[] {
    const numbers = new Set(this.#edges.map(({ stop }) => stop));
    numbers.delete(0);
    return [...[...numbers].sort((a, b) => a - b), 0];
  }

  get #ranges(): StopRange[] {
    const ranges: StopRange[] = [];
    const opened: Edge[] = [];
    for (const edge of this.#edges) {
      const open = edge.opens ? undefined : opened.pop();
      if (!open) opened.push(edge);
      else {
        const from = Math.min(open.offset, edge.offset);
        ranges.push({ stop: edge.stop, from, to: edge.offset, open });
      }
    }
    return ranges;
  }

  get #currentRanges(): StopRange[] {
    return this.#ranges.filter(({ stop }) => stop === this.#current);
  }
}
