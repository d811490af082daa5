import { labelOf } from './choices.js';
import type { Facets } from './facets.js';
import { stringsIn } from './node.js';
import { SchemaPart } from './part.js';
import type { Part, Setting, Shape } from './setting.js';
import { titleOf, trailOf } from './titles.js';

const NO_HOLDERS: Setting['holders'] = [];

const SCALARS = /* @__PURE__ */ new Set<unknown>(['boolean', 'integer', 'number', 'string']);

/** The labels of a schema so plain that a search need not work out its shape, as most are. */
function plainLabels({ nodes }: Facets): string[] | undefined {
  const [node, other] = nodes;
  if (!node || other) return undefined;
  const { raw, values = [] } = node;
  if (!SCALARS.has(raw.type) || raw.anyOf || raw.oneOf || raw.examples) return undefined;
  return [...values.map(labelOf), ...stringsIn(raw.enumItemLabels ?? raw.enumNames)];
}

/** The labels of the options and members in a shape, and in the `depth` levels below it. */
function labelsIn(shape: Shape, depth: number): string[] {
  const below = (part: Part): string[] =>
    depth > 0 ? labelsIn(part.shapeFor(undefined), depth - 1) : [];
  switch (shape.kind) {
    case 'choice':
    case 'ticks':
      return shape.options.flatMap(({ label, value }) =>
        typeof value === 'string' && value !== label ? [label, value] : [label],
      );
    case 'text':
      return [...shape.suggestions];
    case 'object':
      return shape.members.flatMap(({ name, title }) => [title, name]);
    case 'list':
      return below(shape.item);
    case 'forms':
      return shape.forms.flatMap(({ part }) => below(part));
    default:
      return [];
  }
}

/** A setting that costs next to nothing until it is drawn or searched. */
export class LazySetting implements Setting {
  readonly key: string;
  readonly path: Setting['path'];
  readonly isRequired: boolean;
  holders: Setting['holders'] = NO_HOLDERS;
  readonly #facets: Facets;
  /** How many steps of a dotted name its page stands for already. */
  readonly #skipped: number;
  #part: Part | undefined;
  #title: string | undefined;
  #keywords: string | undefined;

  constructor(path: Setting['path'], facets: Facets, isRequired: boolean, skipped = 0) {
    this.key = path.length === 1 ? path[0] : path.join('.');
    this.path = path;
    this.isRequired = isRequired;
    this.#facets = facets;
    this.#skipped = skipped;
  }

  get #steps(): string[] {
    const name = this.path.at(-1) ?? '';
    return /^[^.*/]+(\.[^.*/]+)+$/.test(name) ? name.split('.') : [name];
  }

  get part(): Part {
    return (this.#part ??= new SchemaPart(this.#facets));
  }

  get title(): string {
    return (this.#title ??= this.#facets.title ?? titleOf(this.#steps.at(-1) ?? ''));
  }

  get category(): string {
    return trailOf(this.#steps.slice(this.#skipped, -1));
  }

  get keywords(): string {
    if (this.#keywords !== undefined) return this.#keywords;
    const trail = trailOf([...this.path.slice(0, -1), ...this.#steps.slice(0, -1)]);
    const description = this.part.description?.text ?? '';
    const labels = plainLabels(this.#facets) ?? labelsIn(this.part.shapeFor(undefined), 2);
    return (this.#keywords =
      `${trail} ${this.title} ${this.key} ${description} ${labels.join(' ')}`.trim());
  }
}
