import type { DraftEntry } from './draft-entry.js';
import type { Depth } from './edit-list.js';
import { equal, snapshot, type Path } from './values.js';

interface Reading {
  committed(): unknown;
  drafted(): unknown;
  /** What was committed when the page read it. */
  readonly seen: unknown;
}

/** The values that a page's code has read, to notice when one changes. */
export class Readings {
  readonly #byEntry = new Map<DraftEntry, Map<string, Reading>>();

  /** Whether the host has changed any. */
  get outdated(): boolean {
    return this.#all.some((each) => !equal(each.committed(), each.seen));
  }

  /** Whether the draft has changed any. */
  get isEdited(): boolean {
    return this.#all.some((each) => !equal(each.committed(), each.drafted()));
  }

  note(entry: DraftEntry, path: Path, depth: Depth): void {
    const readings = this.#byEntry.get(entry) ?? new Map<string, Reading>();
    const id = JSON.stringify([depth, path]);
    if (readings.has(id)) return;
    const asRead = (value: unknown): unknown => (depth === 'whole' ? value : value !== undefined);
    const committed = (): unknown => asRead(entry.readCommitted(path, depth));
    const drafted = (): unknown => asRead(entry.read(path, depth));
    readings.set(id, { committed, drafted, seen: snapshot(committed()) });
    this.#byEntry.set(entry, readings);
  }

  get #all(): Reading[] {
    return [...this.#byEntry.values()].flatMap((readings) => [...readings.values()]);
  }
}
