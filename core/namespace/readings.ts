import type { DraftEntry } from './draft-entry.js';
import type { Depth } from './edit-list.js';
import { equal, snapshot, type Path } from './values.js';

/** The committed values that a page's code has read, to notice when the host changes one. */
export class Readings {
  readonly #checks = new Map<DraftEntry, Map<string, () => boolean>>();

  get outdated(): boolean {
    const checks = [...this.#checks.values()].flatMap((byPath) => [...byPath.values()]);
    return checks.some((hasChanged) => hasChanged());
  }

  note(entry: DraftEntry, path: Path, depth: Depth): void {
    const checks = this.#checks.get(entry) ?? new Map<string, () => boolean>();
    const id = JSON.stringify([depth, path]);
    if (checks.has(id)) return;
    const read = (): unknown => {
      const value = entry.readCommitted(path, depth);
      return depth === 'whole' ? value : value !== undefined;
    };
    const seen = snapshot(read());
    checks.set(id, () => !equal(read(), seen));
    this.#checks.set(entry, checks);
  }
}
