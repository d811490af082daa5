/** A node's keywords in draft 2019-09, without those that are malformed. */
import { format } from '@cfworker/json-schema';
import { flatten, type SchemaNode } from './node.js';
import { patternOf } from './patterns.js';

export type Keywords = Record<string, unknown>;

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'];

const defined = (keywords: Keywords): Keywords =>
  Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));

function bound(node: SchemaNode, inclusive: string, exclusive: string): Keywords {
  // Draft 4 has a flag where later ones have a number.
  if (node.raw[exclusive] === true) return { [exclusive]: node.number(inclusive) };
  return { [inclusive]: node.number(inclusive), [exclusive]: node.number(exclusive) };
}

/** The keywords that need no other schema. */
export function ownKeywords(node: SchemaNode): Keywords {
  const step = node.number('multipleOf');
  const formatName = node.text('format');
  const { required, dependentRequired } = node;
  return defined({
    type: node.types,
    enum: node.values,
    ...bound(node, 'minimum', 'exclusiveMinimum'),
    ...bound(node, 'maximum', 'exclusiveMaximum'),
    multipleOf: step && step > 0 ? step : undefined,
    ...Object.fromEntries(COUNTS.map((keyword) => [keyword, node.number(keyword)])),
    pattern: patternOf(node.raw.pattern)?.source,
    format: formatName && Object.hasOwn(format, formatName) ? formatName : undefined,
    uniqueItems: node.raw.uniqueItems === true || undefined,
    required: required.length > 0 ? required : undefined,
    dependentRequired:
      dependentRequired.length > 0 ? Object.fromEntries(dependentRequired) : undefined,
  });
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
  if (!keywords.contains) return keywords;
  return defined({
    ...keywords,
    minContains: node.number('minContains'),
    maxContains: node.number('maxContains'),
  });
}
