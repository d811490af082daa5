/** How a tree gets at the items that it shows. */
export interface TreeSource<T> {
  roots(): readonly T[];
  children(item: T): readonly T[];
  /** Stays the same when the items are rebuilt. */
  key(item: T): string;
  /** What typing a few letters looks for. */
  text(item: T): string;
  /** Whether it has children, loaded or not. */
  isBranch(item: T): boolean;
  isExpanded(item: T): boolean;
}

export interface TreeRow<T> {
  readonly item: T;
  readonly key: string;
  readonly index: number;
  readonly parent: TreeRow<T> | undefined;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** `undefined` for a leaf. */
  readonly expanded: boolean | undefined;
}

/** One row for each item that no collapsed item hides. */
export function rowsOf<T>(source: TreeSource<T>): TreeRow<T>[] {
  const rows: TreeRow<T>[] = [];
  const add = (items: readonly T[], parent: TreeRow<T> | undefined): void => {
    items.forEach((item, index) => {
      const row: TreeRow<T> = {
        item,
        parent,
        key: source.key(item),
        index: rows.length,
        level: (parent?.level ?? 0) + 1,
        position: index + 1,
        siblings: items.length,
        expanded: source.isBranch(item) ? source.isExpanded(item) : undefined,
      };
      rows.push(row);
      if (row.expanded) add(source.children(item), row);
    });
  };
  add(source.roots(), undefined);
  return rows;
}
