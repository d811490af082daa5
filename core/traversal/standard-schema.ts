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

/** One refusal for each issue, with the issue's path, such as `servers.0.url`, as its field. */
export async function checkSchema(
  schema: StandardSchema,
  values: Values,
): Promise<TraversalError[]> {
  if (!('~standard' in Object(schema))) {
    throw new TypeError('The schema must be a Standard Schema, such as one from Zod or Valibot.');
  }
  const { issues = [] } = await schema['~standard'].validate(values);
  return Array.from(issues, ({ message, path }) => {
    const keys = Array.from(path ?? [], (part) => (typeof part === 'object' ? part.key : part));
    return new TraversalError(message, { field: keys.map(String).join('.') || undefined });
  });
}
