/** The rules across the settings of a `<schema-fields>` that has a schema of its own. */
import { originOf } from '../../core/layers/layered-entry.js';
import type { Place } from '../../core/namespace/place.js';
import { toValues, type Path } from '../../core/namespace/values.js';
import { lackingSections, newIssues, type Edited } from '../../core/schema/check-revision.js';
import type { SettingsCatalog } from '../../core/schema/setting.js';
import { refusalOf } from '../../core/traversal/standard-schema.js';
import type { ShownDefault } from '../internal/container/parts/page-part.js';

export class SectionRules {
  readonly #catalog: SettingsCatalog;
  readonly #placeOf: (key: string) => Place;

  constructor(catalog: SettingsCatalog, placeOf: (key: string) => Place) {
    this.#catalog = catalog;
    this.#placeOf = placeOf;
  }

  async problems(): Promise<Error[]> {
    return (await newIssues(this.#catalog, this.#edited)).map(refusalOf);
  }

  get lacking(): ShownDefault[] {
    const changes = lackingSections(this.#catalog, this.#edited);
    return changes.map(({ path, value }) => ({ place: this.#placeAt(path), value }));
  }

  /** Only its own keys, as the page's scope has others that a closed schema would turn away. */
  get #edited(): Edited {
    const keys = new Set(this.#catalog.settings.map(({ path }) => path[0]));
    const places = Array.from(keys, (key) => [key, this.#placeOf(key)] as const);
    const valuesBy = (read: (place: Place) => unknown): Edited['after'] =>
      toValues(
        places
          .map(([key, place]) => [key, read(place)] as const)
          .filter(([, value]) => value !== undefined),
      );
    return {
      before: valuesBy(({ entry, path }) => entry.readCommitted(path, 'whole')),
      after: valuesBy((place) => place.read()),
      isGiven: (path) => {
        const place = this.#placeAt(path);
        return place.exists || originOf(place).overriddenBy !== undefined;
      },
    };
  }

  #placeAt([key, ...inner]: Path): Place {
    return this.#placeOf(String(key)).inner(...inner);
  }
}
