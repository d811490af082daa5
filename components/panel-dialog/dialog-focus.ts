import { focusedElement } from '../internal/dom.js';
import type { DialogContainer } from './dialog-container.js';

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
    const before = focusedElement();
    await container.resume();
    await Promise.all(container.hosted.map(({ element }) => element.updateComplete));
    const isOnOwnControl = container.element.shadowRoot?.contains(before ?? null);
    if (!container.open || focusedElement() !== before || !isOnOwnControl) return;
    const [first] =
      container.hosted.length > 0
        ? container.hosted.map(({ element }) => element)
        : (container.current?.element.querySelectorAll<HTMLElement>(
            ':is(input,select,textarea,button):not(:disabled,[type=hidden])',
          ) ?? []);
    const ok = container.element.shadowRoot?.querySelector<HTMLElement>('[part~=ok-button]');
    (container.element.querySelector<HTMLElement>('[autofocus]') ?? first ?? ok)?.focus();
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
    const staysInside = relatedTarget instanceof Node && element.contains(relatedTarget);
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
