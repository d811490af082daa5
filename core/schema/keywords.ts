/** A node's keywords in draft 2019-09, without those that are malformed. */
import { isList } from '../files/json-values.js';
import { isKnownFormat } from './formats.js';
import { flatten, type SchemaNode } from './node.js';
import { patternOf } from './patterns.js';

export type Keywords = Record<string, unknown>;

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];
const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

const own = /* @__PURE__ */ new WeakMap<SchemaNode, Readonly<Keywords>>();

function readOwnKeywords(node: SchemaNode): Keywords {
  const keywords: Keywords = {};
  const put = (keyword: string, value: unknown): void => {
    if (value !== undefined) keywords[keyword] = value;
  };
  const { raw, types, required, dependentRequired } = node;
  put('type', types?.length === 1 ? types[0] : types);
  put('const', raw.const);
  if (isList(raw.enum)) put('enum', raw.enum);
  for (const [inclusive, exclusive] of BOUNDS) {
    put(exclusive, node.number(exclusive));
    // Draft 4 has a flag where later ones have a number.
    put(raw[exclusive] === true ? exclusive : inclusive, node.number(inclusive));
  }
  for (const keyword of COUNTS) put(keyword, node.number(keyword));
  if ((node.number('multipleOf') ?? 0) > 0) put('multipleOf', raw.multipleOf);
  put('pattern', patternOf(raw.pattern)?.source);
  if (isKnownFormat(node.text('format') ?? '')) put('format', raw.format);
  if (raw.uniqueItems === true) put('uniqueItems', true);
  if (required.length > 0) put('required', required);
  if (dependentRequired.length > 0) put('dependentRequired', Object.fromEntries(dependentRequired));
  return keywords;
}

/** The keywords that need no other schema. */
export function ownKeywords(node: SchemaNode): Readonly<Keywords> {
  const keywords = own.get(node) ?? readOwnKeywords(node);
  own.set(node, keywords);
  return keywords;
}

/** Anything fits a broken reference. Under `not`, `if` or `oneOf`, that would turn good values away. */
export const isSound = (node: SchemaNode): boolean => flatten([node]).every(({ fault }) => !fault);

export function soundChild(node: SchemaNode, keyword: 'if' | 'not'): SchemaNode | undefined {
  const child = node.child(keyword);
  return child && isSound(child) ? child : undefined;
}

/** The keywords that hold other schemas, but for `$ref` and `allOf`. */
export function innerKeywords(
  node: SchemaNode,
  convert: (child: SchemaNode, keyword: string) => unknown,
): Keywords {
  const keywords: Keywords = {};
  const one = (keyword: string, child = node.child(keyword)): void => {
    if (child) keywords[keyword] = convert(child, keyword);
  };
  const many = (keyword: string, children: readonly SchemaNode[]): void => {
    if (children.length > 0) keywords[keyword] = children.map((child) => convert(child, keyword));
  };
  const named = (keyword: string, entries: readonly (readonly [string, SchemaNode])[]): void => {
    const converted = entries.map(([name, child]) => [name, convert(child, keyword)]);
    if (entries.length > 0) keywords[keyword] = Object.fromEntries(converted);
  };

  const { prefixItems, restItems } = node;
  many('items', prefixItems);
  if (restItems) one(prefixItems.length > 0 ? 'additionalItems' : 'items', restItems);
  named('properties', [...node.properties]);
  named(
    'patternProperties',
    node.patternProperties.map(([{ source }, child]) => [source, child]),
  );
  named('dependentSchemas', node.dependentSchemas);
  many('anyOf', node.list('anyOf'));
  if (node.list('oneOf').every(isSound)) many('oneOf', node.list('oneOf'));
  if (soundChild(node, 'not')) one('not');
  if (soundChild(node, 'if')) for (const keyword of ['if', 'then', 'else']) one(keyword);
  one('additionalProperties');
  one('propertyNames');
  one('unevaluatedProperties');
  one('unevaluatedItems');
  one('contains');
  for (const keyword of ['minContains', 'maxContains'])
    if (node.number(keyword) !== undefined) keywords[keyword] = node.number(keyword);
  return keywords;
}
