import { resolveName } from '../../../../core/fields/names.js';
import { KeyScope } from '../../../../core/namespace/key-scope.js';
import type { Namespace } from '../../../../core/namespace/namespace.js';
import { levelsOf, type Place } from '../../../../core/namespace/place.js';
import { childrenOf, isContainerElement, isPageElement } from '../../dom.js';
import { conditionNamesOf } from '../../fields/condition-names.js';
import { isInstance } from '../../realm.js';
import { nameOf } from './key-fit.js';
import { elementsOf, labelsOf } from './page-html.js';
import { shownDefaultsOf, type OtherEdits, type PagePart, type ShownDefault } from './page-part.js';

export interface UnbuiltPage {
  readonly element: HTMLElement;
  buildsPath(name: string): boolean;
  scope(): Namespace;
  /** Builds the page, and gives its real parts. */
  build(): Promise<readonly PagePart[]>;
}

/** A field in the HTML, or with no `element` a condition. */
interface Name {
  readonly element?: Element;
  readonly name: string;
  /** The `scope` of each page in between. */
  readonly scopes: readonly string[];
}

/** Templates and nested containers included. `isOwn` leaves out the pages below the page. */
function namesIn(root: ParentNode, scopes: readonly string[], isOwn: boolean): Name[] {
  return childrenOf(root).flatMap((element) => {
    if (isInstance(element, HTMLTemplateElement)) return namesIn(element.content, scopes, false);
    if (isPageElement(element)) {
      const key = element.getAttribute('scope');
      return isOwn ? [] : namesIn(element, key ? [...scopes, key] : scopes, false);
    }
    const conditions = conditionNamesOf(element).map((name) => ({ name, scopes }));
    const name = element.getAttribute('name');
    // The names in the rows of a list are relative to its items.
    if (name) return [...conditions, { element, name, scopes }];
    return [...conditions, ...namesIn(element, scopes, isOwn && !isContainerElement(element))];
  });
}

/** Only a built field knows for certain. A custom element in a template has no properties yet. */
function mayShowDefault(element: Element): boolean {
  if (element.matches('[type=checkbox], [type=radio]'))
    return Reflect.get(element, 'checked') === true;
  const marks = '[value]:not([value=""]), [checked], [selected]';
  const hasState = ['value', 'checked', 'selected'].some((key) => Reflect.get(element, key));
  return hasState || element.matches(marks) || element.querySelector(marks) !== null;
}

/** Answers for a page that is not built yet, from its HTML. What a factory has yet to make is not known. */
export class UnbuiltPart implements PagePart {
  readonly #page: UnbuiltPage;
  #scope: Namespace | undefined;

  constructor(page: UnbuiltPage) {
    this.#page = page;
  }

  get places(): Place[] {
    return this.#names.filter(({ element }) => element).map((each) => this.#placeOf(each));
  }

  get words(): string {
    return [labelsOf(this.#page.element), ...this.places.map(nameOf)].join('\n');
  }

  dependsOn(edits: OtherEdits): boolean {
    // The keys of a schema are not known until it has been read.
    const hasSchema = elementsOf(this.#page.element).some((each) =>
      each.matches('schema-fields, settings-panel'),
    );
    return hasSchema || this.#names.some((each) => edits.touch(this.#placeOf(each)));
  }

  shownDefaults(): ShownDefault[] | Promise<ShownDefault[]> {
    const mayHaveAny = this.#names.some(
      (each) => each.element && mayShowDefault(each.element) && !this.#placeOf(each).exists,
    );
    return mayHaveAny ? this.#page.build().then(shownDefaultsOf) : [];
  }

  get #names(): Name[] {
    return namesIn(this.#page.element, [], true);
  }

  #placeOf({ name, scopes }: Name): Place {
    const own = (this.#scope ??= this.#page.scope());
    const scope = scopes.reduce((outer, key) => new KeyScope(outer, key), own);
    return resolveName(levelsOf(scope), name, this.#page.buildsPath(name)).place;
  }
}
