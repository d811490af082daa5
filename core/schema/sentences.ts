/** The sentence for each keyword that a value can break. */
import type { JsonType, SchemaNode } from './node.js';
import { words } from './words.js';

/** More options than this are not spelled out. */
const MAX_NAMED = 8;

export const quote = (value: unknown): string => JSON.stringify(value);

const TYPE_WORDS = {
  boolean: 'schemaTypeBoolean',
  integer: 'schemaTypeInteger',
  number: 'schemaTypeNumber',
  string: 'schemaTypeString',
  array: 'schemaTypeArray',
  object: 'schemaTypeObject',
  null: 'schemaTypeNull',
} as const;

const LIMIT_WORDS = /* @__PURE__ */ new Map([
  ['minimum', 'schemaMinimum'],
  ['maximum', 'schemaMaximum'],
  ['exclusiveMinimum', 'schemaAbove'],
  ['exclusiveMaximum', 'schemaBelow'],
  ['multipleOf', 'schemaMultipleOf'],
  ['minLength', 'schemaMinLength'],
  ['maxLength', 'schemaMaxLength'],
  ['minItems', 'schemaMinItems'],
  ['maxItems', 'schemaMaxItems'],
  ['minProperties', 'schemaMinEntries'],
  ['maxProperties', 'schemaMaxEntries'],
] as const);

/** Asks for a value of one of `types`, or one of `values`. */
export function expectation(expected: {
  readonly types: readonly JsonType[];
  readonly values: readonly unknown[];
}): string {
  const say = words();
  const values = [...new Set(expected.values.map(quote))];
  if (values.length > MAX_NAMED) return say.schemaChooseListed;
  // `null` means that there is no value, which is not what someone who typed one is after.
  const types = expected.types.filter((type) => type !== 'null');
  if (types.length + values.length === 0)
    return expected.types.length > 0 ? say.schemaEnter(say.schemaTypeNull) : say.schemaNotAllowed;
  const either = say.schemaEither([...values, ...types.map((type) => say[TYPE_WORDS[type]])]);
  return types.length === 0 && values.length > 1
    ? say.schemaChoose(either)
    : say.schemaEnter(either);
}

/** It is `undefined` for a keyword whose fault lies with one member or item. */
export function keywordSentence(
  node: SchemaNode,
  keyword: string,
  argument: unknown,
): string | undefined {
  const own = node.text('errorMessage');
  if (keyword === 'format') return own ?? words().schemaFormat(String(argument));
  if (keyword === 'pattern')
    return (
      node.text('patternErrorMessage') ?? own ?? words().schemaPattern(String(node.raw.pattern))
    );
  const word = [...LIMIT_WORDS].find(([name]) => name === keyword)?.[1];
  return word && (own ?? words()[word](Number(argument)));
}
