// A panel's layers and draft without the panel, and what Apply does with them.
import { LayerStack } from '../../core/layers/layer-stack.ts';
import { Author } from '../../core/namespace/author.ts';
import { Draft } from '../../core/namespace/draft.ts';
import { Place } from '../../core/namespace/place.ts';
import { batch } from '../../core/namespace/signal.ts';

export class LayerSession {
  draft = new Draft();
  stack = new LayerStack();
  page = new Author(this.draft).child(() => 'page');

  /** `below` are the descriptors of earlier layers. */
  constructor(own, below = []) {
    this.below = below;
    this.give(own);
  }

  /** Sets `layers` again, with a text or with data. */
  give(own) {
    const source = typeof own === 'string' ? { text: own } : { data: own };
    this.descriptor = { name: 'own', ...source };
    this.stack.follow([...this.below, this.descriptor], this.draft);
    this.layer.tidy(this.draft);
  }

  get layer() {
    return this.stack.edited;
  }

  get text() {
    return this.layer.textIn(this.draft);
  }

  get values() {
    return this.layer.valuesIn(this.draft);
  }

  get dirty() {
    this.layer.tidy(this.draft);
    return this.draft.dirty;
  }

  at(key, ...path) {
    return new Place(this.page, this.draft.entry(this.stack.scopeOver(undefined), key), path);
  }

  type(text) {
    this.layer.type(this.draft, this.draft.root, text);
  }

  retype(old, text) {
    this.type(this.text.replace(old, text));
  }

  /** `meanwhile` gets the text that is being saved, which is also the result. */
  async apply(meanwhile) {
    const { draft, layer } = this;
    layer.tidy(draft);
    const { text } = layer.changeIn(draft);
    const written = layer.isEditedIn(draft) ? layer.prepareSave(draft) : undefined;
    const commit = draft.prepare();
    await draft.whileSaving(async () => meanwhile?.(text));
    layer.sync();
    batch(() => {
      commit.write();
      written?.();
    });
    return text;
  }
}
