import type { LayerChange } from '../../core/layers/layer.js';
import type { Values } from '../../core/namespace/values.js';
import { windowOf } from './realm.js';

/** An event that can hold up an action: cancel it, or make the action wait for a promise. */
export class PwHoldEvent extends Event {
  /** Aborts when the action is dropped, as by Cancel. Pass it to `fetch`. */
  readonly signal: AbortSignal;
  /** @internal */
  readonly holds: unknown[] = [];

  constructor(type: string, signal: AbortSignal) {
    super(type, { cancelable: true });
    this.signal = signal;
  }

  /** Makes the action wait. If `promise` rejects, the action stops and the message is shown. */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (this.eventPhase === Event.NONE) {
      throw new Error(`Call waitUntil() in the ${this.type} listener itself, before any await.`);
    }
    this.holds.push(promise);
  }
}

/** Fires each event at its target, and resolves to whether the action may go on. */
export async function hold(events: readonly (readonly [Element, PwHoldEvent])[]): Promise<boolean> {
  const thrown: unknown[] = [];
  // A listener that throws has not saved anything, and only the window that it is from hears of it.
  const onError = (event: ErrorEvent): number =>
    thrown.push(Promise.reject(toError(event.error ?? event)));
  const windows = new Set([window, ...events.map(([target]) => windowOf(target))]);
  for (const each of windows) each.addEventListener('error', onError);
  const allowed = events.every(([target, event]) => target.dispatchEvent(event));
  for (const each of windows) each.removeEventListener('error', onError);
  const held = Promise.all([...thrown, ...events.flatMap(([, event]) => event.holds)]);
  if (allowed) await held;
  else held.catch(() => undefined);
  return allowed;
}

/** `pw-apply`: the edits are valid and about to be written. */
export class PwApplyEvent extends PwHoldEvent {
  /** The data as it will be. */
  readonly values: Values;
  /** The changed keys with their new values; `undefined` for a removed key. */
  readonly changes: Values;
  /** With layers: by name, each one that has changed. */
  readonly layers: Readonly<Record<string, LayerChange>>;

  constructor(
    values: Values,
    changes: Values,
    signal: AbortSignal,
    layers: Record<string, LayerChange> = {},
  ) {
    super('pw-apply', signal);
    this.values = values;
    this.changes = changes;
    this.layers = layers;
  }
}

/** `pw-page-exit`: a page has passed validation and is about to be left. */
export class PwPageExitEvent extends PwHoldEvent {
  readonly from: string;
  /** `undefined` when a wizard's last step is left, as by Finish. */
  readonly to: string | undefined;
  /** The data with the edits made so far. */
  readonly values: Values;

  constructor(from: string, to: string | undefined, values: Values, signal: AbortSignal) {
    super('pw-page-exit', signal);
    this.from = from;
    this.to = to;
    this.values = values;
  }
}

/** `pw-page-change`: another page is shown. */
export class PwPageChangeEvent extends Event {
  readonly from: string | undefined;
  readonly to: string | undefined;

  constructor(from: string | undefined, to: string | undefined) {
    super('pw-page-change');
    this.from = from;
    this.to = to;
  }
}

/** `pw-cancel`: the edits have been discarded. */
export class PwCancelEvent extends Event {
  constructor() {
    super('pw-cancel');
  }
}

/** `pw-dirty-change`: there are now edits to apply, or no longer any. */
export class PwDirtyChangeEvent extends Event {
  readonly dirty: boolean;

  constructor(dirty: boolean) {
    super('pw-dirty-change');
    this.dirty = dirty;
  }
}

/** `pw-help`: the user pressed F1 or Help. */
export class PwHelpEvent extends Event {
  readonly helpId: string | undefined;

  constructor(helpId: string | undefined) {
    super('pw-help');
    this.helpId = helpId;
  }
}

/** `pw-error`: something failed and was contained. */
export class PwErrorEvent extends Event {
  readonly error: Error;

  constructor(error: unknown) {
    super('pw-error');
    this.error = toError(error);
  }
}

/** Anything can be thrown; users are shown its message. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const { message = thrown } = Object(thrown) as { message?: unknown };
  return new Error(typeof message === 'string' ? message : '', { cause: thrown });
}

declare global {
  interface GlobalEventHandlersEventMap {
    'pw-apply': PwApplyEvent;
    'pw-cancel': PwCancelEvent;
    'pw-dirty-change': PwDirtyChangeEvent;
    'pw-error': PwErrorEvent;
    'pw-help': PwHelpEvent;
    'pw-page-change': PwPageChangeEvent;
    'pw-page-exit': PwPageExitEvent;
  }
}
