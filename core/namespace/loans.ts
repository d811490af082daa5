import type { AuthorId } from './author-id.js';
import {
  copy,
  diff,
  equal,
  isCopyable,
  snapshot,
  startsWith,
  type Change,
  type Path,
} from './values.js';

/** An object that a page holds and may change in place. */
interface Loan {
  readonly author: AuthorId;
  readonly path: Path;
  readonly held: unknown;
  /** False for an object that the page put: that one is watched, but never handed out. */
  readonly lent: boolean;
  /** What `held` was when last compared. */
  pristine: unknown;
}

/** A page may keep an object a while after a newer copy has replaced it. */
const LOANS_KEPT = 3;

/** The copies of one key's objects that the code of pages holds. Bound fields never need one. */
export class Loans {
  #loans: Loan[] = [];

  get isEmpty(): boolean {
    return this.#loans.length === 0;
  }

  /** The author's own copy of `value`: the same one until it is outdated. */
  lend(author: AuthorId, path: Path, value: unknown): unknown {
    if (!isCopyable(value)) return value;
    const loan = this.#of(author, path).at(-1);
    if (loan?.lent && equal(loan.pristine, value)) return loan.held;
    const held = copy(value);
    this.#loans.push({ author, path, held, lent: true, pristine: snapshot(value) });
    this.#drop(this.#of(author, path).slice(0, -LOANS_KEPT));
    return held;
  }

  /** The author has put `value`, and may go on changing it. */
  replace(author: AuthorId, path: Path, value: unknown): void {
    const loans = this.#of(author, path);
    const lent = loans.some((loan) => loan.held === value && loan.lent);
    this.#drop(loans);
    if (isCopyable(value)) {
      this.#loans.push({ author, path, held: value, lent, pristine: snapshot(value) });
    }
  }

  /** What has been changed in place since the last call. */
  collect(): [AuthorId, Change[]][] {
    return this.#loans.flatMap((loan): [AuthorId, Change[]][] => {
      const changes = diff(loan.pristine, loan.held, loan.path);
      if (changes.length === 0) return [];
      loan.pristine = snapshot(loan.held);
      return [[loan.author, changes]];
    });
  }

  /** Forgets the loans of an author and of those nested in it. */
  revert(author: AuthorId): void {
    this.#loans = this.#loans.filter((loan) => !loan.author.isWithin(author));
  }

  #of(author: AuthorId, path: Path): Loan[] {
    return this.#loans.filter(
      (loan) =>
        loan.author === author && loan.path.length === path.length && startsWith(loan.path, path),
    );
  }

  #drop(loans: Loan[]): void {
    this.#loans = this.#loans.filter((loan) => !loans.includes(loan));
  }
}
