/** What a schema says of a value, as plain text. */
import type { JSONSchema } from 'vscode-json-languageservice';
import { quote } from '../../core/files/file-error.js';
import { equal } from '../../core/namespace/values.js';
import { jsonSchemaMessages } from './json-schema-messages.js';

/** Takes the marks of code, bold and links out of Markdown. A link keeps only its words. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/^```.*\n?/gm, '')
    .replace(/\[([^[\]\n]*)\]\([^()\n]*\)/g, '$1')
    .replace(
      /`#([^`\n]+)#`|`([^`\n]+)`|\*\*([^*\n]+)\*\*/g,
      (_, key?: string, code?: string, bold?: string) => key ?? code ?? bold ?? '',
    )
    .trim();
}

function wordsOf(plain: unknown, markdown?: unknown): string | undefined {
  if (typeof markdown === 'string') return plainText(markdown);
  return typeof plain === 'string' ? plain.trim() : undefined;
}

function optionWords(schema: JSONSchema, value: unknown): string | undefined {
  const at = Array.isArray(schema.enum) ? schema.enum.findIndex((each) => equal(each, value)) : -1;
  const words = wordsOf(schema.enumDescriptions?.[at], schema.markdownEnumDescriptions?.[at]);
  return words && `${quote(value)}: ${words}`;
}

/** `schemas` are those that `value` matches, innermost first, as the service lists them. */
export function describe(schemas: readonly JSONSchema[], value: unknown): string {
  const readers: ((schema: JSONSchema) => string | undefined)[] = [
    (schema) => wordsOf(schema.title),
    (schema) => wordsOf(schema.description, schema.markdownDescription),
    (schema) => optionWords(schema, value),
    (schema) =>
      schema.default === undefined
        ? undefined
        : jsonSchemaMessages.jsonDefault(quote(schema.default)),
  ];
  return readers.flatMap((read) => schemas.map(read).findLast(Boolean) ?? []).join('\n\n');
}
