import type { PropertyDeclarations } from 'lit';
import type { Namespace } from '../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../core/namespace/signal.js';
import type { TextRange } from '../../core/text/changes.js';
import type { Keymap } from '../../core/text/keymap.js';
import { languagesChanged, type Language } from '../../core/text/languages.js';
import { RangeLayer, type Layer } from '../../core/text/layer.js';
import {
  registries,
  shareRegistry,
  stylesChanged,
  type HighlightRegistry,
  type StyleRegistry,
  type UnderlineRegistry,
} from '../../core/text/style-registry.js';
import { Consumer } from '../internal/context/consumer.js';
import { namespaceContext } from '../internal/context/contexts.js';
import { define, resistReset } from '../internal/define.js';
import { messagesChanged } from '../internal/message-tables.js';
import { createPortableRoot } from '../internal/styles/adopt.js';
import { baseStyles } from '../internal/styles/base.styles.js';
import { tokens } from '../internal/styles/tokens.styles.js';
import { styles } from './basic-editor-pane.styles.js';
import { checkType } from './editor-settings.js';
import { EditorText } from './editor-text.js';
import type {
  ActionInvoker,
  CompletionProvider,
  EditorAction,
  EditorPlugin,
  FeedbackManager,
  Gutter,
  PopupItem,
  PopupManager,
  ToolTipProvider,
} from './extension-types.js';
import { PaneAssembly } from './pane-assembly.js';
import { builtInPlugins } from './plugins/built-in.js';
import {
  checkProvider,
  completion,
  type CompletionPlugin,
} from './plugins/completion/completion.js';
import { watchDeadAreas } from './view/dead-areas.js';
import { lookSheet } from './view/look-classes.js';

/**
 * A code editor for plain text of any length: it draws only the lines in view. It is a form control,
 * and takes its settings from the scope that it stands in.
 *
 * @tag basic-editor-pane
 * @slot - Its first text. It is not shown as such.
 * @fires {Event} input - The text has been edited. Setting `value` does not fire it.
 * @fires {Event} change - The focus has left, and the text is not what it was when the focus came.
 * @fires {PwSelectionChangeEvent} pw-selection-change - The caret or the selection has moved.
 * @fires {PwUndoChangeEvent} pw-undo-change - `undoName` or `redoName` has changed.
 * @fires {PwNavigateEvent} pw-navigate - The caret has jumped, as by Go to Line or Find.
 * @fires {PwCharacterTypedEvent} pw-character-typed - The user has typed a character.
 * @fires {PwMakeEditableEvent} pw-make-editable - An edit was tried on locked text. Unlock it to let the edit through.
 * @fires {PwErrorEvent} pw-error - A plugin, a provider, an action or a grammar failed.
 * @csspart text - The text.
 * @csspart placeholder - The hint in empty text.
 * @csspart caret - A caret that the editor draws itself, as it does when there are several.
 * @csspart gutters - The columns beside the text.
 * @csspart gutter - One column. Each is also `<name>-gutter`, such as `line-numbers-gutter`.
 * @csspart find-bar - Find and replace.
 * @csspart go-to-line-bar - Go to line.
 * @csspart status-bar - The line below the text.
 * @csspart tooltip - A tooltip.
 * @csspart menu - The context menu.
 * @csspart feedback - A message at the caret.
 * @csspart completion - The list of completions, with its info.
 * @csspart completion-item - One row of it. The active one is also `active-completion-item`.
 * @csspart completion-match - The letters of a label that match what was typed.
 * @csspart completion-info - The `info` of the active item.
 * @csspart drop-caret - Where dragged text would land.
 */
export class BasicEditorPane extends EditorText {
  static override properties: PropertyDeclarations = {
    filename: {},
    softWrap: { type: Boolean, attribute: 'soft-wrap' },
  };

  static override styles = [tokens, baseStyles, ...styles];

  /** @internal */
  protected readonly assembly: PaneAssembly<BasicEditorPane> = new PaneAssembly<BasicEditorPane>(
    this,
    (isEdit) => this.noteTextChange(isEdit),
  );

  readonly #scope = new Consumer<Namespace | undefined>(this, namespaceContext, () =>
    this.#followScope(),
  );
  readonly #bars = { top: document.createElement('div'), bottom: document.createElement('div') };
  readonly #completion: CompletionPlugin<BasicEditorPane> = completion(this.assembly);
  #filename = '';
  #subscriptions: Unsubscribe[] = [];
  #isDisposed = false;

  constructor() {
    super();
    for (const plugin of builtInPlugins(this.assembly)) this.installPlugin(plugin);
    // Last, so that an open list has its keys before the other plugins do.
    this.installPlugin(this.#completion);
    this.assembly.noteState();
    // What is typed in a bar is no edit of this field.
    for (const bar of Object.values(this.#bars))
      bar.addEventListener('input', (event) => event.stopPropagation());
    const { viewport, surface } = this.assembly.view;
    watchDeadAreas(this, viewport.scroller, surface);
  }

  /** The name of the file. Its ending picks the language; an unknown one is plain text. */
  get filename(): string {
    return this.#filename;
  }

  set filename(name: string | null | undefined) {
    this.#filename = name ?? '';
    this.assembly.syntax.choose(this.#filename);
  }

  /** The language in use; `undefined` for plain text. */
  get language(): Language | undefined {
    return this.assembly.syntax.language;
  }

  /** Wraps long lines. Short for the property `softWrap`. */
  get softWrap(): boolean {
    return this.assembly.settings.get('softWrap');
  }

  set softWrap(on: boolean | undefined) {
    this.putProperty('softWrap', on);
  }

  /** The part of the text that is drawn, which is a little more than is in view. */
  get visibleRange(): TextRange {
    this.assembly.view.draw();
    return this.assembly.view.range;
  }

  /** The styles of syntax, shared by all editors. */
  get styleRegistry(): StyleRegistry {
    return registries().syntax;
  }

  set styleRegistry(registry: StyleRegistry) {
    shareRegistry('syntax', registry);
  }

  /** The styles of highlight layers, shared by all editors. */
  get highlightRegistry(): HighlightRegistry {
    return registries().highlight;
  }

  set highlightRegistry(registry: HighlightRegistry) {
    shareRegistry('highlight', registry);
  }

  /** The styles of underline layers, shared by all editors. */
  get underlineRegistry(): UnderlineRegistry {
    return registries().underline;
  }

  set underlineRegistry(registry: UnderlineRegistry) {
    shareRegistry('underline', registry);
  }

  /** Keys and the actions that they run. Set a changed copy to replace it. */
  get keymap(): Keymap {
    return this.assembly.actions.keymap;
  }

  set keymap(keymap: Keymap) {
    this.assembly.actions.keymap = keymap;
  }

  /** The names of all actions. */
  get actionNames(): string[] {
    return this.assembly.actions.names;
  }

  /** The installed plugins, the built-in ones first. */
  get plugins(): EditorPlugin[] {
    return this.assembly.plugins.all;
  }

  /** The provider in use: the newest. */
  get toolTipProvider(): ToolTipProvider | undefined {
    return this.assembly.overlays.toolTipProviders[0]?.value;
  }

  /** The manager in use: the newest. */
  get popupManager(): PopupManager | undefined {
    return this.assembly.overlays.popupManagers[0]?.value;
  }

  /** The manager in use: the newest. */
  get feedbackManager(): FeedbackManager | undefined {
    return this.assembly.overlays.feedbackManagers[0]?.value;
  }

  /** Sets `filename`. */
  setLanguageSupport(fileName: string): void {
    this.filename = fileName;
  }

  /** The name of the syntax style at an offset, such as `comment`, as far as the text is parsed. */
  getSyntaxStyle(offset: number): string | undefined {
    this.document.checkRange(offset, offset);
    return this.assembly.syntax.styleAt(offset);
  }

  /** A setting: the pane's own, else that of the scope from context, else of `EditorProperties`. */
  getProperty(key: string): unknown {
    return this.assembly.settings.find(key);
  }

  /** Gives this pane a setting of its own. `undefined` takes it away. */
  putProperty(key: string, value: unknown): void {
    this.assembly.settings.put(key, value);
  }

  /** As `getProperty`, but throws for another type. */
  getBooleanProperty(key: string): boolean {
    return checkType(key, this.getProperty(key), 'boolean');
  }

  /** As `putProperty`, but throws for another type. */
  putBooleanProperty(key: string, value: boolean): void {
    this.putProperty(key, checkType(key, value, 'boolean'));
  }

  /** As `getProperty`, but throws for anything but a whole number. */
  getIntegerProperty(key: string): number {
    return checkType(key, this.getProperty(key), 'integer');
  }

  /** As `putProperty`, but throws for anything but a whole number. */
  putIntegerProperty(key: string, value: number): void {
    this.putProperty(key, checkType(key, value, 'integer'));
  }

  /** Gives this pane a font of its own, until the font of `EditorProperties` next changes. */
  setBaseFont(family: string, size: number): void {
    this.assembly.settings.setBaseFont(family, size);
  }

  /** A new layer of ranges with styles from the `highlightRegistry`. */
  createHighlightLayer(): Layer {
    return this.#createLayer('highlight');
  }

  /** A new layer of ranges with styles from the `underlineRegistry`. */
  createUnderlineLayer(): Layer {
    return this.#createLayer('underline');
  }

  /** Runs an action. Returns whether it completed, or something took its place. */
  invokeAction(name: string, argument?: unknown): boolean {
    return this.assembly.actions.invoke(name, argument);
  }

  /** Runs only the pre-invokers. Returns whether one took the action. */
  preInvokeAction(name: string, argument?: unknown): boolean {
    return this.assembly.actions.preInvoke(name, argument);
  }

  /** Adds an action, or covers one of that name. Like each `add…`, it returns what removes it. */
  addAction(name: string, action: EditorAction): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.actions.added, [name, action]);
  }

  /** Binds keys, such as `Mod+K Mod+U`, ahead of the keymap. */
  addKeyBinding(keys: string, action: string): Unsubscribe {
    return this.assembly.actions.bind(keys, action);
  }

  /** Runs first for every action: lowest weight first, and newest first among equals. */
  addPreActionInvoker(invoker: ActionInvoker, weight = 0): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.actions.pre, { invoker, weight });
  }

  /** Runs after the pre-invokers, newest first. */
  addActionHookInvoker(invoker: ActionInvoker): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.actions.hooks, invoker);
  }

  /** Runs after each action that completed. */
  addActionPostInvoker(invoker: ActionInvoker): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.actions.post, invoker);
  }

  /** Adds a column beside the text. */
  addGutter(gutter: Gutter): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.gutters.added, gutter);
  }

  /** Puts an element above or below the text. */
  addBar(element: HTMLElement, side: 'top' | 'bottom' = 'top'): Unsubscribe {
    this.#bars[side].append(element);
    return this.assembly.plugins.own(() => element.remove());
  }

  /** Adds a source of completions. The list then opens as the user types, with the items of all. */
  addCompletionProvider(provider: CompletionProvider): Unsubscribe {
    checkProvider(provider);
    return this.assembly.plugins.add(this.#completion.providers, provider);
  }

  /** Makes `provider` the one that gives tooltips. */
  addToolTipProvider(provider: ToolTipProvider): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.overlays.toolTipProviders, provider);
  }

  /** Makes `manager` the one that gives the context menu. */
  addPopupManager(manager: PopupManager): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.overlays.popupManagers, manager);
  }

  /** Makes `manager` the one that shows feedback. */
  addFeedbackManager(manager: FeedbackManager): Unsubscribe {
    return this.assembly.plugins.add(this.assembly.overlays.feedbackManagers, manager);
  }

  /** Shows a short message, through the feedback manager or else at the caret. */
  showFeedback(message: string): void {
    this.assembly.overlays.showFeedback(message);
  }

  /** Opens a menu at the caret, such as a choice of fixes. */
  showMenu(items: readonly PopupItem[]): void {
    this.ensureCaretVisible();
    this.assembly.overlays.showMenu(items, this.caretPosition);
  }

  /** Installs a plugin, once. */
  installPlugin(plugin: EditorPlugin): void {
    if (this.#isDisposed) throw new Error('This editor has been disposed of. Create another.');
    this.assembly.plugins.install(plugin);
  }

  /** Deinstalls a plugin, and removes all that it added during `install`. */
  deinstallPlugin(plugin: EditorPlugin): void {
    this.assembly.plugins.deinstall(plugin);
  }

  /** Deinstalls all plugins and stops drawing, for good. Removing the element frees it as well. */
  dispose(): void {
    for (const plugin of this.plugins.reverse()) this.deinstallPlugin(plugin);
    for (const layer of this.assembly.model.layers) layer.destroy();
    this.#isDisposed = true;
    this.#stop();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isDisposed) return;
    const { assembly } = this;
    // At once, so that focus() and the geometry work in the line after the element is added.
    this.performUpdate();
    this.takeDefaultValue();
    const [root, looks] = [this.shadowRoot, lookSheet(this)];
    if (root && !root.adoptedStyleSheets.includes(looks)) root.adoptedStyleSheets.push(looks);
    this.#scope.hostConnected();
    this.#followScope();
    assembly.syntax.choose(this.#filename);
    this.#subscriptions = [
      stylesChanged.subscribe(() => assembly.changed()),
      languagesChanged.subscribe(() => assembly.syntax.choose(this.#filename)),
      messagesChanged.subscribe(() => this.requestUpdate()),
    ];
    assembly.view.mount();
    resistReset(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  /** Nothing in it ever changes, so it needs no template. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = createPortableRoot(this);
    const { view, overlays } = this.assembly;
    const box = Object.assign(document.createElement('div'), { className: 'box' });
    const slot = Object.assign(document.createElement('slot'), { hidden: true });
    slot.addEventListener('slotchange', () => this.takeDefaultValue());
    box.append(this.#bars.top, view.viewport.scroller, this.#bars.bottom);
    const strut = Object.assign(document.createElement('div'), { className: 'strut' });
    root.append(strut, box, ...overlays.elements, slot);
    return root;
  }

  #createLayer(kind: 'highlight' | 'underline'): Layer {
    const layer = new RangeLayer(this.assembly.model, kind);
    this.assembly.plugins.own(() => layer.destroy());
    return layer;
  }

  #followScope(): void {
    this.assembly.settings.follow(this.#scope.value, this.isConnected);
    this.assembly.changed();
  }

  #stop(): void {
    const { settings, view, overlays } = this.assembly;
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    this.#scope.hostDisconnected();
    settings.follow(this.#scope.value, false);
    view.unmount();
    this.#completion.stop();
    overlays.stop();
  }
}

export function defineBasicEditorPane(): void {
  define('basic-editor-pane', BasicEditorPane);
}

declare global {
  interface HTMLElementTagNameMap {
    'basic-editor-pane': BasicEditorPane;
  }
}
