/** Tells the kinds of schema apart, and brings each to a JSON Schema. */
import { messageOf } from '../files/file-error.js';
import { isList, isObject, memberOf, type JsonObject } from '../files/json-values.js';
import { hasMethod } from '../namespace/values.js';
import type { StandardSchema } from '../traversal/standard-schema.js';
import { LIMITS } from './limits.js';

export interface Source {
  readonly schema: JsonObject;
  /** Where it is a VS Code configuration. */
  readonly sections?: readonly JsonObject[];
  /** The name of the package that it came in. */
  readonly name?: string | undefined;
  readonly validator?: StandardSchema;
}

const STRUCTURE = ['properties', '$ref', 'allOf', 'anyOf', 'oneOf', 'if', 'patternProperties'];
const JSON_SCHEMA_ONLY = [
  '$schema',
  '$id',
  'required',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'not',
  ...STRUCTURE.slice(1),
];

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'string') return 'text; parse it first';
  return isList(value) ? 'a list' : `a ${typeof value}`;
}

/** A section looks much like a JSON Schema. Its `order` or its dotted keys give it away. */
function isSection(value: unknown): value is JsonObject {
  if (!isObject(value) || JSON_SCHEMA_ONLY.some((keyword) => keyword in value)) return false;
  const { properties, order } = value;
  if (typeof order === 'number') return true;
  const keys = isObject(properties) ? Object.keys(properties) : [];
  return keys.filter((key) => key.includes('.')).length * 2 > keys.length;
}

/** A section that may only reserve its title's place. */
const isHeading = (value: unknown): value is JsonObject =>
  isObject(value) &&
  typeof value.title === 'string' &&
  !JSON_SCHEMA_ONLY.some((keyword) => keyword in value) &&
  Object.keys(value.properties ?? {}).length === 0;

function fromSections(sections: readonly JsonObject[], name?: string): Source {
  for (const { title = '', properties = {} } of sections) {
    if (!isObject(properties))
      throw new TypeError(
        `The "properties" of the section ${JSON.stringify(title)} must be an object.`,
      );
  }
  const merged = (keyword: string): JsonObject => {
    const only = sections.length === 1 && sections[0]?.[keyword];
    if (isObject(only)) return only;
    const all = new Map<string, unknown>();
    for (const section of sections) {
      const members = section[keyword];
      if (!isObject(members)) continue;
      for (const key of Object.keys(members)) if (!all.has(key)) all.set(key, members[key]);
    }
    return Object.fromEntries(all);
  };
  const schema = {
    type: 'object',
    properties: merged('properties'),
    definitions: merged('definitions'),
    $defs: merged('$defs'),
  };
  return { schema, sections, name };
}

function fromPackage(manifest: JsonObject): Source {
  const name = [manifest.displayName, manifest.name].find((each) => typeof each === 'string');
  const configuration = memberOf(manifest.contributes, 'configuration');
  const subject = name ? `The package.json of "${name}"` : 'The package.json';
  if (configuration === undefined)
    throw new TypeError(`${subject} has no contributes.configuration, so it has no settings.`);
  const sections = isList(configuration) ? configuration : [configuration];
  if (!sections.every(isObject))
    throw new TypeError(`${subject} must have an object, or a list of them, as its configuration.`);
  return fromSections(sections, name);
}

function isValidator(value: unknown): value is StandardSchema {
  return (
    '~standard' in Object(value) && hasMethod(Reflect.get(Object(value), '~standard'), 'validate')
  );
}

function fromValidator(validator: StandardSchema): Source {
  const converter: unknown = Reflect.get(validator['~standard'], 'jsonSchema');
  if (!hasMethod(converter, 'input')) {
    throw new TypeError(
      'The validator gives no JSON Schema. Use one with Standard JSON Schema, such as Zod 4.2 or later.',
    );
  }
  let schema: unknown;
  try {
    // Without the option, Zod gives up on the whole schema for one date in it.
    const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
    schema = Reflect.apply(converter.input, converter, [options]);
  } catch (cause) {
    throw new TypeError(`The validator gives no JSON Schema: ${messageOf(cause)}`, { cause });
  }
  if (!isObject(schema)) throw new TypeError('The JSON Schema of the validator is not an object.');
  return { ...fromJsonSchema(schema), validator };
}

function fromJsonSchema(schema: JsonObject): Source {
  const { type, properties } = schema;
  if (type !== undefined && ![type].flat().includes('object'))
    throw new TypeError(
      `A schema of settings must have the type "object", not ${JSON.stringify(type)}.`,
    );
  if (properties !== undefined && !isObject(properties))
    throw new TypeError(
      `The schema's "properties" must be an object, not ${describe(properties)}.`,
    );
  const isEmpty = Object.keys(schema).length === 0;
  if (!isEmpty && type === undefined && !STRUCTURE.some((keyword) => keyword in schema)) {
    throw new TypeError(
      'This is not a schema of settings: it has no "properties", "$ref" or "contributes.configuration".',
    );
  }
  return { schema };
}

function sourceOf(given: unknown): Source {
  if (isValidator(given)) return fromValidator(given);
  if (!isObject(given))
    throw new TypeError(
      `A schema must be an object or a list of them. This is ${describe(given)}.`,
    );
  if (hasMethod(given, 'then')) throw new TypeError('The schema is a promise. Await it first.');
  const isManifest = typeof given.name === 'string' && !STRUCTURE.some((key) => key in given);
  if ('contributes' in given || (isManifest && given.type !== 'object')) return fromPackage(given);
  return isSection(given) ? fromSections([given]) : fromJsonSchema(given);
}

/** The sections in one list are one configuration, which stands where the first of them does. */
export function sourcesOf(given: unknown, depth = 0): Source[] {
  if (!isList(given)) return [sourceOf(given)];
  if (depth >= LIMITS.depth) throw new RangeError('The list of schemas contains itself.');
  const hasSections = given.some(isSection);
  const isMember = (each: unknown): each is JsonObject =>
    hasSections && !isValidator(each) && (isSection(each) || isHeading(each));
  const first = given.findIndex(isMember);
  return given.flatMap((each, at) => {
    if (!isMember(each)) return sourcesOf(each, depth + 1);
    return at === first ? [fromSections(given.filter(isMember))] : [];
  });
}
