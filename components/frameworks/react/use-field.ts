import * as React from 'react';
import type { FieldOptions } from '../../internal/fields/bind-field.js';
import { HookedField } from '../hooked-field.js';
import { useBrowserLayoutEffect } from './layout-effect.js';

/** What `useField` returns. Its functions stay the same between renders. */
export interface UseFieldResult<Value = unknown> {
  /** The current value; `undefined` until it is loaded, and if the key has none. */
  readonly value: Value | undefined;
  /** Stores the user's edit. */
  readonly set: (value: Value | undefined) => void;
  /** A message stops the user from leaving the page. No message lifts it. */
  readonly setError: (message?: string | null) => void;
  /** Give it to the widget's element, or to one around it. The scope is found from there. */
  readonly ref: (element: Element | null) => void;
}

/** Binds a widget whose state lives in React to the key `name` of the page that it stands in. */
export function useField<Value = unknown>(
  name: string,
  options?: FieldOptions<Value>,
): UseFieldResult<Value> {
  const [value, setValue] = React.useState<Value>();
  const [field] = React.useState(() => new HookedField<Value>((next) => setValue(() => next)));
  // As state, so that a library which detaches and attaches its refs on each render ends no binding.
  const [element, setElement] = React.useState<Element | null>(null);
  const ref = React.useCallback(
    (next: Element | null): void => {
      if (next) field.placed();
      setElement(next);
    },
    [field],
  );
  useBrowserLayoutEffect(
    // Options that are written inline differ on each render, which must not end the binding.
    () => (element ? field.bind(element, name, options) : undefined),
    [field, element, name],
  );
  return { value, set: field.set, setError: field.setError, ref };
}
