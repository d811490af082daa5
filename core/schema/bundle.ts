/** Writes schemas and all that they refer to as one JSON Schema for a layer. */
import { copy } from '../namespace/values.js';
import { innerKeywords, ownKeywords, type Keywords } from './keywords.js';
import type { SchemaNode } from './node.js';

/** What an editor shows or offers. */
const ANNOTATIONS = [
  'title',
  'description',
  'markdownDescription',
  'default',
  'defaultSnippets',
  'examples',
  'deprecated',
  'deprecationMessage',
  'markdownDeprecationMessage',
  'doNotSuggest',
  'enumDescriptions',
  'markdownEnumDescriptions',
  'errorMessage',
  'patternErrorMessage',
  'format',
  'allowComments',
  'allowTrailingCommas',
];

/**
 * How much of a schema holds in one layer. Objects merge across layers, so a `partial` one need not
 * have its required keys. The top of one schema among several is `shared`: it has the others' keys too.
 */
type Extent = 'whole' | 'partial' | 'shared';

const SAME_VALUE = /^(anyOf|oneOf|then|else|dependentSchemas)$/;

function extentBelow(extent: Extent, keyword: string): Extent {
  if (SAME_VALUE.test(keyword)) return extent;
  return keyword === 'properties' && extent !== 'whole' ? 'partial' : 'whole';
}

function loosen(schema: Keywords, extent: Extent): void {
  delete schema.required;
  delete schema.dependentRequired;
  delete schema.minProperties;
  if (extent === 'shared') {
    delete schema.additionalProperties;
    delete schema.unevaluatedProperties;
    delete schema.propertyNames;
  }
}

/** With `isMasked`, a secret may be anything, and its default and examples are left out. */
export function bundle(roots: readonly SchemaNode[], { isMasked = false } = {}): object {
  const pending: { name: string; node: SchemaNode; extent: Extent }[] = [];
  const names = {
    whole: new Map<SchemaNode, string>(),
    partial: new Map<SchemaNode, string>(),
    shared: new Map<SchemaNode, string>(),
  };

  function refTo(node: SchemaNode, extent: Extent): Keywords {
    let name = names[extent].get(node);
    if (!name) {
      name = `d${pending.length}`;
      names[extent].set(node, name);
      pending.push({ name, node, extent });
    }
    return { $ref: `#/definitions/${name}` };
  }

  function write(node: SchemaNode, extent: Extent): Keywords {
    if (isMasked && node.isSecret) {
      const { title, description, markdownDescription } = node.raw;
      return { title, description, markdownDescription, writeOnly: true };
    }
    const notes = ANNOTATIONS.filter((keyword) => node.raw[keyword] !== undefined);
    const schema: Keywords = {
      ...Object.fromEntries(notes.map((keyword) => [keyword, copy(node.raw[keyword])])),
      ...ownKeywords(node),
      ...innerKeywords(node, (child, keyword) =>
        child.isNever ? false : write(child, extentBelow(extent, keyword)),
      ),
    };

    const allOf = node.list('allOf').map((each) => write(each, extent));
    if (extent !== 'whole') {
      loosen(schema, extent);
      // Without their required keys, several branches may fit.
      if (schema.oneOf) allOf.push({ anyOf: schema.oneOf });
      delete schema.oneOf;
    }
    if (node.target) Object.assign(schema, refTo(node.target, extent));
    return allOf.length > 0 ? { ...schema, allOf } : schema;
  }

  const [first, second] = roots;
  const top: Keywords =
    first && !second
      ? write(first, 'partial')
      : { type: 'object', ...(first && { allOf: roots.map((root) => write(root, 'shared')) }) };
  const definitions: Keywords = {};
  // Writing one definition may add more.
  for (const { name, node, extent } of pending) definitions[name] = write(node, extent);
  return pending.length > 0 ? { ...top, definitions } : top;
}
