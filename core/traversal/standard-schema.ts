import type { Values } from '../namespace/values.js';
import type { Awaitable } from './awaitable.js';
import { TraversalError } from './traversal-error.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of the Standard Schema interface that pages use. Zod, Valibot and ArkType have it. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => Awaitable<{ readonly issues?: readonly SchemaIssue[] | undefined }>;
  };
}

/** One refusal for each issue, naming the field where the issue has a path. */
export async function checkSchema(
  schema: StandardSchema,
  values: Values,
): Promise<TraversalError[]> {
  if (!('~standard' in Object(schema))) {
    throw new TypeError('The schema must be a Standard Schema, such as one from Zod or Valibot.');
  }
  const { issues = [] } = await schema['~standard'].validate(values);
  return Array.from(issues, ({ message, path }) => {
    const segment = path?.[0];
    const key = typeof segment === 'object' ? segment.key : segment;
    return new TraversalError(message, { field: key === undefined ? key : String(key) });
  });
}
