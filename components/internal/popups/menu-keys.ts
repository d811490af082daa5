/** The item that an arrow, Home or End moves to from `current`. The arrows wrap around. */
export function itemForKey<Item>(
  key: string,
  items: readonly Item[],
  current: unknown,
): Item | undefined {
  const at = items.findIndex((item) => item === current);
  const index = {
    ArrowDown: (at + 1) % items.length,
    ArrowUp: Math.max(at, 0) - 1,
    Home: 0,
    End: -1,
  }[key];
  return index === undefined ? undefined : items.at(index);
}
