import {
  computed,
  shallowRef,
  unref,
  watch,
  type ComponentPublicInstance,
  type Ref,
  type WritableComputedRef,
} from 'vue';
import type { FieldOptions } from '../../internal/fields/bind-field.js';
import { isInstance } from '../../internal/realm.js';
import { HookedField } from '../hooked-field.js';

/** What `useField` returns. */
export interface UseFieldResult<Value = unknown> {
  /** The current value, for `v-model`; `undefined` until it is loaded, and if the key has none. */
  readonly value: WritableComputedRef<Value | undefined>;
  /** Stores the user's edit, as assigning to `value` does. */
  readonly set: (value: Value | undefined) => void;
  /** A message stops the user from leaving the page. No message lifts it. */
  readonly setError: (message?: string | null) => void;
  /** For `:ref` on the widget, or on an element around it. The scope is found from there. */
  readonly ref: (target: Element | ComponentPublicInstance | null) => void;
}

function elementOf(target: Element | ComponentPublicInstance | null): Element | null {
  const node: unknown = target && '$el' in target ? target.$el : target;
  if (isInstance(node, Element)) return node;
  // A component with several roots, or none for now, is marked by a text or a comment.
  return isInstance(node, Node) ? node.parentElement : null;
}

/** Binds a widget whose state lives in Vue to the key `name` of the page that it stands in. */
export function useField<Value = unknown>(
  name: string | Readonly<Ref<string>> | (() => string),
  options?: FieldOptions<Value>,
): UseFieldResult<Value> {
  const shown = shallowRef<Value>();
  const element = shallowRef<Element | null>(null);
  const field = new HookedField<Value>((value) => (shown.value = value));
  watch(
    [element, () => (typeof name === 'function' ? name() : unref(name))],
    ([target, key], _, onCleanup) => {
      if (target) onCleanup(field.bind(target, key, options));
    },
    { flush: 'post' },
  );
  return {
    value: computed({ get: () => shown.value, set: field.set }),
    set: field.set,
    setError: field.setError,
    ref(target) {
      if (target) field.placed();
      element.value = elementOf(target);
    },
  };
}
