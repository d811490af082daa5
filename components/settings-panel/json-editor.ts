/** The part of the JSON view that needs the editor. It is loaded on first use. */
import { LayerDocument } from '../../core/layers/layer-document.js';
import type { Layer } from '../../core/layers/layer.js';
import type { ViewState } from '../../core/text/view-state.js';
import {
  defineBasicEditorPane,
  type BasicEditorPane,
} from '../basic-editor-pane/basic-editor-pane.js';
import type { PanelContainer } from '../internal/container/panel-container.js';
import { namespaceContext } from '../internal/context/contexts.js';
import {
  jsonSchemaPlugin,
  type JsonSchemaPlugin,
} from '../json-schema-plugin/json-schema-plugin.js';
import { jsonMessages } from './json-messages.js';

/** Until there is a schema, the syntax is still checked. */
const ANY_OBJECT: object = { type: 'object' };

interface Opened {
  readonly source: LayerDocument;
  /** Where the user was when another layer took its place. */
  state?: ViewState;
}

/** One editor for all layers of a panel. Each layer has its own document, and so its own history. */
export class JsonEditor {
  readonly pane: BasicEditorPane;
  readonly #container: PanelContainer;
  readonly #opened = new WeakMap<Layer, Opened>();
  #shown: Opened | undefined;
  #help: { schema: object; plugin: JsonSchemaPlugin } | undefined;

  constructor(container: PanelContainer) {
    defineBasicEditorPane();
    const pane = document.createElement('basic-editor-pane');
    this.#container = container;
    this.pane = pane;
    pane.filename = 'settings.jsonc';
    pane.part.add('json-editor');
    for (const type of ['input', 'change'])
      pane.addEventListener(type, (event) => event.stopPropagation());
    pane.addEventListener('pw-error', ({ error }) => container.report(error));
    // The scope here is the draft, where a key such as `fontSize` means something else.
    pane.addEventListener('context-request', (event) => {
      if (event.context === namespaceContext) event.stopPropagation();
    });
  }

  /** Brings the editor up to date with a layer. */
  show(layer: Layer, schema = ANY_OBJECT): void {
    const { pane } = this;
    const { draft } = this.#container.session;
    const text = layer.textIn(draft);
    const opened = this.#opened.get(layer) ?? this.#open(layer, text);
    const { source } = opened;
    if (opened !== this.#shown) {
      this.remember();
      pane.document = source.document;
      this.#shown = opened;
    }
    if (opened.state) pane.restoreViewState(opened.state);
    delete opened.state;
    if (text !== source.text) {
      source.show(text);
      // After Cancel, or a new text from the host, the steps are those of a text that is gone.
      if (text === layer.textIn()) source.document.history.clear();
    }
    pane.readOnly = layer.isReadOnly;
    pane.label = jsonMessages.jsonOf(layer.label);
    if (schema !== this.#help?.schema) this.#helpWith(schema);
  }

  /** Call it before the editor is taken out of view, where it would lose its scroll position. */
  remember(): void {
    if (this.#shown) this.#shown.state ??= this.pane.saveViewState();
  }

  /** Puts the caret where the text of the shown layer stops making sense. */
  goToFault(layer: Layer): void {
    const { pane } = this;
    const { line = 1 } = layer.faultIn(this.#container.session.draft) ?? {};
    const at = Math.min(line, pane.lineCount) - 1;
    const indent = /^\s*/.exec(pane.document.getLineText(at))?.[0].length ?? 0;
    pane.setCaretPositionCenter(pane.getLineStartOffset(at) + indent);
    pane.focus();
  }

  #helpWith(schema: object): void {
    if (this.#help) this.pane.deinstallPlugin(this.#help.plugin);
    this.#help = { schema, plugin: jsonSchemaPlugin(schema) };
    this.pane.installPlugin(this.#help.plugin);
  }

  #open(layer: Layer, text: string): Opened {
    const opened = { source: new LayerDocument(text, (typed) => this.#type(layer, typed)) };
    this.#opened.set(layer, opened);
    return opened;
  }

  #type(layer: Layer, text: string): void {
    const { session, author } = this.#container;
    const { draft } = session;
    const wasBroken = layer.faultIn(draft) !== undefined;
    layer.type(draft, author.id, text);
    if (wasBroken && !layer.faultIn(draft)) session.failure = undefined;
    // An Apply that is still validating would save what it has not seen.
    session.guard.edited();
    session.update();
  }
}
