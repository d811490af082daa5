import type { EditKind } from '../fields/edits.js';
import type { FieldBinder } from '../fields/field-binder.js';
import { isList } from '../fields/list-view.js';
import { isInstance } from '../realm.js';
import type { PageContent } from './page-content.js';
import type { PageProblem } from './page-problem.js';
import type { PageSections } from './page-sections.js';
import type { PageUse } from './page-use.js';
import type { Session } from './session.js';

interface EditedPage {
  readonly container: { readonly session: Session };
  readonly content: PageContent;
  readonly fields: FieldBinder;
  readonly sections: PageSections;
  readonly nested: ReadonlySet<unknown>;
  readonly problem: PageProblem;
}

/** What follows from the user's edit of a page: a move under way is dropped, and marks and messages are redrawn. */
export class PageEdits {
  readonly #page: EditedPage;
  readonly #use: PageUse;
  #areSectionsCalm = false;

  constructor(page: EditedPage, use: PageUse) {
    this.#page = page;
    this.#use = use;
  }

  /** A page's own buttons may change what it stores on exit, and fire no input event for it. */
  readonly onClick = (event: Event): void => {
    const { nested, content } = this.#page;
    const inner = event.composedPath().find((node) => isInstance(node, HTMLButtonElement));
    const isOwn = inner && !isList(Reflect.get(inner.getRootNode(), 'host'));
    this.#use.acted();
    if (isOwn && nested.size === 0 && content.pages.length > 0) this.inField('unbound');
  };

  inField(kind: EditKind): void {
    const { problem, container, content, fields } = this.#page;
    const { session } = container;
    if (kind !== 'error') {
      const isUnbound = kind === 'unbound' || kind === 'typed';
      this.#use.acted(isUnbound && content.pages.some((page) => !('hasStagedChanges' in page)));
      session.userLeads = kind !== 'typed';
    }
    // The containers hear of the draft by themselves, so often there is nothing more to show.
    const isQuiet = kind === 'bound' && !problem.error && content.pages.length === 0;
    if (kind !== 'error') session.guard.edited();
    if (isQuiet && fields.isCalm) return;
    // A message stays with a row that has moved.
    if (kind !== 'rows' || !problem.field?.isConnected || isList(problem.field)) problem.clear();
    session.update();
  }

  inSection(): void {
    const { problem, container, sections } = this.#page;
    const { session } = container;
    session.userLeads = true;
    session.guard.edited();
    const wasCalm = this.#areSectionsCalm && !problem.error;
    this.#areSectionsCalm = sections.areCalm;
    if (wasCalm && this.#areSectionsCalm) return;
    problem.clear();
    session.update();
  }
}
