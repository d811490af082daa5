/** Dates, maps and sets, whichever window made them. An instance of a subclass is none: it may hold more. */

function isMadeBy(value: unknown, name: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  const base = prototype && Reflect.getPrototypeOf(prototype);
  if (!base || Reflect.getPrototypeOf(base) !== null) return false;
  return Object.prototype.toString.call(value) === `[object ${name}]`;
}

export const isDate = (value: unknown): value is Date => isMadeBy(value, 'Date');

export const isMap = (value: unknown): value is Map<unknown, unknown> => isMadeBy(value, 'Map');

export const isSet = (value: unknown): value is Set<unknown> => isMadeBy(value, 'Set');
