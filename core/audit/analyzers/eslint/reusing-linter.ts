import { Linter } from 'eslint-linter-browserify';
import type { Message } from './findings.js';
import type { LintConfig } from './lint-config.js';

/** A checked configuration remembers each file name that it sees, so none is kept for long. */
const [MAX_CONFIGS, MAX_USES] = [16, 2000];

type Hook = (this: Linter, text: unknown, checked: LintConfig, ...rest: unknown[]) => Message[];

const verifyChecked = Reflect.get(Linter.prototype, '_verifyWithFlatConfigArray') as Hook;

/**
 * `verify` checks every rule's options anew for each file, unless it is given a configuration that
 * it has checked before. Only the method below hands that out. Were ESLint to drop the method, each
 * file would be checked anew again.
 */
export class ReusingLinter extends Linter {
  readonly #checked = new Map<string, LintConfig>();
  #key = '';
  #uses = 0;

  /** Files with the same `key` must have the same configuration. */
  verifyWith(key: string, configOf: () => LintConfig, text: string, filename: string): Message[] {
    if (this.#checked.size > MAX_CONFIGS || ++this.#uses % MAX_USES === 0) this.#checked.clear();
    this.#key = key;
    return this.verify(text, this.#checked.get(key) ?? configOf(), { filename });
  }

  _verifyWithFlatConfigArray(text: unknown, checked: LintConfig, ...rest: unknown[]): Message[] {
    this.#checked.set(this.#key, checked);
    return verifyChecked.call(this, text, checked, ...rest);
  }
}
