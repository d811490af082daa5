export type Unsubscribe = () => void;

/** Something whose changes a `Signal` repeats. */
export type Source = (listener: () => void) => Unsubscribe;

const MAX_ROUNDS = 1000;

let pending = new Set<() => void>();
let depth = 0;

/** Runs `work`, holding notifications back until it ends so that no listener sees half of it. */
export function batch<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    try {
      if (depth === 1) flush();
    } finally {
      depth--;
    }
  }
}

function flush(): void {
  for (let round = 0; pending.size > 0; round++) {
    const listeners = pending;
    pending = new Set();
    if (round === MAX_ROUNDS) {
      throw new Error('Namespace watchers keep triggering each other. Make one of them settle.');
    }
    for (const listener of listeners) {
      try {
        listener();
      } catch (error) {
        // The write has happened, so its caller and the other listeners carry on.
        console.error(error);
      }
    }
  }
}

/**
 * Says "something changed". It subscribes to its sources only while it has listeners, so a
 * long-lived source never keeps an unobserved signal alive.
 */
export class Signal {
  readonly #listeners = new Set<() => void>();
  readonly #sources: () => Source[];
  #links: Unsubscribe[] = [];

  constructor(sources: () => Source[] = () => []) {
    this.#sources = sources;
  }

  readonly subscribe: Source = (listener) => {
    const entry = (): void => {
      if (this.#listeners.has(entry)) listener();
    };
    this.#listeners.add(entry);
    if (this.#listeners.size === 1) this.rewire();
    return () => {
      if (this.#listeners.delete(entry) && this.#listeners.size === 0) this.rewire();
    };
  };

  readonly emit = (): void => {
    batch(() => {
      for (const listener of this.#listeners) pending.add(listener);
    });
  };

  /** Call when the sources are no longer the same ones. */
  rewire(): void {
    const previous = this.#links;
    const relay = this.emit;
    this.#links = this.#listeners.size > 0 ? this.#sources().map((source) => source(relay)) : [];
    for (const unlink of previous) unlink();
  }
}
