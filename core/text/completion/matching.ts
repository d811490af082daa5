/** How well typed text fits a label. It runs for every item on every key, so it allocates nothing. */

/** The ways to match, best first. */
export const Fit = {
  exact: 0,
  prefix: 1,
  prefixInOtherCase: 2,
  /** The starts of its words, from the first word on: `gebi` for `getElementById`. */
  initials: 3,
  laterInitials: 4,
  inside: 5,
  scattered: 6,
} as const;

export type Fit = (typeof Fit)[keyof typeof Fit];

/** Where a typed letter may be found. A word's start may be several letters long, an initial only one. */
type Place = 'initials' | 'word-starts' | 'anywhere';

/** Fewer letters than this are scattered over nearly any label. */
const MIN_SCATTERED = 3;

/** Lower case, with every character at the index that it had. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  // The only letter whose lower case is longer, and the only one with two lower cases.
  const even = lower.length === text.length ? lower : text.replaceAll('İ', 'i').toLowerCase();
  return even.includes('ς') ? even.replaceAll('ς', 'σ') : even;
}

const isQuote = (character: string | undefined): boolean =>
  character === '"' || character === "'" || character === '`';

export function unquoted(label: string): string {
  return isQuote(label[0]) && label.at(-1) === label[0] ? label.slice(1, -1) : label;
}

/** Outside ASCII, anything counts as a letter. */
const isLetterOrDigit = (code: number): boolean =>
  code > 127 || (code >= 97 && code <= 122) || (code >= 48 && code <= 57);

function startsWord(label: string, folded: string, index: number): boolean {
  if (index === 0 || !isLetterOrDigit(folded.charCodeAt(index - 1))) return true;
  if (!isLetterOrDigit(folded.charCodeAt(index))) return true;
  if (label[index] === folded[index]) return false;
  // A capital after a small letter, or the last of several: the `P` of `XMLParser`.
  const isBeforeSmall =
    label[index + 1] === folded[index + 1] && folded.charCodeAt(index + 1) >= 97;
  return label[index - 1] === folded[index - 1] || isBeforeSmall;
}

/** An opening quote is passed over, both in the typed text and in a label. */
export class Matcher {
  readonly #typed: string;
  readonly #folded: string;
  readonly #letters: readonly string[];

  constructor(typed: string) {
    this.#typed = isQuote(typed[0]) ? typed.slice(1) : typed;
    this.#folded = foldCase(this.#typed);
    this.#letters = [...this.#folded];
  }

  /** `folded` is `foldCase(label)`. */
  fit(label: string, folded: string): Fit | undefined {
    const count = this.#letters.length;
    if (count === 0) return Fit.prefix;
    const start = isQuote(label[0]) ? 1 : 0;
    if (folded.startsWith(this.#folded, start)) {
      if (!label.startsWith(this.#typed, start)) return Fit.prefixInOtherCase;
      return label.length - 2 * start === this.#typed.length ? Fit.exact : Fit.prefix;
    }
    if (count === 1 || this.#walk(label, folded, 'anywhere') < 0) return undefined;
    const first = this.#walk(label, folded, 'word-starts');
    if (first >= 0) return first === start ? Fit.initials : Fit.laterInitials;
    if (folded.includes(this.#folded)) return Fit.inside;
    return count >= MIN_SCATTERED ? Fit.scattered : undefined;
  }

  /** The indexes of the label that match. */
  positions(label: string): number[] {
    const folded = foldCase(label);
    const fit = this.fit(label, folded);
    const positions: number[] = [];
    if (fit === undefined) return positions;
    if (fit <= Fit.prefixInOtherCase || fit === Fit.inside) {
      const start = folded.indexOf(this.#folded);
      return Array.from({ length: this.#folded.length }, (_, index) => start + index);
    }
    const byWords = this.#walk(label, folded, 'initials') < 0 ? 'word-starts' : 'initials';
    this.#walk(label, folded, fit === Fit.scattered ? 'anywhere' : byWords, positions);
    return positions;
  }

  /** Finds the letters in order. Returns where the first is, or -1 if one is missing. */
  #walk(label: string, folded: string, place: Place, positions?: number[]): number {
    let first = -1;
    let next = 0;
    for (const letter of this.#letters) {
      let at = folded.indexOf(letter, next);
      const free = place === 'anywhere' ? Infinity : place === 'initials' ? -1 : next;
      while (at > free && !startsWord(label, folded, at)) at = folded.indexOf(letter, at + 1);
      if (at < 0) return -1;
      if (first < 0) first = at;
      next = at + letter.length;
      for (let unit = at; positions && unit < next; unit++) positions.push(unit);
    }
    return first;
  }
}
