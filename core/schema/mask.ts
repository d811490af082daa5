import { isObject, memberOf } from '../files/json-values.js';

/** What stands for a secret in JSON text. Each secret has its own, so that it follows its mask as text is moved. */
export const maskFor = (count: number): string => `••••••••${count === 1 ? '' : String(count)}`;

/** Whether `value` is a mask that has been typed into, and so stands for no secret. */
export const isBrokenMask = (value: unknown): boolean =>
  typeof value === 'string' && /••|^•\d*$/.test(value);

/** The names of the properties that are `writeOnly` anywhere in a bundled schema. */
export function secretKeysOf(schema: object): Set<string> {
  const keys = new Set<string>();
  const isSecret = (each: unknown): boolean => {
    const ref = memberOf(each, '$ref');
    const target =
      typeof ref === 'string' &&
      memberOf(memberOf(schema, 'definitions'), ref.split('/').at(-1) ?? '');
    return [each, target].some((one) => memberOf(one, 'writeOnly') === true);
  };
  const all = new Set<unknown>([schema]);
  for (const each of all) {
    const properties = memberOf(each, 'properties');
    for (const [key, inner] of Object.entries(isObject(properties) ? properties : {}))
      if (isSecret(inner)) keys.add(key);
    for (const inner of Object.values(each as object))
      if (typeof inner === 'object' && inner) all.add(inner);
  }
  return keys;
}
