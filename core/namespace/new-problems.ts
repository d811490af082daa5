/**
 * The one rule for "this problem is new". What was wrong in the saved values, and has not been touched,
 * blocks no other edit.
 */
import { isHolder } from './lineage.js';
import { traceRows, type Sources } from './trace-rows.js';
import { equal, isIndex, isPlainObject, valueAt, type Path } from './values.js';

interface Problem {
  readonly path: Path;
  readonly message: string;
}

const isFilled = (value: unknown): boolean => isHolder(value) && Object.keys(value).length > 0;

/** A saved value and what the edits have made of it. */
export class Revision {
  readonly before: unknown;
  readonly after: unknown;
  readonly #sources = new Map<unknown, Sources>();

  constructor(before: unknown, after: unknown) {
    this.before = before;
    this.after = after;
  }

  /** Where `path` was before its rows were moved and its keys renamed. In a new row, it was nowhere. */
  formerPath(path: Path): Path | undefined {
    const former: Path[number][] = [];
    let { before, after } = this;
    for (const step of path) {
      const was = this.#formerStep(before, after, step);
      if (was === undefined) return undefined;
      former.push(was);
      before = valueAt(before, [was]);
      after = valueAt(after, [step]);
    }
    return former;
  }

  isChangedAt(path: Path): boolean {
    const former = this.formerPath(path);
    return !former || !equal(valueAt(this.before, former), valueAt(this.after, path));
  }

  /** Those of `problems`, which `after` has, that are not among the `old` ones of `before`. */
  newProblems<T extends Problem>(problems: readonly T[], old: readonly Problem[]): T[] {
    const idOf = (path: Path, message: string): string => JSON.stringify([path, message]);
    const known = new Set(old.map(({ path, message }) => idOf(path, message)));
    return problems.filter(({ path, message }) => {
      const former = this.formerPath(path);
      return !former || !known.has(idOf(former, message)) || !this.#isAsSaved(path, former);
    });
  }

  #isAsSaved(path: Path, former: Path): boolean {
    const [was, is] = [valueAt(this.before, former), valueAt(this.after, path)];
    // What an object lacks is the concern of whoever gives it its first member.
    if (was === undefined && is === undefined) {
      const holder = path.slice(0, -1);
      return isFilled(valueAt(this.before, former.slice(0, -1))) || !this.isChangedAt(holder);
    }
    if (Array.isArray(was) && Array.isArray(is) && is.length > was.length) return false;
    // What is said of an object or a list as a whole stays true while other parts of it change.
    return (isFilled(was) && isHolder(is)) || equal(was, is);
  }

  #formerStep(before: unknown, after: unknown, step: Path[number]): Path[number] | undefined {
    if (isIndex(step) && Array.isArray(after)) {
      if (!Array.isArray(before)) return undefined;
      const sources = this.#sources.get(after) ?? traceRows(after, before);
      this.#sources.set(after, sources);
      return step < after.length ? sources[step] : step;
    }
    const value = valueAt(after, [step]);
    if (!isPlainObject(before) || value === undefined || Object.hasOwn(before, step)) return step;
    const isRenamed = (key: string): boolean =>
      valueAt(after, [key]) === undefined && equal(before[key], value);
    return Object.keys(before).find(isRenamed) ?? step;
  }
}
