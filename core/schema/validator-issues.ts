import { hasMethod, startsWith, type Values } from '../namespace/values.js';
import type { Awaitable } from '../traversal/awaitable.js';
import type { StandardSchema } from '../traversal/standard-schema.js';
import type { Issue } from './setting.js';

type Result = Awaited<ReturnType<StandardSchema['~standard']['validate']>>;

const isPending = (result: Awaitable<Result>): result is PromiseLike<Result> =>
  hasMethod(result, 'then');

/** `known`, and what the validator finds in other places, such as by a rule that JSON Schema lacks. */
export function validatorIssues(
  validator: StandardSchema,
  values: Values,
  known: readonly Issue[],
): Awaitable<Issue[]> {
  function join({ issues = [] }: Result): Issue[] {
    const own = Array.from(issues).flatMap((issue) => {
      const keys = Array.from(issue.path ?? [], (step) =>
        typeof step === 'object' ? step.key : step,
      );
      const path = keys.map((key) => (typeof key === 'number' ? key : String(key)));
      // Zod marks the host's own rules, which no JSON Schema repeats.
      const isCustom = 'code' in issue && issue.code === 'custom';
      const isKnown = !isCustom && known.some((each) => startsWith(each.path, path));
      return isKnown ? [] : [{ path, message: issue.message }];
    });
    return [...known, ...own];
  }
  const result = validator['~standard'].validate(values);
  return isPending(result) ? Promise.resolve(result).then(join) : join(result);
}
