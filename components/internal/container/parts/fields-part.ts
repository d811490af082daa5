import { Revision } from '../../../../core/namespace/new-problems.js';
import type { Place } from '../../../../core/namespace/place.js';
import type { TraversalError } from '../../../../core/traversal/traversal-error.js';
import { isBoundary } from '../../dom.js';
import { addressOf, holderOf, type PageScopes } from '../../fields/addresses.js';
import { Binding } from '../../fields/binding.js';
import { CONDITIONAL, conditionNamesOf, hasCondition } from '../../fields/condition-attributes.js';
import { foreignProblemOf } from '../../fields/constraints.js';
import type { FieldBinder } from '../../fields/field-binder.js';
import type { FieldIndex, IndexedField, Wrapper } from '../../fields/field-index.js';
import { isRadio } from '../../fields/field.js';
import { focusFirstField } from '../../fields/focus.js';
import type { Link } from '../../fields/link.js';
import { isRow, listOf } from '../../fields/list-view.js';
import { ancestorsOf, reveal } from '../../fields/play.js';
import { shownDefaultOf } from '../../fields/shown-default.js';
import type { Exit } from '../exit.js';
import { bestFit, nameOf } from './key-fit.js';
import { labelsOf } from './page-html.js';
import type { OtherEdits, PagePart, ShownDefault } from './page-part.js';

export interface FieldsPage extends PageScopes {
  readonly element: HTMLElement;
  roots(): (HTMLElement | ShadowRoot)[];
  entered(): boolean;
  isEdited(): boolean;
  allFields(): FieldIndex;
  /** Whether the page is in a wizard. */
  asks(): boolean;
}

/** Whether the draft has changed the value. A row that has only moved is as it was. */
export function isChanged(place: Place): boolean {
  const { entry, path } = place.list ?? place;
  const revision = new Revision(entry.readCommitted(path, 'whole'), entry.read(path, 'whole'));
  return revision.isChangedAt(place.path.slice(path.length));
}

function focusLink({ fields, element }: Link): boolean {
  const field = fields.find((each) => each.matches(':checked')) ?? element;
  reveal(field);
  field.scrollIntoView({ block: 'nearest' });
  field.focus();
  // A disabled field takes no focus, but it is shown.
  if (!field.matches(':focus-within')) focusFirstField(field);
  return field.getClientRects().length > 0 || field.matches(':focus-within');
}

/** The named fields, lists and widgets of a page. */
export class FieldsPart implements PagePart {
  readonly #fields: FieldBinder;
  readonly #page: FieldsPage;

  constructor(fields: FieldBinder, page: FieldsPage) {
    this.#fields = fields;
    this.#page = page;
  }

  get places(): Place[] {
    return this.#fields.outermost.map(({ place }) => place);
  }

  get fields(): IndexedField[] {
    return this.#fields.outermost.flatMap((link) => {
      const { place } = link;
      const shown = (): unknown => {
        // A page that is not shown has not followed the data.
        if (!this.#page.entered()) link.load();
        return link instanceof Binding ? link.reading : undefined;
      };
      return link.fields.map((field) => ({ place, shown, wrappers: () => this.wrappersOf(field) }));
    });
  }

  get words(): string {
    return [labelsOf(this.#page.element), ...this.places.map(nameOf)].join('\n');
  }

  get hasUnstored(): boolean {
    return this.#fields.checks.hasUnreadable;
  }

  get hasProblem(): boolean {
    return this.#fields.checks.hasProblem && this.#page.isEdited();
  }

  load(force: boolean): void {
    this.#fields.load(force);
  }

  dependsOn(edits: OtherEdits): boolean {
    const { outermost } = this.#fields;
    const conditional = this.#page
      .roots()
      .flatMap((root) => [...root.querySelectorAll(CONDITIONAL)]);
    return (
      outermost.some(({ lastAddress }) => edits.touch(lastAddress.place)) ||
      conditional.some((element) =>
        this.#conditionPlaces(element).some((place) => edits.sway(place)),
      )
    );
  }

  problems({ recheck }: Exit): TraversalError[] {
    const { checks, bindings } = this.#fields;
    if (!recheck) return checks.problems;
    const links = [...bindings, ...this.#fields.outermost];
    const index = this.#page.allFields();
    const isNew = ({ field }: TraversalError): boolean => {
      const link = links.find(({ fields }) => fields.some((each) => each === field));
      return (
        link !== undefined && (isChanged(link.place) || this.#isSwitched(link, index, new Set()))
      );
    };
    const misfits = bindings.flatMap((binding) => {
      const misfit = foreignProblemOf(binding);
      return misfit && isChanged(binding.place) ? misfit : [];
    });
    return [...checks.problems.filter(isNew), ...misfits];
  }

  shownDefaults(): ShownDefault[] {
    if (this.#fields.bindings.every(({ lastAddress }) => lastAddress.place.exists)) return [];
    // A page that is not shown has not followed the data.
    if (!this.#page.entered()) this.#fields.load();
    const unset = this.#fields.bindings.filter(({ place }) => !place.exists);
    return unset.flatMap((binding) => {
      // A namesake on another page may have taken the tick.
      if (isRadio(binding.element)) binding.repair(true);
      const value = shownDefaultOf(binding, this.#page.asks());
      return value === undefined
        ? []
        : { place: binding.place, value, accept: () => binding.accept() };
    });
  }

  reveal(key: string): boolean {
    const { bindings, outermost } = this.#fields;
    const link = bestFit([...bindings, ...outermost], key, ({ place }) => [place]);
    return link !== undefined && focusLink(link);
  }

  discard(isReset: (place: Place) => boolean): void {
    const { bindings, outermost } = this.#fields;
    for (const link of [...outermost, ...bindings]) if (isReset(link.place)) link.load(true);
  }

  /** `element` and those around it on this page, as far as they have conditions. */
  wrappersOf(element: Element): Wrapper[] {
    const ancestors = ancestorsOf(element);
    const end = ancestors.findIndex(isBoundary);
    const own = [element, ...(end < 0 ? ancestors : ancestors.slice(0, end))];
    return own.filter(hasCondition).map((each) => ({
      element: each,
      placeOf: (name) => addressOf(this.#page, each, name).place,
    }));
  }

  /** A condition in a row reads the item, or else what is around the list. */
  #conditionPlaces(element: Element, names = conditionNamesOf(element)): Place[] {
    if (names.length === 0) return [];
    const holder = holderOf(element);
    const outer = holder && isRow(holder) ? this.#conditionPlaces(listOf(holder), names) : [];
    return [...names.map((name) => addressOf(this.#page, element, name).place), ...outer];
  }

  /** Whether a changed value may have brought the field into play, also by way of other fields. */
  #isSwitched(link: Link, index: FieldIndex, seen: Set<Link>): boolean {
    if (seen.has(link)) return false;
    seen.add(link);
    const { element } = link;
    const isCause = (place: Place): boolean =>
      isChanged(place) ||
      index.behind(place).some(isChanged) ||
      this.#fields.bindings.some(
        (other) => place.contains(other.place) && this.#isSwitched(other, index, seen),
      );
    return [element, ...ancestorsOf(element)].some((each) =>
      this.#conditionPlaces(each).some(isCause),
    );
  }
}
