import { html, nothing, type TemplateResult, type PropertyDeclarations } from 'lit';
import type { Values } from '../../core/namespace/values.js';
import type { Navigable, PageDescriptor } from '../../core/traversal/navigable.js';
import { button } from '../internal/button.js';
import { canApply, help, isOkEnabled, isUnsaved } from '../internal/container/actions.js';
import { apply } from '../internal/container/apply.js';
import { ContainerElement } from '../internal/container/container-element.js';
import { hasEditsToLose } from '../internal/container/leave-warning.js';
import { PageFrame } from '../internal/container/page-frame.js';
import { focusedElement } from '../internal/dom.js';
import { icon } from '../internal/icons.js';
import { messages } from '../internal/messages.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { frameStyles } from '../internal/styles/frame.styles.js';
import { labelStyles } from '../internal/styles/label.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { windowStyles } from '../internal/styles/window.styles.js';
import { putBack, renderHandles, startDrag } from '../internal/window-placement.js';
import { define } from '../internal/define.js';
import { definePanelPage } from '../panel-page/panel-page.js';
import { DialogContainer } from './dialog-container.js';
import { DialogEscape } from './dialog-escape.js';
import { DialogFocus } from './dialog-focus.js';
import { focusFirstOf, tabStopsIn } from './focus-targets.js';
import { isTopLayerTaken, PageModality } from './page-modality.js';
import { styles } from './panel-dialog.styles.js';

/**
 * Shows a panel, a wizard or a single page in a native dialog, with OK, Apply, Cancel and Help. It asks
 * before it discards edits, and gives the focus back when it closes.
 *
 * @tag panel-dialog
 * @slot - A panel, a wizard, a `<panel-page>`, or the content of one page.
 * @fires {PwApplyEvent} pw-apply - The edits are valid and about to be written. Can hold that up.
 * @fires {PwFinishEvent} pw-finish - The wizard in it is about to finish. Can hold that up.
 * @fires {PwCancelEvent} pw-cancel - The edits have been discarded.
 * @fires {PwDirtyChangeEvent} pw-dirty-change - `dirty` has changed.
 * @fires {PwHelpEvent} pw-help - The user pressed Help or F1.
 * @fires {PwErrorEvent} pw-error - The dialog's own page or a save failed.
 * @csspart dialog - The native dialog.
 * @csspart backdrop - What dims the page with `without-top-layer`. Otherwise that is the `::backdrop` of `dialog`.
 * @csspart header - The title and the close button. Dragging it moves the dialog.
 * @csspart grip - The corner that resizes the dialog, and moves it by keys.
 * @csspart page - The scrolling area around the content.
 * @csspart progress - The bar shown while the content loads, validates or saves.
 * @csspart error - A failure or a refusal that is about no one field.
 * @csspart question - What Apply asks after `data` was replaced. Its buttons are `apply-anyway-button` and `discard-button`.
 * @csspart field-error - The message beside an invalid field.
 * @csspart buttons - The row of buttons.
 * @csspart button - Any button. Each is also `ok-button`, `apply-button`, `cancel-button`, `help-button`, `close-button`, `discard-button` or `keep-button`.
 * @csspart confirm - The question before edits are discarded.
 * @cssprop [--pw-dialog-width=54rem] - The width around a panel. Around a single page it is `30rem`.
 * @cssprop [--pw-dialog-height=38rem] - The height around a panel. Around a single page it fits the page.
 * @cssprop [--pw-dialog-z-index=900] - Where it is stacked with `without-top-layer`. For a modeless dialog it is `1000`.
 */
export class PanelDialog extends ContainerElement {
  static override properties: PropertyDeclarations = {
    label: {},
    modeless: { type: Boolean },
    withoutApply: { type: Boolean, attribute: 'without-apply' },
    withoutHelp: { type: Boolean, attribute: 'without-help' },
    withoutTopLayer: { type: Boolean, attribute: 'without-top-layer' },
    page: { attribute: false },
  };

  static override styles = [tokens, baseStyles, labelStyles, frameStyles, styles, windowStyles];

  /** The title. It defaults to the label of a single page, then to "Preferences". */
  label: string | undefined;

  /** Leaves the rest of the page usable. Pages are exited and entered as the focus goes and comes. */
  modeless = false;

  /** Hides the Apply button. */
  withoutApply = false;

  /** Hides the Help button. */
  withoutHelp = false;

  /** Keeps it modal but out of the top layer, so that menus which a library adds to `<body>` show above it. Read as it opens. */
  withoutTopLayer = false;

  /** @internal */
  readonly pwContainer: DialogContainer = new DialogContainer(this, {
    close: (values) => this.#close(values),
    requestCancel: () => this.#requestCancel(),
  });

  readonly #frame = new PageFrame(this.pwContainer);
  readonly #focus = new DialogFocus(this.pwContainer, () => this.modeless);
  #result: { promise: Promise<Values | undefined>; resolve(values?: Values): void } | undefined;
  #escape: DialogEscape | undefined;
  #modality: PageModality | undefined;

  constructor() {
    super();
    this.addController({ hostDisconnected: () => this.#release() });
  }

  /** A single page to show, as a `Navigable` or a plain descriptor, instead of HTML. */
  get page(): Navigable | PageDescriptor | undefined {
    return this.pwContainer.pages.list?.[0];
  }

  set page(page: Navigable | PageDescriptor | null | undefined) {
    this.pwContainer.pages.list = page && [page];
  }

  /** Whether the dialog is shown. */
  get open(): boolean {
    return this.pwContainer.open;
  }

  /** Opens the dialog. Resolves to the values after OK, or to `undefined` after Cancel. */
  show(): Promise<Values | undefined> {
    if (!this.isConnected) throw new Error('Add <panel-dialog> to the document before show().');
    if (this.#result) return this.#result.promise;
    const container = this.prepared;
    let resolve!: (values?: Values) => void;
    const promise = new Promise<Values | undefined>((settle) => (resolve = settle));
    this.#result = { promise, resolve };
    container.open = true;
    container.session.sync();
    this.#focus.remember(focusedElement(this));
    void container.resume(this.modeless ? 'focus' : 'random-access');
    this.requestUpdate();
    this.performUpdate();
    this.#present();
    void this.#focus.enter();
    return promise;
  }

  /** Validates and writes the edits, as the Apply button does. Resolves to whether it did. */
  apply(): Promise<boolean> {
    this.pwContainer.blurred = false;
    return apply(this.prepared);
  }

  /** Applies and closes, as the OK button does. Resolves to whether it did. */
  async accept(): Promise<boolean> {
    const result = this.#result;
    this.pwContainer.blurred = false;
    const applied = await apply(this.prepared, () => this.accept());
    // What was typed while the host saved is not applied yet, so the dialog stays for it.
    if (!applied || isUnsaved(this.pwContainer)) return false;
    if (result === this.#result) this.#close(this.values);
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.open) this.#present();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal too, so it waits to see whether the element comes back.
    queueMicrotask(() => {
      if (!this.isConnected && this.open) this.cancel();
    });
  }

  /** @internal */
  protected override submit(): void {
    if (this.open) void this.accept();
  }

  protected override render(): TemplateResult {
    return html`
      <div class="layer">
        <div class="backdrop" part="backdrop" @mousedown=${this.#onBackdropPress}></div>
        <span tabindex="0" @focus=${() => this.#wrapFocus('last')}></span>
        ${this.#renderWindow()}
        <span tabindex="0" @focus=${() => this.#wrapFocus('first')}></span>
      </div>
      ${this.#renderQuestion()}
    `;
  }

  #renderWindow(): TemplateResult {
    const container = this.pwContainer;
    const { hosted, current, leader } = container;
    const isSinglePage = current !== undefined && current.element !== this;
    const title = this.label ?? (isSinglePage ? current.node.page.label : messages.dialog);
    const fills = hosted[0]?.element.parentNode === this;
    return html`
      <dialog
        id="dialog"
        class=${['window', fills && 'full', this.modeless && 'modeless'].filter(Boolean).join(' ')}
        part="dialog"
        aria-labelledby="title"
        tabindex="-1"
        @close=${this.#onNativeClose}
      >
        <div class="header title-bar" part="header" @pointerdown=${startDrag} @dblclick=${putBack}>
          <h2 id="title">${title}</h2>
          <button
            type="button"
            class="dismiss"
            part="button close-button"
            tabindex="-1"
            aria-label=${messages.close}
            @click=${this.#requestCancel}
          >
            ${icon('close')}
          </button>
        </div>
        ${this.#frame.render()}
        <div class="buttons" part="buttons" ?hidden=${leader !== undefined}>
          ${this.withoutHelp ? nothing : button('help', messages.help, () => help(container))}
          ${button('ok', messages.ok, () => this.accept(), { primary: true, disabled: !isOkEnabled(container) })}
          ${button('cancel', messages.cancel, this.#requestCancel)}
          ${this.withoutApply ? nothing : button('apply', messages.apply, () => this.apply(), { disabled: !canApply(container) })}
        </div>
        ${renderHandles(messages.moveOrResize)}
      </dialog>
    `;
  }

  #renderQuestion(): TemplateResult {
    return html`
      <dialog
        id="confirm"
        class="confirm"
        part="confirm"
        role="alertdialog"
        aria-labelledby="question"
        @keydown=${this.#onQuestionKey}
      >
        <h2 id="question">${messages.discardQuestion}</h2>
        <div class="buttons">
          ${button('keep', messages.keepEditing, () => this.#native('confirm')?.close())}
          ${button('discard', messages.discard, () => this.cancel(), { primary: true })}
        </div>
      </dialog>
    `;
  }

  #native(id: 'dialog' | 'confirm'): HTMLDialogElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLDialogElement>(`#${id}`);
  }

  #present(): void {
    const dialog = this.#native('dialog');
    const layer = dialog?.parentElement;
    if (!dialog || !layer) return;
    this.#release();
    // A dialog that has been moved still says that it is open, but has left the top layer.
    dialog.close();
    if (this.modeless) {
      dialog.show();
    } else if (this.withoutTopLayer && !isTopLayerTaken(this)) {
      this.#modality = new PageModality(this, layer);
      this.#modality.start();
      dialog.show();
    } else {
      dialog.showModal();
    }
    this.#escape = new DialogEscape(dialog, !this.modeless, this.#requestCancel);
  }

  /** Gives the page and its keys back. */
  #release(): void {
    this.#escape?.dispose();
    this.#modality?.stop();
    this.#escape = this.#modality = undefined;
  }

  /** Out of the top layer, Tab would go on to whatever has been added to `<body>`. */
  #wrapFocus(to: 'first' | 'last'): void {
    const dialog = this.#native('dialog');
    const stops = dialog ? tabStopsIn(dialog) : [];
    focusFirstOf(to === 'first' ? stops : stops.reverse());
  }

  #close(values?: Values): void {
    const result = this.#result;
    if (!result) return;
    this.#result = undefined;
    this.pwContainer.open = false;
    this.pwContainer.current?.hide();
    this.#focus.restore(() => {
      this.#release();
      this.#native('confirm')?.close();
      this.#native('dialog')?.close();
    });
    result.resolve(values);
  }

  readonly #requestCancel = (): void => {
    if (hasEditsToLose(this.pwContainer)) this.#native('confirm')?.showModal();
    else this.cancel();
  };

  readonly #onBackdropPress = (event: MouseEvent): void => {
    event.preventDefault();
    this.#native('dialog')?.focus();
  };

  /** Left to the browser, one Escape could close the question together with what is below it. */
  readonly #onQuestionKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    if (!event.repeat) this.#native('confirm')?.close();
  };

  /** Browsers let a second close request through, whatever the page says. */
  readonly #onNativeClose = (): void => {
    if (!this.open || this.#native('dialog')?.open) return;
    this.#native('confirm')?.close();
    this.#present();
    this.#requestCancel();
  };
}

export function definePanelDialog(): void {
  definePanelPage();
  define('panel-dialog', PanelDialog);
}

declare global {
  interface HTMLElementTagNameMap {
    'panel-dialog': PanelDialog;
  }
}
