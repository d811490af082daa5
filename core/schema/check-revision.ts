/** What a whole catalog has against some edits. A control checks only its own value. */
import { sorted } from '../files/json-values.js';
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
import { asJson } from './validation.js';
import { words } from './words.js';

export interface Edited {
  readonly before: Values;
  readonly after: Values;
  /** Whether something else, such as a later layer, gives a value that `after` lacks. */
  isGiven(path: Path): boolean;
}

const isReadOnly = (part: Part): boolean => part.isReadOnly;

/** Inside a list or a map, a read-only value may move with its row, or go with it. None may be changed or made up. */
function readOnlyChange(catalog: SettingsCatalog, { before, after }: Edited): Path | undefined {
  if ([before, after].every((each) => catalog.pathsWhere(each, isReadOnly).length === 0))
    return undefined;
  const [shown, edited] = [catalog.withDefaults(before), catalog.withDefaults(after)];
  const [stored, present] = [
    catalog.pathsWhere(shown, isReadOnly),
    catalog.pathsWhere(edited, isReadOnly),
  ];
  const isWhole = (path: Path): boolean =>
    catalog.settings.some((setting) => startsWith(setting.path, path));
  const isChanged = (path: Path): boolean => !equal(valueAt(shown, path), valueAt(edited, path));
  const changed = [...present, ...stored].find((path) => isChanged(path) && isWhole(path));
  if (changed) return changed;
  const idOf = (values: Values, path: Path): string =>
    JSON.stringify([path[0], path.at(-1), sorted(asJson(valueAt(values, path)))]);
  const left = stored.filter(isChanged).map((path) => idOf(shown, path));
  const isMoved = (path: Path): boolean => {
    const at = left.indexOf(idOf(edited, path));
    return at >= 0 && left.splice(at, 1).length > 0;
  };
  return present.find(
    (path) =>
      isChanged(path) &&
      !isMoved(path) &&
      !equal(valueAt(edited, path), catalog.partAt(edited, path)?.default),
  );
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

/** The members of a default that an edit has pushed out, by making the object that takes the default's place. */
export function displacedDefaults(catalog: SettingsCatalog, { before, after }: Edited): Change[] {
  const [shown, edited] = [catalog.withDefaults(before), catalog.withDefaults(after)];
  return diff(edited, shown, []).filter(({ path, value }) => {
    const holder = path.slice(0, -1);
    const isMade = valueAt(before, holder) === undefined && valueAt(after, holder) !== undefined;
    return isMade && value !== undefined && valueAt(edited, path) === undefined;
  });
}
