/** Settles as `work` does, or rejects as soon as `signal` aborts. */
export function abortable<T>(work: T | PromiseLike<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

interface Turn {
  readonly controller: AbortController;
  /** Whether the user's typing makes its result worthless. */
  staleOnEdit: boolean;
}

export interface Move {
  readonly signal: AbortSignal;
  /** From here on the move has passed validation, and edits no longer stop it. */
  validated(): void;
}

/** Lets one move run at a time, and drops a move whose outcome no longer counts. */
export class Guard {
  readonly #turns = new Set<Turn>();
  #queue: Promise<unknown> = Promise.resolve();

  /** Runs `task` after those before it. Resolves to false if it is dropped. */
  run<T>(task: (move: Move) => Promise<T>): Promise<T | false> {
    const turn: Turn = { controller: new AbortController(), staleOnEdit: false };
    const { signal } = turn.controller;
    const validated = (): void => void (turn.staleOnEdit = false);
    this.#turns.add(turn);
    const result = this.#queue
      .then(() => {
        signal.throwIfAborted();
        turn.staleOnEdit = true;
        return abortable(task({ signal, validated }), signal);
      })
      .catch((error: unknown) => {
        if (signal.aborted) return false as const;
        throw error;
      })
      .finally(() => this.#turns.delete(turn));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** The user has edited something: a validation under way is about old values. */
  edited(): void {
    for (const turn of this.#turns) if (turn.staleOnEdit) turn.controller.abort();
  }

  /** Drops the running move and those that wait. */
  abort(): void {
    for (const turn of this.#turns) turn.controller.abort();
  }
}
