import type { Layer, LayerChange } from '../../../core/layers/layer.js';
import type { Draft } from '../../../core/namespace/draft.js';
import { toValues, valueAt, type Values } from '../../../core/namespace/values.js';
import { TraversalError } from '../../../core/traversal/traversal-error.js';
import type { Container } from '../container/container.js';
import type { Outcome } from '../container/exit.js';
import { messages } from '../messages.js';

/** The layers' part in an Apply. */
export interface PreparedLayers {
  readonly layers: Record<string, LayerChange>;
  /** The keys that any layer changes, with what will be in effect through all of them. */
  readonly changes: Values;
  /** Call it once the draft has been written. */
  written(): void;
}

function refuse(container: Container, layer: Layer, message: string): Outcome {
  const title = messages.layerNotRead(layer.label);
  container.session.failure = new TraversalError(message, { title });
  for (let page = container.parent; page; page = page.container.parent) page.container.show(page);
  return { focus: () => container.data.showFault?.(layer) };
}

/** Stops an Apply if the text of an edited layer does not parse. The layer in view is asked first. */
export function checkLayers(containers: readonly Container[], draft: Draft): Outcome {
  draft.settle();
  for (const container of containers) {
    const { layers, stack } = container.data;
    for (const layer of stack.edited ? [stack.edited, ...layers] : layers) {
      layer.tidy(draft);
      const fault = layer.isEditedIn(draft) && layer.faultIn(draft);
      if (fault) return refuse(container, layer, fault.message);
    }
  }
  return 'done';
}

export function prepareLayers(containers: readonly Container[], draft: Draft): PreparedLayers {
  const edited = containers.flatMap(({ data: { stack } }) => {
    const own = stack.layers.filter((layer) => layer.isEditedIn(draft));
    const inEffect = own.length > 0 ? stack.valuesIn(draft) : {};
    return own.map((layer) => ({ layer, inEffect, change: layer.changeIn(draft) }));
  });
  // Comments and spaces are nothing that a host's object can hold.
  const changed = edited.filter(
    ({ change }) => change.text !== undefined || Object.keys(change.changes).length > 0,
  );
  const changes = changed.flatMap(({ change, inEffect }) =>
    Object.keys(change.changes).map((key) => [key, valueAt(inEffect, [key])] as const),
  );
  const saves = containers
    .flatMap(({ data }) => data.layers.filter((layer) => layer.isEditedIn(draft)))
    .map((layer) => layer.prepareSave(draft));
  return {
    layers: Object.fromEntries(changed.map(({ layer, change }) => [layer.name, change])),
    changes: toValues(changes),
    written() {
      for (const save of saves) save();
    },
  };
}
