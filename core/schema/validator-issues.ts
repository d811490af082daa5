import { textOf } from '../fields/condition.js';
import { patch, startsWith, valueAt, type Values } from '../namespace/values.js';
import type { Awaitable } from '../traversal/awaitable.js';
import {
  issuesBy,
  type StandardSchema,
  type ValidatorIssue,
} from '../traversal/standard-schema.js';
import { withDefaults } from './defaults.js';
import { pathsWhere } from './find-parts.js';
import type { Issue, Part } from './setting.js';
import { words } from './words.js';

/** `known`, and what the validator finds in other places, such as by a rule that JSON Schema lacks. */
export function validatorIssues(
  validator: StandardSchema,
  root: Part,
  values: Values,
  known: readonly Issue[],
): Awaitable<Issue[]> {
  function join(issues: readonly ValidatorIssue[]): Issue[] {
    const isKnown = ({ path }: Issue): boolean => known.some((each) => startsWith(each.path, path));
    const own = issues.filter((issue) => issue.isCustom || !isKnown(issue));
    const secrets = own.length > 0 ? pathsWhere(root, values, ({ isSecret }) => isSecret) : [];
    // Some validators quote the value.
    const tells = ({ path, message }: Issue): boolean =>
      secrets.some((secret) => startsWith(path, secret)) && quotes(message, valueAt(values, path));
    const wordingOf = (issue: Issue): string =>
      tells(issue) ? words().schemaNotAllowed : issue.message;
    return [...known, ...own.map((issue) => ({ path: issue.path, message: wordingOf(issue) }))];
  }
  // Zod runs no rule across settings while one of them is of the wrong type, so a misfit gives way to its default.
  const sound = known.reduce<unknown>(
    (result, { path }) => (isMember(path) ? patch(result, { path, value: undefined }) : result),
    values,
  );
  const found = issuesBy(validator, withDefaults(root, sound) as Values);
  return Array.isArray(found) ? join(found) : found.then(join);
}

const quotes = (message: string, value: unknown): boolean =>
  textOf(value) !== '' && message.includes(textOf(value));

const isMember = (path: Issue['path']): boolean =>
  path.length > 0 && path.every((step) => typeof step === 'string');
