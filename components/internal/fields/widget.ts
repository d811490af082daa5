import type { Field } from './field.js';
import type { Accepts } from './widget-type.js';

/** A value that lives in a framework's state, as `bindField` presents it to a page. */
export interface Widget {
  readonly element: Field;
  readonly name: string;
  readonly accepts: Accepts<unknown> | undefined;
  value: unknown;
  error: string | undefined;
  /** Takes a value from the draft. */
  show(value: unknown): void;
}

/** A widget's way into its page. */
export interface WidgetLink {
  valueChanged(): void;
  errorChanged(): void;
  release(): void;
}
