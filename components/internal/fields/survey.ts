/** Finds what is on a page, and which of its fields belong together. */
import { childrenOf, isBoundary, isContainerElement } from '../dom.js';
import { holderOf } from './addresses.js';
import type { Item } from './binding.js';
import { hasCondition } from './condition-attributes.js';
import { isChoice, isField, isText, nameOf, type Field } from './field.js';
import { isList, type ListElement } from './list-view.js';

/** The fields of one binding. */
export interface Group {
  readonly name: string;
  readonly fields: [Field, ...Field[]];
  item?: Item;
}

export interface Survey {
  readonly groups: Group[];
  /** The fields that are only checked. */
  readonly unbound: Field[];
  readonly conditional: Element[];
  readonly undefinedTags: Set<string>;
}

export interface Surveyor {
  /** Called before the rows are looked at, so that it can make them. */
  list(element: ListElement): void;
  /** Whether `bindField` has taken this field's key. */
  isTaken(field: Field, name: string): boolean;
}

const SUBMITS = 'button:not([type]), [type=submit]';

/** A form with a submit button checks its own fields. */
function isInOwnForm(field: Field, root: ParentNode): boolean {
  const form = field.closest('form');
  return form !== null && root.contains(form) && form.querySelector(SUBMITS) !== null;
}

/** An input that is hidden from readers carries the value of a whole control, such as a multiple select. */
function takesItem(field: Field): boolean {
  return isText(field) && field.ariaHidden !== 'true' && !Array.isArray(field.value);
}

/** The groups so far that share a name, apart for each row and each `<namespace-scope>`. */
class Namesakes {
  readonly #byHolder = new Map<Element | undefined, Map<string, Group[]>>();

  get all(): Group[][] {
    return [...this.#byHolder.values()].flatMap((byName) => [...byName.values()]);
  }

  of(field: Field, name: string): Group[] {
    const holder = holderOf(field);
    const byName = this.#byHolder.get(holder) ?? new Map<string, Group[]>();
    const groups = byName.get(name) ?? [];
    this.#byHolder.set(holder, byName.set(name, groups));
    return groups;
  }
}

export function survey(roots: readonly ParentNode[], surveyor: Surveyor): Survey {
  const found: Survey = { groups: [], unbound: [], conditional: [], undefinedTags: new Set() };
  const choices = new Namesakes();
  const texts = new Namesakes();

  const addField = (field: Field, name: string): void => {
    const namesakes = (isChoice(field) ? choices : takesItem(field) ? texts : undefined)?.of(
      field,
      name,
    );
    const [joined] = isChoice(field) ? (namesakes ?? []) : [];
    if (joined) {
      joined.fields.push(field);
      return;
    }
    const group: Group = { name, fields: [field] };
    found.groups.push(group);
    namesakes?.push(group);
  };

  /** `around` is the name of the control that `parent` is a part of. */
  const visit = (parent: ParentNode, root: ParentNode, around?: string): void => {
    for (const element of childrenOf(parent)) {
      const isOwn = !isBoundary(element);
      if ((isOwn || isContainerElement(element)) && hasCondition(element)) {
        found.conditional.push(element);
      }
      if (!isOwn) continue;
      if (!element.matches(':defined')) found.undefinedTags.add(element.localName);
      if (isList(element)) surveyor.list(element);
      if (!isField(element)) {
        visit(element, root, around);
        continue;
      }
      const name = nameOf(element);
      const isPart = around !== undefined && (name === '' || name === around);
      if (!isPart && name && !surveyor.isTaken(element, name)) addField(element, name);
      else if (!isPart && !isInOwnForm(element, root)) found.unbound.push(element);
      visit(element, root, name || around);
    }
  };

  for (const root of roots) visit(root, root);
  for (const groups of texts.all) {
    // A slider and a number field of one name show one value.
    const types = new Set(groups.map(({ fields }) => fields[0].type));
    const startsList = groups.length > 1 && types.size === 1;
    groups.forEach((group, index) => (group.item = { index, startsList }));
  }
  return found;
}
