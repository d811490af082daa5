import type { Values } from '../../core/namespace/values.js';
import type { CommitEvent } from '../../core/wizard/commit.js';
import { PwHoldEvent } from '../internal/events.js';

/** `pw-finish`: the commit listeners have committed. Stopping it rolls them back. */
export class PwFinishEvent extends PwHoldEvent {
  /** The starting data and the answers on the path. */
  readonly values: Values;
  /** The names of the steps that were taken. */
  readonly path: readonly string[];

  constructor({ values, path, signal }: CommitEvent) {
    super('pw-finish', signal);
    this.values = values;
    this.path = path;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'pw-finish': PwFinishEvent;
  }
}
