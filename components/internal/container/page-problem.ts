import { partsOf } from '../../../core/fields/names.js';
import { isTraversalError } from '../../../core/traversal/traversal-error.js';
import { setAttribute } from '../dom.js';
import type { FieldBinder } from '../fields/field-binder.js';
import { focusFirstField } from '../fields/focus.js';
import { reveal } from '../fields/play.js';
import { isInstance } from '../realm.js';
import type { Outcome, Refusal } from './exit.js';
import type { PageContent } from './page-content.js';

/** Why a page refused to be left, and the marks that this puts on its fields. */
export class PageProblem implements Refusal {
  /** The first reason, which is the one shown. */
  error: Error | undefined;
  /** The field that it is about. */
  field: HTMLElement | undefined;
  readonly #content: PageContent;
  readonly #fields: FieldBinder;
  #undo: (() => void)[] = [];

  constructor(content: PageContent, fields: FieldBinder) {
    this.#content = content;
    this.#fields = fields;
  }

  /** Notes the reasons, and refuses if there are any. */
  raise(errors: readonly Error[]): Outcome {
    const [first] = errors;
    if (!first) return 'done';
    this.clear();
    this.error = first;
    this.field = this.fieldOf(first);
    for (const error of [...errors].reverse()) {
      const field = this.fieldOf(error);
      if (!field) continue;
      // The message is in a shadow root, which aria-describedby cannot reach.
      this.#mark(field, 'aria-invalid', 'true');
      this.#mark(field, 'aria-description', error.message);
    }
    return this;
  }

  clear(): void {
    for (const undo of this.#undo.splice(0)) undo();
    this.error = this.field = undefined;
  }

  /** The field on this page that `error` names. */
  fieldOf(error: Error): HTMLElement | undefined {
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
