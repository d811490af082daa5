/** Keeps values of the wrong type from a widget, whose code would not survive them. */
import { Samples } from '../../../core/fields/samples.js';
import type { Place } from '../../../core/namespace/place.js';
import { copy, isObject } from '../../../core/namespace/values.js';
import type { StandardSchema } from '../../../core/traversal/standard-schema.js';
import { fieldMessages } from './field-messages.js';

interface SchemaOf<Value> {
  readonly '~standard': { readonly types?: { readonly input: Value } | undefined };
}

/** A type guard, or a Standard Schema that answers at once. */
export type Accepts<Value> =
  | ((value: unknown) => value is Value)
  | ((value: unknown) => boolean)
  | (StandardSchema & SchemaOf<Value | undefined>);

/** Some schemas are functions too. */
function isSchema(accepts: unknown): accepts is StandardSchema {
  return (isObject(accepts) || typeof accepts === 'function') && '~standard' in accepts;
}

export function checkAccepts(accepts: unknown): void {
  if (accepts === undefined || typeof accepts === 'function' || isSchema(accepts)) return;
  throw new TypeError('`accepts` must be a function, or a Standard Schema such as one from Zod.');
}

export function wrongTypeError(name: string, refusal: string): TypeError {
  const fix = 'If the type is right, say so with the option `accepts`.';
  return new TypeError(`The widget of "${name}" was not given its value. ${refusal} ${fix}`);
}

/** What a widget is to get, or why it gets nothing. */
export type Verdict = { readonly value: unknown } | { readonly refusal: string };

export class WidgetType {
  readonly #accepts: Accepts<unknown> | undefined;
  readonly #samples = new Samples();

  constructor(accepts: Accepts<unknown> | undefined) {
    this.#accepts = accepts;
  }

  /** The widget has set `value`, which is therefore of its type. */
  learn(place: Place | undefined, value: unknown): void {
    this.#samples.add(place, value);
  }

  judge(place: Place | undefined, value: unknown): Verdict {
    if (value === undefined) return { value };
    const mismatch = this.#samples.check(place, value);
    const expected = mismatch?.expected.length
      ? fieldMessages.expectedType(mismatch.expected, mismatch.part)
      : undefined;
    if (this.#accepts) {
      const refusal = this.#ask(this.#accepts, value, expected ?? fieldMessages.otherType);
      return refusal === undefined ? { value } : { refusal };
    }
    if (mismatch) return { refusal: expected ?? fieldMessages.unknownType };
    // Every widget takes `undefined`, and `null` only says that there is no value.
    return { value: value === null && !this.#samples.hasNull ? undefined : value };
  }

  #ask(accepts: Accepts<unknown>, value: unknown, message: string): string | undefined {
    try {
      if (!isSchema(accepts)) return accepts(copy(value)) ? undefined : message;
      const result = accepts['~standard'].validate(copy(value));
      if ('then' in result) throw new TypeError('The schema of `accepts` must not be async.');
      return result.issues && (result.issues[0]?.message ?? message);
    } catch (error) {
      // The page's other fields still have to load.
      reportError(error);
      return message;
    }
  }
}
