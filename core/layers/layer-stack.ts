import type { Draft } from '../namespace/draft.js';
import {
  entriesOf,
  isNamespace,
  type Namespace,
  type NamespaceKey,
} from '../namespace/namespace.js';
import { batch } from '../namespace/signal.js';
import { copy, toValues, type Values } from '../namespace/values.js';
import { LayerScope } from './layer-scope.js';
import { Layer, type LayerDescriptor } from './layer.js';
import { mergeLayers } from './merge.js';

/** VS Code's scopes of settings that a project must not set, such as the path of a program to run. */
const GUARDED = /^(machine|application|application-machine)$/;

function check(list: unknown): asserts list is readonly LayerDescriptor[] {
  if (!Array.isArray(list))
    throw new TypeError('The layers must be a list of { name, data } or { name, text }.');
  const names = new Set<string>();
  for (const each of list as unknown[]) {
    const { name, data, text, scopes } = Object(each) as Record<string, unknown>;
    if (typeof name !== 'string' || !name) throw new TypeError('Each layer needs a name.');
    if (names.has(name)) throw new TypeError(`There are two layers named "${name}".`);
    names.add(name);
    if (text !== undefined && typeof text !== 'string')
      throw new TypeError(
        `The text of the layer "${name}" must be a string. Give an object as data.`,
      );
    if (text !== undefined && data !== undefined)
      throw new TypeError(`The layer "${name}" has both data and text. Give it one of them.`);
    if (scopes !== undefined && !Array.isArray(scopes))
      throw new TypeError(`The scopes of the layer "${name}" must be a list, such as ["machine"].`);
    if (!isNamespace(data)) entriesOf(data);
  }
}

/** The layers of one panel, outermost first, and which of them is being edited. */
export class LayerStack {
  descriptors: readonly LayerDescriptor[] | undefined;
  layers: readonly Layer[] = [];
  /** The name that was chosen. It may be that of a layer which is yet to come. */
  chosen: string | undefined;
  /** The `scope` that a schema gives a key. */
  scopeOf: ((key: string) => string | undefined) | undefined;
  #scope: { from: unknown[]; scope: LayerScope } | undefined;

  /** The chosen one, or else the last that can be written. */
  get edited(): Layer | undefined {
    const { layers } = this;
    return (
      this.named(this.chosen) ?? layers.findLast((layer) => !layer.isReadOnly) ?? layers.at(-1)
    );
  }

  /** The scope that was last made for the edited layer. */
  get scope(): LayerScope | undefined {
    return this.#scope?.scope;
  }

  /** Whether a value of `layer` for `key` has no effect. */
  readonly ignores = (layer: Layer, key: NamespaceKey): boolean => {
    if (!this.#mayIgnore(layer) || typeof key !== 'string') return false;
    const scope = this.scopeOf?.(key) ?? '';
    const allowed = this.#scopesOf(layer) ?? [];
    return GUARDED.test(scope) && !scope.split('-').some((each) => allowed.includes(each));
  };

  /** What a layer holds and has an effect: in `draft`, or else as committed. */
  countedIn(layer: Layer, draft?: Draft): Values {
    const values = layer.valuesIn(draft);
    if (!this.#mayIgnore(layer)) return values;
    return toValues(Object.entries(values).filter(([key]) => !this.ignores(layer, key)));
  }

  named(name: string | undefined): Layer | undefined {
    return this.layers.find((layer) => layer.name === name);
  }

  /** A layer keeps its edits while its name stays. A faulty list throws, and changes nothing. */
  follow(descriptors: readonly LayerDescriptor[] | undefined, draft: Draft): void {
    const list = descriptors ?? [];
    check(list);
    const before = this.layers.flatMap(({ values, texts }) => [values, texts]);
    batch(() => {
      this.descriptors = descriptors;
      this.layers = list.map((descriptor) => {
        const layer = this.named(descriptor.name) ?? new Layer(descriptor.name);
        layer.follow(descriptor);
        return layer;
      });
      const writable = this.layers.filter(({ isReadOnly }) => !isReadOnly);
      const kept = writable.flatMap(({ values, texts }) => [values, texts]);
      const gone = before.filter((scope) => !kept.includes(scope));
      draft.discard(gone);
    });
  }

  /** What the edited layer sees. It stays one object while it is made of the same. */
  scopeOver(outer: Namespace | undefined): LayerScope | undefined {
    const { layers, edited } = this;
    if (!edited) return undefined;
    const from = [outer, edited, edited.isReadOnly, ...layers.map(({ values }) => values)];
    const known = this.#scope;
    if (known?.from.length === from.length && known.from.every((item, at) => item === from[at]))
      return known.scope;
    this.#scope = { from, scope: new LayerScope(layers, edited, outer, this.ignores) };
    return this.#scope.scope;
  }

  /** A copy of what is in effect through all layers: in `draft`, or else as committed. */
  valuesIn(draft?: Draft): Values {
    return copy(mergeLayers(this.layers.map((layer) => this.countedIn(layer, draft)))) as Values;
  }

  #scopesOf(layer: Layer): readonly string[] | undefined {
    return this.descriptors?.[this.layers.indexOf(layer)]?.scopes;
  }

  #mayIgnore(layer: Layer): boolean {
    if (!this.scopeOf) return false;
    const earlier = this.layers.slice(0, this.layers.indexOf(layer));
    return this.#scopesOf(layer) !== undefined || earlier.some(({ isReadOnly }) => !isReadOnly);
  }
}
