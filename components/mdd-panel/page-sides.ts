import type { PanelContainer } from '../internal/container/panel-container.js';
import { ListOrPage } from '../internal/list-or-page.js';

/** A narrow panel starts on its list. It turns to the page whenever there is something to see there. */
export class PageSides extends ListOrPage {
  readonly #container: PanelContainer;
  #shown: string | undefined;
  #errors: unknown[] = [];
  /** Whether this update uncovers an error, whose field could not take the focus until now. */
  #uncovers = false;

  constructor(container: PanelContainer, focusList: () => void) {
    super(container.element, focusList);
    this.#container = container;
  }

  override get bodyClass(): string {
    const [first, second] = this.#container.pages.tree.nodes;
    return second || first?.lazy ? super.bodyClass : `${super.bodyClass} single`;
  }

  hostUpdate(): void {
    const { current, pages, shownPages, session, listFailure } = this.#container;
    const name = current?.node.name;
    const isStart = !pages.tree.get(this.#shown) && name === pages.tree.roots[0]?.name;
    // The arrow keys move through the list, and stay in it.
    if (name !== this.#shown && !isStart && !this.isFocusInList) this.showPage();
    this.#shown = name;
    const errors = [
      session.failure,
      listFailure,
      ...shownPages.map(({ problem }) => problem.error),
    ];
    const hasNewError = errors.some((error) => error && !this.#errors.includes(error));
    this.#uncovers = hasNewError && this.isPageCovered;
    if (hasNewError) this.showPage();
    this.#errors = errors;
  }

  override hostUpdated(): void {
    super.hostUpdated();
    if (this.#uncovers)
      this.#container.shownPages.findLast(({ problem }) => problem.error)?.problem.focus();
  }
}
