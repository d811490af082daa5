import { partsOf } from '../../../core/fields/names.js';
import { pathOf } from '../../../core/namespace/place.js';
import type { Path } from '../../../core/namespace/values.js';
import { isTraversalError } from '../../../core/traversal/traversal-error.js';
import { setAttribute } from '../dom.js';
import type { FieldBinder } from '../fields/field-binder.js';
import { focusFirstField } from '../fields/focus.js';
import { reveal } from '../fields/play.js';
import { isInstance } from '../realm.js';
import type { Outcome, Refusal } from './exit.js';
import type { PageContent } from './page-content.js';
import type { PageSections, SectionField } from './page-sections.js';

/** Why a page refused to be left, and the marks that this puts on its fields. */
export class PageProblem implements Refusal {
  /** The first reason, which is the one shown. */
  error: Error | undefined;
  /** The field that it is about. */
  field: HTMLElement | undefined;
  readonly #content: PageContent;
  readonly #fields: FieldBinder;
  readonly #sections: PageSections;
  /** Set in place of `field` where that is a control of a section. */
  #inSection: SectionField | undefined;
  #undo: (() => void)[] = [];

  constructor(content: PageContent, fields: FieldBinder, sections: PageSections) {
    this.#content = content;
    this.#fields = fields;
    this.#sections = sections;
  }

  /** The reason, unless a section shows it. */
  get unshown(): Error | undefined {
    return this.#inSection ? undefined : this.error;
  }

  /** Notes the reasons, and refuses if there are any. */
  raise(errors: readonly Error[]): Outcome {
    const [first] = errors;
    if (!first) return 'done';
    this.clear();
    this.error = first;
    this.field = this.#ownFieldOf(first);
    this.#inSection = this.field ? undefined : this.#sections.fieldFor(first);
    for (const error of [...errors].reverse()) {
      const field = this.#ownFieldOf(error);
      const unmark = field ? undefined : this.#sections.fieldFor(error)?.mark();
      if (unmark) this.#undo.unshift(unmark);
      if (!field) continue;
      // The message is in a shadow root, which aria-describedby cannot reach.
      this.#mark(field, 'aria-invalid', 'true');
      this.#mark(field, 'aria-description', error.message);
    }
    return this;
  }

  clear(): void {
    for (const undo of this.#undo.splice(0)) undo();
    this.error = this.field = this.#inSection = undefined;
  }

  withdraw(): { message: string; path: Path } {
    const { error, field } = this;
    const { bindings, outermost } = this.#fields;
    const link = [...bindings, ...outermost].find(({ fields }) =>
      fields.some((each) => each === field),
    );
    const named =
      isTraversalError(error) && typeof error.field === 'string' ? partsOf(error.field) : [];
    this.clear();
    const path = link ? pathOf(link.place) : named;
    return { message: error?.message ?? '', path };
  }

  /** The field on this page that `error` names, or the section that has it. */
  fieldOf(error: Error): HTMLElement | undefined {
    return this.#ownFieldOf(error) ?? this.#sections.fieldFor(error)?.element;
  }

  #ownFieldOf(error: Error): HTMLElement | undefined {
    const field = isTraversalError(error) ? error.field : undefined;
    if (typeof field !== 'string') return isInstance(field, HTMLElement) ? field : undefined;
    const content = this.#content;
    const bound = this.#fields.checks.linkNamed(field)?.element;
    const shadows = [...content.pages, ...content.components].flatMap((page) =>
      isInstance(page, Element) ? (page.shadowRoot ?? []) : [],
    );
    const named = (name: string): HTMLElement | undefined =>
      [...content.roots, ...shadows].flatMap(
        (root) => root.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`) ?? [],
      )[0];
    return bound ?? named(field) ?? named(partsOf(field)[0]);
  }

  /** Moves the focus to the field, opening whatever hides it. */
  focus(): void {
    const { field } = this;
    if (this.#inSection) reveal(this.#inSection.element);
    this.#inSection?.focus();
    if (!field) return;
    reveal(field);
    field.focus();
    // The element of a widget is often only a wrapper.
    if (!field.matches(':focus-within')) focusFirstField(field);
  }

  #mark(field: HTMLElement, name: string, value: string): void {
    const before = field.getAttribute(name);
    field.setAttribute(name, value);
    this.#undo.unshift(() => setAttribute(field, name, before));
  }
}
