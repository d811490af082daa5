import type { Values } from '../namespace/values.js';
import { TraversalError } from '../traversal/traversal-error.js';

export interface CommitEvent {
  /** The starting data and the answers on the path. */
  readonly values: Values;
  readonly path: readonly string[];
  /** Aborts when the wizard is cancelled. */
  readonly signal: AbortSignal;
}

/** Takes part in a wizard's Finish. Each method may be async. */
export interface CommitListener {
  /** Refuses by throwing, or by returning `false`. It must change nothing. */
  checkCommit?(event: CommitEvent): unknown;
  commit?(event: CommitEvent): unknown;
  /** Undoes `commit`, when something after it fails or the wizard is cancelled. */
  rollback?(event: CommitEvent): unknown;
}

/** The first phase. Throws the first refusal. */
export async function checkAll(listeners: CommitListener[], event: CommitEvent): Promise<void> {
  for (const listener of listeners) {
    if ((await listener.checkCommit?.(event)) === false) throw new TraversalError('');
    event.signal.throwIfAborted();
  }
}

/** The second phase. Unless all commit and `complete` succeeds, those that did are rolled back. */
export async function commitAll(
  listeners: CommitListener[],
  event: CommitEvent,
  complete: () => Promise<boolean>,
  report: (error: unknown) => void,
): Promise<boolean> {
  let committed: CommitListener[] = [];
  try {
    for (const listener of listeners) {
      // Not abandoned on Cancel: only a commit that has ended can be rolled back.
      await listener.commit?.(event);
      committed.unshift(listener);
      event.signal.throwIfAborted();
    }
    if (!(await complete())) return false;
    committed = [];
    return true;
  } finally {
    for (const listener of committed) {
      await new Promise((resolve) => resolve(listener.rollback?.(event))).catch(report);
    }
  }
}
