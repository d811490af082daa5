import { html, nothing, type TemplateResult, type PropertyDeclarations } from 'lit';
import type { PageList } from '../../../core/traversal/navigable.js';
import { button } from '../button.js';
import { messages } from '../messages.js';
import { apply, canApply } from './actions.js';
import { ContainerElement } from './container-element.js';
import { PageFrame } from './page-frame.js';
import { PanelContainer } from './panel-container.js';

/** The members that `<mdd-panel>` and `<tabbed-panel>` share. */
export abstract class PanelElement extends ContainerElement {
  static override properties: PropertyDeclarations = {
    label: {},
    withButtons: { type: Boolean, attribute: 'with-buttons' },
    pages: { attribute: false },
    selected: {},
  };

  /** The name of the list of pages, for screen readers. */
  label: string | undefined;

  /** Shows Apply and Cancel. In a dialog or another container, those of the outer one serve. */
  withButtons = false;

  /** @internal */
  readonly pwContainer = new PanelContainer(this);

  /** @internal */
  protected readonly frame = new PageFrame(this.pwContainer);

  #reflecting = false;

  /** The pages as `Navigable`s or plain descriptors, instead of HTML. A faulty list throws. */
  get pages(): PageList | undefined {
    return this.pwContainer.pages.list;
  }

  set pages(pages: PageList | null | undefined) {
    this.pwContainer.pages.list = pages;
  }

  /** The name of the page that is shown. Setting it starts a move, which the page may refuse. */
  get selected(): string | undefined {
    return this.pwContainer.selected;
  }

  set selected(name: string | null | undefined) {
    if (!this.#reflecting) this.pwContainer.selected = name ?? undefined;
  }

  /** Moves to a page, and resolves to whether that happened. An unknown name rejects. */
  select(name: string): Promise<boolean> {
    if (this.hasUpdated) return this.prepared.select(name);
    return this.pwContainer.startAt(name, () => this.prepared);
  }

  /** Validates the current page and all edited ones, then writes. Resolves to whether it did. */
  apply(): Promise<boolean> {
    return apply(this.prepared);
  }

  /** Undoes the edits made on the current page. */
  revertPage(): Promise<void> {
    return this.prepared.revertPage();
  }

  protected override updated(): void {
    const { current, busy } = this.pwContainer;
    if (!current || busy || this.getAttribute('selected') === current.node.name) return;
    this.#reflecting = true;
    this.setAttribute('selected', current.node.name);
    this.#reflecting = false;
  }

  /** @internal */
  protected renderButtons(): TemplateResult | typeof nothing {
    if (!this.withButtons || this.pwContainer.parent) return nothing;
    return html`<div class="buttons" part="buttons">
      ${button('cancel', messages.cancel, () => this.cancel())}
      ${button('apply', messages.apply, () => this.apply(), {
        primary: true,
        disabled: !canApply(this.pwContainer),
      })}
    </div>`;
  }
}
