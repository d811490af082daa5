import { focusedElement } from '../internal/dom.js';
import { isInstance } from '../internal/realm.js';
import type { DialogContainer } from './dialog-container.js';
import { controlsIn, focusFirstOf, rendered } from './focus-targets.js';

/** Where the focus goes as a dialog opens and closes, and what a modeless one does as it moves. */
export class DialogFocus {
  readonly #container: DialogContainer;
  readonly #isModeless: () => boolean;
  #opener: HTMLElement | undefined;

  constructor(container: DialogContainer, isModeless: () => boolean) {
    this.#container = container;
    this.#isModeless = isModeless;
    container.element.addEventListener('focusin', () => this.#gained());
    container.element.addEventListener('focusout', (event) => this.#lost(event));
  }

  remember(opener: HTMLElement | undefined): void {
    this.#opener = opener;
    this.#container.blurred = false;
  }

  /** Waits for the content and focuses its first control, unless the user has been quicker. */
  async enter(): Promise<void> {
    const container = this.#container;
    const before = focusedElement(container.element);
    await container.resume();
    const { element, hosted } = container;
    const content = element.shadowRoot?.querySelector('.content');
    if (!content) return;
    // The page cannot take the focus until it is drawn as loaded.
    await Promise.all([container, ...hosted].map((each) => each.element.updateComplete));
    if (hosted.length === 0) await rendered(content);
    const isOnOwnControl = element.shadowRoot?.contains(before ?? null);
    if (!container.open || focusedElement(container.element) !== before || !isOnOwnControl) return;
    const chosen = element.querySelector<HTMLElement>('[autofocus]');
    const first = hosted.length > 0 ? hosted.map((each) => each.element) : controlsIn(content);
    const ok = element.shadowRoot?.querySelector<HTMLElement>('[part~=ok-button]');
    focusFirstOf([chosen, ...first, ok].filter((each) => each != null));
  }

  /** Closes, and gives the focus back unless the user has taken it out of a modeless dialog. */
  restore(close: () => void): void {
    const wasInside = !this.#isModeless() || this.#container.element.matches(':focus-within');
    close();
    if (wasInside) this.#opener?.focus();
    this.#opener = undefined;
  }

  #gained(): void {
    const container = this.#container;
    if (!container.blurred) return;
    container.blurred = false;
    if (!container.session.moving) void container.resume('focus');
  }

  #lost({ relatedTarget }: FocusEvent): void {
    const container = this.#container;
    const { element } = container;
    const staysInside = isInstance(relatedTarget, Node) && element.contains(relatedTarget);
    if (!this.#isModeless() || !container.open || container.blurred || staysInside) return;
    container.blurred = true;
    void container.run(async ({ signal }) => {
      if (!container.blurred) return 'stopped';
      // A refusal is shown, but must not pull the user back in.
      await container.leave({ direction: 'focus', signal });
      return 'done';
    }, 'focus');
  }
}
