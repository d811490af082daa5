/** A piece of a schema, worked out as it is asked. */
import { isObject } from '../files/json-values.js';
import { alternativesOf } from './alternatives.js';
import { descriptionOf, Facets, firstOf, proseOf } from './facets.js';
import { issuesOf } from './issues.js';
import { nodeOf, typeOf, type SchemaNode } from './node.js';
import { seedOf } from './seed.js';
import type { Issue, Part, Prose, Shape } from './setting.js';
import { isSameList, shapeOf, type PartMaker } from './shapes.js';
import { words } from './words.js';

/** How many parts one seed may visit. A schema can require itself, or fan out without end. */
const MAX_SEEDS = 2_000;
const MAX_SEED_DEPTH = 16;

function deprecationOf({ raw }: SchemaNode): Prose | undefined {
  const reason = proseOf(raw.markdownDeprecationMessage, raw.deprecationMessage ?? raw.deprecated);
  return reason ?? (raw.deprecated === true ? proseOf('', words().schemaDeprecated) : undefined);
}

function holdsType(shape: Shape, value: unknown): boolean {
  if (shape.kind === 'choice')
    return shape.options.some((option) => typeOf(option.value) === typeOf(value));
  const types: Partial<Record<Shape['kind'], string>> = {
    tick: 'boolean',
    number: 'number',
    text: 'string',
    ticks: 'array',
    list: 'array',
    tuple: 'array',
    object: 'object',
  };
  return types[shape.kind] === typeOf(value);
}

const makePart: PartMaker = (facets, branch) => new SchemaPart(facets, branch);

export class SchemaPart implements Part {
  readonly #facets: Facets;
  readonly #branch: readonly SchemaNode[] | undefined;
  /** One for each outcome of the conditions, so that the same outcome gives the same parts. */
  #shapes: { added: readonly SchemaNode[]; shape: Shape }[] | undefined;
  #isNullable: boolean | undefined;
  #isReadOnly: boolean | undefined;
  #isSecret: boolean | undefined;
  #voices: readonly SchemaNode[] | undefined;

  constructor(facets: Facets, branch?: readonly SchemaNode[]) {
    this.#facets = facets;
    this.#branch = branch;
  }

  /** The schemas whose words are about this part. A union of `null` and one other has that one's. */
  get #described(): readonly SchemaNode[] {
    if (this.#voices) return this.#voices;
    const facets = this.#facets;
    const alternatives = !this.#branch && facets.hasUnion ? alternativesOf(facets) : [];
    const only = alternatives.length === 1 ? alternatives[0] : undefined;
    return (this.#voices = this.#branch ?? (only?.facets ?? facets).nodes);
  }

  get title(): string | undefined {
    return firstOf(this.#described, (node) => node.text('title'));
  }

  get description(): Prose | undefined {
    return firstOf(this.#described, descriptionOf);
  }

  get deprecation(): Prose | undefined {
    return firstOf(this.#described, deprecationOf);
  }

  get default(): unknown {
    return firstOf(this.#described, ({ raw }) => raw.default);
  }

  get isDefaultWhole(): boolean {
    return this.#facets.isDefaultWhole;
  }

  get isNullable(): boolean {
    return (this.#isNullable ??= this.#facets.fits(null));
  }

  get isReadOnly(): boolean {
    return (this.#isReadOnly ??= this.#says((node) => node.isReadOnly));
  }

  get isSecret(): boolean {
    return (this.#isSecret ??= this.#says((node) => node.isSecret));
  }

  /** Branches that share one control, as several kinds of text do, each speak for it. */
  #says(test: (node: SchemaNode) => boolean): boolean {
    const facets = this.#facets;
    if (facets.nodes.some(test)) return true;
    if (!facets.hasUnion) return false;
    const saying = alternativesOf(facets).filter((each) => each.facets.nodes.some(test));
    return saying.length > 0 && this.#shapeWith([]).kind !== 'forms';
  }

  get scope(): string | undefined {
    return firstOf(this.#described, (node) => node.text('scope'));
  }

  get fault(): string | undefined {
    return firstOf(this.#described, (node) => node.fault) ?? this.#facets.fault;
  }

  shapeFor(value: unknown): Shape {
    return this.#shapeWith(this.#facets.consequencesFor(value));
  }

  #shapeWith(added: readonly SchemaNode[]): Shape {
    const known = this.#shapes?.find((each) => isSameList(each.added, added));
    if (known) return known.shape;
    const narrowed = this.#facets.and(added);
    // A condition that rules the value out must leave the user a control to change it with.
    const shape = shapeOf(
      added.length === 0 || narrowed.isNever ? this.#facets : narrowed,
      makePart,
    );
    (this.#shapes ??= []).push({ added, shape });
    return shape;
  }

  check(value: unknown): Issue[] {
    return issuesOf(this.#facets.roots, value, this.#facets.decided);
  }

  seed(): unknown {
    let left = MAX_SEEDS;
    const seedAt = (part: Part, depth: number): unknown => {
      if (!(part instanceof SchemaPart) || depth > MAX_SEED_DEPTH || --left < 0) return undefined;
      return seedOf(part.#facets, part.#shapeWith([]), (inner) => seedAt(inner, depth + 1));
    };
    return seedAt(this, 0);
  }

  formOf(value: unknown): number {
    const shape = this.shapeFor(value);
    if (shape.kind !== 'forms' || value === undefined) return -1;
    const ranks = shape.forms.map(({ part }) => rankOf(part, value));
    const best = Math.min(...ranks);
    return best === Infinity ? -1 : ranks.indexOf(best);
  }
}

/** How badly a form suits a value. Of those that fit, the best has a control for the most of it. */
function rankOf(part: Part, value: unknown): number {
  const shape = part.shapeFor(value);
  const issues = part.check(value);
  const members = shape.kind === 'object' ? shape.members : [];
  const keys = isObject(value) ? Object.keys(value) : [];
  const unnamed = keys.filter((key) => !members.some(({ name }) => name === key)).length;
  const share = unnamed / (keys.length + 1);
  if (issues.length === 0) return shape.kind === 'json' ? 1 : share;
  if (!holdsType(shape, value)) return Infinity;
  // A form keeps a value that is being typed, as long as the value has the form's constants.
  const inner = shape.kind === 'tuple' ? shape.items : [];
  const isTagWrong = issues.some(({ path: [step], path }) => {
    const member =
      typeof step === 'number' ? inner[step] : members.find((m) => m.name === step)?.part;
    const tag = path.length === 1 ? member?.shapeFor(undefined) : undefined;
    return tag?.kind === 'choice' && tag.options.length === 1;
  });
  return 2 + (isTagWrong ? 2 : 0) + share + issues.length / 1000;
}

const parts = /* @__PURE__ */ new WeakMap<object, Part>();

/** The part for a bare JSON Schema. It loads no other document. */
export function partOf(schema: object): Part {
  const part = parts.get(schema) ?? new SchemaPart(new Facets([nodeOf(schema)]));
  parts.set(schema, part);
  return part;
}
