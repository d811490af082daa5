import type { Place } from '../../core/audit/formats/eslint/place.js';
import { isList, isObject, type JsonObject } from '../../core/files/json-values.js';

const MAX_DEPTH = 50;

function isPlain(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null)
    return !/function|symbol|bigint/.test(typeof value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isData = isList(value) || prototype === null || prototype === Object.prototype;
  return (
    isData && depth < MAX_DEPTH && Object.values(value).every((each) => isPlain(each, depth + 1))
  );
}

/** A copy that JSON can hold. ESLint takes `Infinity` as a limit, which JSON would turn into `null`. */
const copyOf = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, each: unknown) =>
      each === Infinity ? Number.MAX_SAFE_INTEGER : each,
    ),
  );

/** A script can put functions and regular expressions where a profile holds only JSON. */
export function withPlainValues(config: JsonObject, root: Place): JsonObject {
  const plain = (section: 'rules' | 'settings'): JsonObject | undefined => {
    if (!isObject(config[section])) return undefined;
    const members = root.at(section).members(config[section]);
    const entries = members.flatMap(([key, value, place]): [string, unknown][] => {
      if (isPlain(value)) return [[key, copyOf(value)]];
      place.warn(
        `${place.name} holds a function or an object that JSON cannot, which is left out.`,
      );
      return section === 'rules' && isList(value) ? [[key, value[0]]] : [];
    });
    return Object.fromEntries(entries);
  };
  return { ...config, rules: plain('rules'), settings: plain('settings') };
}
