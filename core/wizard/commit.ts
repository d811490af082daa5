import type { Values } from '../namespace/values.js';
import { TraversalError } from '../traversal/traversal-error.js';

export interface CommitEvent {
  /** The starting data and the answers on the path. */
  readonly values: Values;
  readonly path: readonly string[];
  /** Aborts when the wizard is cancelled. That of a `rollback` never does. */
  readonly signal: AbortSignal;
}

/** Takes part in a wizard's Finish. Each method may be async. */
export interface CommitListener {
  /** Refuses by throwing, or by returning `false`. It must change nothing. */
  checkCommit?(event: CommitEvent): unknown;
  /** If it fails by itself, it must leave nothing behind: it gets no `rollback`. */
  commit?(event: CommitEvent): unknown;
  /** Undoes `commit`, when something after it fails or the wizard is cancelled, even halfway. */
  rollback?(event: CommitEvent): unknown;
}

/** The first phase. Throws the first refusal. */
export async function checkAll(listeners: CommitListener[], event: CommitEvent): Promise<void> {
  for (const listener of listeners) {
    if ((await listener.checkCommit?.(event)) === false) throw new TraversalError('');
    event.signal.throwIfAborted();
  }
}

/** Rolls all back, also past one that throws. `report` gets what has been thrown, if anything has. */
export async function rollBack(
  listeners: CommitListener[],
  event: CommitEvent,
  report: (failures: unknown[]) => void,
): Promise<void> {
  // Cancel has aborted the commit's signal, which would stop a rollback's request at once.
  const { signal } = new AbortController();
  const failures: unknown[] = [];
  for (const listener of listeners) {
    try {
      await listener.rollback?.({ ...event, signal });
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) report(failures);
}

/** The second phase. Unless all commit and `complete` succeeds, those that did are rolled back. */
export async function commitAll(
  listeners: CommitListener[],
  event: CommitEvent,
  complete: () => Promise<boolean>,
  report: (failures: unknown[]) => void,
): Promise<boolean> {
  let committed: CommitListener[] = [];
  try {
    for (const listener of listeners) {
      try {
        // Not abandoned on Cancel: only a commit that has ended can be rolled back.
        await listener.commit?.(event);
      } catch (error) {
        // An aborted commit may have done any part of its work. One that fails by itself may have met
        // somebody else's, such as a project of that name, which its rollback would delete.
        if (event.signal.aborted) committed.unshift(listener);
        throw error;
      }
      committed.unshift(listener);
      event.signal.throwIfAborted();
    }
    if (!(await complete())) return false;
    committed = [];
    return true;
  } finally {
    await rollBack(committed, event, report);
  }
}
