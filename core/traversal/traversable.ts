import { hasMethod } from '../namespace/values.js';
import type { ApplyListener } from './apply-notifier.js';
import type { TraversableContext } from './traversable-context.js';

/** A page: something that a container enters and exits. */
export interface Traversable extends ApplyListener {
  /** Loads the page from `context`. It runs again whenever the page has to show other data. */
  onEntry(context: TraversableContext): unknown;
  /** Stores the page in `context`, or refuses the exit by throwing a `TraversalError`. */
  onExit(context: TraversableContext): unknown;
  /** The element to show, read after each entry. By default, the page itself. */
  readonly component?: object | undefined;
  /** The transition that a wizard takes from this page. */
  readonly exitTransition?: unknown;
  /** For a page that holds changes outside the draft: whether `cancel` would undo any. */
  readonly hasStagedChanges?: boolean | undefined;
  /** Read only when the user asks for help, so it may depend on the page's state. */
  readonly helpId?: string | undefined;
}

/** Whether `value` takes part in entry or exit. Either method is enough. */
export function isTraversable(value: unknown): value is Partial<Traversable> {
  return hasMethod(value, 'onEntry') || hasMethod(value, 'onExit');
}
