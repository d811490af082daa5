/**
 * Keeps context subscribers attached to their nearest provider. The protocol only says how to ask
 * once; here, whenever providers appear, vanish or change, every subscriber is asked for again from
 * where it now stands. That covers late providers, moved slots and consumers left with no provider.
 */
import { ContextEvent, type Context, type ContextCallback } from '@lit/context';

export type AnyContext = Context<unknown, unknown>;
type Callback = ContextCallback<unknown>;

interface Subscription {
  readonly context: AnyContext;
  readonly unsubscribe: () => void;
  value: unknown;
}

/** The element that a request is for. Bare events have no `contextTarget`. */
export function requesterOf(event: ContextEvent<AnyContext>): Element {
  return event.contextTarget ?? (event.composedPath()[0] as Element);
}

/** What the nearest provider above `target` has now. */
export function request<T>(target: Element, context: Context<unknown, T>): T | undefined {
  let result: T | undefined;
  target.dispatchEvent(new ContextEvent(context, target, (value) => (result = value)));
  return result;
}

class Subscriptions {
  // Held weakly, since a bare subscriber may never unsubscribe.
  readonly #targets = new Set<WeakRef<Element>>();
  readonly #byTarget = new WeakMap<Element, Map<Callback, Subscription>>();
  readonly #contexts = new Set<unknown>();
  readonly #documents = new WeakSet<Document>();
  #scheduled = false;

  constructor() {
    this.#watch(document);
  }

  /** Requests and announcements do not leave their document, so each that has a subscriber is heard. */
  #watch(document: Document): void {
    if (this.#documents.has(document) || !document.defaultView) return;
    this.#documents.add(document);
    document.documentElement.addEventListener('context-request', (event) => {
      if (event.subscribe && this.#contexts.has(event.context)) {
        this.add(requesterOf(event), event.context, event.callback, undefined);
      }
    });
    const onProvider = (event: Event): void => {
      if (this.#contexts.has(Reflect.get(event, 'context'))) this.changed();
    };
    document.addEventListener('context-provider', onProvider, true);
  }

  /** From now on, requests for `context` that nobody answers wait for a provider. */
  serve(context: AnyContext): void {
    this.#contexts.add(context);
  }

  add(target: Element, context: AnyContext, callback: Callback, value: unknown): () => void {
    this.#watch(target.ownerDocument);
    if (!this.#byTarget.has(target)) this.#targets.add(new WeakRef(target));
    const all = this.#byTarget.get(target) ?? new Map<Callback, Subscription>();
    const unsubscribe = (): void => void all.delete(callback);
    const subscription = all.get(callback) ?? { context, unsubscribe, value };
    subscription.value = value;
    this.#byTarget.set(target, all.set(callback, subscription));
    return subscription.unsubscribe;
  }

  changed(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      for (const reference of [...this.#targets]) {
        const target = reference.deref();
        if (!target) this.#targets.delete(reference);
        else if (target.isConnected) this.recheck(target);
      }
    });
  }

  recheck(target: Element): void {
    for (const [callback, subscription] of [...(this.#byTarget.get(target) ?? [])]) {
      const value = request(target, subscription.context);
      if (value === subscription.value) continue;
      subscription.value = value;
      if (value === undefined) callback(value, subscription.unsubscribe);
      else target.dispatchEvent(new ContextEvent(subscription.context, target, callback, true));
    }
  }
}

// One registry for the page, however many copies of the kit it loads.
const KEY: unique symbol = Symbol.for('panelwork.subscriptions');

export function subscriptions(): Subscriptions {
  return ((globalThis as { [KEY]?: Subscriptions })[KEY] ??= new Subscriptions());
}
