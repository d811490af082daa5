import type { Draft } from '../namespace/draft.js';
import { isHolder } from '../namespace/lineage.js';
import type { Place } from '../namespace/place.js';
import { toValues, type Values } from '../namespace/values.js';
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
    const values = this.#data.values(draft !== undefined);
    if (!draft) return values;
    // These are copies, and only the draft's own lists and maps know which entry is which.
    const own = ([key, value]: [string, unknown]): [string, unknown] => {
      return [key, isHolder(value) ? this.#data.placeOf(key).read() : value];
    };
    return toValues(Object.entries(values).map(own));
  }

  protected override placeIn(_: Draft, key: string): Place {
    return this.#data.placeOf(key);
  }
}
