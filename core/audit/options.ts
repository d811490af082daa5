import { nodeOf } from '../schema/node.js';
import { asJson, bounded, errorsIn } from '../schema/validation.js';
import { words } from '../schema/words.js';

/** Why `options` do not fit `schema`, or `undefined` if they do. */
export function faultInOptions(schema: object, options: unknown): string | undefined {
  const node = nodeOf(schema);
  const errors = bounded(() => errorsIn(node, asJson(options) ?? null));
  if (!errors) return words().schemaUncheckable;
  // The deepest error is the cause; the others only say that they contain it.
  const depthOf = ({ instanceLocation }: (typeof errors)[0]): number =>
    instanceLocation.split('/').length;
  const isSummary = /^(properties|items|\$ref|anyOf|oneOf|allOf|false)$/;
  const causes = errors.filter(({ keyword }) => !isSummary.test(keyword));
  const [cause] = (causes.length > 0 ? causes : errors).toSorted((a, b) => depthOf(b) - depthOf(a));
  if (!cause) return undefined;
  const key = cause.instanceLocation.split('/').findLast((part) => !/^(#|\d+)$/.test(part));
  const text = cause.error.replace(/^Instance/, 'The value');
  return key ? `${decodeURI(key)}: ${text}` : text;
}
