/** What is wrong with a setting's value, and how much of that is the user's doing. */
import { isList } from '../../core/files/json-values.js';
import { originOf } from '../../core/layers/layered-entry.js';
import { mergeLayers } from '../../core/layers/merge.js';
import type { Place } from '../../core/namespace/place.js';
import { equal, isPlainObject, setOwn, valueAt, type Values } from '../../core/namespace/values.js';
import type { Issue, Part, Setting } from '../../core/schema/setting.js';
import { schemaMessages as words } from '../internal/schema/schema-messages.js';

/** A required member that shows its default is not missing. */
function withRequiredDefaults(part: Part, value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const shape = part.shapeFor(value);
  if (shape.kind !== 'object') return value;
  const filled: Values = { ...value };
  for (const { name, part: inner, isRequired } of shape.members) {
    const member = valueAt(value, [name]);
    if (member !== undefined) setOwn(filled, name, withRequiredDefaults(inner, member));
    else if (isRequired) setOwn(filled, name, inner.default);
  }
  return filled;
}

/** A value with the defaults that its controls show in it. */
export const asShown = (part: Part, value: unknown): unknown =>
  withRequiredDefaults(part, mergeLayers([part.default, value]));

/** A default that does not fit its own schema is not the user's concern. */
export function issuesOf({ part }: Setting, value: unknown): Issue[] {
  if (value === undefined) return [];
  const isOfDefault = ({ path }: Issue): boolean =>
    valueAt(value, path) === undefined && valueAt(part.default, path) !== undefined;
  return part.check(asShown(part, value)).filter((issue) => !isOfDefault(issue));
}

/** Those that the committed value does not have. An item keeps its issue as it moves in a list. */
function newIssues(setting: Setting, value: unknown, committed: unknown): Issue[] {
  const issues = issuesOf(setting, value);
  const known = issues.length > 0 ? issuesOf(setting, committed) : [];
  const isKnown = ({ path, message }: Issue): boolean =>
    known.some((old) => {
      const part = valueAt(value, path);
      const was = valueAt(committed, old.path);
      // What is said of an object or a list as a whole stays true while other parts of it change.
      const isHolder = (isPlainObject(part) && isPlainObject(was)) || (isList(part) && isList(was));
      return old.message === message && (equal(part, was) || (isHolder && equal(path, old.path)));
    });
  return issues.filter((issue) => !isKnown(issue));
}

export const isMissing = ({ isRequired, part }: Setting, place: Place): boolean =>
  isRequired && part.default === undefined && !place.exists && !originOf(place).overriddenBy;

/** The issues that stop the user from leaving. `asks` says whether a required setting must be answered. */
export function blockingIssues(setting: Setting, place: Place, asks: boolean): Issue[] {
  const value = place.read();
  const committed = place.entry.readCommitted(place.path, 'whole');
  const isEdited = !equal(value, committed);
  if ((isEdited || asks) && isMissing(setting, place))
    return [{ path: [], message: words.valueMissing }];
  // What shows after a Reset is another layer's to answer for.
  return isEdited && originOf(place).isSet ? newIssues(setting, value, committed) : [];
}
