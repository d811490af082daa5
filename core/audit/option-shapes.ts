/** Turns a JSON Schema into the shapes that a property sheet can draw, one level at a time. */
import { isList, isObject, memberOf, type JsonObject } from '../files/json-values.js';
import { faultInOptions } from './options.js';

export type Shape = { readonly schema: JsonObject } & (
  | { readonly kind: 'boolean' | 'number' | 'string' | 'json' }
  | { readonly kind: 'choice' | 'choices'; readonly values: readonly unknown[] }
  | { readonly kind: 'object'; readonly members: readonly (readonly [string, unknown])[] }
  | { readonly kind: 'tuple'; readonly items: readonly unknown[] }
  | { readonly kind: 'list'; readonly item: unknown }
  | { readonly kind: 'union'; readonly branches: readonly unknown[] }
);

/** A schema may refer to itself, and the rest is then edited as JSON. */
export const MAX_DEPTH = 8;

function resolve(given: unknown, root: object): JsonObject {
  let schema = given;
  for (let hops = 0; isObject(schema) && typeof schema.$ref === 'string'; hops++) {
    const [start, ...keys] = schema.$ref.split('/');
    if (start !== '#' || hops > MAX_DEPTH) return {};
    const unescape = (key: string): string =>
      decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~');
    schema = keys.map(unescape).reduce<unknown>(memberOf, root);
  }
  return isObject(schema) ? schema : {};
}

const hasTypeOfItsOwn = (schema: JsonObject): boolean =>
  ['type', 'enum', 'const', 'anyOf', 'oneOf'].some((key) => key in schema);

function arrayShape(schema: JsonObject, root: object): Shape {
  const { items = schema.prefixItems, additionalItems, maxItems, uniqueItems } = schema;
  if (maxItems === 0) return { schema, kind: 'tuple', items: [] };
  if (isList(items))
    return isObject(additionalItems) ? { schema, kind: 'json' } : { schema, kind: 'tuple', items };
  const values = resolve(items, root).enum;
  if (isList(values) && uniqueItems && values.length <= 16)
    return { schema, kind: 'choices', values };
  return isObject(items) ? { schema, kind: 'list', item: items } : { schema, kind: 'json' };
}

export function shapeOf(given: unknown, root: object): Shape {
  const schema = resolve(given, root);
  const { type, properties, additionalProperties, patternProperties } = schema;
  const values = 'const' in schema ? [schema.const] : schema.enum;
  const branches =
    schema.anyOf ??
    schema.oneOf ??
    (isList(type) ? type.map((each) => ({ ...schema, type: each })) : undefined);
  if (isList(values)) return { schema, kind: 'choice', values };
  if (
    isList(branches) &&
    !properties &&
    branches.every((each) => hasTypeOfItsOwn(resolve(each, root)))
  )
    return branches.length === 1 ? shapeOf(branches[0], root) : { schema, kind: 'union', branches };
  if (type === 'boolean' || type === 'string') return { schema, kind: type };
  if (type === 'number' || type === 'integer') return { schema, kind: 'number' };
  if (type === 'array') return arrayShape(schema, root);
  const isOpen = isObject(additionalProperties) || patternProperties !== undefined;
  if (isObject(properties) && !isOpen)
    return { schema, kind: 'object', members: Object.entries(properties) };
  return { schema, kind: 'json' };
}

/** The simplest value of a shape, for when one is needed and the user has given none. */
export function seedOf(given: unknown, root: object, depth = 0): unknown {
  const shape = shapeOf(given, root);
  const { schema } = shape;
  const inner = (each: unknown): unknown =>
    depth < MAX_DEPTH ? seedOf(each, root, depth + 1) : null;
  const least = typeof schema.minItems === 'number' ? schema.minItems : 0;
  if ('default' in schema) return schema.default;
  switch (shape.kind) {
    case 'boolean':
      return false;
    case 'number':
      return schema.minimum ?? 0;
    case 'string':
      return '';
    case 'choice':
      return shape.values[0];
    case 'choices':
      return shape.values.slice(0, least);
    case 'union':
      return inner(shape.branches[0]);
    case 'tuple':
      return shape.items.slice(0, Math.max(least, 1)).map(inner);
    case 'list':
      return Array.from({ length: least }, () => inner(shape.item));
    case 'object': {
      const required = shape.members.filter(
        ([key]) => isList(schema.required) && schema.required.includes(key),
      );
      return Object.fromEntries(required.map(([key, member]) => [key, inner(member)]));
    }
    case 'json':
      return schema.type === 'array' ? [] : {};
  }
}

const standalone = /* @__PURE__ */ new WeakMap<object, object>();

/** Which branch of a union `value` belongs to: one that it fits, else one of its type, else -1. */
export function branchOf(branches: readonly unknown[], value: unknown, root: JsonObject): number {
  if (value === undefined) return -1;
  const fitting = branches.findIndex((branch) => {
    const schema = resolve(branch, root);
    const { $schema, definitions, $defs } = root;
    if (!standalone.has(schema))
      standalone.set(
        schema,
        JSON.parse(JSON.stringify({ $schema, definitions, $defs, ...schema })) as object,
      );
    try {
      return !faultInOptions(standalone.get(schema) ?? {}, value);
    } catch {
      // It refers to a part of the root that is not among the definitions.
      return false;
    }
  });
  const typeOf = (each: unknown): string => (isList(each) ? 'list' : typeof each);
  return fitting >= 0
    ? fitting
    : branches.findIndex((branch) => typeOf(seedOf(branch, root)) === typeOf(value));
}

/** What may stand for a position that is left out. Where only the rule knows that, it is `null`. */
function fillerOf(given: unknown, root: object): unknown {
  const { kind, schema } = shapeOf(given, root);
  return schema.default ?? (kind === 'object' ? {} : null);
}

/** A copy of an object or a list with one member changed, or taken out if it is `undefined`. */
export function withMember(
  shape: Shape,
  value: unknown,
  key: string | number,
  member: unknown,
  root: object,
): unknown {
  if (typeof key === 'string') {
    const entries = Object.entries({ ...(isObject(value) && value), [key]: member });
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  }
  const items = isList(value) ? [...value] : [];
  if (shape.kind !== 'tuple')
    return member === undefined ? items.toSpliced(key, 1) : items.with(key, member);
  items[key] = member;
  // A position can only be left out at the end.
  const length = items.findLastIndex((each) => each != null) + 1;
  return Array.from({ length }, (_, at) => items[at] ?? fillerOf(shape.items[at], root));
}
