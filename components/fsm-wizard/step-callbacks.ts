import type { TraversableContext } from '../../core/traversal/traversable-context.js';
import type { CommitListener } from '../../core/wizard/commit.js';
import type { WizardCallbacks } from '../../core/wizard/wizard-callbacks.js';
import type { PageHost } from '../internal/container/page-host.js';

type Request = 'next' | 'finish' | 'skip';

/** What the pages of one step have asked of the wizard. */
export interface StepWishes extends Pick<WizardCallbacks, `${'back' | 'next' | 'finish'}Enabled`> {
  initialFocus?: WizardCallbacks['initialFocus'];
  request?: Request | undefined;
}

export const noWishes = (): StepWishes => ({
  backEnabled: true,
  nextEnabled: true,
  finishEnabled: true,
});

/** A listener lasts as long as its context: until its page is next entered, or next exited. */
const listenersOf = new WeakMap<object, Set<CommitListener>>();

/** The callbacks for one context. `isLive` says whether its visit is still the one under way. */
export function createCallbacks(
  context: TraversableContext,
  wishes: () => StepWishes,
  isLive: () => boolean,
  onChange: () => void,
): WizardCallbacks {
  const listeners = new Set<CommitListener>();
  const set = (_: unknown, key: PropertyKey, value: unknown): boolean => {
    onChange();
    return !isLive() || Reflect.set(wishes(), key, value);
  };
  const ask = (request: Request) => (): void => void set(0, 'request', request);
  const methods = {
    next: ask('next'),
    finish: ask('finish'),
    skip: ask('skip'),
    addCommitListener(listener: CommitListener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  listenersOf.set(context, listeners);
  const get = (_: unknown, key: PropertyKey): unknown =>
    Reflect.get({ ...wishes(), ...methods }, key);
  return new Proxy<WizardCallbacks>(methods as WizardCallbacks, { get, set });
}

/** The commit listeners that a page has added. */
export function pageListeners({ contexts }: PageHost): CommitListener[] {
  return contexts.flatMap((context) => [...(listenersOf.get(context) ?? [])]);
}
