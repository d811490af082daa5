import { textOf } from '../fields/condition.js';
import {
  equal,
  isObject,
  patch,
  startsWith,
  valueAt,
  type Path,
  type Values,
} from '../namespace/values.js';
import type { Awaitable } from '../traversal/awaitable.js';
import {
  issuesBy,
  type StandardSchema,
  type ValidatorIssue,
} from '../traversal/standard-schema.js';
import { fill } from './defaults.js';
import { isSecret, partAlong, pathsWhere } from './find-parts.js';
import type { Issue, Part } from './setting.js';
import { words } from './words.js';

const BLANKS = { tick: false, number: 0, text: '', ticks: [], list: [], tuple: [], object: {} };

/** What takes the place of a misfit while the rules run: its default, or else a blank of the right type. */
function standInFor(part: Part | undefined, value: unknown): unknown {
  if (!part) return undefined;
  const shape = part.shapeFor(value);
  if (shape.kind === 'forms' || shape.kind === 'json') return value;
  const blank = shape.kind === 'choice' ? shape.options[0]?.value : BLANKS[shape.kind];
  const isOfKind =
    isObject(value) && isObject(blank) && Array.isArray(value) === Array.isArray(blank);
  if (isOfKind) return value;
  return part.default === undefined ? blank : undefined;
}

/**
 * Zod runs no rule across settings while one is missing or of the wrong type. It adds the defaults itself, and
 * does not check them, but only inside the objects that it is given.
 */
function inputFor(root: Part, values: Values, known: readonly Issue[]): Values {
  const sound = known.reduce<unknown>((result, { path }) => {
    const value = standInFor(partAlong(root, values, path), valueAt(values, path));
    return path.length > 0 ? patch(result, { path, value }) : result;
  }, values);
  return fill(root, sound, (part, given) =>
    given === undefined && equal(part.default, {}) ? {} : given,
  ) as Values;
}

/** `known`, and what the validator finds in other places, such as by a rule that JSON Schema lacks. */
export function validatorIssues(
  validator: StandardSchema,
  root: Part,
  values: Values,
  known: readonly Issue[],
): Awaitable<Issue[]> {
  const isKnown = ({ path }: Issue): boolean => known.some((each) => startsWith(each.path, path));
  // The user cannot enter a read-only member. Whoever owns the value fills it in.
  const isUnasked = ({ path }: Issue): boolean =>
    valueAt(values, path) === undefined && partAlong(root, values, path)?.isReadOnly === true;
  // Some validators quote the value.
  const tells = ({ path, message }: Issue, secrets: readonly Path[]): boolean => {
    const text = textOf(valueAt(values, path));
    return text !== '' && message.includes(text) && secrets.some((each) => startsWith(path, each));
  };
  function join(issues: readonly ValidatorIssue[]): Issue[] {
    const own = issues.filter((issue) => issue.isCustom || !(isKnown(issue) || isUnasked(issue)));
    const secrets = own.length > 0 ? pathsWhere(root, values, isSecret) : [];
    const worded = own.map((issue) => ({
      path: issue.path,
      message: tells(issue, secrets) ? words().schemaNotAllowed : issue.message,
    }));
    return [...known, ...worded];
  }
  const found = issuesBy(validator, inputFor(root, values, known));
  return Array.isArray(found) ? join(found) : found.then(join);
}
