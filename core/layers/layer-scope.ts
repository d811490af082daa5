import { Author } from '../namespace/author.js';
import type { DraftEntry } from '../namespace/draft-entry.js';
import type { Composite, Draft } from '../namespace/draft.js';
import type { Ledger } from '../namespace/ledger.js';
import { Namespace, type NamespaceKey, type NamespaceStorage } from '../namespace/namespace.js';
import { findPlace, levelsOf, type Place } from '../namespace/place.js';
import type { Source } from '../namespace/signal.js';
import type { Layer } from './layer.js';
import { LayeredEntry, type Vantage } from './layered-entry.js';
import { mergeLayers } from './merge.js';

/**
 * What is in effect at one layer. It is a root, with the scopes around the panel as its lowest layer,
 * so that no write finds its way to any other than the edited one.
 */
export class LayerScope extends Namespace implements Composite, Vantage {
  readonly layers: readonly Layer[];
  readonly edited: Layer;
  readonly parts: readonly Namespace[];
  readonly ignores: Vantage['ignores'];
  readonly #outer: Namespace | undefined;
  readonly #readers = new WeakMap<Draft, Author>();

  constructor(
    layers: readonly Layer[],
    edited: Layer,
    outer: Namespace | undefined,
    ignores: Vantage['ignores'],
  ) {
    super();
    this.ignores = ignores;
    this.layers = layers;
    this.edited = edited;
    this.parts = layers.slice(0, layers.indexOf(edited) + 1).map(({ values }) => values);
    this.#outer = outer;
  }

  entryFor(key: NamespaceKey, draft: Draft, ledger: Ledger<DraftEntry>): DraftEntry {
    return new LayeredEntry(this, key, draft, ledger);
  }

  outerPlace(draft: Draft, key: NamespaceKey): Place | undefined {
    if (!this.#outer) return undefined;
    const reader = this.#readers.get(draft) ?? new Author(draft).revoke();
    this.#readers.set(draft, reader);
    return findPlace(levelsOf(reader.view(this.#outer)), key);
  }

  override store(key: NamespaceKey, value: unknown): void {
    if (this.edited.isReadOnly)
      throw new TypeError(`The layer "${this.edited.name}" is read-only.`);
    this.edited.values.store(key, value);
  }

  override sync(): void {
    for (const layer of this.layers) layer.sync();
    for (const { origin } of this.#outer?.chain() ?? []) origin.sync();
  }

  override sources(): Source[] {
    const own = this.layers.flatMap(({ values, texts }) => [values, texts]);
    return [...own, ...(this.#outer ? [this.#outer] : [])].map(({ signal }) => signal.subscribe);
  }

  protected override get storage(): NamespaceStorage {
    const get = (key: NamespaceKey): unknown => {
      const upTo = this.layers.slice(0, this.parts.length);
      const counted = upTo.filter((layer) => !this.ignores(layer, key));
      return mergeLayers([this.#outer?.find(key), ...counted.map(({ values }) => values.get(key))]);
    };
    return {
      get,
      has: (key) => get(key) !== undefined,
      set: (key, value) => this.store(key, value),
      delete: (key) => this.store(key, undefined),
      keys: () => new Set(this.parts.flatMap((part) => [...part.toMap().keys()])),
    };
  }
}
