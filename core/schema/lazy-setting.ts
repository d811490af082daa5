import type { Facets } from './facets.js';
import { SchemaPart } from './part.js';
import type { Part, Setting, Shape } from './setting.js';
import { titleOf, trailOf } from './titles.js';

const SCALARS = /* @__PURE__ */ new Set<unknown>(['boolean', 'integer', 'number', 'string']);
const OFFERS = ['enum', 'const', 'examples', '$ref', 'allOf', 'anyOf', 'oneOf'];

/** The labels of the options and members in a shape, and in the `depth` levels below it. */
function labelsIn(shape: Shape, depth: number): string[] {
  const below = (part: Part): string[] =>
    depth > 0 ? labelsIn(part.shapeFor(undefined), depth - 1) : [];
  switch (shape.kind) {
    case 'choice':
    case 'ticks':
      return shape.options.flatMap(({ label, value }) =>
        typeof value === 'string' ? [label, value] : [label],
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
  readonly #facets: Facets;
  /** How many steps of a dotted name its page stands for already. */
  readonly #skipped: number;
  #part: Part | undefined;
  #title: string | undefined;
  #keywords: string | undefined;

  constructor(path: Setting['path'], facets: Facets, isRequired: boolean, skipped = 0) {
    this.key = path.join('.');
    this.path = path;
    this.isRequired = isRequired;
    this.#facets = facets;
    this.#skipped = skipped;
  }

  /** Whether it plainly has no options or members, so that a search need not work out its shape. */
  get #isBare(): boolean {
    return this.#facets.roots.every(
      ({ raw }) => SCALARS.has(raw.type) && !OFFERS.some((keyword) => keyword in raw),
    );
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
    const { part } = this;
    const trail = trailOf([...this.path.slice(0, -1), ...this.#steps.slice(0, -1)]);
    const labels = this.#isBare ? [] : labelsIn(part.shapeFor(undefined), 2);
    const all = new Set([trail, this.title, this.key, part.description?.text, ...labels]);
    return (this.#keywords = [...all].filter(Boolean).join(' '));
  }
}
