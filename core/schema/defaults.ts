/** What a value comes to with the defaults of its schema, and what is wrong with it then. */
import { mergeLayers } from '../layers/merge.js';
import {
  isObject,
  isPlainObject,
  setOwn,
  startsWith,
  valueAt,
  type Values,
} from '../namespace/values.js';
import { LIMITS } from './limits.js';
import type { Issue, Member, Part } from './setting.js';

/** A schema can require itself without end. */
const MAX_DEPTH = 16;

/** `value` over the part's default: an object merges with it, unless it takes the default's place. */
export function overDefault(part: Part, value: unknown, given = part.default): unknown {
  return value !== undefined && part.isDefaultWhole ? value : mergeLayers([given, value]);
}

function membersOf(part: Part, value: Values): readonly Member[] {
  const shape = part.shapeFor(value);
  if (shape.kind === 'object') return shape.members;
  const form = shape.kind === 'forms' ? shape.forms[part.formOf(value)] : undefined;
  return form ? membersOf(form.part, value) : [];
}

/** Adds the objects that are required, and what `start` makes of each member. It shares all else. */
export function fill(
  root: Part,
  whole: unknown,
  start: (part: Part, value: unknown) => unknown,
): unknown {
  let stepsLeft = LIMITS.steps;
  const visit = (part: Part, given: unknown, depth: number): unknown => {
    const value = start(part, given);
    if (!isPlainObject(value) || depth > MAX_DEPTH || stepsLeft < 0) return value;
    let filled = value;
    for (const { name, part: inner, isRequired } of membersOf(part, value)) {
      stepsLeft--;
      const member = valueAt(value, [name]);
      const isLacking = isRequired && member === undefined && inner.default === undefined;
      const isSection = isLacking && inner.shapeFor(undefined).kind === 'object';
      const next = visit(inner, isSection ? {} : member, depth + 1);
      if (next === member) continue;
      if (filled === value) filled = { ...value };
      setOwn(filled, name, next);
    }
    return filled;
  };
  return visit(root, whole, 0);
}

/** What will be in effect. The items of a list are left as they are, since each is saved whole. */
export function withDefaults(part: Part, value: unknown): unknown {
  return fill(part, value, overDefault);
}

/** With an empty object for each one that is required, and has no default. */
export function withSections(part: Part, value: unknown): unknown {
  return fill(part, value, (_, given) => given);
}

/**
 * A member that shows a default is not missing, and a rule across members counts their defaults. But a default
 * is not stored, so it is never one member too many, and one that does not fit is not the user's concern.
 */
export function checkWithDefaults(part: Part, value: unknown): Issue[] {
  const stored = part.check(value);
  const filled = value === undefined ? value : withDefaults(part, value);
  if (filled === value) return stored;
  const isFilledIn = ({ path }: Issue): boolean =>
    valueAt(value, path) === undefined && valueAt(filled, path) !== undefined;
  const answered = stored.filter(isFilledIn);
  const sections = answered.length > 0 ? withSections(part, value) : value;
  const counts = ({ path }: Issue): boolean => {
    if (stored.some((each) => !isFilledIn(each) && each.path.join() === path.join())) return false;
    const own = valueAt(value, path);
    if (own !== undefined) return !isObject(own);
    const isOfDefault =
      valueAt(filled, path) !== undefined && valueAt(sections, path) === undefined;
    return !isOfDefault && answered.some((each) => startsWith(path, each.path));
  };
  return [...stored.filter((issue) => !isFilledIn(issue)), ...part.check(filled).filter(counts)];
}
