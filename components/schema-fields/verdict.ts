/** What is wrong with a setting's value, and how much of that is the user's doing. */
import { originOf } from '../../core/layers/layered-entry.js';
import { Revision } from '../../core/namespace/new-problems.js';
import type { Place } from '../../core/namespace/place.js';
import { equal } from '../../core/namespace/values.js';
import { checkWithDefaults } from '../../core/schema/defaults.js';
import type { Issue, Setting } from '../../core/schema/setting.js';
import { schemaMessages as words } from '../internal/schema/schema-messages.js';
import { defaultOf } from './page-defaults.js';

export const issuesOf = ({ part }: Setting, value: unknown): Issue[] =>
  checkWithDefaults(part, value);

const isMissing = (setting: Setting, place: Place): boolean =>
  setting.isRequired &&
  !place.exists &&
  defaultOf(setting, place) === undefined &&
  !originOf(place).overriddenBy;

/** The issues that stop the user from leaving. `asks` says whether a required setting must be answered. */
export function blockingIssues(setting: Setting, place: Place, asks: boolean): Issue[] {
  const value = place.read();
  const committed = place.entry.readCommitted(place.path, 'whole');
  const isEdited = !equal(value, committed);
  if ((isEdited || asks) && isMissing(setting, place))
    return [{ path: [], message: words.valueMissing }];
  // What shows after a Reset is another layer's to answer for.
  const issues = isEdited && originOf(place).isSet ? issuesOf(setting, value) : [];
  if (issues.length === 0) return issues;
  return new Revision(committed, value).newProblems(issues, issuesOf(setting, committed));
}
