import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Namespace, NamespaceKey } from '../../../core/namespace/namespace.js';
import type { Unsubscribe } from '../../../core/namespace/signal.js';
import { Consumer } from './consumer.js';
import { namespaceContext } from './contexts.js';

/**
 * Gives a Lit element the nearest scope, and updates the element when that scope is replaced or
 * when a key that it has read through `find` changes.
 */
export class ScopeController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #consumer: Consumer<Namespace | undefined>;
  readonly #watches = new Map<NamespaceKey, Unsubscribe | undefined>();

  constructor(
    host: ReactiveControllerHost & Element,
    onChange?: (scope: Namespace | undefined) => void,
  ) {
    this.#host = host;
    this.#consumer = new Consumer(host, namespaceContext, () => {
      this.#rewatch(this.scope);
      onChange?.(this.scope);
      host.requestUpdate();
    });
    host.addController(this);
  }

  /** The nearest scope, or `undefined` outside all scopes. */
  get scope(): Namespace | undefined {
    return this.#consumer.value;
  }

  /** `scope.find(key)`. The host is updated whenever the result changes. */
  find(key: NamespaceKey): unknown {
    if (!this.#watches.has(key)) this.#watch(key, this.#host.isConnected ? this.scope : undefined);
    return this.scope?.find(key);
  }

  hostConnected(): void {
    this.#consumer.hostConnected();
    this.#rewatch(this.scope);
    if (this.#watches.size > 0) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#consumer.hostDisconnected();
    this.#rewatch(undefined);
  }

  #rewatch(scope: Namespace | undefined): void {
    for (const key of this.#watches.keys()) this.#watch(key, scope);
  }

  #watch(key: NamespaceKey, scope: Namespace | undefined): void {
    this.#watches.get(key)?.();
    this.#watches.set(
      key,
      scope?.watch(key, () => this.#host.requestUpdate()),
    );
  }
}
