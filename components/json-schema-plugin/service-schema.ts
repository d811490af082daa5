/** Makes the schema that the language service works on. It rewrites what it gets, so that is a copy. */
import type { JSONSchema } from 'vscode-json-languageservice';
import { copy, isObject, isPlainObject, type Values } from '../../core/namespace/values.js';
import type { CatalogOptions, SettingsSchema } from '../../core/schema/setting.js';
import { plainText } from './schema-words.js';
import { takeOverFormat } from './service-formats.js';

/** Keywords that hold values, in which nothing is a keyword. */
const VALUES = ['const', 'default', 'defaultSnippets', 'enum', 'examples'];
/** Keywords that hold schemas by name. */
const MAPS = ['properties', 'patternProperties', 'definitions', '$defs', 'dependentSchemas'];

/** Of the ways to say "deprecated", only `deprecationMessage` keeps a key out of the service's list. */
function markDeprecated(schema: Values): void {
  const { deprecated, markdownDeprecationMessage: reason } = schema;
  if (typeof reason === 'string') schema.deprecationMessage ??= plainText(reason);
  if (deprecated) schema.doNotSuggest = true;
}

function visit(schema: unknown, seen: Set<unknown>, change: (schema: Values) => void): void {
  if (!isObject(schema) || seen.has(schema)) return;
  seen.add(schema);
  for (const [keyword, value] of Object.entries(schema) as [string, unknown][]) {
    if (VALUES.includes(keyword)) continue;
    const inner = MAPS.includes(keyword) && isObject(value) ? Object.values(value) : [value];
    for (const each of inner) visit(each, seen, change);
  }
  if (isPlainObject(schema)) change(schema);
}

/** `onFormat` hears that the copy has a format which `formatFaults` must check. */
export function copyForService(schema: object, onFormat: () => void): JSONSchema {
  const own = copy({ ...schema });
  visit(own, new Set(), (each) => {
    markDeprecated(each);
    if (takeOverFormat(each)) onFormat();
  });
  return own as JSONSchema;
}

/** A JSON Schema is taken as it is, since it need not describe an object of settings. */
export async function jsonSchemaOf(
  schema: SettingsSchema,
  options: CatalogOptions,
): Promise<object> {
  const isOther = ['~standard', 'contributes'].some((key) => key in schema);
  if (!isOther && !Array.isArray(schema)) return schema;
  const { readCatalog } = await import('../../core/schema/catalog.js');
  return (await readCatalog(schema, options)).jsonSchema;
}
