/** What a whole catalog has against some edits. A control checks only its own value. */
import { Revision } from '../namespace/new-problems.js';
import {
  diff,
  equal,
  startsWith,
  valueAt,
  type Change,
  type Path,
  type Values,
} from '../namespace/values.js';
import type { Issue, Part, SettingsCatalog } from './setting.js';
import { words } from './words.js';

export interface Edited {
  readonly before: Values;
  readonly after: Values;
  /** Whether something else, such as a later layer, gives a value that `after` lacks. */
  isGiven(path: Path): boolean;
}

const isReadOnly = (part: Part): boolean => part.isReadOnly;

/** A read-only value may move with its row, and go with it. A new row has only its default. */
function readOnlyChange(catalog: SettingsCatalog, { before, after }: Edited): Path | undefined {
  const [stored, present] = [
    catalog.pathsWhere(before, isReadOnly),
    catalog.pathsWhere(after, isReadOnly),
  ];
  if (stored.length + present.length === 0) return undefined;
  const [shown, edited] = [catalog.withDefaults(before), catalog.withDefaults(after)];
  const forward = new Revision(shown, edited);
  const isSet = (path: Path): boolean => {
    if (forward.formerPath(path)) return forward.isChangedAt(path);
    const bare = catalog.pathsWhere(
      after,
      (part) => isReadOnly(part) && part.default === undefined,
    );
    return bare.some((each) => equal(each, path));
  };
  const backward = new Revision(edited, shown);
  const isRemoved = (path: Path): boolean => {
    const now = backward.formerPath(path);
    if (!now || !backward.isChangedAt(path)) return false;
    const hasHolder = valueAt(edited, now.slice(0, -1)) !== undefined;
    return hasHolder || catalog.settings.some((setting) => startsWith(setting.path, path));
  };
  return present.find(isSet) ?? stored.find(isRemoved);
}

/** The issues that the edits have brought about. */
export async function newIssues(catalog: SettingsCatalog, edited: Edited): Promise<Issue[]> {
  const { before, after } = edited;
  if (equal(before, after)) return [];
  const fixed = readOnlyChange(catalog, edited);
  if (fixed) return [{ path: fixed, message: words().schemaReadOnly }];
  const isOpen = ({ path }: Issue): boolean =>
    valueAt(after, path) !== undefined || !edited.isGiven(path);
  const issues = (await catalog.check(after)).filter(isOpen);
  if (issues.length === 0) return [];
  return new Revision(before, after).newProblems(issues, await catalog.check(before));
}

/** The empty objects without which the edited values would not fit. No control could enter those. */
export function lackingSections(catalog: SettingsCatalog, edited: Edited): Change[] {
  const { before, after } = edited;
  if (equal(before, after)) return [];
  const lackOf = (values: Values): (Change & Issue)[] =>
    diff(values, catalog.withSections(values), []).map((change) => ({ ...change, message: '' }));
  const lacking = lackOf(after).filter(({ path }) => !edited.isGiven(path));
  return lacking.length > 0 ? new Revision(before, after).newProblems(lacking, lackOf(before)) : [];
}
