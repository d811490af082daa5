/** Between a host's data, which may hold anything, and what JSON can say of it. */
import {
  assemble,
  inherit,
  isHolder,
  isSameKind,
  membersOf,
  noteDigits,
  sourcesOf,
  type Step,
} from '../namespace/lineage.js';
import { equal, hasMethod, isObject, toValues, valueAt, type Values } from '../namespace/values.js';

function bigintsIn(holder: object): Map<Step, string> {
  const entries: [Step, unknown][] = Array.isArray(holder)
    ? [...holder.entries()]
    : Object.entries(holder);
  const big = entries.filter(([, item]) => typeof item === 'bigint');
  return new Map(big.map(([step, item]) => [step, String(item)]));
}

/** `open` holds the objects that lead to `value`. */
function convert(given: unknown, open: readonly unknown[], bigints: Set<string>): unknown {
  const value = hasMethod(given, 'toJSON') ? given.toJSON() : given;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') {
    bigints.add(String(value));
    return Number(value);
  }
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (!isObject(value)) return value;
  if (open.includes(value)) return undefined;
  const inner = [...open, value];
  const json = Array.isArray(value)
    ? Array.from(value, (item) => convert(item, inner, bigints) ?? null)
    : toValues(
        Object.entries(value)
          .map(([key, item]) => [key, convert(item, inner, bigints)] as const)
          .filter(([, item]) => item !== undefined),
      );
  inherit(json, value);
  if (bigints.size > 0) noteDigits(json, bigintsIn(value));
  return json;
}

/** Unlike `JSON.stringify`, it takes cycles and big integers. The digits of those are added to `bigints`. */
export function asJson(values: Values, bigints = new Set<string>()): Values {
  return convert(values, [], bigints) as Values;
}

/**
 * The user has turned `json`, which stood for `data`, into `typed`. What the user has left alone in it is the
 * data's own again, such as a `Date` in a row that has moved.
 */
export function asData(typed: unknown, json: unknown, data: unknown, digits?: string): unknown {
  if (equal(typed, json)) return data;
  // The only digits that can be typed over data are those of one of its big integers.
  if (!isHolder(typed)) return digits === undefined ? typed : BigInt(digits);
  const isKnown = isSameKind(typed, json) && isSameKind(typed, data);
  const old = isKnown ? membersOf(json) : [];
  const sources = isKnown ? sourcesOf(typed, json) : [];
  const members = membersOf(typed).map((member, at) => {
    const source = old[sources[at] ?? -1];
    const held = source && valueAt(data, [source.step]);
    return { ...member, value: asData(member.value, source?.value, held, member.digits) };
  });
  const isUnsaid = ({ step }: { step: Step }): boolean =>
    valueAt(json, [step]) === undefined && valueAt(typed, [step]) === undefined;
  return assemble([...members, ...(isKnown ? membersOf(data).filter(isUnsaid) : [])], typed);
}
