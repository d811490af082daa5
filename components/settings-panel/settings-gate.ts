/**
 * What `<settings-panel>` adds to Apply. A control checks only itself, and only in the layer that it shows. This
 * also finds what breaks a rule across settings, what a validator refuses, and what was typed as JSON.
 */
import type { Layer } from '../../core/layers/layer.js';
import { equal, valueAt, type Path } from '../../core/namespace/values.js';
import { lackingSections, newIssues } from '../../core/schema/check-revision.js';
import type { Issue, SettingsCatalog } from '../../core/schema/setting.js';
import { abortable } from '../../core/traversal/guard.js';
import type { PageNode } from '../../core/traversal/page-tree.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import type { Outcome } from '../internal/container/exit.js';
import type { PanelContainer, PanelGate } from '../internal/container/panel-container.js';
import type { ShownDefault } from '../internal/container/parts/page-part.js';
import { messages } from '../internal/messages.js';
import type { JsonView } from './json-view.js';
import { editsIn } from './layer-edits.js';
import type { SchemaPages } from './schema-pages.js';
import type { SchemaSource } from './schema-source.js';
import { settingsMessages as words } from './settings-messages.js';

export interface GateOwner {
  readonly source: SchemaSource;
  readonly pages: SchemaPages;
  readonly json: JsonView;
  /** Takes the user to a value, in the view that is shown. */
  goTo(layer: Layer | undefined, path: Path): unknown;
}

export class SettingsGate implements PanelGate {
  readonly #container: PanelContainer;
  readonly #owner: GateOwner;

  constructor(container: PanelContainer, owner: GateOwner) {
    this.#container = container;
    this.#owner = owner;
  }

  covers({ name }: PageNode): boolean {
    return this.#owner.pages.byName.has(name);
  }

  async check(signal: AbortSignal): Promise<Outcome> {
    const { source, json } = this.#owner;
    source.sync();
    if (source.state.kind === 'loading') await abortable(source.settled(), signal);
    const { state, catalog } = source;
    if (state.kind === 'failed' && this.#needsSchema) {
      this.#container.session.failure = new TraversalError(words.cannotCheck, {
        title: messages.applyFailed,
      });
      return 'stopped';
    }
    await abortable(json.ready(), signal);
    const { stack, data } = this.#container;
    for (const layer of stack?.layers ?? data.layers) {
      const issue = json.damagedSecretIn(layer) ?? this.#ignoredEdit(layer);
      if (issue) return this.refuse(issue, stack && layer);
    }
    return catalog ? this.#checkAgainst(catalog, signal) : 'done';
  }

  additions(): ShownDefault[] {
    const { catalog } = this.#owner.source;
    const [edits] = catalog ? editsIn(this.#container, catalog) : [];
    if (!catalog || !edits) return [];
    return lackingSections(catalog, edits).map(({ path, value }) => ({
      place: edits.placeAt(path),
      value,
    }));
  }

  refuse({ path, message }: Issue, layer = this.#container.stack?.edited): Outcome {
    const { session, data } = this.#container;
    const subject = path.join('.') || messages.applyFailed;
    // The message stays when the user looks at another layer.
    const title = layer && data.stack.layers.length > 1 ? `${subject} (${layer.label})` : subject;
    session.failure = new TraversalError(message, { title });
    for (let page = this.#container.parent; page; page = page.container.parent)
      page.container.show(page);
    return { focus: () => void this.#owner.goTo(layer, path) };
  }

  async #checkAgainst(catalog: SettingsCatalog, signal: AbortSignal): Promise<Outcome> {
    for (const edits of editsIn(this.#container, catalog)) {
      const [issue] = await abortable(newIssues(catalog, edits), signal);
      if (issue) return this.refuse(issue, edits.layer);
    }
    return 'done';
  }

  /** Whether there are edits that no page of the host's has made. */
  get #needsSchema(): boolean {
    const { author, pages } = this.#container;
    return [...author.draft.editsOf(author.id).keys()].some((edit) => {
      const [page] = edit.author.below(author.id);
      return !page || !pages.tree.get(String(page.name));
    });
  }

  /** A value that would have no effect in this layer. Taking one out is allowed. */
  #ignoredEdit(layer: Layer): Issue | undefined {
    const { stack, session } = this.#container;
    if (!stack || !layer.isEditedIn(session.draft)) return undefined;
    const saved = layer.valuesIn();
    const [key] =
      Object.entries(layer.valuesIn(session.draft)).find(
        ([each, value]) => stack.ignores(layer, each) && !equal(value, valueAt(saved, [each])),
      ) ?? [];
    return key === undefined
      ? undefined
      : { path: [key], message: messages.notInLayer(layer.label) };
  }
}
