import type { Draft } from '../namespace/draft.js';
import type { Place } from '../namespace/place.js';
import type { Values } from '../namespace/values.js';
import { Layer } from './layer.js';

/** The data of a panel, which may be a chain of scopes or a part of another panel's. */
export interface LoneData {
  values(drafted: boolean): Values;
  placeOf(key: string): Place;
}

/** Gives a text to the data of a panel that has no layers. The text is never saved. */
export class LoneLayer extends Layer {
  readonly #data: LoneData;

  constructor(data: LoneData) {
    super('');
    this.#data = data;
  }

  override valuesIn(draft?: Draft): Values {
    return this.#data.values(draft !== undefined);
  }

  protected override placeIn(_: Draft, key: string): Place {
    return this.#data.placeOf(key);
  }
}
