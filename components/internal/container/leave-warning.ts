import type { ReactiveController } from 'lit';
import { windowOf } from '../realm.js';
import { isUnsaved } from './actions.js';
import type { Container } from './container.js';

/** As `isUnsaved`, but it first takes in the edits that fired no event. */
export function hasEditsToLose(container: Container): boolean {
  // An edit would drop the move under way, which has collected them itself.
  if (!container.session.moving) container.collect();
  return isUnsaved(container);
}

/** Makes the browser ask before the document is left with edits in a container. */
export class LeaveWarning implements ReactiveController {
  readonly #container: () => Container;
  readonly #isWanted: () => boolean;
  readonly #windows = new Set<Window>();

  constructor(container: () => Container, isWanted: () => boolean) {
    this.#container = container;
    this.#isWanted = isWanted;
  }

  /** It listens before there are edits, since some only come to light when they are looked for. */
  hostUpdated(): void {
    if (!this.#isWanted()) return this.hostDisconnected();
    // In a pop-out, the edits are lost with either window.
    this.#windows.add(window).add(windowOf(this.#container().element));
    for (const each of this.#windows) each.addEventListener('beforeunload', this.#onBeforeUnload);
  }

  hostDisconnected(): void {
    for (const each of this.#windows)
      each.removeEventListener('beforeunload', this.#onBeforeUnload);
    this.#windows.clear();
  }

  readonly #onBeforeUnload = (event: BeforeUnloadEvent): void => {
    if (this.#isWanted() && hasEditsToLose(this.#container())) event.preventDefault();
  };
}
