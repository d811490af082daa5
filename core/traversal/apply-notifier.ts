import type { Unsubscribe } from '../namespace/signal.js';
import type { Values } from '../namespace/values.js';

/** What pages are told when their container applies or cancels. */
export interface ApplyEvent {
  /** The data as it stands once the action is complete. */
  readonly values: Values;
  /** The keys being applied or discarded, with their edited values. */
  readonly changes: Values;
}

export interface ApplyListener {
  /** Runs just before the data is written. Throwing or rejecting stops the Apply. */
  apply?(event: ApplyEvent): unknown;
  cancel?(event: ApplyEvent): unknown;
}

/** Something that tells listeners about Apply and Cancel. Every container is one. */
export interface ApplyNotifier {
  /** Returns the function that removes the listener. */
  addApplyListener(listener: ApplyListener): Unsubscribe;
}

/** Apply listeners, called in the order in which they were added. */
export class ApplyListeners implements ApplyNotifier {
  readonly #listeners = new Set<ApplyListener>();

  get size(): number {
    return this.#listeners.size;
  }

  addApplyListener(listener: ApplyListener): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Stops at the first failure, since the data will not be written. */
  async apply(event: ApplyEvent, signal: AbortSignal): Promise<void> {
    for (const listener of [...this.#listeners]) {
      signal.throwIfAborted();
      await listener.apply?.(event);
    }
  }

  /** Tells every listener, whatever the others do. */
  cancel(event: ApplyEvent, report: (error: unknown) => void): void {
    for (const listener of [...this.#listeners]) {
      new Promise((resolve) => resolve(listener.cancel?.(event))).catch(report);
    }
  }
}
