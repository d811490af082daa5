import { html, nothing, type TemplateResult, type PropertyDeclarations } from 'lit';
import type { LayerDescriptor } from '../../../core/layers/layer.js';
import type { PageList } from '../../../core/traversal/navigable.js';
import { button } from '../button.js';
import { dataAttribute } from '../context/own-scope.js';
import { FieldNotes } from '../layers/field-notes.js';
import { LayerSwitcher } from '../layers/layer-switcher.js';
import { reset, restoreDefaults } from '../layers/reset.js';
import { reveal } from '../layers/reveal.js';
import { messages } from '../messages.js';
import { canApply } from './actions.js';
import { apply } from './apply.js';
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
    layers: { converter: dataAttribute },
    layer: {},
  };

  /** The name of the list of pages, for screen readers. */
  label: string | undefined;

  /** Shows Apply and Cancel. In a dialog or another container, those of the outer one serve. */
  withButtons = false;

  /** @internal */
  readonly pwContainer = new PanelContainer(this);

  /** @internal */
  protected readonly switcher = new LayerSwitcher(this.pwContainer);

  /** @internal */
  protected readonly frame = new PageFrame(this.pwContainer, new FieldNotes(this.pwContainer));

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

  /** Sources of settings to edit instead of `data`, outermost first. A faulty list throws. */
  get layers(): readonly LayerDescriptor[] | undefined {
    return this.pwContainer.data.stack.descriptors;
  }

  set layers(layers: readonly LayerDescriptor[] | null | undefined) {
    this.switcher.layers = layers ?? undefined;
  }

  /** The name of the layer being edited: by default the last writable one. The page may refuse a change. */
  get layer(): string | undefined {
    return this.switcher.name;
  }

  set layer(name: string | null | undefined) {
    this.switcher.name = name ?? undefined;
  }

  /** Takes a key out of the edited layer, or out of the data, in the draft. Returns whether it was there. */
  reset(key: string): boolean {
    return reset(this.prepared, key);
  }

  /** Resets every field of the current page. */
  restoreDefaults(): void {
    restoreDefaults(this.prepared);
  }

  /** Opens the page of a field, scrolls to it and focuses it. Resolves to whether it did. */
  reveal(key: string): Promise<boolean> {
    return reveal(this.prepared, key);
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
