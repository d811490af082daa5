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

/** The part of one container's own layers. */
export function prepareLayers({ data }: Container, draft: Draft): PreparedLayers {
  const edited = data.layers.filter((layer) => layer.isEditedIn(draft));
  const changed = edited
    .filter((layer) => data.stack.layers.includes(layer))
    .map((layer) => [layer.name, layer.changeIn(draft)] as const)
    // Comments and spaces are nothing that a host's object can hold.
    .filter(([, { text, changes }]) => text !== undefined || Object.keys(changes).length > 0);
  const keys = changed.flatMap(([, { changes }]) => Object.keys(changes));
  const inEffect = keys.length > 0 ? data.stack.valuesIn(draft) : {};
  const saves = edited.map((layer) => layer.prepareSave(draft));
  return {
    layers: Object.fromEntries(changed),
    changes: toValues(keys.map((key) => [key, valueAt(inEffect, [key])])),
    written() {
      for (const save of saves) save();
    },
  };
}

export function joinLayers(all: readonly PreparedLayers[]): PreparedLayers {
  return {
    layers: Object.fromEntries(all.flatMap(({ layers }) => Object.entries(layers))),
    changes: toValues(all.flatMap(({ changes }) => Object.entries(changes))),
    written() {
      for (const each of all) each.written();
    },
  };
}
