import type { TextRange } from '../../core/text/changes.js';

/** Something in the text that is no JSON, or that the schema does not allow, or why it was not checked. */
export interface JsonProblem {
  readonly range: TextRange;
  /** An `error` is one of syntax. What is only deprecated is an `info`. */
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
}
