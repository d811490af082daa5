import { hasMethod, type Values } from '../namespace/values.js';
import type { TraversableContext } from './traversable-context.js';

export type Awaitable<T> = T | PromiseLike<T>;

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
