import { ContextEvent, type Context } from '@lit/context';
import type { ReactiveController } from 'lit';
import { request, subscriptions } from './subscriptions.js';

/** Follows the nearest provider of one context. Its value is `undefined` when there is none. */
export class Consumer<T> implements ReactiveController {
  value: T | undefined;
  readonly #host: Element;
  readonly #context: Context<unknown, T>;
  readonly #onChange: () => void;
  readonly #unsubscribes = new Set<() => void>();

  constructor(host: Element, context: Context<unknown, T>, onChange: () => void) {
    this.#host = host;
    this.#context = context;
    this.#onChange = onChange;
  }

  hostConnected(): void {
    const host = this.#host;
    const context = this.#context;
    subscriptions().serve(context);
    host.dispatchEvent(new ContextEvent(context, host, this.#answered, true));
    this.#answered();
    this.#unsubscribes.add(subscriptions().add(host, context, this.#answered, this.value));
  }

  /** The value stays until the host is attached again, so a move within one scope changes nothing. */
  hostDisconnected(): void {
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
    this.#unsubscribes.clear();
  }

  /** Asks again now, without waiting for the providers' announcement. */
  refresh(): void {
    if (this.#host.isConnected) subscriptions().recheck(this.#host);
  }

  // A provider that is no longer the nearest may still call, so its value is not taken on trust.
  readonly #answered = (_?: unknown, unsubscribe?: () => void): void => {
    if (unsubscribe) this.#unsubscribes.add(unsubscribe);
    const value = request(this.#host, this.#context);
    if (value === this.value) return;
    this.value = value;
    this.#onChange();
  };
}
