/** Finds the places in a value whose schemas are of one kind, such as secret or read-only. */
import { isList, isObject } from '../files/json-values.js';
import { valueAt, type Path } from '../namespace/values.js';
import { LIMITS } from './limits.js';
import type { Member, Part, Shape } from './setting.js';

const indexes = /* @__PURE__ */ new WeakMap<readonly Member[], Map<string, Part>>();

/** The top of a schema may have thousands of members. */
function partsByName(members: readonly Member[]): Map<string, Part> {
  const index = indexes.get(members) ?? new Map(members.map(({ name, part }) => [name, part]));
  indexes.set(members, index);
  return index;
}

/** The part for a member or an item, if the schema has one. */
export function partAt(shape: Shape, step: string | number): Part | undefined {
  if (typeof step === 'string') {
    if (shape.kind !== 'object') return undefined;
    return partsByName(shape.members).get(step) ?? shape.partFor?.(step);
  }
  if (shape.kind === 'list') return shape.item;
  return shape.kind === 'tuple' ? (shape.items[step] ?? shape.rest) : undefined;
}

/** The parts that may hold for `value`: of forms, those that it fits, or all if it fits none. */
function candidatesOf(part: Part, value: unknown): Part[] {
  const shape = part.shapeFor(value);
  if (shape.kind !== 'forms') return [part];
  const forms = shape.forms.map((form) => form.part);
  const fitting = forms.filter((form) => form.check(value).length === 0);
  return [part, ...(fitting.length > 0 ? fitting : forms).flatMap((f) => candidatesOf(f, value))];
}

/** The part at `path` in `value`. Of several forms, the first that has one there counts. */
export function partAlong(part: Part, value: unknown, [step, ...rest]: Path): Part | undefined {
  if (step === undefined) return part;
  const [inner] = candidatesOf(part, value).flatMap(
    (each) => partAt(each.shapeFor(value), step) ?? [],
  );
  return inner && partAlong(inner, valueAt(value, [step]), rest);
}

function entriesOf(value: unknown): [string | number, unknown][] {
  if (isList(value)) return [...value.entries()];
  return isObject(value) ? Object.entries(value) : [];
}

/** The outermost paths in `value` whose part passes `test`. Where several parts may hold, one is enough. */
export function pathsWhere(part: Part, value: unknown, test: (part: Part) => boolean): Path[] {
  let stepsLeft = LIMITS.steps;
  const walk = (parts: readonly Part[], here: unknown, path: Path): Path[] => {
    if (here === undefined || parts.length === 0) return [];
    stepsLeft -= parts.length - 1;
    // What is too complex to look into may hold anything.
    if (path.length > LIMITS.depth || stepsLeft < 0) return [path];
    const candidates = parts.flatMap((each) => candidatesOf(each, here));
    if (candidates.some(test)) return [path];
    const shapes = candidates.map((each) => each.shapeFor(here));
    return entriesOf(here).flatMap(([step, inner]) => {
      const innerParts = shapes.flatMap((shape) => partAt(shape, step) ?? []);
      return walk(innerParts, inner, [...path, step]);
    });
  };
  return walk([part], value, []);
}

export const isSecret = (part: Part): boolean => part.isSecret;
