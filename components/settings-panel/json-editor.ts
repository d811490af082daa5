/** The part of the JSON view that needs the editor. It is loaded on first use. */
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { LayerDocument } from '../../core/layers/layer-document.js';
import type { Layer } from '../../core/layers/layer.js';
import { SecretMask, type Secrets } from '../../core/layers/secret-mask.js';
import { Revision } from '../../core/namespace/new-problems.js';
import { equal, valueAt, type Path, type Values } from '../../core/namespace/values.js';
import { isSecret } from '../../core/schema/find-parts.js';
import { isBrokenMask, secretKeysOf } from '../../core/schema/mask.js';
import type { Issue, SettingsCatalog } from '../../core/schema/setting.js';
import type { ViewState } from '../../core/text/view-state.js';
import type { PageTree } from '../../core/traversal/page-tree.js';
import {
  defineBasicEditorPane,
  type BasicEditorPane,
} from '../basic-editor-pane/basic-editor-pane.js';
import { isPanel, type PanelContainer } from '../internal/container/panel-container.js';
import { namespaceContext } from '../internal/context/contexts.js';
import { schemaMessages } from '../internal/schema/schema-messages.js';
import {
  jsonSchemaPlugin,
  type JsonSchemaPlugin,
} from '../json-schema-plugin/json-schema-plugin.js';
import { jsonMessages } from './json-messages.js';
import { OwnKeys } from './own-pages.js';

interface Opened {
  readonly source: LayerDocument;
  /** What the document stands for, with its secrets. */
  text: string;
  /** Whether the user has typed since the secrets were last masked. */
  isTyped: boolean;
  /** Where the user was when another layer took its place. */
  state?: ViewState;
}

/** One editor for all layers of a panel. Each layer has its own document, and so its own history. */
export class JsonEditor {
  readonly pane: BasicEditorPane;
  readonly #container: PanelContainer;
  readonly #opened = new WeakMap<Layer, Opened>();
  readonly #mask = new SecretMask(() => this.#container.data.layers.map((each) => each.textIn()));
  #shown: Opened | undefined;
  #catalog: SettingsCatalog | undefined;
  #own: OwnKeys | undefined;
  /** The pages that were last built. */
  #learnt: PageTree | undefined;
  #help: { schema: object; plugin: JsonSchemaPlugin; secretKeys: Set<string> } | undefined;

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

  /** Builds the host's pages, which know of more keys and secrets than the schema does. */
  async learnPages(): Promise<void> {
    const container = this.#container;
    this.#learnt = container.pages.tree;
    // The pages around the panel may edit the same data.
    const sharing = container.lineage.filter(({ dataOwner }) => dataOwner === container.dataOwner);
    await (sharing.find(isPanel) ?? container).buildAll();
    this.#own = undefined;
    container.element.requestUpdate();
  }

  /** Brings the editor up to date with a layer. */
  show(layer: Layer, catalog: SettingsCatalog | undefined): void {
    const { pane } = this;
    const { element, pages, session } = this.#container;
    if (element.isConnected && pages.tree !== this.#learnt) void this.learnPages();
    const isNews = !this.#own || catalog !== this.#catalog;
    this.#catalog = catalog;
    if (isNews) this.#helpWith(this.#schema);
    const text = layer.textIn(session.draft);
    const opened = this.#opened.get(layer) ?? this.#open(layer, text);
    if (opened !== this.#shown) {
      this.remember();
      pane.document = opened.source.document;
      this.#shown = opened;
    }
    // A secret that the user types stays readable until it is saved, or the user comes back to it.
    const isOver = opened.state !== undefined || (opened.isTyped && text === layer.textIn());
    if (opened.state) pane.restoreViewState(opened.state);
    delete opened.state;
    if (text !== opened.text || isOver || (isNews && !opened.isTyped))
      this.#follow(opened, layer, text);
    pane.readOnly = layer.isReadOnly;
    pane.label = jsonMessages.jsonOf(layer.label);
  }

  /** Call it before the editor is taken out of view, where it would lose its scroll position. */
  remember(): void {
    if (this.#shown) this.#shown.state ??= this.pane.saveViewState();
    this.#own = undefined;
  }

  /** Where the user has moved or edited the dots that stand for a secret, so that the dots would be saved. */
  damagedSecretIn(layer: Layer): Issue | undefined {
    const { draft } = this.#container.session;
    if (!this.#mask.isUsed || !layer.isEditedIn(draft)) return undefined;
    const stray = this.#mask.strayIn(layer.textIn(draft));
    if (stray) return { path: stray, message: schemaMessages.maskMoved };
    const values = layer.valuesIn(draft);
    const revision = new Revision(layer.valuesIn(), values);
    const broken = this.#secretsIn(values).find(
      (path) => isBrokenMask(valueAt(values, path)) && revision.isChangedAt(path),
    );
    return broken && { path: broken, message: schemaMessages.maskBroken };
  }

  goTo(path: Path): void {
    const { pane } = this;
    const root = parseTree(pane.document.value, [], { allowTrailingComma: true });
    const nodes = path.map((_, at) => root && findNodeAtLocation(root, path.slice(0, at + 1)));
    pane.setCaretPositionCenter((nodes.findLast(Boolean) ?? root)?.offset ?? 0);
    pane.focus();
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

  get #ownKeys(): OwnKeys {
    return (this.#own ??= new OwnKeys(this.#container));
  }

  /** Without a catalog, the syntax is still checked. */
  get #schema(): object {
    const schema: { allOf?: object[] } = this.#catalog?.maskedSchema ?? { type: 'object' };
    return { ...schema, allOf: [...(schema.allOf ?? []), this.#ownKeys.schema] };
  }

  readonly #secretsIn = (values: Values): Path[] => [
    ...(this.#catalog?.pathsWhere(values, isSecret) ?? []),
    ...this.#ownKeys.secretsIn(values),
  ];

  get #secrets(): Secrets {
    return { pathsIn: this.#secretsIn, keys: this.#help?.secretKeys ?? new Set() };
  }

  #helpWith(schema: object): void {
    // Another plugin would close the list of completions.
    if (equal(schema, this.#help?.schema)) return;
    if (this.#help) this.pane.deinstallPlugin(this.#help.plugin);
    this.#help = { schema, plugin: jsonSchemaPlugin(schema), secretKeys: secretKeysOf(schema) };
    this.pane.installPlugin(this.#help.plugin);
  }

  #open(layer: Layer, text: string): Opened {
    const source = new LayerDocument(this.#mask.hide(text, this.#secrets), (shown) => {
      opened.text = this.#mask.reveal(shown, this.#secrets);
      opened.isTyped = true;
      this.#type(layer, opened.text);
    });
    const opened: Opened = { source, text, isTyped: false };
    this.#opened.set(layer, opened);
    return opened;
  }

  #follow(opened: Opened, layer: Layer, text: string): void {
    const { source } = opened;
    // Dots that the user has moved keep their numbers.
    const isCurrent = this.#mask.reveal(source.text, this.#secrets) === text;
    const shown = this.#mask.hide(isCurrent ? source.text : text, this.#secrets);
    // After Cancel, or a new text from the host, the steps are those of a text that is gone. And no undo
    // must bring back a secret that is masked now.
    const isFresh = text === layer.textIn() || text === opened.text;
    Object.assign(opened, { text, isTyped: false });
    if (shown === source.text) return;
    source.show(shown);
    if (isFresh) source.document.history.clear();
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
