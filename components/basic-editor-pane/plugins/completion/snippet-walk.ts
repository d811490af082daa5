import type { AddedClosers } from '../../../../core/text/added-closers.js';
import type { ChangeSet } from '../../../../core/text/changes.js';
import type { Stops } from '../../../../core/text/completion/stops.js';
import type { EditingModel } from '../../../../core/text/editing-model.js';
import type { Layer } from '../../../../core/text/layer.js';

/** The snippets that are being filled in. One that is inserted in a stop of another is walked first. */
export class SnippetWalk {
  readonly #model: Pick<EditingModel, 'selection' | 'setSelection'>;
  readonly #layer: Layer;
  readonly #closers: Pick<AddedClosers, 'keepsOtherLines'>;
  #snippets: Stops[] = [];
  #isMarked = true;

  constructor(
    model: Pick<EditingModel, 'selection' | 'setSelection'>,
    layer: Layer,
    closers: Pick<AddedClosers, 'keepsOtherLines'>,
  ) {
    this.#model = model;
    this.#layer = layer;
    this.#closers = closers;
  }

  get isActive(): boolean {
    return this.#snippets.length > 0;
  }

  enter(stops: Stops): void {
    if (!stops.isAtEnd) this.#keep([...this.#snippets, stops]);
  }

  /** Returns whether there was a snippet to walk. */
  step(direction: 1 | -1): boolean {
    const stops = this.#snippets.at(-1);
    if (!stops) return false;
    stops.step(direction);
    this.#model.setSelection(stops.selection);
    if (stops.isAtEnd) this.#keep(this.#snippets.slice(0, -1));
    return true;
  }

  /** Returns whether there was a snippet to leave. */
  leave(): boolean {
    if (!this.isActive) return false;
    this.#keep([]);
    this.#layer.clear();
    return true;
  }

  follow(changes: ChangeSet): void {
    this.#keep(this.#snippets.filter((stops) => stops.follow(changes)));
  }

  /** Leaves the snippets whose current stop the caret has left, and marks the stops of the rest. */
  catchUp(): void {
    const { main } = this.#model.selection;
    const held = this.#snippets.filter((stops) => stops.holds(main));
    if (held.length < this.#snippets.length) this.#keep(held);
    if (this.#isMarked) return;
    this.#isMarked = true;
    const ranges = held.at(-1)?.placeholders ?? [];
    this.#layer.set(ranges.map(({ from, to }) => ({ from, to, style: 'snippet-stop' })));
  }

  #keep(snippets: Stops[]): void {
    this.#isMarked &&= !this.isActive && snippets.length === 0;
    this.#snippets = snippets;
    this.#closers.keepsOtherLines = this.isActive;
  }
}
