import type { Unsubscribe } from '../../core/namespace/signal.js';
import { equal } from '../../core/namespace/values.js';
import { bindField, type BoundField, type FieldOptions } from '../internal/fields/bind-field.js';

/** The state behind `useField`. It exists before its element does, and outlasts a change of name. */
export class HookedField<Value> {
  readonly #show: (value: Value | undefined) => void;
  #bound: BoundField<Value> | undefined;
  #stage: 'unplaced' | 'placed' | 'started' = 'unplaced';
  /** What was set between the first render and the first binding. */
  #early: { value: Value | undefined } | undefined;
  #value: Value | undefined;
  #error: string | null | undefined;

  /** `show` puts a value in the framework's state. */
  constructor(show: (value: Value | undefined) => void) {
    this.#show = show;
  }

  readonly set = (value: Value | undefined): void => {
    if (this.#stage === 'unplaced') {
      throw new Error('useField() cannot store a value until its `ref` is given to an element.');
    }
    if (this.#stage === 'placed') this.#early = { value };
    this.#value = value;
    this.#show(value);
    this.#bound?.set(value);
  };

  readonly setError = (message?: string | null): void => {
    this.#error = message;
    this.#bound?.setError(message);
  };

  /** The `ref` has had an element, so a binding is to come. */
  placed(): void {
    if (this.#stage === 'unplaced') this.#stage = 'placed';
  }

  bind(element: Element, name: string, options: FieldOptions<Value> | undefined): Unsubscribe {
    const bound = bindField<Value>(element, name, (value) => this.#loaded(value), options);
    this.#bound = bound;
    this.#stage = 'started';
    if (this.#early) this.set(this.#early.value);
    this.#early = undefined;
    bound.setError(this.#error);
    return () => {
      bound.dispose();
      this.#bound = undefined;
    };
  }

  #loaded(value: Value | undefined): void {
    // An equal copy would make the framework render for nothing.
    if (equal(value, this.#value)) return;
    // The error was about another value, and must not come back with the next binding.
    if (this.#bound) this.#error = undefined;
    this.#value = value;
    this.#show(value);
  }
}
