import type { Namespace, NamespaceKey } from './namespace.js';
import {
  copy,
  diff,
  equal,
  isCopyable,
  patch,
  snapshot,
  startsWith,
  valueAt,
  type Change,
  type Path,
} from './values.js';

export interface Edit extends Change {
  /** The id of the `Author` that made it. */
  readonly author: string;
  /** In a wizard, the array that this one was made from. */
  readonly over?: unknown;
}

/** If the array under an edit is no longer the one it was made from, only its own items carry over. */
export function replay(target: unknown, edit: Edit): unknown {
  const { path, value, over } = edit;
  const under = valueAt(target, path) ?? [];
  if (!Array.isArray(over) || !Array.isArray(under) || equal(under, over))
    return patch(target, edit);
  const without = (list: unknown[], others: unknown[]): unknown[] =>
    list.filter((item) => !others.some((other) => equal(item, other)));
  const items = [value].flat();
  const merged = [...without(under, without(over, items)), ...without(without(items, over), under)];
  return patch(target, { path, value: merged });
}

/** Each says which authors count. A wizard sets aside the answers of the steps off its path. */
export type AuthorFilters = Set<(author: string) => boolean>;

/** An object that a page holds and may change in place. */
interface Loan {
  readonly author: string;
  readonly path: Path;
  readonly held: unknown;
  /** False for an object that the page put: that one is watched, but never handed out. */
  readonly lent: boolean;
  /** What `held` was when last compared. */
  pristine: unknown;
}

/** A page may keep an object a while after a newer copy has replaced it. */
const LOANS_KEPT = 3;

/** One key of one namespace in a draft: the edits made to it, and the copies of it that are out. */
export class DraftEntry {
  readonly base: Namespace;
  readonly key: NamespaceKey;
  edits: Edit[] = [];
  #loans: Loan[] = [];
  readonly #filters: AuthorFilters;

  constructor(base: Namespace, key: NamespaceKey, filters: AuthorFilters) {
    this.#filters = filters;
    this.base = base;
    this.key = key;
  }

  get committed(): unknown {
    return this.base.get(this.key);
  }

  /** The edits that count. */
  get live(): Edit[] {
    return this.edits.filter(({ author }) => [...this.#filters].every((counts) => counts(author)));
  }

  /** The committed value with the edits replayed on it. Never hand it to a page. */
  get value(): unknown {
    return this.live.reduce(replay, this.committed);
  }

  get changed(): boolean {
    return this.edits.length > 0 && !equal(this.value, this.committed);
  }

  /** The value at `path`; an object is the author's own copy, the same one until it is outdated. */
  lend(author: string, path: Path): unknown {
    const value = valueAt(this.value, path);
    if (!isCopyable(value)) return value;
    const loan = this.#loansOf(author, path).at(-1);
    if (loan?.lent && equal(loan.pristine, value)) return loan.held;
    const held = copy(value);
    this.#loans.push({ author, path, held, lent: true, pristine: snapshot(value) });
    this.#dropLoans(this.#loansOf(author, path).slice(0, -LOANS_KEPT));
    return held;
  }

  write(author: string, path: Path, value: unknown): void {
    this.record(author, diff(valueAt(this.value, path), value, path));
    const loans = this.#loansOf(author, path);
    const lent = loans.some((loan) => loan.held === value && loan.lent);
    this.#dropLoans(loans);
    if (isCopyable(value)) {
      this.#loans.push({ author, path, held: value, lent, pristine: snapshot(value) });
    }
  }

  /** Turns what pages changed in place into edits. Returns whether there was any. */
  settle(): boolean {
    let settled = false;
    for (const loan of this.#loans) {
      const changes = diff(loan.pristine, loan.held, loan.path);
      if (changes.length === 0) continue;
      loan.pristine = snapshot(loan.held);
      this.record(loan.author, changes);
      settled = true;
    }
    return settled;
  }

  record(author: string, changes: readonly Change[]): void {
    for (const { path, value } of changes) {
      // A value edited back is no edit at all, so that a later change by the host shows through.
      // In a wizard, though, going back must uncover an earlier step's answer.
      const restores = this.#filters.size === 0 && equal(valueAt(this.committed, path), value);
      this.edits = this.edits.filter(
        (edit) => !(startsWith(edit.path, path) && (restores || edit.author === author)),
      );
      const under = valueAt(this.value, path);
      const over =
        this.#filters.size > 0 && Array.isArray(value) ? snapshot(under ?? []) : undefined;
      if (!equal(under, value)) this.edits.push({ author, path, value: snapshot(value), over });
    }
  }

  /** Forgets the edits and loans of the authors whose id starts with `prefix`. */
  revert(prefix: string): void {
    const keep = ({ author }: Edit | Loan): boolean => !author.startsWith(prefix);
    this.edits = this.edits.filter(keep);
    this.#loans = this.#loans.filter(keep);
  }

  #loansOf(author: string, path: Path): Loan[] {
    return this.#loans.filter(
      (loan) =>
        loan.author === author && loan.path.length === path.length && startsWith(loan.path, path),
    );
  }

  #dropLoans(loans: Loan[]): void {
    this.#loans = this.#loans.filter((loan) => !loans.includes(loan));
  }
}
