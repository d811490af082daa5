/**
 * Gives the JSON view the verdict of the controls on a `format`. The language service knows fewer formats,
 * reads some differently, and takes no others. So it gets a rough pattern, which is enough to tell the
 * branches of a union apart, and the texts that it lets pass are then checked exactly.
 */
import type { ASTNode, MatchingSchema } from 'vscode-json-languageservice';
import type { Values } from '../../core/namespace/values.js';
import { fitsFormat, isKnownFormat } from '../../core/schema/formats.js';
import { words } from '../../core/schema/words.js';

/** Every text of a format matches its outline. */
const OUTLINES = new Map([
  ['date', '^\\d{4}-\\d\\d-\\d\\d$'],
  ['time', '^\\d\\d:\\d\\d:\\d\\d'],
  ['date-time', '^\\d{4}-\\d\\d-\\d\\d.\\d\\d:'],
  ['duration', '^P[\\dT]'],
  ['email', '.@.'],
  ['hostname', '^[A-Za-z\\d.-]+$'],
  ['ipv4', '^(\\d{1,3}\\.){3}\\d{1,3}$'],
  ['ipv6', '^[A-Fa-f\\d]*:[A-Fa-f\\d:.]+$'],
  ['uri', '^[A-Za-z][A-Za-z\\d+.-]*:'],
  ['url', '^[A-Za-z][A-Za-z\\d+.-]*://'],
  ['uuid', '^[A-Fa-f\\d-]{36}$'],
]);

/** Where the service's copy of a schema keeps a format out of the service's sight. */
const KEYWORD = 'x-panelwork-format';

/** Rewrites the `format` of one schema. Returns whether it had one to rewrite. */
export function takeOverFormat(schema: Values): boolean {
  const { format, errorMessage, allOf = [] } = schema;
  if (typeof format !== 'string' || !isKnownFormat(format) || !Array.isArray(allOf)) return false;
  const message = typeof errorMessage === 'string' ? errorMessage : words().schemaFormat(format);
  const rule = { pattern: OUTLINES.get(format), errorMessage: message, [KEYWORD]: format };
  delete schema.format;
  schema.allOf = [...(allOf as unknown[]), rule];
  return true;
}

/** The texts that do not fit their format, each with its message. */
export function formatFaults(matches: readonly MatchingSchema[]): Map<ASTNode, string> {
  const faults = new Map<ASTNode, string>();
  for (const { node, schema } of matches) {
    const format: unknown = Reflect.get(schema, KEYWORD);
    if (node.type === 'string' && typeof format === 'string' && !fitsFormat(format, node.value))
      faults.set(node, schema.errorMessage ?? '');
  }
  // In a union or a condition, another branch may take the text.
  for (const { node, schema } of matches)
    if (schema.anyOf ?? schema.oneOf ?? schema.if) faults.delete(node);
  return faults;
}
