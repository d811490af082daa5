import { Signal } from '../../../core/namespace/signal.js';

/** How to bind a control that follows none of the conventions which the kit knows. */
export interface ControlAdapter<Control extends HTMLElement = HTMLElement> {
  /** Whether the element is such a control. It also needs a `name` to be bound. */
  matches(element: HTMLElement): boolean;
  /** The value that the control shows. */
  read(control: Control): unknown;
  /** Shows a value; `undefined` if its key has none. */
  show(control: Control, value: unknown): void;
  /** What it fires when the user changes it, if that is not `input` or `change`. */
  readonly events?: readonly string[] | undefined;
}

interface Registry {
  /** The latest first. */
  adapters: { readonly adapter: ControlAdapter }[];
  readonly changed: Signal;
}

/** One for the page, however many copies of the kit it loads. */
export function controlRegistry(): Registry {
  const shared = globalThis as Record<symbol, Registry | undefined>;
  return (shared[Symbol.for('panelwork.controls')] ??= { adapters: [], changed: new Signal() });
}

export function adapterFor(element: HTMLElement): ControlAdapter | undefined {
  return controlRegistry().adapters.find(({ adapter }) => adapter.matches(element))?.adapter;
}

/**
 * Teaches the kit another control, also on pages that are open. It comes before the kit's own
 * conventions and earlier registrations. Returns the function that withdraws it.
 */
export function registerControl<Control extends HTMLElement = HTMLElement>(
  adapter: ControlAdapter<Control>,
): () => void {
  for (const member of ['matches', 'read', 'show'] as const) {
    if (typeof Reflect.get(Object(adapter) as object, member) !== 'function') {
      throw new TypeError(`registerControl() needs a ${member}() function.`);
    }
  }
  if (!Array.isArray(adapter.events ?? [])) {
    throw new TypeError('The events of a control must be an array of event names.');
  }
  const registry = controlRegistry();
  const entry = { adapter: adapter as ControlAdapter };
  registry.adapters = [entry, ...registry.adapters];
  registry.changed.emit();
  return () => {
    registry.adapters = registry.adapters.filter((other) => other !== entry);
    registry.changed.emit();
  };
}
