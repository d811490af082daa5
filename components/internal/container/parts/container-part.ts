import type { Place } from '../../../../core/namespace/place.js';
import { hasMethod } from '../../../../core/namespace/values.js';
import type { PageNode, PageTree } from '../../../../core/traversal/page-tree.js';
import { FieldIndex, type IndexedField, type Wrapper } from '../../fields/field-index.js';
import { isOff } from '../../fields/play.js';
import type { Exit, Outcome } from '../exit.js';
import {
  anyDependsOn,
  fieldsOf,
  placesOf,
  shownDefaultsOf,
  wordsIn,
  type OtherEdits,
  type PagePart,
  type ShownDefault,
} from './page-part.js';

/** What a container's schema says, for pages of its own that may not be built. */
export interface GatePart {
  dependsOn(edits: OtherEdits): boolean;
  /** Those of `shown` that the schema has no default for. Its own count in the place of a field's. */
  withoutOwnDefaults(shown: readonly ShownDefault[]): readonly ShownDefault[];
  /** What has to be saved with the edits, for those to fit. */
  additions(): readonly ShownDefault[];
}

export interface PartContainer {
  readonly kind: 'panel' | 'wizard' | 'dialog';
  readonly element: HTMLElement;
  readonly hosts: readonly { readonly unstored: boolean; readonly invalid: boolean }[];
  readonly pages: { readonly tree: PageTree; partsOf(node: PageNode): readonly PagePart[] };
  readonly parent:
    | { readonly container: { readonly asks: boolean }; wrappersOf(element: Element): Wrapper[] }
    | undefined;
  readonly current: { readonly parts: readonly PagePart[] } | undefined;
  /** Whether its pages edit layers. */
  readonly stack: object | undefined;
  readonly gate?: GatePart | undefined;
  leave(exit: Exit): Promise<Outcome>;
  reset(): void;
}

/** A container as a part of the page around it. It answers for all of its pages. */
export class ContainerPart implements PagePart {
  readonly #container: PartContainer;

  constructor(container: PartContainer) {
    this.#container = container;
  }

  get places(): Place[] {
    return placesOf(this.#parts);
  }

  /** The other steps of a wizard count by their answers, which a hidden field does not give. */
  get fields(): IndexedField[] {
    const { kind, current, parent, element } = this.#container;
    const fields = fieldsOf(kind === 'wizard' ? (current?.parts ?? []) : this.#parts);
    const around = parent?.wrappersOf(element) ?? [];
    if (around.length === 0) return fields;
    return fields.map((field) => ({ ...field, wrappers: () => [...field.wrappers(), ...around] }));
  }

  get words(): string {
    const labels = this.#container.pages.tree.nodes.map(({ page }) => page.label);
    return [...labels, wordsIn(this.#parts)].join('\n');
  }

  get hasUnstored(): boolean {
    return this.#container.hosts.some((host) => host.unstored);
  }

  get hasProblem(): boolean {
    return this.#container.hosts.some((host) => host.invalid);
  }

  index(): FieldIndex {
    return new FieldIndex(() => this.fields);
  }

  load(force: boolean): void {
    // Otherwise its own pages follow the data.
    if (force) this.#container.reset();
  }

  dependsOn(edits: OtherEdits): boolean {
    const { kind, gate } = this.#container;
    return (
      kind === 'panel' && (gate?.dependsOn(edits) === true || anyDependsOn(this.#parts, edits))
    );
  }

  async leave(exit: Exit): Promise<Outcome> {
    const container = this.#container;
    const isOutOfPlay = isOff(container.element);
    if (exit.recheck && (isOutOfPlay || container.kind !== 'panel')) return 'done';
    // One that a condition has put out of play is left as Back leaves a step: without a say.
    return container.leave(isOutOfPlay ? { direction: 'backward', signal: exit.signal } : exit);
  }

  /**
   * A wizard accepts its defaults step by step, but a wizard around it leaves its last step. A layer holds only
   * what the user has set.
   */
  async shownDefaults(): Promise<ShownDefault[]> {
    const { kind, stack, element, gate, parent, current } = this.#container;
    if (isOff(element)) return [];
    if (kind === 'wizard')
      return parent?.container.asks ? shownDefaultsOf(current?.parts ?? []) : [];
    const shown = stack ? [] : await shownDefaultsOf(this.#parts);
    return gate ? [...gate.withoutOwnDefaults(shown), ...gate.additions()] : shown;
  }

  async reveal(key: string): Promise<boolean> {
    const { element } = this.#container;
    return hasMethod(element, 'reveal') && (await element.reveal(key)) === true;
  }

  get #parts(): PagePart[] {
    const { pages } = this.#container;
    return pages.tree.nodes.flatMap((node) => pages.partsOf(node));
  }
}
