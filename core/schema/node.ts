/** A schema as a graph that is linked as it is walked, with the drafts' differences evened out. */
import { isList, isObject, memberOf, type JsonObject } from '../files/json-values.js';
import { Documents, isSchema, refOf, type Place } from './documents.js';
import { LIMITS } from './limits.js';
import { patternOf } from './patterns.js';
import { words } from './words.js';

const ANYTHING: JsonObject = {};
const NOTHING: JsonObject = { not: {} };

export const stringsIn = (value: unknown): string[] =>
  isList(value) ? value.filter((each) => typeof each === 'string') : [];

const TYPES = ['boolean', 'integer', 'number', 'string', 'array', 'object', 'null'] as const;
export type JsonType = (typeof TYPES)[number];

const isType = (name: unknown): name is JsonType => TYPES.some((type) => type === name);

export function typeOf(value: unknown): JsonType | undefined {
  if (value === null) return 'null';
  const name = isList(value) ? 'array' : typeof value;
  return isType(name) ? name : undefined;
}

/** Gives each schema in some documents one node. */
export class Graph {
  readonly documents = new Documents();
  /** Whether the schemas are those that a validator has given of itself. */
  isOfValidator = false;
  readonly #nodes = new Map<JsonObject, SchemaNode>();

  #referrers: Map<SchemaNode | undefined, number> | undefined;

  referrersOf(node: SchemaNode): number {
    if (!this.#referrers) {
      this.#referrers = new Map();
      for (const place of this.documents.referrers) {
        const { target } = this.nodeAt(place);
        this.#referrers.set(target, (this.#referrers.get(target) ?? 0) + 1);
      }
    }
    return this.#referrers.get(node) ?? 0;
  }

  nodeAt({ schema, base }: Place): SchemaNode {
    if (schema instanceof SchemaNode) return schema;
    const raw = isObject(schema) ? schema : schema === false ? NOTHING : ANYTHING;
    let node = this.#nodes.get(raw);
    if (!node) {
      node = new SchemaNode(raw, this, this.documents.baseOf(raw, base));
      this.#nodes.set(raw, node);
    }
    return node;
  }
}

export class SchemaNode {
  /** The host's own object, which is only ever read. */
  readonly raw: JsonObject;
  readonly #graph: Graph;
  readonly #base: string;
  #link: SchemaNode | string | undefined;
  /** All that is applied to the same value, through any number of steps. */
  #reach: ReadonlySet<SchemaNode> | 'endless' | undefined;
  #properties: ReadonlyMap<string, SchemaNode> | undefined;
  #patterns: readonly (readonly [RegExp, SchemaNode])[] | undefined;

  constructor(raw: JsonObject, graph: Graph, base: string) {
    this.raw = raw;
    this.#graph = graph;
    this.#base = base;
  }

  /** A node for a schema that is in no document. It may have nodes in the place of schemas. */
  derive(raw: JsonObject): SchemaNode {
    return new SchemaNode(raw, this.#graph, this.#base);
  }

  get isOfValidator(): boolean {
    return this.#graph.isOfValidator;
  }

  /** What its `$ref` leads to. */
  get target(): SchemaNode | undefined {
    const link = this.#follow();
    return link instanceof SchemaNode && !this.#leadsBack() ? link : undefined;
  }

  /** Why its `$ref` leads nowhere. */
  get fault(): string | undefined {
    const link = this.#follow();
    if (!(link instanceof SchemaNode)) return link;
    return this.#leadsBack() ? words().schemaEndlessRef(refOf(this.raw) ?? '') : undefined;
  }

  /** The schemas that hold whenever this one does. */
  get conjuncts(): SchemaNode[] {
    const { target } = this;
    return target ? [target, ...this.list('allOf')] : this.list('allOf');
  }

  /** Whether it has no `conjuncts`, as most have none. */
  get isAlone(): boolean {
    return this.raw.allOf === undefined && refOf(this.raw) === undefined;
  }

  /** Whether several references lead to it, so that its title names a type and not a setting. */
  get isShared(): boolean {
    return this.#graph.referrersOf(this) > 1;
  }

  /** Whether no value fits, as with the schema `false`. */
  get isNever(): boolean {
    const { not } = this.raw;
    return not === true || (isObject(not) && Object.keys(not).length === 0);
  }

  get isReadOnly(): boolean {
    return this.raw.readOnly === true;
  }

  get isSecret(): boolean {
    return this.raw.writeOnly === true || this.raw.format === 'password';
  }

  /** Whether it is `true` or `{}`. */
  get isEmpty(): boolean {
    return Object.keys(this.raw).length === 0;
  }

  get types(): JsonType[] | undefined {
    const { type, nullable } = this.raw;
    const names = isList(type) ? type : [type];
    // A type that JSON Schema does not have, such as `any`, rules nothing out.
    if (names.length === 0 || !names.every(isType)) return undefined;
    return nullable === true ? [...names, 'null'] : [...names];
  }

  /** Those of `const` or `enum`. */
  get values(): readonly unknown[] | undefined {
    if (this.raw.const !== undefined) return [this.raw.const];
    return isList(this.raw.enum) ? this.raw.enum : undefined;
  }

  get required(): string[] {
    return stringsIn(this.raw.required);
  }

  get properties(): ReadonlyMap<string, SchemaNode> {
    return (this.#properties ??= new Map(this.entries('properties')));
  }

  get patternProperties(): readonly (readonly [RegExp, SchemaNode])[] {
    return (this.#patterns ??= this.entries('patternProperties').flatMap(([source, node]) => {
      const pattern = patternOf(source);
      return pattern ? [[pattern, node] as const] : [];
    }));
  }

  /** The schemas that hold for an object that has a key. */
  get dependentSchemas(): [string, SchemaNode][] {
    return [...this.entries('dependencies'), ...this.entries('dependentSchemas')];
  }

  /** The keys that an object needs if it has a key. */
  get dependentRequired(): [string, string[]][] {
    return [this.raw.dependencies, this.raw.dependentRequired]
      .flatMap((each) => (isObject(each) ? Object.entries(each) : []))
      .filter(([, keys]) => isList(keys))
      .map(([key, keys]) => [key, stringsIn(keys)]);
  }

  /** Those of a tuple's positions. */
  get prefixItems(): SchemaNode[] {
    return this.list(isList(this.raw.prefixItems) ? 'prefixItems' : 'items');
  }

  /** That of the items after `prefixItems`. */
  get restItems(): SchemaNode | undefined {
    return this.child(isList(this.raw.items) ? 'additionalItems' : 'items');
  }

  /** The schemas that it has for a member of an object. */
  forKey(key: string): SchemaNode[] {
    const named = this.properties.get(key);
    const nodes = named ? [named] : [];
    for (const [pattern, node] of this.patternProperties) if (pattern.test(key)) nodes.push(node);
    const other = nodes.length === 0 && this.child('additionalProperties');
    return other ? [other] : nodes;
  }

  number(keyword: string): number | undefined {
    const value = this.raw[keyword];
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
  }

  text(keyword: string): string | undefined {
    const value = this.raw[keyword];
    return typeof value === 'string' && value.trim() ? value : undefined;
  }

  child(keyword: string): SchemaNode | undefined {
    const value = memberOf(this.raw, keyword);
    return isSchema(value) ? this.#nodeOf(value) : undefined;
  }

  list(keyword: string): SchemaNode[] {
    const value = this.raw[keyword];
    return isList(value) ? value.map((each) => this.#nodeOf(each)) : [];
  }

  entries(keyword: string): [string, SchemaNode][] {
    const value = this.raw[keyword];
    if (!isObject(value)) return [];
    const keys = Object.keys(value).filter((key) => isSchema(value[key]));
    return keys.map((key) => [key, this.#nodeOf(value[key])]);
  }

  #nodeOf(schema: unknown): SchemaNode {
    return this.#graph.nodeAt({ schema, base: this.#base });
  }

  #follow(): SchemaNode | string | undefined {
    const ref = refOf(this.raw);
    if (ref === undefined || this.#link instanceof SchemaNode) return this.#link;
    const found = this.#graph.documents.find(ref, this.#base);
    return (this.#link = typeof found === 'string' ? found : this.#graph.nodeAt(found));
  }

  /** Whether it comes to itself again for the same value, so that a check would never end. */
  #leadsBack(): boolean {
    const link = this.#follow();
    if (!(link instanceof SchemaNode)) return false;
    link.#reach ??= link.#findReach();
    return link.#reach === 'endless' || link.#reach.has(this);
  }

  #findReach(): ReadonlySet<SchemaNode> | 'endless' {
    const reached = new Set<SchemaNode>([this]);
    let level: SchemaNode[] = [this];
    for (let depth = 0; level.length > 0; depth++) {
      if (depth > LIMITS.depth) return 'endless';
      level = [...new Set(level.flatMap((node) => node.#applied()))];
      level = level.filter((node) => !reached.has(node));
      for (const node of level) reached.add(node);
    }
    return reached;
  }

  /** The schemas that are applied to the same value as this one. */
  #applied(): SchemaNode[] {
    return [
      this.#follow(),
      ...['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => this.list(keyword)),
      ...['not', 'if', 'then', 'else'].map((keyword) => this.child(keyword)),
      ...this.dependentSchemas.map(([, schema]) => schema),
    ].filter((each) => each instanceof SchemaNode);
  }
}

/** `nodes` and all that hold with them, the nearest first. */
export function flatten(nodes: readonly SchemaNode[]): readonly SchemaNode[] {
  if (nodes.length === 1 && nodes[0]?.isAlone) return nodes;
  const found = new Set<SchemaNode>();
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (found.has(node)) continue;
    found.add(node);
    pending.push(...node.conjuncts.reverse());
  }
  return [...found];
}

const bare = /* @__PURE__ */ new WeakMap<object, SchemaNode>();

/** The node for a schema that refers to no other document. */
export function nodeOf(schema: object): SchemaNode {
  if (!isObject(schema)) throw new TypeError('A JSON Schema must be an object.');
  let node = bare.get(schema);
  if (!node) {
    const graph = new Graph();
    node = graph.nodeAt(graph.documents.add(schema));
    bare.set(schema, node);
  }
  return node;
}
