/** The schemas that hold for one value, read as one. */
import { isObject, isSameJson, memberOf } from '../files/json-values.js';
import type { Decided } from './issues.js';
import { soundChild } from './keywords.js';
import { flatten, type JsonType, type SchemaNode } from './node.js';
import type { Prose } from './setting.js';
import { fits } from './validation.js';

/** An `anyOf` or a `oneOf`. */
export interface Union {
  /** The list as the schema has it. */
  readonly id: unknown;
  readonly branches: readonly SchemaNode[];
}

/** The keywords that show which type a schema without `type` is meant for. */
const HINTS: readonly (readonly [JsonType, readonly string[]])[] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'propertyNames']],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems']],
  ['string', ['pattern', 'minLength', 'maxLength', 'format']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

function common(a: readonly JsonType[], b: readonly JsonType[]): JsonType[] {
  const numeric = (type: JsonType): boolean => type === 'number' || type === 'integer';
  return a.flatMap((type) => {
    if (b.includes(type)) return [type];
    return numeric(type) && b.some(numeric) ? ['integer' as const] : [];
  });
}

export function proseOf(markdown: unknown, plain: unknown): Prose | undefined {
  if (typeof markdown === 'string' && markdown.trim()) return { text: markdown, isMarkdown: true };
  return typeof plain === 'string' && plain.trim() ? { text: plain, isMarkdown: false } : undefined;
}

export const descriptionOf = ({ raw }: SchemaNode): Prose | undefined =>
  proseOf(raw.markdownDescription, raw.description);

export function firstOf<T>(
  nodes: readonly SchemaNode[],
  read: (node: SchemaNode) => T | undefined,
): T | undefined {
  for (const node of nodes) {
    const found = read(node);
    if (found !== undefined) return found;
  }
  return undefined;
}

const UNDECIDED: Decided = /* @__PURE__ */ new Set();

export class Facets {
  readonly roots: readonly SchemaNode[];
  readonly decided: Decided;
  #nodes: readonly SchemaNode[] | undefined;

  constructor(roots: readonly SchemaNode[], decided = UNDECIDED) {
    this.roots = roots;
    this.decided = decided;
  }

  /** With references and `allOf` followed, the nearest first. */
  get nodes(): readonly SchemaNode[] {
    return (this.#nodes ??= flatten(this.roots));
  }

  get fault(): string | undefined {
    return firstOf(this.nodes, (node) => node.fault);
  }

  /** The title for a member that has these schemas. That of a shared definition would give namesakes. */
  get title(): string | undefined {
    return firstOf(this.nodes, (node) => {
      const title = node.text('title');
      return title && (this.roots.includes(node) || !node.isShared) ? title : undefined;
    });
  }

  get isNever(): boolean {
    return this.nodes.some((node) => node.isNever) || this.#declaredTypes?.length === 0;
  }

  get #declaredTypes(): JsonType[] | undefined {
    const [first, ...others] = this.nodes.map(({ types }) => types).filter((types) => !!types);
    return first && others.reduce(common, first);
  }

  /** The types to offer, without `null`. It is `undefined` if the schema gives no sign. */
  get types(): JsonType[] | undefined {
    const declared = this.#declaredTypes;
    if (!declared) {
      const hinted = HINTS.filter(([, keywords]) => keywords.some((each) => this.has(each)));
      return hinted.length > 0 ? hinted.map(([type]) => type) : undefined;
    }
    const isCovered = (type: JsonType): boolean =>
      type === 'null' || (type === 'integer' && declared.includes('number'));
    return [...new Set(declared)].filter((type) => !isCovered(type));
  }

  /** The values that every `enum` and `const` allows. */
  get values(): readonly unknown[] | undefined {
    const [first, ...others] = this.nodes.map(({ values }) => values).filter((values) => !!values);
    return first?.filter((value) =>
      others.every((values) => values.some((other) => isSameJson(value, other))),
    );
  }

  get hasUnion(): boolean {
    return this.nodes.some(({ raw }) => raw.oneOf ?? raw.anyOf);
  }

  get unions(): Union[] {
    if (!this.hasUnion) return [];
    return this.nodes

      .flatMap((node) =>
        ['oneOf', 'anyOf'].map((key) => ({ id: node.raw[key], branches: node.list(key) })),
      )
      .filter(({ id, branches }) => branches.length > 0 && !this.decided.has(id));
  }

  get required(): Set<string> {
    return new Set(this.nodes.flatMap((node) => node.required));
  }

  /**
   * Whether a value takes the place of its default, rather than merging with it as in VS Code. A validator never
   * merges, and neither can a schema whose default has a member that it requires.
   */
  get isDefaultWhole(): boolean {
    const given = firstOf(this.nodes, ({ raw }) => raw.default);
    if (!isObject(given)) return false;
    const { nodes, required } = this;
    return (
      nodes.some((node) => node.isOfValidator) ||
      Object.keys(given).some((key) => required.has(key))
    );
  }

  has(keyword: string): boolean {
    return this.nodes.some(({ raw }) => raw[keyword] !== undefined);
  }

  text(keyword: string): string | undefined {
    return firstOf(this.nodes, (node) => node.text(keyword));
  }

  /** The strictest of a lower limit. */
  greatest(keyword: string): number | undefined {
    const limits = this.nodes.flatMap((node) => node.number(keyword) ?? []);
    return limits.length > 0 ? Math.max(...limits) : undefined;
  }

  /** The strictest of an upper limit. */
  least(keyword: string): number | undefined {
    const limits = this.nodes.flatMap((node) => node.number(keyword) ?? []);
    return limits.length > 0 ? Math.min(...limits) : undefined;
  }

  fits(value: unknown): boolean {
    return fits(this.roots, value);
  }

  /** With more schemas, and with `union` decided by them. */
  and(nodes: readonly SchemaNode[], union?: Union): Facets {
    const decided = union ? new Set([...this.decided, union.id]) : this.decided;
    return new Facets([...this.roots, ...nodes], decided);
  }

  /** The schemas that `if` and `dependentSchemas` add for `value`. */
  consequencesFor(value: unknown): SchemaNode[] {
    const added: SchemaNode[] = [];
    const reached = new Set(this.nodes);
    for (const node of reached) {
      const next = node.dependentSchemas
        .filter(([key]) => isObject(value) && memberOf(value, key) !== undefined)
        .map(([, schema]) => schema);
      const condition = soundChild(node, 'if');
      // An object that is not set yet is drawn as an empty one.
      const subject = value === undefined && this.types?.includes('object') ? {} : value;
      const branch = condition && node.child(fits([condition], subject) ? 'then' : 'else');
      if (branch) next.push(branch);
      added.push(...next);
      for (const each of flatten(next)) reached.add(each);
    }
    return added;
  }
}
