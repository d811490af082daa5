/** From the values that a layer's text says to edits in the draft. */
import type { AuthorId } from '../namespace/author-id.js';
import { descend, digitsAt, inherit } from '../namespace/lineage.js';
import type { Place } from '../namespace/place.js';
import { diff, equal, toValues, valueAt, type Change, type Values } from '../namespace/values.js';
import { asData, asJson } from './as-json.js';

/** A layer in a draft. */
export interface Target {
  /** Otherwise it holds data, of which JSON may say only a part. */
  readonly isText: boolean;
  placeOf(key: string): Pick<Place, 'entry' | 'path'>;
}

/** `values` as the version after `seen`. A value that is typed back is the committed one again. */
export function following(target: Target, values: Values, seen: Values): Values {
  const entries = Object.entries(values).map(([key, value]) => {
    const before = valueAt(seen, [key]);
    if (equal(value, before)) return [key, before] as const;
    const { entry, path } = target.placeOf(key);
    const committed = entry.readCommitted(path, 'whole');
    const saved = target.isText ? committed : asJson({ committed }).committed;
    return [key, equal(value, saved) ? saved : descend(value, before)] as const;
  });
  return inherit(toValues(entries), values);
}

/** Only what differs is written, so what JSON cannot say, such as a date, stays as it is. */
export function writeChanges(
  target: Target,
  author: AuthorId,
  before: Values,
  after: unknown,
  beforeEach?: (key: unknown, change: Change) => void,
): void {
  for (const change of diff(before, after, [])) {
    const [key, ...inner] = change.path;
    const { entry, path: start } = target.placeOf(String(key));
    const path = [...start, ...inner];
    const holder = valueAt(after, change.path.slice(0, -1)) as Values;
    const digits = digitsAt(holder, String(change.path.at(-1)));
    const value = target.isText
      ? change.value
      : asData(change.value, valueAt(before, change.path), entry.read(path, 'whole'), digits);
    beforeEach?.(entry.key, { path, value });
    entry.write(author, path, value);
  }
}
