import type { LayerStack } from '../../../core/layers/layer-stack.js';
import type { LayerChange } from '../../../core/layers/layer.js';
import type { Draft } from '../../../core/namespace/draft.js';
import { toValues, valueAt, type Values } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import { messages } from '../messages.js';

/** The layers' part in an Apply. */
export interface PreparedLayers {
  /** Why there can be none: text has been typed that does not parse. */
  readonly fault: TraversalError | undefined;
  readonly layers: Record<string, LayerChange>;
  /** The keys that any layer changes, with what will be in effect through all of them. */
  readonly changes: Values;
  /** Call it once the draft has been written. */
  written(): void;
}

export function prepareLayers(
  containers: readonly { readonly data: { readonly stack: LayerStack } }[],
  draft: Draft,
): PreparedLayers {
  draft.settle();
  const edited = containers.flatMap(({ data: { stack } }) => {
    for (const layer of stack.layers) layer.tidy(draft);
    const own = stack.layers.filter((layer) => layer.isEditedIn(draft));
    const inEffect = own.length > 0 ? stack.valuesIn(draft) : {};
    return own.map((layer) => ({ layer, inEffect, change: layer.changeIn(draft) }));
  });
  const [fault] = edited.flatMap(({ layer }) => {
    const { message } = layer.faultIn(draft) ?? {};
    return message
      ? new TraversalError(message, { title: messages.layerNotRead(layer.label) })
      : [];
  });
  const changes = edited.flatMap(({ change, inEffect }) =>
    Object.keys(change.changes).map((key) => [key, valueAt(inEffect, [key])] as const),
  );
  return {
    fault,
    layers: Object.fromEntries(edited.map(({ layer, change }) => [layer.name, change])),
    changes: toValues(changes),
    written() {
      for (const { layer, change } of edited)
        if (change.text !== undefined) layer.saved(change.text);
    },
  };
}
