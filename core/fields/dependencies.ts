/**
 * Conditions that lean on one another. A condition fails if its key's value does not meet it, and also
 * if every field of that key stands under a condition that fails.
 */

export interface Dependent<Self> {
  /** Whether the value of its key meets it. */
  readonly isMet: boolean;
  /** For each field of its key, the conditions around that field. */
  readonly guards: readonly (readonly Self[])[];
}

/** Those of `conditions` that fail. */
export function failing<T extends Dependent<T>>(conditions: readonly T[]): Set<T> {
  const reached = new Map<T, Set<T>>();
  const reachOf = (start: T): Set<T> => {
    const known = reached.get(start);
    if (known) return known;
    const reach = new Set([start]);
    for (const each of reach) for (const guard of each.guards.flat()) reach.add(guard);
    reached.set(start, reach);
    return reach;
  };

  const verdicts = new Map<T, boolean>();
  const fails = (condition: T): boolean => {
    // In a circle only the values count, or two fields that exclude each other would both be gone for good.
    const takesAway = (guard: T): boolean => !reachOf(guard).has(condition) && fails(guard);
    const { isMet, guards } = condition;
    const verdict =
      verdicts.get(condition) ??
      (!isMet || (guards.length > 0 && guards.every((around) => around.some(takesAway))));
    verdicts.set(condition, verdict);
    return verdict;
  };
  return new Set(conditions.filter(fails));
}
