/** Types are erased, so the type that a key should have is told from values that it has had. */
import { isObject, isPlainObject, valueAt } from '../namespace/values.js';

/** The kinds of JSON, and `instance` for all else, such as a date or a file. */
export type Kind = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object' | 'instance';

export interface Mismatch {
  /** None, where no sample tells. */
  readonly expected: readonly Kind[];
  /** The property or the kind of item that is wrong, such as `tags[]`. Empty for the value itself. */
  readonly part: string;
}

/** Values may have cycles. */
const MAX_DEPTH = 8;

export function kindOf(value: unknown): Kind {
  if (value == null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (isObject(value)) return isPlainObject(value) ? 'object' : 'instance';
  if (typeof value === 'bigint' || typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'string' ? 'string' : 'instance';
}

const kindsOf = (values: readonly unknown[]): Kind[] => [
  ...new Set(values.filter((value) => value !== undefined).map(kindOf)),
];

const typesOf = (values: readonly unknown[]): Kind[] =>
  kindsOf(values).filter((kind) => kind !== 'null');

const itemsOf = (values: readonly unknown[]): unknown[] =>
  values.filter((value) => Array.isArray(value)).flat();

/**
 * How `value` differs in kind from all of `samples`, in its items and properties too. A property that no
 * sample has is free. So are `null`, a missing property, and what no sample tells of, unless `isStrict`.
 */
export function mismatchOf(
  value: unknown,
  samples: readonly unknown[],
  isStrict: boolean,
): Mismatch | undefined {
  const compare = (
    values: readonly unknown[],
    models: readonly unknown[],
    part: string,
    depth: number,
  ): Mismatch | undefined => {
    if (values.length === 0 || depth > MAX_DEPTH) return undefined;
    const known = kindsOf(models);
    const expected = typesOf(models);
    const isFree = (kind: Kind): boolean => !isStrict && (kind === 'null' || expected.length === 0);
    if (kindsOf(values).some((kind) => !known.includes(kind) && !isFree(kind))) {
      return { expected, part };
    }
    const [objects, modelObjects] = [values.filter(isPlainObject), models.filter(isPlainObject)];
    for (const key of new Set(modelObjects.flatMap((model) => Object.keys(model)))) {
      const membersOf = (all: readonly unknown[]): unknown[] =>
        all.map((each) => valueAt(each, [key])).filter((member) => member !== undefined);
      const [members, modelMembers] = [membersOf(objects), membersOf(modelObjects)];
      const name = part ? `${part}.${key}` : key;
      const isRequired = isStrict && modelMembers.length === modelObjects.length;
      if (isRequired && members.length < objects.length) {
        return { expected: typesOf(modelMembers), part: name };
      }
      const inner = compare(members, modelMembers, name, depth + 1);
      if (inner) return inner;
    }
    return compare(itemsOf(values), itemsOf(models), `${part}[]`, depth + 1);
  };
  return compare([value], samples, '', 0);
}
