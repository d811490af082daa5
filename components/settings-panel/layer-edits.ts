/** What a panel's edits come to in each of its layers. */
import type { Layer } from '../../core/layers/layer.js';
import { mergeLayers } from '../../core/layers/merge.js';
import { findPlace, levelsOf, placeFor, Place } from '../../core/namespace/place.js';
import { toValues, valueAt, type Path, type Values } from '../../core/namespace/values.js';
import type { Edited } from '../../core/schema/check-revision.js';
import type { SettingsCatalog } from '../../core/schema/setting.js';
import type { Container } from '../internal/container/container.js';

export interface LayerEdits extends Edited {
  /** The layer whose edits are to blame for a problem. There is none without layers. */
  readonly layer: Layer | undefined;
  placeAt(path: Path): Place;
}

/** The settings that the panel finds in the scopes around its own data, where the user sees them too. */
function valuesAround(container: Container, catalog: SettingsCatalog, own: Values): Values {
  const { stack, scope, session } = container;
  const levels = levelsOf(scope);
  if (!stack && levels.length === 1) return {};
  const keys = new Set(catalog.settings.map(({ path }) => path[0]));
  const find = (key: string): unknown => {
    if (stack) return stack.scope?.outerPlace(session.draft, key)?.read();
    return valueAt(own, [key]) === undefined ? findPlace(levels, key)?.read() : undefined;
  };
  return toValues(
    Array.from(keys, (key) => [key, find(key)] as const).filter(([, value]) => value !== undefined),
  );
}

/** The values as they are seen from the first edited layer, and from each later one. */
export function editsIn(container: Container, catalog: SettingsCatalog): LayerEdits[] {
  const { stack, session, draftValues, author } = container;
  const { draft } = session;
  const around = valuesAround(container, catalog, draftValues);
  const over = (all: readonly Values[]): Values => mergeLayers([around, ...all]) as Values;
  const isGiven = (path: Path): boolean => valueAt(draftValues, path) !== undefined;
  if (!stack) {
    const levels = levelsOf(container.scope);
    const placeAt = ([key, ...inner]: Path): Place => placeFor(levels, String(key)).inner(...inner);
    // A key around the panel may be edited too, and is saved there.
    const saved = Object.keys(around).map((key) => {
      const { entry, path } = placeFor(levels, key);
      return [key, entry.readCommitted(path, 'whole')] as const;
    });
    const before = { ...toValues(saved), ...container.values };
    return [{ layer: undefined, before, after: over([draftValues]), isGiven, placeAt }];
  }
  const { layers } = stack;
  return layers.flatMap((_, index) => {
    const upTo = layers.slice(0, index + 1);
    const layer = upTo.findLast((each) => each.isEditedIn(draft));
    if (!layer || upTo.some((each) => each.isEditedIn(draft) && each.faultIn(draft))) return [];
    return {
      layer,
      before: over(upTo.map((each) => stack.countedIn(each))),
      after: over(upTo.map((each) => stack.countedIn(each, draft))),
      isGiven,
      placeAt: ([key, ...inner]) =>
        new Place(author, draft.entry(layer.values, String(key)), inner),
    };
  });
}
