import type { Path, Values } from '../namespace/values.js';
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

/** What a validator has against a value. */
export interface ValidatorIssue {
  readonly path: Path;
  readonly message: string;
  /** Zod marks the host's own rules, which no JSON Schema repeats. */
  readonly isCustom: boolean;
}

type Result = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;

function issuesIn({ issues = [] }: Result): ValidatorIssue[] {
  return Array.from(issues, (issue) => {
    const keys = Array.from(issue.path ?? [], (step) =>
      typeof step === 'object' ? step.key : step,
    );
    const path = keys.map((key) => (typeof key === 'number' ? key : String(key)));
    return { path, message: issue.message, isCustom: 'code' in issue && issue.code === 'custom' };
  });
}

/** It is synchronous if the validator is. */
export function issuesBy(
  schema: StandardSchema,
  values: Values,
): ValidatorIssue[] | Promise<ValidatorIssue[]> {
  if (!('~standard' in Object(schema))) {
    throw new TypeError('The schema must be a Standard Schema, such as one from Zod or Valibot.');
  }
  const result = schema['~standard'].validate(values);
  return 'then' in result ? Promise.resolve(result).then(issuesIn) : issuesIn(result);
}

/** With the issue's path, such as `servers.0.url`, as its field. */
export function refusalOf({
  message,
  path,
}: Pick<ValidatorIssue, 'message' | 'path'>): TraversalError {
  return new TraversalError(message, { field: path.join('.') || undefined });
}
