import { LayerStack } from '../../../core/layers/layer-stack.js';
import type { Layer } from '../../../core/layers/layer.js';
import { LoneLayer } from '../../../core/layers/lone-layer.js';
import { Author } from '../../../core/namespace/author.js';
import type { Draft } from '../../../core/namespace/draft.js';
import type { Namespace } from '../../../core/namespace/namespace.js';
import { levelsOf, placeFor } from '../../../core/namespace/place.js';
import { toValues, type Values } from '../../../core/namespace/values.js';
import type { OwnScope } from '../context/own-scope.js';

/** Which namespaces a container edits, and in whose name. */
export class ContainerData {
  /** The context that a caller passed to `onEntry`. */
  entryScope: Namespace | undefined;
  author: Author;
  /** The container's scope as it is in the draft. */
  scope: Namespace;
  /** Empty unless a panel has been given layers. */
  readonly stack = new LayerStack();
  /** The text of a panel with no layers, once that has been shown. */
  loneLayer: Layer | undefined;
  /** Takes the user to where a layer's text does not parse, if the panel can show text. */
  showFault: ((layer: Layer) => void) | undefined;
  readonly #own: OwnScope;
  readonly #draft: Draft;
  readonly #rootAuthor: Author;
  #parentAuthor: Author | undefined;
  #chain: Namespace[];

  constructor(own: OwnScope, draft: Draft) {
    this.#own = own;
    this.#draft = draft;
    this.author = this.#rootAuthor = new Author(draft);
    this.scope = this.author.view(own.dataScope);
    this.#chain = [own.dataScope];
  }

  /** The namespace being edited. */
  get base(): Namespace {
    const { namespace, page, outer, dataScope } = this.#own;
    const around = namespace ?? (page ? undefined : this.entryScope) ?? outer;
    return this.stack.scopeOver(around) ?? around ?? dataScope;
  }

  /** Whether it has been given data, a scope or layers. */
  get isOwn(): boolean {
    return this.#own.namespace !== undefined || this.stack.edited !== undefined;
  }

  /** All that may have text in the draft. */
  get layers(): readonly Layer[] {
    return this.loneLayer ? [this.loneLayer] : this.stack.layers;
  }

  ensureLoneLayer(): Layer {
    return (this.loneLayer ??= new LoneLayer({
      values: (drafted) => this.values(drafted),
      placeOf: (key) => placeFor(levelsOf(this.scope), key),
    }));
  }

  /** Follows a change of scope or of parent page. Returns whether there was one. */
  rebind(parentAuthor: Author | undefined, position: () => number): boolean {
    const { base } = this;
    const chain = base.chain();
    const gone = this.#chain.filter((scope) => !chain.includes(scope));
    const same = base === this.#chain[0] && parentAuthor === this.#parentAuthor;
    this.#chain = chain;
    if (!same && this.loneLayer) {
      const { texts } = this.loneLayer;
      this.loneLayer = undefined;
      this.author.draft.release([texts]);
    }
    if (parentAuthor !== this.#parentAuthor) {
      this.#parentAuthor = parentAuthor;
      this.author = parentAuthor?.child(position) ?? this.#rootAuthor;
    }
    this.scope = this.author.view(base);
    // Edits to a scope that is no longer above the container must not reach it with a later Apply.
    if (gone.length > 0) this.#draft.release(gone);
    return !same;
  }

  /** Its own scope's values or, for a container with no data of its own, all that it can find. */
  values(drafted: boolean): Values {
    const { base, stack } = this;
    if (stack.edited) return stack.valuesIn(drafted ? this.author.draft : undefined);
    const view = drafted ? this.author.fork().revoke().view(base) : base;
    const scopes = this.#own.namespace ? [view] : view.chain().reverse();
    return toValues(scopes.flatMap((scope) => [...scope.toMap()]));
  }
}
