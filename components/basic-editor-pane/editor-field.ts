import { LitElement, type PropertyDeclarations } from 'lit';
import { isDocument, type BasicDocument } from '../../core/text/basic-document.js';
import type { EditingModel } from '../../core/text/editing-model.js';
import { setAttribute } from '../internal/dom.js';
import { windowOf } from '../internal/realm.js';
import type { Echoes } from './echoes.js';
import { editorMessages } from './editor-messages.js';
import { ARIA_ATTRIBUTES, passOnLabels } from './text-box-labels.js';
import type { EditorView } from './view/editor-view.js';

/** @internal What the form control uses of the pane's parts. */
export interface FieldParts {
  readonly model: Pick<EditingModel, 'document'>;
  readonly view: Pick<EditorView, 'surface' | 'draw' | 'placeholder' | 'viewport'>;
  readonly echoes: Echoes;
  changed(): void;
  makeEditable(): boolean;
}

/** The pane's members as a form control: its value, its locks, its validity and its labels. */
export abstract class EditorField extends LitElement {
  static readonly formAssociated = true;

  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    document: { attribute: false },
    name: {},
    label: {},
    placeholder: {},
    autoHeight: { type: Boolean, attribute: 'auto-height' },
    required: { type: Boolean },
    disabled: { type: Boolean },
    readOnly: { type: Boolean, attribute: 'readonly' },
    protected: { type: Boolean },
  };

  /** @internal It lets a dialog or a popover give the focus to the text. */
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ARIA_ATTRIBUTES];
  }

  /** The name for screen readers, where no `<label>` gives one. */
  label: string | undefined;

  /** @internal */
  protected abstract readonly assembly: FieldParts;

  readonly #internals = this.attachInternals();
  /** Until then, the text follows the element's text content. */
  #hasOwnText = false;
  #textOnFocus: string | undefined;
  #hasRendered = false;
  /** The dialog or popover around a pane with `autofocus`. */
  #opener: Element | null = null;
  #customError = '';
  #isInvalid = false;
  #isComposing = false;

  constructor() {
    super();
    // A click on a label arrives as a click on the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    this.addEventListener('focus', () => {
      this.takeDefaultValue();
      this.#textOnFocus = this.document.value;
      passOnLabels(this, this.assembly.view.surface.element);
    });
    this.addEventListener('blur', () => this.#fireChange());
  }

  /**
   * The text, always with `\n`. Setting other text starts a new history. Setting the same does nothing,
   * and neither does a binding's late echo of what it read on `input`.
   */
  get value(): string {
    this.takeDefaultValue();
    return this.assembly.echoes.read(this.document.value);
  }

  set value(given: string | null | undefined) {
    const text = given ?? '';
    const { document } = this;
    const isLonger = text.length > document.length;
    const isPresent = text === (isLonger ? document.toFileText() : document.value);
    // Nothing else tells a setter why it runs.
    const { event } = windowOf(this);
    if (this.assembly.echoes.isEcho(text, isPresent, event?.type)) this.#hasOwnText = true;
    else this.#setText(text);
  }

  /** @internal Vue's `v-model` reads it on each render, and then sets `value` only if that differs. */
  get composing(): boolean {
    if (!this.#isComposing) this.assembly.echoes.compare(this.document.value);
    return this.#isComposing;
  }

  /** @internal */
  set composing(isComposing: boolean) {
    this.#isComposing = isComposing;
  }

  /** The text with its lines and history. Give two panes the same one to share it. */
  get document(): BasicDocument {
    return this.assembly.model.document;
  }

  set document(document: BasicDocument) {
    if (!isDocument(document))
      throw new TypeError('The document must be a BasicDocument. Set text as value.');
    this.assembly.model.document = document;
    this.#hasOwnText = true;
  }

  /** The first text, and what a form's reset restores: the text content, less a first line break. */
  get defaultValue(): string {
    return this.textContent.replace(/^\n/, '');
  }

  /** Its name in a form, and the key that it binds to in a page. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null) {
    if (name !== this.getAttribute('name')) setAttribute(this, 'name', name);
  }

  /** A hint that is shown while the text is empty. */
  get placeholder(): string {
    return this.getAttribute('placeholder') ?? '';
  }

  set placeholder(text: string | null | undefined) {
    const { view } = this.assembly;
    if ((text ?? null) !== this.getAttribute('placeholder'))
      setAttribute(this, 'placeholder', text ?? null);
    view.placeholder.text = text ?? '';
    view.surface.element.ariaPlaceholder = text || null;
    this.assembly.changed();
  }

  /** Grows with the text, between the CSS `min-height` and `max-height`. */
  get autoHeight(): boolean {
    return this.hasAttribute('auto-height');
  }

  set autoHeight(on: boolean) {
    this.toggleAttribute('auto-height', Boolean(on));
    this.assembly.view.viewport.grows = Boolean(on);
    this.assembly.changed();
  }

  /** Makes empty text invalid. */
  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(on: boolean) {
    this.#toggle('required', on);
  }

  /** Takes no focus and no edits, and is left out of its form. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(on: boolean) {
    this.#toggle('disabled', on);
  }

  /** Stops edits. An attempt fires `pw-make-editable`. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(on: boolean) {
    this.#toggle('readonly', on);
  }

  /** Stops edits as `readonly` does, but says that the text is changed by other means. */
  get protected(): boolean {
    return this.hasAttribute('protected');
  }

  set protected(on: boolean) {
    this.#toggle('protected', on);
  }

  /** Whether it is neither read-only, protected nor disabled. */
  get editable(): boolean {
    return !this.readOnly && !this.protected && !this.matches(':disabled');
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** As on a textarea. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** As on a textarea. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** As on a textarea. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As on a textarea. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** As on a textarea. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** Makes it invalid with `message`, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#updateForm();
  }

  /** Fires `pw-make-editable` if the text is locked. Returns whether it can be edited then. */
  makeEditable(): boolean {
    return this.assembly.makeEditable();
  }

  /** Moves the focus to the text, without scrolling it. */
  override focus(): void {
    this.assembly.view.draw();
    this.assembly.view.surface.focus();
  }

  /** Takes the focus from the text. */
  override blur(): void {
    this.assembly.view.surface.element.blur();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated && ARIA_ATTRIBUTES.includes(name)) this.#describe();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#opener = this.hasAttribute('autofocus') ? this.closest('dialog, [popover]') : null;
    this.#opener?.addEventListener('toggle', this.#focusOnOpening);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#opener?.removeEventListener('toggle', this.#focusOnOpening);
  }

  formAssociatedCallback(): void {
    this.#updateForm();
  }

  formDisabledCallback(): void {
    this.assembly.changed();
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.#setText(this.defaultValue);
  }

  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.#setText(state);
  }

  protected override updated(): void {
    this.#describe();
    this.#updateForm();
    this.assembly.changed();
    if (!this.#hasRendered) this.#takeAutofocus();
    this.#hasRendered = true;
  }

  /** @internal */
  protected takeDefaultValue(): void {
    if (this.#hasOwnText) return;
    this.assembly.model.document.value = this.defaultValue;
    this.#hasOwnText = false;
  }

  /** @internal `isEdit` is false when all of the text was replaced. */
  protected noteTextChange(isEdit: boolean): void {
    this.#hasOwnText = true;
    if (!isEdit && this.#textOnFocus !== undefined) this.#textOnFocus = this.document.value;
    this.#updateForm();
  }

  #setText(text: string): void {
    this.document.value = text;
    this.#hasOwnText = true;
    this.assembly.echoes.reset(text);
  }

  #toggle(attribute: string, on: boolean): void {
    this.toggleAttribute(attribute, Boolean(on));
    this.#updateForm();
  }

  #updateForm(): void {
    const { document } = this.assembly.model;
    const valueMissing = this.required && document.length === 0;
    const message = this.#customError || (valueMissing ? editorMessages.textRequired : '');
    const { element } = this.assembly.view.surface;
    const anchor = this.shadowRoot?.contains(element) ? element : undefined;
    const flags = { valueMissing, customError: this.#customError !== '' };
    // Nearly every key leaves valid text valid.
    if (message || this.#isInvalid) this.#internals.setValidity(flags, message, anchor);
    this.#isInvalid = message !== '';
    // It copies the whole text, so only where a form would send it.
    if (this.form && this.name) this.#internals.setFormValue(document.toFileText());
  }

  /** As a textarea does, it compares with the text that it had on getting the focus. */
  #fireChange(): void {
    const before = this.#textOnFocus;
    this.#textOnFocus = undefined;
    if (before === undefined || before === this.document.value) return;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** The browser looks for `autofocus` before there is a text box to focus. */
  #takeAutofocus(): void {
    const { activeElement, body } = this.ownerDocument;
    const dialog = this.closest('dialog[open]');
    const isFree = activeElement === null || activeElement === body || activeElement === dialog;
    if (this.hasAttribute('autofocus') && isFree) this.focus();
  }

  /** Chromium passes over the `autofocus` of an element whose text box is in its shadow root. */
  readonly #focusOnOpening = (event: Event): void => {
    const isOpening = (event as ToggleEvent).newState === 'open';
    if (isOpening && this.#opener?.querySelector('[autofocus]') === this) this.focus();
  };

  #describe(): void {
    const { element } = this.assembly.view.surface;
    passOnLabels(this, element);
    Object.assign(element, {
      role: 'textbox',
      spellcheck: false,
      autocapitalize: 'off',
      ariaMultiLine: 'true',
      ariaReadOnly: String(!this.editable),
      ariaRequired: String(this.required),
      ariaDisabled: String(this.matches(':disabled')),
    });
    element.setAttribute('autocorrect', 'off');
    setAttribute(element, 'tabindex', this.matches(':disabled') ? null : '0');
  }
}
