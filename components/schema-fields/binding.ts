/** Where the settings of one element are read and written: in a page's draft, or else in a scope. */
import { Author } from '../../core/namespace/author.js';
import { Draft } from '../../core/namespace/draft.js';
import type { Namespace } from '../../core/namespace/namespace.js';
import { levelsOf, placeFor, Place, type Levels } from '../../core/namespace/place.js';
import { batch } from '../../core/namespace/signal.js';
import type { Setting } from '../../core/schema/setting.js';
import type { Page } from '../internal/container/container.js';
import { PlaceMap } from '../internal/fields/place-map.js';
import { resetPlaces } from '../internal/layers/reset.js';
import { afterReset } from './page-defaults.js';

export interface Binding {
  readonly draft: Draft;
  /** Whether a required setting must be answered, as on a wizard's step. */
  readonly asks: boolean;
  /** A function for the places of settings, which holds until the scope changes. */
  locate(): (setting: Pick<Setting, 'path'>) => Place;
  /** The value that the user found there. */
  before(place: Place): unknown;
  /** The user has changed a setting, or typed something for it. */
  edited(setting: Setting, place: Place, isValid: () => boolean): void;
  reset(setting: Setting, place: Place): void;
}

function placeIn(levels: Levels, { path: [key, ...rest] }: Pick<Setting, 'path'>): Place {
  return placeFor(levels, key).inner(...rest);
}

const committedAt = ({ entry, path }: Place): unknown => entry.readCommitted(path, 'whole');

export function bindToPage(page: Page): Binding {
  const { container } = page;
  return {
    get draft() {
      return container.session.draft;
    },
    get asks() {
      return container.asks;
    },
    locate() {
      const levels = levelsOf(page.scope);
      return (setting) => placeIn(levels, setting);
    },
    before: committedAt,
    edited: () => page.sections.changed(),
    reset: (_, place) => void resetPlaces(container, [place]),
  };
}

/** With no Apply to wait for, a valid edit reaches the scope at once. Any other stays in a draft. */
export function bindToScope(scope: Namespace): Binding {
  const author = new Author(new Draft());
  const found = new PlaceMap<{ value: unknown }>();
  const before = (place: Place): unknown =>
    found.ensure(place, () => ({ value: committedAt(place) })).value;
  const commit = (setting: Setting, place: Place): void =>
    batch(() => {
      before(place);
      const writer = new Author(new Draft());
      // The object around the setting may have been filled from its default.
      const depth = setting.holders[0]?.depth ?? setting.path.length;
      const outer = ({ author, entry, path }: Place): Place =>
        new Place(author, entry, path.slice(0, path.length - setting.path.length + depth));
      outer(placeIn(levelsOf(writer.view(scope)), setting)).write(outer(place).read());
      outer(place).withdraw();
      writer.draft.prepare().write();
    });
  return {
    draft: author.draft,
    asks: false,
    locate() {
      const levels = levelsOf(author.view(scope));
      return (setting) => placeIn(levels, setting);
    },
    before,
    edited(setting, place, isValid) {
      if (isValid()) commit(setting, place);
    },
    reset(setting, place) {
      place.write(undefined);
      afterReset(setting, place);
      commit(setting, place);
      found.set(place, { value: undefined });
    },
  };
}
