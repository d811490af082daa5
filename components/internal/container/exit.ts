import type { Path } from '../../../core/namespace/values.js';
import type { TraversalDirection } from '../../../core/traversal/traversable-context.js';

/** A request to leave a page. */
export interface Exit {
  readonly direction: TraversalDirection;
  readonly signal: AbortSignal;
  /** Whether the fields of the shown page are validated even if they have not been edited. */
  readonly strict?: boolean;
  /** Whether nested containers validate their other edited pages too. */
  readonly all?: boolean;
  /** The page is only asked about edits that were made elsewhere: it stores nothing, and only new problems count. */
  readonly recheck?: { readonly areTyped: boolean };
}

/** A page has said no, and shows why. */
export interface Refusal {
  /** Takes the user to the field at fault. */
  focus(): void;
  /** Takes the message off the page, for a caller that shows it elsewhere. */
  withdraw?(): { readonly message: string; readonly path: Path };
}

/** How a move, or a part of one, has ended. `'stopped'` has no field to go to. */
export type Outcome = 'done' | 'stopped' | Refusal;

export function outcomeOf(isDone: boolean): Outcome {
  return isDone ? 'done' : 'stopped';
}

export function isRefusal(outcome: Outcome): outcome is Refusal {
  return typeof outcome === 'object';
}
