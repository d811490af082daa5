export type Unsubscribe = () => void;

/** `cause` is what all the changes since the last call came from, if that is known. */
export type Listener = (cause?: object) => void;

/** Something whose changes a `Signal` repeats. */
export type Source = (listener: Listener) => Unsubscribe;

const MAX_ROUNDS = 1000;

let pending = new Map<Listener, object | undefined>();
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

/** Calls each listener once, when the outermost batch ends. */
export function notify(listeners: Iterable<Listener>, cause?: object): void {
  batch(() => {
    for (const listener of listeners) {
      const isMixed = pending.has(listener) && pending.get(listener) !== cause;
      pending.set(listener, isMixed ? undefined : cause);
    }
  });
}

function flush(): void {
  for (let round = 0; pending.size > 0; round++) {
    const listeners = pending;
    pending = new Map();
    if (round === MAX_ROUNDS) {
      throw new Error('Namespace watchers keep triggering each other. Make one of them settle.');
    }
    for (const [listener, cause] of listeners) {
      try {
        listener(cause);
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
  readonly #listeners = new Set<Listener>();
  readonly #sources: () => Source[];
  #links: Unsubscribe[] = [];

  constructor(sources: () => Source[] = () => []) {
    this.#sources = sources;
  }

  readonly subscribe: Source = (listener) => {
    const entry: Listener = (cause) => {
      if (this.#listeners.has(entry)) listener(cause);
    };
    this.#listeners.add(entry);
    if (this.#listeners.size === 1) this.rewire();
    return () => {
      if (this.#listeners.delete(entry) && this.#listeners.size === 0) this.rewire();
    };
  };

  readonly emit = (cause?: object): void => {
    notify(this.#listeners, cause);
  };

  /** Call when the sources are no longer the same ones. */
  rewire(): void {
    const previous = this.#links;
    const relay = this.emit;
    this.#links = this.#listeners.size > 0 ? this.#sources().map((source) => source(relay)) : [];
    for (const unlink of previous) unlink();
  }
}
