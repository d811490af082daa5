import type { Context } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { requesterOf, subscriptions } from './subscriptions.js';

/** Answers requests for one context from inside its host. */
export class Provider<T> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #context: Context<unknown, T>;

  /** `answer` gets the path of the request, from the requester outward. */
  constructor(
    host: ReactiveElement,
    context: Context<unknown, T>,
    answer: (path: EventTarget[]) => T | undefined,
  ) {
    this.#host = host;
    this.#context = context;
    host.addController(this);
    host.addEventListener('slotchange', () => subscriptions().changed());
    host.addEventListener('context-request', (event) => {
      const target = requesterOf(event);
      if (event.context !== context || target === host) return;
      event.stopPropagation();
      const value = answer(event.composedPath());
      const { callback, subscribe } = event;
      if (subscribe) callback(value, subscriptions().add(target, context, callback, value));
      else callback(value);
    });
  }

  hostConnected(): void {
    subscriptions().serve(this.#context);
    subscriptions().changed();
    // Lit's own providers and its ContextRoot hand their subscribers over on this event.
    const event = new Event('context-provider', { bubbles: true, composed: true });
    this.#host.dispatchEvent(
      Object.assign(event, { context: this.#context, contextTarget: this.#host }),
    );
  }

  hostDisconnected(): void {
    subscriptions().changed();
  }
}
