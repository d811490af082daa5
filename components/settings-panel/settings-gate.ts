/**
 * What `<settings-panel>` adds to Apply. A control checks only itself, and only in the layer that it shows. This
 * also finds what breaks a rule across settings, what a validator refuses, and what was typed as JSON.
 */
import type { Layer } from '../../core/layers/layer.js';
import { pathOf } from '../../core/namespace/place.js';
import { equal, startsWith, valueAt, type Change, type Path } from '../../core/namespace/values.js';
import {
  displacedDefaults,
  lackingSections,
  newIssues,
  type Edited,
} from '../../core/schema/check-revision.js';
import type { Issue, SettingsCatalog } from '../../core/schema/setting.js';
import { abortable } from '../../core/traversal/guard.js';
import type { PageNode } from '../../core/traversal/page-tree.js';
import { refusalOf } from '../../core/traversal/standard-schema.js';
import { TraversalError } from '../../core/traversal/traversal-error.js';
import { fail } from '../internal/container/apply.js';
import type { Outcome } from '../internal/container/exit.js';
import type { PanelContainer, PanelGate } from '../internal/container/panel-container.js';
import type { OtherEdits, ShownDefault } from '../internal/container/parts/page-part.js';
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

  nests(name: string): boolean {
    const path = name.includes('.') ? name.split('.') : [];
    const { pages } = this.#owner;
    return (
      path.length > 0 && !pages.at([name]) && path.some((_, at) => pages.at(path.slice(0, at + 1)))
    );
  }

  dependsOn(edits: OtherEdits): boolean {
    const { source, pages } = this.#owner;
    const settings = source.catalog?.settings ?? [];
    return (
      source.state.kind === 'loading' || settings.some((each) => edits.touch(pages.placeOf(each)))
    );
  }

  withoutOwnDefaults(shown: readonly ShownDefault[]): readonly ShownDefault[] {
    const { catalog } = this.#owner.source;
    if (!catalog || shown.length === 0) return shown;
    const defaults = catalog.withDefaults(this.#container.draftValues);
    return shown.filter(({ place }) => valueAt(defaults, pathOf(place)) === undefined);
  }

  additions(): ShownDefault[] {
    const { catalog } = this.#owner.source;
    const [edits] = catalog ? editsIn(this.#container, catalog) : [];
    if (!catalog || !edits) return [];
    const changes = [
      ...lackingSections(catalog, edits),
      ...this.#displacedByFields(catalog, edits),
    ];
    return changes.map(({ path, value }) => ({ place: edits.placeAt(path), value }));
  }

  refuse({ path, message }: Issue, layer = this.#container.stack?.edited): Outcome {
    const { session, data } = this.#container;
    const subject = path.join('.') || messages.applyFailed;
    // The message stays when the user looks at another layer.
    const title = layer && data.stack.layers.length > 1 ? `${subject} (${layer.label})` : subject;
    session.failure = new TraversalError(message, { title });
    for (let page = this.#container.parent; page; page = page.container.parent)
      page.container.show(page);
    return { focus: () => void this.#show({ path, message }, layer) };
  }

  async #checkAgainst(catalog: SettingsCatalog, signal: AbortSignal): Promise<Outcome> {
    for (const edits of editsIn(this.#container, catalog)) {
      try {
        const [issue] = await abortable(newIssues(catalog, edits), signal);
        if (issue) return this.refuse(issue, this.#layerFor(issue, edits.layer));
      } catch (error) {
        // A validator has failed.
        signal.throwIfAborted();
        return fail(this.#container, error);
      }
    }
    return 'done';
  }

  /** `layer`, unless the value cannot be set there. */
  #layerFor({ path: [key] }: Issue, layer: Layer | undefined): Layer | undefined {
    const { stack } = this.#container;
    const takes = (each: Layer): boolean => !each.isReadOnly && !stack?.ignores(each, String(key));
    return layer && !takes(layer) ? (stack?.layers.findLast(takes) ?? layer) : layer;
  }

  /** The message moves to the control that it is about, if there is one. There it goes with the next edit. */
  async #show({ path, message }: Issue, layer: Layer | undefined): Promise<void> {
    const container = this.#container;
    const { session } = container;
    const { failure } = session;
    await this.#owner.goTo(layer, path);
    const error = refusalOf({ path, message });
    const problem = container.isPaused ? undefined : container.current?.problem;
    if (session.failure !== failure || !problem?.fieldOf(error)) return;
    session.failure = undefined;
    problem.raise([error]);
    session.update();
    problem.focus();
  }

  /** A control of the schema's stores a whole default itself, and typed text says all that it means. */
  #displacedByFields(catalog: SettingsCatalog, edits: Edited): Change[] {
    const { author, pages } = this.#container;
    const paths = [...author.draft.editsOf(author.id)].flatMap(([edit, { key }]) => {
      const node = pages.tree.get(String(edit.author.below(author.id)[0]?.name));
      return node && !this.covers(node) ? [[String(key), ...edit.path]] : [];
    });
    const isByField = ({ path }: Change): boolean =>
      paths.some((each) => startsWith(path, each) || startsWith(each, path.slice(0, -1)));
    return paths.length > 0 ? displacedDefaults(catalog, edits).filter(isByField) : [];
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
