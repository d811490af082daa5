import { Revision } from '../../../../core/namespace/new-problems.js';
import { findPlace, levelsOf } from '../../../../core/namespace/place.js';
import type { Author } from '../../../../core/namespace/author.js';
import type { Namespace } from '../../../../core/namespace/namespace.js';
import { patch, toValues, type Values } from '../../../../core/namespace/values.js';
import { abortable } from '../../../../core/traversal/guard.js';
import {
  issuesBy,
  refusalOf,
  type StandardSchema,
} from '../../../../core/traversal/standard-schema.js';
import type { FieldBinder } from '../../fields/field-binder.js';
import type { Exit } from '../exit.js';
import { isChanged } from './fields-part.js';
import type { OtherEdits, PagePart } from './page-part.js';

export interface ValidatedPage {
  readonly fields: FieldBinder;
  schema(): StandardSchema | undefined;
  /** The page's data, without its name links. */
  data(): { readonly author: Author; readonly data: Namespace };
  isChecked(exit: Exit): boolean;
}

/** The `schema` of a page. It gets the values of the page's own scope and of its fields. */
export class ValidatorPart implements PagePart {
  readonly #page: ValidatedPage;

  constructor(page: ValidatedPage) {
    this.#page = page;
  }

  dependsOn({ areTyped }: OtherEdits): boolean {
    return areTyped && this.#page.schema() !== undefined;
  }

  async leave(exit: Exit): Promise<Error[]> {
    const schema = this.#page.schema();
    if (!schema || !this.#page.isChecked(exit)) return [];
    const { checks } = this.#page.fields;
    const { author, data } = this.#page.data();
    const view = author.fork().revoke().view(data);
    const values = checks.withFields(toValues(view.toMap()));
    const issues = await abortable(issuesBy(schema, values), exit.signal);
    if (!exit.recheck) return checks.excuse(issues.map(refusalOf));
    if (issues.length === 0) return [];
    const before = this.#saved(values, view);
    const old = await abortable(issuesBy(schema, before), exit.signal);
    return new Revision(before, values).newProblems(issues, old).map(refusalOf);
  }

  /** `values` without the draft's edits. */
  #saved(values: Values, view: Namespace): Values {
    const levels = levelsOf(view);
    const own = Object.keys(values).map((key) => ({ path: [key], place: findPlace(levels, key) }));
    const shown = this.#page.fields.outermost.map(({ address }) => address);
    return [...own, ...shown].reduce<unknown>((result, { path, place }) => {
      if (!place || !isChanged(place)) return result;
      return patch(result, { path, value: place.entry.readCommitted(place.path, 'whole') });
    }, values) as Values;
  }
}
