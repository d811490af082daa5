import { resolveName } from '../../../../core/fields/names.js';
import { KeyScope } from '../../../../core/namespace/key-scope.js';
import type { Namespace } from '../../../../core/namespace/namespace.js';
import { levelsOf, type Place } from '../../../../core/namespace/place.js';
import { childrenOf, isContainerElement, isPageElement } from '../../dom.js';
import { conditionNamesOf, hasCondition } from '../../fields/condition-attributes.js';
import { controlFor } from '../../fields/controls.js';
import type { IndexedField, Wrapper } from '../../fields/field-index.js';
import { isField } from '../../fields/field.js';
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

/** An element in the HTML that has a name, or a condition. */
interface Found {
  readonly element: Element;
  /** The `scope` of each page in between. */
  readonly scopes: readonly string[];
}

interface Named extends Found {
  readonly name: string;
  /** The element itself and those around it, as far as they have conditions. */
  readonly wrappers: readonly Found[];
}

interface Contents {
  readonly named: Named[];
  readonly conditional: Found[];
}

/** Where a search of the HTML stands. */
interface Position {
  readonly scopes: readonly string[];
  readonly wrappers: readonly Found[];
  /** Whether a page here is one below the searched page, and not one of a nested container. */
  readonly isOwn: boolean;
  /** The names in a row are relative to its item. Its conditions may still read a key around the list. */
  readonly isInRow: boolean;
}

/** Templates and nested containers are included, and the pages below `page` are not. */
function contentsOf(page: Element): Contents {
  const contents: Contents = { named: [], conditional: [] };
  const search = (root: ParentNode, at: Position): void => {
    const { scopes, isOwn, isInRow } = at;
    for (const element of childrenOf(root)) {
      if (isInstance(element, HTMLTemplateElement)) {
        search(element.content, { ...at, isOwn: false });
      } else if (isPageElement(element)) {
        const key = element.getAttribute('scope');
        if (!isOwn) search(element, key ? { ...at, scopes: [...scopes, key] } : at);
      } else {
        const own = hasCondition(element) ? [{ element, scopes }] : [];
        const wrappers = [...at.wrappers, ...own];
        const name = element.getAttribute('name');
        contents.conditional.push(...own);
        if (name && !isInRow) contents.named.push({ element, scopes, name, wrappers });
        if (!element.firstElementChild) continue;
        search(element, {
          scopes,
          wrappers,
          isOwn: isOwn && !isContainerElement(element),
          isInRow: isInRow || element.localName === 'field-list',
        });
      }
    }
  };
  search(page, { scopes: [], wrappers: [], isOwn: true, isInRow: false });
  return contents;
}

/** What `field` shows, together with the others of its name. A custom element in a template cannot tell yet. */
function readingOf({ element, name, scopes }: Named, all: readonly Named[]): unknown {
  const namesakes = all.filter((each) => each.name === name && each.scopes === scopes);
  const others = namesakes.map((each) => each.element).filter((each) => each !== element);
  return isField(element)
    ? controlFor([element, ...others.filter(isField)]).read(undefined)
    : undefined;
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
    return this.#contents.named.map((each) => this.#placeOf(each, each.name));
  }

  get fields(): IndexedField[] {
    const { named } = this.#contents;
    const wrapperOf = (found: Found): Wrapper => ({
      element: found.element,
      placeOf: (name) => this.#placeOf(found, name),
    });
    return named.map((each) => ({
      place: this.#placeOf(each, each.name),
      shown: () => readingOf(each, named),
      wrappers: () => each.wrappers.map(wrapperOf),
    }));
  }

  get words(): string {
    return [labelsOf(this.#page.element), ...this.places.map(nameOf)].join('\n');
  }

  dependsOn(edits: OtherEdits): boolean {
    // The keys of a schema are not known until it has been read.
    const hasSchema = elementsOf(this.#page.element).some((each) =>
      each.matches('schema-fields, settings-panel'),
    );
    const { named, conditional } = this.#contents;
    const isSwayed = (found: Found): boolean =>
      conditionNamesOf(found.element).some((name) => edits.sway(this.#placeOf(found, name)));
    const isTouched = (field: Named): boolean => edits.touch(this.#placeOf(field, field.name));
    return hasSchema || named.some(isTouched) || conditional.some(isSwayed);
  }

  shownDefaults(): ShownDefault[] | Promise<ShownDefault[]> {
    const mayHaveAny = this.#contents.named.some(
      (each) => mayShowDefault(each.element) && !this.#placeOf(each, each.name).exists,
    );
    return mayHaveAny ? this.#page.build().then(shownDefaultsOf) : [];
  }

  get #contents(): Contents {
    return contentsOf(this.#page.element);
  }

  #placeOf({ scopes }: Found, name: string): Place {
    const own = (this.#scope ??= this.#page.scope());
    const scope = scopes.reduce((outer, key) => new KeyScope(outer, key), own);
    return resolveName(levelsOf(scope), name, this.#page.buildsPath(name)).place;
  }
}
