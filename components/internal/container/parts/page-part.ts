import type { Place } from '../../../../core/namespace/place.js';
import type { Awaitable } from '../../../../core/traversal/awaitable.js';
import type { IndexedField } from '../../fields/field-index.js';
import type { Exit, Outcome } from '../exit.js';

/** What a field shows for a key that has no value. */
export interface ShownDefault {
  readonly place: Place;
  readonly value: unknown;
  /** Makes it the answer of its field, as moving on does in a wizard. By default it is written to `place`. */
  accept?(): void;
}

/** The edits that were not made on a page. */
export interface OtherEdits {
  /** Whether one is at `place`, in it or around it. */
  touch(place: Place): boolean;
  /** Whether one may have changed what a condition on `place` comes to. */
  sway(place: Place): boolean;
  /** Whether some were typed as JSON, so that no page has checked them. */
  readonly areTyped: boolean;
}

/**
 * One of the things that a page is made of: its named fields, a `<schema-fields>`, a nested container, its
 * validator or its code. The HTML of a page that is not built yet stands in for all of them. A part leaves out
 * the members that it has no use for.
 */
export interface PagePart {
  /** The places in the draft that it edits, drawn or not. */
  readonly places?: readonly Place[];
  /** Its fields, for the conditions of other pages. By default, one that is always shown for each place. */
  readonly fields?: readonly IndexedField[];
  /** What search finds it by. */
  readonly words?: string;
  /** Whether it holds something of the user's that is not in the draft. */
  readonly hasUnstored?: boolean;
  /** Whether the page is to be marked as having errors. It is asked on every render. */
  readonly hasProblem?: boolean;
  /** Shows the data afresh. `force` also wipes out what has only been typed. */
  load?(force: boolean): void;
  /** Whether its problems may depend on the edits. By default, whether they touch its `places`. */
  dependsOn?(edits: OtherEdits): boolean;
  /** What stops the user from leaving the page, as far as it can tell at once. */
  problems?(exit: Exit): readonly Error[];
  /** Its say in leaving, once no part has such a problem. It may refuse with problems, or by throwing. */
  leave?(exit: Exit): Promise<Outcome | Error[]>;
  /** The defaults that only its HTML knows of. */
  shownDefaults?(): Awaitable<readonly ShownDefault[]>;
  /** Scrolls to the control for `key`, which one of its `places` holds, and focuses it. */
  reveal?(key: string): Awaitable<boolean>;
  /** Follows a Reset of the places that `isReset` picks, and wipes out what has only been typed for them. */
  discard?(isReset: (place: Place) => boolean): void;
}

export function placesOf(parts: readonly PagePart[]): Place[] {
  return parts.flatMap(({ places = [] }) => places);
}

export function fieldsOf(parts: readonly PagePart[]): IndexedField[] {
  const plain = (place: Place): IndexedField => ({
    place,
    shown: () => undefined,
    wrappers: () => [],
  });
  return parts.flatMap((part) => part.fields ?? part.places?.map(plain) ?? []);
}

export function wordsIn(parts: readonly PagePart[]): string {
  return parts.map(({ words = '' }) => words).join('\n');
}

export function anyDependsOn(parts: readonly PagePart[], edits: OtherEdits): boolean {
  return parts.some(
    (part) => part.dependsOn?.(edits) ?? part.places?.some((place) => edits.touch(place)),
  );
}

/** One part after the other, as a part may have to build its page first. */
export async function shownDefaultsOf(parts: readonly PagePart[]): Promise<ShownDefault[]> {
  const all: (readonly ShownDefault[])[] = [];
  for (const part of parts) {
    const own = part.shownDefaults?.() ?? [];
    all.push('then' in own ? await own : own);
  }
  return all.flat();
}
